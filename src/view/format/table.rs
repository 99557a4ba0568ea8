//! The one model of a table: columns, and rows that are made as they are written.

use std::io::{self, Write};

use serde::Serialize;

use super::styles::{RowWriter, Style, text_width};

/// A heading, and the width of the widest cell under it.
type Column = (String, usize);

pub(crate) struct Table<'a> {
    columns: Vec<Column>,
    /// Fills the next row, or says that there is none. So a table of any length takes no memory.
    next_row: Box<dyn FnMut(&mut Row) -> bool + 'a>,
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
        Table { columns: columns.into_iter().collect(), next_row: Box::new(next_row) }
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
        let Table { mut columns, mut next_row } = self;
        let added = width.saturating_sub(columns.len());
        columns.extend(vec![Column::default(); added]);
        Table::from_fn(columns, move |row| {
            next_row(row).then(|| (0..added).for_each(|_| row.text(""))).is_some()
        })
    }

    pub fn write(mut self, out: &mut impl Write, style: Style) -> io::Result<()> {
        let mut writer = RowWriter::start(out, style, &self.columns)?;
        while (self.next_row)(&mut Row(&mut |text| writer.cell(text))) {
            writer.end_row()?;
        }
        Ok(())
    }

    /// The first `count` rows, with each cell as `show` makes it.
    pub fn grid(mut self, count: usize, show: impl Fn(&str) -> String) -> Grid {
        let next_row = || {
            let mut cells = Vec::new();
            (self.next_row)(&mut Row(&mut |text| cells.push(show(text)))).then_some(cells)
        };
        let rows = std::iter::from_fn(next_row).take(count).collect();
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
