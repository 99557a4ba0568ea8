//! The arguments of `langc fa`.

use clap::builder::RangedU64ValueParser;
use clap::{Arg, ArgAction, ArgGroup, ArgMatches, Command, value_parser};
use langc_automata::Limit;

use super::syntax::*;
use crate::command::{Errors, Fa, Naming, Operation, Request};

pub(super) const FA: Subcommand = Subcommand {
    name: "fa",
    about: "Do the exercises on finite automata, and show the working
A machine M is one of:
  FILE.fa       a transition table
  FILE.jff      a JFLAP automaton or regular expression
  FILE.h:NAME   an FST in C++; FILE.h alone if it has only one
  -             any of these on standard input
  re:PATTERN    a pattern: | * + ? {m,n} (…) . [a-z] [^a] ε ∅
  book:PATTERN  one as textbooks print it: + or ∪ for union, * ⁺ · Σ λ ∅, and any spaces
  grammar:FILE  a right-linear or left-linear grammar
  lexer:        the lexer's own NFA; it heeds --lexemes

Formats of a machine: fa (the default), json, dot, svg, jff, markdown, grammar, cpp",
    examples: "fa min \"re:(a|b)*abb\" --steps",
    arguments: |command| {
        let shared = shared().map(|option| option.global(true).help_heading("Machine options"));
        let operations = OPERATIONS.iter().map(Subcommand::define);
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

/// Each has its name, what it prints, its summary, an example, its arguments and their reading.
macro_rules! operations {
    (machine) => { "fa (the default), json, dot, svg, jff, markdown, grammar, cpp" };
    (answer) => { "text (the default), json" };
    (table) => { "text (the default), json, markdown, csv" };
    ($($name:literal $prints:ident $about:literal, $example:literal, $arguments:expr, $read:expr;)*) => {
        &[$(Subcommand {
            name: $name,
            about: concat!($about, "\nFormats: ", operations!($prints)),
            examples: concat!("fa ", $example),
            arguments: $arguments,
            read: $read,
        }),*]
    };
}

const OPERATIONS: &[Subcommand<Operation>] = operations! {
    "show" machine "Print a machine; for a pattern, its Thompson NFA",
        "show \"re:(a|b)*abb\" --format svg > nfa.svg", one, |_| Operation::Show;
    "run" answer "Say of each word whether the machine accepts it; exit 1 if any is rejected",
        "run \"re:(a|b)*abb\" aababb ab --steps", run, |given| Operation::Run(given.all("words").collect());
    "closure" table "Print each state's ε-closure",
        "closure \"re:a*b\"", one, |_| Operation::Closure;
    "no-epsilon" machine "Remove the ε-moves",
        "no-epsilon \"re:a*b\" --steps", no_epsilon, |given| if given.one("merge") { Operation::MergeClosures } else { Operation::NoEpsilon };
    "single-start" machine "Give the machine one start state",
        "no-epsilon \"re:a|b\" | langc fa single-start -", one, |_| Operation::SingleStart;
    "trim" machine "Remove unreachable states and error states",
        "trim machine.fa", one, |_| Operation::Trim;
    "complete" machine "Lead every missing move to one error state",
        "dfa re:ab | langc fa complete -", one, |_| Operation::Complete;
    "dfa" machine "Make a DFA by the subset construction",
        "dfa \"re:(a|b)*abb\" --steps", worked, |_| Operation::Dfa;
    "min" machine "Make the minimal DFA, without an error state",
        "min \"re:(a|b)*abb\" --steps", worked, |_| Operation::Min;
    "reverse" machine "Make a machine for the words read backwards",
        "reverse \"re:ab*\"", one, |_| Operation::Reverse;
    "complement" machine "Make a machine for the words that this one rejects",
        "complement \"re:a*\" --alphabet ab", one, |_| Operation::Complement;
    "star" machine "Make a machine for any number of words in a row",
        "star re:ab", one, |_| Operation::Star;
    "power" machine "Make a machine for exactly N words in a row",
        "power \"re:a|b\" 3", power, |given| Operation::Power(given.one("count"));
    "union" machine "Make a machine for the words of either machine",
        "union re:ab re:ba", two, |given| Operation::Union(given.one("other"));
    "intersect" machine "Make a machine for the words of both machines",
        "intersect \"re:a.*\" \"re:.*b\"", two, |given| Operation::Intersect(given.one("other"));
    "difference" machine "Make a machine for the words of the first machine that the second rejects",
        "difference \"re:a*\" \"re:(aa)*\"", two, |given| Operation::Difference(given.one("other"));
    "concat" machine "Make a machine for a word of the first machine followed by one of the second",
        "concat \"re:a*\" re:b", two, |given| Operation::Concat(given.one("other"));
    "project" machine "Erase some characters from every word",
        "project \"re:(abc)*\" b", project, |given| Operation::Project(given.one("erased"));
    "errors" machine "Make a machine for the words with exactly so many errors in them",
        "errors \"re:(1|01*0)*\" --replace 1", errors, read_errors;
    "equal" answer "Compare two languages; exit 1 with a shortest word that only one has",
        "equal answer.fa \"re:(a|b)*abb\"", two, |given| Operation::Equal(given.one("other"));
    "regex" answer "Print a pattern for the machine's language",
        "regex machine.fa", one, |_| Operation::Regex;
    "words" answer "Print the machine's first words, shortest first",
        "words \"re:(a|b)*abb\" -n 5", words, |given| Operation::Words(given.one("count"));
};

fn shared() -> impl Iterator<Item = Arg> {
    let about_alphabet =
        "Add these characters to the alphabet: abc, or a class with a range such as [a-z]";
    let namings = one_of([(Naming::Letters, "letters", ""), (Naming::Numbers, "numbers", "")]);
    let options = [
        option("alphabet", "CHARS", about_alphabet).allow_hyphen_values(true),
        option("max-states", "N", "Refuse a construction with more states than this")
            .value_parser(RangedU64ValueParser::<usize>::new().range(1..))
            .default_value(Limit::DEFAULT.states().to_string()),
        flag("split-commas", "Read the JFLAP label 0,1 as 0 or 1, not as three characters"),
        option("rename", "HOW", "Name the states of the printed machine afresh")
            .value_parser(namings),
    ];
    options.into_iter()
}

fn machine(value: &'static str) -> Arg {
    path(
        "machine",
        value,
        "A .fa or .jff file, - for standard input, re:PATTERN, book:PATTERN, grammar:FILE, or lexer:",
    )
    .required(true)
}

fn one(command: Command) -> Command {
    command.arg(machine("M"))
}

fn two(command: Command) -> Command {
    let other = path("other", "M2", "Another machine; the two share the union of their alphabets");
    command.args([machine("M1"), other.required(true)])
}

fn worked(command: Command) -> Command {
    one(command).arg(flag("steps", "Show the working, as comments above the table"))
}

fn no_epsilon(command: Command) -> Command {
    worked(command)
        .arg(flag("merge", "Make each state's closure a state, in place of keeping the states"))
}

fn run(command: Command) -> Command {
    one(command).args([
        positional(
            "words",
            "WORD",
            "\"\" or ε is the empty word; put -- before words that start with -",
        )
        .required(true)
        .num_args(1..)
        .action(ArgAction::Append)
        .allow_negative_numbers(true),
        flag("steps", "Show the set of states after each character"),
        flag("backtrack", "Show the paths that a search tries, one by one"),
    ])
}

fn power(command: Command) -> Command {
    let count = positional("count", "N", "How many words").value_parser(value_parser!(usize));
    one(command).arg(count.required(true))
}

fn project(command: Command) -> Command {
    let help = "The characters to erase: abc, or a class with a range such as [a-z]";
    one(command).arg(positional("erased", "CHARS", help).required(true).allow_hyphen_values(true))
}

fn words(command: Command) -> Command {
    one(command).arg(number("count", "N", "How many words").short('n').default_value("10"))
}

fn errors(command: Command) -> Command {
    let about_stretches =
        "Swap a stretch for a word of M2 of its length; with --replace, K stretches";
    let kinds = [
        number("replace", "K", "Replace K characters with others"),
        number("delete", "K", "Leave out K characters"),
        number("insert", "K", "Put in K characters"),
        file_option("replace-with", "M2", about_stretches),
    ];
    one(command)
        .group(ArgGroup::new("kind").required(true).multiple(true))
        .args(kinds.map(|kind| kind.group("kind")))
        .arg(flag("at-most", "Allow fewer errors too"))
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
