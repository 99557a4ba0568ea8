//! `langc grammar`, faulty grammar files, and the samples of other languages.

mod faults;
mod lab;

use insta::assert_snapshot;
use serde_json::{Value, json};

use crate::support::{Run, langc, langc_with_input};

const HANDOUT: &str = "samples/grammars/handout.txt";
const LAB: &str = "samples/grammars/lab.txt";
const EXPRESSION: &str = "samples/grammars/expression.txt";
const FORMS: [&str; 7] = [
    "greibach",
    "strict-greibach",
    "chomsky",
    "no-left-recursion",
    "no-epsilon",
    "factored",
    "reduced",
];

/// Runs `langc grammar` on a text.
fn grammar(text: &str, arguments: &[&str]) -> Run {
    langc_with_input(&[&["grammar", "-"], arguments].concat(), text)
}

fn describe(text: &str) -> Value {
    grammar(text, &["--format", "json"]).json()
}

#[test]
fn describes_the_built_in_grammar() {
    assert_snapshot!(langc(&["grammar"]).transcript());
}

#[test]
fn describes_in_russian_markdown() {
    let file = "samples/grammars/dangling-else.txt";
    assert_snapshot!(
        langc(&["grammar", file, "--lang", "ru", "--format", "markdown"]).transcript()
    );
}

#[test]
fn describes_in_json() {
    let found = describe("S -> ASb | a | B\nA -> ε\nB -> bB\nC -> c");
    let expected = json!({
        "start": "S",
        "nonterminals": ["S", "A", "B", "C"],
        "terminals": ["b", "a", "c"],
        "nullable": ["A"],
        "unreachable": ["C"],
        "unproductive": ["B"],
        "left_recursive": ["S"],
        "first": { "S": ["b", "a"], "A": [], "B": ["b"], "C": ["c"] },
        "follow": { "S": ["b", "$"], "A": ["b", "a"], "B": ["b", "$"], "C": [] },
        "ll1": false,
        "greibach": false,
        "not_greibach": ["S -> ASb", "S -> B", "A -> ε"],
        "ambiguous": null,
        "searched_up_to": 30,
        "diagnostics": [],
    });
    for (field, value) in expected.as_object().unwrap() {
        assert_eq!(&found[field], value, "{field}");
    }
}

#[test]
fn the_grammar_option_names_the_file_too() {
    let found = langc(&["grammar", "--grammar", EXPRESSION, "--format", "json"]).json();
    assert_eq!(found["left_recursive"], json!(["Expr", "Term"]));
}

#[test]
fn a_cycle_makes_even_the_empty_tape_ambiguous() {
    let found = describe("S -> SS | a | ε");
    assert_eq!(found["ambiguous"], "");
    assert_eq!(found["trees"], json!(["S[ε]", "S[S[ε] S[ε]]"]));
}

#[test]
fn the_search_for_ambiguity_keeps_its_bound() {
    let search = |length| langc(&["grammar", "--max-length", length, "--format", "json"]).json();
    assert_eq!(search("9")["ambiguous"], Value::Null);
    assert_eq!(search("10")["ambiguous"], "m{rivivi;}");
}

#[test]
fn shows_the_steps_to_greibach_form() {
    assert_snapshot!(langc(&["grammar", HANDOUT, "--to", "greibach", "--steps"]).transcript());
}

#[test]
fn shows_the_steps_to_chomsky_form_in_russian() {
    let arguments = ["--to", "chomsky", "--steps", "--lang", "ru"];
    assert_snapshot!(grammar("S -> aSb | A\nA -> S | ε | B\nB -> bB", &arguments).transcript());
}

#[test]
fn the_textbook_steps_make_expressions_ll1() {
    let result = langc(&["grammar", EXPRESSION, "--to", "no-left-recursion"]).stdout;
    assert!(result.contains("Expr -> Term Expr'\nExpr' -> + Term Expr' | ε\n"), "{result}");
    assert_eq!(describe(&result)["ll1"], true);
}

