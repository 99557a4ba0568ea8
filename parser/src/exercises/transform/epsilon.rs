//! Removes ε-rules.

use super::draft::{Draft, Rights, nonterminals};
use super::{Action, Outcome};
use crate::grammar::Symbol;

/// A right side with n nullable symbols becomes up to 2ⁿ, so one with more than this is split.
const MAX_NULLABLE: usize = 5;
/// How many nullable symbols each piece of a split right side keeps, besides the link to the next.
const NULLABLE_IN_PIECE: usize = 2;

impl Draft<'_> {
    pub fn remove_epsilon(&mut self) -> Outcome {
        self.free_the_start()?;
        self.split_nullable_runs()?;
        let vanishes = self.nullable();
        let mut nullable = self.lefts();
        nullable.retain(|&left| vanishes(&left.into()));
        self.rewrite_all(|draft, left, right, rights| {
            let is_useful = |variant: &[Symbol]| match variant {
                [] => left == draft.start,
                _ => variant != [left.into()],
            };
            let mut variants = variants(right, &vanishes).filter(|variant| is_useful(variant));
            variants.try_for_each(|variant| rights.add(&[&variant]))
        })?;
        self.record(Action::RemoveEpsilon, nullable);
        self.reduce()
    }

    /// A start that keeps ε must stand on no right side.
    fn free_the_start(&mut self) -> Outcome {
        let old = self.start;
        let is_used = self.all_rules().any(|(_, right)| nonterminals(right).any(|it| it == old));
        if is_used && self.nullable()(&old.into()) {
            self.start = self.helper(old);
            self.set(self.start, Rights::of([[old.into()]])?)?;
            self.record(Action::NewStart, [old]);
        }
        Ok(())
    }

    fn split_nullable_runs(&mut self) -> Outcome {
        let vanishes = self.nullable();
        self.rewrite_all(|draft, left, right, rights| {
            let places: Vec<usize> = (0..right.len()).filter(|&at| vanishes(&right[at])).collect();
            let mut right = right.to_vec();
            if places.len() > MAX_NULLABLE {
                let inner = &places[..places.len() - 1];
                for &cut in inner.iter().step_by(NULLABLE_IN_PIECE).skip(1).rev() {
                    let piece = draft.helper(left);
                    draft.set(piece, Rights::of([right.split_off(cut)])?)?;
                    right.push(piece.into());
                }
            }
            rights.add(&[&right])
        })?;
        self.record(Action::SplitNullableRuns, []);
        Ok(())
    }
}

/// The right side with each choice of its nullable symbols left out, the whole one first.
fn variants(
    right: &[Symbol],
    vanishes: &impl Fn(&Symbol) -> bool,
) -> impl Iterator<Item = Vec<Symbol>> {
    let nullable = right.iter().filter(|symbol| vanishes(symbol)).count();
    (0..1_u32 << nullable).map(move |omitted| {
        let mut omissions = (0..nullable).rev().map(|bit| omitted >> bit & 1 == 1);
        let is_kept = |symbol: &Symbol| !vanishes(symbol) || omissions.next() == Some(false);
        right.iter().copied().filter(is_kept).collect()
    })
}
