//! The LL(1) parser: the pushdown automaton, with a table to choose its rules.

use langc_automata::Position;

use super::ll1::LlTable;
use super::watch::{Choice, Stop, Watch};
use crate::grammar::{Nonterminal, Symbol};
use crate::moves::{Move, Run};
use crate::tape::Tape;

pub struct Predictive<'a> {
    table: &'a LlTable<'a>,
    tape: &'a Tape<'a>,
    position: Position,
    stack: Vec<Symbol>,
    watch: Watch<Nonterminal, Nonterminal>,
}

impl<'a> Predictive<'a> {
    pub fn new(table: &'a LlTable, tape: &'a Tape) -> Self {
        let (stack, watch) = (vec![table.grammar().start().into()], Watch::new(tape.len()));
        Predictive { table, tape, position: Position::START, stack, watch }
    }

    fn act(&mut self) -> Result<Move, Stop> {
        let column = self.table.rules.column_at(self.tape, self.position);
        match self.stack.last().copied() {
            Some(Symbol::Nonterminal(left)) => {
                if self.table.cell(left, column).len() > 1 {
                    self.watch.chose(left, column, self.position);
                }
                let rule = self.table.choice(left, column).ok_or(Stop::NoMove)?;
                let right = &self.table.grammar().rule(rule).right;
                self.watch.before_rule(left, self.stack.len(), right.is_empty())?;
                self.stack.pop();
                self.stack.extend(right.iter().rev());
                Ok(Move::Expand(rule))
            }
            Some(Symbol::Terminal(terminal)) if terminal.index() == column => {
                self.stack.pop();
                // The end's marker matches the end itself, which stays where it is.
                if self.position < self.tape.end() {
                    self.position += 1;
                    self.watch.has_read();
                }
                Ok(Move::Match(terminal))
            }
            None if self.table.rules.is_at_end(self.tape, self.position) => Err(Stop::Accepted),
            _ => Err(Stop::NoMove),
        }
    }

    pub fn stop(&self) -> Option<Stop> {
        self.watch.stop
    }

    /// The conflicts met so far.
    pub fn conflicts(&self) -> impl Iterator<Item = Choice<Nonterminal>> {
        self.watch.choices()
    }
}

impl Run for Predictive<'_> {
    fn step(&mut self) -> Option<Move> {
        if self.watch.stop.is_some() {
            return None;
        }
        Some(self.act().unwrap_or_else(|stop| {
            self.watch.stop = Some(stop);
            if stop == Stop::Accepted { Move::Accept } else { Move::Error }
        }))
    }

    fn position(&self) -> Position {
        self.position
    }

    fn stack(&self) -> &[Symbol] {
        &self.stack
    }
}
