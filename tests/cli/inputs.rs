//! Files as people save them, files that cannot be read, and the command line itself.

use std::fs;
use std::io::Read;
use std::process::Stdio;

use crate::support::{command, langc, langc_with_input};

/// A text in each of the ways that editors save it.
fn ways_to_save(text: &str) -> Vec<Vec<u8>> {
    let utf16 =
        |text: &str, bytes: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(bytes).collect();
    let crlf = text.replace('\n', "\r\n");
    let mut ways = vec![
        format!("\u{FEFF}{crlf}").into(),
        format!("{crlf}\x1A").into(),
        text.replace('\n', "\r").into(),
        text.trim_end().into(),
        format!("{text}\n \t\n").into(),
        utf16(&format!("\u{FEFF}{crlf}"), u16::to_le_bytes),
        utf16(&format!("\u{FEFF}{text}"), u16::to_be_bytes),
    ];
    let (legacy, _, is_lossy) = encoding_rs::WINDOWS_1251.encode(&crlf);
    ways.extend((!is_lossy).then(|| legacy.into()));
    ways
}

#[test]
fn every_kind_of_file_reads_the_same_however_it_is_saved() {
    let cases: [(&str, &[&str]); 6] = [
        ("main\n{\n print 'ёж';\n\n print y;\n return 0;\n};\n", &["lex", "-"]),
        (include_str!("../../grammar.txt"), &["tree", "samples/area.lang", "--grammar", "-"]),
        (
            include_str!("../../lexemes.txt"),
            &["lex", "samples/windows-1251.lang", "--lexemes", "-"],
        ),
        ("S -> да S | нет\n%words\n", &["grammar", "-"]),
        ("     а  б\n-> q  q  r\n*  r  -  -\n", &["fa", "min", "-"]),
        (include_str!("../../samples/mended/jflap-label.jff"), &["fa", "show", "-"]),
    ];
    for (text, arguments) in cases {
        let clean = langc_with_input(arguments, text);
        assert_eq!(clean.status, 0, "{}", clean.stderr);
        for bytes in ways_to_save(text) {
            assert_eq!(langc_with_input(arguments, bytes).transcript(), clean.transcript());
        }
    }
}

#[test]
fn unusual_spaces_are_white_space() {
    let run = langc_with_input(&["run", "-"], "main\u{A0}{\x0Cprint\u{200B}1;\treturn 0; }");
    assert_eq!(run.transcript(), "1\n[exit 0]");
}

#[test]
fn a_guess_at_an_encoding_is_announced_for_every_kind_of_file() {
    let cases: [(&str, &[&str]); 5] = [
        ("main { print 'Привет, мир'; return 0; }", &["check", "-"]),
        ("main { print 'Привет, мир'; return 0; }", &["run", "-"]),
        ("# Простая грамматика\nS -> a", &["grammar", "-"]),
        ("# Простой автомат\n a\n->* q q", &["fa", "min", "-"]),
        ("# Простой автомат\nstart q Z\nd(q, a, Z) = (q, eps)", &["pda", "show", "-"]),
    ];
    for (text, arguments) in cases {
        let arguments = [arguments, &["--format", "json"]].concat();
        let clean = langc_with_input(&arguments, text).json();
        let saved = [
            ("koi8-r", encoding_rs::KOI8_R.encode(text).0.into_owned()),
            ("866", encoding_rs::IBM866.encode(text).0.into_owned()),
            ("utf-16le", text.encode_utf16().flat_map(u16::to_le_bytes).collect()),
            ("utf-16be", text.encode_utf16().flat_map(u16::to_be_bytes).collect()),
        ];
        for (encoding, bytes) in saved {
            let guessed = langc_with_input(&arguments, &bytes);
            assert_eq!(guessed.codes(), ["guessed-encoding"], "{text} in {encoding}");
            let mut guessed = guessed.json();
            guessed["diagnostics"] = clean["diagnostics"].clone();
            assert_eq!(guessed, clean);
            let named = [&arguments[..], &["--encoding", encoding]].concat();
            assert_eq!(langc_with_input(&named, &bytes).json(), clean);
        }
    }
}

#[test]
fn a_guess_at_the_encoding_of_a_programs_input_is_announced_once() {
    let folder = tempfile::tempdir().unwrap();
    let program = folder.path().join("echo.slate");
    fs::write(&program, "main { var a, b: str; input a, b; write a, b; }").unwrap();
    let arguments = ["run", program.to_str().unwrap(), "--definition", "samples/slate"];
    let run = langc_with_input(&arguments, encoding_rs::IBM866.encode("Привет, \nпланета\n").0);
    assert_eq!(run.stdout, "Привет, планета");
    assert_eq!(run.stderr.matches("guessed-encoding").count(), 1);
}

#[test]
fn an_encoding_can_be_named() {
    let program = encoding_rs::IBM866.encode("main { print 'ёж'; return 0; }").0;
    assert_eq!(langc_with_input(&["run", "-", "--encoding", "cp866"], program).stdout, "ёж\n");
}

#[test]
fn a_path_may_have_spaces_and_cyrillic() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("моя программа 1.lang");
    fs::write(&path, include_str!("../../samples/area.lang")).unwrap();
    assert_eq!(langc(&["run", path.to_str().unwrap()]).stdout, "122\n");
}

#[test]
fn what_cannot_be_read_gets_one_error() {
    let cases = [
        ("samples/none.lang", "cannot-read", "no such file"),
        ("samples", "cannot-read", "directory"),
        ("chek", "cannot-read", "langc check"),
        ("-", "binary-file", "binary"),
    ];
    for (path, code, words) in cases {
        let run = |format| {
            langc_with_input(&[path, "--format", format], b"MZ\x90\0\x03\0\0\0\x04\0\xFF\xFF")
        };
        assert_eq!((run("json").codes(), run("json").status), (vec![code.into()], 2));
        assert!(run("text").stderr.contains(words), "{}", run("text").stderr);
    }
}

#[test]
fn many_files_keep_their_order_and_the_worst_status() {
    let files =
        ["samples/area.lang", "samples/errors/no-main.lang", "samples/strings.lang"].repeat(5);
    let run = langc(&[&["check", "--format", "json"], &files[..]].concat());
    let objects =
        run.stdout.lines().map(|line| serde_json::from_str::<serde_json::Value>(line).unwrap());
    let found: Vec<_> =
        objects.map(|object| (object["file"].clone(), object["ok"].clone())).collect();
    let expected: Vec<_> =
        files.iter().map(|&file| (file.into(), (!file.contains("errors")).into())).collect();
    assert_eq!((found, run.status), (expected, 1));
    assert_eq!(langc(&["samples/none.lang", "samples/errors/no-main.lang"]).status, 2);
}

#[test]
fn a_closed_pipe_ends_it_quietly() {
    let tape = format!("m{{{}rl;}}", "pl;".repeat(5000));
    let mut command = command();
    let mut child = command
        .args(["trace", "--tape", &tape])
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap();
    child.stdout.take().unwrap().read_exact(&mut [0; 10]).unwrap();
    let output = child.wait_with_output().unwrap();
    assert_eq!((output.status.code(), output.stderr), (Some(0), vec![]));
}

#[test]
fn completions_know_the_commands() {
    for shell in ["bash", "zsh", "fish", "powershell"] {
        assert!(langc(&["completions", shell]).stdout.contains("backtrack"));
    }
}
