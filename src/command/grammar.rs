//! `langc grammar`.

use std::io::Write;
use std::path::{Path, PathBuf};

use langc_parser::grammar::{self, Bounds, Finding, Limit};

use super::methods;
use super::session::{Outcome, Session, Status};
use crate::diagnostic::{Code, Diagnostic};
use crate::load::GRAMMAR;
use crate::messages;
use crate::source::Source;
use crate::view::format::Format::{Cpp, Csv, Json, Markdown, Text};
use crate::view::grammar::describe::Description;
use crate::view::grammar::{Named, compare, rules, transform};
use crate::view::methods::Method;
use crate::wording::say;

const COMPARED_LENGTH: usize = 40;

/// Describes a grammar, transforms it, or compares it with another.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Grammar {
    /// The grammar's file. Without it, the grammar is that of the options, or the built-in one.
    pub file: Option<PathBuf>,
    /// What to do with it.
    pub task: GrammarTask,
    /// Shows the working of a transformation.
    pub steps: bool,
    /// Searches tapes of up to this many lexemes, for an ambiguity or for a difference.
    pub max_length: Option<usize>,
}

/// What to do with a grammar.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub enum GrammarTask {
    /// Says what it is like.
    #[default]
    Describe,
    /// Prints an equivalent grammar in this form.
    Transform(Form),
    /// Finds a shortest tape that only one of it and this grammar accepts.
    Compare(PathBuf),
    /// Prints its parsing table, with the conflicts.
    Table(Method),
}

/// A form that a grammar can be given.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Form {
    /// Each alternative starts with a terminal.
    Greibach,
    /// Each alternative is a terminal followed by nonterminals only.
    StrictGreibach,
    /// Each alternative is one terminal or two nonterminals.
    Chomsky,
    /// No nonterminal derives a string that starts with itself.
    NoLeftRecursion,
    /// No empty alternatives, except the start's.
    NoEpsilon,
    /// No two alternatives of a nonterminal start with the same symbol.
    Factored,
    /// No unproductive or unreachable nonterminals.
    Reduced,
}

impl Grammar {
    pub(super) fn run(mut self, session: &mut Session) -> Outcome {
        self.max_length = self.max_length.map(|length| length.min(Bounds::MAX_LENGTH));
        let named = load(session, self.file.clone().or(session.options.grammar_file()).as_deref())?;
        match &self.task {
            GrammarTask::Describe => self.describe(session, &named),
            GrammarTask::Transform(form) => self.transform(session, &named, *form),
            GrammarTask::Table(method) => {
                methods::table(session, &named.grammar, &named.name, *method)
            }
            GrammarTask::Compare(path) => {
                let other = load(session, Some(path))?;
                self.compare(session, [&named, &other])
            }
        }
    }

    fn describe(&self, session: &mut Session, named: &Named) -> Outcome {
        let format = session.format(&[Text, Json, Markdown, Csv, Cpp])?;
        if format == Cpp {
            return write_cpp(session, &named.grammar, named);
        }
        if format == Csv {
            return write_rules(session, &named.grammar, named);
        }
        let description = Description::new(named, self.max_length, session.lang)?;
        if format == Json {
            session.json(description.to_json())?;
        } else {
            let style = session.begin_tables()?;
            description.write(&mut session.out, style, session.lang)?;
        }
        Ok(Status::SUCCESS)
    }

    fn transform(&self, session: &mut Session, named: &Named, form: Form) -> Outcome {
        let (format, lang) = (session.format(&[Text, Json, Markdown, Csv, Cpp])?, session.lang);
        let result = named.grammar.transform(form.algorithm(), self.steps).map_err(|_| {
            Diagnostic::new(Code::GrammarTooLarge, lang.transformation_too_large(&named.name))
                .in_file(&named.name)
                .note(
                    lang.transformation_limits(Limit::Length.value(), Limit::Nonterminals.value()),
                )
        })?;
        if matches!(format, Markdown | Csv | Cpp) {
            if self.steps {
                let mut working = Vec::new();
                transform::write_steps(&mut working, &result.steps, lang)?;
                session.remark(String::from_utf8_lossy(&working).trim_end());
            }
            let write = if format == Cpp { write_cpp } else { write_rules };
            return write(session, &result.grammar, named);
        }
        match format {
            Json => session.json(transform::json(&result, self.steps, lang)),
            _ => transform::write(&mut session.out, &named.grammar, &result, self.steps, lang),
        }?;
        Ok(Status::SUCCESS)
    }

    fn compare(&self, session: &mut Session, pair: [&Named; 2]) -> Outcome {
        let format = session.format(&[Text, Json])?;
        let wanted = self.max_length.unwrap_or(COMPARED_LENGTH);
        let finding = pair[0].grammar.find_difference(&pair[1].grammar, Bounds::thorough(wanted));
        match format {
            Json => session.json(compare::json(pair, &finding)),
            _ => compare::write(&mut session.out, pair, &finding, wanted, session.lang),
        }?;
        Ok(Status::of(matches!(finding, Finding::NoneUpTo(_))))
    }
}

/// The rules keep the error numbers that they have in the `original`.
fn write_rules(session: &mut Session, grammar: &grammar::Grammar, original: &Named) -> Outcome {
    session.table(rules::table(grammar, &original.errors, session.lang))?;
    Ok(Status::SUCCESS)
}

/// The same in C++.
fn write_cpp(session: &mut Session, grammar: &grammar::Grammar, original: &Named) -> Outcome {
    let lang = session.lang;
    let about = |code, message| Diagnostic::new(code, message).in_file(&original.name);
    let text = grammar.cpp(&original.errors);
    let text = text.map_err(|_| {
        let message = say!(lang;
            en: "the grammar has more symbols than there are characters to stand for them in a C++ table",
            ru: "в грамматике больше символов, чем знаков, которыми их можно обозначить в таблице на C++",
        );
        about(Code::GrammarTooLarge, message)
    })?;
    session.out.write_all(text.as_bytes())?;
    if grammar.rules_not_in_greibach_form().next().is_some() {
        let message = say!(lang;
            en: "the grammar is not in Greibach form, so the lab's parser never picks some of these chains",
            ru: "грамматика не в форме Грейбах, и некоторые из этих цепочек анализатор из лабораторной работы никогда не выберет",
        );
        let warning = about(Code::DoubtfulGrammar, message);
        session.report([
            warning.help(say!(lang; en: "add `--to greibach`", ru: "добавьте `--to greibach`"))
        ]);
    }
    Ok(Status::SUCCESS)
}

fn load(session: &mut Session, path: Option<&Path>) -> Outcome<Named> {
    let source = match path {
        Some(path) => session.read_with_headers(path)?,
        None => Source::new("grammar.txt", GRAMMAR),
    };
    let (grammar, warnings) = messages::grammar::read(&source, session.lang)?;
    session.report(warnings);
    let errors =
        messages::grammar::cpp_table(&source).map(|table| table.errors).unwrap_or_default();
    Ok(Named { name: source.name().into(), grammar, errors })
}

impl Form {
    fn algorithm(self) -> grammar::Form {
        match self {
            Form::Greibach => grammar::Form::Greibach,
            Form::StrictGreibach => grammar::Form::StrictGreibach,
            Form::Chomsky => grammar::Form::Chomsky,
            Form::NoLeftRecursion => grammar::Form::NoLeftRecursion,
            Form::NoEpsilon => grammar::Form::NoEpsilon,
            Form::Factored => grammar::Form::Factored,
            Form::Reduced => grammar::Form::Reduced,
        }
    }
}
