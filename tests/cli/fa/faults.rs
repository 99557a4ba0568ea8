//! What is said about faulty and oversized machines.

use insta::assert_snapshot;

use super::{fa, pipe, session};

fn jflap(kind: &str, label: &str) -> String {
    format!(
        "<structure><type>{kind}</type><automaton>\n\
         <state id=\"0\" name=\"q0\"><initial/></state><state id=\"1\" name=\"q1\"><final/></state>\n\
         <transition><from>0</from><to>1</to><read>{label}</read></transition>\n\
         </automaton></structure>"
    )
}

#[test]
fn a_faulty_table_is_shown_at_its_cell() {
    assert_snapshot!(session(&[
        ("show -", "     a  b\n-> A A  Б,В\n * B B  A\n   Б -  -"),
        ("show -", "     a  b\n-> p p\n * q p  q  q"),
        ("show -", "a\n-> p q\nq* p"),
        ("show -", "a digit\n-> p p p"),
        ("show -", "[a-z] e\n-> p p p"),
        ("show - --lang ru", "a\np p"),
        ("show -", "\n"),
    ]));
}

#[test]
fn a_faulty_pattern_or_argument_is_explained() {
    assert_snapshot!(session(&[
        ("show re:я(a|b", ""),
        ("show re:^ab$", ""),
        ("show re:a{2,1} --lang ru", ""),
        ("show re:(a{1000}){1000}", ""),
        ("min re:(a|b)*a(a|b){9} --max-states 1000", ""),
        ("equal - -", ""),
        ("equal re:a re:a --format svg", ""),
        ("show re:a{600} --format svg", ""),
        ("words re:. --alphabet 0,1", ""),
    ]));
}

#[test]
fn a_pattern_without_its_prefix_gets_a_hint() {
    assert!(fa("min (a|b)*c").stderr.contains("write `\"re:(a|b)*c\"`"));
}

#[test]
fn jflap_files_are_read_with_warnings_or_named() {
    assert_snapshot!(session(&[
        ("words -", &jflap("fa", "0,1")),
        ("words - --split-commas", &jflap("fa", "0,1")),
        ("words -", &jflap("fa", "[ab]")),
        ("words -", &jflap("pda", "a")),
        ("words -", &jflap("grammar", "a")),
        ("words -", &jflap("fa", "<")),
    ]));
}

#[test]
fn a_faulty_lexemes_file_is_shown_at_its_lines() {
    assert_snapshot!(session(&[
        ("words lexer: --lexemes -", "i [a-z]*\n%ignore x\nn\nl [0-9]+ # digits"),
        ("words lexer: --lexemes - -n 1", "i [a-z]+\nk if"),
    ]));
}

#[test]
fn json_is_one_object_on_failure_too() {
    let run = pipe("min - --format json", "a\n-> p q");
    let diagnostic = &run.json()["diagnostics"][0];
    assert_eq!((run.status, run.codes()), (2, vec!["bad-automaton".into()]));
    assert_eq!((&diagnostic["line"], &diagnostic["column"]), (&2.into(), &6.into()));
    assert_eq!(pipe("words - --format json", &jflap("fa", "0,1")).codes(), ["jflap-label"]);
}

#[test]
fn output_that_would_be_endless_is_refused_or_cut_short() {
    assert_eq!(fa("min re:a{3000} --steps --format json").codes(), ["too-many-states"]);
    let search = fa(&format!("run re:(a|a)*b {} --backtrack", "a".repeat(500)));
    assert_eq!(search.status, 1);
    assert!(search.stdout.ends_with("too long to show to its end\n"));
}
