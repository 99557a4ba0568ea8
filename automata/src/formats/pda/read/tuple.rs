//! The lines that give a machine's tuple and its parts, as a book does above the moves:
//!
//! ```text
//! M = (Q, Σ, Γ, δ, q0, Z0, F)
//! Q = {q0, q1}, Σ = {a, b}, Γ = {A, Z0}, F = {q1}
//! ```

use langc_text::Span;
use langc_text::spelling::is_empty_set;

use super::fault::{Expected, PdaError, PdaFault};
use super::lines::{DELTAS, Line, LineReader, Machine, Set, Word, ends_line, is_in_name, trim};
use crate::formats::pda::spelling::plain;
use crate::{IndexMap, IndexSet};

/// What books call the parts of the tuple. A finite automaton's `H` and `Z` are sets of states, and
/// the second `Г` is the Cyrillic letter.
pub(super) const START_NAMES: [&str; 7] = ["q0", "q_0", "s", "s0", "s_0", "S", "H"];
pub(super) const BOTTOM_NAMES: [&str; 6] = ["z0", "z_0", "Z0", "Z_0", "Z", "z"];
const FINALS_NAMES: [&str; 2] = ["F", "f"];
const STATES_NAMES: [&str; 3] = ["Q", "K", "states"];
const ALPHABET_NAMES: [&str; 6] = ["Σ", "∑", "V", "T", "Sigma", "alphabet"];
const STACK_NAMES: [&str; 4] = ["Γ", "Г", "Z", "Gamma"];

pub(super) fn is_defined(name: &str) -> bool {
    let all: [&[&str]; 6] =
        [&START_NAMES, &BOTTOM_NAMES, &FINALS_NAMES, &STATES_NAMES, &ALPHABET_NAMES, &STACK_NAMES];
    all.iter().any(|names| names.contains(&name))
}

/// The members of each set that a file lists.
pub(super) struct Listed(IndexMap<Set, IndexSet<String>>);

impl Listed {
    pub fn of(lines: &[Line]) -> Listed {
        let mut sets = IndexMap::<Set, IndexSet<String>>::default();
        for line in lines {
            if let Line::List { set, members } = line {
                sets.entry(*set).or_default().extend(members.iter().map(Word::name));
            }
        }
        Listed(sets)
    }

    pub fn has(&self, set: Set, name: &str) -> bool {
        self.0.get(&set).is_some_and(|members| members.contains(name))
    }

    /// A set that is not listed lacks nothing.
    pub fn lacks(&self, set: Set, name: &str) -> bool {
        self.0.contains_key(&set) && !self.has(set, name)
    }
}

/// A part of the tuple: a set that is written out, or a name.
enum Part {
    Members(Vec<Word>, Span),
    Name(Word),
}

