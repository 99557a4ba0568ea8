//! Two corrections to the scanner's output: bad phrases leave the tape, and signs join numbers.

use std::ops::Range;

use langc_automata::Position;

use crate::conventions::{Conventions, Role};
use crate::fault::{Faults, MAX_ERRORS, Problem};
use crate::lexemes::{LONG, LexemeTable};
use crate::value::{Literal, Value};

/// This many bad phrases in a row stop the translator.
pub const MAX_BAD_PHRASES: usize = 3;

/// Both corrections are rare, so the tape is searched in chunks that the compiler can vectorise.
const CHUNK: usize = 64;

impl LexemeTable<'_> {
    /// Reports each bad phrase and skips it. After too many, the rest of the tape is dropped.
    pub fn skip_bad_phrases(&mut self, faults: &mut Faults) {
        self.skip_bad_phrases_but(faults, |_| false);
    }

    /// The same, but the phrases that are known already are skipped in silence, and make no row.
    pub fn skip_bad_phrases_but(
        &mut self,
        faults: &mut Faults,
        is_known: impl Fn(&Range<usize>) -> bool,
    ) {
        let bad = self.bad_phrase_code();
        let mut skipped: Vec<Position> = Vec::new();
        let (mut reported, mut in_a_row) = (0, 0);
        let mut stop = self.end();
        while let Some(position) = self.find(bad, skipped.last().map_or(0, |last| last.index() + 1))
        {
            if skipped.last().is_none_or(|&last| last + 1 < position) {
                in_a_row = 0;
            }
            skipped.push(position);
            if is_known(&self.span(position)) {
                continue;
            }
            faults.error(Problem::BadPhrase, self.span(position));
            (reported, in_a_row) = (reported + 1, in_a_row + 1);
            let is_row = in_a_row == MAX_BAD_PHRASES;
            if is_row {
                faults.error(Problem::BadPhrasesInARow, self.span(position));
            }
            if is_row || reported > MAX_ERRORS {
                stop = position + 1;
                break;
            }
        }
        self.truncate(stop.index());
        self.remove(&skipped);
    }

    /// A minus that touches a number is part of the literal, unless an operand stands before it.
    pub fn join_signs(&mut self, conventions: &Conventions) {
        let signs = self.signs(conventions).unwrap_or_default();
        for &sign in &signs {
            let span = self.span(sign).start..self.span(sign + 1).end;
            if span.len() >= LONG as usize {
                self.long.push((span.start as u32, span.end as u32));
            }
        }
        self.long.sort_unstable();
        signs.iter().for_each(|&sign| self.widen(sign + 1));
        self.remove(&signs);
    }

    fn find(&self, code: u16, from: usize) -> Option<Position> {
        let chunk = self.codes[from..].chunks(CHUNK).position(|codes| codes.contains(&code))?;
        (from + chunk * CHUNK..).map(Position::new).find(|&position| self.codes[position] == code)
    }

    fn signs(&self, conventions: &Conventions) -> Option<Vec<Position>> {
        let (minus, character) = conventions.sign?;
        let first_of = |role| conventions.lexemes.iter().position(|lexeme| lexeme.role == role);
        let [name, literal, closing] = [Role::Name, Role::Literal, Role::Close]
            .map(|role| first_of(role).map_or(u16::MAX, |code| code as u16));
        let could_be_sign = move |before: u16, code: u16| {
            (code == minus) & (before != name) & (before != literal) & (before != closing)
        };
        let is_sign = |&position: &Position| {
            let is_number = |literal: Literal| matches!(literal.value, Value::Integer(_));
            self.code(position) == minus
                && !conventions.lexemes[self.code_before(position, 1) as usize].role.ends_operand()
                && conventions.role(self, position + 1) == Role::Literal
                && self.bytes(position) == [character]
                && self.span(position).end == self.span(position + 1).start
                && conventions.literal(self.text(position + 1)).is_some_and(is_number)
        };
        let last = self.len().checked_sub(1)?;
        let is_suspect = |&start: &usize| {
            let window = self.codes.get(start.wrapping_sub(1)..).and_then(<[u16]>::first_chunk);
            window.is_none_or(|codes: &[u16; CHUNK + 1]| {
                let signs = (0..CHUNK).map(|at| could_be_sign(codes[at], codes[at + 1]));
                signs.map(u16::from).sum::<u16>() > 0
            })
        };
        let suspects = (0..last).step_by(CHUNK).filter(is_suspect);
        let positions =
            suspects.flat_map(|start| start..last.min(start + CHUNK)).map(Position::new);
        Some(positions.filter(is_sign).collect())
    }
}
