//! `-o FILE`, and the formats for editors.

use std::fs;
use std::path::Path;

use crate::support::{Run, command, langc, langc_with_input};

const RIGHT: &str = "samples/area.lang";
const WRONG: &str = "samples/errors/undeclared-name.lang";

fn into(file: &Path, line: &str) -> Run {
    langc(&Vec::from_iter(line.split(' ').chain(["-o", file.to_str().unwrap()])))
}

#[test]
fn the_file_gets_what_would_be_printed() {
    let folder = tempfile::tempdir().unwrap();
    let file = folder.path().join("результат");
    let lines = [
        "samples/area.lang",
        "check samples/errors/undeclared-name.lang --format json",
        "lex samples/area.lang --format csv",
        "trace samples/area.lang",
        "tree samples/area.lang --format svg",
        "polish samples/area.lang",
        "run samples/area.lang",
        "grammar --to reduced",
        "fa equal re:a re:b",
        "pda show samples/automata/anbn.pda",
        "explain undeclared-name",
        "completions bash",
    ];
    let unmarked = |text: &str| text.trim_start_matches('\u{FEFF}').to_owned();
    for line in lines {
        let (printed, run) = (into(Path::new("-"), line), into(&file, line));
        assert_eq!((run.status, &*run.stdout, &*run.stderr), (printed.status, "", ""), "{line}");
        assert_eq!(unmarked(&fs::read_to_string(&file).unwrap()), unmarked(&printed.stdout));
    }
}

#[test]
fn a_check_keeps_its_diagnostics_in_the_file_without_colours() {
    let file = tempfile::NamedTempFile::new().unwrap().into_temp_path();
    let run = into(&file, &format!("{WRONG} --color always"));
    let text = fs::read_to_string(&file).unwrap();
    assert!(run.status == 1 && run.stderr.contains('\x1B') && !text.contains('\x1B'));
    assert!(text.contains("`totl` is not declared") && text.ends_with("1 error\n"), "{text}");
}

#[test]
fn a_command_with_no_result_leaves_the_old_file() {
    let file = tempfile::NamedTempFile::new().unwrap().into_temp_path();
    fs::write(&file, "old").unwrap();
    assert_eq!(into(&file, "lex missing.lang").status, 2);
    assert_eq!(into(&file, &format!("run {WRONG}")).status, 1);
    assert_eq!(fs::read_to_string(&file).unwrap(), "old");

    let silent =
        langc_with_input(&["run", "-", "-o", file.to_str().unwrap()], "main { return 2; };");
    assert_eq!((silent.status, &*fs::read_to_string(&file).unwrap()), (2, ""));
    let run = into(&file.join("inside"), RIGHT);
    assert!(run.status == 2 && run.stderr.contains("cannot write"), "{}", run.stderr);
}

#[test]
fn no_input_is_overwritten() {
    let folder = tempfile::tempdir().unwrap();
    let files = [("in.txt", "main { return 0; };"), ("a.lang", "main"), ("grammar.txt", "S -> m")];
    files.iter().for_each(|(name, text)| fs::write(folder.path().join(name), text).unwrap());
    let lines = [
        "lex in.txt -o ./in.txt",
        "check a.lang in.txt --format json -o in.txt",
        "trace --tape m --grammar grammar.txt -o grammar.txt",
        "pda show grammar:grammar.txt -o grammar.txt",
        "check --format json -o a.lang in.txt",
        "report -o a.lang in.txt",
    ];
    for line in lines {
        let output = command().current_dir(&folder).args(line.split(' ')).output().unwrap();
        let said = String::from_utf8([output.stdout, output.stderr].concat()).unwrap();
        assert!(output.status.code() == Some(2) && said.contains("cannot write"), "{line}: {said}");
        for (name, text) in files {
            assert_eq!(fs::read_to_string(folder.path().join(name)).unwrap(), text, "{line}");
        }
    }
}

#[test]
fn a_fix_with_an_output_mends_a_copy() {
    let folder = tempfile::tempdir().unwrap();
    let [file, copy] = ["in.txt", "copy.txt"].map(|name| folder.path().join(name));
    let (wrong, name) = ("main { print 'я'\nreturn 0; };", file.to_str().unwrap());
    fs::write(&file, wrong).unwrap();
    let output = ["-o", copy.to_str().unwrap()];
    assert_eq!(langc(&[&["fix", name], &output[..]].concat()).status, 0);
    assert_eq!(langc(&[&["fix", name, name], &output[..]].concat()).status, 2);
    let texts = [file, copy].map(|path| fs::read_to_string(path).unwrap());
    assert_eq!(texts, [wrong, "main { print 'я';\nreturn 0; };"]);
}

#[test]
fn an_extension_that_promises_another_format_gets_a_note() {
    let folder = tempfile::tempdir().unwrap();
    let run = into(&folder.path().join("tree.svg"), &format!("tree {RIGHT}"));
    assert!(run.status == 0 && run.stderr.contains("`--format svg`"), "{}", run.stderr);
}

#[test]
fn editors_get_a_line_for_each_diagnostic() {
    let lines = |format| langc(&[RIGHT, WRONG, "missing", "--format", format, "--lang", "ru"]);
    let (message, full) =
        ("переменная `totl` не объявлена [undeclared-name]", std::path::absolute(WRONG).unwrap());
    let missing = "не удаётся прочитать `missing`: нет такого файла или каталога [cannot-read]";
    assert_eq!(
        lines("gnu").transcript(),
        format!("{WRONG}:4:5: error: {message}\nmissing: error: {missing}\n[exit 2]")
    );
    assert_eq!(
        lines("msbuild").transcript(),
        format!(
            "{}(4,5): error LC1: {message}\nmissing(1,1): error LC1: {missing}\n[exit 2]",
            full.display()
        )
    );
    let warned = langc(&["samples/errors/name-truncated.lang", "--format", "msbuild"]);
    assert!(warned.status == 0 && warned.stdout.contains("): warning LC1: "), "{}", warned.stdout);
}

#[test]
fn visual_studio_can_have_its_lines_in_utf_16() {
    let arguments = ["check", WRONG, "--format", "msbuild", "--lang", "ru"];
    let wide = command().args(arguments).arg("--utf-16").output().unwrap().stdout;
    let units = wide.chunks(2).map(|pair| u16::from_le_bytes([pair[0], pair[1]]));
    assert_eq!(String::from_utf16(&Vec::from_iter(units)).unwrap(), langc(&arguments).stdout);
}

#[test]
fn gnu_counts_columns_as_a_screen_does_and_msbuild_in_characters() {
    let line = |format| {
        let program = "main {\n\tprint 'я';\treturn x; };";
        crate::support::langc_with_input(&["check", "-", "--format", format], program).stdout
    };
    assert!(line("gnu").starts_with("<stdin>:2:32: error: "), "{}", line("gnu"));
    assert!(line("msbuild").starts_with("<stdin>(2,20): error LC1: "), "{}", line("msbuild"));
}
