//! The parser's input.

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

    pub(crate) fn len(&self) -> usize {
        self.codes.len()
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

    /// Lends a tape of the first `length` lexemes and then `ending`.
    pub(crate) fn with_ending<T>(
        &self,
        length: usize,
        ending: &[Terminal],
        borrower: impl FnOnce(&Tape) -> T,
    ) -> T {
        let kept = (0..length).map(|position| self.column(position));
        let columns = kept.chain(ending.iter().map(|terminal| terminal.index()));
        let codes: Vec<u16> = columns.map(|column| column as u16).collect();
        let spelling = Prefix { spelling: self.spelling, length };
        let columns = (0..self.end_column as u16).collect();
        borrower(&Tape {
            codes: &codes,
            columns,
            end_column: self.end_column,
            spelling: Some(&spelling),
        })
    }
}

/// Lexemes that the parser made up have no text.
struct Prefix<'a> {
    spelling: Option<&'a dyn Spelling>,
    length: usize,
}

impl Spelling for Prefix<'_> {
    fn text(&self, position: Position) -> &[u8] {
        let spelling = self.spelling.filter(|_| position.index() < self.length);
        spelling.map_or(&[], |spelling| spelling.text(position))
    }

    fn starts_line(&self, _: Position) -> bool {
        false
    }
}
