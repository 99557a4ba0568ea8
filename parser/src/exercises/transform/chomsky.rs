//! Chomsky's normal form.

use foldhash::HashMap;

use super::draft::{Draft, Origin, Rights};
use super::{Action, Outcome, TooLarge};
use crate::grammar::{Nonterminal, Symbol};

impl Draft<'_> {
    pub fn make_chomsky(&mut self) -> Outcome {
        self.remove_epsilon()?;
        self.remove_unit_rules()?;
        self.name_terminals(0)?;
        self.split_into_pairs()
    }

    /// In right sides of two symbols or more, puts a nonterminal for each terminal but the
    /// first `kept` symbols.
    pub fn name_terminals(&mut self, kept: usize) -> Outcome {
        let mut stand_ins = self.owners_of_one_rule();
        self.rewrite_all(|draft, _, right, rights| {
            let mut right = right.to_vec();
            let kept = if right.len() == 1 { 1 } else { kept };
            for symbol in right.iter_mut().skip(kept) {
                if let Symbol::Terminal(terminal) = *symbol {
                    let fresh = |draft: &mut Self| draft.fresh(Origin::StandIn(terminal));
                    *symbol = draft.owner(vec![*symbol], &mut stand_ins, fresh)?.into();
                }
            }
            rights.add(&[&right])
        })?;
        self.record(Action::NameTerminals, []);
        Ok(())
    }

    /// Right sides that end alike share their new nonterminals.
    fn split_into_pairs(&mut self) -> Outcome {
        let mut pairs = self.owners_of_one_rule();
        self.rewrite_all(|draft, left, right, rights| {
            let mut right = right.to_vec();
            while right.len() > 2 {
                let pair = right.split_off(right.len() - 2);
                right.push(draft.owner(pair, &mut pairs, |draft| draft.helper(left))?.into());
            }
            rights.add(&[&right])
        })?;
        self.record(Action::SplitIntoPairs, []);
        Ok(())
    }

    /// A nonterminal whose only alternative is `right`: a known one, or else a fresh one.
    fn owner(
        &mut self,
        right: Vec<Symbol>,
        owners: &mut HashMap<Vec<Symbol>, Nonterminal>,
        fresh: impl FnOnce(&mut Self) -> Nonterminal,
    ) -> Result<Nonterminal, TooLarge> {
        if let Some(&owner) = owners.get(&right) {
            return Ok(owner);
        }
        let owner = fresh(self);
        self.set(owner, Rights::of([&right])?)?;
        owners.insert(right, owner);
        Ok(owner)
    }

    fn owners_of_one_rule(&self) -> HashMap<Vec<Symbol>, Nonterminal> {
        let rules = self.all_rules().filter(|&(left, _)| self.rights(left).len() == 1);
        rules.map(|(left, right)| (right.clone(), left)).collect()
    }
}
