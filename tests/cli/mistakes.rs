//! Whole programs with mistakes. They were written, and their answers labelled, by a model.

use std::fmt::Write;

use insta::assert_snapshot;
use langc::{Compilation, Diagnostic, Language, Severity};

use crate::support::langc_with_input;

/// Each case follows a line `=== title`.
fn cases(text: &str) -> impl Iterator<Item = (&str, &str)> {
    text.split("=== ").skip(1).map(|case| case.split_once('\n').unwrap())
}

fn students() -> impl Iterator<Item = (&'static str, &'static str)> {
    cases(include_str!("data/student-programs.txt"))
}

fn errors(compilation: &Compilation) -> Vec<&Diagnostic> {
    let is_fault =
        |it: &&Diagnostic| it.severity() == Severity::Error && it.code() != "too-many-errors";
    compilation.diagnostics().iter().filter(is_fault).collect()
}

fn keep_going(program: &str) -> Compilation {
    Language::built_in().compile_keeping_going("case.lang", program)
}

#[test]
fn each_kind_gets_its_errors_on_the_lines_in_its_title() {
    let mut shown = String::new();
    for (title, program) in cases(include_str!("data/mistake-kinds.txt")) {
        let (name, lines) = title.split_once(": ").unwrap();
        let compilation = langc::compile(name, program);
        let found =
            Vec::from_iter(errors(&compilation).iter().map(|it| it.line().unwrap().to_string()));
        assert_eq!(found.join(" "), lines, "{compilation}");
        shown += &compilation.to_string();
    }
    assert_snapshot!(shown);
}

/// `!` marks a fix that is certain, and `?` one that is not. The lines that `fix` changes follow.
#[test]
fn student_programs() {
    let mut shown = String::new();
    for (title, program) in students() {
        writeln!(shown, "=== {title}").unwrap();
        for it in keep_going(program).diagnostics() {
            let mark =
                it.fixes().first().map_or(' ', |fix| if fix.is_certain() { '!' } else { '?' });
            let (line, column) = (it.line().unwrap(), it.column().unwrap());
            writeln!(
                shown,
                "{mark} {line}:{column} {} | {}",
                it.message(),
                it.advice().unwrap_or("-")
            )
            .unwrap();
        }
        let fixed = langc_with_input(&["fix", "-", "--as-program"], program).stdout;
        for line in fixed.lines().filter(|new| program.lines().all(|old| old != *new)) {
            writeln!(shown, "  > {}", line.trim()).unwrap();
        }
        writeln!(shown, "  errors left: {}", errors(&keep_going(&fixed)).len()).unwrap();
    }
    assert_snapshot!(shown);
}

#[test]
fn a_fix_applied_alone_takes_its_error_away_and_brings_no_syntax_error() {
    let count = |compilation: &Compilation, error: &Diagnostic| {
        errors(compilation).iter().filter(|it| it.message() == error.message()).count()
    };
    let syntax = |compilation: &Compilation| {
        errors(compilation).iter().filter(|it| it.code() == "unexpected-lexeme").count()
    };
    let mut tried = 0;
    for (title, program) in students() {
        let before = keep_going(program);
        for error in errors(&before) {
            let Some(fix) = error.fixes().first() else { continue };
            let mut mended = program.to_owned();
            fix.edits().iter().rev().for_each(|it| mended.replace_range(it.span.clone(), &it.text));
            let after = keep_going(&mended);
            assert!(
                count(&after, error) < count(&before, error),
                "{title}: {}\n{after}",
                error.message()
            );
            assert!(syntax(&after) <= syntax(&before), "{title}: {}\n{after}", error.message());
            tried += 1;
        }
    }
    assert!(tried > 150, "only {tried} fixes were offered");
}

#[test]
fn plain_check_says_what_it_has_not_checked() {
    let program = "main\n{\n  declare integer Total;\n  print 1\n  print q;\n  return 0;\n};\n";
    let plain = langc_with_input(&["check", "-"], program);
    assert!(plain.stdout.contains("1 error; syntax, names and types were not checked"));
    assert!(plain.stdout.contains("--keep-going"));
    let json = langc_with_input(&["check", "-", "--format", "json"], program).json();
    assert_eq!(json["unchecked"], serde_json::json!(["syntax", "semantic"]));

    let all = langc_with_input(&["check", "-", "--keep-going", "--format", "json"], program);
    assert_eq!(all.codes(), ["bad-phrase", "unexpected-lexeme", "undeclared-name"]);
    assert_eq!((all.json()["unchecked"].as_array().unwrap().len(), all.status), (0, 1));
}

#[test]
fn the_tables_hold_the_whole_of_a_broken_program() {
    let compilation = keep_going("main { ? @ $ declare integer n; return n; };");
    assert_eq!(compilation.tape(), "m{dti;ri;};");
    assert_eq!(compilation.identifiers().count(), 1);
}

#[test]
fn a_language_of_your_own_keeps_going_too() {
    let program = "\
integer function twice(integer n) {
  declare integer m
  m = n + $;
  prnt m;
  declare string s s;
  s = 1;
  return 'text';
};
main { print q; return twice(1); };";
    let language = Language::builder()
        .lexemes(format!("{}\n%skip ¶", include_str!("../../lexemes.txt")))
        .semantics(include_str!("../../semantics.txt"))
        .build()
        .unwrap();
    let compilation = language.compile_keeping_going("own", program);
    let found =
        Vec::from_iter(errors(&compilation).iter().map(|it| (it.line().unwrap(), it.code())));
    let (syntax, lexical) = ("unexpected-lexeme", "bad-phrase");
    let expected = [
        (2, syntax),
        (3, lexical),
        (4, syntax),
        (5, syntax),
        (6, "assignment-type"),
        (7, "return-type"),
        (9, "undeclared-name"),
    ];
    assert_eq!(found, expected, "{compilation}");
    let fixed = language.fix(program);
    assert_eq!(
        fixed.text(),
        program.replace("integer m\n", "integer m;\n").replace("prnt", "print")
    );
}

#[test]
fn one_missing_brace_is_one_error_in_any_language() {
    let language = Language::builder()
        .lexemes("%skip \\s+\nID [a-z]+\n( \\(\n) \\)\n{ \\{\n} \\}\n; ;")
        .grammar("all -> fun | all fun\nfun -> ID ( ) { list }\nlist -> one | list one\none -> ID ; | ID ( ) ; | { list }")
        .build()
        .unwrap();
    let program = "a() {\n  { x;\n}\nb() { y; y; }\nc() { y; y; }\nd() { y; y; }\n";
    assert_eq!(errors(&language.compile("own", program)).len(), 1);
    assert_eq!(errors(&language.compile_keeping_going("own", program)).len(), 1);
}
