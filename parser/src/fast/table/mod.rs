//! The fast path: the automaton made deterministic by a table on one lexeme of lookahead.
//!
//! A nonterminal's alternatives are merged into a trie, so that a choice waits until they differ.
//! Its left-recursive alternatives form a second trie, which is a loop after the first. A cell
//! that still holds two actions is settled by looking further along the tape.

mod build;
mod fused;
mod greedy;
mod lookahead;
mod run;
mod stack;

pub(crate) use run::{Machine, Stop};
pub(crate) use stack::Stack;

use crate::earley::Slot;
use crate::grammar::{Nonterminal, RuleId};

/// A node of a trie, as the offset of its row.
pub(crate) type State = u32;

pub(crate) struct Table {
    /// A row for each state, and in it a cell for each column of the tape.
    cells: Vec<Action>,
    width: usize,
    conflicts: Vec<Vec<Action>>,
    start: State,
    /// Where the start symbol returns to.
    finish: State,
    /// A state that returns, whatever the lexeme.
    leave: State,
    /// Each nonterminal's loop, if it is left-recursive.
    loops: Vec<Option<State>>,
    /// The places in rules that each row stands for, and the state of each such place.
    slots: Vec<Vec<Slot>>,
    states: Vec<Option<State>>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Action {
    Match {
        next: State,
    },
    /// Enters a nonterminal, and goes on at `next` when it returns.
    Call {
        entry: State,
        next: State,
    },
    /// Enters the nonterminal that ends `rule`. No frame is pushed, so however long a list
    /// such as `N -> ON` grows, what follows it is on top of the stack.
    TailCall {
        entry: State,
        rule: RuleId,
    },
    /// Reads the operator of `A -> AvA`, and starts on the right operand.
    Operator {
        entry: State,
        rule: RuleId,
    },
    /// Ends a rule of a left-recursive nonterminal, and goes to its loop.
    Reduce {
        rule: RuleId,
        next: State,
    },
    ReduceAndReturn {
        rule: RuleId,
    },
    /// Leaves a loop.
    Return,
    Conflict {
        index: u32,
    },
    Accept,
    Error,
}

impl Table {
    pub fn first_stack(&self) -> Stack {
        Stack::new(self.start, [self.finish])
    }

    pub fn may_read(&self, state: State, column: usize) -> bool {
        self.action(state, column) != Action::Error
    }

    pub fn slots(&self, state: State) -> &[Slot] {
        &self.slots[self.row(state)]
    }

    pub fn state_of(&self, slot: Slot) -> Option<State> {
        self.states[slot as usize]
    }

    pub fn loop_of(&self, nonterminal: Nonterminal) -> Option<State> {
        self.loops[nonterminal.index()]
    }

    fn row(&self, state: State) -> usize {
        (state / self.width as State) as usize
    }

    #[inline]
    fn action(&self, state: State, column: usize) -> Action {
        self.cells[state as usize + column]
    }
}
