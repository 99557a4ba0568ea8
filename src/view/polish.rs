//! Polish notation, as lexemes and with real names.

use langc_lexer::{LexemeTable, Position};
use langc_semantics::{Item, Polish, Statement};

use serde::Serialize;

use super::format::{Table, digits, text_width};
use crate::compiler::Analysis;

/// A statement with its expression in Polish form.
#[derive(Serialize)]
pub(crate) struct Row {
    pub line: usize,
    pub source: String,
    /// Such as `i=ill@3iv;`.
    pub lexemes: String,
    /// Such as `c = a 1 3 substr@3 b +`.
    pub names: String,
}

pub(crate) fn rows<'a>(
    analysis: &'a Analysis,
    polish: &'a Polish,
) -> impl Iterator<Item = Row> + Clone {
    let Analysis { source, lexemes, .. } = analysis;
    polish.statements().map(move |(statement, items)| {
        let (first, last) = (statement.lexemes.start, statement.lexemes.end - 1);
        let text = &source.text()[lexemes.span(first).start..lexemes.span(last).end];
        let lead =
            first.up_to(statement.expression.start).map(|position| lexemes.text(position).into());
        let operations = items.iter().map(|&item| match item {
            Item::Operand(position) | Item::Operator(position) => lexemes.text(position).into(),
            Item::Call { name, arguments } => format!("{}@{arguments}", lexemes.text(name)),
        });
        let lines = text.split(['\n', '\r']).map(str::trim).filter(|line| !line.is_empty());
        Row {
            line: source.line_number(lexemes.start(first)),
            source: lines.collect::<Vec<_>>().join(" "),
            lexemes: letters(lexemes, statement, items),
            names: lead.chain(operations).collect::<Vec<String>>().join(" "),
        }
    })
}

fn letters(lexemes: &LexemeTable, statement: &Statement, items: &[Item]) -> String {
    let lead = statement.lexemes.start.up_to(statement.expression.start);
    let mut letters: String = lead.map(|position| lexemes.name(position)).collect();
    for &item in items {
        match item {
            Item::Operand(position) | Item::Operator(position) => letters += lexemes.name(position),
            Item::Call { arguments, .. } => letters += &format!("@{arguments}"),
        }
    }
    letters + lexemes.name(statement.expression.end)
}

/// The whole tape, with each expression in Polish form.
pub(crate) fn tape(lexemes: &LexemeTable, polish: &Polish) -> String {
    let (mut tape, mut position) = (String::new(), Position::START);
    for (statement, items) in polish.statements() {
        tape.extend(position.up_to(statement.lexemes.start).map(|position| lexemes.name(position)));
        tape += &letters(lexemes, statement, items);
        position = statement.lexemes.end;
    }
    tape.extend(position.up_to(lexemes.end()).map(|position| lexemes.name(position)));
    tape
}

pub(crate) fn table<'a>(analysis: &'a Analysis, polish: &'a Polish) -> Table<'a> {
    let (rows, lang) = (rows(analysis, polish), analysis.lang());
    let (line, source, lexemes) = rows.clone().fold((0, 0, 0), |(_, source, lexemes), row| {
        (row.line, text_width(&row.source).max(source), text_width(&row.lexemes).max(lexemes))
    });
    let columns = [
        (lang.heading_line(), digits(line)),
        (lang.heading_statement(), source),
        (lang.heading_polish_lexemes(), lexemes),
        (lang.heading_polish(), 0),
    ];
    Table::new(columns, rows, |row, statement| {
        row.number(statement.line);
        [statement.source, statement.lexemes, statement.names].iter().for_each(|it| row.text(it));
    })
}
