//! langc beside its peers. `cargo bench --bench speed -- WORD` runs one section.

mod granite;
mod languages;
mod logos_lexer;
mod measure;
mod peers;
mod programs;

use std::fs;
use std::hint::black_box;
use std::path::PathBuf;
use std::process::Command;
use std::time::Instant;

use langc_lexer::{Definition, Scanner};
use logos::Logos;

use measure::{Runs, langc, median, megabytes, run, scratch, write_file};
use programs::Shape;

const SIZE: usize = 32_000_000;
const SEEDS: [u64; 3] = [1, 2, 3];
const ROUNDS: usize = 7;

fn main() {
    // The scanner comes last: a child's peak memory is reported as no less than its parent's.
    let sections: [(&str, fn()); 7] = [
        ("check", peers::check),
        ("cliffs", languages::cliffs),
        ("greibach", languages::greibach),
        ("output", output),
        ("extremes", extremes),
        ("grammars", grammars),
        ("scanner", scanner),
    ];
    let wanted = std::env::args().skip(1).find(|argument| !argument.starts_with('-'));
    for (name, section) in sections {
        if wanted.as_deref().is_none_or(|wanted| wanted == name) {
            println!("\n{name}");
            section();
        }
    }
}

fn output() {
    let (file, written) = (program(Shape::Ordinary, SIZE, 1), scratch("output.txt"));
    for command in ["lex", "trace"] {
        let cost =
            Runs((0..3).map(|_| run(&mut langc(&[command], &file), 0, Some(&written))).collect())
                .median();
        let size = megabytes(&written);
        println!(
            "{command:6}{size:6.0} MB at {:.0} MB/s, peak {:.0} MiB",
            size * 1e3 / cost.wall_ms,
            cost.peak_mib
        );
    }
    fs::remove_file(written).unwrap();
}

fn extremes() {
    let time = |name: &str, body: String, status: i32| {
        let file = save("extreme.lang", &format!("main {{ {body} return 0; }};"));
        report(name, &mut langc(&["check"], &file), status);
    };
    time("a million operators in one expression", format!("print 1{};", "+2*3".repeat(500_000)), 0);
    time("300,000 returns in one body", "return 1;\n".repeat(300_000), 0);
    time("an error after 100,000 statements", "print 1 + 2;\n".repeat(100_000) + "print;", 1);
    time("an error after 300,000 returns", "return 1;\n".repeat(300_000) + "print;", 1);
    time("an error after a million operators", format!("return 1{}+;", "+2*3".repeat(500_000)), 1);
    time("a million errors on one line", "print #; ".repeat(1_000_000), 1);
}

fn grammars() {
    let time = |grammar: &str, tape: String| {
        // A long `--tape` would not fit in a Windows command line.
        let mut command = langc(&["tree", "--format", "brackets"], &save("tape.txt", &tape));
        command.arg("--grammar").arg(save("grammar.txt", grammar));
        command.arg("--lexemes").arg(save("lexemes.txt", "a a\nb b"));
        report(&format!("tree of {grammar}, {} symbols", tape.len()), &mut command, 0);
    };
    time("S -> SS | SSS | a", "a".repeat(150));
    time("S -> aS | a", "a".repeat(100_000));
    time("S -> aSa | bSb | ε", "a".repeat(2000));
}

fn scanner() {
    let scanner = Scanner::new(Definition::read(include_str!("../../lexemes.txt")).unwrap());
    for seed in SEEDS {
        let text = fs::read_to_string(program(Shape::Ordinary, SIZE, seed)).unwrap();
        let round = |_| {
            let (ours, count) = timed(|| scanner.scan(&text), |table| table.len());
            let (theirs, peer_count) = timed(|| scan_with_logos(&text), |(codes, ..)| codes.len());
            assert_eq!(count, peer_count);
            (ours, theirs)
        };
        let rounds: Vec<(f64, f64)> = (0..ROUNDS).map(round).collect();
        let speed = |seconds: f64| text.len() as f64 / 1e6 / seconds;
        println!(
            "seed {seed}: langc {:.0} MB/s, logos {:.0} MB/s, {:.2}x",
            speed(median(rounds.iter().map(|round| round.0))),
            speed(median(rounds.iter().map(|round| round.1))),
            median(rounds.iter().map(|(ours, theirs)| theirs / ours)),
        );
    }
}

/// Stores what langc's scanner does, in the same narrow arrays.
fn scan_with_logos(text: &str) -> (Vec<u16>, Vec<u32>, Vec<u8>) {
    let room = text.len() / 3;
    let mut columns =
        (Vec::with_capacity(room), Vec::with_capacity(room), Vec::with_capacity(room));
    for (token, span) in logos_lexer::Token::lexer(text).spanned() {
        columns.0.push(token.map_or(0, |token| token as u16));
        columns.1.push(span.start as u32);
        columns.2.push(span.len().min(255) as u8);
    }
    columns
}

fn timed<T>(scan: impl Fn() -> T, count: impl Fn(&T) -> usize) -> (f64, usize) {
    let start = Instant::now();
    let tokens = black_box(scan());
    (start.elapsed().as_secs_f64(), count(&tokens))
}

fn report(name: &str, command: &mut Command, status: i32) {
    let cost = Runs((0..3).map(|_| run(command, status, None)).collect()).median();
    println!("{name:48}{:7.0} ms{:6.0} MiB", cost.wall_ms, cost.peak_mib);
}

fn program(shape: Shape, size: usize, seed: u64) -> PathBuf {
    let name = format!("{shape:?}-{size}-{seed}.lang");
    write_file(&name, |out| programs::write(out, shape, size, seed))
}

fn save(name: &str, text: &str) -> PathBuf {
    fs::write(scratch(name), text).unwrap();
    scratch(name)
}
