//! A result of several parts, as text or Markdown: headings, sentences, blocks and tables.

use std::io::{self, Write};

use unicode_width::UnicodeWidthStr;

use super::fit::{TERMINAL_WIDTH, wrapped};
use super::{Fit, Style, Table, text_width};
use crate::source::text::visible;

pub(crate) struct Page<'a, W> {
    out: &'a mut W,
    style: Style,
    is_blank: bool,
    /// Whether sentences and cells are wrapped to fit a terminal.
    wraps: bool,
}

impl<'a, W: Write> Page<'a, W> {
    pub fn new(out: &'a mut W, style: Style) -> Self {
        Page { out, style, is_blank: true, wraps: false }
    }

    /// As text it will fit a terminal. This does not suit a page with paths, which people copy.
    pub fn wrapping(self) -> Self {
        Page { wraps: self.style == Style::Text, ..self }
    }

    pub fn heading(&mut self, text: String) -> io::Result<()> {
        if !std::mem::take(&mut self.is_blank) {
            self.gap()?;
        }
        match self.style {
            Style::Markdown => writeln!(self.out, "## {text}"),
            _ => writeln!(self.out, "{text}\n{}", "─".repeat(text.width())),
        }
    }

    pub fn sentence(&mut self, text: String) -> io::Result<()> {
        self.markdown_gap()?;
        let lines = if self.wraps { wrapped(&text, TERMINAL_WIDTH, "") } else { vec![text] };
        lines.iter().try_for_each(|line| writeln!(self.out, "{line}"))
    }

    /// Indented lines, which Markdown too shows as they are.
    pub fn block(&mut self, lines: impl IntoIterator<Item = impl AsRef<str>>) -> io::Result<()> {
        self.markdown_gap()?;
        lines.into_iter().try_for_each(|line| writeln!(self.out, "    {}", line.as_ref()))
    }

    /// The same, where a line that is too long goes on below, further in.
    pub fn wrapped_block(&mut self, lines: impl IntoIterator<Item = String>) -> io::Result<()> {
        let wrap = |line: String| wrapped(&line, TERMINAL_WIDTH - 4, &" ".repeat(10));
        self.block(lines.into_iter().flat_map(wrap))
    }

    pub fn table(&mut self, table: Table) -> io::Result<()> {
        self.markdown_gap()?;
        let fits = vec![Fit::Wrap; table.width()];
        if self.wraps { table.fitting(fits) } else { table }.write(self.out, self.style)
    }

    /// A table of any width, whose first column names its rows. In text it is cut into bands that
    /// fit a terminal. Each band has that column, and only the rows that have something in it.
    pub fn wide_table(
        &mut self,
        headings: &[String],
        rows: usize,
        cell: impl Fn(usize, usize) -> String,
    ) -> io::Result<()> {
        let width = |column: usize| {
            let filled = (0..rows).map(|row| cell(row, column)).filter(|text| !text.is_empty());
            filled
                .map(|text| visible(&text).width())
                .fold(text_width(&headings[column]), usize::max)
        };
        let widths: Vec<usize> = (0..headings.len()).map(width).collect();
        let (mut bands, mut used) = (vec![vec![0]], widths[0]);
        for (column, width) in widths.iter().enumerate().skip(1) {
            used += 2 + width;
            if self.style == Style::Text && used > TERMINAL_WIDTH && column > 1 {
                used = widths[0] + 2 + width;
                bands.push(vec![0]);
            }
            bands.last_mut().expect("there is a band").push(column);
        }
        for (index, band) in bands.iter().enumerate() {
            if index > 0 {
                self.gap()?;
            }
            let columns = band.iter().map(|&column| (headings[column].clone(), widths[column]));
            let rows = (0..rows).map(|row| Vec::from_iter(band.iter().map(|&it| cell(row, it))));
            let rows =
                rows.filter(|row| bands.len() == 1 || row[1..].iter().any(|it| !it.is_empty()));
            self.table(Table::new(columns, rows, |row, cells| {
                cells.iter().for_each(|it| row.text(it))
            }))?;
        }
        Ok(())
    }

    pub fn gap(&mut self) -> io::Result<()> {
        writeln!(self.out)
    }

    fn markdown_gap(&mut self) -> io::Result<()> {
        if self.style == Style::Markdown { self.gap() } else { Ok(()) }
    }
}
