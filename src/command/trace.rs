//! `langc trace`.

use std::cell::Cell;
use std::io;

use langc_parser::{Search, Tape};

use super::input::Input;
use super::methods::MethodTrace;
use super::session::{Outcome, Session, Status};
use crate::compiler::Analysis;
use crate::diagnostic::{Code, Diagnostic};
use crate::phases;
use crate::view::format::Format::{Csv, Json, Markdown, Text};
use crate::view::methods::Method;
use crate::view::trace::{self, Layout, Limited};
use crate::wording::say;

/// Prints the pushdown automaton's run: step, move, remaining tape, stack.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Trace {
    /// The program.
    pub input: Input,
    /// Shows the search that tries the alternatives in order, with its dead ends.
    pub backtrack: bool,
    /// Shows this parser's run, in place of the pushdown automaton's.
    pub method: Option<Method>,
    /// Stops a search after this many steps.
    pub max_steps: usize,
    /// Shows tapes and stacks whole, however long they are.
    pub full: bool,
    /// The layout of the rows.
    pub style: TraceStyle,
    /// Whether the lab's layout has its first column.
    pub step_numbers: bool,
}

/// The layout of a trace.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum TraceStyle {
    /// A row for each move.
    Table,
    /// What the lab's parser prints, for a grammar in Greibach form.
    Lab,
}

impl Trace {
    pub(crate) const MAX_STEPS: usize = 1_000_000;

    /// The run that leads straight to the verdict, as a table.
    pub fn new(input: Input) -> Trace {
        Trace {
            input,
            backtrack: false,
            method: None,
            max_steps: Trace::MAX_STEPS,
            full: false,
            style: TraceStyle::Table,
            step_numbers: true,
        }
    }

    pub(super) fn run(self, session: &mut Session) -> Outcome {
        if self.style == TraceStyle::Lab {
            return self.run_lab(session);
        }
        session.format(&[Text, Json, Markdown, Csv])?;
        let language = session.language()?;
        let phases =
            if self.backtrack || self.method.is_some() { phases::verdict } else { phases::tree };
        self.input.analyse(session, &language, phases, |session, analysis| {
            if let Some(method) = self.method {
                return MethodTrace { analysis, method, full: self.full }.run(session);
            } else if self.backtrack && !analysis.syntax.is_unknown() {
                analysis.with_tape(|tape| self.write_search(session, analysis, tape))?;
            } else if session.is_json() {
                session.json(trace::json(analysis, analysis.trace()))?;
            } else if let Some(run) = analysis.trace() {
                session.table(trace::table(
                    analysis,
                    analysis.grammar(),
                    run,
                    Layout { search: None, full: self.full },
                ))?;
            }
            Ok(Status::of(analysis.is_ok()))
        })
    }

    fn write_search(
        &self,
        session: &mut Session,
        analysis: &Analysis,
        tape: &Tape,
    ) -> io::Result<()> {
        let (search, was_cut) = (Search::new(&analysis.language.parser, tape), &Cell::new(false));
        let run = Limited { run: search, steps_left: self.max_steps, was_cut };
        let warnings = || Vec::from_iter(was_cut.get().then(|| self.search_cut(analysis)));
        if session.is_json() {
            return session.json_then(trace::json(analysis, Some(run)), warnings);
        }
        let layout = Layout { search: Some(self.max_steps), full: self.full };
        session.table(trace::table(analysis, analysis.grammar(), run, layout))?;
        session.report(warnings());
        Ok(())
    }

    fn search_cut(&self, analysis: &Analysis) -> Diagnostic {
        let lang = analysis.lang();
        let verdict = if analysis.is_ok() {
            say!(lang;
                en: "the tape is accepted, as `trace` without `--backtrack` shows; `--max-steps` raises the limit",
                ru: "цепочка допускается, это покажет `trace` без `--backtrack`; предел можно увеличить через `--max-steps`",
            )
        } else {
            say!(lang;
                en: "the tape is rejected all the same; `--max-steps` raises the limit",
                ru: "цепочка в любом случае отвергается; предел можно увеличить через `--max-steps`",
            )
        };
        let message = say!(lang, steps = lang.steps(self.max_steps);
            en: "the search was stopped after {steps}",
            ru: "перебор остановлен: сделано {steps}",
        );
        Diagnostic::new(Code::SearchLimit, message).in_file(analysis.source.name()).help(verdict)
    }
}
