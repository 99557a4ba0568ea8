//! One run of a command: its options, its output, its diagnostics and its exit status.

use std::io::{self, BufWriter, Write};
use std::path::Path;

use langc_automata::TooLarge;
use serde::Serialize;

use super::host::{Host, Printer};
use super::listing::Listing;
use super::options::Options;
use crate::diagnostic::{Code, Diagnostic};
use crate::messages::input;
use crate::source::Source;
use crate::view::automata::Outgrown;
use crate::view::format::json::{self, fields};
use crate::view::format::{Format, Style, Table};
use crate::wording::{Lang, say};

const OUTPUT_BUFFER: usize = 1 << 16;

/// A command's exit status.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Status(pub(super) u8);

impl Status {
    /// 0: success, with warnings or without.
    pub const SUCCESS: Status = Status(0);
    /// 1: the program has errors, or the answer is no.
    pub const REJECTED: Status = Status(1);
    /// 2: the command could not do its work.
    pub const FAILED: Status = Status(2);

    /// Its number. For a program that [`Run`](super::Run) finishes, that is its result modulo 256.
    pub fn code(self) -> u8 {
        self.0
    }

    pub(super) fn of(success: bool) -> Status {
        if success { Status::SUCCESS } else { Status::REJECTED }
    }
}

pub(crate) type Outcome<T = Status> = Result<T, Failure>;

/// Why a command could not do its work.
pub(crate) enum Failure {
    Input(Vec<Diagnostic>),
    Outgrown(Outgrown),
    Output(io::Error),
}

pub(crate) struct Session<'a> {
    pub options: &'a Options,
    pub host: &'a dyn Host,
    pub lang: Lang,
    pub out: BufWriter<Printer<'a>>,
    /// Diagnostics that wait for the result they belong to.
    held: Vec<Diagnostic>,
    /// Takes the place of their drawing, in the formats for editors.
    pub listing: Option<Listing>,
}

impl<'a> Session<'a> {
    pub fn run(
        options: &'a Options,
        host: &'a dyn Host,
        command: impl FnOnce(&mut Session) -> Outcome,
    ) -> Status {
        let (lang, out) = (options.lang, BufWriter::with_capacity(OUTPUT_BUFFER, Printer(host)));
        let mut session = Session { options, host, lang, out, held: Vec::new(), listing: None };
        let status = match command(&mut session) {
            Ok(status) => Ok(status),
            Err(Failure::Input(diagnostics)) => session.refuse(diagnostics),
            Err(Failure::Outgrown(what)) => session.refuse(vec![what.diagnostic(lang)]),
            Err(Failure::Output(error)) => Err(error),
        };
        let quiet_status = *status.as_ref().unwrap_or(&Status::SUCCESS);
        match status.and_then(|status| session.out.flush().map(|()| status)) {
            Ok(status) => status,
            Err(error) if error.kind() == io::ErrorKind::BrokenPipe => quiet_status,
            Err(error) => {
                let failure = input::cannot_write("<stdout>", lang.io_error(&error), lang);
                session.tell(&failure.render(lang, options.color));
                Status::FAILED
            }
        }
    }

    /// The format that was asked for, if the command has it. Its first format is its default,
    /// which `text` also names.
    pub fn format(&self, supported: &[Format]) -> Result<Format, Diagnostic> {
        self.note_other_extension(supported);
        match self.options.format {
            format if supported.contains(&format) => Ok(format),
            Format::Text => Ok(supported[0]),
            format => {
                let choices = self.lang.one_of(supported.iter().map(|name| format!("`{name}`")));
                let message = say!(self.lang, format;
                    en: "this command has no format `{format}`",
                    ru: "у этой команды нет формата `{format}`",
                );
                Err(Diagnostic::new(Code::BadUsage, message).help(self.lang.choose_from(choices)))
            }
        }
    }

    /// `-o tree.svg` does not choose the format, though its author may think so.
    fn note_other_extension(&self, supported: &[Format]) {
        let extension = self.options.output.as_deref().and_then(Path::extension);
        let is_meant = |format: &&Format| {
            let name = if **format == Format::Markdown { "md" } else { format.name() };
            extension.is_some_and(|it| it.eq_ignore_ascii_case(name))
        };
        let meant = supported[1..].iter().find(is_meant);
        if let Some(meant) = meant
            && self.options.format == Format::Text
        {
            self.host.tell(
                &(self.lang.note_line(say!(self.lang, format = meant;
                    en: "a file's name does not choose its format; you may want `--format {format}`",
                    ru: "имя файла не задаёт формат; возможно, нужно добавить `--format {format}`",
                )) + "\n"),
            );
        }
    }

