//! Runs a machine on a word, following all its choices at once.

use crate::state_set::StateSet;
use crate::{Limit, Nfa, State, TooLarge};

impl Nfa {
    /// Whether the machine accepts `word`.
    pub fn accepts(&self, word: &str) -> bool {
        self.run(word).last().is_some_and(|states| self.label_of_set(states).is_some())
    }

    /// The first accepting state in which a run on `word` can end. A long word can keep very many
    /// states in play, so this has a limit.
    pub fn accepting_state(&self, word: &str, limit: Limit) -> Result<Option<State>, TooLarge> {
        let (mut last, mut steps) = (Vec::new(), 0);
        for states in self.run(word) {
            steps += 2 * states.len();
            limit.check_work(steps)?;
            last = states;
        }
        Ok(last.into_iter().find(|&state| self.is_accepting(state)))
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
