//! Each transformation keeps the language, reaches its form, and reads back from its text.

use std::collections::HashSet;

use langc_parser::grammar::{
    Action, Analysis, Bounds, Finding, Form, Grammar, GrammarFile, Notation, Rule, Symbol, TooLarge,
};
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::select;

use crate::oracle::{config, grammars, language, read};

const FORMS: [Form; 7] = [
    Form::Greibach,
    Form::StrictGreibach,
    Form::Chomsky,
    Form::NoLeftRecursion,
    Form::NoEpsilon,
    Form::Factored,
    Form::Reduced,
];

/// The result as a user gets it: printed, and read again.
fn transform(grammar: &Grammar, form: Form) -> Grammar {
    let result = grammar.transform(form, false).unwrap().grammar;
    let file = GrammarFile::read(&result.to_string()).unwrap();
    assert_same(&file.grammar, &result);
    assert!(has_form(&result, form), "not {form:?}:\n{result}");
    file.grammar
}

fn assert_same(one: &Grammar, other: &Grammar) {
    let spelled = |it: &Grammar| {
        it.rules().map(|(id, rule)| (it.spell_rule(id), rule.clone())).collect::<Vec<_>>()
    };
    assert_eq!(spelled(one), spelled(other), "{other}");
    assert_eq!((one.notation(), one.levels()), (other.notation(), other.levels()));
}

fn has_form(grammar: &Grammar, form: Form) -> bool {
    use Symbol::{Nonterminal as N, Terminal as T};
    let (analysis, start) = (Analysis::new(grammar), grammar.start());
    let is_start_used = grammar.rules().any(|(_, rule)| rule.right.contains(&start.into()));
    let mut beginnings = HashSet::new();
    grammar.rules().all(|(_, Rule { left, right })| match (form, &right[..]) {
        (Form::Factored, _) => beginnings.insert((left, right.first())),
        (Form::NoLeftRecursion, _) => !analysis.is_left_recursive(*left),
        (Form::Reduced, _) if !analysis.is_productive(start) => grammar.rules().len() == 1,
        (Form::Reduced, _) => analysis.is_productive(*left) && analysis.is_reachable(*left),
        (_, []) => *left == start && !is_start_used,
        (Form::StrictGreibach, [T(_), rest @ ..]) => rest.iter().all(|it| matches!(it, N(_))),
        (Form::NoEpsilon, _)
        | (Form::Greibach, [T(_), ..])
        | (Form::Chomsky, [T(_)] | [N(_), N(_)]) => true,
        _ => false,
    })
}

fn assert_equivalent(one: &Grammar, other: &Grammar, length: usize) {
    assert_eq!(one.find_difference(other, Bounds::thorough(length)), Finding::NoneUpTo(length));
}

proptest! {
    #![proptest_config(config(300))]

    #[test]
    fn every_form_keeps_the_language(text in grammars()) {
        let grammar = read(&text);
        let expected = language(&grammar);
        for form in FORMS {
            prop_assert_eq!(&language(&transform(&grammar, form)), &expected, "{:?}", form);
        }
    }

    #[test]
    fn steps_tell_of_a_change_and_do_not_affect_it(text in grammars(), form in select(&FORMS[..])) {
        let [plain, shown] = [false, true].map(|steps| read(&text).transform(form, steps).unwrap());
        assert_same(&plain.grammar, &shown.grammar);
        prop_assert!(!shown.steps.is_empty() || shown.grammar.to_string() == read(&text).to_string());
    }

    #[test]
    fn awkward_letters_read_back(letters in vec("[-'\"|>:=#/*%<SСMελ→eps]", 1..8), form in select(&FORMS[..])) {
        let quoted: String = letters.iter().map(|letter| format!("'{letter}'")).collect();
        transform(&read(&format!("S -> {quoted} | SS{quoted}{quoted}{quoted}")), form);
    }

    #[test]
    fn awkward_words_read_back(words in vec("[-|>#<STε1a]{1,3}|S'|<a>|T_a", 1..6), start in "S|<a>", form in select(&FORMS[..])) {
        let quoted: String = words.iter().map(|word| format!(" \"{word}\"")).collect();
        transform(&read(&format!("%words\n{start} -> {quoted} | {start} {quoted} | ε")), form);
    }
}

proptest! {
    #![proptest_config(config(12))]

    /// Such grammars are too much for the textbook's substitutions.
    #[test]
    fn tangled_left_recursion_keeps_its_language(rights in vec("[SABC][SABCab]\\|[SABC][ab]\\|[SABC]{2}a\\|[ab]?", 4)) {
        let rules = "SABC".chars().zip(rights).map(|(left, rights)| format!("{left} -> {rights}\n"));
        let grammar = read(&rules.collect::<String>());
        for form in [Form::Greibach, Form::NoLeftRecursion] {
            prop_assert_eq!(language(&transform(&grammar, form)), language(&grammar));
        }
    }
}

/// Each level doubles the textbook's Greibach form.
fn expressions(levels: usize) -> Grammar {
    let rules: String =
        (0..levels).map(|n| format!("e{n} -> e{n} op{n} e{0} | e{0}\n", n + 1)).collect();
    read(&format!("{rules}e{levels} -> id | ( e0 )"))
}

#[test]
fn many_levels_of_operators_stay_polynomial() {
    let grammar = expressions(24);
    let result = transform(&grammar, Form::Greibach);
    assert!(result.rules().len() < 5000, "{}", result.rules().len());
    assert_equivalent(&grammar, &result, 7);
    let steps = grammar.transform(Form::Greibach, true).unwrap().steps;
    assert!(steps.iter().any(|step| step.action == Action::LeftCorner));
}

#[test]
fn a_wide_cycle_of_left_recursion_stays_polynomial() {
    let rules: String =
        (0..30).map(|n| format!("n{n} -> n{0} a | n{0} b | c\n", (n + 1) % 30)).collect();
    let result = transform(&read(&rules), Form::NoLeftRecursion);
    assert!(result.rules().len() < 200, "{}", result.rules().len());
    assert_equivalent(&read(&rules), &result, 35);
}

#[test]
fn a_long_run_of_nullable_symbols_stays_small() {
    let grammar =
        read(&format!("S -> {}\nA -> a | ε\nB -> b | ε", "ABc".repeat(2) + &"AB".repeat(15)));
    let result = transform(&grammar, Form::NoEpsilon);
    assert!(result.rules().len() < 200, "{}", result.rules().len());
    assert_equivalent(&grammar, &result, 40);
}

#[test]
fn letters_last_for_26_nonterminals() {
    // A right side of n symbols takes n - 2 new nonterminals, and Z is gone by then.
    let chomsky = |length| {
        transform(&read(&format!("S -> {}\nA -> a\nZ -> z", "A".repeat(length))), Form::Chomsky)
    };
    assert_eq!((chomsky(26).nonterminals().len(), chomsky(26).notation()), (26, Notation::Letters));
    assert_eq!((chomsky(27).nonterminals().len(), chomsky(27).notation()), (27, Notation::Words));
}

#[test]
fn growth_past_the_limit_is_refused() {
    let grammar = read(&format!("S -> {}", "ab".repeat(40_000)));
    assert_eq!(grammar.transform(Form::Chomsky, false).map(drop), Err(TooLarge));
}
