//! The left-corner transform of Rosenkrantz and Lewis, which removes left recursion with only
//! polynomial growth.
//!
//! It reads a tree from its lower left corner up. The goal `A` starts with an alternative of some
//! `B` that starts with a terminal. A new nonterminal, "the rest of `A` after `B`", then climbs
//! through the rules `C -> B…` until it is at `A`.

use indexmap::IndexMap;

use super::draft::{Draft, Right, Rights, leader, nonterminals};
use super::{Action, Outcome};
use crate::grammar::Nonterminal;

impl Draft<'_> {
    pub fn left_corner_transform(&mut self) -> Outcome {
        self.remove_epsilon()?;
        self.remove_unit_rules()?;
        let all = (0..self.origins.len()).map(Nonterminal::new);
        let rules: Vec<Vec<Right>> = all.map(|left| self.rights(left).to_vec()).collect();
        // A nonterminal that only ever stands first is never a goal.
        let later = rules
            .iter()
            .flatten()
            .flat_map(|right| nonterminals(right.get(1..).unwrap_or_default()));
        let mut goals: Vec<Nonterminal> = later.chain([self.start]).collect();
        goals.sort_unstable();
        goals.dedup();
        for goal in goals {
            self.climb_to(goal, &rules)?;
            self.record(Action::LeftCorner, [goal]);
        }
        Ok(())
    }

    fn climb_to(&mut self, goal: Nonterminal, rules: &[Vec<Right>]) -> Outcome {
        let mut starts = Rights::default();
        // For each corner: "the rest of the goal after it", and the alternatives of that.
        let mut rests: IndexMap<Nonterminal, (Nonterminal, Rights)> = IndexMap::new();
        let (mut left, mut ending) = (goal, Vec::new());
        for next in 0.. {
            for right in &rules[left.index()] {
                self.spend(right.len() + 1)?;
                let Some(corner) = leader(right) else {
                    starts.add(&[right, &ending])?;
                    continue;
                };
                let (_, rights) =
                    rests.entry(corner).or_insert_with(|| (self.helper(goal), Rights::default()));
                rights.add(&[&right[1..], &ending])?;
            }
            let Some((&corner, &(rest, _))) = rests.get_index(next) else { break };
            (left, ending) = (corner, vec![rest.into()]);
        }
        self.set(goal, starts)?;
        rests.into_values().try_for_each(|(rest, rights)| self.set(rest, rights))
    }
}
