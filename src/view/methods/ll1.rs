//! The LL(1) table.

use std::io::{self, Write};

use langc_parser::grammar::{Lookahead, Nonterminal, RuleId};
use langc_parser::methods::LlTable;
use serde::Serialize;

use super::method::Method;
use super::notation::Notation;
use crate::view::format::json::{self, fields};
use crate::view::format::{Page, Style};
use crate::wording::{Lang, say};

pub(crate) struct LlView<'a> {
    table: &'a LlTable<'a>,
    notation: Notation<'a>,
    lang: Lang,
}

impl<'a> LlView<'a> {
    pub fn new(table: &'a LlTable, lang: Lang) -> Self {
        LlView { table, notation: Notation::new(table.grammar()), lang }
    }

    pub fn write(&self, out: &mut impl Write, style: Style) -> io::Result<()> {
        let (mut page, lang) = (Page::new(out, style).wrapping(), self.lang);
        if let Style::Csv(_) = style {
            return self.write_cells(&mut page, style);
        }
        page.heading(lang.table_heading(Method::Ll1))?;
        self.write_cells(&mut page, style)?;
        page.heading(lang.conflicts_heading(self.table.conflicts().count()))?;
        let mut lines = Vec::new();
        for ((left, next), read) in self.table.conflicts().zip(self.table.conflict_tapes()) {
            let (row, column) = (self.table.grammar().name(left), self.notation.lookahead(next));
            lines.push(say!(lang, left = row, next = column;
                en: "{left} before `{next}`",
                ru: "{left} перед `{next}`",
            ));
            lines.push(format!("  {}", self.notation.reaching(read.as_deref(), next, lang)));
            lines.extend(self.rules(self.table.rules(left, next)).map(|rule| format!("  {rule}")));
        }
        if lines.is_empty() { Ok(()) } else { page.wrapped_block(lines) }
    }

    /// In text, each rule of a conflict has a line of its own, which keeps the columns narrow.
    fn write_cells(&self, page: &mut Page<impl Write>, style: Style) -> io::Result<()> {
        let grammar = self.table.grammar();
        let per_line = if style == Style::Text { 1 } else { usize::MAX };
        let lines_of = |left| {
            let heights = self.table.row(left).map(|(_, rules)| rules.len().div_ceil(per_line));
            (0..heights.max().unwrap_or(1)).map(move |line| (left, line))
        };
        let lines: Vec<(Nonterminal, usize)> = grammar.left_sides().flat_map(lines_of).collect();
        let columns: Vec<Lookahead> = self.notation.columns().collect();
        let mut headings = vec![self.lang.nonterminal_column()];
        headings.extend(columns.iter().map(|&it| self.notation.lookahead(it).to_owned()));
        page.wide_table(&headings, lines.len(), |row, column| {
            let (left, line) = lines[row];
            let Some(column) = column.checked_sub(1) else {
                return if line == 0 { grammar.name(left).into() } else { String::new() };
            };
            let rules = self.table.rules(left, columns[column]).chunks(per_line).nth(line);
            let Some(rules) = rules else { return String::new() };
            let rights: Vec<String> = rules.iter().map(|&it| grammar.spell_right(it)).collect();
            format!("{} -> {}", grammar.name(left), rights.join(" | "))
        })
    }

    pub fn json(&self) -> impl Serialize {
        let (table, grammar) = (self.table, self.table.grammar());
        let cell = |(next, rules)| (self.notation.lookahead(next), json::array(self.rules(rules)));
        let row = move |left| (grammar.name(left), json::object(table.row(left).map(cell)));
        let conflicts = table.conflicts().zip(table.conflict_tapes());
        let conflicts = conflicts.map(move |((left, next), read)| {
            fields! {
                nonterminal: grammar.name(left),
                #[serde(flatten)] reaching: self.notation.reaching_json(read.as_deref(), next),
                rules: json::array(self.rules(table.rules(left, next))),
            }
        });
        fields! {
            method: Method::Ll1.name(),
            cells: json::object(grammar.left_sides().map(row)),
            conflicts: json::array(conflicts),
        }
    }

    fn rules(&self, rules: &'a [RuleId]) -> impl Iterator<Item = String> {
        rules.iter().map(|&rule| self.table.grammar().spell_rule(rule))
    }
}
