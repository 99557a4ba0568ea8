//! CLOSURE: with an item A → α·Bβ, a set has B → ·γ for each rule of B. In LR(1) the new items
//! look ahead to FIRST(β), and also to what the first item does if β can vanish.

use foldhash::fast::RandomState;
use indexmap::IndexMap;

use super::budget::{Budget, Outgrown};
use super::items::{Augmented, Item, Lookaheads};
use crate::grammar::{Nonterminal, Symbol};

/// Items with their lookaheads. An LR(0) item has none.
pub(super) type Items = Vec<(Item, Lookaheads)>;

struct Closure<'a> {
    rules: &'a Augmented<'a>,
    /// The nonterminals whose rules are added. All the rules of one have the same lookaheads.
    opened: IndexMap<Nonterminal, Lookaheads, RandomState>,
    /// Those that are new, or have new lookaheads to pass on.
    pending: std::collections::BTreeSet<usize>,
}

/// The kernel, and then the added items in the order in which they are found.
pub(super) fn closure(
    rules: &Augmented,
    kernel: &[(Item, Lookaheads)],
    budget: &mut Budget,
) -> Result<Items, Outgrown> {
    let mut closure = Closure { rules, opened: IndexMap::default(), pending: Default::default() };
    let first_items = |left| rules.alternatives(left).map(|rule| Item { rule: Some(rule), dot: 0 });
    for (item, lookaheads) in kernel {
        budget.spend(closure.open(*item, lookaheads))?;
    }
    while let Some(index) = closure.pending.pop_first() {
        let (&left, lookaheads) = closure.opened.get_index(index).expect("it has been opened");
        let lookaheads = lookaheads.clone();
        for item in first_items(left) {
            budget.spend(closure.open(item, &lookaheads))?;
        }
    }
    let added = closure
        .opened
        .iter()
        .flat_map(|(&left, lookaheads)| first_items(left).map(|item| (item, lookaheads.clone())));
    Ok(kernel.iter().cloned().chain(added).collect())
}

impl Closure<'_> {
    /// Opens the nonterminal after the item's dot. Returns the steps that this took.
    fn open(&mut self, item: Item, lookaheads: &Lookaheads) -> usize {
        let steps = 1 + lookaheads.len() / 256;
        let [Symbol::Nonterminal(next), rest @ ..] = self.rules.after_dot(item) else {
            return steps;
        };
        let mut passed = Lookaheads::new();
        if !lookaheads.is_clear() {
            let can_vanish;
            (passed, can_vanish) = self.rules.sets.first_of(rest);
            if can_vanish {
                passed.union_with(lookaheads);
            }
        }
        let (index, is_new) = (self.opened.entry(*next).index(), !self.opened.contains_key(next));
        let known = self.opened.entry(*next).or_default();
        if is_new || !passed.is_subset(known) {
            known.union_with(&passed);
            self.pending.insert(index);
        }
        steps * (1 + rest.len() / 8)
    }
}
