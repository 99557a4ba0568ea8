//! A machine as a graph, in which all the moves from one state to another are one edge.

use std::collections::BTreeMap;

use crate::{CharSet, Nfa, State, Symbol};

pub(crate) struct Edge {
    pub target: State,
    pub has_epsilon: bool,
    pub characters: CharSet,
}

impl Nfa {
    /// The edges out of `state`, by target.
    pub(crate) fn edges(&self, state: State) -> impl Iterator<Item = Edge> {
        let mut symbols = BTreeMap::<State, Vec<Option<Symbol>>>::new();
        for step in self.moves(state) {
            symbols.entry(step.target()).or_default().push(step.symbol());
        }
        symbols.into_iter().map(|(target, symbols)| {
            let sets = symbols.iter().flatten().map(|&symbol| &self.alphabet.symbols()[symbol]);
            Edge { target, has_epsilon: symbols[0].is_none(), characters: CharSet::union_of(sets) }
        })
    }
}
