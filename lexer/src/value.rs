//! Types, and what the text of a literal means.

use std::borrow::Cow;
use std::ops::RangeInclusive;

/// One of a language's types.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Type(u8);

#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct TypeInfo {
    pub name: String,
    pub kind: TypeKind,
    /// The values of an integer, or the lengths of a string.
    pub range: RangeInclusive<i64>,
    /// How a boolean's false and true are written.
    pub words: [String; 2],
    /// An integer past one end of its range comes back in at the other.
    pub wraps: bool,
    /// It goes with no other type, not even with one of its kind.
    pub is_distinct: bool,
    /// The type of an array's elements.
    pub element: Option<Type>,
}

/// Types of one kind go together in an operation or an assignment.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TypeKind {
    Integer,
    String,
    Character,
    Boolean,
    Nothing,
    Array,
}

/// How a literal is written: `0x` and then hexadecimal digits, or any text between quotes.
#[derive(Clone, Debug)]
pub struct LiteralForm {
    pub value_type: Type,
    pub prefix: String,
    pub suffix: String,
    pub base: u32,
    pub has_escapes: bool,
    /// It is one character, and stands for an integer: the character's code.
    pub is_code: bool,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Value<'a> {
    Integer(i64),
    String(Cow<'a, str>),
    Character(char),
    Boolean(bool),
}

#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Literal<'a> {
    pub value_type: Type,
    pub value: Value<'a>,
    /// It was written too large or too long for its type, and has been cut.
    pub is_cut: bool,
}

impl Type {
    /// The result of a procedure.
    pub const NOTHING: Type = Type(0);
    /// How many a language may declare. Each may have a type of arrays besides.
    pub const MOST: usize = 32;

    pub fn new(index: usize) -> Type {
        Type(index as u8)
    }

    #[inline]
    pub fn index(self) -> usize {
        self.0.into()
    }
}

impl TypeInfo {
    /// A string with no stated limit still has one, or a loop could fill the memory.
    pub fn new(name: &str, kind: TypeKind) -> TypeInfo {
        let range = match kind {
            TypeKind::String => 0..=u16::MAX.into(),
            _ => i32::MIN.into()..=i32::MAX.into(),
        };
        TypeInfo {
            name: name.into(),
            kind,
            range,
            words: ["false", "true"].map(String::from),
            wraps: false,
            is_distinct: false,
            element: None,
        }
    }

    /// How many values an integer type has.
    pub fn size(&self) -> i128 {
        i128::from(*self.range.end()) - i128::from(*self.range.start()) + 1
    }

    /// What a number becomes in this type. There is nothing if it neither fits nor wraps.
    #[inline]
    pub fn hold(&self, number: i128) -> Option<i64> {
        match i64::try_from(number) {
            Ok(number) if self.range.contains(&number) => Some(number),
            _ if self.wraps => {
                let least = i128::from(*self.range.start());
                let past_least = (number % self.size() - least).rem_euclid(self.size());
                Some((least + past_least) as i64)
            }
            _ => None,
        }
    }

    pub fn initial_value(&self) -> Option<Value<'static>> {
        Some(match self.kind {
            TypeKind::Integer => Value::Integer(self.clamp(0)),
            TypeKind::String => Value::String("".into()),
            TypeKind::Character => Value::Character('\0'),
            TypeKind::Boolean => Value::Boolean(false),
            TypeKind::Nothing | TypeKind::Array => return None,
        })
    }

    #[inline]
    pub fn cut<'a>(&self, string: &'a str) -> &'a str {
        first_characters(string, *self.range.end() as usize)
    }

    fn clamp(&self, number: i128) -> i64 {
        number.clamp((*self.range.start()).into(), (*self.range.end()).into()) as i64
    }
}

impl LiteralForm {
    /// A text without the prefix and the suffix, if it has both.
    fn inside<'a>(&self, text: &'a str) -> Option<&'a str> {
        // Most numbers have neither, and comparing with an empty `String` is slow on some
        // processors.
        let text = if self.prefix.is_empty() { text } else { text.strip_prefix(&self.prefix)? };
        if self.suffix.is_empty() { Some(text) } else { text.strip_suffix(&self.suffix) }
    }

    /// The value of a text that has this form.
    pub fn read<'a>(&self, text: &'a str, info: &TypeInfo) -> Option<Literal<'a>> {
        let inside = |text: &'a str| self.inside(text);
        let characters =
            || inside(text).map(|it| if self.has_escapes { unescape(it) } else { it.into() });
        let clamped = |number: i128| {
            let held = info.clamp(number);
            (Value::Integer(held), i128::from(held) != number)
        };
        let (value, is_cut) = match info.kind {
            TypeKind::Integer if self.is_code => {
                clamped(u32::from(characters()?.parse::<char>().ok()?).into())
            }
            TypeKind::Integer => {
                let (sign, unsigned) = split_sign(text);
                let (inner_sign, digits) = split_sign(inside(text).or_else(|| inside(unsigned))?);
                let sign = if inside(text).is_some() { inner_sign } else { sign * inner_sign };
                clamped(sign * read_digits(digits, self.base)?)
            }
            TypeKind::String => match characters()? {
                whole if info.cut(&whole).len() == whole.len() => (Value::String(whole), false),
                whole => (Value::String(info.cut(&whole).to_owned().into()), true),
            },
            _ => (Value::Character(characters()?.parse().ok()?), false),
        };
        Some(Literal { value_type: self.value_type, value, is_cut })
    }
}

fn split_sign(text: &str) -> (i128, &str) {
    let unsigned = text.strip_prefix('+').unwrap_or(text);
    text.strip_prefix('-').map_or((1, unsigned), |digits| (-1, digits))
}

/// A number too large for any type comes out as some other number that is too large.
fn read_digits(digits: &str, base: u32) -> Option<i128> {
    let add = |sum: i128, digit: char| {
        Some((sum * i128::from(base) + i128::from(digit.to_digit(base)?)).min(1 << 64))
    };
    if digits.is_empty() { None } else { digits.chars().try_fold(0, add) }
}

fn unescape(text: &str) -> Cow<'_, str> {
    let mut characters = text.chars();
    let next = || match characters.next()? {
        '\\' => Some(match characters.next().unwrap_or('\\') {
            'n' => '\n',
            't' => '\t',
            'r' => '\r',
            '0' => '\0',
            itself => itself,
        }),
        plain => Some(plain),
    };
    if text.contains('\\') { std::iter::from_fn(next).collect() } else { text.into() }
}

#[inline]
pub(crate) fn first_characters(text: &str, count: usize) -> &str {
    if text.len() <= count {
        return text;
    }
    text.char_indices().nth(count).map_or(text, |(end, _)| &text[..end])
}
