//! What each operation computes.

use langc_lexer::{Conventions, Type, TypeInfo, TypeKind};

use super::value::{Failure, RunValue};
use crate::meaning::Meaning;
use crate::operation::Operation;

pub(super) struct Operations<'a> {
    conventions: &'a Conventions,
    pub truth: TypeKind,
    /// `random` gives the same numbers on every run.
    seed: u64,
}

impl<'a> Operations<'a> {
    pub fn new(meaning: &'a Meaning) -> Self {
        Operations { conventions: meaning.conventions(), truth: meaning.truth(), seed: 1 }
    }

    /// The operands are of the kinds that the operation takes.
    #[inline]
    pub fn apply(
        &mut self,
        operation: Operation,
        operands: &[RunValue],
        within: Type,
    ) -> Result<RunValue, Failure> {
        use Operation::*;
        let truth = match (operation, operands) {
            (Equal, [a, b]) => a == b,
            (Unequal, [a, b]) => a != b,
            (Less, [a, b]) => a < b,
            (Greater, [a, b]) => a > b,
            (AtMost, [a, b]) => a <= b,
            (AtLeast, [a, b]) => a >= b,
            (And | AndThen, [a, b]) => a.is_true() && b.is_true(),
            (Or | OrElse, [a, b]) => a.is_true() || b.is_true(),
            (Xor, [a, b]) => a.is_true() != b.is_true(),
            (Not, [a]) => !a.is_true(),
            (ToString, [value]) => {
                return Ok(RunValue::String(value.text(self.conventions).into()));
            }
            (ToCode, [RunValue::Character(letter)]) => {
                return self.fit(Some(*letter as i128), operands, within);
            }
            (Count, [RunValue::Array(items)]) => {
                return self.fit(Some(items.len() as i128), &[], within);
            }
            (ToCharacter, [RunValue::Integer(code)]) => {
                let letter = u32::try_from(*code).ok().and_then(char::from_u32);
                return Ok(RunValue::Character(letter.unwrap_or(char::REPLACEMENT_CHARACTER)));
            }
            (_, [RunValue::String(text), rest @ ..]) => {
                return self.on_string(operation, text, rest, within);
            }
            (_, &[RunValue::Integer(a), RunValue::Integer(b)]) => {
                return self.calculate(operation, a, b, within).map(RunValue::Integer);
            }
            _ => {
                let result =
                    self.on_integers(operation, integer(operands, 0), 0, &self.conventions[within]);
                return self.fit(result, operands, within);
            }
        };
        Ok(self.truth_value(truth))
    }

    pub fn truth_value(&self, truth: bool) -> RunValue {
        match self.truth {
            TypeKind::Boolean => RunValue::Boolean(truth),
            _ => RunValue::Integer(truth.into()),
        }
    }

    /// Arithmetic on two integers.
    #[inline]
    pub fn calculate(
        &mut self,
        operation: Operation,
        a: i64,
        b: i64,
        within: Type,
    ) -> Result<i64, Failure> {
        use Operation::*;
        if matches!((operation, a, b), (Divide | Remainder, _, 0) | (Power, 0, ..0)) {
            return Err(Failure::DivisionByZero);
        }
        let info = &self.conventions[within];
        let result = self.on_integers(operation, a, b, info).and_then(|exact| info.hold(exact));
        result.ok_or_else(|| Failure::Overflow {
            operands: vec![a, b],
            value_type: within,
            is_operation: true,
        })
    }

