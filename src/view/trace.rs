//! A run of the pushdown automaton, one step a row.

use std::cell::Cell;

use langc_parser::grammar::{Grammar, Symbol};
use langc_parser::{DeadEnd, Move, Position, Run};
use serde::Serialize;

use super::format::json::{self, fields};
use super::format::{Table, digits, text_width};
use crate::compiler::Analysis;
use crate::compiler::stages::{Action, write_stack};
use crate::wording::Lang;

/// How many characters of the tape and of the stack a row shows.
pub(super) const WINDOW: usize = 32;
/// How many of the latest choices a row of a search shows.
const CHOICES: usize = 8;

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
    mut run: impl Run + 'a,
    Layout { search, full }: Layout,
) -> Table<'a> {
    let (grammar, lang) = (analysis.grammar(), analysis.lang());
    let moves = MoveNames::new(grammar, lang);
    let window = if full { usize::MAX } else { WINDOW };
    let mut tape = TapeText::new(analysis);

    let likely_steps = search.unwrap_or(3 * analysis.lexemes.len());
    let mut columns = vec![(lang.heading_step(), digits(likely_steps))];
    columns.extend(search.map(|_| (lang.heading_branch(), 2 * CHOICES)));
    columns.push((lang.heading_move(), moves.width()));
    columns.push((lang.heading_tape(), tape.width(window)));
    columns.push((lang.heading_stack(), WINDOW + 2));
    columns.extend(search.map(|_| (lang.heading_remark(), 0)));

    let (mut number, mut cell) = (0, String::new());
    Table::from_fn(columns, move |row| {
        let step = if number == 0 { None } else { run.step() };
        if number > 0 && step.is_none() {
            return false;
        }
        row.number(number);
        number += 1;
        if search.is_some() {
            row.text(&branch(run.choices(), full));
        }
        row.text(moves.name(step));
        tape.write_rest(&mut cell, run.position(), window);
        row.text(&cell);
        cell.clear();
        if step != Some(Move::Accept) {
            write_stack(&mut cell, grammar, run.stack(), window);
        }
        row.text(&cell);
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
    fields! { accepted: analysis.is_ok(), steps: steps(analysis, run) }
}

pub(crate) fn steps(analysis: &Analysis, run: Option<impl Run>) -> impl Serialize {
    let steps = run.into_iter().flat_map(|run| analysis.steps(run)).map(|step| {
        fields! {
            action: step.action.name(),
            rule?: if let Action::Expand(rule) = step.action { Some(rule) } else { None },
            position: step.position,
            stack: step.stack,
        }
    });
    json::array(steps)
}

/// The tape written out once, and a cursor in it.
pub(super) struct TapeText<'a> {
    analysis: &'a Analysis<'a>,
    text: String,
    separator: usize,
    /// A position, and its offset in the text.
    cursor: (Position, usize),
}

impl<'a> TapeText<'a> {
    pub fn new(analysis: &'a Analysis) -> Self {
        let (text, separator) = (analysis.tape(), analysis.separator().len());
        TapeText { analysis, text, separator, cursor: (Position::START, 0) }
    }

    pub fn width(&self, window: usize) -> usize {
        self.text.chars().take(window.saturating_add(1)).count()
    }

    pub fn write_rest(&mut self, cell: &mut String, position: Position, window: usize) {
        let (from, offset) = self.cursor;
        let length = |at| self.analysis.lexemes.name(at).len() + self.separator;
        let offset = offset + from.up_to(position).map(length).sum::<usize>()
            - position.up_to(from).map(length).sum::<usize>();
        self.cursor = (position, offset);
        let rest = self.text.get(offset..).unwrap_or_default();
        let cut = match rest.get(..window) {
            Some(head) if head.is_ascii() => window,
            _ => rest.char_indices().nth(window).map_or(rest.len(), |(cut, _)| cut),
        };
        cell.clear();
        *cell += &rest[..cut];
        *cell += if cut < rest.len() { "…" } else { "" };
    }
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

/// Such as `1.1.2`.
fn branch(choices: &[u32], full: bool) -> String {
    let hidden = if full { 0 } else { choices.len().saturating_sub(CHOICES) };
    let shown: Vec<String> = choices[hidden..].iter().map(u32::to_string).collect();
    format!("{}{}", if hidden > 0 { "…" } else { "" }, shown.join("."))
}

pub(crate) fn explain(dead_end: DeadEnd, grammar: &Grammar, lang: Lang) -> String {
    match dead_end {
        DeadEnd::Mismatch(terminal) => lang.dead_end_mismatch(grammar.name(terminal)),
        DeadEnd::TapeLeft => lang.dead_end_tape_left(),
        DeadEnd::TooLong => lang.dead_end_too_long(),
        DeadEnd::TooMany(terminal) => lang.dead_end_too_many(grammar.name(terminal)),
        DeadEnd::Seen => lang.dead_end_seen(),
    }
}
