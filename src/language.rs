//! The two files that define a language, and the automata built from them.

use langc_lexer::Scanner;
use langc_parser::Parser;
use langc_parser::grammar::Notation;

use crate::diagnose;
use crate::diagnostic::Diagnostic;
use crate::source::Source;
use crate::wording::Lang;

pub(crate) const LEXEMES: &str = include_str!("../lexemes.txt");
pub(crate) const GRAMMAR: &str = include_str!("../grammar.txt");

pub(crate) struct Language {
    pub scanner: Scanner,
    pub parser: Parser,
    pub grammar_source: Source,
    /// Whether the user's file stands in place of the built-in one.
    pub own_lexemes: bool,
    pub own_grammar: bool,
}

impl Language {
    pub fn built_in() -> Language {
        Language::load(None, None, Lang::En).expect("the built-in files are correct").0
    }

    /// Also returns the warnings about the two files.
    pub fn load(
        lexemes: Option<Source>,
        grammar: Option<Source>,
        lang: Lang,
    ) -> Result<(Language, Vec<Diagnostic>), Vec<Diagnostic>> {
        let (own_lexemes, own_grammar) = (lexemes.is_some(), grammar.is_some());
        let lexemes_source = lexemes.unwrap_or_else(|| Source::new("lexemes.txt", LEXEMES));
        let grammar_source = grammar.unwrap_or_else(|| Source::new("grammar.txt", GRAMMAR));
        let (definition, mut warnings) = diagnose::lexemes_file::read(&lexemes_source, lang)?;
        let (grammar, grammar_warnings) = diagnose::grammar::read(&grammar_source, lang)?;
        warnings.extend(grammar_warnings);
        let (scanner, parser) = (Scanner::new(definition), Parser::new(grammar));
        Ok((Language { scanner, parser, grammar_source, own_lexemes, own_grammar }, warnings))
    }

    /// Only the built-in language has a meaning beyond its syntax.
    pub fn is_built_in(&self) -> bool {
        !self.own_lexemes && !self.own_grammar
    }

    /// Checks that the lexer can produce every terminal that the parser may ask for.
    pub fn check_terminals(&self, lang: Lang) -> Result<(), Vec<Diagnostic>> {
        let (grammar, names) = (self.parser.grammar(), self.scanner.definition().names());
        let errors =
            diagnose::grammar::unknown_terminals(&self.grammar_source, grammar, names, lang);
        if errors.is_empty() { Ok(()) } else { Err(errors) }
    }

    /// What stands between the lexemes of a written tape.
    pub fn separator(&self, names: &[String]) -> &'static str {
        let has_words = names.iter().any(|name| name.chars().nth(1).is_some());
        if has_words { Notation::Words } else { self.parser.grammar().notation() }.separator()
    }
}
