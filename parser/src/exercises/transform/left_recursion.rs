//! Removes left recursion as the textbook does, by Paull's algorithm.

use foldhash::HashSet;

use super::draft::{Draft, Rights, first_symbol, leader};
use super::{Action, Outcome, TooLarge};
use crate::grammar::{Nonterminal, Symbol};

/// Students know the textbook's result, so it stands unless it is this many times larger than
/// the left-corner one, and larger than anyone would derive on paper.
const TOLERATED_RATIO: usize = 2;
const TOLERATED_SIZE: usize = 400;

/// What `A -> Ax | y` becomes.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Tail {
    /// `A -> yT` and `T -> xT | ε`.
    Nullable,
    /// `A -> y | yT` and `T -> x | xT`.
    Optional,
}

impl Draft<'_> {
    /// Removes left recursion and then calls `finish`. The textbook's way can grow exponentially,
    /// so a large result competes with that of the left-corner transform.
    pub fn without_left_recursion(
        mut self,
        tail: Tail,
        finish: fn(&mut Self) -> Outcome,
    ) -> Result<Self, TooLarge> {
        let finished = |mut draft: Self, removal: Outcome| {
            removal.and_then(|()| finish(&mut draft)).map(|()| draft)
        };
        let mut draft = self.clone();
        let removal = draft.paull(tail);
        let textbook = finished(draft, removal);
        let tolerated = TOLERATED_SIZE.max(TOLERATED_RATIO * self.size());
        if textbook.as_ref().is_ok_and(|draft| draft.size() <= tolerated) {
            return textbook;
        }
        let removal = self.left_corner_transform();
        match (textbook, finished(self, removal)) {
            (Ok(textbook), Ok(other)) if textbook.size() > TOLERATED_RATIO * other.size() => {
                Ok(other)
            }
            (textbook, other) => textbook.or(other),
        }
    }

    fn paull(&mut self, tail: Tail) -> Outcome {
        if self.has_hidden_recursion() {
            self.remove_epsilon()?;
        }
        self.merge_cycles()?;
        for cycle in self.relation(first_symbol).cycles() {
            let mut earlier = HashSet::default();
            for left in cycle.into_iter().map(Nonterminal::new) {
                loop {
                    let replaced = self.substitute(left, |leader, _| earlier.contains(&leader))?;
                    if replaced.is_empty() {
                        break;
                    }
                    self.record(Action::Substitute, replaced);
                }
                self.remove_direct_recursion(left, tail)?;
                earlier.insert(left);
            }
        }
        Ok(())
    }

    fn remove_direct_recursion(&mut self, left: Nonterminal, tail: Tail) -> Outcome {
        let (loops, exits): (Vec<_>, Vec<_>) =
            self.rights(left).iter().cloned().partition(|right| leader(right) == Some(left));
        if loops.is_empty() {
            return Ok(());
        }
        let helper = self.helper(left);
        let link = [Symbol::from(helper)];
        let endings: &[&[Symbol]] = if tail == Tail::Optional { &[&[], &link] } else { &[&link] };
        let (mut heads, mut tails) = (Rights::default(), Rights::default());
        for ending in endings {
            exits.iter().try_for_each(|right| heads.add(&[right, ending]))?;
            loops.iter().try_for_each(|right| tails.add(&[&right[1..], ending]))?;
        }
        if tail == Tail::Nullable {
            tails.add(&[])?;
        }
        self.set(left, heads)?;
        self.set(helper, tails)?;
        self.record(Action::RemoveDirectRecursion, [left]);
        Ok(())
    }

    /// Whether ε takes part in left recursion: before it, as in `A -> BAx` with a nullable `B`,
    /// or after it, as in `A -> AB`. Other ε-rules can stay.
    fn has_hidden_recursion(&self) -> bool {
        let vanishes = self.nullable();
        let solid = |right: &[Symbol]| right.iter().position(|symbol| !vanishes(symbol));
        let begins_with = self.relation(|right| solid(right).map_or(right, |at| &right[..=at]));
        let mut component = vec![0; self.origins.len()];
        for (number, members) in begins_with.components().into_iter().enumerate() {
            members.into_iter().for_each(|member| component[member] = number);
        }
        self.all_rules().any(|(left, right)| {
            let recurs = |symbol: &Symbol| {
                symbol
                    .nonterminal()
                    .is_some_and(|it| component[it.index()] == component[left.index()])
            };
            let [first, rest @ ..] = &right[..] else { return false };
            let is_behind = rest.iter().take(solid(right).unwrap_or(rest.len())).any(recurs);
            is_behind || recurs(first) && !rest.is_empty() && solid(rest).is_none()
        })
    }
}
