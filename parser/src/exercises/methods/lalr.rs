//! LALR(1): the LR(0) sets, with the lookaheads that LR(1) would give their items. These spread
//! from `$` in the first set along GOTO, until no set gains any.

use std::collections::BTreeSet;

use langc_automata::State;

use super::budget::{Budget, Outgrown};
use super::closure::closure;
use super::collection::{ItemSet, collection, successors};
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

/// For each of the `sets`, the LR(1) sets with the same items. Those are the ones that the same
/// symbols lead to from the first set, so the two automata are walked side by side.
pub(super) fn joined_sets(
    rules: &Augmented,
    sets: &[ItemSet],
) -> Result<Vec<Vec<State>>, Outgrown> {
    let mut budget = Budget::QUICK;
    let lr1_sets = collection(rules, rules.only_end(), &mut budget)?;
    let mut joined_into = vec![State::FIRST; lr1_sets.len()];
    let mut joined = vec![Vec::new(); sets.len()];
    for (lr1_state, lr1_set) in (0..).map(State::new).zip(&lr1_sets) {
        // An earlier set leads to this one, so its twin is known by now.
        let state = joined_into[lr1_state];
        joined[state].push(lr1_state);
        for (symbol, &target) in &lr1_set.goto {
            joined_into[target] = sets[state].goto[symbol];
        }
    }
    Ok(joined)
}
