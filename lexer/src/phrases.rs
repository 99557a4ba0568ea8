//! Two corrections to the scanner's output: bad phrases leave the tape, and signs join numbers.

use std::ops::Range;

use langc_automata::Position;

use crate::conventions::{Conventions, Role};
use crate::fault::{Faults, MAX_ERRORS, Problem};
use crate::lexemes::{LONG, LexemeTable};
use crate::value::{Literal, Value};

/// This many bad phrases in a row stop the translator.
pub const MAX_BAD_PHRASES: usize = 3;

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
        if !self.codes.contains(&bad) {
            return;
        }
        let mut skipped: Vec<Position> = Vec::new();
        let mut reported = 0;
        let mut in_a_row = 0;
        let mut stop = self.end();
        for position in self.positions().filter(|&position| self.codes[position] == bad) {
            if skipped.last().is_none_or(|&last| last + 1 < position) {
                in_a_row = 0;
            }
            skipped.push(position);
            if is_known(&self.span(position)) {
                continue;
            }
            faults.error(Problem::BadPhrase, self.span(position));
            reported += 1;
            in_a_row += 1;
            if in_a_row == MAX_BAD_PHRASES {
                faults.error(Problem::BadPhrasesInARow, self.span(position));
            }
            if in_a_row == MAX_BAD_PHRASES || reported > MAX_ERRORS {
                stop = position + 1;
                break;
            }
        }
        self.truncate(stop.index());
        self.remove(&skipped);
    }

    /// A minus that touches a number is part of the literal, unless an operand stands before it:
    /// `x = -1` has one lexeme after the `=`, and `x -1` has two after the `x`.
    pub fn join_signs(&mut self, conventions: &Conventions) {
        let signs: Vec<Position> =
            self.positions().filter(|&position| self.is_sign(position, conventions)).collect();
        self.join_to_numbers(&signs);
    }

    #[inline]
    pub(crate) fn is_sign(&self, position: Position, conventions: &Conventions) -> bool {
        let Some((minus, character)) = conventions.sign else { return false };
        let is_number = |literal: Literal| matches!(literal.value, Value::Integer(_));
        self.code(position) == minus
            && !conventions.lexemes[self.code_before(position, 1) as usize].role.ends_operand()
            && conventions.role(self, position + 1) == Role::Literal
            && self.bytes(position) == [character]
            && self.span(position).end == self.span(position + 1).start
            && conventions.literal(self.text(position + 1)).is_some_and(is_number)
    }

    pub(crate) fn join_to_numbers(&mut self, signs: &[Position]) {
        for &sign in signs {
            let span = self.span(sign).start..self.span(sign + 1).end;
            if span.len() >= LONG as usize {
                self.long.push((span.start as u32, span.end as u32));
            }
        }
        self.long.sort_unstable();
        for &sign in signs {
            self.widen(sign + 1);
        }
        self.remove(signs);
    }
}
