//! Tells at a glance that a literal is right, as most are: a few decimal digits, or a short string.

use langc_automata::Position;

use crate::conventions::{Conventions, Role};
use crate::fault::Faults;
use crate::identifiers::literals::check_literal;
use crate::lexemes::LexemeTable;
use crate::value::{LiteralForm, TypeKind};

const EACH_BYTE: u64 = 0x0101_0101_0101_0101;

/// The same as [`crate::check_literals`].
pub fn check_literals(lexemes: &LexemeTable, conventions: &Conventions) -> Faults {
    let mut faults = Faults::default();
    let plain = PlainLiterals::new(conventions);
    lexemes.for_each_of(&conventions.codes(|lexeme| lexeme.role == Role::Literal), |position| {
        if !plain.includes(lexemes, position) {
            check_literal(lexemes, conventions, position, &mut faults);
        }
    });
    faults
}

struct PlainLiterals {
    /// Any number of this many decimal digits fits its type.
    digits: usize,
    /// By the opening quote: the closing one, and the most bytes that surely fit.
    quotes: [(u8, usize); 256],
}

impl PlainLiterals {
    fn new(conventions: &Conventions) -> Self {
        let mut plain = PlainLiterals { digits: 0, quotes: [(0, 0); 256] };
        for (index, form) in conventions.literals.iter().enumerate() {
            let (info, earlier) = (&conventions[form.value_type], &conventions.literals[..index]);
            let (least, most) = (*info.range.start(), *info.range.end());
            match (info.kind, form.prefix.as_bytes(), form.suffix.as_bytes()) {
                (TypeKind::Integer, [], []) if form.base == 10 && least <= 0 => {
                    // `0...` in base 8 may take the digits first, but gives no larger number.
                    let is_harmless = |other: &LiteralForm| {
                        let marks = other.prefix.bytes().chain(other.suffix.bytes());
                        !marks.clone().all(|byte| byte.is_ascii_digit())
                            || other.base <= 10 && other.value_type == form.value_type
                    };
                    if earlier.iter().all(is_harmless) {
                        plain.digits = most.checked_ilog10().unwrap_or(0) as usize;
                    }
                }
                (TypeKind::String, &[open], &[close]) if b"'\"`".contains(&open) => {
                    let is_harmless = |other: &LiteralForm| match other.prefix.bytes().next() {
                        Some(first) => first != open,
                        None => conventions[other.value_type].kind == TypeKind::Integer,
                    };
                    if earlier.iter().all(is_harmless) {
                        plain.quotes[open as usize] = (close, most as usize + 2);
                    }
                }
                _ => {}
            }
        }
        plain
    }

    /// Numbers and strings come in no order, so both questions are asked, without a branch.
    #[inline]
    fn includes(&self, lexemes: &LexemeTable, position: Position) -> bool {
        let text = lexemes.bytes(position);
        let (close, most) = self.quotes[text[0] as usize];
        let is_string = (text[text.len() - 1] == close) & (2..=most).contains(&text.len());
        is_string
            | (text.len() <= self.digits) & are_digits(lexemes.eight_bytes(position), text.len())
    }
}

/// Whether the lowest `count` bytes are all from `0` to `9`, for a count below eight.
#[inline]
fn are_digits(bytes: u64, count: usize) -> bool {
    let values = bytes ^ (EACH_BYTE * u64::from(b'0'));
    let above_nine = (values | values.wrapping_add(EACH_BYTE * 6)) & (EACH_BYTE * 0xF0);
    (count < 8) & (above_nine.trailing_zeros() as usize / 8 >= count)
}
