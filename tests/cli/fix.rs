//! `langc fix`, and what it does to files.

use std::fs;
use std::io;
use std::path::Path;

use langc::command::{self, Fix, Host, Memory, Options, Status};

use crate::support::{Run, langc, langc_with_input};

const BROKEN: &str = "main\r\n{\r\n\tdeclare string s = \"итог\"; // вывод\r\n\tprint strlen(s)\r\n\treturn 0;\r\n};\r\n";
const MENDED: &str = "main\r\n{\r\n\tdeclare integer function strlen(string text);\r\n\
    \tdeclare string s; s = 'итог';\r\n\tprint strlen(s);\r\n\treturn 0;\r\n};\r\n";

/// Returns the run and the file's bytes after it.
fn fix(name: &str, bytes: impl AsRef<[u8]>, options: &[&str]) -> (Run, Vec<u8>) {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join(name);
    fs::write(&path, bytes).unwrap();
    let run = langc(&[&["fix", path.to_str().unwrap()], options].concat());
    (run, fs::read(path).unwrap())
}

#[test]
fn a_file_keeps_its_encoding_its_mark_and_its_line_ends() {
    let encodings: [fn(&str) -> Vec<u8>; 6] = [
        |text| text.into(),
        |text| format!("\u{FEFF}{text}").into(),
        |text| encoding_rs::WINDOWS_1251.encode(text).0.into(),
        |text| [&encoding_rs::WINDOWS_1251.encode(text).0[..], b"\x1A"].concat(),
        |text| format!("\u{FEFF}{text}").encode_utf16().flat_map(u16::to_le_bytes).collect(),
        |text| {
            format!("\u{FEFF}{text}")
                .replace("\r\n", "\r")
                .encode_utf16()
                .flat_map(u16::to_be_bytes)
                .collect()
        },
    ];
    for encode in encodings {
        let (run, bytes) = fix("a.lang", encode(BROKEN), &[]);
        assert_eq!((run.status, bytes), (0, encode(MENDED)), "{}", run.transcript());
        assert!(run.stdout.contains("a.lang:3:19: added `s;`"));
    }
}

#[test]
fn a_diff_and_standard_input_write_no_file() {
    let (run, bytes) = fix("a.lang", BROKEN, &["--diff"]);
    assert_eq!((run.status, bytes), (0, BROKEN.into()));
    assert!(
        run.stdout.contains("\n-\tprint strlen(s)\r\n")
            && run.stdout.contains("\n+\tprint strlen(s);\r\n")
    );
    assert_eq!(langc_with_input(&["fix", "-"], BROKEN).stdout, MENDED);
    assert_eq!(langc_with_input(&["fix", "-"], MENDED).stdout, MENDED);
    let json = langc_with_input(&["fix", "-", "--format", "json"], BROKEN).json();
    assert_eq!(
        (json["text"].as_str(), json["mended"].as_array().unwrap().len()),
        (Some(MENDED), 5)
    );
}

#[test]
fn what_needs_a_choice_is_left_and_listed() {
    let (run, bytes) = fix("a.lang", "main { print 9 mod 2 return q; };", &[]);
    assert_eq!((run.status, bytes), (1, "main { print 9 mod 2; return q; };".into()));
    assert!(run.stderr.contains("`mod`") && run.stderr.contains("`q`"), "{}", run.stderr);
    assert!(run.stdout.ends_with("1 mended; left: 2 errors\n"), "{}", run.stdout);
}

struct FullDisk(Memory);

impl Host for FullDisk {
    fn read(&self, path: &Path) -> io::Result<Vec<u8>> {
        self.0.read(path)
    }

    fn write(&self, _: &Path, _: &[u8]) -> io::Result<()> {
        Err(io::ErrorKind::StorageFull.into())
    }

    fn print(&self, bytes: &[u8]) -> io::Result<()> {
        self.0.print(bytes)
    }

