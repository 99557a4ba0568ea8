//! Makes all the moves for a lexeme in one step, with no branch that depends on the lexeme.
//!
//! The stack is cut into *windows*, of which a program shows few different ones. They become the
//! states and the stack symbols of a second automaton, which is built as the tape needs it: the
//! plain moves on a window are made once, and their result is kept in a cell. A lexeme that the
//! windows cannot deal with is left to the plain run.

mod kinds;
mod learn;
mod window;

use foldhash::fast::RandomState;
use indexmap::IndexSet;

use super::lookahead::Lookahead;
use super::{Stack, Table};
use crate::Parser;
use crate::derivation::{Derivation, Word};
use crate::tape::Tape;
use kinds::{Kind, Kinds};
use window::Window;

/// The most words of a derivation that one step adds.
const MAX_WORDS: usize = 8;
/// The most words that gather before they are copied to the derivation.
const BATCH: usize = 2048;
/// The most windows that gather before they are moved to the plain stack.
const MAX_DEPTH: usize = 4096;

pub(super) struct Fused<'a> {
    parser: &'a Parser,
    table: &'a Table,
    tape: &'a Tape<'a>,
    lookahead: Lookahead<'a>,
    kinds: Kinds,
    /// A row for each window, and in it the next row for each kind of lexeme. Each step waits for
    /// this, so the cells' effects are kept apart, where they do not crowd it out of the cache.
    cells: Vec<Row>,
    effects: Vec<Effect>,
    windows: IndexSet<Window, RandomState>,
    /// For each state of the table, the row of the window that shows only that state.
    entries: Vec<Option<Row>>,
    run: Run,
}

/// A window, as the offset of its row.
type Row = u32;

/// In place of a next row: the top window is done with, and the one below gets the same lexeme.
const POP: Row = Row::MAX - 2;
/// The lexeme is left to the plain run.
const HARD: Row = Row::MAX - 1;
const UNKNOWN: Row = Row::MAX;

/// What a step does besides changing the top window.
#[derive(Clone, Copy, Default)]
struct Effect {
    words: [Word; MAX_WORDS],
    word_count: u8,
    pushes: bool,
    pushed: Row,
}

struct Run {
    top: Row,
    /// The windows under the top are `below[1..=depth]`. The rest is room for blind accesses.
    below: Box<[Row; MAX_DEPTH + 1]>,
    depth: usize,
    words: Box<[Word; BATCH]>,
}

impl<'a> Fused<'a> {
    pub fn new(parser: &'a Parser, table: &'a Table, tape: &'a Tape) -> Self {
        Fused {
            parser,
            table,
            tape,
            lookahead: Lookahead::new(table, tape),
            kinds: Kinds::new(parser, tape),
            cells: Vec::new(),
            effects: Vec::new(),
            windows: IndexSet::default(),
            entries: vec![None; table.slots.len()],
            run: Run {
                top: 0,
                below: Box::new([0; MAX_DEPTH + 1]),
                depth: 0,
                words: Box::new([0; BATCH]),
            },
        }
    }

    /// Runs from `start` up to `pause`, or to `most_words`, at most. Returns the position that the
    /// stack has reached, and the one that the plain run must get past.
    #[inline(never)]
    pub fn run(
        &mut self,
        stack: &mut Stack,
        done: &mut Derivation,
        [start, pause]: [usize; 2],
        most_words: usize,
    ) -> (usize, usize) {
        let Some(top) = self.entry(stack.state) else { return (start, start) };
        (self.run.top, self.run.depth) = (top, 0);
        let (mut position, pause) = (start, pause.min(self.tape.len()));
        done.advance_to(start);
        while position < pause && done.len() < most_words && self.run.depth < MAX_DEPTH {
            let kinds = self.kinds.from(position, self.parser, self.tape);
            let kinds = &kinds[..kinds.len().min(pause - position)];
            let (read, words) = self.run.batch(&self.cells, &self.effects, kinds);
            done.append(words);
            position += read;
            let Some(&kind) = kinds.get(read) else { continue };
            let cell = (self.run.top + kind) as usize;
            match self.cells[cell] {
                HARD => break,
                UNKNOWN => {
                    (self.cells[cell], self.effects[cell]) =
                        self.learn(kind, position).unwrap_or((HARD, Effect::default()))
                }
                _ => {}
            }
        }

        for &row in &self.run.below[1..=self.run.depth] {
            self.window(row).suspend_on(stack, self.table);
        }
        let top = self.window(self.run.top);
        top.lay_on(stack);
        done.set_end(position - top.waiting.len() - top.unwritten);
        (position - top.waiting.len(), position)
    }

    fn window(&self, row: Row) -> &Window {
        &self.windows[row as usize / self.kinds.count]
    }
}

impl Run {
    /// Takes steps while their cells are filled. Returns how many lexemes they read, and their
    /// words. Each step writes all that a step can, and the next one overwrites the surplus.
    #[inline(never)]
    fn batch(&mut self, cells: &[Row], effects: &[Effect], kinds: &[Kind]) -> (usize, &[Word]) {
        let (below, words) = (&mut *self.below, &mut *self.words);
        let effects = &effects[..cells.len()];
        let mut top = self.top;
        let mut depth = self.depth;
        let mut read = 0;
        let mut written = 0;
        while read < kinds.len() && written <= BATCH - MAX_WORDS && depth < MAX_DEPTH {
            let cell = top as usize + kinds[read] as usize;
            let (next, effect) = (cells[cell], &effects[cell]);
            words[written..][..MAX_WORDS].copy_from_slice(&effect.words);
            written += usize::from(effect.word_count);
            below[depth + 1] = effect.pushed;
            depth += usize::from(effect.pushes);
            match next {
                ..POP => (top, read) = (next, read + 1),
                POP => (top, depth) = (below[depth], depth - 1),
                _ => break,
            }
        }
        (self.top, self.depth) = (top, depth);
        (read, &words[..written])
    }
}
