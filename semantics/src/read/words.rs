//! Cuts the lines of a semantics file into words and symbols.

use std::ops::Range;

use langc_text::spelling::is_space;

use super::error::{Expected, MeaningError, MeaningFault};

pub(super) type Result<T> = std::result::Result<T, MeaningError>;

/// A piece of the file, with its place.
#[derive(Clone, Copy, Debug)]
pub(super) struct Word<'a> {
    pub text: &'a str,
    pub start: usize,
}

/// A piece of an alternative or of a declaration's pattern.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Token<'a> {
    Symbol(&'a str),
    /// In double quotes: the lexeme that is written so in a program.
    Text(&'a str),
    Bar,
    Dots,
}

/// The lines that are neither blank nor comments.
pub(super) fn lines(text: &str) -> impl Iterator<Item = Word<'_>> {
    langc_text::lines(text, is_space)
        .map(move |line| Word { text: &text[line.clone()], start: line.start })
        .filter(|line| !line.text.starts_with('#'))
}

impl<'a> Word<'a> {
    pub fn span(self) -> Range<usize> {
        self.start..self.start + self.text.len()
    }

    pub fn error(self, fault: MeaningFault) -> MeaningError {
        MeaningError { fault, span: self.span() }
    }

    pub fn unknown(
        self,
        what: Expected,
        choices: impl IntoIterator<Item: Into<String>>,
    ) -> MeaningError {
        self.error(MeaningFault::Unknown {
            what,
            choices: choices.into_iter().map(Into::into).collect(),
        })
    }

    pub fn is_no(self, what: Expected) -> MeaningError {
        self.error(MeaningFault::Unknown { what, choices: Vec::new() })
    }

    /// The value that goes with this word.
    pub fn among<T: Copy>(self, what: Expected, choices: &[(&str, T)]) -> Result<T> {
        let found = choices.iter().find(|(name, _)| *name == self.text);
        found
            .map(|&(_, value)| value)
            .ok_or_else(|| self.unknown(what, choices.iter().map(|it| it.0)))
    }

    pub fn number<T: std::str::FromStr>(self, fits: impl Fn(&T) -> bool) -> Result<T> {
        self.text.parse().ok().filter(fits).ok_or_else(|| self.is_no(Expected::Number))
    }

    /// Takes off so many bytes from its front, and the white space after them.
    pub fn take(&mut self, length: usize) -> Word<'a> {
        let taken = Word { text: &self.text[..length], start: self.start };
        let rest = self.text[length..].trim_start_matches(is_space);
        let end = self.span().end;
        *self = Word { text: rest, start: end - rest.len() };
        Word { text: taken.text.trim_end_matches(is_space), ..taken }
    }

    /// The next word. One with a space in it stands in double quotes.
    pub fn next(&mut self) -> Option<Word<'a>> {
        let plain = self.text.find(is_space).unwrap_or(self.text.len());
        let quoted = self
            .text
            .strip_prefix('"')
            .and_then(|rest| rest.find('"'))
            .filter(|&it| it >= plain && plain > 1);
        let Some(length) = quoted else { return (plain > 0).then(|| self.take(plain)) };
        let word = self.take(length + 2);
        Some(Word { text: &word.text[1..=length], start: word.start + 1 })
    }

    /// Takes this word off its end, if it stands there.
    pub fn take_last(&mut self, word: &str) -> bool {
        match self.text.strip_suffix(word) {
            Some(rest) if rest.is_empty() || rest.ends_with(is_space) => {
                self.text = rest.trim_end_matches(is_space);
                true
            }
            _ => false,
        }
    }

    pub fn expect(&mut self, what: Expected) -> Result<Word<'a>> {
        self.next().ok_or_else(|| self.error(MeaningFault::Missing(what)))
    }

    /// All the words that are left, of which there must be one at least.
    pub fn all(&mut self, what: Expected) -> Result<Vec<Word<'a>>> {
        let first = self.expect(what)?;
        Ok([first].into_iter().chain(std::iter::from_fn(|| self.next())).collect())
    }

    pub fn end(self) -> Result<()> {
        if self.text.is_empty() { Ok(()) } else { Err(self.error(MeaningFault::Extra)) }
    }

    /// The next of the `known` symbols. They may be run together, and the longest is taken.
    pub fn symbol(&mut self, known: &[&str]) -> Option<(Token<'a>, Word<'a>)> {
        let text = self.text;
        let whole = text.find(is_space).unwrap_or(text.len());
        let quoted = |quote: char| {
            let rest = text.strip_prefix(quote)?;
            let first = rest.chars().next()?.len_utf8();
            Some(&rest[..first + rest[first..].find(quote)?])
        };
        let longest =
            known.iter().filter(|name| text.starts_with(**name)).map(|name| name.len()).max();
        let (token, length) =
            match (quoted('\'').filter(|it| known.contains(it)), quoted('"'), longest) {
                _ if text.is_empty() => return None,
                _ if text.starts_with('|') && longest.is_none_or(|length| length == 1) => {
                    (Token::Bar, 1)
                }
                (Some(name), ..) => (Token::Symbol(name), name.len() + 2),
                (_, Some(written), None) => (Token::Text(written), written.len() + 2),
                (.., None | Some(1)) if text.starts_with("...") || text.starts_with('…') => {
                    (Token::Dots, 3)
                }
                (.., Some(length)) => (Token::Symbol(&text[..length]), length),
                _ if known.iter().any(|name| name.chars().nth(1).is_some()) => {
                    (Token::Symbol(&text[..whole]), whole)
                }
                _ => text
                    .chars()
                    .next()
                    .map(|it| (Token::Symbol(&text[..it.len_utf8()]), it.len_utf8()))?,
            };
        Some((token, self.take(length)))
    }

    /// The symbols between bars, each run with its place.
    pub fn choices(mut self, known: &[&str]) -> Vec<(Word<'a>, Vec<(Token<'a>, Word<'a>)>)> {
        let mut choices = Vec::new();
        let mut rest = self;
        let mut symbols = Vec::new();
        loop {
            let start = self.start;
            match self.symbol(known) {
                Some((Token::Bar, _)) | None => {
                    choices.push((rest.take(start - rest.start), std::mem::take(&mut symbols)));
                    if rest.text.is_empty() {
                        return choices;
                    }
                    rest = self;
                }
                Some(symbol) => symbols.push(symbol),
            }
        }
    }
}
