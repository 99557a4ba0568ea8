//! The built-in language is its three files and nothing else.

use std::fs;

use super::Definition;
use crate::support::{langc, langc_with_input};

#[test]
fn a_copy_from_new_gives_the_same_output_in_every_command() {
    let scratch = tempfile::tempdir().unwrap();
    let folder = scratch.path().join("мой язык");
    let folder = folder.to_str().unwrap();
    assert_eq!(langc(&["new", folder]).status, 0);
    assert_eq!(
        langc(&["run", &format!("{folder}/program.lang"), "--definition", folder]).stdout,
        "122\n"
    );

    let same = |command: &[&str], program: &str| {
        let copy = langc_with_input(&[command, &["-", "--definition", folder]].concat(), program);
        assert_eq!(
            copy.transcript(),
            langc_with_input(&[command, &["-"]].concat(), program).transcript()
        );
    };
    let control = include_str!("../../../samples/control.lang");
    for command in ["check", "lex", "trace", "tree", "polish", "run", "report"] {
        same(&[command], control);
    }
    same(&["trace", "--style", "lab"], control);
    for mistaken in
        ["int x = 5; // no", "declare integer strlen(string s);", "print -x;", "print y;"]
    {
        same(&["check"], &format!("main {{ {mistaken} return -1; }}"));
    }
}

#[test]
fn new_replaces_no_file() {
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join("grammar.txt"), "mine").unwrap();
    let run = langc(&["new", folder.path().to_str().unwrap(), "--format", "json"]);
    assert_eq!((run.status, run.codes()), (2, vec!["cannot-write".into()]));
    assert_eq!(fs::read_dir(&folder).unwrap().count(), 1);
}

#[test]
fn a_copy_with_other_keywords_speaks_in_them() {
    let russian = Definition::copy_of(".")
        .replace("lexemes", "integer|string", "целое|string")
        .replace("lexemes", "declare", "пусть")
        .replace("lexemes", "main", "начало")
        .replace("semantics", "integer  integer", "целое integer")
        .replace("semantics", "%literal    integer", "%literal целое")
        .replace("semantics", "returns integer", "returns целое");
    assert_eq!(
        russian.run("начало { пусть целое x; x = -2 * 3; print x; return 1; }"),
        "-6\n[exit 1]"
    );
    let errors = russian.langc(&["check", "-"], "начало { x = 1; return strlen('a'); }").stderr;
    assert!(errors.contains("`пусть целое x;`"), "{errors}");
    assert!(errors.contains("`пусть целое function strlen(string text);`"), "{errors}");
}

#[test]
fn three_lines_add_a_loop() {
    let looping = Definition::copy_of(".")
        .add("lexemes", "w while")
        .replace("grammar", "%left + -", "O -> w(E){N}\n%left + -")
        .add("semantics", "O -> w(E){N} => while E N");
    let program = "main { declare integer n; n = 3; while (n) { print n; n = n - 1; } return 0; }";
    assert_eq!(looping.run(program), "3\n2\n1\n[exit 0]");
}

#[test]
fn the_grammars_priorities_are_those_that_run() {
    let program = "main { print 2 + 3 * 4; print 8 - 4 - 2; return 0; }";
    let turned = Definition::copy_of(".").replace(
        "grammar",
        "%left + -\n%left * /",
        "%left * /\n%right + -",
    );
    assert_eq!(turned.run(program), "20\n6\n[exit 0]");
}

#[test]
fn a_folder_without_semantics_is_checked_for_syntax_only() {
    let copy = Definition::copy_of(".");
    fs::remove_file(copy.0.path().join("semantics.txt")).unwrap();
    assert_eq!(
        copy.langc(&["check", "-", "--format", "json"], "main { return x; }").json()["syntax_only"],
        true
    );
}
