//! The rows of the lexeme table, and the tape.

use std::ops::Range;

use crate::compiler::Analysis;
use crate::source::{Place, Places};

/// A row of the lexeme table.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Lexeme<'a> {
    /// Its name on the tape, such as `i`.
    pub name: &'a str,
    /// Its text in the program, such as `total`.
    pub text: &'a str,
    /// The line and the column where it starts.
    pub place: Place,
    /// Its bytes in the program's text.
    pub span: Range<usize>,
    /// The index of its entry in the identifier table.
    pub entry: Option<usize>,
}

impl<'a> Analysis<'a> {
    pub fn lexeme_rows(&self) -> impl ExactSizeIterator<Item = Lexeme<'a>> {
        let (lexemes, mut places) = (&self.lexemes, Places::new(self.source));
        let mut rows = vec![0; self.identifiers.entries.len()];
        self.identifiers.order().into_iter().enumerate().for_each(|(row, index)| rows[index] = row);
        lexemes.positions().map(move |position| Lexeme {
            name: lexemes.name(position),
            text: lexemes.text(position),
            place: places.advance_to(lexemes.start(position)),
            span: lexemes.span(position),
            entry: self.identifiers.link(position).map(|entry| rows[entry.index()]),
        })
    }

    pub fn tape(&self) -> String {
        let (lexemes, separator) = (&self.lexemes, self.separator());
        let mut tape = String::with_capacity(lexemes.len());
        for position in lexemes.positions() {
            tape += if tape.is_empty() { "" } else { separator };
            tape += lexemes.name(position);
        }
        tape
    }
}
