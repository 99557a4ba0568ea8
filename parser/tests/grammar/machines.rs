//! Grammars and machines keep their language on the way to each other.

use std::collections::BTreeSet;

use langc_automata::Limit;
use langc_automata::pushdown::Pda;
use langc_parser::grammar::{Analysis, Grammar};
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::select;

use crate::oracle::{config, grammars, language, read, words};

const LIMIT: Limit = Limit::DEFAULT;

fn accepted(pda: &Pda) -> BTreeSet<String> {
    words()
        .filter(|word| pda.run(&pda.symbols_of(word), false, LIMIT).unwrap().is_accepted)
        .collect()
}

proptest! {
    #![proptest_config(config(100))]

    #[test]
    fn a_grammar_s_automaton_accepts_its_language(text in grammars()) {
        prop_assert_eq!(accepted(&read(&text).to_pda()), language(&read(&text)));
    }

    #[test]
    fn an_automaton_s_grammar_is_reduced_and_derives_its_language(
        moves in vec((0..2, select(&["λ", "a", "b"][..]), select(&["λ", "Z", "Z", "A", "A", "A Z"][..]), 0..2, select(&["λ", "λ", "A", "AZ", "AA", "AAZAAAAZ"][..])), 2..7),
        finals in select(&["", "final 1"][..]),
        bottom in select(&["Z", "Z", "λ"][..]),
    ) {
        let lines = moves.iter().map(|(from, read, pop, to, push)| format!("δ({from}, {read}, {pop}) = ({to}, {push})\n"));
        let pda = Pda::read(&format!("start 0 {bottom}\n{finals}\n{}", String::from_iter(lines))).unwrap().0;
        let grammar = read(&Grammar::of_pda(&pda, LIMIT).unwrap().grammar.to_string());
        let (analysis, parser) = (Analysis::new(&grammar), langc_parser::Parser::new(grammar.clone()));
        let is_useful = |it| analysis.is_reachable(it) && analysis.is_productive(it);
        prop_assert!(grammar.rules().len() == 1 || grammar.nonterminals().all(is_useful));
        let derives = |word: &String| {
            let codes: Vec<u16> = word.bytes().map(|letter| u16::from(letter - b'a')).collect();
            parser.recognize(&langc_parser::Tape::new(&grammar, &["a", "b"], &codes)).is_ok()
        };
        prop_assert_eq!(words().filter(derives).collect::<BTreeSet<_>>(), accepted(&pda));
    }

    #[test]
    fn a_regular_grammar_goes_to_its_automaton_and_back(
        rules in vec(vec((select(&["", "a", "b", "ab"][..]), select(&["", "S", "F", "H"][..])), 1..4), 3),
        is_right: bool,
    ) {
        let lines = ["S", "F", "H"].iter().zip(rules).map(|(left, rights)| {
            let rights = rights.iter().map(|&(word, next)| if is_right { [word, next] } else { [next, word] }.concat());
            format!("{left} -> {}\n", rights.collect::<Vec<_>>().join(" | "))
        });
        let grammar = read(&String::from_iter(lines));
        let nfa = grammar.to_nfa(LIMIT).unwrap();
        prop_assert_eq!(words().filter(|it| nfa.accepts(it)).collect::<BTreeSet<_>>(), language(&grammar));
        let back = read(&Grammar::of_nfa(&nfa, LIMIT).unwrap().grammar.to_string());
        prop_assert!(back.rules().all(|(_, rule)| rule.right.iter().rev().skip(1).all(|it| it.nonterminal().is_none())));
        prop_assert_eq!(language(&back), language(&grammar));
    }
}
