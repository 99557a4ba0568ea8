//! Turns what pads and parts a log's columns into spaces. Every byte keeps its place.
//!
//! ```text
//! 0___: S->pE;________pi;|_______S$____
//! 0   : S->pE;        pi;        S$
//! ```

use std::ops::Range;

use super::LabLog;
use super::words::is_of_trace;
use crate::grammar::{Grammar, Notation};

/// A character that is repeated this often in a row of the trace is taken for its padding.
const SHORTEST_PADDING: usize = 3;
const ROWS_LOOKED_AT: usize = 5;
const LONGEST_ROW: usize = 200;

impl LabLog<'_> {
    /// The log with a space for each `|` that is a wall between columns, and for the character
    /// that `setfill` has padded them with. Lexemes stay.
    pub fn without_walls(text: &str, grammar: &Grammar) -> String {
        let is_terminal = grammar.terminal("|").is_some();
        let mut plain = String::with_capacity(text.len());
        for word in without_padding(text, grammar).split_inclusive(char::is_whitespace) {
            let is_alone = word.trim_end() == "|" && grammar.notation() == Notation::Letters;
            let is_wall = |letter| letter == '|' && (is_alone || !is_terminal);
            plain.extend(word.chars().map(|letter| if is_wall(letter) { ' ' } else { letter }));
        }
        plain
    }

    /// Then some rows can be read in two ways, and a difference proves nothing.
    pub fn is_padded_with_lexeme(text: &str, grammar: &Grammar) -> bool {
        find_padding(text.split_inclusive(['\n', '\r']))
            .is_some_and(|(fill, _)| is_in_lexeme(fill, grammar))
    }
}

fn is_in_lexeme(fill: char, grammar: &Grammar) -> bool {
    grammar.terminals().any(|terminal| grammar.name(terminal).contains(fill))
}

fn without_padding(text: &str, grammar: &Grammar) -> String {
    let lines = || text.split_inclusive(['\n', '\r']);
    let Some((fill, first_row)) = find_padding(lines()) else { return text.into() };
    let padding = Padding {
        fill,
        is_lexeme: is_in_lexeme(fill, grammar),
        column_starts: runs(first_row, fill).map(|run| run.end).collect(),
    };
    let mut plain = String::with_capacity(text.len());
    lines().for_each(|line| plain += &padding.cleared(line));
    plain
}

/// The character that pads the trace, and the trace's first row.
fn find_padding<'a>(lines: impl Iterator<Item = &'a str>) -> Option<(char, &'a str)> {
    let mut rows = lines.filter(|line| is_of_trace(line)).take(ROWS_LOOKED_AT).peekable();
    let first = *rows.peek()?;
    let padding_of = |row: &str| {
        // A tape or a stack may repeat a lexeme, as `(((l)))` does. So look past them.
        let rest = row.rfind('$').map_or(row, |bottom| &row[bottom..]);
        let is_long = |run: Range<usize>| run.start > 0 && run.len() >= SHORTEST_PADDING;
        rest.chars()
            .take(LONGEST_ROW)
            .filter(char::is_ascii_punctuation)
            .find(|&fill| runs(rest, fill).any(is_long))
    };
    Some((rows.find_map(padding_of)?, first))
}

/// Where a character stands once or several times in a row, apart from the shaft of an arrow.
fn runs(line: &str, fill: char) -> impl Iterator<Item = Range<usize>> {
    let mut end = 0;
    let all = std::iter::from_fn(move || {
        let start = end + line[end..].find(fill)?;
        end = line.len() - line[start..].trim_start_matches(fill).len();
        Some(start..end)
    });
    all.filter(move |run| fill != '-' || !line[run.end..].starts_with('>'))
}

struct Padding {
    fill: char,
    /// Then one that stands alone, or at a cell's start, is no padding.
    is_lexeme: bool,
    /// The bytes of the first row at which its cells start.
    column_starts: Vec<usize>,
}

impl Padding {
    fn cleared(&self, line: &str) -> String {
        let mut plain = line.to_owned();
        for mut run in runs(line, self.fill) {
            let (before, after) = (&line[..run.start], &line[run.end..]);
            let is_in = |kind: fn(char) -> bool| before.ends_with(kind) && after.starts_with(kind);
            // `TS_NOK`
            if run.len() == 1 && is_in(char::is_uppercase) {
                continue;
            }
            if self.is_lexeme {
                let pads_step =
                    after.starts_with(':') && before.bytes().all(|it| it.is_ascii_digit());
                let pads_stack = before.ends_with('$') && after.trim().is_empty();
                if run.len() == 1 && !pads_step && !pads_stack {
                    continue;
                }
                // A cell that starts with this lexeme.
                if self.column_starts.contains(&(run.end - 1)) && !after.trim().is_empty() {
                    run.end -= 1;
                }
            }
            plain.replace_range(run.clone(), &" ".repeat(run.len()));
        }
        plain
    }
}
