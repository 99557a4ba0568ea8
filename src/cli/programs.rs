//! The arguments of the commands that work on a program.

use clap::{Arg, ArgGroup, ArgMatches, Command, value_parser};

use super::syntax::*;
use crate::command::*;

pub(super) const CHECK: Subcommand = Subcommand {
    name: "check",
    about: "Check programs: lexemes, syntax, names and types\nFormats: text, json.",
    examples: "check samples/area.lang samples/errors/undeclared-name.lang",
    arguments: |command| {
        let files = paths("files", "FILE", "The programs, or - for standard input");
        command.args([files.required_unless_present("tape"), tape().conflicts_with("files")])
    },
    read: |given| {
        let files = given.all("files").map(Input::File);
        Check::new(files.chain(given.maybe("tape").map(Input::Tape))).into()
    },
};

pub(super) const LEX: Subcommand = Subcommand {
    name: "lex",
    about: "Print the lexeme table and the identifier table\n\
        Formats: text, json, markdown, csv, tape (the lexemes alone), lines (the lexemes by source line).",
    examples: "lex samples/area.lang --format lines",
    arguments: |command| {
        let tables =
            [(WhichTable::Lexemes, "lexemes", ""), (WhichTable::Identifiers, "identifiers", "")];
        let table = option("table", "TABLE", "Print only this table, as text, Markdown or CSV");
        with_input(command).arg(table.value_parser(one_of(tables)))
    },
    read: |given| Lex { input: input(given), table: given.maybe("table") }.into(),
};

pub(super) const TRACE: Subcommand = Subcommand {
    name: "trace",
    about: "Print the pushdown automaton's run: step, move, remaining tape, stack\n\
        Formats: text, json, markdown, csv.",
    examples: "trace samples/area.lang\ntrace --tape \"m{rl;};\" --backtrack\n\
        trace --grammar GRB.cpp --against log.txt",
    arguments: |command| {
        let styles = one_of([
            (TraceStyle::Table, "table", ""),
            (
                TraceStyle::Lab,
                "lab",
                "What the lab's parser prints, for a grammar in Greibach form",
            ),
        ]);
        with_input(command)
            .args([
                flag(
                    "backtrack",
                    "Show the search that tries the alternatives in order, with its dead ends",
                ),
                option("method", "METHOD", "Show the run of this parser, or for cyk its triangle")
                    .value_parser(one_of(super::grammar::methods()))
                    .conflicts_with_all(["backtrack", "style", "max-steps", "against"]),
                number("max-steps", "N", "Stop a search after this many steps")
                    .default_value(Trace::MAX_STEPS.to_string()),
                flag("full", "Show tapes and stacks whole, however long they are"),
                option("style", "STYLE", "The layout of the rows")
                    .value_parser(styles)
                    .default_value("table"),
                flag("no-step-numbers", "Leave the step numbers out of the lab's layout")
                    .requires("style"),
                file_option(
                    "against",
                    "LOG",
                    "Find the first wrong move in your own parser's log; FILE may be left out",
                )
                .conflicts_with("backtrack"),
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
    about: "Print the parse tree\nFormats: text, json, brackets (one line, for comparing), dot, svg.",
    examples: "tree --tape \"m{rlvl;};\" --format brackets",
    arguments: with_input,
    read: |given| Tree::new(input(given)).into(),
};

pub(super) const POLISH: Subcommand = Subcommand {
    name: "polish",
    about: "Print each expression in reverse Polish notation\n\
        Formats: text, json, markdown, csv, tape (the whole tape, with its expressions in Polish form).",
    examples: "polish samples/area.lang",
    arguments: |command| {
        let steps = flag(
            "steps",
            "Show the conversion by priorities: input, stack and output at each step",
        );
        command.args([program().required(true), steps])
    },
    read: |given| Polish { file: given.one("file"), steps: given.one("steps") }.into(),
};

pub(super) const RUN: Subcommand = Subcommand {
    name: "run",
    about: "Run a program, and exit with main's result modulo 256\nFormats: text, json.",
    examples: "run samples/area.lang",
    arguments: |command| {
        let input =
            file_option("input", "FILE", "What the program reads [default: standard input]");
        command.args([program().required(true), input]).arg(
            option(
                "max-steps",
                "N",
                "Stop with an error after this many steps of the stack machine",
            )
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
    about: "Write one HTML page that shows every stage, with a player for the pushdown automaton\n\
        The page opens from disk and needs no network. Formats: html, json (writes the page, and \
        prints the verdict).",
    examples: "report samples/area.lang -o area.html",
    arguments: |command| {
        let help = "The page's file, or - for standard output [default: NAME.report.html, or \
            standard output if that is redirected]";
        with_input(command).arg(file_option("output", "FILE", help).short('o'))
    },
    read: |given| Report { input: input(given), output: given.maybe("output") }.into(),
};

pub(super) const NEW: Subcommand = Subcommand {
    name: "new",
    about: "Write the built-in language's three files and a program, to start a language from\n\
        Formats: text, json.",
    examples: "new mine\nrun mine/program.lang --definition mine",
    arguments: |command| command.arg(path("folder", "DIR", "The folder to make").required(true)),
    read: |given| New { folder: given.one("folder") }.into(),
};

pub(super) const EXPLAIN: Subcommand = Subcommand {
    name: "explain",
    about: "Explain a diagnostic: its meaning, its course rule, a wrong and a mended example\n\
        Formats: text, json.",
    examples: "explain undeclared-name",
    arguments: |command| {
        let help = "The code that stands in brackets in a diagnostic [default: list the codes]";
        command.arg(positional("code", "CODE", help))
    },
    read: |given| Explain { code: given.maybe("code") }.into(),
};

fn program() -> Arg {
    path("file", "FILE", "The program, or - for standard input")
}

fn tape() -> Arg {
    option("tape", "TEXT", "Take these lexemes in place of a program, such as \"m{rl;};\"")
        .allow_hyphen_values(true)
}

fn with_input(command: Command) -> Command {
    command
        .args([program(), tape()])
        .group(ArgGroup::new("input").args(["file", "tape"]).required(true))
}

fn input(given: &ArgMatches) -> Input {
    given.maybe("tape").map_or_else(|| Input::File(given.one("file")), Input::Tape)
}
