//! `check` beside two front ends in C: one made with flex + Bison, and one written by hand.

use std::path::{Path, PathBuf};
use std::process::Command;

use crate::measure::{Runs, in_turns, langc, megabytes, scratch};
use crate::programs::Shape;
use crate::{ROUNDS, SEEDS, SIZE, program};

pub fn check() {
    let built = [("flex + Bison", build_generated()), ("by hand", build_by_hand())];
    let mut peers = Vec::new();
    for (name, path) in built {
        match path {
            Some(path) => peers.push((name, path)),
            None => println!("skipped: {name}. Both peers need cc, and the first flex and bison"),
        }
    }
    Runs::print_header("the peer's cost over langc's");
    let compare = |name: String, file: &Path, rounds: usize| {
        let mut commands = vec![(langc(&["check"], file), 0)];
        for (_, path) in &peers {
            let mut command = Command::new(path);
            command.arg(file);
            commands.push((command, 0));
        }
        let runs = in_turns(commands, rounds);
        runs[0].print(&format!("{name}, {:.3} MB", megabytes(file)), None);
        for ((name, _), theirs) in peers.iter().zip(&runs[1..]) {
            theirs.print(&format!("  {name}"), Some(&runs[0]));
        }
    };
    compare("Ordinary".into(), &program(Shape::Ordinary, 1000, 1), 301);
    compare("Ordinary".into(), &program(Shape::Ordinary, SIZE / 10, 1), ROUNDS);
    for seed in SEEDS {
        compare(format!("Ordinary, seed {seed}"), &program(Shape::Ordinary, SIZE, seed), ROUNDS);
    }
    use Shape::{DeepExpressions, LongStrings, OneLine, SmallFunctions, Windows1251};
    for shape in [LongStrings, Windows1251, OneLine, DeepExpressions, SmallFunctions] {
        compare(format!("{shape:?}"), &program(shape, SIZE, 1), ROUNDS);
    }
}

fn build_generated() -> Option<PathBuf> {
    build_step("bison", "-d -o parser.c", "parser.y")?;
    build_step("flex", "-Cf -8 -o scanner.c", "scanner.l")?;
    build_step("cc", "-O3 -flto parser.c scanner.c -o baseline -I. -I", "")?;
    Some(scratch("baseline"))
}

fn build_by_hand() -> Option<PathBuf> {
    build_step("cc", "-O3 -o by-hand", "by_hand.c").map(|()| scratch("by-hand"))
}

fn build_step(tool: &str, flags: &str, input: &str) -> Option<()> {
    let input = Path::new(env!("CARGO_MANIFEST_DIR")).join("benches/baseline").join(input);
    let mut command = Command::new(tool);
    let status = command.current_dir(scratch("")).args(flags.split(' ')).arg(input).status();
    status.ok()?.success().then_some(())
}
