//! Lets a caller search for repairs of its own, with the parser as the judge.

use langc_automata::Position;

use super::{MAX_LOOK_BACK, Recovery};
use crate::earley::{Checkpoint, Recognizer};
use crate::grammar::Terminal;
use crate::tape::Edit;

/// The search at each error may take this many steps besides those that the tape is allowed.
const STEPS_FOR_A_SEARCH: usize = 100_000;

/// The parser after some beginning of a tape. It can be made to read on in several ways, and holds
/// until the next [`Recovery::prefix_before`] or [`Recovery::make`].
pub struct Prefix(Checkpoint);

impl Recovery<'_> {
    /// Reads on to the next error. With a `limit`, it stops there even if all is well.
    pub fn next_stop(&mut self, limit: Option<Position>) -> Option<Position> {
        self.recognizer.allow(STEPS_FOR_A_SEARCH);
        let Some(limit) = limit else { return self.find_error() };
        self.go_to(self.floor);
        self.read(self.floor..limit).or(Some(limit))
    }

    /// No repair of the error at this position may start earlier.
    pub fn earliest(&self, error: Position) -> Position {
        error.saturating_sub(MAX_LOOK_BACK).max(self.floor)
    }

    /// The parser before it has read anything.
    pub fn empty_prefix(&self) -> Prefix {
        Prefix(Recognizer::new(self.parser, 0).checkpoint())
    }

    /// The parser at a position between [`Recovery::earliest`] and the error.
    pub fn prefix_before(&mut self, position: Position) -> Prefix {
        Prefix(self.go_to(position))
    }

    /// Reads one more terminal, if it can stand there. `None` stands for the tape's end.
    pub fn extend(&mut self, prefix: &Prefix, next: Option<Terminal>) -> Option<Prefix> {
        let column = next.map_or(self.parser.grammar.terminals().len(), Terminal::index);
        self.recognizer.resume(&prefix.0);
        self.recognizer.feed(column).then(|| Prefix(self.recognizer.checkpoint()))
    }

    /// The fewest terminals that make a whole tape of a prefix.
    pub fn shortest_ending(&mut self, prefix: &Prefix) -> Option<Vec<Terminal>> {
        self.recognizer.resume(&prefix.0);
        self.recognizer.shortest_ending()
    }

    /// Makes a repair, after which the tape is read on.
    pub fn make(&mut self, edit: &Edit) {
        self.go_to(edit.removed.start);
        self.recognizer.feed_all(edit.columns());
        self.floor = edit.removed.end;
        self.trail = vec![(self.floor, self.recognizer.checkpoint())];
    }
}
