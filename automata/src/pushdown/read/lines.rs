//! The lines of a `.pda` file.
//!
//! Brackets are the commonest symbols of all, so they need no quotes: in `δ(q, ), () = (q, λ)`,
//! a `)` closes its tuple only if what follows it can follow a tuple.

use super::fault::{Expected, PdaError, PdaFault};
use crate::Span;
use crate::pushdown::spelling::{is_lambda, plain};

const DELTAS: [&str; 8] = ["", "δ", "d", "f", "delta", "𝛿", "ẟ", "б"];
const EQUALS: [&str; 9] = ["=>", "=", "-->", "->", "–>", "→", "⟶", "↦", "∋"];
const SEPARATORS: [&str; 3] = [",", ";", "|"];

/// What stands between spaces, or in quotes.
#[derive(Clone)]
pub(super) struct Word {
    pub text: String,
    pub is_quoted: bool,
    pub span: Span,
}

pub(super) enum Line {
    Words,
    Start { state: Word, bottom: Word, span: Span },
    Final { states: Vec<Word>, span: Span },
    Moves { from: Word, read: Vec<Word>, pop: Vec<Word>, results: Vec<Pair> },
}

/// A state, and what is pushed.
type Pair = (Word, Vec<Word>);

/// Says whether a word ends where this text begins.
type End = fn(&str) -> bool;

struct Cursor<'a> {
    text: &'a str,
    at: usize,
}

pub(super) fn lines(text: &str) -> impl Iterator<Item = Result<Line, PdaError>> {
    let mut cursor = Cursor { text, at: 0 };
    std::iter::from_fn(move || {
        cursor.skip_empty_lines();
        let line = (!cursor.rest().is_empty()).then(|| cursor.line());
        cursor.skip_line();
        line
    })
}

impl Word {
    pub fn is_lambda(&self) -> bool {
        !self.is_quoted && is_lambda(&self.text)
    }

    pub fn name(&self) -> String {
        if self.is_quoted { self.text.clone() } else { plain(&self.text) }
    }
}

impl<'a> Cursor<'a> {
    fn line(&mut self) -> Result<Line, PdaError> {
        let (first, not_a_line) = (self.at, self.expected(Expected::Line));
        // Handouts number their moves.
        if !self.take_while(|it| it.is_ascii_digit()).is_empty() {
            self.eat_any(&[".", ")"]);
            self.take_while(is_blank);
        }
        let keyword = self.take_while(|it| it.is_alphabetic() || it == '%').to_lowercase();
        let line = match &keyword[..] {
            "%words" => Line::Words,
            "start" => {
                self.eat_any(&[":", "="]);
                let state = self.state()?;
                self.eat(",");
                let bottom = self.word(ends_line, Expected::Bottom)?;
                if bottom.is_lambda() {
                    return Err(PdaFault::Expected(Expected::Bottom).at(bottom.span));
                }
                Line::Start { state, bottom, span: first..self.at }
            }
            "final" => Line::Final { states: self.finals()?, span: first..self.at },
            delta if DELTAS.contains(&delta) && self.eat("(") => self.moves()?,
            "f" if self.eat("=") => Line::Final { states: self.finals()?, span: first..self.at },
            _ => return Err(not_a_line),
        };
        if ends_line(self.rest()) { Ok(line) } else { Err(self.expected(Expected::EndOfLine)) }
    }

    fn finals(&mut self) -> Result<Vec<Word>, PdaError> {
        self.eat_any(&[":", "="]);
        let (is_set, mut states) = (self.eat("{"), Vec::new());
        self.eat("∅");
        while !ends_line(self.rest()) && !trim(self.rest()).starts_with('}') {
            states.push(self.state()?);
            self.eat_any(&[",", ";"]);
        }
        if is_set {
            self.expect('}')?;
        }
        Ok(states)
    }

    fn moves(&mut self) -> Result<Line, PdaError> {
        let from = self.state()?;
        self.expect(',')?;
        let read = self.symbols(|rest| rest.starts_with(',') || closes_left(rest), ',')?;
        let pop = self.symbols(closes_left, ')')?;
        self.eat_any(&EQUALS);
        let results = if self.eat("{") { self.set()? } else { self.list()? };
        Ok(Line::Moves { from, read, pop, results })
    }

