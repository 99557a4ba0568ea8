//! Tells each line of a machine's file by its first word.

use langc_text::Cursor;

use super::fault::{Expected, PdaError};
use super::lines::{DELTAS, LineReader, ends_line, is_blank, starts_statement, trim};
use super::said::{Line, Machine};
use crate::IndexMap;

/// What each line says, which may be several things.
pub(super) fn lines(
    text: &str,
    machine: Machine,
) -> impl Iterator<Item = Result<Vec<Line>, PdaError>> {
    let mut reader = LineReader { cursor: Cursor::new(text), machine, roles: IndexMap::default() };
    std::iter::from_fn(move || {
        reader.skip_empty_lines();
        if reader.cursor.rest().is_empty() {
            return None;
        }
        let line = reader.line();
        reader.skip_line();
        Some(line)
    })
}

impl LineReader<'_> {
    fn line(&mut self) -> Result<Vec<Line>, PdaError> {
        let mut said = self.statement()?;
        while !ends_line(self.cursor.rest()) {
            if !starts_statement(self.cursor.rest()) {
                return Err(self.expected(Expected::EndOfLine));
            }
            self.eat_any(&[",", ";"]);
            self.cursor.take_while(is_blank);
            said.extend(self.statement()?);
        }
        Ok(said)
    }

    fn statement(&mut self) -> Result<Vec<Line>, PdaError> {
        let (first, not_a_line) = (self.cursor.offset, self.expected(Expected::Line));
        // Handouts number their moves.
        if !self.cursor.take_while(|it| it.is_ascii_digit()).is_empty() {
            self.eat_any(&[".", ")"]);
            self.cursor.take_while(is_blank);
        }
        let before_name = self.cursor.offset;
        let keyword = self.cursor.take_while(|it| it.is_alphabetic() || it == '%').to_lowercase();
        match &keyword[..] {
            "%words" if self.machine == Machine::Pushdown => Ok(vec![Line::Words]),
            "start" => {
                self.eat_any(&[":", "="]);
                let start = self.start_states(first)?;
                Ok([start].into_iter().chain(self.bottom(first)?).collect())
            }
            "final" => {
                self.eat_any(&[":", "="]);
                Ok(vec![Line::Final { states: self.states()?, span: self.cursor.since(first) }])
            }
            delta if DELTAS.contains(&delta) && self.eat("(") => Ok(vec![self.moves()?]),
            _ => {
                self.cursor.offset = before_name;
                self.definition()?.ok_or(not_a_line)
            }
        }
    }

    /// The `Z` of `start q0 Z`. A `#` or a `.` is one too, if it stands apart and alone.
    fn bottom(&mut self, first: usize) -> Result<Option<Line>, PdaError> {
        let rest = self.cursor.rest();
        let after_comma = trim(trim(rest).strip_prefix(',').unwrap_or(rest));
        let is_lone_mark = after_comma.len() < rest.len()
            && after_comma.starts_with(['#', '/', '.', ';'])
            && ends_line(after_comma.trim_start_matches(|it: char| !it.is_whitespace()));
        if self.machine == Machine::Finite
            || ends_line(rest) && !is_lone_mark
            || starts_statement(rest)
        {
            return Ok(None);
        }
        self.eat(",");
        let symbol = self.word(ends_line, Expected::Bottom)?;
        Ok(Some(Line::Bottom { symbol, span: self.cursor.since(first) }))
    }
}
