//! Walks over a text and cuts it up, without losing the place of any piece.

use crate::span::Span;

/// A place in a text that moves on as the text is read.
#[derive(Clone, Debug)]
pub struct Cursor<'a> {
    text: &'a str,
    /// How many bytes lie behind it. A reader may set it back to read something in another way.
    pub offset: usize,
}

impl<'a> Cursor<'a> {
    /// At the start of a text.
    pub fn new(text: &'a str) -> Self {
        Cursor { text, offset: 0 }
    }

    /// At the start of a stretch, such as a line. It stops at the stretch's end, but still counts
    /// from the start of the whole text.
    pub fn within(text: &'a str, span: Span) -> Self {
        Cursor { text: &text[..span.end], offset: span.start }
    }

    /// The text from its very start, read or not.
    pub fn text(&self) -> &'a str {
        self.text
    }

    /// What is not yet read.
    pub fn rest(&self) -> &'a str {
        &self.text[self.offset..]
    }

    /// What has been read since the cursor stood at `start`.
    pub fn since(&self, start: usize) -> Span {
        start..self.offset
    }

    /// Reads one character.
    pub fn take(&mut self) -> Option<char> {
        let character = self.rest().chars().next()?;
        self.offset += character.len_utf8();
        Some(character)
    }

    /// Reads characters for as long as they are wanted, which may be none.
    pub fn take_while(&mut self, is_wanted: impl Fn(char) -> bool) -> &'a str {
        let rest = self.rest();
        let length = rest.find(|character| !is_wanted(character)).unwrap_or(rest.len());
        self.offset += length;
        &rest[..length]
    }

    /// Reads `expected` if it comes next, and says whether it did.
    pub fn eat(&mut self, expected: &str) -> bool {
        let is_next = self.rest().starts_with(expected);
        if is_next {
            self.offset += expected.len();
        }
        is_next
    }

    /// Passes any separators, and reads up to the next one.
    pub fn word(&mut self, is_separator: impl Fn(char) -> bool) -> Option<Span> {
        self.take_while(&is_separator);
        let start = self.offset;
        let word = self.take_while(|character| !is_separator(character));
        if word.is_empty() { None } else { Some(self.since(start)) }
    }
}

/// The lines that are not blank, without the spaces round them. LF, CRLF and CR all end a line.
pub fn lines(text: &str, is_space: fn(char) -> bool) -> impl Iterator<Item = Span> + Clone {
    split(text, 0..text.len(), |character| matches!(character, '\n' | '\r'))
        .map(move |line| trim(text, line, is_space))
        .filter(|line| !line.is_empty())
}

/// The pieces of a stretch that lie between separators. None of them is empty.
pub fn split(
    text: &str,
    span: Span,
    is_separator: fn(char) -> bool,
) -> impl Iterator<Item = Span> + Clone {
    let mut cursor = Cursor::within(text, span);
    std::iter::from_fn(move || cursor.word(is_separator))
}

/// A stretch without the spaces at its ends.
pub fn trim(text: &str, span: Span, is_space: fn(char) -> bool) -> Span {
    let mut cursor = Cursor::within(text, span);
    cursor.take_while(is_space);
    cursor.offset..cursor.offset + cursor.rest().trim_end_matches(is_space).len()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::spelling::is_space;

    #[test]
    fn lines_and_words_keep_their_places() {
        let text = "\u{FEFF}я b \r\n\t\n c\rd";
        assert_eq!(Vec::from_iter(lines(text, is_space)), [3..7, 13..14, 15..16]);
        assert_eq!(Vec::from_iter(split(text, 3..7, is_space)), [3..5, 6..7]);
        assert_eq!(trim(text, 7..8, is_space), 8..8);
    }
}
