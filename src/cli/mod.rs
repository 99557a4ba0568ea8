//! The command line: it parses the arguments, and lends the commands files and a terminal.

mod course_flags;
mod fa;
mod grammar;
mod options;
mod pda;
mod programs;
mod syntax;
mod system;

use std::ffi::OsString;
use std::io::Write;
use std::process::ExitCode;

use clap::{Arg, ArgMatches, Command, value_parser};
use clap_complete::Shell;

use crate::command::{self, Check, Format, Host, Input, Options, Session, Status};
use course_flags::CourseFlags;
use syntax::{Given, Subcommand, paths};
use system::System;

const COMPLETIONS: &str = "completions";

const SUBCOMMANDS: &[Subcommand] = &[
    programs::CHECK,
    programs::LEX,
    programs::TRACE,
    programs::TREE,
    programs::POLISH,
    programs::RUN,
    programs::REPORT,
    grammar::GRAMMAR,
    fa::FA,
    pda::PDA,
    programs::NEW,
    programs::EXPLAIN,
];

/// Runs `langc` as the shell would.
pub fn run_command_line(arguments: impl IntoIterator<Item = OsString>) -> ExitCode {
    let arguments = Vec::from_iter(arguments);
    let matches = match langc().try_get_matches_from(&arguments) {
        Ok(matches) => matches,
        Err(error) => return CourseFlags::find(&arguments).map_or_else(|| error.exit(), hint),
    };
    let (options, system) = (options::read(&matches), System::new(options::color(&matches)));
    ExitCode::from(run(&matches, &options, &system).code())
}

/// Runs a command line on another host, as the workbench does.
pub fn run_command_line_on(host: &dyn Host, arguments: impl IntoIterator<Item = String>) -> Status {
    match langc().try_get_matches_from(arguments) {
        Ok(matches) => run(&matches, &Options { color: false, ..options::read(&matches) }, host),
        Err(error) => {
            host.tell(&error.to_string());
            Status::FAILED
        }
    }
}

fn run(matches: &ArgMatches, options: &Options, host: &dyn Host) -> Status {
    match matches.subcommand() {
        Some((COMPLETIONS, given)) => completions(given, options, host),
        Some(_) => command::run(syntax::read(SUBCOMMANDS, matches), options, host),
        None => {
            let mut check = Check::new(matches.all("files").map(Input::File));
            check.commands = SUBCOMMANDS.iter().map(|it| it.name).chain([COMPLETIONS]).collect();
            command::run(check, options, host)
        }
    }
}

/// Answers in the language and the format that the other arguments ask for.
fn hint(flags: CourseFlags) -> ExitCode {
    let matches = langc().try_get_matches_from(&flags.mended);
    let matches = matches.unwrap_or_else(|_| langc().get_matches_from(["langc", "FILE"]));
    let (options, system) = (options::read(&matches), System::new(options::color(&matches)));
    let status = Session::run(&options, &system, |session| Err(flags.hint(session.lang).into()));
    ExitCode::from(status.code())
}

fn langc() -> Command {
    let completions = Command::new(COMPLETIONS)
        .about("Print a script that makes a shell complete langc's commands")
        .after_help("Example:\n  langc completions powershell | Out-String | Invoke-Expression")
        .arg(
            Arg::new("shell").value_name("SHELL").required(true).value_parser(value_parser!(Shell)),
        );
    Command::new("langc")
        .bin_name("langc")
        .version(env!("CARGO_PKG_VERSION"))
        .about("A compiler front end that shows its automata at every step")
        .override_usage("langc [OPTIONS] <FILE>...\n       langc [OPTIONS] <COMMAND>")
        .after_help("Examples:\n  langc samples/area.lang\n  langc trace samples/area.lang")
        .arg_required_else_help(true)
        .subcommand_negates_reqs(true)
        .arg(paths("files", "FILE", "Programs to check, as `langc check` does").required(true))
        .args(options::arguments())
        .subcommands(SUBCOMMANDS.iter().map(Subcommand::define))
        .subcommand(completions)
}

fn completions(given: &ArgMatches, options: &Options, host: &dyn Host) -> Status {
    // The generator panics if a write fails, so it gets a buffer.
    let mut script = Vec::new();
    clap_complete::generate(given.one::<Shell>("shell"), &mut langc(), "langc", &mut script);
    Session::run(options, host, |session| {
        session.format(&[Format::Text])?;
        session.out.write_all(&script)?;
        Ok(Status::SUCCESS)
    })
}
