//! Minimisation as it is done on paper: the partitions, round by round (Moore's algorithm).
//!
//! It can take as many rounds as there are states, so [`Dfa::minimize`] works another way.

use std::hash::Hash;

use crate::incoming::Incoming;
use crate::{Dfa, IndexMap, State, Symbol};

/// The groups of states that no word of the round's length tells apart.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Round {
    /// In the order of their first states. Error states are in none of them.
    pub groups: Vec<Vec<State>>,
    /// The symbols that split a group of the round before.
    pub split_by: Vec<Symbol>,
}

impl Dfa {
    /// The first round parts the states by what they accept, and the last is the one that no
    /// symbol splits further.
    pub fn rounds(&self) -> impl Iterator<Item = Round> {
        let live = Incoming::new(self).live_states(self);
        let states: Vec<State> = self.states().filter(|&state| live[state]).collect();
        let groups = group_by(&states, |state| self.accepts.of_state[state]);
        std::iter::successors(Some(Round { groups, split_by: Vec::new() }), |it| self.refine(it))
    }

    fn refine(&self, round: &Round) -> Option<Round> {
        let mut group_of = vec![None; self.states().len()];
        for (number, group) in round.groups.iter().enumerate() {
            group.iter().for_each(|&state| group_of[state] = Some(number));
        }
        let goes_to = |state, symbol| self.next(state, symbol).and_then(|target| group_of[target]);
        let splits = |group: &[State], symbol| {
            group.iter().any(|&state| goes_to(state, symbol) != goes_to(group[0], symbol))
        };
        let split_by: Vec<Symbol> = (0..self.alphabet.len())
            .filter(|&symbol| round.groups.iter().any(|group| splits(group, symbol)))
            .collect();
        let row = |state| split_by.iter().map(|&symbol| goes_to(state, symbol)).collect::<Vec<_>>();
        let mut groups: Vec<_> = round.groups.iter().flat_map(|old| group_by(old, row)).collect();
        groups.sort_unstable();
        (!split_by.is_empty()).then_some(Round { groups, split_by })
    }
}

fn group_by<K: Hash + Eq>(states: &[State], key: impl Fn(State) -> K) -> Vec<Vec<State>> {
    let mut groups = IndexMap::<K, Vec<State>>::default();
    states.iter().for_each(|&state| groups.entry(key(state)).or_default().push(state));
    groups.into_values().collect()
}
