//! The moves of the pushdown automaton, and what every kind of run of it can be asked.

use langc_automata::Position;

use crate::grammar::{RuleId, Symbol, Terminal};

/// A run that is made one move at a time, so that one of any length takes little memory.
pub trait Run {
    /// Makes the next move. The last one is `Accept` or `Error`.
    fn step(&mut self) -> Option<Move>;

    /// The place of the next lexeme to read.
    fn position(&self) -> Position;

    /// The stack above its bottom marker, with the top last.
    fn stack(&self) -> &[Symbol];

    /// In a search, the number of the alternative taken at each expansion on the way here.
    fn choices(&self) -> &[u32] {
        &[]
    }

    /// In a search that has failed, the dead end from which there was no way back.
    fn last_dead_end(&self) -> Option<DeadEnd> {
        None
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Move {
    /// Replaces the nonterminal on top by the rule's right side, reversed.
    Expand(RuleId),
    /// Pops the terminal on top, and advances the tape.
    Match(Terminal),
    /// Leaves a dead end for the last expansion that has another alternative.
    Backtrack(DeadEnd),
    /// Pops the bottom marker at the tape's end.
    Accept,
    Error,
}

/// Why a configuration cannot lead to acceptance.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum DeadEnd {
    /// The terminal on top is not the next lexeme.
    Mismatch(Terminal),
    /// The stack is empty and the tape is not.
    TapeLeft,
    /// The stack needs more lexemes than are left.
    TooLong,
    /// The stack holds more of this terminal than the rest of the tape does.
    TooMany(Terminal),
    /// The search has been here before.
    Seen,
}
