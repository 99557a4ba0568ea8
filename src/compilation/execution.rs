//! Runs a program, and gives what it does one event at a time.

use langc_lexer::MAX_WARNINGS;
use langc_semantics::{Effect, Machine};

use crate::compiler::Analysis;
use crate::diagnostic::Diagnostic;
use crate::messages::{Subject, input, running};
use crate::source::Source;

pub(crate) enum Event {
    Print(String),
    /// It is about to read, so what it has printed should be seen first.
    Waiting,
    Diagnostic(Diagnostic),
    Finish(i64),
}

/// Gives the time as a host does.
pub(crate) type Clock<'a> = &'a dyn Fn() -> Option<(i64, i32)>;

pub(crate) struct Execution<'a, Lines> {
    subject: Subject<'a>,
    /// There is none once the program has ended, or if it has errors.
    machine: Option<Machine<'a>>,
    max_steps: u64,
    next_line: Lines,
    clock: Clock<'a>,
    is_waiting: bool,
    warnings: usize,
    has_guessed_encoding: bool,
}

impl<'a, Lines: FnMut() -> Result<Option<Source>, Diagnostic>> Execution<'a, Lines> {
    pub fn new(analysis: &'a Analysis, max_steps: u64, next_line: Lines, clock: Clock<'a>) -> Self {
        let machine = analysis.program().map(|program| Machine::new(program, max_steps));
        let subject = analysis.subject();
        Execution {
            subject,
            machine,
            max_steps,
            next_line,
            clock,
            is_waiting: false,
            warnings: 0,
            has_guessed_encoding: false,
        }
    }

    fn resume(&mut self, machine: &mut Machine) -> Result<Event, Diagnostic> {
        if std::mem::take(&mut self.is_waiting) {
            let line = (self.next_line)()?;
            let text = line.as_ref().map(|line| line.text().trim_end_matches(['\r', '\n']));
            machine.give_line(text.map(String::from));
            if !self.has_guessed_encoding
                && let Some(line) = &line
                && let Some(warning) = input::guessed_encoding(line, self.subject.lang)
            {
                self.has_guessed_encoding = true;
                return Ok(Event::Diagnostic(warning));
            }
        }
        loop {
            let failed = |error| running::error(self.subject, &error, self.max_steps);
            return Ok(match machine.resume().map_err(failed)? {
                Effect::Print(text) => Event::Print(text),
                Effect::Read => {
                    self.is_waiting = true;
                    Event::Waiting
                }
                Effect::Clock => {
                    machine.give_time((self.clock)());
                    continue;
                }
                Effect::Cut { .. } if self.warnings == MAX_WARNINGS => continue,
                Effect::Cut { position, value_type } => {
                    self.warnings += 1;
                    Event::Diagnostic(running::string_cut(self.subject, position, value_type))
                }
                Effect::Finish(result) => Event::Finish(result),
            });
        }
    }
}

impl<Lines: FnMut() -> Result<Option<Source>, Diagnostic>> Iterator for Execution<'_, Lines> {
    type Item = Event;

    fn next(&mut self) -> Option<Event> {
        let mut machine = self.machine.take()?;
        let event = self.resume(&mut machine);
        self.machine = (!matches!(event, Ok(Event::Finish(_)) | Err(_))).then_some(machine);
        Some(event.unwrap_or_else(Event::Diagnostic))
    }
}
