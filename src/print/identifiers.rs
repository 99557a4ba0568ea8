//! The identifier table.

use std::borrow::Cow;
use std::io::{self, Write};

use langc_lexer::{Entry, Kind, Scope, Type, Value, cut_name};
use serde_json::json;

use super::json;
use super::table::{Style, Table, digits, text_width};
use crate::analysis::Analysis;
use crate::wording::Lang;

/// An entry as it is shown.
struct Row<'a> {
    name: Cow<'a, str>,
    scope: Option<&'a str>,
    value: Option<Value<'a>>,
}

impl<'a> Row<'a> {
    fn new(analysis: &Analysis<'a>, entry: &Entry) -> Self {
        let Analysis { lexemes, identifiers, .. } = analysis;
        let text = lexemes.text(entry.first());
        let (name, scope, value) = match entry.kind {
            Kind::Literal { .. } if !analysis.has_scopes() => {
                (text.into(), None, Some(Value::String(text)))
            }
            _ if !analysis.has_scopes() => (text.into(), None, None),
            Kind::Literal { number } => {
                (format!("L{number:02}").into(), None, Some(Value::of_literal(text)))
            }
            Kind::Function { .. } => (cut_name(text).into(), None, None),
            Kind::Parameter(scope) => (cut_name(text).into(), Some(scope), None),
            Kind::Variable(scope) => {
                (cut_name(text).into(), Some(scope), entry.value_type.map(Type::initial_value))
            }
        };
        let scope = scope.and_then(|scope| match scope {
            Scope::Main => Some("main"),
            Scope::Function(function) => {
                Some(cut_name(lexemes.text(identifiers.entry(function).first())))
            }
            Scope::Outside => None,
        });
        Row { name, scope, value }
    }

    fn qualified(&self) -> String {
        [self.scope.unwrap_or_default(), &self.name].concat()
    }
}

/// The table's words in one language.
pub(crate) struct Columns {
    pub headings: [String; 8],
    kinds: [String; 4],
}

impl Columns {
    pub fn new(lang: Lang) -> Self {
        Columns {
            headings: [
                lang.heading_index(),
                lang.heading_name(),
                lang.heading_scope(),
                lang.heading_qualified(),
                lang.heading_kind(),
                lang.heading_type(),
                lang.heading_first(),
                lang.heading_value(),
            ],
            kinds: [
                lang.kind_function(),
                lang.kind_parameter(),
                lang.kind_variable(),
                lang.kind_literal(),
            ],
        }
    }

    /// Hands over the cells of an entry's row, one under each heading.
    pub fn cells(&self, analysis: &Analysis, index: usize, mut cell: impl FnMut(&str)) {
        let entry = &analysis.identifiers.entries[index];
        let row = Row::new(analysis, entry);
        let [function, parameter, variable, literal] = &self.kinds;
        let mut number = itoa::Buffer::new();
        cell(number.format(index));
        cell(&row.name);
        cell(row.scope.unwrap_or_default());
        cell(&row.qualified());
        cell(match entry.kind {
            Kind::Function { .. } => function,
            Kind::Parameter(_) => parameter,
            Kind::Variable(_) => variable,
            Kind::Literal { .. } => literal,
        });
        cell(entry.value_type.map_or("", Type::keyword));
        cell(number.format(entry.first().index()));
        match row.value {
            Some(Value::Integer(integer)) => cell(number.format(integer)),
            Some(Value::String(text)) if analysis.has_scopes() => {
                cell(&format!("[{}]{text}", text.chars().count()))
            }
            Some(Value::String(text)) => cell(text),
            None => cell(""),
        }
    }
}

pub(crate) fn write_table(
    out: &mut impl Write,
    analysis: &Analysis,
    style: Style,
    lang: Lang,
) -> io::Result<()> {
    let (entries, columns) = (&analysis.identifiers.entries, Columns::new(lang));
    let (name, scope) = entries.iter().fold((0, 0), |(name, scope), entry| {
        let row = Row::new(analysis, entry);
        (text_width(&row.name).max(name), row.scope.map_or(0, text_width).max(scope))
    });
    let kind = columns.kinds.iter().map(|kind| text_width(kind)).max().unwrap_or(0);
    let (index, first) = (digits(entries.len()), digits(analysis.lexemes.len()));
    let widths = [index, name, scope, name + scope, kind, Type::Integer.keyword().len(), first, 0];
    let mut table = Table::start(out, style, columns.headings.iter().cloned().zip(widths))?;
    for index in 0..entries.len() {
        columns.cells(analysis, index, |cell| table.cell(cell));
        table.end_row()?;
    }
    Ok(())
}

pub(crate) fn write_json(out: &mut impl Write, analysis: &Analysis) -> io::Result<()> {
    json::array(out, &analysis.identifiers.entries, |out, entry| {
        let row = Row::new(analysis, entry);
        let object = json!({
            "name": row.name,
            "scope": row.scope,
            "qualified": row.qualified(),
            "first": entry.first().index(),
            "kind": match entry.kind {
                Kind::Function { .. } => "function",
                Kind::Parameter(_) => "parameter",
                Kind::Variable(_) => "variable",
                Kind::Literal { .. } => "literal",
            },
            "type": entry.value_type.map(Type::keyword),
            "value": row.value.map(|value| match value {
                Value::Integer(integer) => json!(integer),
                Value::String(text) => json!(text),
            }),
        });
        Ok(serde_json::to_writer(out, &object)?)
    })
}
