//! The rules with their error numbers, as the course's report has them.

use langc_parser::grammar::{ErrorNumbers, Grammar, RuleId, Symbol};
use serde::Serialize;

use super::or_epsilon;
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
    let rules = grammar.left_sides().flat_map(|left| grammar.alternatives(left));
    let row = |&rule| {
        let left = grammar.rule(rule).left;
        Row {
            nonterminal: grammar.name(left).into(),
            rule: spelled(grammar, rule),
            error: numbers[&left],
        }
    };
    rules.map(row).collect()
}

/// A terminal that has the name of a nonterminal gets quotes: `S -> 'W'(W)`.
fn spelled(grammar: &Grammar, rule: RuleId) -> String {
    let rule = grammar.rule(rule);
    let name = |&symbol: &Symbol| match grammar.name(symbol) {
        name if symbol.nonterminal().is_none() && grammar.nonterminal(name).is_some() => {
            format!("'{name}'")
        }
        name => name.into(),
    };
    let is_spaced = grammar.nonterminals().any(|it| grammar.name(it).chars().count() > 1);
    let separator = if is_spaced { " " } else { grammar.notation().separator() };
    let right = Vec::from_iter(rule.right.iter().map(name)).join(separator);
    format!("{} -> {}", grammar.name(rule.left), or_epsilon(right))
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
