//! A place in the text of a pattern.

use super::{PatternError, PatternFault};

pub(super) struct Cursor<'a> {
    text: &'a str,
    pub offset: usize,
    /// The ranges of characters that the text has named so far.
    pub mentioned: Vec<(char, char)>,
}

impl<'a> Cursor<'a> {
    pub fn new(text: &'a str) -> Self {
        Cursor { text, offset: 0, mentioned: Vec::new() }
    }

    pub fn rest(&self) -> &'a str {
        &self.text[self.offset..]
    }

    pub fn take(&mut self) -> Option<char> {
        let character = self.rest().chars().next()?;
        self.offset += character.len_utf8();
        Some(character)
    }

    pub fn take_while(&mut self, wanted: impl Fn(char) -> bool) -> &'a str {
        let rest = self.rest();
        let length = rest.find(|character| !wanted(character)).unwrap_or(rest.len());
        self.offset += length;
        &rest[..length]
    }

    pub fn eat(&mut self, expected: &str) -> bool {
        let found = self.rest().starts_with(expected);
        self.offset += if found { expected.len() } else { 0 };
        found
    }

    /// A fault in what has been read since `start`.
    pub fn error(&self, fault: PatternFault, start: usize) -> PatternError {
        PatternError { fault, span: start..self.offset }
    }
}
