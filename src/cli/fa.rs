//! The arguments of `langc fa`.

use clap::{Arg, ArgAction, ArgGroup, ArgMatches, Command, value_parser};
use langc_automata::Limit;

use super::syntax::*;
use crate::command::{Errors, Fa, Naming, Operation, Request};
use crate::wording::Lang;

pub(super) const FA: Subcommand = Subcommand {
    name: "fa",
    about: Lang::about_fa,
    examples: "fa min \"re:(a|b)*abb\" --steps",
    arguments: |command, lang| {
        let shared =
            shared(lang).map(|option| option.global(true).help_heading(lang.heading_machine()));
        let operations = OPERATIONS.iter().map(|it| it.define(lang));
        command
            .args(shared)
            .subcommands(operations)
            .subcommand_required(true)
            .arg_required_else_help(true)
    },
    read: |given| {
        let (_, inner) = given.subcommand().expect("an operation is required");
        let is_set = |name| matches!(inner.try_get_one(name), Ok(Some(true)));
        Request::Fa(Fa {
            machine: inner.one("machine"),
            operation: read(OPERATIONS, given),
            steps: is_set("steps"),
            backtrack: is_set("backtrack"),
            alphabet: given.maybe("alphabet"),
            max_states: given.one("max-states"),
            split_commas: given.one("split-commas"),
            rename: given.maybe("rename"),
        })
    },
};

/// Each has its name, its summary, its formats, an example, its arguments and their reading.
macro_rules! operations {
    ($($name:literal $about:ident $formats:ident, $example:literal, $arguments:expr, $read:expr;)*) => {
        &[$(Subcommand {
            name: $name,
            about: |lang| lang.$about() + "\n" + &lang.$formats(),
            examples: concat!("fa ", $example),
            arguments: $arguments,
            read: $read,
        }),*]
    };
}

const OPERATIONS: &[Subcommand<Operation>] = operations! {
    "show" about_fa_show formats_of_machine,
        "show \"re:(a|b)*abb\" --format svg -o nfa.svg", one, |_| Operation::Show;
    "run" about_running_words formats_of_answer,
        "run \"re:(a|b)*abb\" aababb ab --steps", run, |given| Operation::Run(given.all("words").collect());
    "closure" about_fa_closure formats_of_table,
        "closure \"re:a*b\"", one, |_| Operation::Closure;
    "no-epsilon" about_fa_no_epsilon formats_of_machine,
        "no-epsilon \"re:a*b\" --steps", no_epsilon, |given| if given.one("merge") { Operation::MergeClosures } else { Operation::NoEpsilon };
    "single-start" about_fa_single_start formats_of_machine,
        "no-epsilon \"re:a|b\" | langc fa single-start -", one, |_| Operation::SingleStart;
    "trim" about_fa_trim formats_of_machine,
        "trim machine.fa", one, |_| Operation::Trim;
    "complete" about_fa_complete formats_of_machine,
        "dfa re:ab | langc fa complete -", one, |_| Operation::Complete;
    "dfa" about_fa_dfa formats_of_machine,
        "dfa \"re:(a|b)*abb\" --steps", worked, |_| Operation::Dfa;
    "min" about_fa_min formats_of_machine,
        "min \"re:(a|b)*abb\" --steps", worked, |_| Operation::Min;
    "reverse" about_fa_reverse formats_of_machine,
        "reverse \"re:ab*\"", one, |_| Operation::Reverse;
    "complement" about_fa_complement formats_of_machine,
        "complement \"re:a*\" --alphabet ab", one, |_| Operation::Complement;
    "star" about_fa_star formats_of_machine,
        "star re:ab", one, |_| Operation::Star;
    "power" about_fa_power formats_of_machine,
        "power \"re:a|b\" 3", power, |given| Operation::Power(given.one("count"));
    "union" about_fa_union formats_of_machine,
        "union re:ab re:ba", two, |given| Operation::Union(given.one("other"));
    "intersect" about_fa_intersect formats_of_machine,
        "intersect \"re:a.*\" \"re:.*b\"", two, |given| Operation::Intersect(given.one("other"));
    "difference" about_fa_difference formats_of_machine,
        "difference \"re:a*\" \"re:(aa)*\"", two, |given| Operation::Difference(given.one("other"));
    "concat" about_fa_concat formats_of_machine,
        "concat \"re:a*\" re:b", two, |given| Operation::Concat(given.one("other"));
    "project" about_fa_project formats_of_machine,
        "project \"re:(abc)*\" b", project, |given| Operation::Project(given.one("erased"));
    "errors" about_fa_errors formats_of_machine,
        "errors \"re:(1|01*0)*\" --replace 1", errors, read_errors;
    "equal" about_fa_equal formats_of_answer,
        "equal answer.fa \"re:(a|b)*abb\"", two, |given| Operation::Equal(given.one("other"));
    "regex" about_fa_regex formats_of_answer,
        "regex machine.fa", one, |_| Operation::Regex;
    "words" about_fa_words formats_of_answer,
        "words \"re:(a|b)*abb\" -n 5", words, |given| Operation::Words(given.one("count"));
};

