//! Greibach's normal form.

use super::draft::{Draft, first_symbol};
use super::left_recursion::Tail;
use super::{Action, Outcome, TooLarge};
use crate::grammar::Nonterminal;

impl Draft<'_> {
    pub fn into_greibach(mut self) -> Result<Self, TooLarge> {
        self.remove_epsilon()?;
        self.without_left_recursion(Tail::Optional, Draft::substitute_leaders)
    }

    /// Without left recursion there is an order in which each nonterminal starts only with
    /// finished ones.
    fn substitute_leaders(&mut self) -> Outcome {
        self.reduce()?;
        for left in self.relation(first_symbol).components().into_iter().flatten() {
            let replaced = self.substitute(Nonterminal::new(left), |_, _| true)?;
            self.record(Action::Substitute, replaced);
        }
        self.reduce()
    }
}
