//! Short ways to declare commands and arguments to clap, and to read them back.

use std::path::PathBuf;

use clap::builder::{PossibleValue, PossibleValuesParser, TypedValueParser};
use clap::{Arg, ArgAction, ArgMatches, Command, value_parser};

use crate::command::Request;

/// How a command is typed, and how its arguments become a request.
pub(super) struct Subcommand<T = Request> {
    pub name: &'static str,
    /// Its first line is the summary.
    pub about: &'static str,
    /// What follows `langc`, a line for each example.
    pub examples: &'static str,
    /// Runs only for the command that is asked for, which keeps every start quick.
    pub arguments: fn(Command) -> Command,
    pub read: fn(&ArgMatches) -> T,
}

impl<T> Subcommand<T> {
    pub fn define(&self) -> Command {
        let (summary, details) = self.about.split_once('\n').unwrap_or((self.about, ""));
        let title = if self.examples.contains('\n') { "Examples:" } else { "Example:" };
        let examples = self.examples.lines().map(|line| format!("\n  langc {line}"));
        let after = format!("{details}\n\n{title}{}", String::from_iter(examples));
        let command = Command::new(self.name).about(summary);
        command.after_help(after.trim_start().to_owned()).defer(self.arguments)
    }
}

/// Reads the one of these commands that was given.
pub(super) fn read<T>(subcommands: &[Subcommand<T>], matches: &ArgMatches) -> T {
    let (name, given) = matches.subcommand().expect("a command is required");
    let subcommand = subcommands.iter().find(|subcommand| subcommand.name == name);
    (subcommand.expect("clap knows only these commands").read)(given)
}

pub(super) fn flag(name: &'static str, help: &'static str) -> Arg {
    Arg::new(name).long(name).help(help).action(ArgAction::SetTrue)
}

pub(super) fn option(name: &'static str, value: &'static str, help: &'static str) -> Arg {
    Arg::new(name).long(name).value_name(value).help(help)
}

pub(super) fn file_option(name: &'static str, value: &'static str, help: &'static str) -> Arg {
    option(name, value, help).value_parser(value_parser!(PathBuf))
}

pub(super) fn number(name: &'static str, value: &'static str, help: &'static str) -> Arg {
    option(name, value, help).value_parser(value_parser!(usize))
}

pub(super) fn positional(name: &'static str, value: &'static str, help: &'static str) -> Arg {
    Arg::new(name).value_name(value).help(help)
}

pub(super) fn path(name: &'static str, value: &'static str, help: &'static str) -> Arg {
    positional(name, value, help).value_parser(value_parser!(PathBuf))
}

pub(super) fn paths(name: &'static str, value: &'static str, help: &'static str) -> Arg {
    path(name, value, help).num_args(1..).action(ArgAction::Append)
}

/// One of some values, each with its name and its help, which may be empty.
pub(super) fn one_of<T: Clone + Send + Sync + 'static>(
    choices: impl IntoIterator<Item = (T, &'static str, &'static str)>,
) -> impl TypedValueParser<Value = T> {
    let choices: Vec<_> = choices.into_iter().collect();
    let names = choices.iter().map(|&(_, name, help)| match help {
        "" => PossibleValue::new(name),
        help => PossibleValue::new(name).help(help),
    });
    PossibleValuesParser::new(names).map(move |given| {
        let chosen = choices.iter().find(|(_, name, _)| *name == given);
        chosen.expect("clap has checked the name").0.clone()
    })
}

/// The values of arguments, by their names.
pub(super) trait Given {
    fn maybe<T: Clone + Send + Sync + 'static>(&self, name: &str) -> Option<T>;

    fn all<T: Clone + Send + Sync + 'static>(&self, name: &str) -> impl Iterator<Item = T>;

    fn one<T: Clone + Send + Sync + 'static>(&self, name: &str) -> T {
        self.maybe(name).expect("the argument is required or has a default")
    }
}

impl Given for ArgMatches {
    fn maybe<T: Clone + Send + Sync + 'static>(&self, name: &str) -> Option<T> {
        self.get_one(name).cloned()
    }

    fn all<T: Clone + Send + Sync + 'static>(&self, name: &str) -> impl Iterator<Item = T> {
        self.get_many(name).into_iter().flatten().cloned()
    }
}
