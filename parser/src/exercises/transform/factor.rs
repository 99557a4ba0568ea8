//! Left factoring: alternatives that start alike become one, and a new nonterminal holds their
//! ends.

use std::collections::VecDeque;

use foldhash::HashMap;
use indexmap::IndexMap;

use super::draft::{Draft, Right, Rights};
use super::{Action, Outcome};
use crate::grammar::{Nonterminal, Symbol};

impl Draft<'_> {
    pub fn factor(&mut self) -> Outcome {
        let mut pending: VecDeque<Nonterminal> = self.source.left_sides().collect();
        let mut helpers: HashMap<Vec<Right>, Nonterminal> = HashMap::default();
        while let Some(left) = pending.pop_front() {
            let mut rights = Rights::default();
            for group in by_first_symbol(self.rights(left)) {
                if let [only] = &group[..] {
                    rights.add(&[only])?;
                    continue;
                }
                let common = common_length(&group);
                let ends: Vec<Right> = group.iter().map(|right| right[common..].to_vec()).collect();
                let helper = *helpers.entry(ends.clone()).or_insert_with(|| self.helper(left));
                if self.rights(helper).is_empty() {
                    self.set(helper, Rights::of(ends)?)?;
                    pending.push_front(helper);
                }
                rights.add(&[&group[0][..common], &[helper.into()]])?;
            }
            self.set(left, rights)?;
            self.record(Action::Factor, [left]);
        }
        Ok(())
    }
}

fn by_first_symbol(rights: &[Right]) -> Vec<Vec<Right>> {
    let mut groups: IndexMap<Option<&Symbol>, Vec<Right>> = IndexMap::new();
    for right in rights {
        groups.entry(right.first()).or_default().push(right.clone());
    }
    groups.into_values().collect()
}

fn common_length(group: &[Right]) -> usize {
    let is_shared = |at: &usize| group.iter().all(|right| right.get(*at) == group[0].get(*at));
    (0..group[0].len()).take_while(is_shared).count()
}
