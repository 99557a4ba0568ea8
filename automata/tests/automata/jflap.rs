//! JFLAP's files, in and out.

use langc_automata::{CharSet, Commas, Jflap, JflapDoubt, JflapFault, Nfa};
use proptest::prelude::*;

use crate::support::*;

fn read(text: &str, commas: Commas) -> (Nfa, Vec<JflapDoubt>) {
    let (found, warnings) = Jflap::read(text, commas, LIMIT).unwrap();
    let nfa = match found {
        Jflap::Machine(nfa) => nfa,
        Jflap::Pattern(pattern) => Nfa::from_pattern(&pattern, &CharSet::default(), LIMIT).unwrap(),
    };
    (nfa, warnings.into_iter().map(|warning| warning.doubt).collect())
}

fn read_back(nfa: &Nfa) -> (Nfa, Vec<JflapDoubt>) {
    read(&nfa.jflap(LIMIT).unwrap().to_string(), Commas::Literal)
}

/// As version 4 saves it, with neither names nor an `<automaton>`.
fn one_move(label: &str) -> String {
    format!(
        "<structure><type>fa</type><state id='-1'><initial/></state><state id='7'><final/></state>\
         <transition><from>-1</from><to>7</to><read>{label}</read></transition></structure>"
    )
}

proptest! {
    #![proptest_config(config())]

    #[test]
    fn a_file_reads_back_with_the_same_language(sketch in sketches()) {
        let (nfa, doubts) = read_back(&sketch.nfa().with_names(["<a>", "\"&", "\u{1}"]));
        prop_assert_eq!((nfa.starts().len(), doubts), (1, vec![]));
        prop_assert_eq!(language(&nfa), sketch.language());
        assert_same_language(&nfa, &sketch.nfa());
    }
}

#[test]
fn awkward_characters_and_wide_classes_read_back() {
    for text in [r"[ ,<&\[\]\t\r\n]\ελ", r"[a-zа-я]+", r"[\x00-\u{10FFFF}]\x01"] {
        assert_same_language(&read_back(&pattern(text)).0, &pattern(text));
    }
}

#[test]
fn labels_mean_what_jflap_or_their_author_means() {
    use {Commas::*, JflapDoubt as Doubt};
    for (label, commas, meaning, doubt) in [
        ("", Literal, "ε", None),
        (" ", Literal, " ", None),
        ("abc", Literal, "abc", None),
        (",", Split, ",", None),
        ("[", Literal, r"\[", None),
        ("[a-z]", Literal, "[a-z]", None),
        ("0,1", Literal, "0,1", Some(Doubt::Commas)),
        ("0, 11,λ", Split, "0|11|ε", None),
        ("λ", Literal, "λ", Some(Doubt::EpsilonLetter)),
        ("[a-c,0-9]", Split, "[a-c,0-9]", Some(Doubt::RichClass)),
        ("[^&quot;]", Literal, r"[\x00-!#-\u{10FFFF}]", Some(Doubt::RichClass)),
    ] {
        let (nfa, doubts) = read(&one_move(label), commas);
        assert_same_language(&nfa, &pattern(meaning));
        assert_eq!(doubts, Vec::from_iter(doubt), "{label}");
    }
}

#[test]
fn states_with_one_name_stay_apart() {
    let text = one_move("a").replace("<state ", "<state name='q' ");
    assert_same_language(&read(&text, Commas::Literal).0, &pattern("a"));
}

#[test]
fn in_an_expression_plus_is_union() {
    let file =
        |it| format!("\n<structure><type>re</type><expression>{it}</expression></structure>");
    let (nfa, doubts) = read(&file("(a+!)b*+?.|c"), Commas::Literal);
    assert_same_language(&nfa, &pattern(r"a?b*|\?\.|c"));
    assert_eq!(doubts, [JflapDoubt::Bar, JflapDoubt::Letter]);

    let broken = file("a+(b");
    assert_eq!(&broken[Jflap::read(&broken, Commas::Literal, LIMIT).unwrap_err().span], "(");
}

#[test]
fn each_fault_points_at_its_element() {
    use JflapFault::*;
    let changed = |old, new| one_move("a").replace(old, new);
    for (text, fault, place) in [
        (changed("</type>", "</typo>"), Xml, ""),
        ("<a>".repeat(100_000), Xml, ""),
        ("<svg/>".into(), NotJflap, "<svg/>"),
        (changed(">fa<", ">turing<"), OtherType("turing".into()), "turing"),
        (changed("<from>-1</from>", ""), Missing("from"), "<transition>"),
        (changed("'-1'", "'7'"), DuplicateId("7".into()), "<state id='7'>"),
        (changed("<to>7", "<to>8"), UnknownId("8".into()), "8"),
        (changed("<initial/>", ""), NoStart, "<state id='-1'>"),
    ] {
        let error = Jflap::read(&text, Commas::Literal, LIMIT).unwrap_err();
        assert_eq!((error.fault, &text[error.span]), (fault, place));
    }
}
