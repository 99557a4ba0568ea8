//! Reads a semantics file: first its directives, then its lines for alternatives, and then it
//! checks that nothing in the grammar is left without a meaning.

mod actions;
mod alternatives;
mod coverage;
mod declarations;
mod directives;
mod error;
mod facts;
mod library;
mod lists;
mod priorities;
mod reader;
mod types;
mod verbs;
mod words;

use langc_lexer::Scanner;
use langc_parser::grammar::Grammar;

pub use error::{Expected, MeaningError, MeaningFault};

use crate::meaning::Meaning;
use reader::MeaningReader;

impl Meaning {
    /// Reads the text of a semantics file for these lexemes and this grammar.
    pub fn read(
        text: &str,
        scanner: &Scanner,
        grammar: &Grammar,
    ) -> Result<Meaning, Vec<MeaningError>> {
        let mut reader = MeaningReader::new(text, scanner, grammar);
        let (directives, lines) = words::lines(text).partition(|line| line.text.starts_with('%'));
        reader.directives(directives);
        reader.stop_at_errors()?;
        reader.alternatives(lines);
        reader.stop_at_errors()?;
        let facts = reader.facts();
        reader.stop_at_errors()?;
        reader.cover(&facts);
        reader.stop_at_errors()?;
        reader.find_lists();
        reader.prioritise(&facts.values);
        reader.stop_at_errors()?;
        Ok(reader.meaning)
    }
}
