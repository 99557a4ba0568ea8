//! The arguments of `langc pda`.

use clap::builder::RangedU64ValueParser;
use clap::{ArgAction, Command};
use langc_automata::Limit;

use super::syntax::*;
use crate::command::{Accept, Pda, PdaTask, Request};

pub(super) const PDA: Subcommand = Subcommand {
    name: "pda",
    about: "Run any pushdown automaton, draw it, or turn it into a grammar
A machine P is one of:
  FILE.pda      lines such as `start q0 Z`, `final q1` and `δ(q0, a, Z) = (q1, AZ)`
  FILE.jff      a JFLAP pushdown automaton
  -             either of these on standard input
  grammar:FILE  the automaton of one state for this grammar",
    examples: "pda run samples/automata/anbn.pda aabb --steps",
    arguments: |command| {
        let ways = one_of([(Accept::State, "state", ""), (Accept::Stack, "stack", "")]);
        let options = [
            option(
                "accept",
                "BY",
                "Accept by final state or by empty stack, whatever the file says",
            )
            .value_parser(ways),
            option("max-states", "N", "Allow as much work as a construction of N states takes")
                .value_parser(RangedU64ValueParser::<usize>::new().range(1..))
                .default_value(Limit::DEFAULT.states().to_string()),
        ];
        command
            .args(options.map(|option| option.global(true).help_heading("Machine options")))
            .subcommands(TASKS.iter().map(Subcommand::define))
            .subcommand_required(true)
            .arg_required_else_help(true)
    },
    read: |given| {
        let (_, inner) = given.subcommand().expect("a task is required");
        Request::Pda(Pda {
            machine: inner.one("machine"),
            task: read(TASKS, given),
            steps: matches!(inner.try_get_one("steps"), Ok(Some(true))),
            accept: given.maybe("accept"),
            max_states: given.one("max-states"),
        })
    },
};

const TASKS: &[Subcommand<PdaTask>] = &[
    Subcommand {
        name: "run",
        about: "Say of each word whether the machine accepts it; exit 1 if any is rejected\n\
            Formats: text, json.",
        examples: "pda run samples/automata/anbn.pda aabb aab --steps",
        arguments: |command| {
            let about = "\"\" or λ is the empty word; put -- before words that start with -";
            let words = positional("words", "WORD", about).required(true).num_args(1..);
            machine(command).args([
                words.action(ArgAction::Append).allow_negative_numbers(true),
                flag("steps", "Show a shortest accepting run, or the run that got furthest"),
            ])
        },
        read: |given| PdaTask::Run(given.all("words").collect()),
    },
    Subcommand {
        name: "show",
        about: "Print the machine, and say whether it is deterministic\n\
            Formats: text (a .pda file), json, dot, svg, jff.",
        examples: "pda show samples/automata/anbn.pda --format svg > anbn.svg",
        arguments: machine,
        read: |_| PdaTask::Show,
    },
    Subcommand {
        name: "grammar",
        about: "Print a reduced grammar of the machine's language\nFormats: text, json.",
        examples: "pda grammar samples/automata/anbn.pda",
        arguments: machine,
        read: |_| PdaTask::Grammar,
    },
];

fn machine(command: Command) -> Command {
    let about = "A .pda or .jff file, - for standard input, or grammar:FILE";
    command.arg(path("machine", "P", about).required(true))
}
