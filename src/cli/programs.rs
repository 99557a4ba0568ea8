//! The arguments of the commands that work on a program.

use clap::builder::{PossibleValue, PossibleValuesParser, TypedValueParser};
use clap::{Arg, ArgGroup, ArgMatches, Command, value_parser};

use super::syntax::*;
use crate::command::*;
use crate::view::sheet::Paper;
use crate::wording::{Lang, phrases, say};

pub(super) const CHECK: Subcommand = Subcommand {
    name: "check",
    about: |lang| {
        say!(lang;
            en: "Check programs: lexemes, syntax, names and types\n\
            Formats: text, json; msbuild and gnu (a line for each diagnostic, for editors).",
            ru: "Проверить программы: лексемы, синтаксис, имена и типы\n\
            Форматы: text, json; msbuild и gnu (по строке на сообщение, для редакторов).",
        )
    },
    examples: "check samples/area.lang samples/errors/undeclared-name.lang",
    arguments: |command, lang| {
        let files = paths("files", "FILE").help(say!(lang;
            en: "The programs, or - for standard input",
            ru: "Программы или - для стандартного ввода",
        ));
        command.args([
            files.required_unless_present("tape"),
            tape(lang).conflicts_with("files"),
            flag("keep-going").help(say!(lang;
                en: "Report the mistakes of all phases, setting rules 11 and 13 aside",
                ru: "Сообщить об ошибках всех фаз, не останавливаясь по правилам 11 и 13",
            )),
            flag("as-program").help(lang.arg_as_program()),
            flag("utf-16")
                .help(say!(lang;
                    en: "Print msbuild's or gnu's lines in UTF-16, for Visual Studio's Output window",
                    ru: "Выводить строки msbuild или gnu в UTF-16, для окна вывода Visual Studio",
                ))
                .requires("format"),
        ])
    },
    read: |given| {
        let files = given.all("files").map(Input::File);
        let mut check = Check::new(files.chain(given.maybe("tape").map(Input::Tape)));
        check.utf16 = given.one("utf-16");
        check.keep_going = given.one("keep-going");
        check.as_program = given.one("as-program");
        check.into()
    },
};

pub(super) const FIX: Subcommand = Subcommand {
    name: "fix",
    about: |lang| {
        say!(lang;
            en: "Mend files in place where the fix is certain, and list what is left\n\
            Formats: text, json.",
            ru: "Внести в файлы бесспорные исправления и перечислить оставшиеся ошибки\n\
            Форматы: text, json.",
        )
    },
    examples: "fix samples/habits.lang --diff",
    arguments: |command, lang| {
        let own = ["lexemes", "grammar", "semantics", "definition"];
        let files = paths("files", "FILE")
            .help(say!(lang;
                en: "Programs, grammars, automata, lexemes or semantics, or - for standard input",
                ru: "Программы, грамматики, автоматы, лексемы или семантика; знак - означает стандартный ввод",
            ))
            .required_unless_present_any(own);
        command.args([
            files,
            flag("diff").help(say!(lang;
                en: "Print the changes, and write nothing",
                ru: "Показать изменения, ничего не записывая",
            )),
            flag("no-backup").help(say!(lang;
                en: "Do not copy a file to FILE.bak before changing it",
                ru: "Не создавать резервную копию файла перед изменением",
            )),
            flag("as-program").help(lang.arg_as_program()),
        ])
    },
    read: |given| {
        Request::Fix(Fix {
            files: given.all("files").collect(),
            diff: given.one("diff"),
            no_backup: given.one("no-backup"),
            as_program: given.one("as-program"),
        })
    },
};

pub(super) const LEX: Subcommand = Subcommand {
    name: "lex",
    about: |lang| {
        say!(lang;
            en: "Print the lexeme table and the identifier table\n\
            Formats: text, json, markdown, csv, tape (the lexemes alone), lines (the lexemes by source line).",
            ru: "Вывести таблицу лексем и таблицу идентификаторов\n\
            Форматы: text, json, markdown, csv, tape (только лексемы), lines (лексемы по строкам программы).",
        )
    },
    examples: "lex samples/area.lang --format lines",
    arguments: |command, lang| {
        let tables = [
            (WhichTable::Lexemes, "lexemes", None),
            (WhichTable::Identifiers, "identifiers", None),
        ];
        let table = option("table", "TABLE").help(say!(lang;
            en: "Print only this table, as text, Markdown or CSV",
            ru: "Вывести только эту таблицу: текстом, в Markdown или в CSV",
        ));
        with_input(command, lang).arg(table.value_parser(one_of(tables)))
    },
    read: |given| Lex { input: input(given), table: given.maybe("table") }.into(),
};

