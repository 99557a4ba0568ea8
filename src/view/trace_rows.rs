//! The columns that the tables of all parsers' runs share: the step, the move, the tape, the stack.

use langc_parser::Position;
use langc_parser::grammar::{Grammar, Symbol};

use super::format::{Fit, Row, digits};
use crate::compilation::stages::write_stack;
use crate::compiler::Analysis;
use crate::wording::say;

/// How many characters of the tape and of the stack a row shows.
pub(super) const WINDOW: usize = 32;
/// How many of the latest choices of a search, or states of an LR parser, a row shows.
pub(super) const LATEST: usize = 8;

pub(crate) struct TraceRows<'a> {
    analysis: &'a Analysis<'a>,
    /// The one that the run goes by.
    grammar: &'a Grammar,
    /// Whether nothing is cut short.
    full: bool,
    rows_written: usize,
    /// The whole tape, written out once.
    tape: String,
    separator: usize,
    /// The position that the last row showed, and its offset in `tape`.
    cursor: (Position, usize),
    cell: String,
}

impl<'a> TraceRows<'a> {
    pub fn new(analysis: &'a Analysis, grammar: &'a Grammar, full: bool) -> Self {
        TraceRows {
            analysis,
            grammar,
            full,
            rows_written: 0,
            tape: analysis.tape(),
            separator: analysis.separator().len(),
            cursor: (Position::START, 0),
            cell: String::new(),
        }
    }

    /// The four headings, each with its width.
    pub fn columns(&self, steps: usize, moves: usize, stack: usize) -> Vec<(String, usize)> {
        let lang = self.analysis.lang();
        vec![
            (lang.heading_step(), digits(steps)),
            (say!(lang; en: "move", ru: "правило или действие"), moves),
            (lang.heading_tape(), self.tape_width(self.window())),
            (lang.heading_stack(), stack),
        ]
    }

    /// How the four columns give way, and a fifth that has the latest of some list.
    pub const FITS: [Fit; 5] =
        [Fit::Whole, Fit::Wrap, Fit::KeepStart, Fit::KeepEnd("$…"), Fit::KeepEnd("…")];

    pub fn tape_width(&self, window: usize) -> usize {
        self.tape.chars().take(window.saturating_add(1)).count()
    }

    /// The first row shows how things stand before any move.
    pub fn is_at_start(&self) -> bool {
        self.rows_written == 0
    }

    pub fn write_number(&mut self, row: &mut Row) {
        row.number(self.rows_written);
        self.rows_written += 1;
    }

    /// A move, and what it leaves. There is no stack once its bottom marker has been popped.
    pub fn write_move(
        &mut self,
        row: &mut Row,
        name: &str,
        position: Position,
        stack: Option<&[Symbol]>,
    ) {
        row.text(name);
        self.cut_tape_from(position);
        row.text(&self.cell);
        self.cell.clear();
        if let Some(stack) = stack {
            let window = self.window();
            write_stack(&mut self.cell, self.grammar, stack, window);
        }
        row.text(&self.cell);
    }

    /// The end of a list, such as `…1.1.2`.
    pub fn write_latest(&self, row: &mut Row, all: &[impl ToString], separator: &str) {
        let hidden = if self.full { 0 } else { all.len().saturating_sub(LATEST) };
        let shown: Vec<String> = all[hidden..].iter().map(ToString::to_string).collect();
        row.text(&format!("{}{}", if hidden > 0 { "…" } else { "" }, shown.join(separator)));
    }

    fn window(&self) -> usize {
        if self.full { usize::MAX } else { WINDOW }
    }

    /// Puts the rest of the tape in `cell`. A search also moves back along it.
    fn cut_tape_from(&mut self, position: Position) {
        let (from, offset) = self.cursor;
        let length = |at| self.analysis.lexemes.name(at).len() + self.separator;
        let offset = offset + from.up_to(position).map(length).sum::<usize>()
            - position.up_to(from).map(length).sum::<usize>();
        self.cursor = (position, offset);

        let window = self.window();
        let rest = self.tape.get(offset..).unwrap_or_default();
        let cut = match rest.get(..window) {
            Some(head) if head.is_ascii() => window,
            _ => rest.char_indices().nth(window).map_or(rest.len(), |(cut, _)| cut),
        };
        self.cell.clear();
        self.cell += &rest[..cut];
        self.cell += if cut < rest.len() { "…" } else { "" };
    }
}
