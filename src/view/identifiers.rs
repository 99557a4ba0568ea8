//! The identifier table.

use serde::Serialize;

use super::format::json::{self, fields};
use super::format::{Table, digits, text_width};
use crate::compiler::Analysis;
use crate::compiler::stages::{IdentifierKind, Value};

pub(crate) fn table<'a>(analysis: &'a Analysis) -> Table<'a> {
    let lang = analysis.lang();
    let kinds =
        [lang.kind_function(), lang.kind_parameter(), lang.kind_variable(), lang.kind_literal()];
    let (name, scope) = analysis.identifier_rows().fold((0, 0), |(name, scope), entry| {
        (text_width(&entry.name).max(name), entry.scope.map_or(0, text_width).max(scope))
    });
    let columns = [
        (lang.heading_index(), digits(analysis.identifiers.entries.len())),
        (lang.heading_name(), name),
        (lang.heading_scope(), scope),
        (lang.heading_qualified(), name + scope),
        (lang.heading_kind(), kinds.iter().map(|kind| text_width(kind)).max().unwrap_or(0)),
        (lang.heading_type(), langc_lexer::Type::Integer.keyword().len()),
        (lang.heading_first(), digits(analysis.lexemes.len())),
        (lang.heading_value(), 0),
    ];
    Table::new(columns, analysis.identifier_rows().enumerate(), move |row, (index, entry)| {
        row.number(index);
        row.text(&entry.name);
        row.text(entry.scope.unwrap_or_default());
        row.text(&entry.qualified());
        row.text(&kinds[entry.kind as usize]);
        row.text(entry.type_name.unwrap_or_default());
        row.number(entry.first);
        match entry.value {
            Some(Value::Integer(integer)) => row.text(itoa::Buffer::new().format(integer)),
            Some(Value::String(text)) if analysis.has_scopes() => {
                row.text(&format!("[{}]{text}", text.chars().count()))
            }
            Some(Value::String(text)) => row.text(text),
            None => row.text(""),
        }
    })
}

pub(crate) fn json(analysis: &Analysis) -> impl Serialize {
    json::array(analysis.identifier_rows().map(|entry| {
        fields! {
            name: entry.name.clone(),
            scope: entry.scope,
            qualified: entry.qualified(),
            first: entry.first,
            kind: match entry.kind {
                IdentifierKind::Function => "function",
                IdentifierKind::Parameter => "parameter",
                IdentifierKind::Variable => "variable",
                IdentifierKind::Literal => "literal",
            },
            r#type: entry.type_name,
            value: entry.value.map(|value| match value {
                Value::Integer(integer) => serde_json::Value::from(integer),
                Value::String(text) => text.into(),
            }),
        }
    }))
}
