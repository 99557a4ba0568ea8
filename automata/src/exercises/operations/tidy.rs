//! The same language with fewer states, with every move, or with one start.

use crate::builder::Builder;
use crate::exercises::names::NEW_START;
use crate::state_set::StateSet;
use crate::{Limit, Nfa, State, TooLarge};

const ERROR_STATE: &str = "err";

impl Nfa {
    /// Without the states that no word reaches, and those from which no word is accepted. The
    /// empty language keeps a start state.
    pub fn trim(&self, limit: Limit) -> Result<Nfa, TooLarge> {
        let reached = self.reachable(self.starts.clone());
        let live = self.turned_around(limit)?.finish().reachable(self.accepting().collect());
        let mut kept: Vec<State> = self.states().filter(|&it| reached[it] && live[it]).collect();
        if kept.is_empty() {
            kept.push(self.starts[0]);
        }
        let renumbered = |old: State| kept.binary_search(&old).ok().map(State::new);

        let mut builder = Builder::new(self.alphabet.clone(), limit);
        builder.starts = self.starts.iter().filter_map(|&start| renumbered(start)).collect();
        builder.accepts.labels = self.accepts.labels.clone();
        builder.accepts.of_state = kept.iter().map(|&old| self.accepts.of_state[old]).collect();
        for (from, on, to) in self.transitions().filter(|&(_, _, to)| live[to]) {
            if let Some((from, to)) = renumbered(from).zip(renumbered(to)) {
                builder.add_move(from, on, to)?;
            }
        }
        Ok(builder.finish().with_names(kept.iter().map(|&old| self.name(old))))
    }

    /// With one error state to which every missing move leads, if any is missing.
    pub fn complete(&self, limit: Limit) -> Result<Nfa, TooLarge> {
        let symbols = (0..self.alphabet.len()).map(Some);
        let cells = self.states().flat_map(|state| symbols.clone().map(move |on| (state, on)));
        let mut missing =
            cells.filter(|&(from, on)| self.targets(from, on).next().is_none()).peekable();
        if missing.peek().is_none() {
            return Ok(self.clone());
        }
        let mut builder = Builder::with_states_of(self, self.alphabet.clone(), limit);
        builder.copy_moves(self, 0)?;
        let error = builder.add_states(1)?;
        for (from, on) in missing.chain(symbols.clone().map(|on| (error, on))) {
            builder.add_move(from, on, error)?;
        }
        Ok(builder.finish().with_names(self.all_names().chain([ERROR_STATE.into()])))
    }

    /// With one start state. A new one copies the moves of the old ones, so no ε-move is added
    /// to a machine that has none.
    pub fn single_start(&self, limit: Limit) -> Result<Nfa, TooLarge> {
        if self.starts.len() == 1 {
            return Ok(self.clone());
        }
        let mut builder = Builder::with_states_of(self, self.alphabet.clone(), limit);
        builder.add_states(1)?;
        builder.accepts.of_state.rotate_right(1);
        builder.starts = vec![State::FIRST];
        let closure = StateSet::new(self).closure(self, self.starts.iter().copied());
        builder.accepts.of_state[State::FIRST] = self.label_of_set(closure);
        for step in self.starts.iter().flat_map(|&start| self.moves(start)) {
            builder.add_move(State::FIRST, step.symbol(), step.target() + 1)?;
        }
        builder.copy_moves(self, 1)?;
        let names = [self.unused_name(NEW_START)].into_iter().chain(self.all_names());
        Ok(builder.finish().with_names(names))
    }

    /// The same states with every move reversed.
    pub(crate) fn turned_around(&self, limit: Limit) -> Result<Builder, TooLarge> {
        let mut builder = Builder::with_states_of(self, self.alphabet.clone(), limit);
        self.transitions().try_for_each(|(from, on, to)| builder.add_move(to, on, from))?;
        Ok(builder)
    }

    pub(crate) fn reachable(&self, mut pending: Vec<State>) -> Vec<bool> {
        let mut reached = vec![false; self.states().len()];
        while let Some(state) = pending.pop() {
            if !std::mem::replace(&mut reached[state], true) {
                pending.extend(self.moves(state).iter().map(|step| step.target()));
            }
        }
        reached
    }
}
