//! A run of the pushdown automaton, one step a row.

use std::cell::Cell;

use langc_parser::grammar::{Grammar, Symbol};
use langc_parser::{DeadEnd, Move, Position, Run};
use serde::Serialize;

use super::format::json::{self, fields};
use super::format::{Table, text_width};
use super::trace_rows::{LATEST, TraceRows, WINDOW};
use crate::compilation::stages::{Action, Step};
use crate::compiler::Analysis;
use crate::wording::{Lang, say};

#[derive(Clone, Copy)]
pub(crate) struct Layout {
    /// For a search, the most steps that it may take.
    pub search: Option<usize>,
    /// Whether tapes and stacks are shown whole.
    pub full: bool,
}

/// A run that ends after so many steps, finished or not.
pub(crate) struct Limited<'a, R> {
    pub run: R,
    pub steps_left: usize,
    pub was_cut: &'a Cell<bool>,
}

impl<R: Run> Run for Limited<'_, R> {
    fn step(&mut self) -> Option<Move> {
        let step = self.run.step()?;
        self.was_cut.set(self.steps_left == 0);
        self.steps_left = self.steps_left.checked_sub(1)?;
        Some(step)
    }

    fn position(&self) -> Position {
        self.run.position()
    }

    fn stack(&self) -> &[Symbol] {
        self.run.stack()
    }

    fn choices(&self) -> &[u32] {
        self.run.choices()
    }

    fn last_dead_end(&self) -> Option<DeadEnd> {
        self.run.last_dead_end()
    }
}

pub(crate) fn table<'a>(
    analysis: &'a Analysis,
    grammar: &'a Grammar,
    mut run: impl Run + 'a,
    Layout { search, full }: Layout,
) -> Table<'a> {
    let lang = analysis.lang();
    let moves = MoveNames::new(grammar, lang);
    let mut rows = TraceRows::new(analysis, grammar, full);

    let likely_steps = search.unwrap_or(3 * analysis.lexemes.len());
    let mut columns = rows.columns(likely_steps, moves.width(), WINDOW + 2);
    if search.is_some() {
        columns.insert(1, (lang.heading_branch(), 2 * LATEST));
        columns.push((say!(lang; en: "remark", ru: "примечание"), 0));
    }
    Table::from_fn(columns, move |row| {
        let step = if rows.is_at_start() { None } else { run.step() };
        if step.is_none() && !rows.is_at_start() {
            return false;
        }
        rows.write_number(row);
        if search.is_some() {
            rows.write_latest(row, run.choices(), ".");
        }
        let stack = if step == Some(Move::Accept) { None } else { Some(run.stack()) };
        rows.write_move(row, moves.name(step), run.position(), stack);
        if search.is_some() {
            let dead_end = match step {
                Some(Move::Backtrack(dead_end)) => Some(dead_end),
                _ => run.last_dead_end(),
            };
            row.text(&dead_end.map(|why| explain(why, grammar, lang)).unwrap_or_default());
        }
        true
    })
}

pub(crate) fn json(analysis: &Analysis, run: Option<impl Run>) -> impl Serialize {
    fields! { accepted: analysis.is_ok(), steps: steps(analysis.grammar(), run) }
}

pub(crate) fn steps(grammar: &Grammar, run: Option<impl Run>) -> impl Serialize {
    let steps = run.into_iter().flat_map(|run| Step::all_of(run, grammar)).map(|step| {
        fields! {
            action: step.action.name(),
            rule?: if let Action::Expand(rule) = step.action { Some(rule) } else { None },
            position: step.position,
            stack: step.stack,
        }
    });
    json::array(steps)
}

/// Every text of the move column, made once.
struct MoveNames {
    expansions: Vec<String>,
    matches: Vec<String>,
    others: [String; 4],
}

impl MoveNames {
    fn new(grammar: &Grammar, lang: Lang) -> Self {
        MoveNames {
            expansions: grammar.rules().map(|(rule, _)| grammar.spell_rule(rule)).collect(),
            matches: grammar
                .terminals()
                .map(|terminal| lang.move_match(grammar.name(terminal)))
                .collect(),
            others: [
                lang.move_start(),
                lang.move_backtrack(),
                lang.move_accept(),
                lang.move_error(),
            ],
        }
    }

    fn name(&self, step: Option<Move>) -> &str {
        let [start, backtrack, accept, error] = &self.others;
        match step {
            None => start,
            Some(Move::Expand(rule)) => &self.expansions[rule.index()],
            Some(Move::Match(terminal)) => &self.matches[terminal.index()],
            Some(Move::Backtrack(_)) => backtrack,
            Some(Move::Accept) => accept,
            Some(Move::Error) => error,
        }
    }

    fn width(&self) -> usize {
        let all = self.expansions.iter().chain(&self.matches).chain(&self.others);
        all.map(|name| text_width(name)).max().unwrap_or(0)
    }
}

pub(crate) fn explain(dead_end: DeadEnd, grammar: &Grammar, lang: Lang) -> String {
    match dead_end {
        DeadEnd::Mismatch(terminal) => say!(lang, terminal = grammar.name(terminal);
            en: "dead end: {terminal} is not next on the tape",
            ru: "тупик: на ленте не {terminal}",
        ),
        DeadEnd::TapeLeft => say!(lang;
            en: "dead end: the stack is empty and the tape is not",
            ru: "тупик: магазин пуст, а лента нет",
        ),
        DeadEnd::TooLong => say!(lang;
            en: "dead end: the tape is too short",
            ru: "тупик: лента слишком коротка",
        ),
        DeadEnd::TooMany(terminal) => say!(lang, terminal = grammar.name(terminal);
            en: "dead end: too few {terminal} are left on the tape",
            ru: "тупик: на ленте не хватает {terminal}",
        ),
        DeadEnd::Seen => say!(lang; en: "dead end: tried before", ru: "тупик: уже пройдено"),
    }
}
