//! `langc pda`, and grammars as finite automata.

use insta::assert_snapshot;
use serde_json::json;

use crate::support::{langc, langc_with_input};

const ANBN: &str = "samples/automata/anbn.pda";
const PALINDROMES: &str = "samples/automata/palindromes.pda";

#[test]
fn the_json_of_a_run_is_that_of_a_finite_automaton() {
    let run =
        |command: &str, machine| langc(&[command, "run", machine, "ab", "λ", "--format", "json"]);
    assert_eq!(run("pda", ANBN).transcript(), run("fa", "re:ab").transcript());
}

#[test]
fn the_way_to_accept_can_be_changed() {
    let status = |machine, by| langc(&["pda", "run", machine, "abba", "--accept", by]).status;
    assert_eq!([status(PALINDROMES, "state"), status(PALINDROMES, "stack")], [0, 1]);
}

#[test]
fn what_is_shown_can_be_run() {
    for (machine, word, wrong) in [
        (PALINDROMES, "abba", "abab"),
        ("grammar:", "m{rlvl;};", "m{rlv;};"),
        ("grammar:samples/grammars/sums.txt", "(i+i)*i", "(i+i"),
    ] {
        for format in ["text", "jff"] {
            let file = langc(&["pda", "show", machine, "--format", format]).stdout;
            let run = langc_with_input(&["pda", "run", "-", word, wrong], file);
            assert_eq!(run.transcript(), format!("accept {word}\nreject {wrong}\n[exit 1]"));
        }
    }
    let words = langc(&["pda", "show", "grammar:samples/grammars/expression.txt"]).stdout;
    assert_eq!(langc_with_input(&["pda", "run", "-", "( id ) * id"], words).status, 0);
}

#[test]
fn a_machine_as_json_and_as_a_picture() {
    let shown = langc(&["pda", "show", ANBN, "--format", "json"]).json();
    assert_eq!((&shown["deterministic"], &shown["accepts_by"]), (&json!(true), &json!("stack")));
    assert_eq!(shown["transitions"][0]["push"], json!(["A", "Z"]));
    let machine = "start '<q>' &\nδ('<q>', <, &) = {('<q>', &&), ('<q>', λ)}";
    let svg = langc_with_input(&["pda", "show", "-", "--format", "svg"], machine).stdout;
    let picture = roxmltree::Document::parse(&svg).unwrap();
    let texts = picture.descendants().filter(|it| it.has_tag_name("text")).flat_map(|it| it.text());
    assert_eq!(Vec::from_iter(texts), ["<, & / &&", "<, & / λ", "<q>"]);
}

#[test]
fn faults_in_both_languages() {
    let files = [
        "start q\nδ(q, a, Z) = (q, A)",
        "start q Z\nδ(q, a, Z) = (q, A, Z)",
        "δ(q, a, Z) = (q, Z)",
        "start q Z\nδ(q, a, AZ) = (q, A)\nδ(q, b, A) = (q, λ)",
        "start q Z0\nδ(q, e, Z) = (q, AZ)\nδ(p, 0-9, Z) = (q, Z)",
        "S -> aSb | ε",
        "<structure><type>fa</type></structure>",
    ];
    let run = |lang| {
        files.map(|file| {
            langc_with_input(&["pda", "run", "-", "", "--lang", lang], file).transcript()
        })
    };
    assert_snapshot!([run("en"), run("ru")].concat().join("\n"));
}

#[test]
fn a_search_that_outgrows_its_limit_is_refused() {
    let arguments =
        ["pda", "run", "grammar:-", &"a".repeat(3000), "--max-states", "1", "--format", "json"];
    let run = langc_with_input(&arguments, "S -> aSa | aa");
    assert_eq!((run.status, run.codes()), (2, vec!["too-many-states".into()]));
}

#[test]
fn a_finite_automaton_goes_to_its_grammar_and_back() {
    for pattern in ["re:(a|b)*abb", "re:[A-C'|#]{40}", "re:ε", "re:∅"] {
        let grammar = langc(&["fa", "min", pattern, "--steps", "--format", "grammar"]).stdout;
        let run = langc_with_input(&["fa", "equal", "grammar:-", pattern], &grammar);
        assert_eq!(run.status, 0, "{grammar}{}", run.transcript());
    }
    assert_eq!(langc(&["fa", "show", "re:a\\tb", "--format", "grammar"]).status, 2);
    let run = langc_with_input(&["fa", "show", "grammar:-", "--format", "json"], "S -> aSb | ε");
    assert_eq!(run.codes(), ["not-regular"]);
}
