//! ε-closures, and the two ways in which courses remove ε-moves.

use crate::builder::Builder;
use crate::state_set::StateSet;
use crate::{IndexSet, Limit, Nfa, State, TooLarge};

impl Nfa {
    /// Each state's ε-closure, in order.
    pub fn closures(&self, limit: Limit) -> Result<Vec<Vec<State>>, TooLarge> {
        let mut set = StateSet::new(self);
        let mut members = 0;
        let closure = |state| {
            let closure = set.closure(self, [state]);
            members += closure.len();
            limit.check_moves(members).and(limit.check_work(set.steps)).map(|()| closure)
        };
        self.states().map(closure).collect()
    }

    /// Keeps the states. The start states' closures become start states, and each move leads to
    /// the whole closure of its target.
    pub fn without_epsilon(&self, limit: Limit) -> Result<Nfa, TooLarge> {
        let mut set = StateSet::new(self);
        let mut builder = Builder::with_states_of(self, self.alphabet.clone(), limit);
        builder.starts = set.closure(self, self.starts.iter().copied());
        for from in self.states() {
            for cell in self.moves_on_symbols(from).chunk_by(|a, b| a.symbol() == b.symbol()) {
                for to in set.closure(self, cell.iter().map(|step| step.target())) {
                    builder.add_move(from, cell[0].symbol(), to)?;
                }
                limit.check_work(set.steps)?;
            }
        }
        Ok(builder.finish().with_names_of(self))
    }

    /// Makes each state's closure a state, which has the moves of all its members.
    pub fn merge_closures(&self, limit: Limit) -> Result<Nfa, TooLarge> {
        let mut builder = Builder::new(self.alphabet.clone(), limit);
        let mut sets = IndexSet::default();
        let closures = self.closures(limit)?.into_iter();
        let merged: Vec<State> =
            closures.map(|set| builder.state_for(&mut sets, set)).collect::<Result<_, _>>()?;

        builder.starts = self.starts.iter().map(|&start| merged[start]).collect();
        builder.accepts.labels = self.accepts.labels.clone();
        for (from, set) in (0..).map(State::new).zip(&sets) {
            builder.accepts.of_state[from] = self.label_of_set(set.iter().copied());
            for step in set.iter().flat_map(|&member| self.moves_on_symbols(member)) {
                builder.add_move(from, step.symbol(), merged[step.target()])?;
            }
        }
        let names = sets.iter().map(|set| self.set_name(set.iter().copied()));
        builder.finish().with_long_names(names, limit)
    }
}
