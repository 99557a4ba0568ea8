//! The parts of a `.pda` file's lines: states, symbols and moves.
//!
//! Brackets are the commonest symbols of all, so they need no quotes: in `δ(q, ), () = (q, λ)`,
//! a `)` closes its tuple only if what follows it can follow a tuple.

use langc_text::Cursor;
use langc_text::spelling::{EMPTY_SETS, is_pasted_space};

use super::fault::{Expected, PdaError, PdaFault};
use super::said::{Line, Machine, Pair, Role, Word, names_a_part};
use crate::IndexMap;
use crate::formats::pda::spelling::plain;

pub(super) const DELTAS: [&str; 8] = ["", "δ", "d", "f", "delta", "𝛿", "ẟ", "б"];
const EQUALS: [&str; 9] = ["=>", "=", "-->", "->", "–>", "→", "⟶", "↦", "∋"];
const SEPARATORS: [&str; 3] = [",", ";", "|"];

/// Says whether a word ends where this text begins.
type End = fn(&str) -> bool;

pub(super) struct LineReader<'a> {
    pub cursor: Cursor<'a>,
    pub machine: Machine,
    /// What the tuple, if one has been read, calls its parts.
    pub roles: IndexMap<String, Role>,
}

/// Whether a line is meant for a move, rightly written or not: it has `δ(`, and then such as `=`.
pub(super) fn is_like_a_move(line: &str) -> bool {
    let Some((name, rest)) = line.split_once('(') else { return false };
    let name =
        name.trim_matches(|it: char| it.is_ascii_digit() || ".)".contains(it) || is_blank(it));
    // A table's header may be `( , ) =`.
    let has_state = rest.starts_with(|first: char| first.is_alphanumeric() || "{[".contains(first));
    has_state
        && DELTAS.contains(&&name.to_lowercase()[..])
        && EQUALS.iter().any(|sign| rest.contains(sign))
}

