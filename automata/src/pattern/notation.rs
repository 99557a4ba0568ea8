//! Writes characters and classes as patterns and tables read them.

use std::fmt::{self, Write};

use langc_text::spelling::{is_natural_range, resembles_epsilon};

use super::class::read_class;
use crate::charset::{CharSet, is_plain_to_see};

/// A class that is more than half of Unicode is shorter as `[^…]`.
const HALF_OF_UNICODE: usize = char::MAX as usize / 2;

impl CharSet {
    /// Reads a text that is one class in brackets, such as `[a-z]`, and nothing else.
    pub fn from_class(text: &str) -> Option<CharSet> {
        let (set, length) = read_class(text).ok()?;
        (text.starts_with('[') && length == text.len()).then_some(set)
    }

    /// The set in brackets, by its own characters.
    pub(crate) fn positive_class(&self) -> String {
        format!("[{}]", self.class_items())
    }

    fn class_items(&self) -> String {
        let mut items = String::new();
        for &(first, last) in self.ranges() {
            let push = |items: &mut String, character| push_escaped(items, character, r"\[]^-|");
            if (first..=last).count() > 3 {
                // An escape says that a range such as `+-/` is meant.
                match first {
                    _ if !is_odd_range(first, last) => push(&mut items, first),
                    _ if first.is_alphanumeric() => push_code(&mut items, first),
                    _ => items.extend(['\\', first]),
                }
                items.push('-');
                push(&mut items, last);
            } else {
                (first..=last).for_each(|character| push(&mut items, character));
            }
        }
        items
    }
}

/// As the header of a table has it: a character, an escape or a class.
impl fmt::Display for CharSet {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        if let Some(character) = self.only() {
            let text = character.to_string();
            let special = if resembles_epsilon(&text) { &text } else { r"\|#" };
            return formatter.write_str(&escaped([character], special));
        }
        let rest = self.complement();
        if self.len() > HALF_OF_UNICODE && !rest.is_empty() {
            write!(formatter, "[^{}]", rest.class_items())
        } else {
            formatter.write_str(&self.positive_class())
        }
    }
}

/// A range that is more likely two operators and a minus, or that takes in signs between letters.
pub(super) fn is_odd_range(first: char, last: char) -> bool {
    let is_cyrillic = |letter| ('Ѐ'..='џ').contains(&letter);
    let has_letters =
        first.is_ascii_alphanumeric() && (last.is_ascii_alphanumeric() || is_cyrillic(last));
    let has_signs = "+*/=<>%.,_&".contains(first) && last != '~'
        || "+*/_".contains(last) && !" !".contains(first);
    first < last
        && (has_letters && !is_natural_range(first, last)
            || has_signs && first.is_ascii_graphic() && last.is_ascii_graphic())
}

/// Puts a backslash before the `special` characters, and writes unseen ones by their codes.
pub(crate) fn escaped(characters: impl IntoIterator<Item = char>, special: &str) -> String {
    let mut text = String::new();
    characters.into_iter().for_each(|character| push_escaped(&mut text, character, special));
    text
}

/// A name for a picture or an XML file, where spaces do no harm.
pub(crate) fn readable(name: &str) -> String {
    let words: Vec<String> = name.split(' ').map(|word| escaped(word.chars(), "")).collect();
    words.join(" ")
}

pub(crate) fn push_code(text: &mut String, character: char) {
    _ = match u32::from(character) {
        code @ ..=0xFF => write!(text, "\\x{code:02X}"),
        code => write!(text, "\\u{{{code:X}}}"),
    };
}

fn push_escaped(text: &mut String, character: char, special: &str) {
    match character {
        '\t' | '\n' | '\r' => text.extend(character.escape_default()),
        _ if !is_plain_to_see(character) => push_code(text, character),
        _ if special.contains(character) => text.extend(['\\', character]),
        _ => text.push(character),
    }
}
