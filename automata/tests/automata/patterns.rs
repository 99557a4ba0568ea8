//! Patterns against the `regex` crate.

use langc_automata::{Limit, Pattern, PatternFault::*};
use proptest::prelude::*;

use crate::support::*;

const ALPHABET: &str = "ab-я1";

/// Texts that mean the same to both engines.
fn patterns() -> impl Strategy<Value = String> {
    let atoms = vec![
        "a",
        "b",
        "я",
        "-",
        "1",
        ".",
        "()",
        "[ab]",
        "[^a]",
        "[a-я]",
        "[-a]",
        "[^-b-]",
        r"\x61",
        r"\u{44F}",
        r"\-",
        "[[:alpha:]]",
        "[]a]",
    ];
    let repeats = vec!["*", "+", "?", "{2}", "{0}", "{1,}", "{2,}", "{0,2}", "{1,3}"];
    prop::sample::select(atoms).prop_map(String::from).prop_recursive(4, 16, 2, move |inner| {
        prop_oneof![
            (inner.clone(), inner.clone()).prop_map(|(left, right)| left + &right),
            (inner.clone(), inner.clone()).prop_map(|(left, right)| format!("{left}|{right}")),
            (inner, prop::sample::select(repeats.clone()))
                .prop_map(|(body, how)| format!("({body}){how}")),
        ]
    })
}

proptest! {
    #![proptest_config(config())]

    #[test]
    fn a_pattern_matches_what_the_regex_crate_matches(text in patterns()) {
        let oracle = regex::Regex::new(&format!("^(?:{text})$")).unwrap();
        let nfa = pattern_over(&text, ALPHABET);
        let (dfa, read_back) = (minimal(&nfa), pattern(&nfa.to_pattern().unwrap()));
        for word in words(ALPHABET, 3) {
            let answers = [&nfa, &dfa, &read_back].map(|machine| machine.accepts(&word));
            prop_assert_eq!(answers, [oracle.is_match(&word); 3], "{:?}", word);
        }
        prop_assert_eq!(Pattern::parse(&text, LIMIT).unwrap().matches_empty(), oracle.is_match(""));
    }

    #[test]
    fn any_text_is_read_or_refused_at_a_place_in_it(text in r"[ab\\\[\]{}()|*+?^,:xu0-2яε-]{0,12}") {
        match Pattern::parse(&text, LIMIT) {
            Ok(_) => assert_same_language(&pattern(&pattern(&text).to_pattern().unwrap()), &pattern(&text)),
            Err(error) => prop_assert!(text.get(error.span).is_some_and(|place| !place.is_empty())),
        }
    }
}

#[test]
fn each_fault_points_at_its_characters() {
    for (text, fault, place) in [
        ("a(b(c)", UnclosedGroup, 1..2),
        ("a)", UnopenedGroup, 1..2),
        ("я[ab", UnclosedClass, 2..3),
        ("a|*", NothingToRepeat, 2..3),
        ("a{x}", BadRepeat, 1..2),
        ("a{3,2}", BackwardRepeat, 1..6),
        ("[z-a]", BackwardRange, 1..4),
        (r"[a-\d]", ClassInRange, 1..5),
        (r"a\", UnknownEscape, 1..2),
        (r"\u{D800}", BadCode, 0..8),
        (r"\p{L}", UnknownClass, 0..2),
        ("^a", Anchor, 0..1),
        (r"(a)\1", Backreference, 3..5),
        ("(?=a)", SpecialGroup, 0..2),
        ("a+?", LazyRepeat, 1..3),
        ("(a{1000}){1000}", TooManyStates(1_000_000), 9..15),
        ("a{99999999999999999999}", TooManyStates(1_000_000), 1..23),
    ] {
        let error = Pattern::parse(text, LIMIT).unwrap_err();
        assert_eq!((error.fault, error.span), (fault, place), "{text}");
    }
}

#[test]
fn the_limit_is_the_exact_number_of_states() {
    assert!(Pattern::parse("(a|b)*abb", Limit::new(11)).is_ok());
    assert!(Pattern::parse("(a|b)*abb", Limit::new(10)).is_err());
}

#[test]
fn epsilon_the_empty_set_and_named_classes_mean_what_they_should() {
    assert_eq!(language(&pattern("aε|∅b|c∅*")), Language::from(["a".into(), "c".into()]));
    assert!(pattern(r"\ε[∅]").accepts("ε∅"));
    assert!(pattern(r"\d\w\s\D[^\W]").accepts("1_\ta9"));
    assert!(!pattern(r"\D|\S\S").accepts("1"));
}

#[test]
fn deep_nesting_needs_no_stack() {
    let text = format!("{}a{}", "(b|".repeat(20_000), ")*".repeat(20_000));
    let small_stack = std::thread::Builder::new().stack_size(256 << 10);
    let run = move || (pattern(&text).accepts("abba"), pattern(&text).to_pattern());
    assert_eq!(small_stack.spawn(run).unwrap().join().unwrap(), (true, Ok("(a|b)*".into())));
}

#[test]
fn patterns_come_back_tidy() {
    for (text, tidy) in [
        ("(a|b)*abb", "(a|b)*abb"),
        ("aa*|ε", "a*"),
        ("(a*b*)*", "(a|b)*"),
        ("abc|abd|ab", "ab(c|d)?"),
        ("0|1|2|3|4", "[0-4]"),
        (r"\*\.\ε \[", r"\*\.\ε\x20\["),
        ("a{500}", "a{500}"),
        ("a∅", "∅"),
        ("", "ε"),
    ] {
        assert_eq!(pattern(text).to_pattern().unwrap(), tidy);
    }
}

#[test]
fn a_pattern_that_would_explode_is_refused() {
    assert!(minimal(&pattern("(a|b)*a(a|b){7}")).to_pattern().is_err());
}

proptest! {
    #![proptest_config(config())]

    #[test]
    fn every_doubt_has_its_place_in_the_text(text in r#"[-ab0я+*|(){}\[\]^\\"'., ∪λ²]{0,12}"#) {
        let all = [Pattern::doubts(&text), Pattern::lexeme_doubts(&text), Pattern::book_doubts(&text)];
        prop_assert!(all.into_iter().flatten().all(|doubt| text.get(doubt.span).is_some()));
        prop_assert!(Pattern::parse_book(&text, LIMIT).err().is_none_or(|it| text.get(it.span).is_some()));
    }
}
