//! `langc run`.

use std::cell::{Cell, RefCell};
use std::io::Write;
use std::path::PathBuf;

use langc_semantics::{Effect, Machine};

use super::input::Input;
use super::session::{Outcome, Session, Status};
use crate::compiler::faults::running;
use crate::compiler::{Analysis, Goal};
use crate::diagnostic::Diagnostic;
use crate::source::text::visible_in_source;
use crate::view::format::Format;
use crate::view::format::json::{self, fields};

/// Runs a program. The status is its result modulo 256.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Run {
    /// The program.
    pub file: PathBuf,
    /// Stops with an error after this many steps of the stack machine.
    pub max_steps: u64,
}

/// What a running program does that can be seen.
enum Event {
    Print(String),
    Diagnostic(Diagnostic),
}

impl Run {
    pub(crate) const MAX_STEPS: u64 = 1_000_000_000;

    /// Runs this program, for up to a billion steps.
    pub fn new(file: impl Into<PathBuf>) -> Run {
        Run { file: file.into(), max_steps: Run::MAX_STEPS }
    }

    pub(super) fn run(self, session: &mut Session) -> Outcome {
        session.format(&[Format::Text, Format::Json])?;
        let language = session.built_in_language("run")?;
        Input::File(self.file).analyse(session, &language, Goal::Check, |session, analysis| {
            session.release();
            let result = Cell::new(None);
            let events = events(analysis, self.max_steps, &result);
            if session.is_json() {
                let diagnostics = RefCell::new(Vec::new());
                let output = events.filter_map(|event| match event {
                    Event::Print(line) => Some(line + "\n"),
                    Event::Diagnostic(found) => {
                        diagnostics.borrow_mut().push(found);
                        None
                    }
                });
                let object = fields! {
                    output: json::string(output),
                    ok: json::later(|| result.get().is_some()),
                    result: json::later(|| result.get()),
                };
                session.json_then(object, || diagnostics.take())?;
            } else {
                for event in events {
                    match event {
                        Event::Print(line) => {
                            writeln!(session.out, "{}", visible_in_source(&line))?
                        }
                        Event::Diagnostic(found) => session.report([found]),
                    }
                }
            }
            Ok(result.get().map_or(Status::REJECTED, |result| Status(result as u8)))
        })
    }
}

/// The program's result is set if it gets that far.
fn events(
    analysis: &Analysis,
    max_steps: u64,
    result: &Cell<Option<i32>>,
) -> impl Iterator<Item = Event> {
    let mut machine = analysis.program().map(|program| Machine::new(program, max_steps));
    let (subject, mut warnings_left) = (analysis.subject(), langc_lexer::MAX_WARNINGS);
    std::iter::from_fn(move || {
        loop {
            return match machine.as_mut()?.resume() {
                Ok(Effect::Print(value)) => Some(Event::Print(value.to_string())),
                Ok(Effect::Cut { .. }) if warnings_left == 0 => continue,
                Ok(Effect::Cut { position }) => {
                    warnings_left -= 1;
                    Some(Event::Diagnostic(running::sum_cut(subject, position)))
                }
                Ok(Effect::Finish(value)) => {
                    result.set(Some(value));
                    None
                }
                Err(error) => {
                    machine = None;
                    Some(Event::Diagnostic(running::error(subject, &error, max_steps)))
                }
            };
        }
    })
}
