//! Constant expressions, and characters. A `char` is a byte of Windows-1251.

use std::sync::LazyLock;

use super::tokens::Token;
use super::{CppError, CppFault, Part};

/// The value of a character that has no byte is its code above this.
const UNICODE: i64 = 1 << 32;
/// The words of casts and the prefixes of literals, which change no value.
const IDLE: [&str; 11] = [
    "char",
    "unsigned",
    "signed",
    "short",
    "int",
    "GRBALPHABET",
    "static_cast",
    "<",
    ">",
    "L",
    "u8",
];
/// The template's first error number, for a table that comes without its header.
const ERROR_SERIES: (&str, i64) = ("GRB_ERROR_SERIES", 600);
/// From the loosest to the tightest. The last is the minus sign before a value.
const LEVELS: [&[&str]; 6] = [&["|"], &["&"], &["<<", ">>"], &["+", "-"], &["*", "/", "%"], &["~"]];

/// The character of each byte.
pub(crate) fn windows_1251() -> &'static [char] {
    static ALL: LazyLock<Vec<char>> = LazyLock::new(|| {
        let bytes: Vec<u8> = (0..=u8::MAX).collect();
        encoding_rs::WINDOWS_1251.decode_without_bom_handling(&bytes).0.chars().collect()
    });
    &ALL
}

fn byte_of(character: char) -> Option<usize> {
    windows_1251().iter().position(|&known| known == character)
}

/// A character as C++ writes it in plain ASCII, if a `char` can hold it.
pub fn character_literal(character: char) -> Option<String> {
    Some(match character {
        '\'' | '\\' | '\n' | '\r' | '\t' => format!("'{}'", character.escape_default()),
        ' '..='~' => format!("'{character}'"),
        _ => format!("(char){}", byte_of(character)?),
    })
}

pub(super) fn character(value: i64) -> Option<char> {
    match value {
        -128..256 => Some(windows_1251()[value as u8 as usize]),
        _ => char::from_u32(value.checked_sub(UNICODE)?.try_into().ok()?),
    }
}

/// Works an expression out with a stack of operators. `malformed` is the error for one that makes
/// no sense.
pub(super) fn evaluate(tokens: &[Token], malformed: CppError) -> Result<i64, CppError> {
    let mut kept: Vec<&Token> = Vec::new();
    for token in tokens.iter().filter(|token| !IDLE.contains(&token.text)) {
        // These are what is left of a cast.
        if kept.pop_if(|last| last.text == "(" && token.text == ")").is_none() {
            kept.push(token);
        }
    }
    if let Some(name) = kept.iter().find(|token| token.is_name() && token.text != ERROR_SERIES.0) {
        let is_call = matches!(malformed.fault, CppFault::Expected(Part::Number))
            && kept.get(1).is_some_and(|second| second.text == "(");
        return Err(if is_call { malformed } else { CppFault::UnknownName.at(name.place.clone()) });
    }
    calculate(kept.iter().map(|token| token.text)).ok_or(malformed)
}

fn calculate<'a>(tokens: impl Iterator<Item = &'a str>) -> Option<i64> {
    let level = |operator: &str| LEVELS.iter().position(|level| level.contains(&operator));
    let mut values = Vec::new();
    let mut operators = vec!["("];
    let mut wants_value = true;
    for token in tokens.chain([")"]) {
        match (wants_value, token) {
            (true, "(") => operators.push(token),
            (true, "+") => {}
            (true, "-") => {
                values.push(0);
                operators.push("~");
            }
            (true, _) => {
                values.push(literal(token)?);
                wants_value = false;
            }
            (false, _) => {
                while let Some(top) =
                    operators.pop_if(|top| *top != "(" && level(top) >= level(token))
                {
                    let (right, left) = (values.pop()?, values.pop()?);
                    values.push(apply(top, left, right)?);
                }
                if token == ")" {
                    operators.pop()?;
                } else {
                    operators.push(level(token).map(|_| token)?);
                    wants_value = true;
                }
            }
        }
    }
    values.pop().filter(|_| operators.is_empty())
}

fn apply(operator: &str, left: i64, right: i64) -> Option<i64> {
    match operator {
        "|" => Some(left | right),
        "&" => Some(left & right),
        "<<" => left.checked_shl(right.try_into().ok()?),
        ">>" => left.checked_shr(right.try_into().ok()?),
        "+" => left.checked_add(right),
        "*" => left.checked_mul(right),
        "/" => left.checked_div(right),
        "%" => left.checked_rem(right),
        _ => left.checked_sub(right),
    }
}

pub(super) fn literal(text: &str) -> Option<i64> {
    if text == ERROR_SERIES.0 {
        return Some(ERROR_SERIES.1);
    }
    if let Some(quoted) = text.strip_prefix('\'') {
        return quoted_value(quoted.strip_suffix('\'')?);
    }
    let digits = text.trim_end_matches(['u', 'U', 'l', 'L']);
    let (digits, base) = match digits.as_bytes() {
        [b'0', b'x' | b'X', ..] => (&digits[2..], 16),
        [b'0', ..] => (digits, 8),
        _ => (digits, 10),
    };
    i64::from_str_radix(digits, base).ok()
}

fn quoted_value(inside: &str) -> Option<i64> {
    let character = match Vec::from_iter(inside.chars().take(3))[..] {
        ['\\', 'x', _] => return i64::from_str_radix(&inside[2..], 16).ok(),
        ['\\', '0'..='7', ..] => return i64::from_str_radix(&inside[1..], 8).ok(),
        ['\\', escaped] => match "abtnvfr".find(escaped) {
            Some(index) => return Some(7 + index as i64),
            None => escaped,
        },
        [plain] => plain,
        _ => return None,
    };
    Some(byte_of(character).map_or(UNICODE + character as i64, |byte| byte as i64))
}
