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

pub(crate) fn write_table(
    out: &mut impl Write,
    analysis: &Analysis,
    style: Style,
    lang: Lang,
) -> io::Result<()> {
    let entries = &analysis.identifiers.entries;
    let [function, parameter, variable, literal] =
        [lang.kind_function(), lang.kind_parameter(), lang.kind_variable(), lang.kind_literal()];
    let (name_width, scope_width) = entries.iter().fold((0, 0), |(name, scope), entry| {
        let row = Row::new(analysis, entry);
        (text_width(&row.name).max(name), row.scope.map_or(0, text_width).max(scope))
    });
    let columns = [
        (lang.heading_index(), digits(entries.len())),
        (lang.heading_name(), name_width),
        (lang.heading_scope(), scope_width),
        (lang.heading_qualified(), name_width + scope_width),
        (lang.heading_kind(), text_width(&parameter).max(text_width(&variable))),
        (lang.heading_type(), Type::Integer.keyword().len()),
        (lang.heading_first(), digits(analysis.lexemes.len())),
        (lang.heading_value(), 0),
    ];
    let mut table = Table::start(out, style, columns)?;
    for (index, entry) in entries.iter().enumerate() {
        let row = Row::new(analysis, entry);
        table.number(index);
        table.cell(&row.name);
        table.cell(row.scope.unwrap_or_default());
        table.cell(&row.qualified());
        table.cell(match entry.kind {
            Kind::Function { .. } => &function,
            Kind::Parameter(_) => &parameter,
            Kind::Variable(_) => &variable,
            Kind::Literal { .. } => &literal,
        });
        table.cell(entry.value_type.map_or("", Type::keyword));
        table.number(entry.first());
        table.cell(&match row.value {
            Some(Value::Integer(integer)) => integer.to_string(),
            Some(Value::String(text)) if analysis.has_scopes() => {
                format!("[{}]{text}", text.chars().count())
            }
            Some(Value::String(text)) => text.into(),
            None => String::new(),
        });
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
            "first": entry.first(),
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
