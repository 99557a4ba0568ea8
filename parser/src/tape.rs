//! The parser's input.

use std::ops::Range;

use langc_automata::Position;

use crate::grammar::{Grammar, Terminal};

/// A sequence of lexemes, seen through a grammar's terminals.
pub struct Tape<'a> {
    codes: &'a [u16],
    /// The column of each code.
    columns: Vec<u16>,
    end_column: usize,
    spelling: Option<&'a dyn Spelling>,
}

/// What a tape's lexemes look like in the source.
pub trait Spelling: Sync {
    /// The lexeme's text, which decides an operator's precedence.
    fn text(&self, position: Position) -> &[u8];

    /// Whether the lexeme is the first on its line, where a missing `;` is likely.
    fn starts_line(&self, position: Position) -> bool;
}

/// Lexemes to take out, and terminals to put in their place.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Edit {
    pub removed: Range<Position>,
    pub inserted: Vec<Terminal>,
}

impl<'a> Tape<'a> {
    /// Each of `codes` is an index into `names`. A name that is no terminal matches nothing.
    pub fn new(grammar: &Grammar, names: &[impl AsRef<str>], codes: &'a [u16]) -> Self {
        let end = grammar.terminals().len();
        let column = |name: &str| grammar.terminal(name).map_or(end + 1, Terminal::index) as u16;
        let columns = names.iter().map(|name| column(name.as_ref())).collect();
        Tape { codes, columns, end_column: end, spelling: None }
    }

    pub fn spelled(self, spelling: &'a dyn Spelling) -> Self {
        Tape { spelling: Some(spelling), ..self }
    }

    pub(crate) fn before(&self, end: Position) -> Tape<'a> {
        Tape { codes: &self.codes[..end.index()], columns: self.columns.clone(), ..*self }
    }

    pub(crate) fn len(&self) -> usize {
        self.codes.len()
    }

    pub(crate) fn codes(&self) -> &[u16] {
        self.codes
    }

    /// The column of each code.
    pub(crate) fn columns(&self) -> &[u16] {
        &self.columns
    }

    pub(crate) fn end(&self) -> Position {
        Position::new(self.len())
    }

    /// The index of the terminal at a position. Two more columns follow the terminals: one for
    /// the tape's end, and one for lexemes that the grammar does not know.
    #[inline]
    pub(crate) fn column(&self, position: usize) -> usize {
        self.codes
            .get(position)
            .map_or(self.end_column, |&code| self.columns[code as usize] as usize)
    }

    #[inline]
    pub(crate) fn text(&self, position: usize) -> &[u8] {
        self.spelling.map_or(&[], |spelling| spelling.text(Position::new(position)))
    }

    pub(crate) fn starts_line(&self, position: Position) -> bool {
        self.spelling.is_some_and(|spelling| spelling.starts_line(position))
    }

    /// Adds up a value of each lexeme's column.
    pub(crate) fn sum(&self, value: impl Fn(usize) -> isize) -> isize {
        let values: Vec<isize> = self.columns.iter().map(|&column| value(column.into())).collect();
        self.codes.iter().map(|&code| values[code as usize]).sum()
    }

    /// Lends the tape that the edits make of this one. They are in order, and do not overlap.
    pub(crate) fn with_edits<T>(&self, edits: &[Edit], borrower: impl FnOnce(&Tape) -> T) -> T {
        let mut codes: Vec<u16> = Vec::with_capacity(self.len());
        let mut spelling = Edited { original: self, kept: Vec::new() };
        let mut from = Position::START;
        for edit in edits.iter().chain([&Edit::new(self.end()..self.end(), &[])]) {
            spelling.kept.push((Position::new(codes.len()), from..edit.removed.start));
            let kept = &self.codes[from.index()..edit.removed.start.index()];
            codes.extend(kept.iter().map(|&code| self.columns[code as usize]));
            codes.extend(edit.columns().map(|column| column as u16));
            from = edit.removed.end;
        }
        let end_column = self.end_column;
        let spelling = Some(&spelling as &dyn Spelling);
        let columns = (0..=end_column as u16 + 1).collect();
        borrower(&Tape { codes: &codes, columns, end_column, spelling })
    }
}

impl Edit {
    /// How many lexemes it takes out.
    pub fn removed_count(&self) -> usize {
        self.removed.end - self.removed.start
    }

    pub(crate) fn new(removed: Range<Position>, inserted: &[Terminal]) -> Edit {
        Edit { removed, inserted: inserted.to_vec() }
    }

    pub(crate) fn size(&self) -> usize {
        self.removed_count() + self.inserted.len()
    }

    /// Whether it is worth showing: it changes one lexeme, or only adds what is missing.
    pub(crate) fn is_sure(&self) -> bool {
        self.removed.is_empty() || self.removed_count() == 1 && self.inserted.len() <= 1
    }

    pub(crate) fn columns(&self) -> impl Iterator<Item = usize> {
        self.inserted.iter().map(|terminal| terminal.index())
    }
}

/// Lexemes that the parser made up have no text.
struct Edited<'a> {
    original: &'a Tape<'a>,
    /// Each stretch of the original that is kept, and where it now starts.
    kept: Vec<(Position, Range<Position>)>,
}

impl Spelling for Edited<'_> {
    fn text(&self, position: Position) -> &[u8] {
        let (start, kept) = &self.kept[self.kept.partition_point(|(at, _)| *at <= position) - 1];
        let original = kept.start + (position - *start);
        if original < kept.end { self.original.text(original.index()) } else { &[] }
    }

    fn starts_line(&self, _: Position) -> bool {
        false
    }
}