    fn tell(&self, text: &str) {
        self.0.tell(text);
    }
}

#[test]
fn a_correct_file_is_not_written_and_a_failed_write_claims_no_repair() {
    let host = FullDisk(Memory::default().with_file("bad", BROKEN).with_file("good", MENDED));
    assert_eq!(command::run(Fix::new(["bad", "good"]), &Options::default(), &host), Status::FAILED);
    assert_eq!(host.0.output(), "good: not changed; no errors\n");
    assert!(host.0.messages().contains("cannot write `bad`: the disk is full"));
}

#[test]
fn the_files_of_a_language_are_mended_as_arguments_and_by_option() {
    let (run, bytes) = fix("my-grammar.txt", "// sums\nS => aS | b\n", &[]);
    assert_eq!((run.status, bytes), (0, "# sums\nS -> aS | b\n".into()), "{}", run.transcript());

    let folder = tempfile::tempdir().unwrap();
    let (path, name) = (folder.path().join("mine"), |it: &Path| it.to_str().unwrap().to_owned());
    langc(&["new", &name(&path)]);
    let slips = [
        ("lexemes.txt", "\n%skip", "\n%skpi"),
        ("grammar.txt", "\nN ->", "\nN =>"),
        ("semantics.txt", "\n%cut", "\n%cutt"),
    ];
    let originals = slips.map(|(file, right, wrong)| {
        let text = fs::read_to_string(path.join(file)).unwrap();
        assert!(text.contains(right));
        fs::write(path.join(file), text.replace(right, wrong)).unwrap();
        text
    });
    let run = langc(&["fix", "--definition", &name(&path)]);
    assert_eq!(run.status, 0, "{}", run.transcript());
    assert_eq!(slips.map(|(file, ..)| fs::read_to_string(path.join(file)).unwrap()), originals);
}

#[test]
fn there_is_no_limit_on_how_much_is_mended() {
    let name = |index: usize| {
        String::from_iter([676, 26, 1].map(|it| char::from(b'a' + (index / it % 26) as u8)))
    };
    let function = |index| {
        format!("int Z{}(string S) {{ integer n = -strlen(S + 'a') return n; }} ", name(index))
    };
    let program = String::from_iter((0..500).map(function)) + "main { return 0; };";
    let fixed = langc::Language::built_in().fix(&program);
    assert_eq!(fixed.repairs().len(), 500 * 10);
    assert!(langc::compile("", fixed.text()).is_ok());
}

/// Applies a unified diff by its line numbers, and checks each line that it quotes.
fn patched(text: &str, diff: &str) -> String {
    let (old, mut next, mut new) = (Vec::from_iter(text.split_inclusive('\n')), 0, String::new());
    let diff = diff.replace("\n\\ No newline at end of file\n", "\0");
    for line in diff.split_inclusive(['\n', '\0']).skip(2).map(|it| it.trim_end_matches('\0')) {
        match line.split_at(1) {
            ("@", header) => {
                let start: usize = header[3..].split([',', ' ']).next().unwrap().parse().unwrap();
                new += &old[std::mem::replace(&mut next, start - 1)..start - 1].concat();
            }
            ("+", added) => new += added,
            (sign, quoted) => {
                assert_eq!(old[next], quoted, "{diff}");
                new += if sign == " " { quoted } else { "" };
                next += 1;
            }
        }
    }
    new + &old[next..].concat()
}

#[test]
fn a_diff_turns_the_file_into_the_mended_one() {
    let cases = include_str!("data/student-programs.txt").split("=== ").skip(1);
    for (index, case) in cases.enumerate() {
        let text = case.split_once('\n').unwrap().1;
        let text = if index % 2 == 0 { text.trim_end() } else { text };
        let diff = langc_with_input(&["fix", "-", "--diff"], text).stdout;
        assert_eq!(patched(text, &diff), langc::Language::built_in().fix(text).text(), "{diff}");
    }
}
