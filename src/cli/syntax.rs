//! Short ways to declare commands and arguments to clap, and to read them back.

use std::ops::RangeInclusive;
use std::path::PathBuf;

use clap::builder::{PossibleValue, PossibleValuesParser, TypedValueParser};
use clap::{Arg, ArgAction, ArgMatches, Command, value_parser};

use crate::command::Request;
use crate::wording::{Lang, say};

/// How a command is typed, and how its arguments become a request.
pub(super) struct Subcommand<T = Request> {
    pub name: &'static str,
    /// Its first line is the summary.
    pub about: fn(Lang) -> String,
    /// What follows `langc`, a line for each example.
    pub examples: &'static str,
    pub arguments: fn(Command, Lang) -> Command,
    pub read: fn(&ArgMatches) -> T,
}

impl<T> Subcommand<T> {
    pub fn define(&self, lang: Lang) -> Command {
        (self.arguments)(described(self.name, (self.about)(lang), self.examples, lang), lang)
    }
}

/// A command with an `about` and `examples` as a [`Subcommand`] has them.
pub(super) fn described(name: &'static str, about: String, examples: &str, lang: Lang) -> Command {
    let (summary, details) = about.split_once('\n').unwrap_or((&about, ""));
    let title = if examples.contains('\n') {
        say!(lang; en: "Examples:", ru: "Примеры:")
    } else {
        say!(lang; en: "Example:", ru: "Пример:")
    };
    let mut after = format!("{details}\n\n{title}");
    after.extend(examples.lines().flat_map(|line| ["\n  langc ", line]));
    Command::new(name).about(summary.to_owned()).after_help(after.trim_start().to_owned())
}

/// Reads the one of these commands that was given.
pub(super) fn read<T>(subcommands: &[Subcommand<T>], matches: &ArgMatches) -> T {
    let (name, given) = matches.subcommand().expect("a command is required");
    let subcommand = subcommands.iter().find(|subcommand| subcommand.name == name);
    (subcommand.expect("clap knows only these commands").read)(given)
}

pub(super) fn flag(name: &'static str) -> Arg {
    Arg::new(name).long(name).action(ArgAction::SetTrue)
}

pub(super) fn option(name: &'static str, value: &'static str) -> Arg {
    Arg::new(name).long(name).value_name(value)
}

pub(super) fn file_option(name: &'static str, value: &'static str) -> Arg {
    option(name, value).value_parser(value_parser!(PathBuf))
}

pub(super) fn number(name: &'static str, value: &'static str) -> Arg {
    option(name, value).value_parser(value_parser!(usize))
}

pub(super) fn positional(name: &'static str, value: &'static str) -> Arg {
    Arg::new(name).value_name(value)
}

pub(super) fn path(name: &'static str, value: &'static str) -> Arg {
    positional(name, value).value_parser(value_parser!(PathBuf))
}

pub(super) fn paths(name: &'static str, value: &'static str) -> Arg {
    path(name, value).num_args(1..).action(ArgAction::Append)
}

pub(super) fn within(
    range: RangeInclusive<usize>,
    lang: Lang,
) -> impl TypedValueParser<Value = usize> {
    move |text: &str| match text.parse() {
        Ok(number) if range.contains(&number) => Ok(number),
        Ok(number) if number < *range.start() => Err(say!(lang, least = range.start();
            en: "give at least {least}",
            ru: "укажите число не меньше {least}",
        )),
        Ok(_) => Err(say!(lang, most = range.end();
            en: "give at most {most}",
            ru: "укажите число не больше {most}",
        )),
        Err(_) => Err(lang.give_a_whole_number()),
    }
}

/// One of some values, each with its name and perhaps a help.
pub(super) fn one_of<T: Clone + Send + Sync + 'static>(
    choices: impl IntoIterator<Item = (T, &'static str, Option<String>)>,
) -> impl TypedValueParser<Value = T> {
    let choices: Vec<_> = choices.into_iter().collect();
    let names = choices.iter().map(|(_, name, help)| match help {
        None => PossibleValue::new(name),
        Some(help) => PossibleValue::new(name).help(help),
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
