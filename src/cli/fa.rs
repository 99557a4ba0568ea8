//! The arguments of `langc fa`.

use clap::{Arg, ArgAction, ArgGroup, ArgMatches, Command, value_parser};
use langc_automata::Limit;

use super::syntax::*;
use crate::command::{Errors, Fa, Naming, Operation, Request};
use crate::wording::{Lang, phrases, say};

pub(super) const FA: Subcommand = Subcommand {
    name: "fa",
    about: |lang| {
        say!(lang;
            en: "Do the exercises on finite automata, and show the working
A machine M is one of:
  FILE.fa       a transition table, or a list of moves
  FILE.jff      a JFLAP automaton or regular expression
  FILE.h:NAME   an FST in C++; FILE.h alone if it has only one
  -             any of these on standard input
  re:PATTERN    a pattern: | * + ? {{m,n}} (…) . [a-z] [^a] ε ∅
  book:PATTERN  one as textbooks print it: + or ∪ for union, * ⁺ · Σ λ ∅, and any spaces
  grammar:FILE  a right-linear or left-linear grammar
  lexer:        the lexer's own NFA; it heeds --lexemes

Formats of a machine: fa (the default), json, dot, svg, jff, markdown, grammar, cpp",
            ru: "Решить задачу о конечных автоматах и показать ход решения
Автомат M задаётся одним из способов:
  ФАЙЛ.fa         таблица или список переходов
  ФАЙЛ.jff        автомат или регулярное выражение из JFLAP
  ФАЙЛ.h:ИМЯ      FST на C++; если он в файле один, достаточно ФАЙЛ.h
  -               любой из этих файлов на стандартном вводе
  re:ВЫРАЖЕНИЕ    регулярное выражение: | * + ? {{m,n}} (…) . [a-z] [^a] ε ∅
  book:ВЫРАЖЕНИЕ  оно же, как в учебниках: + или ∪ для объединения, * ⁺ · Σ λ ∅ и любые пробелы
  grammar:ФАЙЛ    праволинейная или леволинейная грамматика
  lexer:          НКА лексического анализатора, с учётом --lexemes

Форматы автомата: fa (по умолчанию), json, dot, svg, jff, markdown, grammar, cpp",
        )
    },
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
        option("alphabet", "CHARS")
            .help(say!(lang;
                en: "Add these characters to the alphabet: abc, or a class with a range such as [a-z]",
                ru: "Добавить в алфавит эти символы: abc или класс с диапазоном, например [a-z]",
            ))
            .allow_hyphen_values(true),
        option("max-states", "N")
            .help(say!(lang;
                en: "Refuse a construction with more states than this",
                ru: "Прервать построение, если состояний больше N",
            ))
            .value_parser(within(1..=usize::MAX, lang))
            .default_value(Limit::DEFAULT.states().to_string()),
        flag("split-commas").help(say!(lang;
            en: "Read the JFLAP label 0,1 as 0 or 1, not as three characters",
            ru: "Читать метку JFLAP 0,1 как «0 или 1», а не как три символа",
        )),
        option("rename", "HOW")
            .help(say!(lang;
                en: "Name the states of the printed machine afresh",
                ru: "Переименовать состояния выводимого автомата: буквами или числами",
            ))
            .value_parser(namings),
    ];
    options.into_iter()
}

fn machine(value: &'static str, lang: Lang) -> Arg {
    path("machine", value)
        .help(say!(lang;
            en: "A .fa, .jff or C++ file, - for standard input, re:PATTERN, book:PATTERN, grammar:FILE, or lexer:",
            ru: "Файл .fa, .jff или C++, - для стандартного ввода, re:ВЫРАЖЕНИЕ, book:ВЫРАЖЕНИЕ, grammar:ФАЙЛ или lexer:",
        ))
        .required(true)
}

fn one(command: Command, lang: Lang) -> Command {
    command.arg(machine("M", lang))
}

fn two(command: Command, lang: Lang) -> Command {
    let other = path("other", "M2").help(say!(lang;
        en: "Another machine; the two share the union of their alphabets",
        ru: "Второй автомат; алфавиты двух автоматов объединяются",
    ));
    command.args([machine("M1", lang), other.required(true)])
}

fn worked(command: Command, lang: Lang) -> Command {
    one(command, lang).arg(flag("steps").help(say!(lang;
        en: "Show the working, as comments above the table",
        ru: "Показать ход решения в комментариях над таблицей",
    )))
}

fn no_epsilon(command: Command, lang: Lang) -> Command {
    worked(command, lang).arg(flag("merge").help(say!(lang;
        en: "Make each state's closure a state, in place of keeping the states",
        ru: "Сделать состояниями ε-замыкания, а не сохранять прежние состояния",
    )))
}

fn run(command: Command, lang: Lang) -> Command {
    one(command, lang).args([
        positional("words", "WORD")
            .help(lang.arg_words())
            .required(true)
            .num_args(1..)
            .action(ArgAction::Append)
            .allow_negative_numbers(true),
        flag("steps").help(say!(lang;
            en: "Show the set of states after each character",
            ru: "Показать множество состояний после каждого символа",
        )),
        flag("backtrack").help(say!(lang;
            en: "Show the paths that a search tries, one by one",
            ru: "Показать по очереди пути, которые проходит перебор с возвратом",
        )),
    ])
}

