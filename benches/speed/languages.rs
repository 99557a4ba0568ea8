//! Languages other than the built-in one.

use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::Command;

use crate::measure::{Runs, in_turns, langc, megabytes, write_file};
use crate::programs::Shape;
use crate::{ROUNDS, SIZE, granite, program, save};

const C_GRAMMAR: &str = include_str!("../../samples/c-like/grammar.txt");
const C_UNIT: &str = include_str!("../../samples/c-like/unit.c");
const C_UNITS: usize = 10_000_000 / C_UNIT.len();
const DANGLING_ELSE: &str = "int odd(int a) { if (a) if (a > 1) a = 1; else a = 2; }\n";
const SYNTAX_ERROR: &str = "int bad(int a) { return a + ; }\n";

/// What ambiguities and errors add to a C-like file of 10 MB.
pub fn cliffs() {
    let (first, middle, last) = (|at| at == 0, |at| at == C_UNITS / 2, |at| at == C_UNITS - 1);
    let plain = c_file("plain", "", first);
    let ambiguous = [
        c_file("one dangling else", DANGLING_ELSE, middle),
        c_file("a dangling else in each unit", DANGLING_ELSE, |_| true),
    ];
    let wrong = [
        c_file("an error at the start", SYNTAX_ERROR, first),
        c_file("an error in the middle", SYNTAX_ERROR, middle),
        c_file("an error at the end", SYNTAX_ERROR, last),
        c_file("100 errors", SYNTAX_ERROR, |at| (at + 1) % (C_UNITS / 100) == 0),
    ];
    // With the longer alternative first, the table cannot settle the `else` by itself.
    let (short, long) = ("if ( expr ) stmt", "if ( expr ) stmt else stmt");
    let swapped = C_GRAMMAR.replace(&format!("{short} | {long}"), &format!("{long} | {short}"));
    assert_ne!(swapped, C_GRAMMAR);

    Runs::print_header("the cost over the plain file's");
    for (title, arguments, grammar, wrong) in [
        ("check", &["check"][..], C_GRAMMAR, &wrong[..]),
        ("check, outer else", &["check"], &swapped, &[]),
        ("tree", &["tree", "--format", "brackets"], C_GRAMMAR, &[]),
        ("tree, outer else", &["tree", "--format", "brackets"], &swapped, &[]),
    ] {
        let grammar = save("c-grammar.txt", grammar);
        let command = |file: &Path| {
            let mut command = langc(arguments, file);
            command.arg("--lexemes").arg(sample("c-like/lexemes.txt"));
            command.arg("--grammar").arg(&grammar);
            command
        };
        let correct = [&plain].into_iter().chain(&ambiguous).map(|file| (file, 0));
        let files: Vec<_> = correct.chain(wrong.iter().map(|file| (file, 1))).collect();
        let commands = files.iter().map(|&(file, status)| (command(file), status));
        let runs = in_turns(commands.collect(), ROUNDS);
        runs[0].print(title, None);
        for ((file, _), these) in files.iter().zip(&runs).skip(1) {
            these.print(&format!("  {}", file.file_stem().unwrap().display()), Some(&runs[0]));
        }
    }
}

/// The lab's grammar at two sizes, and Granite beside the built-in language.
pub fn greibach() {
    Runs::print_header("the second's cost over the first's");
    let lab = [SIZE / 32, SIZE / 4].map(|size| {
        let file = program(Shape::Ordinary, size, 1);
        let mut command = langc(&["tree", "--format", "brackets"], &file);
        command.arg("--grammar").arg(sample("grammars/lab.txt"));
        ("tree, the lab's grammar", file, command)
    });
    compare(lab);

    let built_in = program(Shape::Ordinary, SIZE, 1);
    let file = write_file("program.granite", |out| granite::write(out, SIZE, 1));
    let [check, mut check_granite] = [&built_in, &file].map(|file| langc(&["check"], file));
    for part in ["lexemes", "grammar", "semantics"] {
        check_granite.arg(format!("--{part}")).arg(sample(&format!("granite/{part}.txt")));
    }
    compare([("check, built-in", built_in, check), ("check, Granite", file, check_granite)]);
}

fn compare(cases: [(&str, PathBuf, Command); 2]) {
    let name = |title, file: PathBuf| format!("{title}, {:.1} MB", megabytes(&file));
    let named = cases.into_iter().map(|(title, file, command)| (name(title, file), (command, 0)));
    let (names, commands): (Vec<_>, Vec<_>) = named.unzip();
    let runs = in_turns(commands, ROUNDS);
    runs[0].print(&names[0], None);
    runs[1].print(&names[1], Some(&runs[0]));
}

/// Repeats the sample's unit, with `extra` after the chosen ones.
fn c_file(name: &str, extra: &str, is_chosen: impl Fn(usize) -> bool) -> PathBuf {
    write_file(&format!("{name}.c"), |out| {
        (0..C_UNITS)
            .try_for_each(|at| write!(out, "{C_UNIT}{}", if is_chosen(at) { extra } else { "" }))
    })
}

fn sample(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("samples").join(path)
}
