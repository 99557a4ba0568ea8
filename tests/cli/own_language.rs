//! `--lexemes`, `--grammar` and `--tape`.

use std::fs;

use insta::assert_snapshot;

use crate::support::{Run, langc_with_input};

const LEXEMES: &str = r#"
%skip   [ \n]+
%skip   \(\*([^*]|\*+[^*)])*\*+\)
let     let
i       [a-z][a-z0-9]*
l       [0-9]+(\.[0-9]+)?|"[^"]*"
op      \.\.|\+|\^
:=      :=
;       ;
"#;
const GRAMMAR: &str = "
Lines -> Line Lines | ε
Line -> let i := Value ;
Value -> Value op Value | i | l
%left ..
%left +
%right ^
";

fn run(arguments: &[&str], program: &str) -> Run {
    let folder = tempfile::tempdir().unwrap();
    let [lexemes, grammar] =
        [("lexemes.txt", LEXEMES), ("grammar.txt", GRAMMAR)].map(|(name, text)| {
            fs::write(folder.path().join(name), text).unwrap();
            folder.path().join(name).to_str().unwrap().to_owned()
        });
    langc_with_input(
        &[arguments, &["--lexemes", &lexemes, "--grammar", &grammar]].concat(),
        program,
    )
}

#[test]
fn every_stage_follows_the_users_files() {
    let program = "let longname1 := 1..2.5 (* two\nlines *) + x^x^\"a\nb\";";
    let stages = [
        &["check", "-"][..],
        &["lex", "-"],
        &["tree", "-", "--format", "brackets"],
        &["trace", "--tape", "let i := l ;"],
    ];
    assert_snapshot!(stages.map(|arguments| run(arguments, program).transcript()).join("\n\n"));
}

#[test]
fn errors_use_the_users_spellings() {
    let programs = [
        "let x := 1 let y := 2;",
        "let x := ;",
        "lte x := 1;",
        "let x := 1 2 3 4;",
        "let x := 1 ?! 2;",
        "let x := 1;\r\n",
    ];
    assert_snapshot!(programs.map(|program| run(&["check", "-"], program).stderr).concat());
}

#[test]
fn a_bare_tape_is_judged_where_it_first_goes_wrong() {
    let column = |tape| {
        let run = langc_with_input(
            &["check", "--tape", tape, "--grammar", "-", "--format", "json"],
            "S -> aSb | ε",
        );
        (run.status, run.json()["diagnostics"][0]["column"].as_u64())
    };
    assert_eq!([column(""), column("ε"), column("a a b b")], [(0, None); 3]);
    assert_eq!(
        [column("aabbb"), column("aaxbb"), column("aab")],
        [(1, Some(5)), (1, Some(3)), (1, Some(4))]
    );
}

#[test]
fn a_language_without_meaning_cannot_be_run() {
    let refusal = run(&["run", "-", "--format", "json"], "");
    assert_eq!((refusal.codes(), refusal.status), (vec!["bad-usage".into()], 2));
}