pub(super) const TRACE: Subcommand = Subcommand {
    name: "trace",
    about: |lang| {
        say!(lang;
            en: "Print the pushdown automaton's run: step, move, remaining tape, stack\n\
            Formats: text, json, markdown, csv.",
            ru: "Вывести работу магазинного автомата: шаг, действие, остаток ленты, магазин\n\
            Форматы: text, json, markdown, csv.",
        )
    },
    examples: "trace samples/area.lang\ntrace --tape \"m{rl;};\" --backtrack\n\
        trace --grammar GRB.cpp --against log.txt",
    arguments: |command, lang| {
        let styles = one_of([
            (TraceStyle::Table, "table", None),
            (
                TraceStyle::Lab,
                "lab",
                Some(say!(lang;
                    en: "What the lab's parser prints, for a grammar in Greibach form",
                    ru: "Как в лабораторной работе; нужна грамматика в форме Грейбах",
                )),
            ),
        ]);
        let against = say!(lang;
            en: "Find the first wrong move in your own parser's log; FILE may be left out",
            ru: "Найти первый неверный шаг в протоколе вашего анализатора; ФАЙЛ можно не указывать",
        );
        with_input_or_log(command, against, lang).args([
            flag("backtrack")
                .help(say!(lang;
                    en: "Show the search that tries the alternatives in order, with its dead ends",
                    ru: "Показать перебор с возвратом: альтернативы по порядку, вместе с тупиками",
                ))
                .conflicts_with("against"),
            option("method", "METHOD")
                .help(say!(lang;
                    en: "Show the run of this parser, or for cyk its triangle",
                    ru: "Показать разбор этим методом, а для cyk — треугольную таблицу",
                ))
                .value_parser(one_of(super::grammar::methods()))
                .conflicts_with_all(["backtrack", "style", "max-steps", "against"]),
            number("max-steps", "N")
                .help(say!(lang;
                    en: "Stop a search after this many steps",
                    ru: "Прервать перебор после N шагов",
                ))
                .default_value(Trace::MAX_STEPS.to_string()),
            flag("full").help(say!(lang;
                en: "Show tapes and stacks whole, however long they are",
                ru: "Показывать ленту и магазин целиком, какими бы длинными они ни были",
            )),
            option("style", "STYLE")
                .help(say!(lang; en: "The layout of the rows", ru: "Вид трассировки"))
                .value_parser(styles)
                .default_value("table"),
            flag("no-step-numbers")
                .help(say!(lang;
                    en: "Leave the step numbers out of the lab's layout",
                    ru: "Не выводить номера шагов при --style lab",
                ))
                .requires("style"),
        ])
    },
    read: |given| {
        if let Some(log) = given.maybe("against") {
            return CheckLog { log, input: given.contains_id("input").then(|| input(given)) }
                .into();
        }
        Request::Trace(Trace {
            input: input(given),
            backtrack: given.one("backtrack"),
            method: given.maybe("method"),
            max_steps: given.one("max-steps"),
            full: given.one("full"),
            style: given.one("style"),
            step_numbers: !given.get_flag("no-step-numbers"),
        })
    },
};

pub(super) const TREE: Subcommand = Subcommand {
    name: "tree",
    about: |lang| {
        say!(lang;
            en: "Print the parse tree\nFormats: text, json, brackets (one line, for comparing), dot, svg.",
            ru: "Вывести дерево разбора\nФорматы: text, json, brackets (одной строкой, для сравнения), dot, svg.",
        )
    },
    examples: "tree --tape \"m{rlvl;};\" --format brackets\n\
        tree --grammar GRB.cpp --against log.txt --sheet a3 -o tree.svg",
    arguments: |command, lang| {
        let against = say!(lang;
            en: "Give the tree that your own parser's log shows; FILE may be left out",
            ru: "Построить дерево по протоколу вашего анализатора; ФАЙЛ можно не указывать",
        );
        with_input_or_log(command, against, lang).args([
            option("sheet", "PAPER")
                .help(say!(lang;
                    en: "Draw it for print, as SVG, on a sheet with the standard frame",
                    ru: "Нарисовать дерево для печати: в SVG, на листе со стандартной рамкой",
                ))
                .value_parser(papers())
                .ignore_case(true),
            option("page", "N")
                .help(say!(lang;
                    en: "Give this sheet of a tree that takes several [default: 1]",
                    ru: "Вывести этот лист, если дерево занимает несколько [по умолчанию: 1]",
                ))
                .value_parser(within(1..=usize::MAX, lang))
                .requires("sheet"),
        ])
    },
    read: |given| {
        let has_input = given.contains_id("input");
        Request::Tree(Tree {
            input: if has_input { input(given) } else { Input::Tape(String::new()) },
            against: given.maybe("against").map(|log| Against { log, has_input }),
            sheet: given.maybe("sheet").map(|paper| (paper, given.maybe("page").unwrap_or(1))),
        })
    },
};

