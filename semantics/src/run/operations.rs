//! What each operation computes.

use std::ops::RangeInclusive;

use langc_lexer::{Conventions, Type, TypeKind};

use super::value::{Failure, RunValue};
use crate::meaning::Meaning;
use crate::operation::{Operation, Sort};

pub(super) struct Operations<'a> {
    conventions: &'a Conventions,
    pub truth: TypeKind,
    /// All arithmetic is done in this type.
    integer: Type,
    range: RangeInclusive<i64>,
    /// `random` gives the same numbers on every run.
    seed: u64,
}

impl<'a> Operations<'a> {
    pub fn new(meaning: &'a Meaning) -> Self {
        let conventions = meaning.conventions();
        let truth = meaning.truth();
        let integer = meaning.type_of(Sort::Integer).unwrap_or(Type::NOTHING);
        Operations {
            conventions,
            truth,
            integer,
            range: conventions[integer].range.clone(),
            seed: 1,
        }
    }

    /// The operands are of the kinds that the operation takes.
    #[inline]
    pub fn apply(
        &mut self,
        operation: Operation,
        operands: &[RunValue],
    ) -> Result<RunValue, Failure> {
        use Operation::*;
        let truth = match (operation, operands) {
            (Equal, [a, b]) => a == b,
            (Unequal, [a, b]) => a != b,
            (Less, [a, b]) => a < b,
            (Greater, [a, b]) => a > b,
            (AtMost, [a, b]) => a <= b,
            (AtLeast, [a, b]) => a >= b,
            (And, [a, b]) => a.is_true() && b.is_true(),
            (Or, [a, b]) => a.is_true() || b.is_true(),
            (Xor, [a, b]) => a.is_true() != b.is_true(),
            (Not, [a]) => !a.is_true(),
            (ToString, [value]) => {
                return Ok(RunValue::String(value.text(self.conventions).into()));
            }
            (ToCode, [RunValue::Character(letter)]) => {
                return self.fit(Some(*letter as i64), operands);
            }
            (ToCharacter, [RunValue::Integer(code)]) => {
                let letter = u32::try_from(*code).ok().and_then(char::from_u32);
                return Ok(RunValue::Character(letter.unwrap_or(char::REPLACEMENT_CHARACTER)));
            }
            (_, [RunValue::String(text), rest @ ..]) => {
                return self.on_string(operation, text, rest);
            }
            (_, &[RunValue::Integer(a), RunValue::Integer(b)]) => {
                return self.calculate(operation, a, b).map(RunValue::Integer);
            }
            _ => {
                let result = self.on_integers(operation, integer(operands, 0), 0);
                return self.fit(result, operands);
            }
        };
        Ok(match self.truth {
            TypeKind::Boolean => RunValue::Boolean(truth),
            _ => RunValue::Integer(truth.into()),
        })
    }

    /// Arithmetic on two integers.
    #[inline]
    pub fn calculate(&mut self, operation: Operation, a: i64, b: i64) -> Result<i64, Failure> {
        use Operation::*;
        if matches!((operation, a, b), (Divide | Remainder, _, 0) | (Power, 0, ..0)) {
            return Err(Failure::DivisionByZero);
        }
        let result = self.on_integers(operation, a, b).filter(|it| self.range.contains(it));
        result.ok_or_else(|| self.overflow(vec![a, b]))
    }

    #[inline]
    fn on_integers(&mut self, operation: Operation, a: i64, b: i64) -> Option<i64> {
        use Operation::*;
        match operation {
            Add => a.checked_add(b),
            Subtract => a.checked_sub(b),
            Multiply => a.checked_mul(b),
            Divide => a.checked_div(b),
            Remainder => Some(a.wrapping_rem(b)),
            // Only 0, 1 and -1 have huge powers, or negative ones that are not cut to 0.
            Power if a.unsigned_abs() <= 1 && b != 0 => Some(if b % 2 == 0 { a * a } else { a }),
            Power if b < 0 => Some(0),
            Power => a.checked_pow(b.try_into().ok()?),
            Minimum => Some(a.min(b)),
            Maximum => Some(a.max(b)),
            Random => {
                self.seed = self.seed.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1);
                a.min(b).checked_add_unsigned((self.seed >> 16) % a.abs_diff(b).saturating_add(1))
            }
            RandomBelow => self.on_integers(Random, 0, a - a.signum()),
            Negate => a.checked_neg(),
            Increment => a.checked_add(1),
            Decrement => a.checked_sub(1),
            Absolute => a.checked_abs(),
            Root => a.checked_isqrt(),
            BitAnd => Some(a & b),
            BitOr => Some(a | b),
            BitXor => Some(a ^ b),
            BitNot if *self.range.start() == 0 => self.range.end().checked_sub(a),
            BitNot => Some(!a),
            ShiftLeft => (i128::from(a) << u8::try_from(b.min(64)).ok()?).try_into().ok(),
            ShiftRight => Some(a >> u8::try_from(b.min(63)).ok()?),
            _ => Some(a),
        }
    }

    /// Positions count characters from 0, and only what lies inside the string is kept.
    fn on_string(
        &self,
        operation: Operation,
        text: &str,
        rest: &[RunValue],
    ) -> Result<RunValue, Failure> {
        use Operation::*;
        let other = if let [RunValue::String(other)] = rest { other } else { "" };
        let [first, second] =
            [0, 1].map(|index| usize::try_from(integer(rest, index).max(0)).unwrap_or(usize::MAX));
        let count = |text: &str| text.chars().count() as i64;
        let string: String = match operation {
            Length => return self.fit(Some(count(text)), &[]),
            Compare => return self.fit(Some(text.cmp(other) as i64), &[]),
            Find => {
                return self.fit(Some(text.find(other).map_or(-1, |at| count(&text[..at]))), &[]);
            }
            ToInteger => return self.fit(leading_integer(text), &[]),
            CharacterAt => {
                let found = text.chars().nth(first).filter(|_| integer(rest, 0) >= 0);
                return Ok(RunValue::Character(found.unwrap_or('\0')));
            }
            Join => [text, other].concat(),
            Part => text.chars().skip(first).take(second).collect(),
            Slice => text.chars().take(second).skip(first).collect(),
            Prefix => text.chars().take(first).collect(),
            Upper => text.to_uppercase(),
            Lower => text.to_lowercase(),
            _ => text.into(),
        };
        Ok(RunValue::String(string.into()))
    }

    #[inline]
    fn fit(&self, result: Option<i64>, operands: &[RunValue]) -> Result<RunValue, Failure> {
        result.filter(|it| self.range.contains(it)).map(RunValue::Integer).ok_or_else(|| {
            let integers = operands.iter().filter(|it| it.kind() == TypeKind::Integer).count();
            self.overflow((0..integers).map(|index| integer(operands, index)).collect())
        })
    }

    fn overflow(&self, operands: Vec<i64>) -> Failure {
        Failure::Overflow { operands, value_type: self.integer, is_operation: true }
    }
}

#[inline]
fn integer(operands: &[RunValue], index: usize) -> i64 {
    if let Some(RunValue::Integer(integer)) = operands.get(index) { *integer } else { 0 }
}

/// As C's `atoi`: the number that the text starts with, or 0.
fn leading_integer(text: &str) -> Option<i64> {
    let text = text.trim_start();
    let unsigned = text.strip_prefix(['-', '+']).unwrap_or(text);
    let rest = unsigned.trim_start_matches(|digit: char| digit.is_ascii_digit());
    if rest.len() == unsigned.len() {
        Some(0)
    } else {
        text[..text.len() - rest.len()].parse().ok()
    }
}