fn shared(lang: Lang) -> impl Iterator<Item = Arg> {
    let namings = one_of([(Naming::Letters, "letters", None), (Naming::Numbers, "numbers", None)]);
    let options = [
        option("alphabet", "CHARS", lang.arg_alphabet()).allow_hyphen_values(true),
        option("max-states", "N", lang.arg_max_states())
            .value_parser(within(1..=usize::MAX, lang))
            .default_value(Limit::DEFAULT.states().to_string()),
        flag("split-commas", lang.arg_split_commas()),
        option("rename", "HOW", lang.arg_rename()).value_parser(namings),
    ];
    options.into_iter()
}

fn machine(value: &'static str, lang: Lang) -> Arg {
    path("machine", value, lang.arg_machine()).required(true)
}

fn one(command: Command, lang: Lang) -> Command {
    command.arg(machine("M", lang))
}

fn two(command: Command, lang: Lang) -> Command {
    let other = path("other", "M2", lang.arg_other_machine());
    command.args([machine("M1", lang), other.required(true)])
}

fn worked(command: Command, lang: Lang) -> Command {
    one(command, lang).arg(flag("steps", lang.arg_working()))
}

fn no_epsilon(command: Command, lang: Lang) -> Command {
    worked(command, lang).arg(flag("merge", lang.arg_merge()))
}

fn run(command: Command, lang: Lang) -> Command {
    one(command, lang).args([
        positional("words", "WORD", lang.arg_words())
            .required(true)
            .num_args(1..)
            .action(ArgAction::Append)
            .allow_negative_numbers(true),
        flag("steps", lang.arg_state_sets()),
        flag("backtrack", lang.arg_paths()),
    ])
}

fn power(command: Command, lang: Lang) -> Command {
    let count = positional("count", "N", lang.arg_word_count()).value_parser(value_parser!(usize));
    one(command, lang).arg(count.required(true))
}

fn project(command: Command, lang: Lang) -> Command {
    let help = lang.arg_erased();
    one(command, lang)
        .arg(positional("erased", "CHARS", help).required(true).allow_hyphen_values(true))
}

fn words(command: Command, lang: Lang) -> Command {
    one(command, lang)
        .arg(number("count", "N", lang.arg_word_count()).short('n').default_value("10"))
}

fn errors(command: Command, lang: Lang) -> Command {
    let kinds = [
        number("replace", "K", lang.arg_replace()),
        number("delete", "K", lang.arg_delete()),
        number("insert", "K", lang.arg_insert()),
        file_option("replace-with", "M2", lang.arg_replace_with()),
    ];
    one(command, lang)
        .group(ArgGroup::new("kind").required(true).multiple(true))
        .args(kinds.map(|kind| kind.group("kind")))
        .arg(flag("at-most", lang.arg_at_most()))
}

fn read_errors(given: &ArgMatches) -> Operation {
    let replace_with = given.maybe("replace-with");
    Operation::Errors(Errors {
        replace: given.maybe("replace").unwrap_or(usize::from(replace_with.is_some())),
        delete: given.maybe("delete").unwrap_or(0),
        insert: given.maybe("insert").unwrap_or(0),
        replace_with,
        at_most: given.one("at-most"),
    })
}
