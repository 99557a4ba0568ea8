//! Reads what stands for one character: a literal, an escape or a class.

use langc_text::Cursor;

use super::PatternError;
use super::PatternFault::{self, *};
use crate::CharSet;

type Ranges = &'static [(char, char)];

const DIGIT: Ranges = &[('0', '9')];
const WORD: Ranges = &[('0', '9'), ('A', 'Z'), ('_', '_'), ('a', 'z')];
const SPACE: Ranges = &[('\t', '\r'), (' ', ' ')];
const POSIX: &[(&str, Ranges)] = &[
    ("alnum", &[('0', '9'), ('A', 'Z'), ('a', 'z')]),
    ("alpha", &[('A', 'Z'), ('a', 'z')]),
    ("blank", &[('\t', '\t'), (' ', ' ')]),
    ("cntrl", &[('\0', '\x1F'), ('\x7F', '\x7F')]),
    ("digit", DIGIT),
    ("graph", &[('!', '~')]),
    ("lower", &[('a', 'z')]),
    ("print", &[(' ', '~')]),
    ("punct", &[('!', '/'), (':', '@'), ('[', '`'), ('{', '~')]),
    ("space", SPACE),
    ("upper", &[('A', 'Z')]),
    ("xdigit", &[('0', '9'), ('A', 'F'), ('a', 'f')]),
];

enum Item {
    Character(char),
    Set(CharSet),
}

pub(super) struct ClassReader<'a> {
    pub cursor: Cursor<'a>,
    /// The ranges of characters that the text has named so far.
    pub mentioned: Vec<(char, char)>,
}

/// Reads the character, escape or class that `text` begins with, and says how long it was. A
/// negated class ranges over all of Unicode.
pub(crate) fn read_class(text: &str) -> Result<(CharSet, usize), PatternError> {
    let mut reader = ClassReader::new(text);
    let first = reader.cursor.take().ok_or_else(|| reader.error(UnclosedClass, 0))?;
    Ok((reader.characters(first, 0)?, reader.cursor.offset))
}

/// Replaces the escapes in a name. A backslash that begins none stands for itself.
pub(crate) fn unescape(text: &str) -> String {
    let mut reader = ClassReader::new(text);
    let mut plain = String::with_capacity(text.len());
    while let Some(character) = reader.cursor.take() {
        let next = reader.cursor.offset;
        if character == '\\'
            && let Ok(Item::Character(meant)) = reader.escape(next - 1)
        {
            plain.push(meant);
        } else {
            plain.push(character);
            reader.cursor.offset = next;
        }
    }
    plain
}

impl<'a> ClassReader<'a> {
    pub fn new(text: &'a str) -> Self {
        ClassReader { cursor: Cursor::new(text), mentioned: Vec::new() }
    }

    /// A fault in what has been read since `start`.
    pub fn error(&self, fault: PatternFault, start: usize) -> PatternError {
        PatternError { fault, span: self.cursor.since(start) }
    }

    /// Reads the rest of what `first`, at `start`, begins.
    pub fn characters(&mut self, first: char, start: usize) -> Result<CharSet, PatternError> {
        let item = match first {
            '[' => Item::Set(self.class(start)?),
            '\\' => self.escape(start)?,
            _ => Item::Character(first),
        };
        Ok(match item {
            Item::Character(character) => self.literal(character),
            Item::Set(set) => set,
        })
    }

    pub fn literal(&mut self, character: char) -> CharSet {
        self.mentioned.push((character, character));
        CharSet::single(character)
    }

