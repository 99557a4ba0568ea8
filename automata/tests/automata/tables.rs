//! The `.fa` format, as it is written, typed and pasted.

use langc_automata::{Nfa, State, TableFault, TableFault::*};
use proptest::collection::vec;
use proptest::prelude::*;

use crate::support::*;

const AWKWARD: &str = r"[-ab0,{}()|*#\\ \t\n`>→∅ε_:+=\[\]\u{A0}]";

proptest! {
    #![proptest_config(ProptestConfig { cases: 1_000, ..config() })]

    #[test]
    fn a_table_reads_back_whatever_the_names(
        sketch in sketches(),
        names in vec(prop::string::string_regex(&format!("{AWKWARD}{{1,4}}")).unwrap(), 6),
    ) {
        let nfa = sketch.nfa().with_names(names);
        prop_assert_eq!(&table(&nfa.table().to_string()), &nfa);
        prop_assert_eq!(&table(&nfa.markdown().to_string()), &nfa);
    }

    #[test]
    fn a_table_reads_back_whatever_the_symbols_and_labels(
        rules in vec(vec(prop::string::string_regex(&format!("{AWKWARD}{{1,3}}")).unwrap(), 2), 1..4),
    ) {
        let parse = |rule: &Vec<String>| {
            let class = format!("[{}]", rule[1].escape_unicode());
            langc_automata::Pattern::parse(&class, LIMIT).unwrap()
        };
        let patterns: Vec<_> = rules.iter().map(parse).collect();
        let labelled: Vec<_> = rules.iter().map(|rule| &*rule[0]).zip(&patterns).collect();
        let nfa = Nfa::from_labelled(&labelled, LIMIT).unwrap();
        for nfa in [minimal(&nfa), nfa] {
            let written = nfa.table().to_string();
            prop_assert_eq!(&table(&written).table().to_string(), &written);
            prop_assert_eq!(&table(&nfa.markdown().to_string()).table().to_string(), &written);
        }
    }

    #[test]
    fn any_text_is_read_or_refused_at_a_place_in_it(text in r"(a b\n|\|a\|b\|\n|\ta\tb\n)?(->|[-ab,{}|*#\\ \t\nя`]){0,24}") {
        match Nfa::from_table(&text, LIMIT) {
            Ok(nfa) => prop_assert_eq!(table(&nfa.table().to_string()), nfa),
            Err(errors) => prop_assert!(errors.into_iter().all(|it| text.get(it.span).is_some())),
        }
    }
}

#[test]
fn every_way_of_typing_a_table_reads_the_same() {
    let expected = table("ε a b\n-> p q p,q -\n* q - - p");
    for text in [
        "# note\r\n\r\n λ a b\r\n→p q {p,q} ∅ # why\r\n*q {} — p",
        "δ eps a b\r=> p  q  { p, q }  -\r* q  -  -  {p}\r",
        "State\u{A0}ε a b\n-----+-----\n->p q p , q -\n\u{200B}*q - - p\n",
        "\tε\ta\tb\n-> p\tq\tp, q\t\n* q\t\t\tp\n",
        "\tState name\tε\ta\tb\n->\tp\tq\tp,q\t\n*\tq\t\t\tp\n",
        "ε\ta\tb\n->p\tq\tp,q\n*q\t\t\tp\n",
        "\t\tε\t\ta\t\tb\n->\tp\tq\t\tp,q\t\t-\n*\tq\t-\t\t-\t\tp\n",
        "| | ε | a | b |\n|---|:-:|---|---|\n| → p | q | p, q | |\n| \\* q | | | p |\n",
        "| | Q | `ε` | `a` | `b` |\n|-|-|-|-|-|\n| -> | **p** | q | `p,q` | - |\n| * | **q** | - | - | p |",
        "δ | ε | a | b\n--|--|--|--\n->p | q | p,q | -\n*q | - | - | p",
        "     | ε a b\n-----+------\n-> p | q p,q -\n * q | - - p",
    ] {
        assert_eq!(table(text), expected, "{text}");
    }
}

#[test]
fn a_cell_that_spells_a_name_is_that_state() {
    let nfa = table("a b c\n-> {0,1} {0, 1} {1,0} {0,1},0\n0 - - -\n1 - - -");
    let targets =
        |symbol| nfa.targets(State::FIRST, Some(symbol)).map(State::index).collect::<Vec<_>>();
    assert_eq!([0, 1, 2].map(targets), [vec![0], vec![1, 2], vec![0, 1]]);
}

#[test]
fn headings_are_characters_escapes_and_classes() {
    let nfa = table(
        r"- | * \ \n \x20 [a-z] \ε я
        ->* q q q q q q q q q q",
    );
    assert!(nfa.accepts("-|*\\\n kεя"));
    assert!(!nfa.has_epsilon());
    assert!(table("a [^a]\n-> p - q\n* q - -").accepts("😀"));
}

#[test]
fn each_fault_points_at_its_cell() {
    let cases: [(&str, TableFault, &str); 15] = [
        ("# only this", Empty, ""),
        ("-> p p", NoHeader, "-> p p"),
        ("a b", NoRows, "a b"),
        ("a bc\n-> p p p", BadSymbol, "bc"),
        ("q;a;b\n->p;p;p", BadSymbol, "q;a;b"),
        ("[b-a]\n-> p p", Pattern(langc_automata::PatternFault::BackwardRange), "b-a"),
        ("[a-z] k\n-> p p p", Overlap(0..5), "k"),
        ("a\n-> p p\n->*", NoName, "->*"),
        ("a\n-> p p\np -", DuplicateState(5..6), "p"),
        ("a b\n-> p p", MissingCell(2..3), ""),
        ("a\n-> p p q", ExtraCell(1), "q"),
        ("a\n-> A A,А", UnknownState(Some(5..6)), "А"),
        ("a\n-> p p,,p", StrayComma, "p,,p"),
        ("a label\n-> p p x", StrayLabel, "x"),
        ("a\n* p p", NoStart, "p"),
    ];
    for (text, fault, cell) in cases {
        let errors = Nfa::from_table(text, LIMIT).unwrap_err();
        let found: Vec<_> = errors.into_iter().map(|it| (it.fault, &text[it.span])).collect();
        assert_eq!(found, [(fault, cell)], "{text}");
    }
}

#[test]
fn a_space_in_a_pasted_cell_does_not_shift_the_row() {
    let errors = Nfa::from_table("\ta\tb\n-> p\tp q\t\nq\t\t", LIMIT).unwrap_err();
    assert_eq!((&errors[0].fault, errors[0].span.len()), (&UnknownState(None), 3));
}
