//! The options that all commands share.

use clap::{Arg, ArgMatches, ColorChoice, value_parser};

use super::syntax::{Given, file_option, one_of, option};
use crate::command::{Encoding, Format, Options};
use crate::wording::Lang;

pub(super) fn arguments() -> impl Iterator<Item = Arg> {
    let encoding = |name: &str| {
        Encoding::named(name).ok_or("try windows-1251, utf-8, utf-16le, utf-16be, cp866 or koi8-r")
    };
    let about_encoding =
        "The input's encoding, such as windows-1251, utf-8, cp866 or koi8-r [default: detected]";
    let arguments = [
        option(
            "format",
            "FORMAT",
            "How to print the result; each command's help names its formats",
        )
        .value_parser(one_of(Format::ALL.iter().map(|&format| (format, format.name(), ""))))
        .hide_possible_values(true),
        file_option("lexemes", "FILE", "Use these lexemes in place of the built-in lexemes.txt"),
        file_option("grammar", "FILE", "Use this grammar in place of the built-in grammar.txt"),
        file_option("semantics", "FILE", "Take the meaning of programs from this file"),
        file_option(
            "definition",
            "DIR",
            "Take lexemes.txt, grammar.txt and semantics.txt from this folder",
        ),
        option("encoding", "ENCODING", about_encoding).value_parser(encoding),
        option("color", "WHEN", "When to colour diagnostics")
            .value_parser(value_parser!(ColorChoice))
            .default_value("auto"),
        option("lang", "LANG", "The language of messages [default: the system's]")
            .value_parser(one_of([(Lang::En, "en", ""), (Lang::Ru, "ru", "")])),
    ];
    arguments.into_iter().map(|argument| argument.global(true).help_heading("Common options"))
}

pub(super) fn read(given: &ArgMatches) -> Options {
    Options {
        format: given.maybe("format").unwrap_or_default(),
        lang: given.maybe("lang").unwrap_or_else(system_lang),
        encoding: given.maybe("encoding"),
        lexemes: given.maybe("lexemes"),
        grammar: given.maybe("grammar"),
        semantics: given.maybe("semantics"),
        definition: given.maybe("definition"),
        // The terminal drops the colours where they are not wanted.
        color: true,
    }
}

pub(super) fn color(given: &ArgMatches) -> anstream::ColorChoice {
    match given.one("color") {
        ColorChoice::Auto => anstream::ColorChoice::Auto,
        ColorChoice::Always => anstream::ColorChoice::Always,
        ColorChoice::Never => anstream::ColorChoice::Never,
    }
}

/// The POSIX variables come first everywhere, so that they also work on Windows.
fn system_lang() -> Lang {
    let variables = ["LC_ALL", "LC_MESSAGES", "LANG"].into_iter();
    let set = variables.filter_map(|name| std::env::var(name).ok()).find(|tag| !tag.is_empty());
    let locale = set.or_else(sys_locale::get_locale).unwrap_or_default();
    // As in gettext, the list in `LANGUAGE` comes before any locale but `C`.
    let preferred = std::env::var("LANGUAGE").ok().filter(|_| !matches!(&*locale, "C" | "POSIX"));
    let tags = preferred.iter().flat_map(|list| list.split(':')).chain([&*locale]);
    let mut languages = tags.filter_map(|tag| tag.split(['_', '-', '.']).next());
    if languages.find(|it| matches!(*it, "ru" | "en")) == Some("ru") { Lang::Ru } else { Lang::En }
}
