//! Removes unit rules, such as `A -> B`, from a grammar without ε-rules.

use super::draft::{Draft, Rights};
use super::{Action, Outcome};
use crate::grammar::{Nonterminal, Symbol};

impl Draft<'_> {
    pub fn remove_unit_rules(&mut self) -> Outcome {
        self.merge_cycles()?;
        for left in self.relation(unit).components().into_iter().flatten() {
            self.substitute(Nonterminal::new(left), |_, rest| rest.is_empty())?;
        }
        self.record(Action::RemoveUnitRules, []);
        self.reduce()
    }

    /// Nonterminals that derive each other have the same tapes, so the first can serve for all.
    pub fn merge_cycles(&mut self) -> Outcome {
        let cycles = self.relation(unit).cycles();
        let mut heirs: Vec<_> = (0..self.origins.len()).map(Nonterminal::new).collect();
        for cycle in &cycles {
            let members = cycle.iter().map(|&member| Nonterminal::new(member));
            let merged = Rights::of(members.clone().flat_map(|member| self.rights(member)))?;
            for member in members {
                heirs[member.index()] = Nonterminal::new(cycle[0]);
                self.set(member, Rights::default())?;
            }
            self.set(Nonterminal::new(cycle[0]), merged)?;
        }
        let rename =
            |&symbol: &Symbol| symbol.nonterminal().map_or(symbol, |it| heirs[it.index()].into());
        self.rewrite_all(|_, left, right, rights| {
            let right: Vec<Symbol> = right.iter().map(rename).collect();
            if right == [left.into()] { Ok(()) } else { rights.add(&[&right]) }
        })?;
        self.record(Action::MergeCycle, cycles.into_iter().flatten().map(Nonterminal::new));
        Ok(())
    }
}

fn unit(right: &[Symbol]) -> &[Symbol] {
    if right.len() == 1 { right } else { &[] }
}
