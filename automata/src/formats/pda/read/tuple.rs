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

/// What books call the start state and the stack's bottom.
pub(super) const START_NAMES: [&str; 5] = ["q0", "q_0", "s", "s0", "s_0"];
pub(super) const BOTTOM_NAMES: [&str; 6] = ["z0", "z_0", "Z0", "Z_0", "Z", "z"];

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
        if !self.eat("=") {
            return Ok(None);
        }
        let has_stack = self.machine == Machine::Pushdown;
        let is_set = trim(self.cursor.rest()).starts_with('{');
        let set = match &name[..] {
            "F" | "f" => {
                let states = self.states()?;
                return Ok(Some(vec![Line::Final { states, span: self.cursor.since(first) }]));
            }
            start if START_NAMES.contains(&start) => return self.start(first).map(Some),
            bottom if has_stack && !is_set && BOTTOM_NAMES.contains(&bottom) => {
                let end = |rest: &str| rest.starts_with(';') || ends_line(rest);
                let symbol = self.word(end, Expected::Bottom)?;
                return Ok(Some(vec![Line::Bottom { symbol, span: self.cursor.since(first) }]));
            }
            "Q" | "K" | "states" => Set::States,
            "Σ" | "∑" | "V" | "T" | "Sigma" | "alphabet" => Set::Alphabet,
            // The second letter is the Cyrillic one.
            "Γ" | "Г" | "Z" | "Gamma" if has_stack => Set::Stack,
            _ if trim(self.cursor.rest()).starts_with(['(', '⟨', '<']) => {
                return self.tuple().map(Some);
            }
            _ => return Ok(None),
        };
        Ok(Some(vec![Line::List { set, members: self.members()? }]))
    }

    /// `{a, b}`. The members may be brackets, and may take several lines.
    fn members(&mut self) -> Result<Vec<Word>, PdaError> {
        self.expect('{')?;
        let mut members = Vec::new();
        while !self.eat("}") {
            if !members.is_empty() && !self.eat(",") {
                return Err(self.expected(Expected::Sign('}')));
            }
            if trim(self.cursor.rest()).starts_with(['\n', '\r']) {
                self.skip_empty_lines();
            }
            let member = self.word(|rest| rest.starts_with('}'), Expected::Symbols)?;
            // What the dots leave out would be a guess.
            if !member.is_quoted && (member.text.contains("..") || member.text.contains('…')) {
                return Err(PdaFault::Expected(Expected::Symbols).at(member.span));
            }
            members.push(member);
        }
        Ok(members)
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
    let (Part::Name(delta), Part::Name(start)) = (parts.next()?, parts.next()?) else {
        return None;
    };
    let (bottom, finals) = match (parts.next()?, parts.next(), machine) {
        (Part::Name(bottom), Some(finals), Machine::Pushdown) => (Some(bottom), Some(finals)),
        (Part::Name(bottom), None, Machine::Pushdown) if bottom.text != "F" => (Some(bottom), None),
        (finals, None, _) => (None, Some(finals)),
        _ => return None,
    };
    lines.push(Line::InTuple { start, bottom });
    match finals {
        Some(Part::Members(states, span)) if !states.is_empty() => {
            lines.push(Line::Final { states, span });
        }
        // Its members are on another line. If they are not, this one gets the warning.
        Some(Part::Name(name)) if name.text == "F" => {
            lines.push(Line::Final { states: Vec::new(), span: name.span });
        }
        Some(Part::Name(name)) if !is_empty_set(&name.text) => return None,
        _ => {}
    }
    let is_delta = DELTAS.contains(&&delta.text.to_lowercase()[..]);
    (is_delta && parts.next().is_none()).then_some(lines)
}
