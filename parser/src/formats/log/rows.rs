//! Knows each row of a trace by its content.

use super::words::keyword;
use super::{Event, Row, symbols};
use crate::grammar::{Grammar, Notation};

/// Cells are at least this far apart, unless one fills its column.
const WIDE_GAP: &str = "   ";

#[derive(Clone, Copy)]
pub(super) struct RowReader<'a> {
    pub text: &'a str,
    pub grammar: &'a Grammar,
}

impl<'a> RowReader<'a> {
    /// Reads a line without its step number.
    pub fn row(&self, body: &'a str) -> Option<Row<'a>> {
        let mut is_indented =
            body.starts_with(WIDE_GAP) || body.trim_start_matches(' ').starts_with('\t');
        let body = Some(body.trim()).filter(|body| !body.is_empty())?;
        let start = self.start_of(body);
        let (mut event, mut rest) = match keyword(body) {
            Some(event) => (event, ""),
            None => self.rule(body).unwrap_or((Event::State, body)),
        };
        // Some word stands before the tape and the stack.
        if event == Event::State
            && !is_indented
            && let Some((word, cells)) = rest.split_once(WIDE_GAP)
            && cells.trim().contains(WIDE_GAP)
        {
            (rest, is_indented) = (cells, true);
            if !["TS_OK", "NS_OK"].contains(&word) {
                event = Event::Unknown;
            }
        }
        let (tape, stack) = match rest.rsplit_once('\t') {
            Some(cells) => cells,
            None => rest.trim().rsplit_once(self.gap()).unwrap_or(("", rest)),
        };
        Some(Row {
            event,
            span: start..start + body.len(),
            tape: tape.trim(),
            stack: stack.trim(),
            is_indented,
            is_next: false,
        })
    }

    /// Where a part of the log starts in it.
    pub fn start_of(&self, part: &str) -> usize {
        part.as_ptr().addr() - self.text.as_ptr().addr()
    }

    /// Whether a cell can be a stack: it has the bottom marker, or nothing but the grammar's symbols.
    pub fn is_stack(&self, cell: &str, bottom: &str) -> bool {
        let grammar = self.grammar;
        let is_symbol =
            |name: &&str| grammar.terminal(name).is_some() || grammar.nonterminal(name).is_some();
        cell.contains(bottom)
            || cell.ends_with('…')
            || symbols(cell, grammar.notation()).iter().all(is_symbol)
    }

    /// What stands between two cells, at the least.
    fn gap(&self) -> &'static str {
        if self.grammar.notation() == Notation::Words { "  " } else { " " }
    }

    /// The rule that a row starts with, and the rest of the row.
    fn rule(&self, body: &'a str) -> Option<(Event<'a>, &'a str)> {
        let grammar = self.grammar;
        let (left, rest) = body.split_once("->")?;
        let (left, rest) = (left.trim_end(), rest.trim_start());
        let known = grammar.nonterminal(left);
        if known.is_none() && !matches!(left.as_bytes(), [b'A'..=b'Z']) {
            return None;
        }
        let cell = rest.split(self.gap()).next()?.split('\t').next()?;
        // A long rule runs into the tape, which starts with the same lexeme as the rule.
        let fits = |right: &String| {
            let after = cell.strip_prefix(right);
            after.is_some_and(|it| it.is_empty() || it.chars().next() == right.chars().next())
        };
        let rules = known.into_iter().flat_map(|left| grammar.alternatives(left));
        let rights = rules.map(|&rule| grammar.spell_right(rule)).filter(fits);
        let has_own_tape = rest[cell.len()..].trim().contains(self.gap());
        let length = rights.map(|right| right.len()).max().filter(|_| !has_own_tape);
        let (right, rest) = rest.split_at(length.unwrap_or(cell.len()));
        Some((Event::Rule { left, right }, rest))
    }
}

/// What stands around the step's number, as the first row shows it.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Numbering<'a> {
    None,
    Between(&'a str, &'a str),
}

impl<'a> Numbering<'a> {
    /// Knows `12  :`, `12`, `12.`, `[12]` and `Шаг 12:`.
    pub fn of(line: &'a str) -> Self {
        let is_in_word = |it: char| it.is_alphabetic() || it.is_whitespace() || "[#№".contains(it);
        let (word, rest) = line.split_at(line.find(|it| !is_in_word(it)).unwrap_or(0));
        let Some(rest) = after_number(rest) else { return Numbering::None };
        let mark = &rest[..rest.find(|it| !":.)]".contains(it)).unwrap_or(rest.len())];
        Numbering::Between(word.trim(), mark)
    }

    pub fn step(self, line: &str) -> Option<u64> {
        let before_body = line.strip_suffix(self.body(line)?)?;
        before_body.trim_matches(|it: char| !it.is_ascii_digit()).parse().ok()
    }

    /// The rest of a line that is numbered in this way.
    pub fn body(self, line: &str) -> Option<&str> {
        let Numbering::Between(word, mark) = self else { return Some(line) };
        after_number(line.trim_start().strip_prefix(word)?.trim_start())?.strip_prefix(mark)
    }
}

/// The template's counter starts at -1.
fn after_number(text: &str) -> Option<&str> {
    let digits = text.strip_prefix('-').unwrap_or(text);
    let rest = digits.trim_start_matches(|it: char| it.is_ascii_digit());
    (rest.len() < digits.len()).then(|| rest.trim_start())
}
