//! Parses a tape by the table.

use langc_automata::Position;

use super::fused::Fused;
use super::lookahead::{Lookahead, Outcome};
use super::{Action, Stack, Table};
use crate::Parser;
use crate::derivation::{Derivation, Reduction};
use crate::tape::Tape;

/// A run of the automaton, which can be paused, and moved on by another parser.
pub(crate) struct Machine<'a> {
    parser: &'a Parser,
    table: &'a Table,
    tape: &'a Tape<'a>,
    lookahead: Lookahead<'a>,
    fused: Option<Fused<'a>>,
    /// Nested empty rules can make a tree exponentially larger than its tape.
    most_nodes: usize,
    pub stack: Stack,
    pub position: usize,
    pub done: Derivation,
    /// The furthest lexeme that has settled a conflict.
    pub seen: usize,
}

/// Why a run cannot go on.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Stop {
    Accepted,
    Rejected {
        position: usize,
    },
    /// Looking ahead does not settle the conflict at this point.
    Undecided,
    TooLarge,
}

impl<'a> Machine<'a> {
    pub fn new(parser: &'a Parser, table: &'a Table, tape: &'a Tape) -> Self {
        Machine {
            parser,
            table,
            tape,
            lookahead: Lookahead::new(table, tape),
            fused: (tape.len() >= parser.long_tape).then(|| Fused::new(parser, table, tape)),
            most_nodes: (1 << 20) + 32 * tape.len(),
            stack: table.first_stack(),
            position: 0,
            done: Derivation::default(),
            seen: 0,
        }
    }

    /// Runs until it has read the lexemes before `pause`, or stops.
    pub fn run(&mut self, pause: usize) -> Result<(), Stop> {
        while self.position < pause {
            let Some(fused) = &mut self.fused else {
                self.read(0)?;
                continue;
            };
            let hard;
            (self.position, hard) =
                fused.run(&mut self.stack, &mut self.done, [self.position, pause], self.most_nodes);
            while self.position < hard {
                self.read(0)?;
            }
            if self.position < pause {
                self.read(self.stack.frames.len())?;
            }
        }
        Ok(())
    }

    /// Drops the tree so far, which a verdict does not need.
    pub fn forget_tree(&mut self) {
        self.most_nodes = self.most_nodes.saturating_sub(self.done.len());
        self.done = Derivation::starting_at(self.position);
        self.stack.unfinished.clear();
    }

    /// Makes the moves up to the one that reads the next lexeme. Once it has returned below `depth`
    /// it stops before a call, so that the fused steps own the new frame and can return from it.
    fn read(&mut self, depth: usize) -> Result<(), Stop> {
        #[cfg(test)]
        crate::tests::fast_paths::PLAIN.with(|count| count.update(|count| count + 1));
        let Machine { parser, table, tape, position, .. } = *self;
        let (column, end) = (tape.column(position), Position::new(position));
        while self.done.len() < self.most_nodes {
            let mut action = table.action(self.stack.state, column);
            match action {
                Action::Conflict { index } => action = self.settle(index)?,
                Action::Call { .. } | Action::TailCall { .. }
                    if self.stack.frames.len() < depth =>
                {
                    return Ok(());
                }
                _ => {}
            }
            let rank = |rule| parser.precedence.rank(rule, tape, position);
            match self.stack.apply(action, rank, |rule| self.done.push(Reduction { rule, end })) {
                Some(false) => {}
                Some(true) => {
                    self.position += 1;
                    return Ok(());
                }
                None if action == Action::Accept => return Err(Stop::Accepted),
                None => return Err(Stop::Rejected { position }),
            }
        }
        Err(Stop::TooLarge)
    }

    fn settle(&mut self, conflict: u32) -> Result<Action, Stop> {
        match self.lookahead.choose(conflict, &self.stack.frames, self.position) {
            Outcome::Only { action, seen } => {
                self.seen = self.seen.max(seen);
                Ok(action)
            }
            Outcome::None { position } => Err(Stop::Rejected { position }),
            Outcome::Undecided => Err(Stop::Undecided),
        }
    }
}
