//! A run of the pushdown automaton, one step a row.

use std::io::{self, Write};

use langc_lexer::Position;
use langc_parser::grammar::{Grammar, Symbol};
use langc_parser::{DeadEnd, Move, Run};

use super::json;
use super::table::{Style, Table, digits, text_width};
use crate::analysis::Analysis;
use crate::wording::Lang;

/// How many characters of the tape and of the stack a row shows.
const WINDOW: usize = 32;
/// How many of the latest choices a row of a search shows.
const CHOICES: usize = 8;

#[derive(Clone, Copy)]
pub(crate) struct Layout {
    pub style: Style,
    pub is_search: bool,
    /// Whether tapes and stacks are shown whole.
    pub full: bool,
}

/// A run that ends after so many steps, finished or not.
pub(crate) struct Limited<R> {
    run: R,
    steps_left: usize,
    pub was_cut: bool,
}

impl<R: Run> Limited<R> {
    pub fn new(run: R, max_steps: usize) -> Self {
        Limited { run, steps_left: max_steps, was_cut: false }
    }

    fn step(&mut self) -> Option<Move> {
        let step = self.run.step()?;
        self.was_cut = self.steps_left == 0;
        self.steps_left = self.steps_left.checked_sub(1)?;
        Some(step)
    }
}

pub(crate) fn write_table(
    out: &mut impl Write,
    analysis: &Analysis,
    limited: &mut Limited<impl Run>,
    layout: Layout,
    lang: Lang,
) -> io::Result<()> {
    let grammar = analysis.language.parser.grammar();
    let moves = MoveNames::new(grammar, lang);
    let window = if layout.full { usize::MAX } else { WINDOW };
    let tape = TapeText::new(analysis);
    let (mut tape_cell, mut stack_cell) = (String::new(), String::new());

    let likely_steps =
        if layout.is_search { limited.steps_left } else { 3 * analysis.lexemes.len() };
    let mut columns = vec![(lang.heading_step(), digits(likely_steps))];
    columns.extend(layout.is_search.then(|| (lang.heading_branch(), 2 * CHOICES)));
    columns.push((lang.heading_move(), moves.width()));
    columns.push((lang.heading_tape(), tape.text.chars().take(window.saturating_add(1)).count()));
    columns.push((lang.heading_stack(), WINDOW + 2));
    columns.extend(layout.is_search.then(|| (lang.heading_remark(), 0)));
    let mut table = Table::start(out, layout.style, columns)?;

    let mut step = None;
    for number in 0.. {
        let run = &limited.run;
        table.number(number);
        if layout.is_search {
            table.cell(&branch(run.choices(), layout.full));
        }
        table.cell(moves.name(step));
        tape.write_rest(&mut tape_cell, run.position().index(), window);
        table.cell(&tape_cell);
        write_stack(&mut stack_cell, grammar, run.stack(), step, window);
        table.cell(&stack_cell);
        if layout.is_search {
            let dead_end = match step {
                Some(Move::Backtrack(dead_end)) => Some(dead_end),
                _ => run.last_dead_end(),
            };
            table.cell(&dead_end.map(|why| explain(why, grammar, lang)).unwrap_or_default());
        }
        table.end_row()?;
        step = limited.step();
        if step.is_none() {
            break;
        }
    }
    Ok(())
}

/// Writes the array of steps.
pub(crate) fn write_json(
    out: &mut impl Write,
    grammar: &Grammar,
    limited: &mut Limited<impl Run>,
) -> io::Result<()> {
    let rules: Vec<String> = grammar.rules().map(|(rule, _)| grammar.spell_rule(rule)).collect();
    let mut stack = String::new();
    let mut before: &[u8] = b"";
    out.write_all(b"[")?;
    while let Some(step) = limited.step() {
        let action = match step {
            Move::Expand(_) => "expand",
            Move::Match(_) => "match",
            Move::Backtrack(_) => "backtrack",
            Move::Accept => "accept",
            Move::Error => "error",
        };
        out.write_all(std::mem::replace(&mut before, b","))?;
        json::string(out, "{\"action\":", action)?;
        if let Move::Expand(rule) = step {
            json::string(out, ",\"rule\":", &rules[rule.index()])?;
        }
        json::number(out, ",\"position\":", Some(limited.run.position().index()))?;
        write_stack(&mut stack, grammar, limited.run.stack(), Some(step), usize::MAX);
        json::string(out, ",\"stack\":", &stack)?;
        out.write_all(b"}")?;
    }
    out.write_all(b"]")
}

/// The stack after a step, with its top on the right. A window keeps the top.
fn write_stack(
    cell: &mut String,
    grammar: &Grammar,
    stack: &[Symbol],
    step: Option<Move>,
    window: usize,
) {
    cell.clear();
    if step == Some(Move::Accept) {
        return;
    }
    let separator = grammar.notation().separator();
    let mut width = 0;
    let hidden = stack.iter().rposition(|&symbol| {
        width += if separator.is_empty() { 1 } else { grammar.name(symbol).chars().count() + 1 };
        width > window
    });
    let hidden = hidden.map_or(0, |last_hidden| (last_hidden + 1).min(stack.len() - 1));
    *cell += if hidden > 0 { "$…" } else { "$" };
    for &symbol in &stack[hidden..] {
        *cell += separator;
        *cell += grammar.name(symbol);
    }
}

/// The tape written out once, and a cursor in it.
struct TapeText<'a> {
    analysis: &'a Analysis<'a>,
    text: String,
    separator: usize,
    /// A position, and its offset in the text.
    cursor: std::cell::Cell<(usize, usize)>,
}

impl<'a> TapeText<'a> {
    fn new(analysis: &'a Analysis) -> Self {
        let (text, separator) = (super::lexemes::tape(analysis), analysis.separator().len());
        TapeText { analysis, text, separator, cursor: (0, 0).into() }
    }

    fn write_rest(&self, cell: &mut String, position: usize, window: usize) {
        let (from, offset) = self.cursor.get();
        let length = |at| self.analysis.lexemes.name(Position::new(at)).len() + self.separator;
        let offset = offset + (from..position).map(length).sum::<usize>()
            - (position..from).map(length).sum::<usize>();
        self.cursor.set((position, offset));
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
