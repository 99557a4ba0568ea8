//! What every command needs: its options, its input, its output and its exit status.

use std::io::{self, BufWriter, Stdout, Write};
use std::path::Path;
use std::process::ExitCode;

use anstream::AutoStream;
use clap::ColorChoice;
use serde_json::Value;

use super::arguments::{Format, Options};
use crate::diagnostic::{Code, Diagnostic};
use crate::print::table::Style;
use crate::source::Source;
use crate::wording::Lang;

const OUTPUT_BUFFER: usize = 1 << 16;

pub(super) type Outcome = Result<Status, Failure>;

/// The exit status.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Status(pub u8);

impl Status {
    pub const SUCCESS: Status = Status(0);
    /// The program has errors, or the answer is no.
    pub const REJECTED: Status = Status(1);
    /// The command could not do its work.
    pub const FAILED: Status = Status(2);

    pub fn of(success: bool) -> Status {
        if success { Status::SUCCESS } else { Status::REJECTED }
    }
}

/// Why a command could not do its work.
pub(super) enum Failure {
    Input(Vec<Diagnostic>),
    Output(io::Error),
}

pub(super) struct Context {
    pub options: Options,
    pub lang: Lang,
    pub out: BufWriter<Stdout>,
    /// Diagnostics that wait for the result they belong to.
    held: Vec<Diagnostic>,
}

impl Context {
    pub fn new(options: Options) -> Context {
        let lang = options.lang.unwrap_or_else(system_lang);
        let out = BufWriter::with_capacity(OUTPUT_BUFFER, io::stdout());
        Context { options, lang, out, held: Vec::new() }
    }

    /// The format that was asked for, if the command has it. Its first format is its default,
    /// which `text` also names.
    pub fn format(&self, supported: &[Format]) -> Result<Format, Diagnostic> {
        match self.options.format {
            Some(format) if supported.contains(&format) => Ok(format),
            None | Some(Format::Text) => Ok(supported[0]),
            Some(format) => {
                let choices = self.lang.one_of(supported.iter().map(|name| format!("`{name}`")));
                Err(Diagnostic::new(Code::BadUsage, self.lang.unsupported_format(format))
                    .help(self.lang.choose_from(choices)))
            }
        }
    }

    /// Starts the output of a command that prints tables.
    pub fn begin_tables(&mut self) -> io::Result<Style> {
        Ok(match self.options.format {
            Some(Format::Markdown) => Style::Markdown,
            Some(Format::Csv) => {
                // Excel reads a CSV as UTF-8 only behind a byte-order mark.
                write!(self.out, "\u{FEFF}")?;
                Style::Csv(self.lang)
            }
            _ => Style::Text,
        })
    }

    pub fn read(&self, path: &Path) -> Result<Source, Diagnostic> {
        Source::read(path, self.options.encoding, self.lang)
    }

    /// Shows diagnostics on standard error, or keeps them for the next JSON object.
    pub fn report(&mut self, diagnostics: impl IntoIterator<Item = Diagnostic>) {
        self.hold(diagnostics);
        self.release();
    }

    /// Keeps diagnostics until the next report, or the next JSON object.
    pub fn hold(&mut self, diagnostics: impl IntoIterator<Item = Diagnostic>) {
        self.held.extend(diagnostics);
    }

    pub fn release(&mut self) {
        if !self.is_json() {
            for diagnostic in std::mem::take(&mut self.held) {
                self.write_to_stderr(&diagnostic.render(self.lang, true));
            }
        }
    }

    /// Says something that is no part of the result. JSON output goes without it.
    pub fn remark(&mut self, text: &str) {
        if !self.is_json() {
            self.write_to_stderr(&format!("{text}\n"));
        }
    }

    /// Prints a JSON object on one line, with the diagnostics reported since the last one.
    pub fn json(&mut self, mut object: Value) -> io::Result<()> {
        object["diagnostics"] = self.take_diagnostics();
        writeln!(self.out, "{object}")
    }

    /// Ends an object too large for [`Context::json`], whose other fields are already written.
    pub fn end_json(&mut self) -> io::Result<()> {
        let diagnostics = self.take_diagnostics();
        writeln!(self.out, ",\"diagnostics\":{diagnostics}}}")
    }

    /// Reports an input that could not be used.
    pub fn refuse(&mut self, diagnostics: Vec<Diagnostic>) -> io::Result<Status> {
        self.report(diagnostics);
        if self.is_json() {
            self.json(serde_json::json!({ "ok": false }))?;
        }
        Ok(Status::FAILED)
    }

    pub fn finish(mut self, outcome: Outcome) -> ExitCode {
        let status = match outcome {
            Ok(status) => Ok(status),
            Err(Failure::Input(diagnostics)) => self.refuse(diagnostics),
            Err(Failure::Output(error)) => Err(error),
        };
        let quiet_status = *status.as_ref().unwrap_or(&Status::SUCCESS);
        let status = match status.and_then(|status| self.out.flush().map(|()| status)) {
            Ok(status) => status,
            Err(error) if error.kind() == io::ErrorKind::BrokenPipe => quiet_status,
            Err(error) => {
                let message = self.lang.cannot_write("<stdout>", self.lang.io_error(&error));
                let diagnostic = Diagnostic::new(Code::CannotWrite, message);
                self.write_to_stderr(&diagnostic.render(self.lang, true));
                Status::FAILED
            }
        };
        ExitCode::from(status.0)
    }

    pub fn is_json(&self) -> bool {
        self.options.format == Some(Format::Json)
    }

    fn take_diagnostics(&mut self) -> Value {
        self.held.drain(..).map(|diagnostic| diagnostic.to_json()).collect()
    }

    /// The stream drops the colours where they are not wanted, and translates them for an old
    /// Windows console.
    fn write_to_stderr(&mut self, text: &str) {
        let choice = match self.options.color {
            ColorChoice::Auto => anstream::ColorChoice::Auto,
            ColorChoice::Always => anstream::ColorChoice::Always,
            ColorChoice::Never => anstream::ColorChoice::Never,
        };
        // Results printed so far come first. If that fails, so will the last flush.
        _ = self.out.flush();
        _ = AutoStream::new(io::stderr().lock(), choice).write_all(text.as_bytes());
    }
}

/// The POSIX variables come first everywhere, so that they also work on Windows.
fn system_lang() -> Lang {
    let variables = ["LC_ALL", "LC_MESSAGES", "LANG"].into_iter();
    let set = variables.filter_map(|name| std::env::var(name).ok()).find(|tag| !tag.is_empty());
    let locale = set.or_else(sys_locale::get_locale).unwrap_or_default();
    if locale.split(['_', '-', '.']).next() == Some("ru") { Lang::Ru } else { Lang::En }
}

impl From<Diagnostic> for Failure {
    fn from(diagnostic: Diagnostic) -> Self {
        Failure::Input(vec![diagnostic])
    }
}

impl From<Vec<Diagnostic>> for Failure {
    fn from(diagnostics: Vec<Diagnostic>) -> Self {
        Failure::Input(diagnostics)
    }
}

impl From<io::Error> for Failure {
    fn from(error: io::Error) -> Self {
        Failure::Output(error)
    }
}
