//! A DFA's moves, read backwards.

use crate::{Dfa, State, Symbol};

/// The moves of a machine, listed by the state that they enter.
pub(crate) struct Incoming {
    /// The symbol and the source of each.
    moves: Vec<(u32, State)>,
    offsets: Vec<u32>,
}

impl Incoming {
    pub fn new(dfa: &Dfa) -> Incoming {
        let mut offsets = vec![0_u32; dfa.states().len() + 1];
        dfa.states().flat_map(|state| dfa.moves(state)).for_each(|(_, to)| offsets[to] += 1);
        (1..offsets.len()).for_each(|state| offsets[state] += offsets[state - 1]);
        // Each offset is now the end of its list. Filling the list backwards brings it to the
        // start.
        let mut moves = vec![(0, State::FIRST); offsets[dfa.states().len()] as usize];
        for source in dfa.states() {
            dfa.moves(source).for_each(|(symbol, target): (Symbol, State)| {
                offsets[target] -= 1;
                moves[offsets[target] as usize] = (symbol as u32, source);
            });
        }
        Incoming { moves, offsets }
    }

    pub fn of(&self, state: State) -> &[(u32, State)] {
        &self.moves[self.offsets[state] as usize..self.offsets[state.index() + 1] as usize]
    }

    /// For each state, whether some word leads from it to an accepting one.
    pub(crate) fn live_states(&self, dfa: &Dfa) -> Vec<bool> {
        let mut live: Vec<bool> = dfa.states().map(|state| dfa.is_accepting(state)).collect();
        let mut pending: Vec<State> = dfa.states().filter(|&state| live[state]).collect();
        while let Some(state) = pending.pop() {
            for &(_, source) in self.of(state) {
                if !std::mem::replace(&mut live[source], true) {
                    pending.push(source);
                }
            }
        }
        live
    }
}
