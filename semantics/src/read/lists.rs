//! Finds the nonterminals that are lists of statements. The rule for bodies needs them: see
//! `polish/pieces.rs`.

use langc_parser::grammar::{Nonterminal, Rule, RuleId, Symbol};

use super::reader::{MeaningReader, parts};
use crate::meaning::{Action, Operand, Verb};

impl MeaningReader<'_> {
    pub(super) fn find_lists(&mut self) {
        for left in self.grammar.nonterminals() {
            if self.meaning.nonterminals[left.index()].holds_statements {
                self.meaning.nonterminals[left.index()].is_list = self.repeats(left);
            }
        }
        // In `{N}` with `N -> OM` and `M -> OM | ε`, only `M` repeats, but `N` is a list too.
        for (_, rule) in self.rules() {
            for pair in rule.right.windows(2) {
                if let Some(inside) = pair[1].nonterminal()
                    && self.lexeme_info(pair[0]).opens_block
                    && self.run_at_ends(inside).into_iter().any(|it| self.is_list(it))
                {
                    self.meaning.nonterminals[inside.index()].is_list = true;
                }
            }
        }
        self.find_open_ones();
        self.meaning.has_doubtful_flow = self.rules().any(|(id, rule)| self.is_doubtful(id, rule));
    }

    fn is_list(&self, left: Nonterminal) -> bool {
        self.meaning.nonterminals[left.index()].is_list
    }

    /// Whether a nonterminal runs itself again, as `N -> pE;N` does. `O -> w(E)O` does not, since
    /// that `O` is a body. `K -> OK | z` is a block, since it always ends in its closing lexeme.
    fn repeats(&self, left: Nonterminal) -> bool {
        let mut seen = Vec::new();
        let mut pending = self.run_at_ends(left);
        while let Some(next) = pending.pop() {
            if !seen.contains(&next) {
                seen.push(next);
                pending.extend(self.run_at_ends(next));
            }
        }
        let goes_on_or_closes = |(id, rule): (RuleId, &Rule)| {
            let only_closes = !rule.right.is_empty()
                && parts(rule).next().is_none()
                && self.actions_of(id).all(|action| action.verb == Verb::Skip);
            only_closes || rule.right.last() == Some(&left.into())
        };
        seen.contains(&left) && !self.rules_of(left).all(goes_on_or_closes)
    }

    /// The nonterminals that its alternatives end with, and that run where they stand. One that
    /// starts with itself, as `N -> NO` does, counts too.
    fn run_at_ends(&self, left: Nonterminal) -> Vec<Nonterminal> {
        let mut found = Vec::new();
        for (id, rule) in self.rules_of(left) {
            let runs = |index: usize| {
                let mut actions = self.actions_of(id).peekable();
                actions.peek().is_none() || actions.any(|it| it.verb == Verb::Do && it.at == index)
            };
            if rule.right.first() == Some(&left.into()) && runs(0) {
                found.push(left);
            }
            if let Some(Symbol::Nonterminal(last)) = rule.right.last()
                && runs(rule.right.len() - 1)
            {
                found.push(*last);
            }
        }
        found
    }

    /// A list is open, and so is whatever ends an open nonterminal or stands before its last list.
    fn find_open_ones(&mut self) {
        let mut pending =
            Vec::from_iter(self.grammar.nonterminals().filter(|&it| self.is_list(it)));
        pending.push(self.grammar.start());
        while let Some(left) = pending.pop() {
            if std::mem::replace(&mut self.meaning.nonterminals[left.index()].is_open, true) {
                continue;
            }
            for (_, rule) in self.rules_of(left) {
                for part in rule.right.iter().rev().map_while(|symbol| symbol.nonterminal()) {
                    pending.push(part);
                    if !self.is_list(part) {
                        break;
                    }
                }
            }
        }
    }

    /// Whether a program can misuse an alternative in a way that the check of types cannot see.
    fn is_doubtful(&self, id: RuleId, rule: &Rule) -> bool {
        let may_end_in_list = |index: usize| {
            let last =
                |rule: &Rule| Vec::from_iter(rule.right.last().and_then(|it| it.nonterminal()));
            let Some(body) = rule.right[index].nonterminal() else { return false };
            let is_reached = self.reach(body, last);
            self.grammar.nonterminals().any(|it| is_reached[it.index()] && self.is_list(it))
        };
        let mut is_doubtful = false;
        for action in self.actions_of(id) {
            action.visit(&mut |action| {
                use Verb::*;
                is_doubtful |= matches!(action.verb, Break | Continue | Else | Case | Default)
                    || matches!(action.verb, If { .. }) && action.operands.len() > 3
                    || action.operands.iter().any(|operand| match *operand {
                        Operand::Body(index) => {
                            rule.right[index + 1..].iter().all(|it| it.nonterminal().is_some())
                                && may_end_in_list(index)
                        }
                        Operand::Next => true,
                        _ => false,
                    });
            });
        }
        is_doubtful
    }

    fn actions_of(&self, rule: RuleId) -> impl Iterator<Item = &Action> {
        self.meaning.alternatives[rule.index()].readings.iter().flat_map(|it| &it.actions)
    }
}
