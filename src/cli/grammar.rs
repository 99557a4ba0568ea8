//! The arguments of `langc grammar`.

use clap::builder::RangedU64ValueParser;
use langc_parser::grammar::Bounds;

use super::syntax::*;
use crate::command::{Form, Grammar, GrammarTask, Method, Request};

const FORMS: [(Form, &str, &str); 7] = [
    (Form::Greibach, "greibach", "Each alternative starts with a terminal"),
    (
        Form::StrictGreibach,
        "strict-greibach",
        "Each alternative is a terminal followed by nonterminals only",
    ),
    (Form::Chomsky, "chomsky", "Each alternative is one terminal or two nonterminals"),
    (
        Form::NoLeftRecursion,
        "no-left-recursion",
        "No nonterminal derives a string that starts with itself",
    ),
    (Form::NoEpsilon, "no-epsilon", "No empty alternatives, except the start's"),
    (Form::Factored, "factored", "No two alternatives of a nonterminal start with the same symbol"),
    (Form::Reduced, "reduced", "No unproductive or unreachable nonterminals"),
];

/// All but the last have a table.
pub(super) fn methods() -> [(Method, &'static str, &'static str); 6] {
    use Method::*;
    [Ll1, Lr0, Slr, Lalr, Lr1, Cyk].map(|method| (method, method.name(), ""))
}

pub(super) const GRAMMAR: Subcommand = Subcommand {
    name: "grammar",
    about: "Describe a grammar, transform it, compare it with another, or build its parsing table\n\
        Formats: text and json; the description also has markdown. A table also has markdown and csv, and an LR one dot and svg.",
    examples: "grammar my-grammar.txt\n\
        grammar my-grammar.txt --to greibach --steps\n\
        grammar my-grammar.txt --table lalr\n\
        grammar my-grammar.txt --compare my-greibach-form.txt",
    arguments: |command| {
        let about_file = "A grammar file, a JFLAP grammar or a C++ table [default: --grammar, or the built-in grammar]";
        let about_length =
            "Search tapes of up to N lexemes [default: 30 for ambiguity, 40 for --compare]";
        let lengths = RangedU64ValueParser::<usize>::new().range(0..=Bounds::MAX_LENGTH as u64);
        command.args([
            path("file", "FILE", about_file),
            option("to", "FORM", "Print an equivalent grammar in this form")
                .value_parser(one_of(FORMS))
                .conflicts_with_all(["compare", "max-length"]),
            flag("steps", "Show the working of --to, as comments before the result")
                .requires("to")
                .conflicts_with_all(["compare", "max-length"]),
            file_option(
                "compare",
                "OTHER",
                "Find a shortest tape that only one of the two grammars accepts",
            ),
            option("table", "METHOD", "Print this method's parsing table, with its conflicts")
                .value_parser(one_of(methods().into_iter().take(5)))
                .conflicts_with_all(["to", "steps", "compare", "max-length"]),
            option("max-length", "N", about_length).value_parser(lengths),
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
