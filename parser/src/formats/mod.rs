//! The files of other tools: grammars for JFLAP and yacc, and the tables and logs of students'
//! own translators.

pub(crate) mod cpp;
mod jflap;
pub(crate) mod log;
mod yacc;

use crate::grammar::read::{MAX_REPORTS, notation};
use crate::grammar::{Grammar, GrammarError, GrammarFile};

impl GrammarFile {
    /// Reads the notation of `grammar.txt`, or a JFLAP or yacc file, which is known by its content.
    pub fn read(text: &str) -> Result<GrammarFile, Vec<GrammarError>> {
        let file = if jflap::is_xml(text) {
            jflap::read(text)
        } else if yacc::is_yacc(text) {
            yacc::read(text)
        } else {
            notation::read(text)
        };
        file.map_err(|mut errors| {
            errors.sort_by_key(|error| error.span.start);
            errors.dedup();
            errors.truncate(MAX_REPORTS);
            errors
        })
    }

    /// Whether [`GrammarFile::read`] takes the text for a yacc file.
    pub fn is_yacc(text: &str) -> bool {
        !jflap::is_xml(text) && yacc::is_yacc(text)
    }
}

impl Grammar {
    /// The same as [`GrammarFile::read`], without the warnings and the places.
    pub fn read(text: &str) -> Result<Grammar, Vec<GrammarError>> {
        GrammarFile::read(text).map(|file| file.grammar)
    }
}