fn power(command: Command, lang: Lang) -> Command {
    let count =
        positional("count", "N").help(lang.arg_word_count()).value_parser(value_parser!(usize));
    one(command, lang).arg(count.required(true))
}

fn project(command: Command, lang: Lang) -> Command {
    let help = say!(lang;
        en: "The characters to erase: abc, or a class with a range such as [a-z]",
        ru: "Стираемые символы: abc или класс с диапазоном, например [a-z]",
    );
    one(command, lang)
        .arg(positional("erased", "CHARS").help(help).required(true).allow_hyphen_values(true))
}

fn words(command: Command, lang: Lang) -> Command {
    one(command, lang)
        .arg(number("count", "N").help(lang.arg_word_count()).short('n').default_value("10"))
}

fn errors(command: Command, lang: Lang) -> Command {
    let kinds = [
        number("replace", "K").help(say!(lang;
            en: "Replace K characters with others",
            ru: "Заменить K символов другими",
        )),
        number("delete", "K")
            .help(say!(lang; en: "Leave out K characters", ru: "Удалить K символов")),
        number("insert", "K")
            .help(say!(lang; en: "Put in K characters", ru: "Вставить K символов")),
        file_option("replace-with", "M2").help(say!(lang;
            en: "Swap a stretch for a word of M2 of its length; with --replace, K stretches",
            ru: "Заменить участок цепочкой той же длины из языка M2; вместе с --replace — K участков",
        )),
    ];
    one(command, lang)
        .group(ArgGroup::new("kind").required(true).multiple(true))
        .args(kinds.map(|kind| kind.group("kind")))
        .arg(flag("at-most").help(say!(lang;
            en: "Allow fewer errors too",
            ru: "Допускать и меньшее число ошибок",
        )))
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

phrases! {
    formats_of_machine() {
        en: "Formats: fa (the default), json, dot, svg, jff, markdown, grammar, cpp",
        ru: "Форматы: fa (по умолчанию), json, dot, svg, jff, markdown, grammar, cpp",
    }
    formats_of_table() {
        en: "Formats: text (the default), json, markdown, csv",
        ru: "Форматы: text (по умолчанию), json, markdown, csv",
    }
    about_fa_show() {
        en: "Print a machine; for a pattern, its Thompson NFA",
        ru: "Вывести автомат; для регулярного выражения — НКА Томпсона",
    }
    about_fa_closure() {
        en: "Print each state's ε-closure",
        ru: "Вывести ε-замыкание каждого состояния",
    }
    about_fa_no_epsilon() { en: "Remove the ε-moves", ru: "Устранить ε-переходы" }
    about_fa_single_start() {
        en: "Give the machine one start state",
        ru: "Свести начальные состояния к одному",
    }
    about_fa_trim() {
        en: "Remove unreachable states and error states",
        ru: "Удалить недостижимые и тупиковые состояния",
    }
    about_fa_complete() {
        en: "Lead every missing move to one error state",
        ru: "Направить все недостающие переходы в одно тупиковое состояние",
    }
    about_fa_dfa() {
        en: "Make a DFA by the subset construction",
        ru: "Построить ДКА методом подмножеств",
    }
    about_fa_min() {
        en: "Make the minimal DFA, without an error state",
        ru: "Построить минимальный ДКА без тупикового состояния",
    }
    about_fa_reverse() {
        en: "Make a machine for the words read backwards",
        ru: "Построить автомат для обращения языка: цепочек, прочитанных справа налево",
    }
    about_fa_complement() {
        en: "Make a machine for the words that this one rejects",
        ru: "Построить автомат для дополнения: цепочек, которые данный автомат отвергает",
    }
    about_fa_star() {
        en: "Make a machine for any number of words in a row",
        ru: "Построить автомат для итерации: любого числа цепочек подряд",
    }
    about_fa_power() {
        en: "Make a machine for exactly N words in a row",
        ru: "Построить автомат для степени языка: ровно N цепочек подряд",
    }
    about_fa_union() {
        en: "Make a machine for the words of either machine",
        ru: "Построить автомат для объединения двух языков",
    }
    about_fa_intersect() {
        en: "Make a machine for the words of both machines",
        ru: "Построить автомат для пересечения двух языков",
    }
    about_fa_difference() {
        en: "Make a machine for the words of the first machine that the second rejects",
        ru: "Построить автомат для разности: цепочек первого языка, которых нет во втором",
    }
    about_fa_concat() {
        en: "Make a machine for a word of the first machine followed by one of the second",
        ru: "Построить автомат для конкатенации двух языков",
    }
    about_fa_project() {
        en: "Erase some characters from every word",
        ru: "Стереть заданные символы во всех цепочках языка",
    }
    about_fa_errors() {
        en: "Make a machine for the words with exactly so many errors in them",
        ru: "Построить автомат для цепочек, в которых ровно заданное число ошибок",
    }
    about_fa_equal() {
        en: "Compare two languages; exit 1 with a shortest word that only one has",
        ru: "Сравнить два языка; если они разные, вывести кратчайшую различающую цепочку (код возврата 1)",
    }
    about_fa_regex() {
        en: "Print a pattern for the machine's language",
        ru: "Вывести регулярное выражение для языка автомата",
    }
    about_fa_words() {
        en: "Print the machine's first words, shortest first",
        ru: "Вывести первые цепочки языка, начиная с самых коротких",
    }
    arg_word_count() { en: "How many words", ru: "Число цепочек" }
}
