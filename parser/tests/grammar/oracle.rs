//! Random small grammars, and their tapes found in the plainest way.

use std::collections::{BTreeMap, BTreeSet};

use langc_parser::grammar::{Grammar, RuleId, Symbol};
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::{Config, RngSeed};

/// How long the tapes that the oracle lists can be.
pub const LENGTH: usize = 5;

/// Each tape with its number of trees, where 2 stands for any more than one.
pub type Tapes = BTreeMap<String, u8>;

pub fn config(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(4), failure_persistence: None, ..Config::default() }
}

/// Up to four nonterminals, with ε, cycles, left recursion and useless symbols as they fall.
pub fn grammars() -> impl Strategy<Value = String> {
    (1..=4_usize).prop_flat_map(|count| {
        let lefts = &['S', 'A', 'B', 'C'][..count];
        let symbol = prop_oneof![select(&['a', 'b'][..]), select(lefts)];
        let right = vec(symbol, 0..=3).prop_map(String::from_iter);
        vec(vec(right, 1..=3), count).prop_map(move |rules| {
            let rules = lefts.iter().zip(rules);
            rules.map(|(left, rights)| format!("{left} -> {}\n", rights.join(" | "))).collect()
        })
    })
}

pub fn read(text: &str) -> Grammar {
    Grammar::read(text).unwrap()
}

/// Applies every rule to all that is known, until nothing changes. Terminals must be letters.
pub fn tapes(grammar: &Grammar) -> Tapes {
    let mut known = vec![Tapes::new(); grammar.nonterminals().len()];
    loop {
        let mut next = vec![Tapes::new(); known.len()];
        for (_, rule) in grammar.rules() {
            let empty = Tapes::from([(String::new(), 1)]);
            let whole = rule.right.iter().fold(empty, |heads, &symbol| match symbol {
                Symbol::Terminal(_) => join(&heads, &[(grammar.name(symbol).into(), 1)].into()),
                Symbol::Nonterminal(inner) => join(&heads, &known[inner.index()]),
            });
            whole
                .into_iter()
                .for_each(|(tape, trees)| add(&mut next[rule.left.index()], tape, trees));
        }
        if next == known {
            return next.swap_remove(grammar.start().index());
        }
        known = next;
    }
}

pub fn language(grammar: &Grammar) -> BTreeSet<String> {
    tapes(grammar).into_keys().collect()
}

/// The tape that a leftmost derivation ends in.
pub fn derive(grammar: &Grammar, rules: impl IntoIterator<Item = RuleId>) -> String {
    let mut symbols = vec![Symbol::from(grammar.start())];
    for rule in rules.into_iter().map(|rule| grammar.rule(rule)) {
        let at = symbols.iter().position(|symbol| symbol.nonterminal().is_some()).unwrap();
        assert_eq!(symbols[at], rule.left.into());
        symbols.splice(at..=at, rule.right.iter().copied());
    }
    grammar.spell(symbols)
}

fn join(heads: &Tapes, tails: &Tapes) -> Tapes {
    let mut joined = Tapes::new();
    for (head, head_trees) in heads {
        for (tail, tail_trees) in tails.iter().filter(|(tail, _)| head.len() + tail.len() <= LENGTH)
        {
            add(&mut joined, format!("{head}{tail}"), head_trees * tail_trees);
        }
    }
    joined
}

fn add(tapes: &mut Tapes, tape: String, trees: u8) {
    let total = tapes.entry(tape).or_default();
    *total = (*total + trees).min(2);
}

/// Every tape of `a` and `b` that is short enough to be listed.
pub fn words() -> impl Iterator<Item = String> {
    (1..2 << LENGTH)
        .map(|number: u32| format!("{number:b}")[1..].replace('0', "a").replace('1', "b"))
}