pub(super) const POLISH: Subcommand = Subcommand {
    name: "polish",
    about: |lang| {
        say!(lang;
            en: "Print each expression in reverse Polish notation\n\
            Formats: text, json, markdown, csv, tape (the whole tape, with its expressions in Polish form).",
            ru: "Вывести каждое выражение в обратной польской записи\n\
            Форматы: text, json, markdown, csv, tape (вся лента, с выражениями в польской записи).",
        )
    },
    examples: "polish samples/area.lang\npolish --expression \"a * (b + c)\" --steps",
    arguments: |command, lang| {
        let steps = flag("steps").help(say!(lang;
            en: "Show the conversion by priorities: input, stack and output at each step",
            ru: "Показать преобразование по приоритетам: вход, стек и выход на каждом шаге",
        ));
        let expression = option("expression", "TEXT").help(say!(lang;
            en: "Convert this expression in place of a program; its names need no declarations",
            ru: "Преобразовать вместо программы это выражение; объявлять его имена не нужно",
        ));
        command
            .args([program(lang), expression.allow_hyphen_values(true), steps])
            .group(ArgGroup::new("input").args(["file", "expression"]).required(true))
    },
    read: |given| {
        Request::Polish(Polish {
            file: given.maybe("file").unwrap_or_default(),
            steps: given.one("steps"),
            expression: given.maybe("expression"),
        })
    },
};

pub(super) const RUN: Subcommand = Subcommand {
    name: "run",
    about: |lang| {
        say!(lang;
            en: "Run a program, and exit with main's result modulo 256\nFormats: text, json.",
            ru: "Выполнить программу; код возврата — результат `main` по модулю 256\nФорматы: text, json.",
        )
    },
    examples: "run samples/area.lang",
    arguments: |command, lang| {
        let input = file_option("input", "FILE").help(say!(lang;
            en: "What the program reads [default: standard input]",
            ru: "Входные данные программы [по умолчанию: стандартный ввод]",
        ));
        let now = option("now", "TIME").value_parser(move |text: &str| seconds_of(text, lang));
        let now = now.help(say!(lang;
            en: "Stop the program's clock at this time in UTC, such as `2026-12-19T08:05:00`",
            ru: "Остановить часы программы на этом времени по Гринвичу, например `2026-12-19T08:05:00`",
        ));
        command.args([program(lang).required(true), input, now]).arg(
            option("max-steps", "N")
                .help(say!(lang;
                    en: "Stop with an error after this many steps of the stack machine",
                    ru: "Остановиться с ошибкой после N шагов стековой машины",
                ))
                .value_parser(value_parser!(u64))
                .default_value(Run::MAX_STEPS.to_string()),
        )
    },
    read: |given| {
        Run {
            file: given.one("file"),
            input: given.maybe("input"),
            max_steps: given.one("max-steps"),
            now: given.maybe("now"),
        }
        .into()
    },
};

/// Since 1970.
fn seconds_of(time: &str, lang: Lang) -> Result<i64, String> {
    let parsed = time.strip_suffix('Z').unwrap_or(time).parse::<chrono::NaiveDateTime>();
    parsed.map(|time| time.and_utc().timestamp()).map_err(|_| {
        say!(lang;
            en: "write a date and a time, as in 2026-12-19T08:05:00",
            ru: "укажите дату и время, например 2026-12-19T08:05:00",
        )
    })
}

