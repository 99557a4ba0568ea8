//! Finds the nonterminals that are lists of statements. The rule for bodies needs them: see
//! `polish/pieces.rs`.

use langc_parser::grammar::{Nonterminal, Rule, RuleId, Symbol};

use super::reader::MeaningReader;
use crate::meaning::{Action, Operand, Verb};

impl<'a> MeaningReader<'a> {
    pub(super) fn find_lists(&mut self) {
        for left in self.grammar.nonterminals() {
            if self.meaning.nonterminals[left.index()].holds_statements {
                let circle = self.circle_of(left);
                let is_closed = self.closes_itself(&circle);
                let usage = &mut self.meaning.nonterminals[left.index()];
                usage.is_list = !circle.is_empty() && !is_closed;
                usage.is_closed_list = !circle.is_empty() && is_closed;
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
        self.find_repeated_statements();
        self.meaning.has_doubtful_flow = self.rules().any(|(id, rule)| self.is_doubtful(id, rule));
    }

    fn is_list(&self, left: Nonterminal) -> bool {
        self.meaning.nonterminals[left.index()].is_list
    }

    /// The nonterminals by way of which one runs itself again, as `N -> pE;N` does. `O -> w(E)O` does
    /// not, since that `O` is a body.
    fn circle_of(&self, left: Nonterminal) -> Vec<Nonterminal> {
        let after = |from| self.reach(from, |id, rule| self.run_at_ends_of(id, rule));
        if !self.run_at_ends(left).into_iter().any(|next| after(next)[left.index()]) {
            return Vec::new();
        }
        let is_after = after(left);
        let is_in_circle = |it: &Nonterminal| is_after[it.index()] && after(*it)[left.index()];
        self.grammar.nonterminals().filter(is_in_circle).collect()
    }

    /// Whether a list always ends in something that its statements do not, as `K -> OK | Oz` and
    /// `R -> i=E,R | i=E;` do. Then it is a block, or one statement.
    fn closes_itself(&self, circle: &[Nonterminal]) -> bool {
        let is_inside = |symbol: Option<&Symbol>| {
            symbol.and_then(|it| it.nonterminal()).is_some_and(|it| circle.contains(&it))
        };
        let rules =
            circle.iter().flat_map(|&left| self.rules_of(left)).map(|(_, rule)| &rule.right[..]);
        if rules
            .clone()
            .any(|right| right.len() > 1 && is_inside(right.first()) && !is_inside(right.last()))
        {
            return false;
        }
        let (going_on, ending): (Vec<_>, Vec<_>) = rules.partition(|right| is_inside(right.last()));

        // All that one statement of the list can end in.
        let mut ends = Vec::new();
        let mut pending =
            Vec::from_iter(going_on.iter().filter_map(|right| right.iter().rev().nth(1)).copied());
        while let Some(symbol) = pending.pop() {
            if !ends.contains(&symbol) {
                ends.push(symbol);
                let rules =
                    symbol.nonterminal().map(|left| self.rules_of(left)).unwrap_or_default();
                pending.extend(rules.filter_map(|(_, rule)| rule.right.last()));
            }
        }
        let is_new = |symbol: &Symbol| {
            !ends.contains(symbol) && going_on.iter().all(|it| !it.contains(symbol))
        };
        ending.into_iter().all(|right| match right {
            [] => false,
            [only] => only.nonterminal().is_none() || is_new(only),
            [.., before, last] => ends.contains(before) || is_new(last),
        })
    }

    /// In `V -> e{N} | pE;N`, the first alternative is an `else` part, and the second only repeats
    /// an ordinary statement. Marks those of the second kind.
    fn find_repeated_statements(&mut self) {
        let is_own_list = |left: Nonterminal| self.is_list(left) && !self.holds_branches(left);
        let mut ordinary =
            Vec::from_iter(self.grammar.nonterminals().filter(|&it| is_own_list(it)));
        let items = ordinary
            .iter()
            .flat_map(|&list| self.rules_of(list))
            .filter_map(|(_, rule)| rule.right.first()?.nonterminal());
        ordinary.extend(Vec::from_iter(items));

        let without_list = |rule: &'a Rule| match rule.right.split_last() {
            Some((Symbol::Nonterminal(last), others)) if is_own_list(*last) => others,
            _ => &rule.right[..],
        };
        let is_repeated = |rule: &'a Rule| {
            let mut others =
                ordinary.iter().filter(|&&it| it != rule.left).flat_map(|&it| self.rules_of(it));
            match rule.right.first() {
                None => false,
                Some(Symbol::Nonterminal(first)) => ordinary.contains(first),
                Some(_) => others.any(|(id, other)| {
                    !self.is_branch(id) && without_list(other) == without_list(rule)
                }),
            }
        };
        let mut repeated = Vec::new();
        for left in self.else_operands() {
            let (same, others): (Vec<_>, Vec<_>) =
                self.rules_of(left).partition(|&(_, rule)| is_repeated(rule));
            if others.iter().any(|(_, rule)| !rule.right.is_empty()) {
                repeated.extend(same.into_iter().map(|(id, _)| id));
            }
        }
        for rule in repeated {
            self.meaning.alternatives[rule.index()].repeats_statement = true;
        }
    }

    /// The nonterminals that some `if` has for its `else`, apart from lists.
    fn else_operands(&self) -> Vec<Nonterminal> {
        let mut found = Vec::new();
        for (id, rule) in self.rules() {
            let branches = self.actions_of(id).filter(|it| matches!(it.verb, Verb::If { .. }));
            found.extend(
                branches
                    .flat_map(|it| it.runs().skip(1))
                    .filter_map(|index| rule.right[index].nonterminal()),
            );
        }
        found.retain(|&left| !self.is_list(left));
        found
    }

    fn holds_branches(&self, left: Nonterminal) -> bool {
        self.rules_of(left).all(|(id, rule)| self.is_branch(id) || rule.right.is_empty())
    }

    fn is_branch(&self, rule: RuleId) -> bool {
        self.actions_of(rule)
            .next()
            .is_some_and(|it| matches!(it.verb, Verb::Else | Verb::Case | Verb::Default))
    }

    /// The nonterminals that its alternatives end with, and that run where they stand. One that
    /// starts with itself, as `N -> NO` does, counts too.
    fn run_at_ends(&self, left: Nonterminal) -> Vec<Nonterminal> {
        self.rules_of(left).flat_map(|(id, rule)| self.run_at_ends_of(id, rule)).collect()
    }

    fn run_at_ends_of(&self, id: RuleId, rule: &Rule) -> Vec<Nonterminal> {
        let runs = |index: usize| {
            let mut actions = self.actions_of(id).peekable();
            actions.peek().is_none() || actions.any(|it| it.verb == Verb::Do && it.at == index)
        };
        let mut found = Vec::new();
        if rule.right.first() == Some(&rule.left.into()) && runs(0) {
            found.push(rule.left);
        }
        if let Some(Symbol::Nonterminal(last)) = rule.right.last()
            && runs(rule.right.len() - 1)
        {
            found.push(*last);
        }
        found
    }

    /// A list is open, and so is whatever ends an open nonterminal or stands before its last list. A
    /// chain of `else` parts is open only where the `if` before it is.
    fn find_open_ones(&mut self) {
        let mut pending = Vec::from_iter(
            self.grammar.nonterminals().filter(|&it| self.is_list(it) && !self.holds_branches(it)),
        );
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
                |_, rule: &Rule| Vec::from_iter(rule.right.last().and_then(|it| it.nonterminal()));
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
                        Operand::Next | Operand::Previous => true,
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