    /// class = "[" "^"? (item ("-" item)?)+ "]"
    fn class(&mut self, open: usize) -> Result<CharSet, PatternError> {
        let negated = self.cursor.eat("^");
        let mut ranges = Vec::new();
        // A `]` that comes first is a member.
        while ranges.is_empty() || !self.cursor.eat("]") {
            let start = self.cursor.offset;
            let low = self.class_item(open)?;
            let is_range = !self.cursor.rest().starts_with("-]") && self.cursor.eat("-");
            let high = if is_range { Some(self.class_item(open)?) } else { None };
            let range = match (low, high) {
                (Item::Set(set), None) => {
                    ranges.extend(set.ranges());
                    continue;
                }
                (Item::Character(only), None) => (only, only),
                (Item::Character(low), Some(Item::Character(high))) => (low, high),
                _ => return Err(self.error(ClassInRange, start)),
            };
            if range.0 > range.1 {
                return Err(self.error(BackwardRange, start));
            }
            ranges.push(range);
            self.mentioned.push(range);
        }
        let set = CharSet::from_ranges(ranges);
        Ok(if negated { set.complement() } else { set })
    }

    fn class_item(&mut self, open: usize) -> Result<Item, PatternError> {
        let start = self.cursor.offset;
        match self.cursor.take() {
            None => Err(PatternError { fault: UnclosedClass, span: open..open + 1 }),
            Some('\\') => self.escape(start),
            Some('[') if self.cursor.rest().starts_with(':') => self.posix_class(start),
            Some(character) => Ok(Item::Character(character)),
        }
    }

    fn posix_class(&mut self, start: usize) -> Result<Item, PatternError> {
        self.cursor.eat(":");
        let name = self.cursor.take_while(|character| character.is_ascii_alphabetic());
        if !self.cursor.eat(":]") {
            self.cursor.offset = start + 1;
            return Ok(Item::Character('['));
        }
        match POSIX.iter().find(|(known, _)| *known == name) {
            Some((_, ranges)) => Ok(self.named_class(ranges, false)),
            None => Err(self.error(UnknownClass, start)),
        }
    }

    fn named_class(&mut self, ranges: Ranges, negated: bool) -> Item {
        self.mentioned.extend(ranges);
        let set = CharSet::from_ranges(ranges.iter().copied());
        Item::Set(if negated { set.complement() } else { set })
    }

    fn escape(&mut self, start: usize) -> Result<Item, PatternError> {
        let letter = self.cursor.take().ok_or_else(|| self.error(UnknownEscape, start))?;
        Ok(Item::Character(match letter {
            '0' => '\0',
            'a' => '\x07',
            't' => '\t',
            'n' => '\n',
            'v' => '\x0B',
            'f' => '\x0C',
            'r' => '\r',
            'x' => self.code(2).ok_or_else(|| self.error(BadCode, start))?,
            'u' => self.code(4).ok_or_else(|| self.error(BadCode, start))?,
            'd' | 'D' => return Ok(self.named_class(DIGIT, letter == 'D')),
            'w' | 'W' => return Ok(self.named_class(WORD, letter == 'W')),
            's' | 'S' => return Ok(self.named_class(SPACE, letter == 'S')),
            'p' | 'P' => return Err(self.error(UnknownClass, start)),
            'b' | 'B' | 'A' | 'z' | 'Z' => return Err(self.error(Anchor, start)),
            '1'..='9' | 'k' => return Err(self.error(Backreference, start)),
            _ if letter.is_ascii_alphabetic() => return Err(self.error(UnknownEscape, start)),
            _ => letter,
        }))
    }

    /// Exactly `length` hexadecimal digits, or any number of them in braces.
    fn code(&mut self, length: usize) -> Option<char> {
        let digits = if self.cursor.eat("{") {
            let digits = self.cursor.take_while(|digit| digit.is_ascii_hexdigit());
            self.cursor.eat("}").then_some(digits)?
        } else {
            let is_hex = |digits: &&str| digits.bytes().all(|digit| digit.is_ascii_hexdigit());
            let digits = self.cursor.rest().get(..length).filter(is_hex)?;
            self.cursor.offset += length;
            digits
        };
        char::from_u32(u32::from_str_radix(digits, 16).ok()?)
    }
}