pub(super) const REPORT: Subcommand = Subcommand {
    name: "report",
    about: |lang| {
        say!(lang;
            en: "Write one HTML page that shows every stage, with a player for the pushdown automaton\n\
            The page opens from disk and needs no network. Formats: html, json (writes the page, and \
            prints the verdict).",
            ru: "Создать HTML-страницу со всеми этапами и пошаговым показом магазинного автомата\n\
            Страница открывается с диска, сеть ей не нужна. Форматы: html, json (записывает страницу и \
            выводит итог).",
        )
    },
    examples: "report samples/area.lang -o area.html",
    arguments: |command, lang| {
        with_input(command, lang).arg(
            file_option("output", "FILE")
                .help(say!(lang;
                    en: "The page's file, or - for standard output [default: NAME.report.html, or standard output \
            if that is redirected]",
                    ru: "Файл страницы или - для стандартного вывода [по умолчанию: ИМЯ.report.html или стандартный \
            вывод, если он перенаправлен]",
                ))
                .short('o'),
        )
    },
    read: |given| Report::new(input(given)).into(),
};

pub(super) const NEW: Subcommand = Subcommand {
    name: "new",
    about: |lang| {
        say!(lang;
            en: "Write the built-in language's three files and a program, to start a language from\n\
            Formats: text, json.",
            ru: "Создать заготовку своего языка: три файла встроенного языка и программу\n\
            Форматы: text, json.",
        )
    },
    examples: "new mine\nrun mine/program.lang --definition mine",
    arguments: |command, lang| {
        command.arg(
            path("folder", "DIR")
                .help(say!(lang; en: "The folder to make", ru: "Каталог, который нужно создать"))
                .required(true),
        )
    },
    read: |given| New { folder: given.one("folder") }.into(),
};

pub(super) const EXPLAIN: Subcommand = Subcommand {
    name: "explain",
    about: |lang| {
        say!(lang;
            en: "Explain a diagnostic: its meaning, its course rule, a wrong and a mended example\n\
            Formats: text, json.",
            ru: "Объяснить сообщение: его смысл, правило курса, неверный и исправленный примеры\n\
            Форматы: text, json.",
        )
    },
    examples: "explain undeclared-name",
    arguments: |command, lang| {
        command.arg(positional("code", "CODE").help(say!(lang;
            en: "The code that stands in brackets in a diagnostic [default: list the codes]",
            ru: "Код, который стоит в сообщении в квадратных скобках [по умолчанию: список всех кодов]",
        )))
    },
    read: |given| Explain { code: given.maybe("code") }.into(),
};

/// On a Russian keyboard `А3` starts with a Cyrillic letter.
fn papers() -> impl TypedValueParser<Value = Paper> {
    let names = [
        PossibleValue::new("a3").aliases(["а3", "А3"]),
        PossibleValue::new("a4").aliases(["а4", "А4"]),
    ];
    PossibleValuesParser::new(names)
        .map(|name| if name.ends_with('3') { Paper::A3 } else { Paper::A4 })
}

fn program(lang: Lang) -> Arg {
    path("file", "FILE").help(say!(lang;
        en: "The program, or - for standard input",
        ru: "Программа или - для стандартного ввода",
    ))
}

fn tape(lang: Lang) -> Arg {
    option("tape", "TEXT")
        .help(say!(lang;
            en: "Take these lexemes in place of a program, such as \"m{{rl;}};\"",
            ru: "Взять вместо программы эту ленту лексем, например \"m{{rl;}};\"",
        ))
        .allow_hyphen_values(true)
}

fn with_input(command: Command, lang: Lang) -> Command {
    command
        .args([program(lang), tape(lang)])
        .group(ArgGroup::new("input").args(["file", "tape"]).required(true))
}

/// A log shows its tape, so it needs no program beside it.
fn with_input_or_log(command: Command, help: String, lang: Lang) -> Command {
    with_input(command, lang)
        .arg(file_option("against", "LOG").help(help))
        .mut_group("input", |input| input.required(false))
        .group(ArgGroup::new("any").args(["file", "tape", "against"]).multiple(true).required(true))
}

fn input(given: &ArgMatches) -> Input {
    given.maybe("tape").map_or_else(|| Input::File(given.one("file")), Input::Tape)
}

phrases! {
    arg_as_program() {
        en: "Take each file for a program in this language, whatever it seems to be",
        ru: "Считать каждый файл программой на этом языке, на что бы он ни был похож",
    }
}
