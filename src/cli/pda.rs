//! The arguments of `langc pda`.

use clap::{ArgAction, Command};
use langc_automata::Limit;

use super::syntax::*;
use crate::command::{Accept, Pda, PdaTask, Request};
use crate::wording::Lang;

pub(super) const PDA: Subcommand = Subcommand {
    name: "pda",
    about: Lang::about_pda,
    examples: "pda run samples/automata/anbn.pda aabb --steps",
    arguments: |command, lang| {
        let ways = one_of([(Accept::State, "state", None), (Accept::Stack, "stack", None)]);
        let options = [
            option("accept", "BY", lang.arg_accept()).value_parser(ways),
            option("max-states", "N", lang.arg_pda_work())
                .value_parser(within(1..=usize::MAX, lang))
                .default_value(Limit::DEFAULT.states().to_string()),
        ];
        command
            .args(options.map(|option| option.global(true).help_heading(lang.heading_machine())))
            .subcommands(TASKS.iter().map(|it| it.define(lang)))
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
        about: |lang| lang.about_running_words() + "\n" + &lang.formats_of_answer(),
        examples: "pda run samples/automata/anbn.pda aabb aab --steps",
        arguments: |command, lang| {
            let words = positional("words", "WORD", lang.arg_words()).required(true).num_args(1..);
            machine(command, lang).args([
                words.action(ArgAction::Append).allow_negative_numbers(true),
                flag("steps", lang.arg_pda_steps()),
            ])
        },
        read: |given| PdaTask::Run(given.all("words").collect()),
    },
    Subcommand {
        name: "show",
        about: Lang::about_pda_show,
        examples: "pda show samples/automata/anbn.pda --format svg -o anbn.svg",
        arguments: machine,
        read: |_| PdaTask::Show,
    },
    Subcommand {
        name: "grammar",
        about: Lang::about_pda_grammar,
        examples: "pda grammar samples/automata/anbn.pda",
        arguments: machine,
        read: |_| PdaTask::Grammar,
    },
];

fn machine(command: Command, lang: Lang) -> Command {
    command.arg(path("machine", "P", lang.arg_pda()).required(true))
}
