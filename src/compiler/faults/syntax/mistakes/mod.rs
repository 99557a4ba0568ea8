//! Recognises the syntax mistakes that beginners make, to call each by its name.
//!
//! Nothing here decides what is an error: the automaton has done that. A mistake is told from the
//! letters round the error, which a pattern gives as `before.after`.

mod declarations;
mod expressions;
mod statements;
mod words;

use std::ops::Range;

use langc_parser::{Position, SyntaxError};

use super::vocabulary::Vocabulary;
use crate::compiler::faults::Subject;
use crate::diagnostic::{Code, Diagnostic};

/// A syntax error and what surrounds it.
pub(super) struct Scene<'a> {
    subject: Subject<'a>,
    vocabulary: &'a Vocabulary<'a>,
    error: &'a SyntaxError,
    here: Position,
    /// The lexemes round the error, between `;`, `{` and `}`.
    phrase: Range<Position>,
}

impl<'a> Scene<'a> {
    pub fn new(subject: Subject<'a>, vocabulary: &'a Vocabulary, error: &'a SyntaxError) -> Self {
        let (lexemes, here) = (subject.lexemes, error.position);
        let is_boundary = |&position: &Position| b";{}".contains(&lexemes.letter(position));
        let start = Position::START
            .up_to(here)
            .rev()
            .find(is_boundary)
            .map_or(Position::START, |boundary| boundary + 1);
        let end = here.up_to(lexemes.end()).find(is_boundary).unwrap_or(lexemes.end());
        Scene { subject, vocabulary, error, here, phrase: start..end }
    }

    /// A word that was taken for a name but was not meant as one, and the lexemes it accounts for.
    pub fn mistaken_word(&self) -> Option<(Diagnostic, Range<Position>)> {
        self.foreign_word().or_else(|| self.misspelt_keyword())
    }

    /// The more particular mistakes are tried first.
    pub fn mistake(&self) -> Option<Diagnostic> {
        let finders = [
            Self::page_number,
            Self::main_header,
            Self::keyword_as_name,
            Self::function_header,
            Self::misplaced_function,
            Self::declaration,
            Self::foreign_operator,
            Self::unary_minus,
            Self::arguments,
            Self::body,
            Self::statement,
        ];
        self.is_built_in().then(|| finders.into_iter().find_map(|find| find(self))).flatten()
    }

    fn is_built_in(&self) -> bool {
        self.subject.language.is_the_courses() && !self.subject.is_bare_tape
    }

    /// Whether the letters round the error are these, with the error at the dot.
    fn is(&self, pattern: &str) -> bool {
        let (before, after) = pattern.split_once('.').unwrap_or(("", pattern));
        let start = self.here.checked_sub(before.len());
        start.is_some_and(|start| self.has(start, before)) && self.has(self.here, after)
    }

    fn is_any(&self, patterns: &[&str]) -> bool {
        patterns.iter().any(|pattern| self.is(pattern))
    }

    fn has(&self, start: Position, letters: &str) -> bool {
        let letter = |index| self.subject.lexemes.letter(start + index);
        letters.bytes().enumerate().all(|(index, wanted)| letter(index) == wanted)
    }

    fn expects(&self, letter: &str) -> bool {
        self.error.expected.iter().any(|&terminal| self.vocabulary.name(terminal) == letter)
    }

    fn is_outside_bodies(&self) -> bool {
        self.expects("m")
    }

    fn opens_body(&self) -> bool {
        self.has(self.phrase.end, "{")
    }

    /// Whether removing or replacing the unexpected lexeme mends the error.
    fn is_a_slip(&self) -> bool {
        self.error.edits.iter().any(|edit| edit.removed == (self.here..self.here + 1))
    }

    fn is_mended_by_adding(&self, letter: &str) -> bool {
        let mut inserted = self.error.edits.iter().flat_map(|edit| &edit.inserted);
        inserted.any(|&terminal| self.vocabulary.name(terminal) == letter)
    }

    /// The lexemes whose removal alone mends the error.
    fn removable(&self) -> impl Iterator<Item = Position> {
        let deletions = self.error.edits.iter().filter(|edit| edit.inserted.is_empty());
        deletions.map(|edit| edit.removed.start)
    }

    fn at(&self, position: Position, message: String) -> Diagnostic {
        self.subject.error(Code::UnexpectedLexeme, message, position)
    }

    /// Points just after the lexeme before `position`.
    fn missing(&self, position: Position, message: String) -> Diagnostic {
        let Subject { source, lang, .. } = self.subject;
        Diagnostic::new(Code::UnexpectedLexeme, message).at(
            source,
            self.subject.gap(position),
            lang.missing_here(),
        )
    }

    /// Shows the line with `text` put before a lexeme.
    fn insert(&self, diagnostic: Diagnostic, position: Position, text: &str) -> Diagnostic {
        let start = self.subject.span(position).start;
        diagnostic.fix(self.subject.source, start..start, text)
    }
}
