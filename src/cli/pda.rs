//! The arguments of `langc pda`.

use clap::{ArgAction, Command};
use langc_automata::Limit;

use super::syntax::*;
use crate::command::{Accept, Pda, PdaTask, Request};
use crate::wording::{Lang, say};

pub(super) const PDA: Subcommand = Subcommand {
    name: "pda",
    about: |lang| {
        say!(lang;
            en: "Run any pushdown automaton, draw it, or turn it into a grammar
A machine P is one of:
  FILE.pda      lines such as `start q0 Z`, `final q1` and `δ(q0, a, Z) = (q1, AZ)`
  FILE.jff      a JFLAP pushdown automaton
  -             either of these on standard input
  grammar:FILE  the automaton of one state for this grammar",
            ru: "Запустить любой магазинный автомат, нарисовать его или построить по нему грамматику
Автомат P задаётся одним из способов:
  ФАЙЛ.pda      строки вида `start q0 Z`, `final q1` и `δ(q0, a, Z) = (q1, AZ)`
  ФАЙЛ.jff      магазинный автомат из JFLAP
  -             любой из этих файлов на стандартном вводе
  grammar:ФАЙЛ  автомат с одним состоянием для этой грамматики",
        )
    },
    examples: "pda run samples/automata/anbn.pda aabb --steps",
    arguments: |command, lang| {
        let ways = one_of([(Accept::State, "state", None), (Accept::Stack, "stack", None)]);
        let options = [
            option("accept", "BY")
                .help(say!(lang;
                    en: "Accept by final state or by empty stack, whatever the file says",
                    ru: "Допускать по заключительному состоянию или по пустому магазину, что бы ни стояло в файле",
                ))
                .value_parser(ways),
            option("max-states", "N")
                .help(say!(lang;
                    en: "Allow as much work as a construction of N states takes",
                    ru: "Ограничить вычисления так же, как построение автомата из N состояний",
                ))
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
            let words =
                positional("words", "WORD").help(lang.arg_words()).required(true).num_args(1..);
            machine(command, lang).args([
                words.action(ArgAction::Append).allow_negative_numbers(true),
                flag("steps").help(say!(lang;
                    en: "Show a shortest accepting run, or the run that got furthest",
                    ru: "Показать кратчайший допускающий путь, а если его нет — тот, что продвинулся дальше всех",
                )),
            ])
        },
        read: |given| PdaTask::Run(given.all("words").collect()),
    },
    Subcommand {
        name: "show",
        about: |lang| {
            say!(lang;
                en: "Print the machine, and say whether it is deterministic\n\
            Formats: text (a .pda file), json, dot, svg, jff.",
                ru: "Вывести автомат и сообщить, детерминирован ли он\n\
            Форматы: text (файл .pda), json, dot, svg, jff.",
            )
        },
        examples: "pda show samples/automata/anbn.pda --format svg -o anbn.svg",
        arguments: machine,
        read: |_| PdaTask::Show,
    },
    Subcommand {
        name: "grammar",
        about: |lang| {
            say!(lang;
                en: "Print a reduced grammar of the machine's language\nFormats: text, json.",
                ru: "Вывести приведённую грамматику для языка автомата\nФорматы: text, json.",
            )
        },
        examples: "pda grammar samples/automata/anbn.pda",
        arguments: machine,
        read: |_| PdaTask::Grammar,
    },
];

fn machine(command: Command, lang: Lang) -> Command {
    command.arg(
        path("machine", "P")
            .help(say!(lang;
                en: "A .pda or .jff file, - for standard input, or grammar:FILE",
                ru: "Файл .pda или .jff, - для стандартного ввода или grammar:ФАЙЛ",
            ))
            .required(true),
    )
}
