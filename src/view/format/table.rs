//! The one model of a table: columns, and rows that are made as they are written.

use std::io::{self, Write};

use serde::Serialize;
use unicode_width::UnicodeWidthStr;

use super::fit::{self, Fit};
use super::styles::{RowWriter, Style, text_width};
use crate::source::text::visible;

/// A table that must fit a terminal gets its widths from this many rows.
const MEASURED_ROWS: usize = 2_000;

/// A heading, and the width of the widest cell under it.
type Column = (String, usize);

pub(crate) struct Table<'a> {
    columns: Vec<Column>,
    /// Fills the next row, or says that there is none, however often it is asked. So a table of
    /// any length takes no memory.
    next_row: Box<dyn FnMut(&mut Row) -> bool + 'a>,
    /// How each column gives way, if as text the table must fit a terminal.
    fits: Option<Vec<Fit>>,
}

/// Takes the cells of one row, from left to right.
pub(crate) struct Row<'a>(&'a mut dyn FnMut(&str));

/// A table's cells, as the page takes them.
#[derive(Serialize)]
pub(crate) struct Grid {
    pub headings: Vec<String>,
    pub rows: Vec<Vec<String>>,
}

impl<'a> Table<'a> {
    /// A row for each item.
    pub fn new<T>(
        columns: impl IntoIterator<Item = Column>,
        items: impl IntoIterator<Item = T, IntoIter: 'a>,
        mut fill: impl FnMut(&mut Row, T) + 'a,
    ) -> Self {
        let mut items = items.into_iter();
        Table::from_fn(columns, move |row| items.next().map(|item| fill(row, item)).is_some())
    }

    pub fn from_fn(
        columns: impl IntoIterator<Item = Column>,
        next_row: impl FnMut(&mut Row) -> bool + 'a,
    ) -> Self {
        Table { columns: columns.into_iter().collect(), next_row: Box::new(next_row), fits: None }
    }

    /// A table that is small enough to measure first.
    pub fn of(headings: impl IntoIterator<Item = String>, rows: Vec<Vec<String>>) -> Self {
        let width = |index: usize| rows.iter().map(|row| text_width(&row[index])).max();
        let measure = |(index, heading)| (heading, width(index).unwrap_or(0));
        let columns: Vec<Column> = headings.into_iter().enumerate().map(measure).collect();
        Table::new(columns, rows, |row, cells| cells.iter().for_each(|cell| row.text(cell)))
    }

    pub fn width(&self) -> usize {
        self.columns.len()
    }

    /// With empty columns added, up to this many in all.
    pub fn widened(self, width: usize) -> Self {
        let Table { mut columns, mut next_row, .. } = self;
        let added = width.saturating_sub(columns.len());
        columns.extend(vec![Column::default(); added]);
        Table::from_fn(columns, move |row| {
            next_row(row).then(|| (0..added).for_each(|_| row.text(""))).is_some()
        })
    }

    /// As text it will fit a terminal. There is a [`Fit`] for each column.
    pub fn fitting(self, fits: impl IntoIterator<Item = Fit>) -> Self {
        Table { fits: Some(fits.into_iter().collect()), ..self }
    }

    pub fn write(mut self, out: &mut impl Write, style: Style) -> io::Result<()> {
        if let Some(fits) = self.fits.take().filter(|_| style == Style::Text) {
            return self.write_fitted(out, &fits);
        }
        let mut writer = RowWriter::start(out, style, &self.columns)?;
        while (self.next_row)(&mut Row(&mut |text| writer.cell(text))) {
            writer.end_row()?;
        }
        Ok(())
    }

    fn write_fitted(mut self, out: &mut impl Write, fits: &[Fit]) -> io::Result<()> {
        let first_rows: Vec<_> = self.rows(str::to_owned).take(MEASURED_ROWS).collect();
        let widths = self.fitted_widths(&first_rows, fits);
        let headings = self.columns.iter().map(|(heading, _)| heading.clone());
        let columns: Vec<Column> = headings.zip(widths.iter().copied()).collect();
        let mut writer = RowWriter::start(out, Style::Text, &columns)?;
        for row in first_rows.into_iter().chain(self.rows(str::to_owned)) {
            let cells = row.iter().enumerate().map(|(at, cell)| fits[at].lines(cell, widths[at]));
            let cells: Vec<Vec<String>> = cells.collect();
            for line in 0..cells.iter().map(Vec::len).max().unwrap_or(0) {
                cells
                    .iter()
                    .for_each(|cell| writer.cell(cell.get(line).map_or("", String::as_str)));
                writer.end_row()?;
            }
        }
        Ok(())
    }

    fn fitted_widths(&self, first_rows: &[Vec<String>], fits: &[Fit]) -> Vec<usize> {
        let headings: Vec<usize> = self.columns.iter().map(|(it, _)| text_width(it)).collect();
        // The widths that the columns came with stand in for the rows that are not measured.
        let has_more = first_rows.len() == MEASURED_ROWS;
        let width = |(at, (_, given)): (usize, &Column)| {
            let cells = first_rows.iter().filter_map(|row| row.get(at));
            let measured = cells.map(|cell| visible(cell).width()).fold(headings[at], usize::max);
            measured.max(if has_more { *given } else { 0 }).min(fit::TERMINAL_WIDTH)
        };
        let mut widths: Vec<usize> = self.columns.iter().enumerate().map(width).collect();
        let least = |at: usize| {
            let cells = first_rows.iter().filter_map(|row| row.get(at));
            cells.map(|cell| fits[at].least_width(cell)).fold(headings[at], usize::max)
        };
        let least: Vec<usize> = (0..widths.len()).map(least).collect();
        fit::narrow(&mut widths, &least);
        let spare_room = fit::spare_room(&widths).unwrap_or(0);
        widths.last_mut().into_iter().for_each(|last| *last += spare_room);
        widths
    }

    fn rows(&mut self, show: impl Fn(&str) -> String) -> impl Iterator<Item = Vec<String>> {
        std::iter::from_fn(move || {
            let mut cells = Vec::new();
            (self.next_row)(&mut Row(&mut |text| cells.push(show(text)))).then_some(cells)
        })
    }

    /// The first `count` rows, with each cell as `show` makes it.
    pub fn grid(mut self, count: usize, show: impl Fn(&str) -> String) -> Grid {
        let rows = self.rows(show).take(count).collect();
        Grid { headings: self.columns.into_iter().map(|(heading, _)| heading).collect(), rows }
    }
}

impl Row<'_> {
    pub fn text(&mut self, text: &str) {
        self.0(text);
    }

    /// `None` is an empty cell.
    pub fn number(&mut self, number: impl Into<Option<usize>>) {
        let mut digits = itoa::Buffer::new();
        self.text(number.into().map_or("", |number| digits.format(number)));
    }
}

/// The width of a column of numbers up to this one.
pub(crate) fn digits(largest: usize) -> usize {
    largest.max(1).ilog10() as usize + 1
}
