//! What a beginner reads after each mistake.

use std::fs;
use std::path::Path;

use insta::assert_snapshot;

use crate::support::{langc, langc_with_input};

/// Each line is one case, with `↵` for a line break.
fn one_error_each(cases: &str, program: impl Fn(&str) -> String) -> String {
    let describe = |case: &str| {
        let compilation = langc::compile("case.lang", program(&case.replace('↵', "\n")));
        assert_eq!(compilation.diagnostics().len(), 1, "{case}\n{compilation}");
        compilation.to_string()
    };
    cases.lines().map(describe).collect()
}

#[test]
fn mistaken_statements() {
    let program = |statement: &str| {
        format!("main\n{{\n  declare integer x;\n  {statement}\n  return 0;\n}};\n")
    };
    assert_snapshot!(one_error_each(include_str!("data/mistaken-statements.txt"), program));
}

#[test]
fn mistaken_programs() {
    assert_snapshot!(one_error_each(include_str!("data/mistaken-programs.txt"), str::to_owned));
}

#[test]
fn wrong_samples() {
    let folder =
        fs::read_dir(Path::new(env!("CARGO_MANIFEST_DIR")).join("samples/errors")).unwrap();
    let mut names: Vec<String> =
        folder.map(|file| file.unwrap().file_name().into_string().unwrap()).collect();
    names.sort();
    for lang in ["en", "ru"] {
        let run = |name: &String| {
            let path = format!("samples/errors/{name}");
            let stderr = langc(&["run", &path, "--lang", lang, "--max-steps", "100000"]).stderr;
            assert!(stderr.contains(&format!("[{}]", name.trim_end_matches(".lang"))), "{stderr}");
            stderr
        };
        let messages: String =
            names.iter().filter(|name| name.ends_with(".lang")).map(run).collect();
        assert_snapshot!(format!("wrong_samples_{lang}"), messages);
    }
}

#[test]
fn a_long_line_is_shown_through_a_window() {
    let (padding, name) = ("print 1; ".repeat(5000), "y".repeat(5000));
    let run = langc_with_input(
        &["-"],
        format!("main {{ declare string x; {padding} x = 1; {name} = 2; return 0; }}"),
    );
    assert_eq!(run.status, 1);
    assert!(run.stderr.contains("<stdin>:1:45031"), "{}", run.stderr);
    assert!(run.stderr.lines().all(|line| line.chars().count() < 250), "{}", run.stderr);
}

#[test]
fn colour_and_language_follow_the_options_and_the_environment() {
    let stderr = |variables: &[(&str, &str)], options: &[&str]| {
        let mut command = crate::support::command();
        let output = command
            .envs(variables.iter().copied())
            .args(options)
            .arg("samples/errors/no-main.lang")
            .output();
        String::from_utf8(output.unwrap().stderr).unwrap()
    };
    assert!(stderr(&[], &[]).starts_with("error[no-main]"));
    assert!(stderr(&[], &["--color", "always"]).starts_with('\x1B'));
    assert!(stderr(&[("LC_ALL", "ru_BY.UTF-8")], &[]).starts_with("ошибка[no-main]"));
    assert!(stderr(&[("LC_ALL", "ru_RU")], &["--lang", "en"]).starts_with("error[no-main]"));
}
