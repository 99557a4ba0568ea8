//! The options that all commands share.

use std::ffi::OsString;

use anstream::ColorChoice;
use clap::{Arg, ArgMatches};

use super::syntax::{Given, file_option, one_of, option};
use crate::command::{Encoding, Format, Options};
use crate::wording::{Lang, say};

const COLORS: [(ColorChoice, &str); 3] =
    [(ColorChoice::Auto, "auto"), (ColorChoice::Always, "always"), (ColorChoice::Never, "never")];
const LANGS: [(Lang, &str); 2] = [(Lang::En, "en"), (Lang::Ru, "ru")];
const ENCODINGS: [&str; 6] = ["windows-1251", "utf-8", "utf-16le", "utf-16be", "cp866", "koi8-r"];

pub(super) fn arguments(lang: Lang) -> impl Iterator<Item = Arg> {
    let encoding = move |name: &str| {
        Encoding::named(name).ok_or_else(|| {
            say!(lang, names = lang.one_of(ENCODINGS);
                en: "try {names}",
                ru: "попробуйте {names}",
            )
        })
    };
    let arguments = [
        option("format", "FORMAT")
            .help(say!(lang;
                en: "How to print the result; each command's help names its formats",
                ru: "Формат результата; форматы каждой команды названы в её справке",
            ))
            .value_parser(one_of(Format::ALL.iter().map(|&format| (format, format.name(), None))))
            .hide_possible_values(true),
        file_option("output", "FILE")
            .help(say!(lang;
                en: "Write the result to this file in place of standard output",
                ru: "Записать результат в этот файл, а не в стандартный вывод",
            ))
            .short('o'),
        file_option("lexemes", "FILE").help(say!(lang;
            en: "Use these lexemes in place of the built-in lexemes.txt",
            ru: "Взять лексемы из этого файла вместо встроенного lexemes.txt",
        )),
        file_option("grammar", "FILE").help(say!(lang;
            en: "Use this grammar in place of the built-in grammar.txt",
            ru: "Взять грамматику из этого файла вместо встроенного grammar.txt",
        )),
        file_option("semantics", "FILE").help(say!(lang;
            en: "Take the meaning of programs from this file",
            ru: "Взять семантику языка из этого файла",
        )),
        file_option("definition", "DIR").help(say!(lang;
            en: "Take lexemes.txt, grammar.txt and semantics.txt from this folder",
            ru: "Взять lexemes.txt, grammar.txt и semantics.txt из этого каталога",
        )),
        option("encoding", "ENCODING")
            .help(say!(lang;
                en: "The input's encoding, such as windows-1251, utf-8, cp866 or koi8-r [default: detected]",
                ru: "Кодировка входных файлов, например windows-1251 или cp866 [по умолчанию: определяется сама]",
            ))
            .value_parser(encoding),
        option("color", "WHEN")
            .help(say!(lang;
                en: "When to colour diagnostics",
                ru: "Когда выделять сообщения цветом",
            ))
            .value_parser(one_of(COLORS.map(|(choice, name)| (choice, name, None))))
            .default_value("auto"),
        option("lang", "LANG")
            .help(say!(lang;
                en: "The language of messages [default: the system's]",
                ru: "Язык сообщений [по умолчанию: язык системы]",
            ))
            .value_parser(one_of(LANGS.map(|(lang, name)| (lang, name, None)))),
    ];
    arguments.into_iter().map(move |argument| {
        argument.global(true).help_heading(say!(lang; en: "Common options", ru: "Общие параметры"))
    })
}

pub(super) fn read(given: &ArgMatches) -> Options {
    Options {
        format: given.maybe("format").unwrap_or_default(),
        lang: given.maybe("lang").unwrap_or_else(system_lang),
        output: given.maybe("output"),
        encoding: given.maybe("encoding"),
        lexemes: given.maybe("lexemes"),
        grammar: given.maybe("grammar"),
        semantics: given.maybe("semantics"),
        definition: given.maybe("definition"),
        // The terminal drops the colours where they are not wanted.
        color: true,
    }
}

/// This and the next read arguments that clap has refused.
pub(super) fn lang_asked(words: &[OsString]) -> Lang {
    chosen(words, "--lang", &LANGS).unwrap_or_else(system_lang)
}

pub(super) fn color_asked(words: &[OsString]) -> ColorChoice {
    chosen(words, "--color", &COLORS).unwrap_or(ColorChoice::Auto)
}

fn chosen<T: Copy>(words: &[OsString], flag: &str, choices: &[(T, &str)]) -> Option<T> {
    let words = words.iter().filter_map(|word| word.to_str()).take_while(|word| *word != "--");
    let mut parts = words.flat_map(|word| word.splitn(2, '='));
    let value = parts.find(|part| *part == flag).and_then(|_| parts.next())?;
    choices.iter().find(|(_, name)| *name == value).map(|choice| choice.0)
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
