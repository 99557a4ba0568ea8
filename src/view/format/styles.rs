//! Writes the rows of a table as aligned text, Markdown or CSV.

use std::io::{self, Write};

use unicode_width::UnicodeWidthStr;

use crate::source::text::{markdown, visible};
use crate::wording::Lang;

/// One long cell does not widen its whole column past this.
const MAX_WIDTH: usize = 60;
pub(super) const GAP: usize = 2;

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Style {
    Text,
    Markdown,
    /// With the separator that Excel expects in the user's language.
    Csv(Lang),
}

impl Style {
    /// The line above a table that shares the output with others.
    pub fn title(self, text: String) -> String {
        match self {
            Style::Text => format!("{text}\n"),
            Style::Markdown => format!("## {text}\n\n"),
            Style::Csv(_) => String::new(),
        }
    }

    /// The line between two tables. In a CSV it has as many cells as their rows.
    pub fn blank_row(self, cells: usize) -> String {
        let separator = match self {
            Style::Csv(Lang::Ru) => ";",
            Style::Csv(_) => ",",
            _ => "",
        };
        separator.repeat(cells.saturating_sub(1)) + self.line_end()
    }

    pub fn line_end(self) -> &'static str {
        if matches!(self, Style::Csv(_)) { "\r\n" } else { "\n" }
    }
}

/// The columns that a cell takes in a text table.
pub(crate) fn text_width(text: &str) -> usize {
    if is_plain(text) { text.len() } else { visible(text).width() }.min(MAX_WIDTH)
}

pub(super) struct RowWriter<'a, W> {
    out: &'a mut W,
    style: Style,
    /// Where each column of a text table starts.
    stops: Vec<usize>,
    row: Vec<u8>,
    cells: usize,
    row_width: usize,
}

impl<'a, W: Write> RowWriter<'a, W> {
    /// Writes the headings. Each comes with the width of its widest cell.
    pub fn start(out: &'a mut W, style: Style, columns: &[(String, usize)]) -> io::Result<Self> {
        let mut table =
            RowWriter { out, style, stops: vec![0], row: Vec::new(), cells: 0, row_width: 0 };
        for (heading, width) in columns {
            table.stops.push(table.stops[table.cells] + text_width(heading).max(*width) + GAP);
            table.cell(heading);
        }
        table.end_row()?;
        if style == Style::Markdown {
            writeln!(table.out, "{}|", "| --- ".repeat(table.stops.len() - 1))?;
        }
        Ok(table)
    }

    pub fn cell(&mut self, text: &str) {
        match self.style {
            Style::Text => self.text_cell(text),
            Style::Markdown => self.markdown_cell(text),
            Style::Csv(lang) => self.csv_cell(text, lang),
        }
        self.cells += 1;
    }

    pub fn end_row(&mut self) -> io::Result<()> {
        if self.style == Style::Markdown {
            self.row.push(b'|');
        }
        self.row.extend_from_slice(self.style.line_end().as_bytes());
        self.out.write_all(&self.row)?;
        self.row.clear();
        (self.cells, self.row_width) = (0, 0);
        Ok(())
    }

    /// Pads before a cell rather than after it, so that no line ends in spaces.
    fn text_cell(&mut self, text: &str) {
        if text.is_empty() {
            return;
        }
        let least = if self.row.is_empty() { 0 } else { GAP };
        let padding = self.stops[self.cells].saturating_sub(self.row_width).max(least);
        self.row.resize(self.row.len() + padding, b' ');
        if is_plain(text) {
            self.row.extend_from_slice(text.as_bytes());
            self.row_width += padding + text.len();
        } else {
            let text = visible(text);
            self.row.extend_from_slice(text.as_bytes());
            self.row_width += padding + text.width();
        }
    }

    fn markdown_cell(&mut self, text: &str) {
        self.row.extend_from_slice(b"| ");
        self.row.extend_from_slice(markdown(&visible(text)).as_bytes());
        self.row.push(b' ');
    }

    fn csv_cell(&mut self, text: &str, lang: Lang) {
        if self.cells > 0 {
            self.row.push(if lang == Lang::Ru { b';' } else { b',' });
        }
        let guard = if would_be_converted(text) { "'" } else { "" };
        let text = visible(text);
        if !guard.is_empty() || text.contains([',', ';', '"']) {
            let quoted = format!("\"{guard}{}\"", text.replace('"', "\"\""));
            self.row.extend_from_slice(quoted.as_bytes());
        } else {
            self.row.extend_from_slice(text.as_bytes());
        }
    }
}

/// Whether a spreadsheet needs an apostrophe to leave the text alone: it would take `=x` for a
/// formula, `007` for 7 and `1.2` for a date. A plain integer is a number, and stays one.
fn would_be_converted(text: &str) -> bool {
    let digits = text.strip_prefix('-').unwrap_or(text);
    let is_integer = (1..=15).contains(&digits.len())
        && digits.bytes().all(|byte| byte.is_ascii_digit())
        && (text == "0" || !digits.starts_with('0'));
    let is_numeric = || {
        text.contains(|it: char| it.is_ascii_digit())
            && !text.starts_with(['e', 'E'])
            && text.chars().all(|it| it.is_ascii_digit() || " .,:/%+-eE".contains(it))
    };
    !is_integer && (text.trim_start().starts_with(['=', '+', '-', '@']) || is_numeric())
}

fn is_plain(text: &str) -> bool {
    text.bytes().fold(true, |plain, byte| plain & (b' '..=b'~').contains(&byte))
}
