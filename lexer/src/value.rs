//! What the text of a name or a literal means.

use std::fmt;

/// The letters of a name that count.
pub const MAX_NAME: usize = 5;
/// The characters of a string that count.
pub const MAX_STRING: usize = 255;

/// The library's functions keep their whole names.
const WHOLE_NAMES: [&str; 2] = ["strlen", "substr"];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Type {
    Integer,
    String,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Value<'a> {
    Integer(i32),
    String(&'a str),
}

impl Type {
    pub fn keyword(self) -> &'static str {
        match self {
            Type::Integer => "integer",
            Type::String => "string",
        }
    }

    pub(crate) fn named(keyword: &str) -> Type {
        if keyword == Type::String.keyword() { Type::String } else { Type::Integer }
    }

    pub fn initial_value(self) -> Value<'static> {
        match self {
            Type::Integer => Value::Integer(0),
            Type::String => Value::String(""),
        }
    }
}

impl fmt::Display for Type {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str(self.keyword())
    }
}

impl<'a> Value<'a> {
    pub fn of_literal(text: &'a str) -> Self {
        match unquote(text) {
            Some(string) => Value::String(cut_string(string)),
            None => Value::Integer(clamp(read_integer(text.as_bytes()))),
        }
    }
}

pub fn cut_name(name: &str) -> &str {
    if WHOLE_NAMES.contains(&name) { name } else { first_characters(name, MAX_NAME) }
}

#[inline]
pub fn cut_string(string: &str) -> &str {
    if string.len() <= MAX_STRING { string } else { first_characters(string, MAX_STRING) }
}

fn first_characters(text: &str, count: usize) -> &str {
    text.char_indices().nth(count).map_or(text, |(end, _)| &text[..end])
}

#[inline]
pub(crate) fn unquote(literal: &str) -> Option<&str> {
    literal.strip_prefix('\'')?.strip_suffix('\'')
}

/// A number too large for an integer comes out as some other number that is too large.
#[inline]
pub(crate) fn read_integer(text: &[u8]) -> i64 {
    let (sign, digits) = text.strip_prefix(b"-").map_or((1, text), |digits| (-1, digits));
    sign * digits.iter().fold(0, |sum, digit| (sum * 10 + i64::from(digit & 0xF)).min(1 << 32))
}

#[inline]
pub(crate) fn clamp(number: i64) -> i32 {
    number.clamp(i32::MIN.into(), i32::MAX.into()) as i32
}
