//! Cuts a tape into phrases, at its statement ends and at the brackets of its blocks.

use std::ops::Range;

use langc_automata::Position;

use super::{MAX_LOOK_BACK, Recovery};
use crate::tape::Edit;

impl Recovery<'_> {
    /// The last lexeme of the statement that goes on at `from`, or else `limit`.
    pub(super) fn statement_end(&self, from: Position, limit: Position) -> Position {
        let limit = limit.min(self.tape.end());
        from.up_to(limit).find(|&at| self.ends_statement(at)).unwrap_or(limit)
    }

    pub(super) fn ends_statement(&self, position: Position) -> bool {
        match self.punctuation.statement_end() {
            Some(end) => self.column(position) == end.index(),
            None => position + 1 < self.tape.end() && self.tape.starts_line(position + 1),
        }
    }

    pub(super) fn is_boundary(&self, position: Position) -> bool {
        self.ends_statement(position) || self.balance(position..position + 1) != 0
    }

    /// Where the phrase that goes on at `position` starts, but not before the last repair's end.
    pub(super) fn phrase_start(&self, position: Position) -> Position {
        let floor = self.floor.max(position.saturating_sub(MAX_LOOK_BACK));
        floor.up_to(position).rev().find(|&at| self.is_boundary(at)).map_or(floor, |at| at + 1)
    }

    /// The phrases from an edit to the error that it mends.
    pub(super) fn phrases_round(&self, edit: &Edit, error: Position) -> Range<Position> {
        let start = self.phrase_start(edit.removed.start);
        if self.ends_phrase(edit) && edit.removed.end >= error {
            return start..edit.removed.end;
        }
        let last = error.max(edit.removed.end.saturating_sub(1));
        let boundary = last.up_to(self.tape.end()).find(|&at| self.is_boundary(at));
        start..boundary.map_or(self.tape.end(), |at| at + 1)
    }

    pub(super) fn ends_phrase(&self, edit: &Edit) -> bool {
        edit.inserted.last().is_some_and(|&last| Some(last) == self.punctuation.statement_end())
    }

    /// How many blocks of the whole tape lack a bracket once the edit is made.
    pub(super) fn imbalance(&self, edit: &Edit) -> usize {
        (self.open_blocks + self.balance_of(edit)).unsigned_abs()
    }

    pub(super) fn balance_of(&self, edit: &Edit) -> isize {
        self.punctuation.balance(edit.columns()) - self.balance(edit.removed.clone())
    }

    pub(super) fn balance(&self, stretch: Range<Position>) -> isize {
        self.punctuation.balance(stretch.start.up_to(stretch.end).map(|at| self.column(at)))
    }
}
