//! The description as JSON.

use langc_parser::grammar::{Analysis, Conflict, Finding, Nonterminal, RuleId};
use langc_parser::methods::Class;
use serde::Serialize;

use super::Description;
use crate::view::format::json::{self, fields};
use crate::view::grammar::trees;

impl<'a> Description<'a> {
    pub fn to_json(&self) -> impl Serialize {
        let grammar = self.grammar;
        let not_greibach = self.spell_rules(grammar.rules_not_in_greibach_form());
        let (ambiguity, searched_up_to) = match &self.ambiguity {
            Some(Finding::Found(found)) => (Some(found), Some(found.tape.len())),
            Some(Finding::NoneUpTo(length)) => (None, Some(*length)),
            None => (None, None),
        };
        let derivations = ambiguity.and_then(|found| found.derivations.as_ref());
        let [lr0, slr, lalr, lr1] =
            self.classes.map(|it| (it != Class::Unknown).then_some(it == Class::Member));
        fields! {
            start: grammar.name(grammar.start()),
            nonterminals: self.nonterminals(|_, _| true),
            terminals: self.terminals(),
            rules: self.spell_rules(grammar.rules().map(|(rule, _)| rule)),
            nullable: self.nonterminals(Analysis::is_nullable),
            unreachable: self.nonterminals(|analysis, left| !analysis.is_reachable(left)),
            unproductive: self.nonterminals(|analysis, left| !analysis.is_productive(left)),
            useless: self.spell_rules(grammar.useless_rules().into_iter()),
            left_recursive: self.nonterminals(Analysis::is_left_recursive),
            first: self.sets(Self::first),
            follow: self.sets(Self::follow),
            ll1: self.analysis.is_ll1(),
            lr0,
            slr,
            lalr,
            lr1,
            conflicts: json::array(self.conflicts.iter().map(|found| self.conflict(found))),
            greibach: not_greibach.is_empty(),
            not_greibach,
            ambiguous: ambiguity.map(|found| grammar.spell(found.tape.iter().copied())),
            trees: derivations.map(|two| two.each_ref().map(|rules| trees::brackets(grammar, rules))),
            searched_up_to,
        }
    }

    fn sets(&self, set: fn(&Self, Nonterminal) -> Vec<&'a str>) -> impl Serialize {
        let entry = move |left| (self.grammar.name(left), set(self, left));
        json::object(self.grammar.left_sides().map(entry))
    }

    fn conflict(&self, conflict: &Conflict) -> impl Serialize {
        fields! {
            nonterminal: self.grammar.name(conflict.nonterminal),
            lexeme: self.name(conflict.lookahead),
            rules: self.spell_rules(conflict.rules.iter().copied()),
        }
    }

    fn spell_rules(&self, rules: impl Iterator<Item = RuleId>) -> Vec<String> {
        rules.map(|rule| self.grammar.spell_rule(rule)).collect()
    }
}