    pub fn is_json(&self) -> bool {
        self.options.format == Format::Json
    }

    pub fn read(&mut self, path: &Path) -> Result<Source, Diagnostic> {
        let source = read(self.host, self.options, path)?;
        self.report(input::guessed_encoding(&source, self.lang));
        Ok(source)
    }

    /// A file's name in messages, and its bytes.
    pub fn read_bytes(&self, path: &Path) -> Result<(String, Vec<u8>), Diagnostic> {
        read_bytes(self.host, path, self.lang)
    }

    pub fn write(&self, path: &Path, bytes: &[u8]) -> Result<(), Diagnostic> {
        let (name, lang) = (path.to_string_lossy(), self.lang);
        let failure = |error| input::cannot_write(&name, lang.io_error(&error), lang);
        self.host.write(path, bytes).map_err(failure)
    }

    /// Starts the output of a command that prints tables.
    pub fn begin_tables(&mut self) -> io::Result<Style> {
        Ok(match self.options.format {
            Format::Markdown => Style::Markdown,
            Format::Csv => {
                // Excel reads a CSV as UTF-8 only behind a byte-order mark.
                write!(self.out, "\u{FEFF}")?;
                Style::Csv(self.lang)
            }
            _ => Style::Text,
        })
    }

    /// Prints a result that is one table.
    pub fn table(&mut self, table: Table) -> io::Result<()> {
        let style = self.begin_tables()?;
        table.write(&mut self.out, style)
    }

    /// Prints a JSON object on one line, with the diagnostics reported since the last one.
    pub fn json(&mut self, object: impl Serialize) -> io::Result<()> {
        self.json_then(object, Vec::new)
    }

    /// The same for an object whose writing may bring up more diagnostics.
    pub fn json_then(
        &mut self,
        object: impl Serialize,
        more: impl Fn() -> Vec<Diagnostic>,
    ) -> io::Result<()> {
        let (held, late) = (std::mem::take(&mut self.held), std::cell::OnceCell::new());
        let all = || held.iter().chain(late.get_or_init(&more)).map(Diagnostic::to_json);
        let diagnostics = json::later(|| json::array(all()));
        let whole = fields! { #[serde(flatten)] object: object, diagnostics };
        serde_json::to_writer(&mut self.out, &whole)?;
        writeln!(self.out)
    }

    /// Shows diagnostics, or keeps them for the next JSON object.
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
                match self.listing {
                    // If this fails, so will the last flush.
                    Some(listing) => _ = self.out.write_all(&listing.line(&diagnostic, self.host)),
                    None => self.tell(&diagnostic.render(self.lang, self.options.color)),
                }
            }
        }
    }

    /// Says something that is no part of the result. JSON output goes without it.
    pub fn remark(&mut self, text: &str) {
        if !self.is_json() {
            self.tell(&format!("{text}\n"));
        }
    }

    /// Reports an input that could not be used.
    pub fn refuse(&mut self, diagnostics: Vec<Diagnostic>) -> io::Result<Status> {
        self.report(diagnostics);
        if self.is_json() {
            self.json(fields! { ok: false })?;
        }
        Ok(Status::FAILED)
    }

    fn tell(&mut self, text: &str) {
        // Results printed so far come first. If that fails, so will the last flush.
        _ = self.out.flush();
        self.host.tell(text);
    }
}

/// Needs no session, so that a second thread can read too.
pub(crate) fn read(host: &dyn Host, options: &Options, path: &Path) -> Result<Source, Diagnostic> {
    let (name, bytes) = read_bytes(host, path, options.lang)?;
    input::read(&name, bytes, options.encoding.map(|encoding| encoding.0), options.lang)
}

fn read_bytes(host: &dyn Host, path: &Path, lang: Lang) -> Result<(String, Vec<u8>), Diagnostic> {
    let name = if path == Path::new("-") { "<stdin>".into() } else { path.to_string_lossy() };
    let bytes = host.read(path).map_err(|error| input::cannot_read(&name, &error, lang))?;
    Ok((name.into(), bytes))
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

impl From<Outgrown> for Failure {
    fn from(what: Outgrown) -> Self {
        Failure::Outgrown(what)
    }
}

impl From<TooLarge> for Failure {
    fn from(cause: TooLarge) -> Self {
        Failure::Outgrown(cause.into())
    }
}

impl From<io::Error> for Failure {
    fn from(error: io::Error) -> Self {
        Failure::Output(error)
    }
}
