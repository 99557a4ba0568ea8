//! A diagnostic drawn with codespan-reporting, and as JSON.

use std::fmt;

use codespan_reporting::files::{Error, Files, Location};
use codespan_reporting::term::termcolor::Buffer;
use codespan_reporting::{diagnostic as codespan, term};
use serde::Serialize;

use super::format::json::{self, fields};
use crate::compilation::Compilation;
use crate::diagnostic::{Diagnostic, Edit, Fix, Label, Severity};
use crate::load::LanguageError;
use crate::source::text::visible;
use crate::source::{Place, Span};
use crate::wording::Lang;

impl Diagnostic {
    /// The diagnostic as a terminal shows it, in ANSI colours if `color` is set.
    pub(crate) fn render(&self, lang: Lang, color: bool) -> String {
        let (blank, severity) = match self.severity() {
            Severity::Error => (codespan::Diagnostic::error(), lang.error()),
            Severity::Warning => (codespan::Diagnostic::warning(), lang.warning()),
        };
        let (lines, labels) = Lines::gather(self);
        let drawing = blank
            .with_code(self.code())
            .with_message(visible(self.message()))
            .with_labels(labels)
            .with_notes(self.footer(lang));

        let mut buffer = if color { Buffer::ansi() } else { Buffer::no_color() };
        term::emit_to_write_style(&mut buffer, &term::Config::default(), &lines, &drawing)
            .expect("every label lies within the gathered lines");
        // codespan-reporting names the severity in English only.
        let text = String::from_utf8_lossy(buffer.as_slice());
        text.replacen(self.severity().name(), &severity, 1)
    }

    fn footer(&self, lang: Lang) -> Vec<String> {
        let mut notes: Vec<_> = self.notes().iter().map(|n| lang.note_line(visible(n))).collect();
        if let Some(help) = self.advice() {
            let mended = self.mended_line().map(|fix| format!("\n    {}", fix.text.trim()));
            notes.push(lang.help_line(visible(help)) + &mended.unwrap_or_default());
        }
        notes
    }

    pub(crate) fn to_json(&self) -> impl Serialize {
        fields! {
            severity: self.severity().name(),
            phase: self.phase().name(),
            code: self.code(),
            message: self.message(),
            help: self.advice(),
            file: self.file(),
            line: self.line(),
            column: self.column(),
            end_line: self.end().map(|end| end.line),
            end_column: self.end().map(|end| end.column),
            notes: self.notes(),
            fixes: json::array(self.fixes().iter().map(fix_to_json)),
        }
    }
}

fn fix_to_json(fix: &Fix) -> impl Serialize {
    let edits = fix.edits().iter().map(|Edit { start, end, text, .. }| {
        fields! { line: start.line, column: start.column, end_line: end.line, end_column: end.column, text }
    });
    fields! { certain: fix.is_certain(), edits: json::array(edits) }
}

impl fmt::Display for Compilation {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        draw_all(self.diagnostics(), self.lang(), formatter)
    }
}

impl fmt::Display for LanguageError {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        draw_all(self.diagnostics(), self.lang, formatter)
    }
}

impl std::error::Error for LanguageError {}

fn draw_all(all: &[Diagnostic], lang: Lang, formatter: &mut fmt::Formatter) -> fmt::Result {
    all.iter().try_for_each(|one| formatter.write_str(&one.render(lang, false)))
}

/// A small stand-in for the source file that holds only the labelled lines, so that drawing
/// costs the same for any size of file.
struct Lines {
    name: String,
    fault: Place,
    text: String,
    /// Each line's real number, and its span in `text`.
    lines: Vec<(usize, Span)>,
}

impl Lines {
    fn gather(diagnostic: &Diagnostic) -> (Lines, Vec<codespan::Label<()>>) {
        let all = diagnostic.labels();
        let mut lines = Lines {
            name: visible(diagnostic.file().unwrap_or_default()).into(),
            fault: all.first().map_or(Place { line: 1, column: 1 }, |label| label.excerpt.place),
            text: String::new(),
            lines: Vec::new(),
        };
        let mut in_order: Vec<(usize, &Label)> = all.iter().enumerate().collect();
        in_order.sort_by_key(|(_, label)| label.excerpt.place);
        let labels = in_order.into_iter().map(|(index, Label { excerpt, text, .. })| {
            let start = lines.add(excerpt.place.line, &excerpt.text);
            let span = start + excerpt.marked.start..start + excerpt.marked.end;
            let label = match index {
                0 => codespan::Label::primary((), span),
                _ => codespan::Label::secondary((), span),
            };
            label.with_message(visible(text))
        });
        let labels = labels.collect();
        (lines, labels)
    }

    /// Adds a line unless it is the last one again, and returns where it starts.
    fn add(&mut self, number: usize, text: &str) -> usize {
        match self.lines.last().cloned() {
            Some((last, span)) if last == number && self.text[span.clone()].eq(text) => {
                return span.start;
            }
            // Two lines without labels are drawn as a break.
            Some((last, _)) if last + 1 < number => (0..2).for_each(|_| _ = self.push(last, "")),
            _ => {}
        }
        self.push(number, text)
    }

    fn push(&mut self, number: usize, text: &str) -> usize {
        let start = self.text.len();
        self.text += text;
        self.lines.push((number, start..self.text.len()));
        self.text.push('\n');
        start
    }
}

impl<'a> Files<'a> for Lines {
    type FileId = ();
    type Name = &'a str;
    type Source = &'a str;

    fn name(&'a self, (): ()) -> Result<&'a str, Error> {
        Ok(&self.name)
    }

    fn source(&'a self, (): ()) -> Result<&'a str, Error> {
        Ok(&self.text)
    }

    fn line_index(&self, (): (), offset: usize) -> Result<usize, Error> {
        Ok(self.lines.partition_point(|(_, span)| span.end < offset))
    }

    fn line_number(&self, (): (), index: usize) -> Result<usize, Error> {
        Ok(self.lines[index].0)
    }

    fn location(&self, (): (), _: usize) -> Result<Location, Error> {
        Ok(Location { line_number: self.fault.line, column_number: self.fault.column })
    }

    fn line_range(&self, (): (), index: usize) -> Result<Span, Error> {
        let span = &self.lines[index].1;
        Ok(span.start..span.end + 1)
    }
}
