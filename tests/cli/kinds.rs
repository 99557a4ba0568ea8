//! What a file is, by its content. The texts were written, and labelled, by a model.

use std::fs;

use crate::support::{langc, langc_with_input};

#[test]
fn each_text_is_of_the_kind_in_its_title_and_only_its_own_kind_of_fix_touches_it() {
    for case in include_str!("data/file-kinds.txt").split("=== ").skip(1) {
        let (title, text) = case.split_once('\n').unwrap();
        let (kind, remark) = title.split_once(": ").unwrap();
        let fixed = langc_with_input(&["fix", "-", "--format", "json"], text).json();
        assert_eq!(fixed["kind"], kind, "{title}");
        assert_eq!(fixed["text"] != text, remark.ends_with("mended"), "{title}: {}", fixed["text"]);

        let checked = langc_with_input(&["check", "-", "--keep-going", "--format", "json"], text);
        assert_eq!((checked.json()["kind"].as_str(), checked.status), (Some(kind), 1), "{title}");
        let may_be_program = ["program", "unclear"].contains(&kind);
        assert_eq!(checked.codes() == ["wrong-kind"], !may_be_program, "{title}");
        let summary = langc_with_input(&["check", "-", "--keep-going"], text).stdout;
        assert_eq!(summary.contains("langc fix"), kind == "program", "{title}");
    }
}

#[test]
fn the_command_that_check_names_reads_the_file() {
    let files = [
        "samples/automata/3-ab-star-a.fa",
        "samples/automata/anbn.pda",
        "samples/grammars/sums.txt",
        "samples/translator/GRB.cpp",
        "samples/mended/jflap-label.jff",
    ];
    for file in files {
        let said = langc(&["check", file]).stderr;
        assert_eq!(said.trim().lines().count(), 1, "{said}");
        let command = said.split("use `langc ").nth(1).unwrap().split('`').next().unwrap();
        assert_eq!(langc(&Vec::from_iter(command.split(' '))).status, 0, "{command}");
    }
}

#[test]
fn a_program_is_left_to_the_language_that_lies_beside_it() {
    let folder = tempfile::tempdir().unwrap();
    let path = |name| folder.path().join(name).to_str().unwrap().to_owned();
    langc(&["new", &path("mine")]);
    let (program, text) = (path("mine/program.lang"), "main { return 0; }; // mine\n");
    fs::write(&program, text).unwrap();
    assert_eq!(langc(&["check", &program, "--format", "json"]).codes(), ["bad-phrase"]);

    // Its only difference from the built-in language is that it has comments.
    let lexemes = format!("%skip //[^\\r\\n]*\n{}", include_str!("../../lexemes.txt"));
    fs::write(path("mine/lexemes.txt"), lexemes).unwrap();
    for command in ["check", "fix"] {
        let run = langc(&[command, &program]);
        let advice = format!("add `--definition {}`", path("mine"));
        assert!(run.status == 1 && run.stderr.contains(&advice), "{}", run.transcript());
    }
    assert_eq!(fs::read_to_string(&program).unwrap(), text);

    // While its grammar has an error, the language cannot be asked.
    fs::write(path("mine/grammar.txt"), "S -> m{B};\n").unwrap();
    assert_eq!(langc(&["fix", &program, "--format", "json"]).json()["kind"], "unclear");
    assert_eq!(fs::read_to_string(&program).unwrap(), text);
}

#[test]
fn a_program_in_the_built_in_language_is_foreign_to_another() {
    let program = fs::read_to_string("samples/control.lang").unwrap();
    for language in ["samples/pebble", "samples/granite", "samples/slate"] {
        let run = langc_with_input(&["fix", "-", "--definition", language], &program);
        assert_eq!((run.status, &run.stdout), (1, &program), "{language}");
    }
}

#[test]
fn settings_are_no_program_though_a_language_has_such_statements() {
    let fixed =
        |text| langc_with_input(&["fix", "-", "--definition", "samples/pebble"], text).stdout;
    assert_eq!(fixed("width = 100\nheight = 200\n"), "width = 100\nheight = 200\n");
    assert_eq!(fixed("let width = 100\nprint width\n"), "let width = 100;\nprint width;\n");
}

#[test]
fn a_file_that_an_option_names_is_not_mended_as_what_it_is_not() {
    let folder = tempfile::tempdir().unwrap();
    let (path, text) = (folder.path().join("settings"), "name = mine\nsize = 3\n");
    fs::write(&path, text).unwrap();
    assert_eq!(langc(&["fix", "--grammar", path.to_str().unwrap()]).status, 2);
    assert_eq!(fs::read_to_string(path).unwrap(), text);
}

#[test]
fn as_program_overrules_the_verdict() {
    let text = "#include <cstdio>\nint main() { return 0; }\n";
    assert_eq!(langc_with_input(&["fix", "-"], text).stdout, text);
    assert_eq!(
        langc_with_input(&["fix", "-", "--as-program"], text).stdout,
        "main { return 0; }\n"
    );
}
