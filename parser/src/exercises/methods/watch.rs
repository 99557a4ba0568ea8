//! Watches a table-driven parser: notes its choices at conflicts, and sees when they have led it
//! into a circle, so that every run ends.

use indexmap::IndexMap;
use langc_automata::Position;

/// How many more empty rules than the tape has lexemes may be taken between two lexemes. Rules
/// that double each other can ask for any number of them, without a circle.
const MAX_EMPTY_RULES: usize = 100_000;

/// A cell with a conflict that a run has come to.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Choice<Row> {
    /// The LR state, or the nonterminal of LL(1).
    pub row: Row,
    pub column: usize,
    /// Where the run first came to it.
    pub position: Position,
}

/// Why a run has ended.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Stop {
    Accepted,
    /// The table has no move.
    NoMove,
    /// The parser would repeat its last moves for ever.
    Circle,
    /// It has taken more than this many empty rules in one place.
    EmptyRules(usize),
}

pub(super) struct Watch<Row, Top> {
    pub stop: Option<Stop>,
    choices: IndexMap<(Row, usize), Position>,
    /// What has been on top since the last lexeme, and at what height. A mark goes when the stack
    /// sinks below it.
    marks: IndexMap<Top, usize>,
    empty_rules: usize,
    tape_length: usize,
}

impl<Row: Copy + Eq + std::hash::Hash, Top: Eq + std::hash::Hash> Watch<Row, Top> {
    pub fn new(tape_length: usize) -> Self {
        let (choices, marks) = Default::default();
        Watch { stop: None, choices, marks, empty_rules: 0, tape_length }
    }

    pub fn chose(&mut self, row: Row, column: usize, position: Position) {
        self.choices.entry((row, column)).or_insert(position);
    }

    pub fn choices(&self) -> impl Iterator<Item = Choice<Row>> {
        self.choices.iter().map(|(&(row, column), &position)| Choice { row, column, position })
    }

    pub fn has_read(&mut self) {
        self.marks.clear();
        self.empty_rules = 0;
    }

    /// The run is about to take a rule, and `top` decides all that it does above `height`. If the
    /// same top comes again before the stack has sunk, then it will come again and again.
    pub fn before_rule(&mut self, top: Top, height: usize, is_empty: bool) -> Result<(), Stop> {
        while self.marks.last().is_some_and(|(_, &marked)| marked > height) {
            self.marks.pop();
        }
        self.empty_rules += usize::from(is_empty);
        match self.marks.insert(top, height) {
            Some(_) => Err(Stop::Circle),
            None if self.empty_rules > MAX_EMPTY_RULES + self.tape_length => {
                Err(Stop::EmptyRules(MAX_EMPTY_RULES))
            }
            None => Ok(()),
        }
    }
}
