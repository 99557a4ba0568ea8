//! Whether two machines have the same language.
//!
//! The subset construction runs on both side by side. It is breadth-first, so the first set in
//! which just one of them accepts is reached by a shortest word that tells them apart.

use crate::builder::Builder;
use crate::{Alphabet, Dfa, Limit, Nfa, State, TooLarge};

/// A word that only one of two machines accepts.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Difference {
    /// No shorter word tells the machines apart.
    pub word: String,
    /// Whether it is the first machine that accepts it.
    pub in_first: bool,
}

impl Nfa {
    /// `None` if the two languages are the same.
    pub fn compare(&self, other: &Nfa, limit: Limit) -> Result<Option<Difference>, TooLarge> {
        let both = self.beside(other, limit)?;
        let mut found = None;
        let subsets = both.determinize_until(limit, |subsets, state| {
            let mut accepted = [false; 2];
            for member in subsets.members(state).filter(|&member| both.is_accepting(member)) {
                accepted[usize::from(member.index() >= self.states().len())] = true;
            }
            found = (accepted[0] != accepted[1]).then_some((state, accepted[0]));
            found.is_some()
        })?;
        Ok(found
            .map(|(state, in_first)| Difference { word: subsets.dfa().word_to(state), in_first }))
    }

    /// One machine with the states of both. Its symbols are sorted, so that of the shortest words
    /// the first in alphabetical order is found.
    fn beside(&self, other: &Nfa, limit: Limit) -> Result<Nfa, TooLarge> {
        let [first, second] = self.aligned(other, limit)?;
        let mut builder = Builder::new(first.alphabet.clone(), Limit::new(2 * limit.states()));
        let (left, right) = (builder.add_part(&first)?, builder.add_part(&second)?);
        let starts = [left.starts, right.starts].concat();
        let both = builder.finish_as(starts, &[left.ends, right.ends].concat());
        let mut symbols = both.alphabet.symbols().to_vec();
        symbols.sort_unstable();
        both.over(Alphabet::new(symbols), limit)
    }
}

impl Dfa {
    /// The word by which the subset construction first came to `state`.
    fn word_to(&self, state: State) -> String {
        let mut first_entry = vec![None; self.states().len()];
        for from in State::FIRST.up_to(state) {
            self.moves(from).for_each(|(on, to)| _ = first_entry[to].get_or_insert((from, on)));
        }
        first_entry[State::FIRST] = None;
        let way_back = std::iter::successors(first_entry[state], |&(from, _)| first_entry[from]);
        let backwards: Vec<char> =
            way_back.map(|(_, on)| self.alphabet.symbols()[on].example()).collect();
        backwards.into_iter().rev().collect()
    }
}
