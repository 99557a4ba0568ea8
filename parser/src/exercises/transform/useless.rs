//! Drops the nonterminals that take part in no tape.

use super::draft::{Draft, Rights, nonterminals};
use super::{Action, Form, Outcome};
use crate::grammar::{Nonterminal, Symbol, Terminal};

impl Draft<'_> {
    /// The order matters: dropping an unproductive nonterminal can leave others unreachable.
    pub fn reduce(&mut self) -> Outcome {
        let shortest = self.shortest();
        self.keep_only(|it| shortest[it.index()].is_some(), Action::DropUnproductive)?;
        let reachable = self.relation(|right| right).reachable(self.start.index());
        self.keep_only(|it| reachable[it.index()], Action::DropUnreachable)
    }

    /// Gives the start a rule that never ends, and yet has the form.
    pub fn derive_nothing(&mut self, form: Form) -> Outcome {
        let start = Symbol::from(self.start);
        let first = if form == Form::Chomsky { start } else { Terminal::new(0).into() };
        self.set(self.start, Rights::of([[first, start]])?)?;
        self.record(Action::EmptyLanguage, []);
        Ok(())
    }

    fn keep_only(&mut self, is_kept: impl Fn(Nonterminal) -> bool, action: Action) -> Outcome {
        let mentioned =
            self.all_rules().flat_map(|(left, right)| nonterminals(right).chain([left]));
        let mut dropped: Vec<_> = mentioned.filter(|&it| !is_kept(it)).collect();
        if dropped.is_empty() {
            return Ok(());
        }
        self.rewrite_all(|_, left, right, rights| {
            if is_kept(left) && nonterminals(right).all(&is_kept) {
                rights.add(&[right])
            } else {
                Ok(())
            }
        })?;
        dropped.sort_unstable();
        dropped.dedup();
        self.record(action, dropped);
        Ok(())
    }
}
