//! The text of an input file, and its lines and columns.

mod code_page;
pub(crate) mod decode;
pub(crate) mod encode;
pub(crate) mod text;

use std::sync::OnceLock;

pub(crate) use langc_text::{Offset, Span};

pub(crate) const MAX_FILE_SIZE: usize = 256 << 20;

#[derive(Clone, Debug)]
pub(crate) struct Source {
    name: String,
    text: String,
    /// The files that lend their macros to one in C++.
    pub headers: Vec<Source>,
    /// There is none for a text that was given as text.
    pub decoded: Option<decode::Decoded>,
    /// Found on demand: a correct program never needs them.
    line_starts: OnceLock<Vec<u32>>,
}

/// A line and a column, which count characters from 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[non_exhaustive]
pub struct Place {
    /// LF, CRLF and CR all end a line.
    pub line: usize,
    /// A tab is one column.
    pub column: usize,
}

impl Source {
    pub fn new(name: impl Into<String>, text: impl Into<String>) -> Source {
        Source {
            name: name.into(),
            text: text.into(),
            headers: Vec::new(),
            decoded: None,
            line_starts: OnceLock::new(),
        }
    }

    pub fn decoded(name: &str, text: String, decoded: decode::Decoded) -> Source {
        Source { decoded: Some(decoded), ..Source::new(name, text) }
    }

    /// The encoding that it was read in, if that was only a guess.
    pub fn guessed_encoding(&self) -> Option<&'static encoding_rs::Encoding> {
        self.decoded.filter(|decoded| decoded.is_guess).map(|decoded| decoded.encoding)
    }

    /// The same file with another text.
    pub fn with_text(&self, text: impl Into<String>) -> Source {
        Source { headers: self.headers.clone(), ..Source::new(&self.name, text) }
    }

    pub fn name(&self) -> &str {
        &self.name
    }

    pub fn text(&self) -> &str {
        &self.text
    }

    pub fn place(&self, offset: Offset) -> Place {
        let line = self.line_number(offset);
        let start = self.line_starts()[line - 1] as usize;
        Place { line, column: self.text[start..offset.index()].chars().count() + 1 }
    }

    pub fn line_number(&self, offset: Offset) -> usize {
        self.line_starts().partition_point(|&start| start as usize <= offset.index())
    }

    pub fn end(&self) -> Offset {
        Offset::new(self.text.len())
    }

    pub fn line_around(&self, offset: Offset) -> Span {
        self.line_span(self.line_number(offset))
    }

    /// The text of a line, without its line end.
    pub fn line_span(&self, line: usize) -> Span {
        let starts = self.line_starts();
        let start = starts[line - 1] as usize;
        let end = starts.get(line).map_or(self.text.len(), |&next| next as usize);
        start..start + self.text[start..end].trim_end_matches(['\r', '\n']).len()
    }

    fn line_starts(&self) -> &[u32] {
        self.line_starts.get_or_init(|| {
            let bytes = self.text.as_bytes();
            let ends = memchr::memchr2_iter(b'\n', b'\r', bytes).filter(|&at| ends_line(bytes, at));
            std::iter::once(0).chain(ends.map(|at| at as u32 + 1)).collect()
        })
    }
}

/// LF, CRLF and CR all end a line.
fn ends_line(bytes: &[u8], at: usize) -> bool {
    bytes[at] == b'\n' || bytes[at] == b'\r' && bytes.get(at + 1) != Some(&b'\n')
}

/// Finds the places of rising offsets in one pass, however long the lines are.
pub(crate) struct Places<'a> {
    bytes: &'a [u8],
    offset: Offset,
    place: Place,
}

impl<'a> Places<'a> {
    pub fn new(source: &'a Source) -> Self {
        let (offset, place) = (Offset::default(), Place { line: 1, column: 1 });
        Places { bytes: source.text.as_bytes(), offset, place }
    }

    pub fn starting_at(source: &'a Source, offset: Offset) -> Self {
        Places { offset, place: source.place(offset), ..Places::new(source) }
    }

    pub fn advance_to(&mut self, offset: Offset) -> Place {
        for at in self.offset.index()..offset.index() {
            if ends_line(self.bytes, at) {
                self.place = Place { line: self.place.line + 1, column: 1 };
            } else {
                let continues_character = self.bytes[at] & 0xC0 == 0x80;
                self.place.column += usize::from(!continues_character);
            }
        }
        self.offset = offset;
        self.place
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_line_end_counts_once_and_columns_count_characters() {
        let source = Source::new("", "a\nяb\r\nc\rd");
        let mut places = Places::new(&source);
        for (letter, line, column) in [('a', 1, 1), ('b', 2, 2), ('c', 3, 1), ('d', 4, 1)] {
            let offset = Offset::new(source.text().find(letter).unwrap());
            assert_eq!(source.place(offset), Place { line, column });
            assert_eq!(places.advance_to(offset), Place { line, column });
        }
        assert_eq!(&source.text()[source.line_span(2)], "яb");
    }
}
