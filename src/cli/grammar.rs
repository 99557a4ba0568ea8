//! The arguments of `langc grammar`.

use langc_parser::grammar::Bounds;

use super::syntax::*;
use crate::command::{Form, Grammar, GrammarTask, Method, Request};
use crate::wording::{Lang, say};

fn forms(lang: Lang) -> [(Form, &'static str, Option<String>); 7] {
    [
        (
            Form::Greibach,
            "greibach",
            say!(lang;
                en: "Each alternative starts with a terminal",
                ru: "Форма Грейбах: каждая альтернатива начинается с терминала",
            ),
        ),
        (
            Form::StrictGreibach,
            "strict-greibach",
            say!(lang;
                en: "Each alternative is a terminal followed by nonterminals only",
                ru: "Каждая альтернатива — терминал, за которым идут только нетерминалы",
            ),
        ),
        (
            Form::Chomsky,
            "chomsky",
            say!(lang;
                en: "Each alternative is one terminal or two nonterminals",
                ru: "Форма Хомского: каждая альтернатива — один терминал или два нетерминала",
            ),
        ),
        (
            Form::NoLeftRecursion,
            "no-left-recursion",
            say!(lang;
                en: "No nonterminal derives a string that starts with itself",
                ru: "Без левой рекурсии, прямой или косвенной",
            ),
        ),
        (
            Form::NoEpsilon,
            "no-epsilon",
            say!(lang;
                en: "No empty alternatives, except the start's",
                ru: "Без пустых альтернатив; такая может остаться только у начального символа",
            ),
        ),
        (
            Form::Factored,
            "factored",
            say!(lang;
                en: "No two alternatives of a nonterminal start with the same symbol",
                ru: "Левая факторизация: альтернативы нетерминала начинаются с разных символов",
            ),
        ),
        (
            Form::Reduced,
            "reduced",
            say!(lang;
                en: "No unproductive or unreachable nonterminals",
                ru: "Без бесплодных и недостижимых нетерминалов",
            ),
        ),
    ]
    .map(|(form, name, help)| (form, name, Some(help)))
}

/// All but the last have a table.
pub(super) fn methods() -> [(Method, &'static str, Option<String>); 6] {
    use Method::*;
    [Ll1, Lr0, Slr, Lalr, Lr1, Cyk].map(|method| (method, method.name(), None))
}

pub(super) const GRAMMAR: Subcommand = Subcommand {
    name: "grammar",
    about: |lang| {
        say!(lang;
            en: "Describe a grammar, transform it, compare it with another, or build its parsing table\n\
            Formats: text, json, markdown, csv (the rules with their error numbers), cpp (the table for the lab's parser).\n\
            A parsing table has text, json, markdown and csv, and an LR one also dot and svg.",
            ru: "Описать грамматику, преобразовать её, сравнить с другой или построить таблицу разбора\n\
            Форматы: text, json, markdown, csv (правила с кодами ошибок), cpp (таблица для анализатора из лабораторной работы).\n\
            У таблицы разбора — text, json, markdown и csv, а у LR-таблицы ещё dot и svg.",
        )
    },
    examples: "grammar my-grammar.txt\n\
        grammar my-grammar.txt --to greibach --steps\n\
        grammar my-grammar.txt --table lalr\n\
        grammar my-grammar.txt --compare my-greibach-form.txt",
    arguments: |command, lang| {
        command.args([
            path("file", "FILE").help(say!(lang;
                en: "A grammar: as text, from JFLAP, for yacc or in C++ [default: --grammar, or the built-in one]",
                ru: "Грамматика: текст, файл JFLAP, yacc или C++ [по умолчанию: --grammar или встроенная]",
            )),
            option("to", "FORM")
                .help(say!(lang;
                    en: "Print an equivalent grammar in this form",
                    ru: "Вывести эквивалентную грамматику в этой форме",
                ))
                .value_parser(one_of(forms(lang)))
                .conflicts_with_all(["compare", "max-length"]),
            flag("steps")
                .help(say!(lang;
                    en: "Show the working of --to, as comments before the result",
                    ru: "Показать ход преобразования --to в комментариях перед результатом",
                ))
                .requires("to")
                .conflicts_with_all(["compare", "max-length"]),
            file_option("compare", "OTHER").help(say!(lang;
                en: "Find a shortest tape that only one of the two grammars accepts",
                ru: "Найти кратчайшую цепочку, которую порождает только одна из двух грамматик",
            )),
            option("table", "METHOD")
                .help(say!(lang;
                    en: "Print this method's parsing table, with its conflicts",
                    ru: "Вывести таблицу разбора для этого метода и её конфликты",
                ))
                .value_parser(one_of(methods().into_iter().take(5)))
                .conflicts_with_all(["to", "steps", "compare", "max-length"]),
            option("max-length", "N")
                .help(say!(lang;
                    en: "Search tapes of up to N lexemes [default: 30 for ambiguity, 40 for --compare]",
                    ru: "Перебирать цепочки длиной до N лексем [по умолчанию: 30 для неоднозначности, 40 для --compare]",
                ))
                .value_parser(within(0..=Bounds::MAX_LENGTH, lang)),
        ])
    },
    read: |given| {
        let transform = given.maybe("to").map(GrammarTask::Transform);
        Request::Grammar(Grammar {
            file: given.maybe("file"),
            task: transform
                .or(given.maybe("table").map(GrammarTask::Table))
                .or(given.maybe("compare").map(GrammarTask::Compare))
                .unwrap_or_default(),
            steps: given.one("steps"),
            max_length: given.maybe("max-length"),
        })
    },
};
