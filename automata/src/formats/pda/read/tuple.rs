//! The lines that give a machine's tuple and its parts, as a book does above the moves:
//!
//! ```text
//! M = (Q, Σ, Γ, δ, q0, Z0, F)
//! Q = {q0, q1}, Σ = {a, b}, Γ = {A, Z0}, F = {q1}
//! ```

use langc_text::Span;
use langc_text::spelling::is_empty_set;

use super::fault::{Expected, PdaError, PdaFault};
use super::lines::{DELTAS, LineReader, ends_line, is_in_name, trim};
use super::said::{Line, Machine, Role, Set, Word, usual_role};
use crate::IndexMap;
use crate::formats::pda::spelling::plain;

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
        let has_equals = self.eat("=");
        let value = trim(self.cursor.rest());
        if !has_equals {
            // Some books write `M({q0, q1}, …)`.
            return if value.starts_with("({") { self.tuple().map(Some) } else { Ok(None) };
        }
        let role = self.roles.get(&name).copied().or(usual_role(&name));
        let has_stack = self.machine == Machine::Pushdown;
        let is_set = value.starts_with(['{', '∅']);
        // `Z = {A, B}` is the stack's alphabet, and `Z = A` its bottom.
        let role = if name == "Z" && has_stack && !is_set { Some(Role::Bottom) } else { role };
        let line = match role {
            Some(Role::Bottom) if has_stack => {
                let end = |rest: &str| rest.starts_with(';') || ends_line(rest);
                let symbol = self.word(end, Expected::Bottom)?;
                Line::Bottom { symbol, span: self.cursor.since(first) }
            }
            _ if value.starts_with(['(', '⟨', '<']) => return self.tuple().map(Some),
            Some(Role::Start) => self.start_states(first)?,
            Some(Role::Finals) => {
                Line::Final { states: self.states()?, span: self.cursor.since(first) }
            }
            Some(Role::Set(set)) if has_stack || set != Set::Stack => {
                Line::List { set, members: self.members()? }
            }
            _ => return Ok(None),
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
        lines_of_tuple(parts, self.machine, &mut self.roles).ok_or(misshapen)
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
/// The names that the tuple gives its parts are added to `roles`.
fn lines_of_tuple(
    parts: Vec<Part>,
    machine: Machine,
    roles: &mut IndexMap<String, Role>,
) -> Option<Vec<Line>> {
    let sets = [Set::States, Set::Alphabet, Set::Stack];
    let sets = if machine == Machine::Finite { &sets[..2] } else { &sets[..] };
    let mut parts = parts.into_iter();
    let mut lines = Vec::new();
    for &set in sets {
        match parts.next()? {
            Part::Members(members, _) => lines.push(Line::List { set, members }),
            Part::Name(name) => _ = roles.insert(name.name(), Role::Set(set)),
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
    for (name, role) in [(&start, Role::Start), (&finals, Role::Finals)] {
        roles.extend(name.as_ref().map(|name| (name.name(), role)));
    }
    lines.push(Line::Tuple { start, bottom, finals });
    let is_delta = DELTAS.contains(&&delta.text.to_lowercase()[..]);
    (is_delta && parts.next().is_none()).then_some(lines)
}
