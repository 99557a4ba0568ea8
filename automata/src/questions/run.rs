//! Runs a machine on a word, following all its choices at once.

use crate::state_set::StateSet;
use crate::{Nfa, State};

impl Nfa {
    /// Whether the machine accepts `word`.
    pub fn accepts(&self, word: &str) -> bool {
        self.accepting_state(word).is_some()
    }

    /// The first accepting state in which a run on `word` can end.
    pub fn accepting_state(&self, word: &str) -> Option<State> {
        self.run(word).last()?.into_iter().find(|&state| self.is_accepting(state))
    }

    /// The states that the machine can be in: at the start, and after each character. It ends
    /// early with the first empty set.
    pub fn run(&self, word: &str) -> impl Iterator<Item = Vec<State>> {
        let mut set = StateSet::new(self);
        let mut characters = word.chars();
        let start = set.closure(self, self.starts.iter().copied());
        std::iter::successors(Some(start), move |states| {
            let character = characters.next().filter(|_| !states.is_empty())?;
            let symbol = self.alphabet.symbol_of(character);
            Some(symbol.map(|symbol| set.advance(self, states, symbol)).unwrap_or_default())
        })
    }
}
