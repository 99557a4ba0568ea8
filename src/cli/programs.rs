//! The arguments of the commands that work on a program.

use clap::{Arg, ArgGroup, ArgMatches, Command, value_parser};

use super::syntax::*;
use crate::command::*;
use crate::wording::Lang;

pub(super) const CHECK: Subcommand = Subcommand {
    name: "check",
    about: Lang::about_check,
    examples: "check samples/area.lang samples/errors/undeclared-name.lang",
    arguments: |command, lang| {
        let files = paths("files", "FILE", lang.arg_programs());
        command.args([
            files.required_unless_present("tape"),
            tape(lang).conflicts_with("files"),
            flag("keep-going", lang.arg_keep_going()),
            flag("as-program", lang.arg_as_program()),
            flag("utf-16", lang.arg_utf16()).requires("format"),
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
    about: Lang::about_fix,
    examples: "fix samples/habits.lang --diff",
    arguments: |command, lang| {
        let own = ["lexemes", "grammar", "semantics", "definition"];
        let files =
            paths("files", "FILE", lang.arg_files_to_fix()).required_unless_present_any(own);
        command.args([
            files,
            flag("diff", lang.arg_diff()),
            flag("no-backup", lang.arg_no_backup()),
            flag("as-program", lang.arg_as_program()),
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
    about: Lang::about_lex,
    examples: "lex samples/area.lang --format lines",
    arguments: |command, lang| {
        let tables = [
            (WhichTable::Lexemes, "lexemes", None),
            (WhichTable::Identifiers, "identifiers", None),
        ];
        let table = option("table", "TABLE", lang.arg_which_table());
        with_input(command, lang).arg(table.value_parser(one_of(tables)))
    },
    read: |given| Lex { input: input(given), table: given.maybe("table") }.into(),
};

pub(super) const TRACE: Subcommand = Subcommand {
    name: "trace",
    about: Lang::about_trace,
    examples: "trace samples/area.lang\ntrace --tape \"m{rl;};\" --backtrack\n\
        trace --grammar GRB.cpp --against log.txt",
    arguments: |command, lang| {
        let styles = one_of([
            (TraceStyle::Table, "table", None),
            (TraceStyle::Lab, "lab", Some(lang.style_lab())),
        ]);
        with_input(command, lang)
            .args([
                flag("backtrack", lang.arg_backtrack()),
                option("method", "METHOD", lang.arg_method())
                    .value_parser(one_of(super::grammar::methods()))
                    .conflicts_with_all(["backtrack", "style", "max-steps", "against"]),
                number("max-steps", "N", lang.arg_search_steps())
                    .default_value(Trace::MAX_STEPS.to_string()),
                flag("full", lang.arg_full()),
                option("style", "STYLE", lang.arg_style())
                    .value_parser(styles)
                    .default_value("table"),
                flag("no-step-numbers", lang.arg_no_step_numbers()).requires("style"),
                file_option("against", "LOG", lang.arg_against()).conflicts_with("backtrack"),
            ])
            .mut_group("input", |input| input.required(false))
            .group(
                ArgGroup::new("any")
                    .args(["file", "tape", "against"])
                    .multiple(true)
                    .required(true),
            )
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
    about: Lang::about_tree,
    examples: "tree --tape \"m{rlvl;};\" --format brackets",
    arguments: with_input,
    read: |given| Tree::new(input(given)).into(),
};

pub(super) const POLISH: Subcommand = Subcommand {
    name: "polish",
    about: Lang::about_polish,
    examples: "polish samples/area.lang",
    arguments: |command, lang| {
        let steps = flag("steps", lang.arg_polish_steps());
        command.args([program(lang).required(true), steps])
    },
    read: |given| Polish { file: given.one("file"), steps: given.one("steps") }.into(),
};

pub(super) const RUN: Subcommand = Subcommand {
    name: "run",
    about: Lang::about_run,
    examples: "run samples/area.lang",
    arguments: |command, lang| {
        let input = file_option("input", "FILE", lang.arg_input());
        command.args([program(lang).required(true), input]).arg(
            option("max-steps", "N", lang.arg_run_steps())
                .value_parser(value_parser!(u64))
                .default_value(Run::MAX_STEPS.to_string()),
        )
    },
    read: |given| {
        Run {
            file: given.one("file"),
            input: given.maybe("input"),
            max_steps: given.one("max-steps"),
        }
        .into()
    },
};

pub(super) const REPORT: Subcommand = Subcommand {
    name: "report",
    about: Lang::about_report,
    examples: "report samples/area.lang -o area.html",
    arguments: |command, lang| {
        with_input(command, lang).arg(file_option("output", "FILE", lang.arg_page()).short('o'))
    },
    read: |given| Report::new(input(given)).into(),
};

pub(super) const NEW: Subcommand = Subcommand {
    name: "new",
    about: Lang::about_new,
    examples: "new mine\nrun mine/program.lang --definition mine",
    arguments: |command, lang| {
        command.arg(path("folder", "DIR", lang.arg_new_folder()).required(true))
    },
    read: |given| New { folder: given.one("folder") }.into(),
};

pub(super) const EXPLAIN: Subcommand = Subcommand {
    name: "explain",
    about: Lang::about_explain,
    examples: "explain undeclared-name",
    arguments: |command, lang| command.arg(positional("code", "CODE", lang.arg_code())),
    read: |given| Explain { code: given.maybe("code") }.into(),
};

fn program(lang: Lang) -> Arg {
    path("file", "FILE", lang.arg_program())
}

fn tape(lang: Lang) -> Arg {
    option("tape", "TEXT", lang.arg_tape()).allow_hyphen_values(true)
}

fn with_input(command: Command, lang: Lang) -> Command {
    command
        .args([program(lang), tape(lang)])
        .group(ArgGroup::new("input").args(["file", "tape"]).required(true))
}

fn input(given: &ArgMatches) -> Input {
    given.maybe("tape").map_or_else(|| Input::File(given.one("file")), Input::Tape)
}
