//! Whether a machine is as small and as plain as its language allows.

use crate::{Limit, Nfa, TooLarge};

impl Nfa {
    /// For a deterministic machine, how many states it could do with, if that is fewer than it has.
    /// Books differ on the error state, so a machine that has one may keep one.
    pub fn fewer_states(&self, limit: Limit) -> Result<Option<usize>, TooLarge> {
        let minimal = self.determinize(limit)?.dfa().minimize();
        let reached = self.reachable(self.starts.clone());
        let live = self.turned_around(limit)?.finish().reachable(self.accepting().collect());
        // The one state of the empty language is its error state already.
        let has_error_state =
            live[self.starts[0]] && self.states().any(|state| reached[state] && !live[state]);
        let enough = minimal.states().len() + usize::from(has_error_state);
        Ok((enough < self.states().len()).then_some(enough))
    }
}