#[test]
fn every_form_reads_back_with_its_steps_and_equals_its_source() {
    for file in ["grammar.txt", EXPRESSION, "samples/pebble/grammar.txt"] {
        for form in FORMS {
            let result = langc(&["grammar", file, "--to", form, "--steps"]).stdout;
            let run = grammar(&result, &["--compare", file, "--max-length", "18"]);
            let expected = "Tapes that only one grammar accepts: none up to length 18.\n[exit 0]";
            assert_eq!(run.transcript(), expected, "{file} as {form}");
        }
    }
}

#[test]
fn our_greibach_form_is_near_the_labs_in_size() {
    let size = |text: &str| {
        let found = describe(text);
        assert_eq!(found["greibach"], true);
        ["nonterminals", "rules"].map(|field| found[field].as_array().unwrap().len())
    };
    assert_eq!(size(include_str!("../../samples/grammars/lab.txt")), [6, 30]);
    assert_eq!(size(&langc(&["grammar", HANDOUT, "--to", "greibach"]).stdout), [7, 36]);
    assert_eq!(size(&langc(&["grammar", "--to", "greibach"]).stdout), [7, 45]);
}

#[test]
fn an_empty_language_still_makes_a_grammar_file() {
    let expected = "# The language is empty: the start derives no tape.\nS -> bS\n";
    assert_eq!(grammar("S -> Sb", &["--to", "greibach"]).stdout, expected);
}

#[test]
fn a_transformation_has_json() {
    let found =
        grammar("S -> ab | ac", &["--to", "factored", "--steps", "--format", "json"]).json();
    assert_eq!(found["grammar"], "S -> aM\nM -> b | c\n");
    assert_eq!(found["steps"][0]["rules"], json!(["S -> aM", "M -> b | c"]));
}

#[test]
fn growth_past_the_limit_is_refused() {
    let run =
        grammar(&format!("S -> {}", "a".repeat(70_000)), &["--to", "chomsky", "--format", "json"]);
    assert_eq!((run.status, run.codes()), (2, vec!["grammar-too-large".into()]));
}

#[test]
fn comparing_finds_a_missing_alternative() {
    let slip = "samples/grammars/handout-greibach-slip.txt";
    assert_snapshot!(langc(&["grammar", HANDOUT, "--compare", slip]).transcript());
}

#[test]
fn comparing_reaches_a_slip_that_only_long_tapes_show() {
    let wrong = include_str!("../../samples/grammars/lab.txt").replace(" | tfi(F){NrE;};S", "");
    let run = grammar(&wrong, &["--compare", LAB, "--format", "json"]);
    let found = run.json();
    assert_eq!((run.status, &found["accepted_by"]), (1, &json!(LAB)));
    assert_eq!(found["tape"].as_str().unwrap().len(), 26);
}

#[test]
fn comparing_matches_terminals_across_notations() {
    let run = grammar("E -> E+E | E*E | (E) | i", &["--compare", EXPRESSION]);
    assert!(run.stdout.ends_with("expression.txt has no terminal `i`.\n"), "{}", run.stdout);
    let run = grammar("%words\nE -> E * E | E + E | id | ( E )", &["--compare", EXPRESSION]);
    assert_eq!(run.status, 0);
}

#[test]
fn pebble_programs_parse_with_both_of_its_grammars() {
    for grammar in ["samples/pebble/grammar.txt", "samples/pebble/greibach.txt"] {
        for (program, status) in [("gcd", 0), ("fizzbuzz", 0), ("sign", 0), ("mistake", 1)] {
            let program = format!("samples/pebble/{program}.pebble");
            let lexemes = "samples/pebble/lexemes.txt";
            let run = langc(&["check", &program, "--lexemes", lexemes, "--grammar", grammar]);
            assert_eq!(run.status, status, "{}", run.transcript());
        }
    }
}
