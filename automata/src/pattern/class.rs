//! Reads what stands for one character: a literal, an escape or a class.

use super::PatternError;
use super::PatternFault::*;
use super::cursor::Cursor;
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

/// Reads the character, escape or class that `text` begins with, and says how long it was. A
/// negated class ranges over all of Unicode.
pub(crate) fn read_class(text: &str) -> Result<(CharSet, usize), PatternError> {
    let mut cursor = Cursor::new(text);
    let first = cursor.take().ok_or_else(|| cursor.error(UnclosedClass, 0))?;
    Ok((cursor.characters(first, 0)?, cursor.offset))
}

/// Replaces the escapes in a name. A backslash that begins none stands for itself.
pub(crate) fn unescape(text: &str) -> String {
    let mut cursor = Cursor::new(text);
    let mut plain = String::with_capacity(text.len());
    while let Some(character) = cursor.take() {
        let next = cursor.offset;
        if character == '\\'
            && let Ok(Item::Character(meant)) = cursor.escape(next - 1)
        {
            plain.push(meant);
        } else {
            plain.push(character);
            cursor.offset = next;
        }
    }
    plain
}

impl Cursor<'_> {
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
        let negated = self.eat("^");
        let mut ranges = Vec::new();
        // A `]` that comes first is a member.
        while ranges.is_empty() || !self.eat("]") {
            let start = self.offset;
            let low = self.class_item(open)?;
            let is_range = !self.rest().starts_with("-]") && self.eat("-");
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
        let start = self.offset;
        match self.take() {
            None => Err(PatternError { fault: UnclosedClass, span: open..open + 1 }),
            Some('\\') => self.escape(start),
            Some('[') if self.rest().starts_with(':') => self.posix_class(start),
            Some(character) => Ok(Item::Character(character)),
        }
    }

    fn posix_class(&mut self, start: usize) -> Result<Item, PatternError> {
        self.eat(":");
        let name = self.take_while(|character| character.is_ascii_alphabetic());
        if !self.eat(":]") {
            self.offset = start + 1;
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
        let letter = self.take().ok_or_else(|| self.error(UnknownEscape, start))?;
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
        let digits = if self.eat("{") {
            let digits = self.take_while(|digit| digit.is_ascii_hexdigit());
            self.eat("}").then_some(digits)?
        } else {
            let is_hex = |digits: &&str| digits.bytes().all(|digit| digit.is_ascii_hexdigit());
            let digits = self.rest().get(..length).filter(is_hex)?;
            self.offset += length;
            digits
        };
        char::from_u32(u32::from_str_radix(digits, 16).ok()?)
    }
}