    /// The exact result, or in a type that wraps, one that comes to the same there.
    #[inline]
    fn on_integers(
        &mut self,
        operation: Operation,
        a: i64,
        b: i64,
        within: &TypeInfo,
    ) -> Option<i128> {
        use Operation::*;
        let (wide_a, wide_b) = (i128::from(a), i128::from(b));
        Some(match operation {
            Add => wide_a + wide_b,
            Subtract => wide_a - wide_b,
            Multiply => wide_a * wide_b,
            // Wide division is slow, and only the least number over -1 needs it.
            Divide => a.checked_div(b).map_or(-wide_a, i128::from),
            Remainder => a.wrapping_rem(b).into(),
            // Only 1 and -1 have negative powers that are not cut to 0.
            Power if b < 0 && a.unsigned_abs() > 1 => 0,
            Power => power(a, b.unsigned_abs(), within)?,
            Minimum => wide_a.min(wide_b),
            Maximum => wide_a.max(wide_b),
            Random => {
                self.seed = self.seed.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1);
                wide_a.min(wide_b) + i128::from((self.seed >> 16) % a.abs_diff(b).saturating_add(1))
            }
            RandomBelow => self.on_integers(Random, 0, a - a.signum(), within)?,
            Negate => -wide_a,
            Increment => wide_a + 1,
            Decrement => wide_a - 1,
            Absolute => wide_a.abs(),
            Root => wide_a.checked_isqrt()?,
            NthRoot => nth_root(a, u32::try_from(b).ok().filter(|&degree| degree > 0)?)?,
            Factorial => factorial(a, within)?,
            BitAnd => wide_a & wide_b,
            BitOr => wide_a | wide_b,
            BitXor => wide_a ^ wide_b,
            BitNot if *within.range.start() == 0 => i128::from(*within.range.end()) - wide_a,
            BitNot => !wide_a,
            ShiftLeft if within.wraps => wide_a * power(2, u64::try_from(b).ok()?, within)?,
            ShiftLeft => wide_a << u8::try_from(b.min(64)).ok()?,
            ShiftRight => wide_a >> u8::try_from(b.min(63)).ok()?,
            _ => wide_a,
        })
    }

    /// Positions count characters from 0, and only what lies inside the string is kept.
    fn on_string(
        &self,
        operation: Operation,
        text: &str,
        rest: &[RunValue],
        within: Type,
    ) -> Result<RunValue, Failure> {
        use Operation::*;
        let other = if let [RunValue::String(other)] = rest { other } else { "" };
        let [first, second] =
            [0, 1].map(|index| usize::try_from(integer(rest, index).max(0)).unwrap_or(usize::MAX));
        let count = |text: &str| text.chars().count() as i128;
        let number = |exact| self.fit(exact, &[], within);
        let string: String = match operation {
            Length => return number(Some(count(text))),
            Compare => return number(Some(text.cmp(other) as i128)),
            Find => return number(Some(text.find(other).map_or(-1, |at| count(&text[..at])))),
            ToInteger => return number(leading_integer(text)),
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
    fn fit(
        &self,
        exact: Option<i128>,
        operands: &[RunValue],
        within: Type,
    ) -> Result<RunValue, Failure> {
        let result = exact.and_then(|exact| self.conventions[within].hold(exact));
        result.map(RunValue::Integer).ok_or_else(|| {
            let integers = operands.iter().filter(|it| it.kind() == TypeKind::Integer).count();
            let operands = (0..integers).map(|index| integer(operands, index)).collect();
            Failure::Overflow { operands, value_type: within, is_operation: true }
        })
    }
}

/// One multiplication of many. Wrapping after each keeps the numbers small.
fn times(a: i128, b: i128, within: &TypeInfo) -> Option<i128> {
    let product = a.checked_mul(b)?;
    if within.wraps { within.hold(product).map(i128::from) } else { Some(product) }
}

/// By squaring: `a^5` is `a * (a^2)^2`.
fn power(base: i64, exponent: u64, within: &TypeInfo) -> Option<i128> {
    let mut result = 1;
    for bit in (0..u64::BITS - exponent.leading_zeros()).rev() {
        result = times(result, result, within)?;
        if exponent >> bit & 1 == 1 {
            result = times(result, base.into(), within)?;
        }
    }
    Some(result)
}

/// The factorial of a larger number is an overflow even in a type that wraps, to keep a step short.
const MOST_FACTORS: i64 = 1000;

fn factorial(number: i64, within: &TypeInfo) -> Option<i128> {
    if !(0..=MOST_FACTORS).contains(&number) {
        return None;
    }
    (1..=number).try_fold(1, |product, factor| times(product, factor.into(), within))
}

/// Cut toward zero. It is found bit by bit, from the highest.
fn nth_root(number: i64, degree: u32) -> Option<i128> {
    if number < 0 && degree.is_multiple_of(2) {
        return None;
    }
    let size = i128::from(number).abs();
    let mut root: i128 = 0;
    for bit in (0..64).rev() {
        let larger = root | 1 << bit;
        if larger.checked_pow(degree).is_some_and(|power| power <= size) {
            root = larger;
        }
    }
    Some(root * i128::from(number.signum()))
}

#[inline]
fn integer(operands: &[RunValue], index: usize) -> i64 {
    if let Some(RunValue::Integer(integer)) = operands.get(index) { *integer } else { 0 }
}

/// As C's `atoi`: the number that the text starts with, or 0.
fn leading_integer(text: &str) -> Option<i128> {
    let text = text.trim_start();
    let unsigned = text.strip_prefix(['-', '+']).unwrap_or(text);
    let rest = unsigned.trim_start_matches(|digit: char| digit.is_ascii_digit());
    if rest.len() == unsigned.len() {
        Some(0)
    } else {
        text[..text.len() - rest.len()].parse().ok()
    }
}
