//! The fast path: the automaton made deterministic by a table on one lexeme of lookahead.
//!
//! A nonterminal's alternatives are merged into a trie, so that a choice waits until they differ.
//! Its left-recursive alternatives form a second trie, which is a loop after the first. A cell
//! that still holds two actions is settled by looking further along the tape.

mod build;
mod lookahead;
mod run;

use crate::grammar::RuleId;

/// A node of a trie, as the offset of its row.
type State = u32;

pub(crate) struct Table {
    /// A row for each state, and in it a cell for each column of the tape.
    cells: Vec<Action>,
    conflicts: Vec<Vec<Action>>,
    start: State,
    /// Where the start symbol returns to.
    finish: State,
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

/// A nonterminal that is being parsed.
#[derive(Clone, Copy)]
struct Frame {
    next: State,
    /// How many unfinished rules there were when it was called.
    unfinished: u32,
}

impl Table {
    #[inline]
    fn action(&self, state: State, column: usize) -> Action {
        self.cells[state as usize + column]
    }
}