    /// Pairs in braces, which may take several lines.
    fn set(&mut self) -> Result<Vec<Pair>, PdaError> {
        let mut pairs = Vec::new();
        loop {
            let unclosed = self.expected(Expected::Sign('}'));
            self.eat_any(&SEPARATORS);
            self.skip_empty_lines();
            if self.rest().starts_with('(') {
                pairs.push(self.pair()?);
            } else if self.eat("}") {
                return Ok(pairs);
            } else {
                self.at = unclosed.span.start;
                return Err(unclosed);
            }
        }
    }

    fn list(&mut self) -> Result<Vec<Pair>, PdaError> {
        let mut pairs = if self.eat("∅") { Vec::new() } else { vec![self.pair()?] };
        while opens_pair(self.rest()) {
            self.eat_any(&SEPARATORS);
            pairs.push(self.pair()?);
        }
        Ok(pairs)
    }

    fn pair(&mut self) -> Result<Pair, PdaError> {
        self.expect('(')?;
        let to = self.state()?;
        self.expect(',')?;
        Ok((to, self.symbols(closes_right, ')')?))
    }

    fn state(&mut self) -> Result<Word, PdaError> {
        let end: End = |rest| rest.starts_with(['(', ')', '{', '}', ';']) || ends_line(rest);
        if end(self.rest()) || end(trim(self.rest())) {
            return Err(self.expected(Expected::State));
        }
        self.word(end, Expected::State)
    }

    /// The words up to `sign`, which is read too.
    fn symbols(&mut self, end: End, sign: char) -> Result<Vec<Word>, PdaError> {
        let mut words = Vec::new();
        while !end(trim(self.rest())) {
            if trim(self.rest()).starts_with(',') && words.is_empty() {
                break;
            }
            let word = self.word(end, Expected::Sign(sign));
            words.push(word.map_err(|error| self.blame_tail(error, &words))?);
        }
        if words.is_empty() {
            return Err(self.expected(Expected::Symbols));
        }
        self.expect(sign).map(|()| words)
    }

    /// If a tuple that seems unclosed has a `)`, the fault is more likely in what follows that.
    fn blame_tail(&self, error: PdaError, words: &[Word]) -> PdaError {
        let closed = words.iter().rfind(|word| !word.is_quoted && word.text.contains(')'));
        let (Some(word), PdaFault::Expected(Expected::Sign(')'))) = (closed, &error.fault) else {
            return error;
        };
        let at = word.span.start + word.text.rfind(')').map_or(0, |at| at + 1);
        let line = self.text[..at].rsplit('\n').next().unwrap_or_default();
        let is_right_side = EQUALS.iter().any(|sign| line.contains(sign));
        Cursor { at, ..*self }.expected(if is_right_side {
            Expected::EndOfLine
        } else {
            Expected::Sign('=')
        })
    }

    /// It has at least one character, whatever `end` says of that one.
    fn word(&mut self, end: End, wanted: Expected) -> Result<Word, PdaError> {
        self.take_while(is_blank);
        let (first, rest) = (self.at, self.rest());
        let stops = |it: char| it == ',' || it.is_whitespace() || is_blank(it);
        let (text, is_quoted) = match rest.chars().next().filter(|&it| !stops(it)) {
            None => return Err(self.expected(wanted)),
            Some(quote @ ('\'' | '"')) => (self.quoted(quote)?, true),
            Some(_) => {
                let mut later = rest.char_indices().skip(1);
                let length = later.find(|&(at, it)| stops(it) || end(&rest[at..]));
                self.at += length.map_or(rest.len(), |(at, _)| at);
                (self.text[first..self.at].to_owned(), false)
            }
        };
        if crate::escape::visible(&text) != text {
            return Err(PdaFault::ControlCharacter.at(first..self.at));
        }
        Ok(Word { text, is_quoted, span: first..self.at })
    }

