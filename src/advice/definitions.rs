//! Gives each file that defines a language or a machine to its own reader.

use langc_automata::{Commas, Limit};

use super::kind::FileKind;
use crate::compiler::Language;
use crate::diagnostic::Diagnostic;
use crate::load::LanguageFiles;
use crate::messages::{automata, cpp, grammar, lexemes_file};
use crate::source::Source;
use crate::wording::Lang;

impl LanguageFiles {
    /// The same files, with this one in the place of its kind.
    pub fn with(mut self, kind: &FileKind, source: Source) -> LanguageFiles {
        match kind {
            FileKind::Lexemes => self.lexemes = Some(source),
            FileKind::Semantics => self.semantics = Some(source),
            _ => self.grammar = Some(source),
        }
        self
    }

    /// The errors and warnings of a file, where these are the other files of its language.
    pub fn faults_of(&self, kind: &FileKind, source: &Source, lang: Lang) -> Vec<Diagnostic> {
        match kind {
            FileKind::Lexemes => all_faults(lexemes_file::read(source, lang)),
            FileKind::Grammar if self.lexemes.is_none() => all_faults(grammar::read(source, lang)),
            FileKind::Automaton => {
                all_faults(automata::read(source, Commas::Literal, Limit::DEFAULT, lang))
            }
            FileKind::Pushdown => all_faults(automata::pushdown::read(source, lang)),
            FileKind::CppGrammar | FileKind::CppAutomata => cpp::faults_of_tables(source, lang),
            _ => {
                let files = self.clone().with(kind, source.clone());
                let mut faults = match Language::load(files, lang) {
                    Ok(language) => language.warnings().to_vec(),
                    Err(errors) => errors,
                };
                faults.retain(|fault| fault.is_error() || fault.file() == Some(source.name()));
                faults
            }
        }
    }
}

/// A reader gives either what it has read with its warnings, or its errors.
fn all_faults<T>(read: Result<(T, Vec<Diagnostic>), Vec<Diagnostic>>) -> Vec<Diagnostic> {
    match read {
        Ok((_, warnings)) => warnings,
        Err(errors) => errors,
    }
}
