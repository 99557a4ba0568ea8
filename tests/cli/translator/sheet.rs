//! The tree of a log, and the options of a sheet. The drawing itself has property tests.

use super::{TABLE, lab_log};
use crate::support::{Run, langc, langc_with_input};

fn tree(log: &str, more: &[&str]) -> Run {
    langc_with_input(&[&["tree", "--grammar", TABLE, "--against", "-"], more].concat(), log)
}

#[test]
fn a_log_gives_its_tree_in_any_format() {
    let log = lab_log(TABLE, "p(l);pi;");
    for format in ["text", "json", "brackets", "dot", "svg"] {
        let of_tape =
            langc(&["tree", "--grammar", TABLE, "--tape", "p(l);pi;", "--format", format]);
        assert_eq!(tree(&log, &["--format", format]).transcript(), of_tape.transcript());
    }
}

#[test]
fn the_tree_is_the_one_that_the_labs_search_finds_first() {
    let folder = tempfile::tempdir().unwrap();
    let grammar = folder.path().join("else.txt");
    std::fs::write(&grammar, "S -> iSeS | iS | a").unwrap();
    let grammar = grammar.to_str().unwrap();
    let arguments = ["tree", "--grammar", grammar, "--against", "-", "--format", "brackets"];
    let run = langc_with_input(&arguments, lab_log(grammar, "iiaea"));
    assert_eq!(run.transcript(), "S[i S[i S[a]] e S[a]]\n[exit 0]");
}

#[test]
fn a_log_that_is_not_right_has_a_tree_only_if_its_tape_is_known() {
    let log = lab_log(TABLE, "pl;pi;");
    let brackets = |log: &str, more: &[&str]| {
        let run = tree(log, &[more, &["--format", "brackets"]].concat());
        assert!(run.status == 1 && run.stderr.contains("error["), "{}", run.stderr);
        run.stdout
    };
    let whole = "S[p E[l] ; S[p E[i] ;]]\n";
    let cut = &log[..log.find("E->i").unwrap()];
    assert_eq!(brackets(&log.replacen("          2", "          7", 1), &[]), whole);
    assert_eq!(brackets(cut, &[]), "");
    assert_eq!(brackets(cut, &["--tape", "pl;pi;"]), whole);
    assert_eq!(brackets(&lab_log(TABLE, "pl"), &[]), "");
}

#[test]
fn a_long_tree_says_how_many_sheets_it_takes() {
    let tape = "pl;".repeat(150);
    let sheet = |more: &[&str]| {
        langc(&[&["tree", "--grammar", TABLE, "--tape", &tape, "--sheet", "A4"], more].concat())
    };
    let (first, second) = (sheet(&[]), sheet(&["--page", "2"]));
    assert!(first.stderr.contains("the tree takes 2 sheets"), "{}", first.stderr);
    assert!(
        second.status == 0 && second.stdout.starts_with("<svg") && first.stdout != second.stdout
    );
    for wrong in [["--page", "3"], ["--page", "0"], ["--format", "dot"]] {
        assert_eq!((sheet(&wrong).status, &*sheet(&wrong).stdout), (2, ""));
    }
}
