//! The LR parser, which is the same for all four tables.

use langc_automata::{Position, State};

use super::action::{Action, is_conflict};
use super::lr::LrTable;
use super::watch::{Choice, Stop, Watch};
use crate::grammar::{Rule, Symbol, Terminal};
use crate::tape::Tape;

pub struct ShiftReduce<'a> {
    table: &'a LrTable<'a>,
    tape: &'a Tape<'a>,
    position: Position,
    /// The first state, and then one for each symbol.
    states: Vec<State>,
    symbols: Vec<Symbol>,
    watch: Watch<State, (State, Symbol)>,
}

impl<'a> ShiftReduce<'a> {
    pub fn new(table: &'a LrTable, tape: &'a Tape) -> Self {
        let (states, watch) = (vec![State::FIRST], Watch::new(tape.len()));
        ShiftReduce { table, tape, position: Position::START, states, symbols: Vec::new(), watch }
    }

    /// Makes the next move. The last one is `Accept` or `Error`.
    pub fn step(&mut self) -> Option<Action> {
        if self.watch.stop.is_some() {
            return None;
        }
        Some(self.act().unwrap_or_else(|stop| {
            self.watch.stop = Some(stop);
            if stop == Stop::Accepted { Action::Accept } else { Action::Error }
        }))
    }

    fn act(&mut self) -> Result<Action, Stop> {
        let state = self.states[self.symbols.len()];
        let column = self.table.rules.column_at(self.tape, self.position);
        let cell = self.table.cell(state, column);
        if is_conflict(cell) {
            self.watch.chose(state, column, self.position);
        }
        let action = *cell.first().unwrap_or(&Action::Error);
        match action {
            Action::Shift(target) => {
                let terminal = Symbol::from(Terminal::new(column));
                if self.position < self.tape.end() {
                    self.position += 1;
                    self.watch.has_read();
                } else {
                    // The end's marker is shifted, and the end is still ahead.
                    self.watch.before_rule((state, terminal), self.symbols.len(), true)?;
                }
                self.push(terminal, target);
            }
            Action::Reduce(rule) => {
                let Rule { left, right } = self.table.grammar().rule(rule);
                let height = self.symbols.len() - right.len();
                let uncovered = self.states[height];
                let left = Symbol::from(*left);
                self.watch.before_rule((uncovered, left), height, right.is_empty())?;
                self.symbols.truncate(height);
                self.states.truncate(height + 1);
                self.push(left, self.table.set(uncovered).goto[&left]);
            }
            Action::Accept if self.table.rules.is_at_end(self.tape, self.position) => {
                return Err(Stop::Accepted);
            }
            Action::Accept | Action::Error => return Err(Stop::NoMove),
        }
        Ok(action)
    }

    fn push(&mut self, symbol: Symbol, state: State) {
        self.symbols.push(symbol);
        self.states.push(state);
    }

    /// The place of the next lexeme to read.
    pub fn position(&self) -> Position {
        self.position
    }

    /// The stack's symbols, with the top last.
    pub fn symbols(&self) -> &[Symbol] {
        &self.symbols
    }

    pub fn states(&self) -> &[State] {
        &self.states
    }

    pub fn stop(&self) -> Option<Stop> {
        self.watch.stop
    }

    /// The conflicts met so far.
    pub fn conflicts(&self) -> impl Iterator<Item = Choice<State>> {
        self.watch.choices()
    }
}
