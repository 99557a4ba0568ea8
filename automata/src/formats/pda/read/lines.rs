//! The lines of a `.pda` file.
//!
//! Brackets are the commonest symbols of all, so they need no quotes: in `δ(q, ), () = (q, λ)`,
//! a `)` closes its tuple only if what follows it can follow a tuple.

use langc_text::spelling::is_pasted_space;
use langc_text::{Cursor, Span};

use super::fault::{Expected, PdaError, PdaFault};
use crate::formats::pda::spelling::{is_lambda, plain};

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

struct LineReader<'a> {
    cursor: Cursor<'a>,
}

pub(super) fn lines(text: &str) -> impl Iterator<Item = Result<Line, PdaError>> {
    let mut reader = LineReader { cursor: Cursor::new(text) };
    std::iter::from_fn(move || {
        reader.skip_empty_lines();
        if reader.cursor.rest().is_empty() {
            return None;
        }
        let line = reader.line();
        reader.skip_line();
        Some(line)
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

impl LineReader<'_> {
    fn line(&mut self) -> Result<Line, PdaError> {
        let (first, not_a_line) = (self.cursor.offset, self.expected(Expected::Line));
        // Handouts number their moves.
        if !self.cursor.take_while(|it| it.is_ascii_digit()).is_empty() {
            self.eat_any(&[".", ")"]);
            self.cursor.take_while(is_blank);
        }
        let keyword = self.cursor.take_while(|it| it.is_alphabetic() || it == '%').to_lowercase();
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
                Line::Start { state, bottom, span: self.cursor.since(first) }
            }
            "final" => Line::Final { states: self.finals()?, span: self.cursor.since(first) },
            delta if DELTAS.contains(&delta) && self.eat("(") => self.moves()?,
            "f" if self.eat("=") => {
                Line::Final { states: self.finals()?, span: self.cursor.since(first) }
            }
            _ => return Err(not_a_line),
        };
        if ends_line(self.cursor.rest()) {
            Ok(line)
        } else {
            Err(self.expected(Expected::EndOfLine))
        }
    }

    fn finals(&mut self) -> Result<Vec<Word>, PdaError> {
        self.eat_any(&[":", "="]);
        let (is_set, mut states) = (self.eat("{"), Vec::new());
        self.eat("∅");
        while !ends_line(self.cursor.rest()) && !trim(self.cursor.rest()).starts_with('}') {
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
            if self.cursor.rest().starts_with('(') {
                pairs.push(self.pair()?);
            } else if self.eat("}") {
                return Ok(pairs);
            } else {
                self.cursor.offset = unclosed.span.start;
                return Err(unclosed);
            }
        }
    }

    fn list(&mut self) -> Result<Vec<Pair>, PdaError> {
        let mut pairs = if self.eat("∅") { Vec::new() } else { vec![self.pair()?] };
        while opens_pair(self.cursor.rest()) {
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
        if end(self.cursor.rest()) || end(trim(self.cursor.rest())) {
            return Err(self.expected(Expected::State));
        }
        self.word(end, Expected::State)
    }

    /// The words up to `sign`, which is read too.
    fn symbols(&mut self, end: End, sign: char) -> Result<Vec<Word>, PdaError> {
        let mut words = Vec::new();
        while !end(trim(self.cursor.rest())) {
            if trim(self.cursor.rest()).starts_with(',') && words.is_empty() {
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
        let line = self.cursor.text()[..at].rsplit('\n').next().unwrap_or_default();
        let is_right_side = EQUALS.iter().any(|sign| line.contains(sign));
        LineReader { cursor: Cursor::within(self.cursor.text(), at..self.cursor.text().len()) }
            .expected(if is_right_side { Expected::EndOfLine } else { Expected::Sign('=') })
    }

    /// It has at least one character, whatever `end` says of that one.
    fn word(&mut self, end: End, wanted: Expected) -> Result<Word, PdaError> {
        self.cursor.take_while(is_blank);
        let (first, rest) = (self.cursor.offset, self.cursor.rest());
        let stops = |it: char| it == ',' || it.is_whitespace() || is_blank(it);
        let (text, is_quoted) = match rest.chars().next().filter(|&it| !stops(it)) {
            None => return Err(self.expected(wanted)),
            Some(quote @ ('\'' | '"')) => (self.quoted(quote)?, true),
            Some(_) => {
                let mut later = rest.char_indices().skip(1);
                let length = later.find(|&(at, it)| stops(it) || end(&rest[at..]));
                self.cursor.offset += length.map_or(rest.len(), |(at, _)| at);
                (self.cursor.text()[first..self.cursor.offset].to_owned(), false)
            }
        };
        if langc_text::escape::visible(&text) != text {
            return Err(PdaFault::ControlCharacter.at(self.cursor.since(first)));
        }
        Ok(Word { text, is_quoted, span: self.cursor.since(first) })
    }

    /// In quotes, the quote itself is doubled.
    fn quoted(&mut self, quote: char) -> Result<String, PdaError> {
        let (first, mut pieces) = (self.cursor.offset, Vec::new());
        while self.cursor.rest().starts_with(quote) {
            self.cursor.offset += 1;
            pieces.push(self.cursor.take_while(|it| it != quote && it != '\n'));
            if !self.cursor.rest().starts_with(quote) {
                return Err(PdaFault::UnclosedQuote.at(first..first + 1));
            }
            self.cursor.offset += 1;
        }
        let text = Some(pieces.join(&quote.to_string())).filter(|text| !text.is_empty());
        text.ok_or(PdaFault::Expected(Expected::Symbols).at(self.cursor.since(first)))
    }

    fn skip_line(&mut self) {
        self.cursor.take_while(|it| it != '\n' && it != '\r');
    }

    fn skip_empty_lines(&mut self) {
        loop {
            self.cursor.take_while(|it| it.is_whitespace() || is_blank(it));
            if !self.cursor.rest().starts_with('#') && !self.cursor.rest().starts_with("//") {
                return;
            }
            self.skip_line();
        }
    }

    /// Reads a sign and the spaces before it, or else nothing.
    fn eat(&mut self, sign: &str) -> bool {
        let is_next = trim(self.cursor.rest()).starts_with(sign);
        if is_next {
            self.cursor.take_while(is_blank);
            self.cursor.offset += sign.len();
        }
        is_next
    }

    fn eat_any(&mut self, signs: &[&str]) {
        signs.iter().any(|sign| self.eat(sign));
    }

    fn expect(&mut self, sign: char) -> Result<(), PdaError> {
        if self.eat(&sign.to_string()) { Ok(()) } else { Err(self.expected(Expected::Sign(sign))) }
    }

    /// Points at the next word or sign.
    fn expected(&self, wanted: Expected) -> PdaError {
        let rest = trim(self.cursor.rest());
        let sign = rest.chars().next().filter(|it| !it.is_whitespace()).map_or(0, char::len_utf8);
        let word = rest.find(|it: char| !it.is_alphanumeric()).unwrap_or(rest.len());
        let start = self.cursor.text().len() - rest.len();
        PdaFault::Expected(wanted).at(start..start + word.max(sign))
    }
}

/// A space within a line. A formula editor puts U+2061 after δ, and a name may hold a soft hyphen.
fn is_blank(character: char) -> bool {
    match character {
        '\n' | '\r' | '\x1A' | '\u{AD}' => false,
        '\u{2061}' => true,
        _ => is_pasted_space(character),
    }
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
