//! Faulty and doubtful grammar files.

use insta::assert_snapshot;

use super::grammar;
use crate::support::langc_with_input;

const ERRORS: [&str; 12] = [
    "",
    "S –> a",
    "S aSb",
    "S -> aС\nC -> c",
    "Список -> Cписок слово | ε",
    "S -> aA",
    "s -> a",
    "S -> a # The Start",
    "%start S",
    "<structure><type>fa</type></structure>",
    "<structure><type>grammar</structure>",
    "<structure><type>grammar</type>\n<production><left>aS</left><right/></production></structure>",
];

const WARNINGS: [&str; 8] = [
    "S -> a | b | a",
    "S -> aS | eps",
    "S -> aS | b // a list",
    "S -> 'if'S | a",
    "S -> a ∣ b",
    "Expr -> (Expr) | id",
    "S -> aSBc | abc\ncB -> Bc",
    "Sum -> Trem + Term\nTerm -> id",
];

fn diagnostics(texts: &[&str], status: i32, lang: &str) -> String {
    let shown = texts.iter().map(|text| {
        let run = grammar(text, &["--lang", lang]);
        assert_eq!(run.status, status, "{text}");
        run.stderr
    });
    shown.collect()
}

#[test]
fn errors() {
    assert_snapshot!(diagnostics(&ERRORS, 2, "en"));
}

#[test]
fn warnings() {
    assert_snapshot!(diagnostics(&WARNINGS, 0, "en"));
}

#[test]
fn in_russian() {
    assert_snapshot!(diagnostics(&ERRORS, 2, "ru") + &diagnostics(&WARNINGS, 0, "ru"));
}

#[test]
fn a_look_alike_in_windows_1251_has_its_place_in_json() {
    let run = langc_with_input(&["grammar", "-", "--format", "json"], b"S -> aB\r\n\xC2 -> b\r\n");
    let found = &run.json()["diagnostics"][0];
    assert_eq!((run.status, run.codes()), (2, vec!["bad-grammar".into()]));
    assert_eq!([&found["line"], &found["column"]], [2, 1]);
}

#[test]
fn terminals_that_no_lexeme_produces() {
    let check = |text| {
        let run = langc_with_input(&["check", "samples/area.lang", "--grammar", "-"], text);
        assert_eq!(run.status, 2);
        run.stderr
    };
    assert_snapshot!(["S -> m{x}", "S -> рi;", "body -> m { bdy }"].map(check).concat());
}

#[test]
fn the_lexemes_tell_which_operators_match_nothing() {
    let codes = |level: &str| {
        let grammar = format!("S -> m{{rE;}};\nE -> l | EvE\n{level}");
        let arguments = ["check", "samples/smallest.lang", "--grammar", "-", "--format", "json"];
        langc_with_input(&arguments, grammar).codes()
    };
    assert_eq!(codes("%left + -"), [""; 0]);
    assert_eq!(codes("%left +-"), ["doubtful-grammar"]);
}

#[test]
fn a_nonassoc_operator_does_not_chain() {
    let arguments = ["tree", "--tape", "i<i<i", "--grammar", "-", "--format", "json"];
    let run = langc_with_input(&arguments, "%nonassoc <\nE -> E<E | i");
    assert_eq!((run.status, run.codes()), (1, vec!["unexpected-lexeme".into()]));
    assert_eq!(run.json()["diagnostics"][0]["column"], 4);
}
