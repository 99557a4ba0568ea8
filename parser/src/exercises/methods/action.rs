//! What an LR parser can do.

use langc_automata::State;

use crate::grammar::RuleId;

/// In the order in which yacc prefers them.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Action {
    /// A cell holds this only where `%nonassoc` has put it.
    Error,
    Accept,
    Shift(State),
    Reduce(RuleId),
}

/// Whether a cell leaves the parser a choice.
pub fn is_conflict(cell: &[Action]) -> bool {
    cell.iter().filter(|&&action| action != Action::Error).count() > 1
}
