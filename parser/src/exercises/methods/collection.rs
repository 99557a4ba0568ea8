//! The canonical collection of item sets, which are the states of an LR automaton.

use foldhash::fast::RandomState;
use indexmap::{IndexMap, IndexSet};
use langc_automata::State;

use super::budget::{Budget, Outgrown};
use super::closure::{Items, closure};
use super::items::{Augmented, Item, Lookaheads};
use crate::grammar::Symbol;

const MAX_STATES: usize = 50_000;

#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct ItemSet {
    /// The kernel, and then the rest of its closure.
    pub items: Vec<(Item, Lookaheads)>,
    /// How many of the items are the kernel.
    pub kernel: usize,
    /// GOTO, on terminals and nonterminals alike.
    pub goto: IndexMap<Symbol, State, RandomState>,
}

/// All the sets that GOTO leads to from S′ → ·S. If that item has no lookaheads, no item gets
/// any, and the collection is that of LR(0). With `$` it is that of LR(1).
pub(super) fn collection(
    rules: &Augmented,
    lookaheads: Lookaheads,
    budget: &mut Budget,
) -> Result<Vec<ItemSet>, Outgrown> {
    let mut kernels = IndexSet::<Items, RandomState>::from_iter([vec![(Item::FIRST, lookaheads)]]);
    let mut sets = Vec::new();
    while let Some(kernel) = kernels.get_index(sets.len()) {
        let (items, kernel) = (closure(rules, kernel, budget)?, kernel.len());
        let number = |(symbol, kernel)| (symbol, State::new(kernels.insert_full(kernel).0));
        let goto = successors(rules, &items).into_iter().map(number).collect();
        sets.push(ItemSet { items, kernel, goto });
        if kernels.len() > MAX_STATES {
            return Err(Outgrown::States(MAX_STATES));
        }
    }
    Ok(sets)
}

/// For each symbol that stands after a dot, the kernel that moving the dot over it makes.
pub(super) fn successors(rules: &Augmented, items: &Items) -> IndexMap<Symbol, Items, RandomState> {
    let mut kernels = IndexMap::<Symbol, Items, RandomState>::default();
    for (item, lookaheads) in items {
        if let Some(&symbol) = rules.after_dot(*item).first() {
            kernels.entry(symbol).or_default().push((item.advanced(), lookaheads.clone()));
        }
    }
    // After S′ → S· the end is accepted. No set follows it, even if a rule has its marker here.
    if let Some(marker) = rules.grammar.end_marker()
        && items[0].0 == Item::FIRST.advanced()
    {
        kernels.shift_remove(&Symbol::from(marker));
    }
    kernels.values_mut().for_each(|kernel| kernel.sort_by_key(|(item, _)| *item));
    kernels
}
