//! Which of the LR classes a grammar is in. Each class holds the one before it.

use super::action::Action;
use super::budget::Budget;
use super::lr::{LrMethod, LrTable};
use crate::grammar::Grammar;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Class {
    /// The table has no conflict.
    Member,
    /// It has conflicts, and precedence settles them all.
    Settled,
    Conflicts,
    /// It is too large to be built in passing.
    Unknown,
}

impl Grammar {
    /// The verdicts for LR(0), SLR(1), LALR(1) and LR(1).
    pub fn lr_classes(&self) -> [Class; 4] {
        let mut is_member = false;
        let mut stays_in_lr1 = false;
        [LrMethod::Lr0, LrMethod::Slr, LrMethod::Lalr, LrMethod::Lr1].map(|method| {
            if is_member || stays_in_lr1 {
                return if is_member { Class::Member } else { Class::Conflicts };
            }
            let Ok(table) = LrTable::within(self, method, Budget::QUICK) else {
                return Class::Unknown;
            };
            // Merging sets with one core can make two reductions meet, but never a shift and one.
            let has_shift = |(state, lookahead)| {
                matches!(table.actions(state, lookahead)[0], Action::Shift(_) | Action::Accept)
            };
            stays_in_lr1 = method == LrMethod::Lalr
                && table.settled().is_empty()
                && table.conflicts().any(has_shift);
            let class = match (table.conflicts().next(), table.settled()) {
                (Some(_), _) => Class::Conflicts,
                (None, []) => Class::Member,
                (None, _) => Class::Settled,
            };
            is_member = class == Class::Member;
            class
        })
    }
}