impl LineReader<'_> {
    /// One state, or for a finite automaton at least one.
    pub fn start_states(&mut self, first: usize) -> Result<Line, PdaError> {
        let no_state = self.expected(Expected::State);
        let states = match self.machine {
            Machine::Finite => self.states()?,
            Machine::Pushdown => vec![self.state()?],
        };
        if states.is_empty() {
            Err(no_state)
        } else {
            Ok(Line::Start { states, span: self.cursor.since(first) })
        }
    }

    /// `q1 q2`, `q1, q2`, `{q1, q2}` or `∅`.
    pub fn states(&mut self) -> Result<Vec<Word>, PdaError> {
        let (is_set, mut states) = (self.eat("{"), Vec::new());
        // A finite automaton may have a state of this name, from the subset construction.
        if self.machine == Machine::Pushdown {
            self.eat("∅");
        }
        let is_over =
            |rest| ends_line(rest) || trim(rest).starts_with('}') || starts_statement(rest);
        while !is_over(self.cursor.rest()) {
            if !states.is_empty() {
                self.eat_any(&SEPARATORS);
            }
            if !is_over(self.cursor.rest()) {
                states.push(self.state()?);
            }
        }
        if is_set {
            self.expect('}')?;
        }
        Ok(states)
    }

    pub fn moves(&mut self) -> Result<Line, PdaError> {
        let from = self.state()?;
        self.expect(',')?;
        if self.machine == Machine::Finite {
            return self.finite_moves(from);
        }
        let read = self.symbols(|rest| rest.starts_with(',') || closes_left(rest), ',')?;
        let pop = self.symbols(closes_left, ')')?;
        self.eat_any(&EQUALS);
        let results = if self.eat("{") { self.set()? } else { self.list()? };
        Ok(Line::Moves { from, read, pop, results })
    }

    /// The `a) = {q1, q2}` of `δ(q0, a) = {q1, q2}`.
    fn finite_moves(&mut self, from: Word) -> Result<Line, PdaError> {
        let letter = self.word(closes_left, Expected::Letter)?;
        self.expect(')')?;
        if !letter.is_lambda() && letter.text.chars().count() > 1 {
            return Err(PdaFault::Expected(Expected::Letter).at(letter.span));
        }
        self.eat_any(&EQUALS);
        if ends_line(self.cursor.rest()) {
            return Err(self.expected(Expected::State));
        }
        let results = self.states()?.into_iter().map(|to| (to, Vec::new())).collect();
        Ok(Line::Moves { from, read: vec![letter], pop: Vec::new(), results })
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
        let is_empty = EMPTY_SETS.matches(|_| true).any(|sign| self.eat(sign));
        let mut pairs = if is_empty { Vec::new() } else { vec![self.pair()?] };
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

    pub fn state(&mut self) -> Result<Word, PdaError> {
        let end: End = |rest| rest.starts_with(['(', ')', '{', '}', ';']) || ends_line(rest);
        if end(self.cursor.rest()) || end(trim(self.cursor.rest())) {
            return Err(self.expected(Expected::State));
        }
        if self.is_before_state_in_brackets() {
            return self.state_in_brackets();
        }
        self.word(end, Expected::State)
    }

    pub fn is_before_state_in_brackets(&self) -> bool {
        let inside = trim(self.cursor.rest()).strip_prefix('[');
        self.machine == Machine::Finite
            && inside.is_some_and(|it| it.starts_with(char::is_alphanumeric))
    }

    /// `[q0, q1]`, as some books name the states of the subset construction.
    fn state_in_brackets(&mut self) -> Result<Word, PdaError> {
        self.cursor.take_while(is_blank);
        let first = self.cursor.offset;
        let inside = self.cursor.take_while(|it| it != ']' && !it.is_control());
        self.expect(']')?;
        let text = inside.replace(is_blank, "") + "]";
        Ok(Word { text, is_quoted: false, span: self.cursor.since(first) })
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
        let cursor = Cursor::within(self.cursor.text(), at..self.cursor.text().len());
        LineReader { cursor, machine: self.machine, roles: IndexMap::default() }
            .expected(if is_right_side { Expected::EndOfLine } else { Expected::Sign('=') })
    }

    /// It has at least one character, whatever `end` says of that one.
    pub fn word(&mut self, end: End, wanted: Expected) -> Result<Word, PdaError> {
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

    pub fn skip_line(&mut self) {
        self.cursor.take_while(|it| it != '\n' && it != '\r');
    }

    pub fn skip_empty_lines(&mut self) {
        loop {
            self.cursor.take_while(|it| it.is_whitespace() || is_blank(it));
            if !self.cursor.rest().starts_with('#') && !self.cursor.rest().starts_with("//") {
                return;
            }
            self.skip_line();
        }
    }

    /// Reads a sign and the spaces before it, or else nothing.
    pub fn eat(&mut self, sign: &str) -> bool {
        let is_next = trim(self.cursor.rest()).starts_with(sign);
        if is_next {
            self.cursor.take_while(is_blank);
            self.cursor.offset += sign.len();
        }
        is_next
    }

    pub fn eat_any(&mut self, signs: &[&str]) {
        signs.iter().any(|sign| self.eat(sign));
    }

    pub fn expect(&mut self, sign: char) -> Result<(), PdaError> {
        if self.eat(&sign.to_string()) { Ok(()) } else { Err(self.expected(Expected::Sign(sign))) }
    }

    /// Points at the next word or sign.
    pub fn expected(&self, wanted: Expected) -> PdaError {
        let rest = trim(self.cursor.rest());
        let sign = rest.chars().next().filter(|it| !it.is_whitespace()).map_or(0, char::len_utf8);
        let word = rest.find(|it: char| !it.is_alphanumeric()).unwrap_or(rest.len());
        let start = self.cursor.text().len() - rest.len();
        PdaFault::Expected(wanted).at(start..start + word.max(sign))
    }
}

/// A space within a line. A formula editor puts U+2061 after δ, and a name may hold a soft hyphen.
pub(super) fn is_blank(character: char) -> bool {
    match character {
        '\n' | '\r' | '\x1A' | '\u{AD}' => false,
        '\u{2061}' => true,
        _ => is_pasted_space(character),
    }
}

pub(super) fn trim(text: &str) -> &str {
    text.trim_start_matches(is_blank)
}

/// A line may end with a mark, and then with a comment after a space. `# )` is a symbol.
pub(super) fn ends_line(rest: &str) -> bool {
    let rest = trim(rest).strip_prefix([',', ';', '.']).unwrap_or(rest);
    let tail = trim(rest);
    let comment = tail.strip_prefix('#').or(tail.strip_prefix("//"));
    tail.is_empty()
        || tail.starts_with(['\n', '\r'])
        || tail.len() < rest.len() && comment.is_some_and(|it| !trim(it).starts_with(')'))
}

/// Whether a `,` or a `;` comes next, and after it such as `δ(`, `F =` or `final q`.
pub(super) fn starts_statement(rest: &str) -> bool {
    let Some(rest) = trim(rest).strip_prefix([',', ';']).map(trim) else { return false };
    let after = rest.trim_start_matches(is_in_name);
    let is_definition =
        names_a_part(&plain(&rest[..rest.len() - after.len()])) && trim(after).starts_with('=');
    let name = rest[..rest.len() - after.len()].to_lowercase();
    let is_move = !name.is_empty() && DELTAS.contains(&&name[..]) && trim(after).starts_with('(');
    is_move
        || is_definition
        || matches!(&name[..], "start" | "final")
            && !ends_line(after)
            && !trim(after).starts_with([',', '}'])
}

/// Of a name that a line defines, such as `q₀` or `Σ`.
pub(super) fn is_in_name(character: char) -> bool {
    character.is_alphanumeric() || matches!(character, '_' | '∑')
}

fn closes_left(rest: &str) -> bool {
    rest.strip_prefix(')').is_some_and(|after| EQUALS.iter().any(|it| trim(after).starts_with(it)))
}

fn closes_right(rest: &str) -> bool {
    let ends = |after: &str| ends_line(trim(after).strip_prefix('}').unwrap_or(after));
    rest.strip_prefix(')').is_some_and(|after| {
        ends(after)
            || opens_pair(after)
            || starts_statement(trim(after).strip_prefix('}').unwrap_or(after))
    })
}

/// Such as `, (q1,`.
fn opens_pair(rest: &str) -> bool {
    let rest = trim(trim(rest).strip_prefix([',', ';', '|']).unwrap_or(rest));
    let after_state = |inside: &str| {
        inside.find(['(', ')', ',', '\n']).is_some_and(|at| at > 0 && inside[at..].starts_with(','))
    };
    rest.strip_prefix('(').is_some_and(after_state)
}
