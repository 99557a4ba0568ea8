//! The lexeme table, and the tape.

use std::io::{self, Write};

use super::json;
use super::table::{Style, Table, digits, text_width};
use super::text::visible;
use crate::analysis::Analysis;
use crate::source::Places;
use crate::wording::Lang;

/// The text comes last, since a string may be of any length.
pub(crate) fn write_table(
    out: &mut impl Write,
    analysis: &Analysis,
    style: Style,
    lang: Lang,
) -> io::Result<()> {
    let Analysis { source, lexemes, identifiers, .. } = analysis;
    let widest_name = lexemes.names().iter().map(|name| text_width(name)).max().unwrap_or(0);
    let columns = [
        (lang.heading_index(), digits(lexemes.len())),
        (lang.heading_lexeme(), widest_name),
        (lang.heading_line(), digits(source.line_number(source.text().len()))),
        (lang.heading_column(), digits(source.text().len())),
        (lang.heading_entry(), digits(identifiers.entries.len())),
        (lang.heading_text(), 0),
    ];
    let mut table = Table::start(out, style, columns)?;
    let mut places = Places::new(source);
    for position in lexemes.positions() {
        let place = places.advance_to(lexemes.span(position).start);
        table.number(position.index());
        table.cell(lexemes.name(position));
        table.number(place.line);
        table.number(place.column);
        match identifiers.link(position) {
            Some(entry) => table.number(entry.index()),
            None => table.cell(""),
        }
        table.cell(lexemes.text(position));
        table.end_row()?;
    }
    Ok(())
}

pub(crate) fn write_json(out: &mut impl Write, analysis: &Analysis) -> io::Result<()> {
    let Analysis { source, lexemes, identifiers, .. } = analysis;
    let mut places = Places::new(source);
    json::array(out, lexemes.positions(), |out, position| {
        let place = places.advance_to(lexemes.span(position).start);
        json::string(out, "{\"lexeme\":", lexemes.name(position))?;
        json::string(out, ",\"text\":", lexemes.text(position))?;
        json::number(out, ",\"line\":", Some(place.line))?;
        json::number(out, ",\"column\":", Some(place.column))?;
        json::number(out, ",\"entry\":", identifiers.link(position).map(|entry| entry.index()))?;
        out.write_all(b"}")
    })
}

pub(crate) fn tape(analysis: &Analysis) -> String {
    let (lexemes, separator) = (&analysis.lexemes, analysis.separator());
    let mut tape = String::with_capacity(lexemes.len());
    for position in lexemes.positions() {
        tape += if position.index() == 0 { "" } else { separator };
        tape += lexemes.name(position);
    }
    tape
}

/// The course's listing: each source line's number and lexemes, such as `04 i=iv(ivi);`.
pub(crate) fn write_lines(out: &mut impl Write, analysis: &Analysis) -> io::Result<()> {
    let (lexemes, separator) = (&analysis.lexemes, analysis.separator());
    let mut places = Places::new(analysis.source);
    let mut current = 0;
    for position in lexemes.positions() {
        let line = places.advance_to(lexemes.span(position).start).line;
        match std::mem::replace(&mut current, line) {
            0 => write!(out, "{line:02} ")?,
            previous if previous < line => write!(out, "\n{line:02} ")?,
            _ => out.write_all(separator.as_bytes())?,
        }
        out.write_all(visible(lexemes.name(position)).as_bytes())?;
    }
    if lexemes.is_empty() { Ok(()) } else { writeln!(out) }
}
