//! LALR(1): the LR(0) sets, with the lookaheads that LR(1) would give their items. These spread
//! from `$` in the first set along GOTO, until no set gains any.

use std::collections::BTreeSet;

use langc_automata::State;

use super::budget::{Budget, Outgrown};
use super::closure::closure;
use super::collection::{ItemSet, successors};
use super::items::Augmented;

pub(super) fn add_lookaheads(
    rules: &Augmented,
    sets: &mut [ItemSet],
    budget: &mut Budget,
) -> Result<(), Outgrown> {
    sets[State::FIRST].items[0].1 = rules.only_end();
    // Taking the sets in rounds lets each gather many gains before it passes them on.
    let (mut pending, mut last) = (BTreeSet::from([State::FIRST]), State::FIRST);
    while let Some(&state) = pending.range(last..).next().or(pending.first()) {
        pending.remove(&state);
        last = state;
        let set = &mut sets[state];
        set.items = closure(rules, &set.items[..set.kernel], budget)?;
        for (symbol, kernel) in successors(rules, &set.items) {
            let target = sets[state].goto[&symbol];
            for ((_, known), (_, passed)) in sets[target].items.iter_mut().zip(kernel) {
                if !passed.is_subset(known) {
                    known.union_with(&passed);
                    pending.insert(target);
                }
            }
        }
    }
    Ok(())
}
