//! Fills a cell, by making the plain moves on its window.

use langc_automata::Position;

use super::window::{BOTTOM, Window};
use super::{Effect, Fused, Kind, MAX_WORDS, POP, Row, UNKNOWN};
use crate::derivation::{Derivation, Reduction};
use crate::fast::table::lookahead::Outcome;
use crate::fast::table::{Action, Stack, State};

/// These keep the windows few enough to be met again, and the cells within 8 MB.
const MAX_SIZE: usize = 40;
const MAX_WAITING: usize = 4;
const MAX_UNWRITTEN: usize = 8;
const MAX_CELLS: usize = 1 << 18;

impl Fused<'_> {
    #[inline]
    pub(super) fn entry(&mut self, state: State) -> Option<Row> {
        let index = self.table.row(state);
        if self.entries[index].is_none() && self.has_room() {
            self.entries[index] = self.row_of(Window::new(Stack::new(state, [])));
        }
        self.entries[index]
    }

    /// The top window's cell for a lexeme of this kind, which stands at `last`.
    #[cold]
    pub(super) fn learn(&mut self, kind: Kind, last: usize) -> Option<(Row, Effect)> {
        let mut window = self.window(self.run.top).clone();
        let start = last - window.waiting.len();
        let mut done = Derivation::starting_at(start - window.unwritten);
        let (position, reads) = self.make_moves(&mut window, [start, last], &mut done)?;
        let pops = window.stack.state == BOTTOM.next;
        if pops || position - done.end() > MAX_UNWRITTEN {
            done.advance_to(position);
        }
        let mut effect = Effect { word_count: done.len() as u8, ..Effect::default() };
        effect.words.get_mut(..done.len())?.copy_from_slice(done.words());
        if pops {
            return (position == last).then_some((POP, effect));
        }

        window.unwritten = position - done.end();
        window.waiting.extend(reads.then_some(kind));
        window.waiting.drain(..position - start);
        let (pushed, next) = match reads {
            true => (window.cut(self.parser, self.table), self.row_of(window)?),
            // The words are full, so the rest is left to a second step.
            false => (Some(window), POP),
        };
        if let Some(pushed) = pushed {
            (effect.pushes, effect.pushed) = (true, self.row_of(pushed)?);
        }
        Some((next, effect))
    }

    /// Returns the position that the moves reach, and whether the step is through with `last`.
    fn make_moves(
        &mut self,
        window: &mut Window,
        [mut position, last]: [usize; 2],
        done: &mut Derivation,
    ) -> Option<(usize, bool)> {
        while position <= last {
            let is_full = done.len() > 0 && done.len() + window.stack.unfinished.len() >= MAX_WORDS;
            if is_full || window.stack.state == BOTTOM.next {
                return Some((position, false));
            }
            let mut action = self.table.action(window.stack.state, self.tape.column(position));
            if let Action::Conflict { index } = action {
                action = match self.lookahead.choose(index, window.frames(), position) {
                    Outcome::Only { action, seen } if seen <= last => action,
                    _ => break,
                };
            }
            let rank = |rule| self.parser.precedence.rank(rule, self.tape, position);
            let end = Position::new(position);
            let reduce = |rule| done.push(Reduction { rule, end });
            position += usize::from(window.stack.apply(action, rank, reduce)?);
        }
        Some((position, true))
    }

    fn row_of(&mut self, window: Window) -> Option<Row> {
        let size = window.stack.frames.len() + window.stack.unfinished.len();
        let index = match size <= MAX_SIZE && window.waiting.len() <= MAX_WAITING {
            true if self.has_room() => self.windows.insert_full(window).0,
            _ => self.windows.get_index_of(&window)?,
        };
        self.cells.resize(self.windows.len() * self.kinds.count, UNKNOWN);
        self.effects.resize(self.cells.len(), Effect::default());
        Some((index * self.kinds.count) as Row)
    }

    fn has_room(&self) -> bool {
        self.cells.len() + self.kinds.count <= MAX_CELLS
    }
}