impl LineReader<'_> {
    /// Reads `NAME = …`, if the name is one that books give to a machine or to a part of it.
    pub(super) fn definition(&mut self) -> Result<Option<Vec<Line>>, PdaError> {
        let first = self.cursor.offset;
        let name = plain(self.cursor.take_while(is_in_name));
        let is_in = |names: &[&str]| names.contains(&&name[..]);
        let has_equals = self.eat("=");
        let value = trim(self.cursor.rest());
        if !has_equals {
            // Some books write `M({q0, q1}, …)`.
            return if value.starts_with("({") { self.tuple().map(Some) } else { Ok(None) };
        }
        let has_stack = self.machine == Machine::Pushdown;
        let line = if is_in(&FINALS_NAMES) || name == "Z" && !has_stack {
            Line::Final { states: self.states()?, span: self.cursor.since(first) }
        } else if is_in(&BOTTOM_NAMES) && has_stack && !value.starts_with('{') {
            let end = |rest: &str| rest.starts_with(';') || ends_line(rest);
            let symbol = self.word(end, Expected::Bottom)?;
            Line::Bottom { symbol, span: self.cursor.since(first) }
        } else if value.starts_with(['(', '⟨', '<']) {
            return self.tuple().map(Some);
        } else if is_in(&START_NAMES) {
            self.start_states(first)?
        } else if is_in(&STATES_NAMES) {
            Line::List { set: Set::States, members: self.members()? }
        } else if is_in(&ALPHABET_NAMES) {
            Line::List { set: Set::Alphabet, members: self.members()? }
        } else if is_in(&STACK_NAMES) && has_stack {
            Line::List { set: Set::Stack, members: self.members()? }
        } else {
            return Ok(None);
        };
        Ok(Some(vec![line]))
    }

    /// `{a, b}` or `∅`. The members may be brackets, and may take several lines.
    fn members(&mut self) -> Result<Vec<Word>, PdaError> {
        let mut members = Vec::new();
        if self.eat("∅") {
            return Ok(members);
        }
        if !self.eat("{") {
            return Err(self.expected(Expected::Members));
        }
        loop {
            let neither = self.expected(Expected::Members);
            let before = self.cursor.offset;
            self.pass_line_end();
            if self.eat("}") {
                return Ok(members);
            }
            if !members.is_empty() && !self.eat(",") {
                self.cursor.offset = before;
                return Err(neither);
            }
            self.pass_line_end();
            let member = if self.is_before_state_in_brackets() {
                self.state()?
            } else {
                self.word(|rest| rest.starts_with('}'), Expected::Members)?
            };
            // What the dots leave out would be a guess.
            if !member.is_quoted && (member.text.contains("..") || member.text.contains('…')) {
                return Err(PdaFault::Expected(Expected::Members).at(member.span));
            }
            members.push(member);
        }
    }

    fn pass_line_end(&mut self) {
        if trim(self.cursor.rest()).starts_with(['\n', '\r']) {
            self.skip_empty_lines();
        }
    }

    fn tuple(&mut self) -> Result<Vec<Line>, PdaError> {
        let first = self.expected(Expected::Tuple).span.start;
        let pairs = [("(", ')'), ("⟨", '⟩'), ("<", '>')];
        let closer = pairs.into_iter().find(|(opener, _)| self.eat(opener)).map_or(')', |it| it.1);
        let mut parts = vec![self.part()?];
        while self.eat(",") {
            parts.push(self.part()?);
        }
        self.expect(closer)?;
        let misshapen = PdaFault::Expected(Expected::Tuple).at(self.cursor.since(first));
        lines_of_tuple(parts, self.machine).ok_or(misshapen)
    }

    fn part(&mut self) -> Result<Part, PdaError> {
        let first = self.cursor.offset;
        if trim(self.cursor.rest()).starts_with('{') {
            return Ok(Part::Members(self.members()?, self.cursor.since(first)));
        }
        self.word(|rest| rest.starts_with([')', '⟩', '>']), Expected::Tuple).map(Part::Name)
    }
}

/// The sets come first, then δ and the start. A pushdown automaton has a bottom, final states or
/// both: Sipser's stack starts empty, and a machine that accepts by empty stack needs no F.
fn lines_of_tuple(parts: Vec<Part>, machine: Machine) -> Option<Vec<Line>> {
    let sets = [Set::States, Set::Alphabet, Set::Stack];
    let sets = if machine == Machine::Finite { &sets[..2] } else { &sets[..] };
    let mut parts = parts.into_iter();
    let mut lines = Vec::new();
    for &set in sets {
        if let Part::Members(members, _) = parts.next()? {
            lines.push(Line::List { set, members });
        }
    }
    let Part::Name(delta) = parts.next()? else { return None };
    let start = match (parts.next()?, machine) {
        (Part::Name(start), _) => Some(start),
        (Part::Members(states, span), Machine::Finite) if !states.is_empty() => {
            lines.push(Line::Start { states, span });
            None
        }
        _ => return None,
    };
    let (bottom, finals) = match (parts.next()?, parts.next(), machine) {
        (Part::Name(bottom), Some(finals), Machine::Pushdown) => (Some(bottom), Some(finals)),
        (Part::Name(bottom), None, Machine::Pushdown) if !bottom.text.starts_with('F') => {
            (Some(bottom), None)
        }
        (finals, None, _) => (None, Some(finals)),
        _ => return None,
    };
    let finals = match finals {
        Some(Part::Members(states, span)) => {
            lines.push(Line::Final { states, span });
            None
        }
        Some(Part::Name(name)) if !is_empty_set(&name.text) => Some(name),
        _ => None,
    };
    lines.push(Line::Tuple { start, bottom, finals });
    let is_delta = DELTAS.contains(&&delta.text.to_lowercase()[..]);
    (is_delta && parts.next().is_none()).then_some(lines)
}
