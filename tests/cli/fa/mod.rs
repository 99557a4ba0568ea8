//! `langc fa`.

mod commands;
mod examples;
mod faults;
mod habits;

use serde_json::Value;

use crate::support::{Run, langc_with_input};

/// Runs `langc fa` commands joined by ` | `. Their arguments have no spaces, and `@` stands for
/// the folder of samples.
fn pipe(commands: &str, input: &str) -> Run {
    let mut run = Run { status: 0, stdout: input.into(), stderr: String::new() };
    for command in commands.replace('@', "samples/automata/").split(" | ") {
        assert_eq!((run.status, &*run.stderr), (0, ""), "before `{command}`");
        let arguments: Vec<&str> = ["fa"].into_iter().chain(command.split(' ')).collect();
        run = langc_with_input(&arguments, &run.stdout);
    }
    run
}

fn fa(commands: &str) -> Run {
    pipe(commands, "")
}

fn json(commands: &str) -> Value {
    fa(&format!("{commands} --format json")).json()
}

/// Each command with its input and all that it prints, for a snapshot.
fn session(cases: &[(&str, &str)]) -> String {
    let entry = |(commands, input): &(&str, &str)| {
        let shown = if input.is_empty() { String::new() } else { format!("{input}\n^D\n") };
        format!("$ fa {commands}\n{shown}{}\n\n", pipe(commands, input).transcript())
    };
    cases.iter().map(entry).collect()
}
