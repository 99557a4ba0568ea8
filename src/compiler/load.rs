//! Builds a language from its files.

use std::sync::{Arc, LazyLock};

use langc_lexer::Scanner;
use langc_parser::Parser;

use super::faults;
use super::language::Language;
use crate::diagnostic::Diagnostic;
use crate::source::Source;
use crate::wording::Lang;

pub(crate) const LEXEMES: &str = include_str!("../../lexemes.txt");
pub(crate) const GRAMMAR: &str = include_str!("../../grammar.txt");

/// The user's files. The built-in ones stand in for those that are missing.
#[derive(Debug, Default)]
pub(crate) struct LanguageFiles {
    pub lexemes: Option<Source>,
    pub grammar: Option<Source>,
}

/// Gathers the texts of a language. A text that is not given is the built-in language's.
#[derive(Debug, Default)]
#[must_use]
pub struct LanguageBuilder {
    files: LanguageFiles,
    lang: Lang,
}

/// The faults in the texts of a language. It is displayed as the command draws them.
#[derive(Clone, Debug)]
pub struct LanguageError {
    diagnostics: Vec<Diagnostic>,
    pub(crate) lang: Lang,
}

impl Language {
    /// The course's language, with messages in English.
    pub fn built_in() -> Language {
        static BUILT_IN: LazyLock<Language> =
            LazyLock::new(|| Language::builder().build().expect("the built-in files are correct"));
        BUILT_IN.clone()
    }

    /// Starts a language of your own.
    pub fn builder() -> LanguageBuilder {
        LanguageBuilder::default()
    }

    pub(crate) fn load(files: LanguageFiles, lang: Lang) -> Result<Language, Vec<Diagnostic>> {
        let (own_lexemes, own_grammar) = (files.lexemes.is_some(), files.grammar.is_some());
        let lexemes_source = files.lexemes.unwrap_or_else(|| Source::new("lexemes.txt", LEXEMES));
        let grammar_source = files.grammar.unwrap_or_else(|| Source::new("grammar.txt", GRAMMAR));
        let (definition, mut warnings) = faults::lexemes_file::read(&lexemes_source, lang)?;
        let (grammar, grammar_warnings) =
            faults::grammar::read_with(&grammar_source, own_grammar.then_some(&definition), lang)?;
        warnings.extend(grammar_warnings);
        Ok(Language {
            scanner: Arc::new(Scanner::new(definition)),
            parser: Arc::new(Parser::new(grammar)),
            grammar_source: Arc::new(grammar_source),
            warnings: warnings.into(),
            lang,
            own_lexemes,
            own_grammar,
        })
    }

    /// Checks that the lexer can produce every terminal that the parser may ask for.
    pub(crate) fn check_terminals(&self) -> Result<(), Vec<Diagnostic>> {
        let (source, names) = (&self.grammar_source, self.scanner.definition().names());
        let errors = faults::grammar::unknown_terminals(source, self.grammar(), names, self.lang);
        if errors.is_empty() { Ok(()) } else { Err(errors) }
    }
}

impl LanguageBuilder {
    /// The lexemes, written as in `lexemes.txt`.
    pub fn lexemes(mut self, text: impl Into<String>) -> Self {
        self.files.lexemes = Some(Source::new("lexemes.txt", text));
        self
    }

    /// The grammar, written as in `grammar.txt`.
    pub fn grammar(mut self, text: impl Into<String>) -> Self {
        self.files.grammar = Some(Source::new("grammar.txt", text));
        self
    }

    /// The language of messages, both about these texts and about programs.
    pub fn messages(self, lang: Lang) -> Self {
        LanguageBuilder { lang, ..self }
    }

    /// Builds the automata.
    pub fn build(self) -> Result<Language, LanguageError> {
        let LanguageBuilder { files, lang } = self;
        Language::load(files, lang)
            .and_then(|language| language.check_terminals().map(|()| language))
            .map_err(|diagnostics| LanguageError { diagnostics, lang })
    }
}

impl LanguageError {
    /// The errors, each at its place in its text.
    pub fn diagnostics(&self) -> &[Diagnostic] {
        &self.diagnostics
    }
}
