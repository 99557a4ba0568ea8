//! `langc fa`: the exercises on finite automata.

mod answers;
mod arguments;
mod constructions;
mod load;
mod output;
mod run;
mod steps;
mod working;

use std::io;

use langc_automata::{CharSet, Edits, Limit, Nfa, TooLarge};

pub(super) use arguments::Arguments;
use arguments::{Characters, Command, Errors, One, Options, Two};

use super::context::{Context, Failure, Outcome, Status};
use crate::diagnose::automata::too_large;
use crate::diagnostic::Diagnostic;
use crate::wording::Lang;

pub(super) fn run(context: &mut Context, arguments: Arguments) -> Outcome {
    let Arguments { command, options } = arguments;
    let (lang, limit) = (context.lang, Limit::new(options.max_states));
    Fa { context, options, lang, limit }.dispatch(command).map_err(|stop| match stop {
        Stop::TooLarge(cause) => too_large(cause, lang).into(),
        Stop::Failure(failure) => failure,
    })
}

/// What all the subcommands share.
struct Fa<'a> {
    context: &'a mut Context,
    options: Options,
    lang: Lang,
    limit: Limit,
}

/// Why a subcommand has no result.
enum Stop {
    TooLarge(TooLarge),
    Failure(Failure),
}

type Result<T = Status> = std::result::Result<T, Stop>;
type Built = std::result::Result<Nfa, TooLarge>;

impl Fa<'_> {
    fn dispatch(&mut self, command: Command) -> Result {
        match command {
            Command::Show(one) => self.of_one(one, |nfa, _| Ok(nfa.clone())),
            Command::SingleStart(one) => self.of_one(one, Nfa::single_start),
            Command::Trim(one) => self.of_one(one, Nfa::trim),
            Command::Complete(one) => self.of_one(one, Nfa::complete),
            Command::Reverse(one) => self.of_one(one, Nfa::reverse),
            Command::Complement(one) => self.of_one(one, Nfa::complement),
            Command::Star(one) => self.of_one(one, Nfa::star),
            Command::Power { one, count } => self.of_one(one, |nfa, limit| nfa.power(count, limit)),
            Command::Project { one, erased } => {
                let erased = self.characters(erased);
                self.of_one(one, |nfa, limit| nfa.project(&erased, limit))
            }
            Command::Union(two) => self.of_two(two, Nfa::union),
            Command::Intersect(two) => self.of_two(two, Nfa::intersect),
            Command::Difference(two) => self.of_two(two, Nfa::difference),
            Command::Concat(two) => self.of_two(two, Nfa::concat),
            Command::Errors(errors) => self.errors(errors),
            Command::NoEpsilon { worked, merge: false } => {
                self.worked(worked, constructions::no_epsilon)
            }
            Command::NoEpsilon { worked, merge: true } => self.worked(worked, constructions::merge),
            Command::Dfa(worked) => self.worked(worked, constructions::dfa),
            Command::Min(worked) => self.worked(worked, constructions::min),
            Command::Run(arguments) => self.run_words(arguments),
            Command::Closure(one) => self.closure(one),
            Command::Equal(two) => self.equal(two),
            Command::Regex(one) => self.regex(one),
            Command::Words { one, count } => self.words(one, count),
        }
    }

    fn of_one(&mut self, one: One, build: impl FnOnce(&Nfa, Limit) -> Built) -> Result {
        let format = self.machine_format()?;
        let [nfa] = self.load([&one.machine])?;
        self.print_machine(build(&nfa, self.limit)?, format, None)
    }

    fn of_two(&mut self, two: Two, build: impl FnOnce(&Nfa, &Nfa, Limit) -> Built) -> Result {
        let format = self.machine_format()?;
        let [first, second] = self.load([&two.first, &two.second])?;
        self.print_machine(build(&first, &second, self.limit)?, format, None)
    }

    fn errors(&mut self, errors: Errors) -> Result {
        let mut edits = Edits::default();
        edits.replace = errors.replace.unwrap_or(usize::from(errors.replace_with.is_some()));
        edits.delete = errors.delete.unwrap_or(0);
        edits.insert = errors.insert.unwrap_or(0);
        edits.at_most = errors.at_most;
        let Some(second) = errors.replace_with else {
            return self.of_one(errors.one, |nfa, limit| nfa.with_errors(edits, limit));
        };
        self.of_two(Two { first: errors.one.machine, second }, |nfa, substitutes, limit| {
            let mut edits = edits;
            edits.replace_with = Some(substitutes);
            nfa.with_errors(edits, limit)
        })
    }

    fn characters(&mut self, characters: Characters) -> CharSet {
        if characters.looks_like_list {
            self.context.remark(&self.lang.note_line(self.lang.comma_is_a_character()));
        }
        characters.set
    }
}

impl From<TooLarge> for Stop {
    fn from(cause: TooLarge) -> Self {
        Stop::TooLarge(cause)
    }
}

impl From<Diagnostic> for Stop {
    fn from(diagnostic: Diagnostic) -> Self {
        Stop::Failure(diagnostic.into())
    }
}

impl From<Vec<Diagnostic>> for Stop {
    fn from(diagnostics: Vec<Diagnostic>) -> Self {
        Stop::Failure(diagnostics.into())
    }
}

impl From<io::Error> for Stop {
    fn from(error: io::Error) -> Self {
        Stop::Failure(error.into())
    }
}
