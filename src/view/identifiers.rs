//! The identifier table.

use serde::Serialize;

use super::format::json::{self, fields};
use super::format::{Table, digits, text_width};
use crate::compilation::stages::{IdentifierKind, Value};
use crate::compiler::Analysis;
use crate::wording::say;

/// The width of the column of types where the language has none.
const UNKNOWN_TYPES: usize = 7;

pub(crate) fn table<'a>(analysis: &'a Analysis) -> Table<'a> {
    let lang = analysis.lang();
    let kinds =
        [lang.kind_function(), lang.kind_parameter(), lang.kind_variable(), lang.kind_literal()];
    let (mut name, mut scope, mut shown_type) = (0, 0, 0);
    for entry in analysis.identifier_rows() {
        name = text_width(&entry.name).max(name);
        scope = entry.scope.map_or(0, text_width).max(scope);
        shown_type = text_width(&entry.shown_type()).max(shown_type);
    }
    let types = analysis.conventions().into_iter().flat_map(|conventions| &conventions.types);
    let columns = [
        (lang.heading_index(), digits(analysis.identifiers.entries.len())),
        (say!(lang; en: "name", ru: "имя"), name),
        (say!(lang; en: "scope", ru: "область"), scope),
        (say!(lang; en: "qualified", ru: "полное имя"), name + scope),
        (
            say!(lang; en: "kind", ru: "вид"),
            kinds.iter().map(|kind| text_width(kind)).max().unwrap_or(0),
        ),
        (
            say!(lang; en: "type", ru: "тип"),
            types.map(|info| text_width(&info.name)).max().unwrap_or(UNKNOWN_TYPES).max(shown_type),
        ),
        (say!(lang; en: "first lexeme", ru: "первая лексема"), digits(analysis.lexemes.len())),
        (say!(lang; en: "value", ru: "значение"), 0),
    ];
    Table::new(columns, analysis.identifier_rows().enumerate(), move |row, (index, entry)| {
        row.number(index);
        row.text(&entry.name);
        row.text(entry.scope.unwrap_or_default());
        row.text(&entry.qualified());
        row.text(&kinds[entry.kind as usize]);
        row.text(&entry.shown_type());
        row.number(entry.first);
        match entry.value {
            Some(Value::Integer(integer)) => row.text(itoa::Buffer::new().format(integer)),
            Some(Value::String(text)) if analysis.conventions().is_some() => {
                row.text(&format!("[{}]{text}", text.chars().count()))
            }
            Some(Value::String(text)) => row.text(&text),
            Some(Value::Character(character)) => row.text(&character.to_string()),
            Some(Value::Boolean(truth)) => row.text(boolean(analysis, entry.type_name, truth)),
            None => row.text(""),
        }
    })
}

/// In the language's own words.
fn boolean<'a>(analysis: &Analysis<'a>, type_name: Option<&str>, truth: bool) -> &'a str {
    let types = analysis.conventions().map_or(&[][..], |conventions| &conventions.types);
    let info = types.iter().find(|info| Some(info.name.as_str()) == type_name);
    info.map_or("", |info| &info.words[usize::from(truth)])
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
            length?: entry.length,
            by_reference?: entry.is_reference.then_some(true),
            value: entry.value.map(|value| match value {
                Value::Integer(integer) => serde_json::Value::from(integer),
                Value::String(text) => text.into(),
                Value::Character(character) => character.to_string().into(),
                Value::Boolean(truth) => truth.into(),
            }),
        }
    }))
}
