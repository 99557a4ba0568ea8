//! The analysis agrees with the textbook's definitions, applied until nothing changes.

use std::collections::BTreeSet;

use langc_parser::grammar::{Analysis, Grammar, Nonterminal, Rule, Symbol};
use proptest::prelude::*;

use crate::oracle::{config, grammars, read};

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Fact {
    Nullable,
    Productive,
    Reachable,
    BeginsWith(Symbol),
    /// `None` is the tape's end.
    FollowedBy(Option<Symbol>),
}

#[derive(Clone, PartialEq)]
struct Facts(BTreeSet<(Symbol, Fact)>);

impl Facts {
    fn of(grammar: &Grammar) -> Facts {
        let start = grammar.start().into();
        let mut facts = Facts([(start, Fact::Reachable), (start, Fact::FollowedBy(None))].into());
        facts.0.extend(grammar.terminals().map(|terminal| (terminal.into(), Fact::Productive)));
        loop {
            let known = facts.clone();
            grammar.rules().for_each(|(_, rule)| facts.0.extend(known.consequences(rule)));
            if facts == known {
                return facts;
            }
        }
    }

    fn consequences(&self, rule: &Rule) -> Vec<(Symbol, Fact)> {
        let left = Symbol::from(rule.left);
        let mut found: Vec<_> =
            self.first(&rule.right).map(|it| (left, Fact::BeginsWith(it))).collect();
        for fact in [Fact::Nullable, Fact::Productive] {
            found.extend(rule.right.iter().all(|&it| self.has(it, fact)).then_some((left, fact)));
        }
        for (at, &symbol) in rule.right.iter().enumerate() {
            found.extend(self.has(left, Fact::Reachable).then_some((symbol, Fact::Reachable)));
            let next = self.lookaheads(&rule.right[at + 1..], rule.left);
            found.extend(next.into_iter().map(|next| (symbol, Fact::FollowedBy(next))));
        }
        found
    }

    fn has(&self, symbol: impl Into<Symbol>, fact: Fact) -> bool {
        self.0.contains(&(symbol.into(), fact))
    }

    fn about(&self, symbol: Symbol) -> impl Iterator<Item = Fact> {
        self.0.iter().filter(move |(subject, _)| *subject == symbol).map(|&(_, fact)| fact)
    }

    /// The symbols of both kinds that a string can begin with.
    fn first(&self, symbols: &[Symbol]) -> impl Iterator<Item = Symbol> {
        let vanishing = symbols.iter().take_while(|&&it| self.has(it, Fact::Nullable)).count();
        symbols.iter().take(vanishing + 1).flat_map(|&symbol| {
            let inner = |fact| if let Fact::BeginsWith(inner) = fact { Some(inner) } else { None };
            self.about(symbol).filter_map(inner).chain([symbol])
        })
    }

    /// What can come next where `symbols` end a rule of `left`.
    fn lookaheads(&self, symbols: &[Symbol], left: Nonterminal) -> BTreeSet<Option<Symbol>> {
        let mut next: BTreeSet<_> =
            self.first(symbols).filter(|it| it.nonterminal().is_none()).map(Some).collect();
        if symbols.iter().all(|&it| self.has(it, Fact::Nullable)) {
            let follower = |fact| if let Fact::FollowedBy(it) = fact { Some(it) } else { None };
            next.extend(self.about(left.into()).filter_map(follower));
        }
        next
    }
}

proptest! {
    #![proptest_config(config(500))]

    #[test]
    fn sets_and_properties(text in grammars()) {
        let grammar = read(&text);
        let (analysis, facts) = (Analysis::new(&grammar), Facts::of(&grammar));
        for left in grammar.nonterminals() {
            let has = |fact| facts.has(left, fact);
            prop_assert_eq!(analysis.is_nullable(left), has(Fact::Nullable));
            prop_assert_eq!(analysis.is_productive(left), has(Fact::Productive));
            prop_assert_eq!(analysis.is_reachable(left), has(Fact::Reachable));
            prop_assert_eq!(analysis.is_left_recursive(left), has(Fact::BeginsWith(left.into())));
            let first = grammar.terminals().filter(|&it| has(Fact::BeginsWith(it.into())));
            prop_assert!(analysis.first(left).eq(first));
            let follow: BTreeSet<_> = analysis.follow(left).map(|it| it.map(Symbol::from)).collect();
            prop_assert_eq!(follow, facts.lookaheads(&[], left));
        }
    }

    #[test]
    fn conflicts_are_the_crowded_cells_of_the_table(text in grammars()) {
        let grammar = read(&text);
        let facts = Facts::of(&grammar);
        let mut expected = Vec::new();
        for left in grammar.left_sides() {
            for next in grammar.terminals().map(Some).chain([None]) {
                let mut rules = grammar.alternatives(left).to_vec();
                rules.retain(|&rule| {
                    facts.lookaheads(&grammar.rule(rule).right, left).contains(&next.map(Symbol::from))
                });
                expected.extend((rules.len() > 1).then_some((left, next, rules)));
            }
        }
        let analysis = Analysis::new(&grammar);
        let found = analysis.conflicts().map(|it| (it.nonterminal, it.lookahead, it.rules));
        prop_assert_eq!(found.collect::<Vec<_>>(), expected);
    }
}

#[test]
fn only_an_unused_start_may_have_epsilon_in_greibach_form() {
    let wrong = |text| {
        let grammar = read(text);
        grammar
            .rules_not_in_greibach_form()
            .map(|rule| grammar.spell_rule(rule))
            .collect::<Vec<_>>()
    };
    assert_eq!(wrong("S -> aAb | ε | A\nA -> a | ε"), ["S -> A", "A -> ε"]);
    assert_eq!(wrong("S -> aSb | ε"), ["S -> ε"]);
}
