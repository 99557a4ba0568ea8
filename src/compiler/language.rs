//! A language: the automata that its files define.

use std::fmt;
use std::sync::Arc;

use langc_lexer::{Conventions, LexemeTable, Scanner};
use langc_parser::grammar::{Grammar, Notation};
use langc_parser::{Parser, Position, Spelling, Tape};
use langc_semantics::Meaning;

use crate::diagnostic::Diagnostic;
use crate::source::Source;
use crate::wording::Lang;

/// A language, with its scanner and its pushdown automaton built. It is cheap to clone.
///
/// ```
/// let brackets = langc::Language::builder()
///     .lexemes("( \\(\n) \\)")
///     .grammar("S -> (S)S | ε")
///     .build()?;
/// assert!(brackets.compile("good", "(())()").is_ok());
/// assert!(!brackets.compile("bad", "(()").is_ok());
/// # Ok::<(), langc::LanguageError>(())
/// ```
#[derive(Clone)]
pub struct Language {
    pub(crate) scanner: Arc<Scanner>,
    pub(crate) parser: Arc<Parser>,
    pub(crate) grammar_source: Arc<Source>,
    pub(crate) warnings: Arc<[Diagnostic]>,
    pub(crate) lang: Lang,
    pub(crate) semantics: Option<Arc<Meaning>>,
    /// The semantics are for another grammar, so only what they say of lexemes holds.
    pub(crate) is_syntax_only: bool,
    /// The lab's numbers for errors fit this grammar.
    pub(crate) has_course_grammar: bool,
}

impl Language {
    /// The same language, with the messages about its programs in English or in Russian.
    #[must_use]
    pub fn with_messages(self, lang: Lang) -> Language {
        Language { lang, ..self }
    }

    /// What is doubtful in the texts that define it.
    pub fn warnings(&self) -> &[Diagnostic] {
        &self.warnings
    }

    pub(crate) fn grammar(&self) -> &Grammar {
        self.parser.grammar()
    }

    /// The lexemes of a text, with its bad phrases among them.
    pub(crate) fn scan<'a>(&'a self, text: &'a str) -> LexemeTable<'a> {
        let mut lexemes = self.scanner.scan(text);
        if let Some(conventions) = self.conventions() {
            lexemes.join_signs(conventions);
        }
        lexemes
    }

    /// Lends the parser's view of a lexeme table.
    pub(crate) fn with_tape<T>(
        &self,
        lexemes: &LexemeTable,
        borrower: impl FnOnce(&Tape) -> T,
    ) -> T {
        // The code past the last name is that of a bad phrase.
        let names = Vec::from_iter(lexemes.names().iter().map(String::as_str).chain([""]));
        borrower(&Tape::new(self.grammar(), &names, lexemes.codes()).spelled(&Spelled(lexemes)))
    }

    /// The rules for names and literals, if the language has any.
    pub(crate) fn conventions(&self) -> Option<&Conventions> {
        self.semantics.as_deref().map(Meaning::conventions)
    }

    pub(crate) fn meaning(&self) -> Option<&Meaning> {
        if self.is_syntax_only { None } else { self.semantics.as_deref() }
    }

    /// What stands between the lexemes of a written tape.
    pub(crate) fn separator(&self, names: &[String]) -> &'static str {
        let has_words = names.iter().any(|name| name.chars().nth(1).is_some());
        if has_words { Notation::Words } else { self.grammar().notation() }.separator()
    }
}

/// Shows the parser how lexemes are written: `+` and `*` are both `v`, but differ in precedence.
struct Spelled<'a>(&'a LexemeTable<'a>);

impl Spelling for Spelled<'_> {
    fn text(&self, position: Position) -> &[u8] {
        if position < self.0.end() { self.0.bytes(position) } else { &[] }
    }

    fn starts_line(&self, position: Position) -> bool {
        self.0.starts_line(position)
    }
}

impl fmt::Debug for Language {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.debug_struct("Language").field("messages", &self.lang).finish_non_exhaustive()
    }
}
