//! The arguments of `langc translator`.

use super::syntax::{Given, Subcommand, paths};
use crate::command::Translator;
use crate::wording::say;

pub(super) const TRANSLATOR: Subcommand<Translator> = Subcommand {
    name: "translator",
    about: |lang| {
        say!(lang;
            en: "Check every grammar table, automaton and log of your own translator in C++\n\
            Nothing is compiled, run or changed. Formats: text, json, markdown, csv.",
            ru: "Проверить все таблицы грамматики, автоматы и протоколы вашего транслятора на C++\n\
            Ничего не компилируется, не запускается и не изменяется. Форматы: text, json, markdown, csv.",
        )
    },
    examples: "translator samples/translator\ntranslator samples/translator --format csv -o tables.csv",
    arguments: |command, lang| {
        command.arg(paths("paths", "DIR").default_value(".").help(say!(lang;
            en: "The project's folder, or some of its files",
            ru: "Каталог проекта или отдельные его файлы",
        )))
    },
    read: |given| Translator { paths: given.all("paths").collect() },
};
