//! The lexeme table, the identifier table, and the table of Polish notation.

use langc_semantics::Polish;
use serde_json::{Value, json};

use super::{Shown, cell};
use crate::print::text::shorten;
use crate::print::{identifiers, polish};
use crate::source::Places;

pub(super) fn lexemes(Shown { analysis, lang, lexemes: count, .. }: Shown) -> Value {
    let (lexemes, mut places) = (&analysis.lexemes, Places::new(analysis.source));
    let row = |position| {
        let place = places.advance_to(lexemes.span(position).start);
        json!({
            "name": cell(&shorten(lexemes.name(position))),
            "text": cell(&shorten(lexemes.text(position))),
            "line": place.line,
            "column": place.column,
            "entry": analysis.identifiers.link(position).map(|entry| entry.index()),
        })
    };
    let headings = [
        lang.heading_index(),
        lang.heading_lexeme(),
        lang.heading_text(),
        lang.heading_line(),
        lang.heading_column(),
        lang.heading_entry(),
    ];
    json!({ "headings": headings, "rows": lexemes.positions().take(count).map(row).collect::<Value>() })
}

pub(super) fn identifiers(Shown { analysis, lang, lexemes, .. }: Shown) -> Value {
    let columns = identifiers::Columns::new(lang);
    let count =
        analysis.identifiers.entries.partition_point(|entry| entry.first().index() < lexemes);
    let row = |index| {
        let mut cells = Vec::new();
        columns.cells(analysis, index, |text| cells.push(cell(text)));
        cells
    };
    json!({ "headings": columns.headings, "rows": (0..count).map(row).collect::<Value>() })
}

pub(super) fn identifiers_notice(Shown { analysis, lang, .. }: Shown) -> Option<String> {
    analysis.language.own_lexemes.then(|| lang.identifiers_of_own_lexemes())
}

pub(super) fn polish(Shown { analysis, lang, lexemes, .. }: Shown) -> Option<Value> {
    let polish = Polish::new(analysis.program().filter(|_| analysis.is_ok())?);
    let count =
        polish.statements().take_while(|(one, _)| one.lexemes.start.index() < lexemes).count();
    let row = |row: polish::Row| {
        json!([row.line.to_string(), cell(&row.source), cell(&row.lexemes), cell(&row.names)])
    };
    let headings = [
        lang.heading_line(),
        lang.heading_statement(),
        lang.heading_polish_lexemes(),
        lang.heading_polish(),
    ];
    let rows: Value = polish::rows(analysis, &polish).take(count).map(row).collect();
    Some(json!({ "headings": headings, "rows": rows }))
}

pub(super) fn polish_notice(shown: Shown) -> Option<String> {
    let Shown { analysis, lang, .. } = shown;
    if !analysis.has_meaning() {
        Some(lang.no_polish_without_meaning())
    } else if !analysis.is_ok() {
        Some(lang.no_polish_with_errors())
    } else {
        (!shown.is_whole()).then(|| lang.polish_is_cut())
    }
}
