//! The arguments of `langc grammar`.

use langc_parser::grammar::Bounds;

use super::syntax::*;
use crate::command::{Form, Grammar, GrammarTask, Method, Request};
use crate::wording::Lang;

fn forms(lang: Lang) -> [(Form, &'static str, Option<String>); 7] {
    [
        (Form::Greibach, "greibach", lang.to_greibach()),
        (Form::StrictGreibach, "strict-greibach", lang.to_strict_greibach()),
        (Form::Chomsky, "chomsky", lang.to_chomsky()),
        (Form::NoLeftRecursion, "no-left-recursion", lang.to_no_left_recursion()),
        (Form::NoEpsilon, "no-epsilon", lang.to_no_epsilon()),
        (Form::Factored, "factored", lang.to_factored()),
        (Form::Reduced, "reduced", lang.to_reduced()),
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
    about: Lang::about_grammar,
    examples: "grammar my-grammar.txt\n\
        grammar my-grammar.txt --to greibach --steps\n\
        grammar my-grammar.txt --table lalr\n\
        grammar my-grammar.txt --compare my-greibach-form.txt",
    arguments: |command, lang| {
        command.args([
            path("file", "FILE", lang.arg_grammar_file()),
            option("to", "FORM", lang.arg_to())
                .value_parser(one_of(forms(lang)))
                .conflicts_with_all(["compare", "max-length"]),
            flag("steps", lang.arg_to_steps())
                .requires("to")
                .conflicts_with_all(["compare", "max-length"]),
            file_option("compare", "OTHER", lang.arg_compare()),
            option("table", "METHOD", lang.arg_parsing_table())
                .value_parser(one_of(methods().into_iter().take(5)))
                .conflicts_with_all(["to", "steps", "compare", "max-length"]),
            option("max-length", "N", lang.arg_max_length())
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