    /// In quotes, the quote itself is doubled.
    fn quoted(&mut self, quote: char) -> Result<String, PdaError> {
        let (first, mut pieces) = (self.at, Vec::new());
        while self.rest().starts_with(quote) {
            self.at += 1;
            pieces.push(self.take_while(|it| it != quote && it != '\n'));
            if !self.rest().starts_with(quote) {
                return Err(PdaFault::UnclosedQuote.at(first..first + 1));
            }
            self.at += 1;
        }
        let text = Some(pieces.join(&quote.to_string())).filter(|text| !text.is_empty());
        text.ok_or(PdaFault::Expected(Expected::Symbols).at(first..self.at))
    }

    fn rest(&self) -> &'a str {
        &self.text[self.at..]
    }

    fn take_while(&mut self, is_taken: impl Fn(char) -> bool) -> &'a str {
        let rest = self.rest();
        let length = rest.find(|it| !is_taken(it)).unwrap_or(rest.len());
        self.at += length;
        &rest[..length]
    }

    fn skip_line(&mut self) {
        self.take_while(|it| it != '\n' && it != '\r');
    }

    fn skip_empty_lines(&mut self) {
        loop {
            self.take_while(|it| it.is_whitespace() || is_blank(it));
            if !self.rest().starts_with('#') && !self.rest().starts_with("//") {
                return;
            }
            self.skip_line();
        }
    }

    fn eat(&mut self, sign: &str) -> bool {
        let after = trim(self.rest()).strip_prefix(sign);
        after.inspect(|after| self.at = self.text.len() - after.len()).is_some()
    }

    fn eat_any(&mut self, signs: &[&str]) {
        signs.iter().any(|sign| self.eat(sign));
    }

    fn expect(&mut self, sign: char) -> Result<(), PdaError> {
        if self.eat(&sign.to_string()) { Ok(()) } else { Err(self.expected(Expected::Sign(sign))) }
    }

    /// Points at the next word or sign.
    fn expected(&self, wanted: Expected) -> PdaError {
        let rest = trim(self.rest());
        let sign = rest.chars().next().filter(|it| !it.is_whitespace()).map_or(0, char::len_utf8);
        let word = rest.find(|it: char| !it.is_alphanumeric()).unwrap_or(rest.len());
        let start = self.text.len() - rest.len();
        PdaFault::Expected(wanted).at(start..start + word.max(sign))
    }
}

/// A space within a line, or one of the unseen characters that come with pasted text.
fn is_blank(character: char) -> bool {
    character.is_whitespace() && !matches!(character, '\n' | '\r')
        || matches!(character, '\u{200B}'..='\u{200F}' | '\u{2060}' | '\u{2061}' | '\u{FEFF}')
}

fn trim(text: &str) -> &str {
    text.trim_start_matches(is_blank)
}

/// A line may end with a mark, and then with a comment after a space. `# )` is a symbol.
fn ends_line(rest: &str) -> bool {
    let rest = trim(rest).strip_prefix([',', ';', '.']).unwrap_or(rest);
    let tail = trim(rest);
    let comment = tail.strip_prefix('#').or(tail.strip_prefix("//"));
    tail.is_empty()
        || tail.starts_with(['\n', '\r'])
        || tail.len() < rest.len() && comment.is_some_and(|it| !trim(it).starts_with(')'))
}

fn closes_left(rest: &str) -> bool {
    rest.strip_prefix(')').is_some_and(|after| EQUALS.iter().any(|it| trim(after).starts_with(it)))
}

fn closes_right(rest: &str) -> bool {
    let ends = |after: &str| ends_line(trim(after).strip_prefix('}').unwrap_or(after));
    rest.strip_prefix(')').is_some_and(|after| ends(after) || opens_pair(after))
}

/// Such as `, (q1,`.
fn opens_pair(rest: &str) -> bool {
    let rest = trim(trim(rest).strip_prefix([',', ';', '|']).unwrap_or(rest));
    let after_state = |inside: &str| {
        inside.find(['(', ')', ',', '\n']).is_some_and(|at| at > 0 && inside[at..].starts_with(','))
    };
    rest.strip_prefix('(').is_some_and(after_state)
}
