//! The command line: one file a command.

mod arguments;
mod context;
mod fa;
mod grammar;

use std::process::ExitCode;

use clap::Parser;

use arguments::{Arguments, Command};
use context::{Context, Outcome};

pub fn run_command_line() -> ExitCode {
    let Arguments { command, options } = Arguments::parse();
    let mut context = Context::new(options);
    let outcome = dispatch(&mut context, command);
    context.finish(outcome)
}

fn dispatch(context: &mut Context, command: Command) -> Outcome {
    match command {
        Command::Grammar(arguments) => grammar::run(context, arguments),
        Command::Fa(arguments) => fa::run(context, arguments),
    }
}
