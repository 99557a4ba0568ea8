//! The rules with their error numbers, as the course's report has them.

use langc_parser::grammar::{ErrorNumbers, Grammar};
use serde::Serialize;

use crate::view::format::Table;
use crate::wording::{Lang, say};

#[derive(Serialize)]
pub(crate) struct Row {
    nonterminal: String,
    rule: String,
    error: i64,
}

/// A row for each alternative.
pub(crate) fn rows(grammar: &Grammar, errors: &ErrorNumbers) -> Vec<Row> {
    let numbers = errors.of(grammar);
    let row =
        |(left, rule)| Row { nonterminal: grammar.name(left).into(), rule, error: numbers[&left] };
    grammar.written_rules().into_iter().map(row).collect()
}

pub(crate) fn table(grammar: &Grammar, errors: &ErrorNumbers, lang: Lang) -> Table<'static> {
    let headings = [
        say!(lang; en: "Nonterminal", ru: "Нетерминал"),
        say!(lang; en: "Rule", ru: "Правило"),
        say!(lang; en: "Error", ru: "Код ошибки"),
    ];
    let cells = |row: Row| vec![row.nonterminal, row.rule, row.error.to_string()];
    Table::of(headings, rows(grammar, errors).into_iter().map(cells).collect())
}
