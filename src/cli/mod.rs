//! The command line: one file a command.

mod arguments;
mod check;
mod completions;
mod context;
mod explain;
mod fa;
mod grammar;
mod input;
mod lex;
mod polish;
mod report;
mod run;
mod trace;
mod tree;

use std::ffi::OsString;
use std::process::ExitCode;

use clap::Parser;

use arguments::{Arguments, Command};
use context::Context;

pub fn run_command_line(arguments: impl IntoIterator<Item = OsString>) -> ExitCode {
    let Arguments { command, files, options } = Arguments::parse_from(arguments);
    let mut context = Context::new(options);
    let outcome = match command.unwrap_or(Command::Check(check::Arguments { files, tape: None })) {
        Command::Check(arguments) => check::run(&mut context, arguments),
        Command::Lex(arguments) => lex::run(&mut context, arguments),
        Command::Trace(arguments) => trace::run(&mut context, arguments),
        Command::Tree(arguments) => tree::run(&mut context, arguments),
        Command::Polish(arguments) => polish::run(&mut context, arguments),
        Command::Run(arguments) => run::run(&mut context, arguments),
        Command::Report(arguments) => report::run(&mut context, arguments),
        Command::Grammar(arguments) => grammar::run(&mut context, arguments),
        Command::Fa(arguments) => fa::run(&mut context, arguments),
        Command::Explain(arguments) => explain::run(&mut context, arguments),
        Command::Completions(arguments) => completions::run(&mut context, arguments),
    };
    context.finish(outcome)
}
