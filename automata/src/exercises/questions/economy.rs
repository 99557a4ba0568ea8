//! Whether a machine is the minimal DFA of its language, which an exercise may have asked for.

use crate::{Limit, Nfa, State, Symbol, TooLarge};

/// What keeps a machine from being the minimal DFA.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Shortcoming {
    /// It has more than one start state.
    SeveralStarts,
    /// This state has an ε-move.
    EpsilonMove(State),
    /// This state has several moves on this symbol.
    Choice(State, Symbol),
    /// It is deterministic, but this many states would do.
    EnoughStates(usize),
}

impl Nfa {
    /// The first shortcoming. Books differ on the error state, so a machine may have one or none.
    pub fn shortcoming(&self, limit: Limit) -> Result<Option<Shortcoming>, TooLarge> {
        // A JFLAP label of several characters makes states that its author has never drawn.
        if self.spelling_states > 0 {
            return Ok(None);
        }
        if self.starts.len() > 1 {
            return Ok(Some(Shortcoming::SeveralStarts));
        }
        for (state, symbol, _) in self.transitions() {
            match symbol {
                None => return Ok(Some(Shortcoming::EpsilonMove(state))),
                Some(symbol) if self.targets(state, Some(symbol)).count() > 1 => {
                    return Ok(Some(Shortcoming::Choice(state, symbol)));
                }
                Some(_) => {}
            }
        }
        let minimal = self.determinize(limit)?.dfa().minimize();
        let reached = self.reachable(self.starts.clone());
        let live = self.turned_around(limit)?.finish().reachable(self.accepting().collect());
        // The one state of the empty language is its error state already.
        let has_error_state =
            live[self.starts[0]] && self.states().any(|state| reached[state] && !live[state]);
        let enough = minimal.states().len() + usize::from(has_error_state);
        Ok((enough < self.states().len()).then_some(Shortcoming::EnoughStates(enough)))
    }
}
