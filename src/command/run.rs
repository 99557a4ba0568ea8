//! `langc run`.

use std::cell::{Cell, RefCell};
use std::io::{self, Write};
use std::path::PathBuf;

use super::host::Host;
use super::input::Input;
use super::options::Options;
use super::session::{Outcome, Session, Status};
use crate::compilation::execution::{Event, Execution};
use crate::diagnostic::Diagnostic;
use crate::messages::input;
use crate::phases;
use crate::source::Source;
use crate::source::text::visible_in_source;
use crate::view::format::Format;
use crate::view::format::json::{self, fields};

/// Runs a program. The status is its result modulo 256.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Run {
    /// The program.
    pub file: PathBuf,
    /// The file that the program reads. Without it, it reads standard input.
    pub input: Option<PathBuf>,
    /// Stops with an error after this many steps of the stack machine.
    pub max_steps: u64,
    /// The seconds since 1970 at which the clock stands still, in place of the host's.
    pub(crate) now: Option<i64>,
}

impl Run {
    pub(crate) const MAX_STEPS: u64 = 1_000_000_000;

    /// Runs this program, for up to a billion steps.
    pub fn new(file: impl Into<PathBuf>) -> Run {
        Run { file: file.into(), input: None, max_steps: Run::MAX_STEPS, now: None }
    }

    pub(super) fn run(self, session: &mut Session) -> Outcome {
        session.format(&[Format::Text, Format::Json])?;
        let language = session.language_with_meaning("run")?;
        let given = self.input.as_deref().map(|path| session.read(path)).transpose()?;
        Input::File(self.file).analyse(
            session,
            &language,
            phases::check_for_running,
            |session, analysis| {
                session.release();
                let result = Cell::new(None);
                let (host, options) = (session.host, session.options);
                let mut given = given.as_ref().map(|given| given.text().lines());
                let next_line = || match &mut given {
                    Some(lines) => Ok(lines.next().map(|line| Source::new("", line))),
                    None => read_line(host, options),
                };
                let clock = || self.now.map(|seconds| (seconds, 0)).or_else(|| host.now());
                let events =
                    Execution::new(analysis, self.max_steps, next_line, &clock).inspect(|event| {
                        if let Event::Finish(value) = event {
                            result.set(Some(*value));
                        }
                    });
                if session.is_json() {
                    let diagnostics = RefCell::new(Vec::new());
                    let output = events.filter_map(|event| match event {
                        Event::Print(text) => Some(text),
                        Event::Waiting | Event::Finish(_) => None,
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
                            Event::Print(text) => write_visible(&mut session.out, &text)?,
                            Event::Waiting => session.out.flush()?,
                            Event::Finish(_) => {}
                            Event::Diagnostic(found) => session.report([found]),
                        }
                    }
                }
                Ok(result.get().map_or(Status::REJECTED, |result| Status(result as u8)))
            },
        )
    }
}

fn read_line(host: &dyn Host, options: &Options) -> Result<Option<Source>, Diagnostic> {
    let (name, lang) = ("<stdin>", options.lang);
    let bytes = host.read_line().map_err(|error| input::cannot_read(name, &error, lang))?;
    let has_ended = bytes.is_empty();
    let line = input::read(name, bytes, options.encoding.map(|encoding| encoding.0), lang)?;
    Ok((!has_ended).then_some(line))
}

fn write_visible(out: &mut impl Write, text: &str) -> io::Result<()> {
    text.split_inclusive('\n').try_for_each(|piece| {
        let line = piece.trim_end_matches('\n');
        write!(out, "{}{}", visible_in_source(line), &piece[line.len()..])
    })
}
