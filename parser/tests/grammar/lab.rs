//! The lab's search accepts the language of a grammar in Greibach form, and nothing else.

use langc_parser::grammar::{Form, Grammar, LabMove, LabSearch, RuleId};
use proptest::collection::vec;
use proptest::prelude::*;

use crate::oracle::{config, derive, grammars, language, read};

fn search(grammar: &Grammar, tape: &str) -> Option<Vec<RuleId>> {
    let tape: Vec<_> = tape.chars().map(|letter| grammar.terminal(&letter.to_string())).collect();
    let mut search = LabSearch::new(grammar, &tape);
    loop {
        match search.next_move() {
            LabMove::Expand(rule) => search.expand(rule),
            LabMove::Match => search.advance(),
            LabMove::Mismatch | LabMove::NoAlternative => search.restore().then_some(())?,
            LabMove::Accept => return Some(search.saved().map(|(_, rule)| rule).collect()),
        }
    }
}

proptest! {
    #![proptest_config(config(300))]

    #[test]
    fn verdicts_equal_brute_force(text in grammars(), tapes in vec("[ab]{0,4}", 8)) {
        let language = language(&read(&text));
        let grammar = read(&text).transform(Form::Greibach, false).unwrap().grammar;
        for tape in tapes.iter().chain(language.first()) {
            let derived = search(&grammar, tape).map(|rules| derive(&grammar, rules).replace(' ', ""));
            prop_assert_eq!(derived.as_ref(), language.get(tape));
        }
    }
}
