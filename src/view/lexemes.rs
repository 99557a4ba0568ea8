//! The lexeme table, and the course's listing.

use std::io::{self, Write};

use serde::Serialize;

use super::format::json::{self, fields};
use super::format::{Table, digits, text_width};
use crate::compiler::Analysis;
use crate::source::text::visible;
use crate::wording::say;

/// The text comes last, since a string may be of any length.
pub(crate) fn table<'a>(analysis: &'a Analysis) -> Table<'a> {
    let (Analysis { source, lexemes, identifiers, .. }, lang) = (analysis, analysis.lang());
    let widest_name = lexemes.names().iter().map(|name| text_width(name)).max().unwrap_or(0);
    let columns = [
        (lang.heading_index(), digits(lexemes.len())),
        (say!(lang; en: "lexeme", ru: "лексема"), widest_name),
        (lang.heading_line(), digits(source.line_number(source.end()))),
        (say!(lang; en: "column", ru: "столбец"), digits(source.text().len())),
        (say!(lang; en: "entry", ru: "запись"), digits(identifiers.entries.len())),
        (say!(lang; en: "text", ru: "текст"), 0),
    ];
    Table::new(columns, analysis.lexeme_rows().enumerate(), |row, (index, lexeme)| {
        row.number(index);
        row.text(lexeme.name);
        row.number(lexeme.place.line);
        row.number(lexeme.place.column);
        row.number(lexeme.entry);
        row.text(lexeme.text);
    })
}

pub(crate) fn json(analysis: &Analysis) -> impl Serialize {
    json::array(analysis.lexeme_rows().map(|row| {
        fields! {
            lexeme: row.name,
            text: row.text,
            line: row.place.line,
            column: row.place.column,
            entry: row.entry,
        }
    }))
}

/// The course's listing: each source line's number and lexemes, such as `04 i=iv(ivi);`.
pub(crate) fn write_lines(out: &mut impl Write, analysis: &Analysis) -> io::Result<()> {
    let (separator, mut current) = (analysis.separator(), 0);
    for lexeme in analysis.lexeme_rows() {
        let line = lexeme.place.line;
        match std::mem::replace(&mut current, line) {
            0 => write!(out, "{line:02} ")?,
            previous if previous < line => write!(out, "\n{line:02} ")?,
            _ => out.write_all(separator.as_bytes())?,
        }
        out.write_all(visible(lexeme.name).as_bytes())?;
    }
    if analysis.lexemes.is_empty() { Ok(()) } else { writeln!(out) }
}
