//! Writes a machine as a `.pda` file that reads back the same, and as a diagram.

use std::fmt;

use langc_text::names::Names;

use super::spelling::{cut, is_lambda, is_lambda_letter, plain};
use crate::exercises::pushdown::machine::{Pda, Transition};
use crate::{Diagram, State};

/// Spells the parts of one machine.
pub struct Writer<'a> {
    pda: &'a Pda,
    names: Names,
    stack_separator: &'static str,
}

impl Pda {
    pub fn writer(&self) -> Writer<'_> {
        let popped = self.transitions().flat_map(|it| &it.pop).cloned();
        let names = Names::new(popped.chain(self.first_stack().iter().cloned()));
        let is_spaced = self.has_words() || self.stack_symbols().iter().any(|it| is_long(it));
        Writer { pda: self, names, stack_separator: if is_spaced { " " } else { "" } }
    }

    /// An arrow's label is `read, pop / push`.
    pub fn diagram(&self) -> Diagram {
        let (writer, mut diagram) = (self.writer(), Diagram::new(State::FIRST));
        for state in self.states() {
            diagram.add_state(self.name(state).into(), self.is_final(state), Vec::new());
        }
        for Transition { from, read, pop, to, push } in self.transitions() {
            let label =
                format!("{}, {} / {}", writer.read(read), writer.stack(pop), writer.stack(push));
            diagram.add_arrow(*from, label, *to);
        }
        diagram
    }
}

impl fmt::Display for Pda {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let writer = self.writer();
        if self.has_words() {
            writeln!(out, "%words")?;
        }
        writeln!(out, "start {} {}", writer.state(State::FIRST), writer.stack(self.first_stack()))?;
        if let Some(finals) = &self.finals {
            let names: Vec<String> = finals.iter().map(|&state| writer.state(state)).collect();
            writeln!(out, "final {}", if names.is_empty() { "∅".into() } else { names.join(" ") })?;
        }
        self.transitions().try_for_each(|it| writeln!(out, "{}", writer.transition(it)))
    }
}

impl Writer<'_> {
    /// Such as `δ(q0, a, Z) = (q0, AZ)`.
    pub fn transition(&self, Transition { from, read, pop, to, push }: &Transition) -> String {
        let from = self.state(*from);
        let read = self.read(read);
        let to = self.state(*to);
        // What is popped in one word is one symbol.
        let pop = spaced(pop.iter().map(|it| self.symbol(it)));
        format!("δ({from}, {read}, {pop}) = ({to}, {})", self.stack(push))
    }

    /// What stands between the symbols of a stack.
    pub fn stack_separator(&self) -> &'static str {
        self.stack_separator
    }

    fn state(&self, state: State) -> String {
        let name = self.pda.name(state);
        if is_word(name) { name.into() } else { quoted(name) }
    }

    fn read(&self, symbols: &[String]) -> String {
        match symbols {
            [_, _, ..] if !self.pda.has_words() => quoted(&symbols.concat()),
            _ => spaced(symbols.iter().map(|it| if is_bare(it) { it.clone() } else { quoted(it) })),
        }
    }

    fn stack(&self, symbols: &[String]) -> String {
        let written: Vec<String> = symbols.iter().map(|it| self.symbol(it)).collect();
        let joined = written.join(self.stack_separator);
        if written == symbols && !is_lambda(&joined) { joined } else { spaced(written.into_iter()) }
    }

    fn symbol(&self, name: &str) -> String {
        let stays_whole =
            || self.pda.has_words() || cut(name, &self.names).is_ok_and(|it| it == [name]);
        if is_bare(name) && stays_whole() { name.into() } else { quoted(name) }
    }
}

fn spaced(symbols: impl Iterator<Item = String>) -> String {
    symbols.reduce(|all, next| all + " " + &next).unwrap_or("λ".into())
}

fn is_long(name: &str) -> bool {
    name.chars().nth(1).is_some()
}

fn is_word(name: &str) -> bool {
    name.starts_with(char::is_alphanumeric)
        && name.chars().all(|it| it.is_alphanumeric() || "_'".contains(it))
        && plain(name) == name
}

fn is_bare(symbol: &str) -> bool {
    let is_sign = symbol.len() == 1 && symbol.contains(|it: char| it.is_ascii_punctuation());
    (is_word(symbol) || is_sign && !"(),'\"\\".contains(symbol))
        && !is_lambda(symbol)
        && !symbol.contains(is_lambda_letter)
}

fn quoted(name: &str) -> String {
    format!("'{}'", name.replace('\'', "''"))
}
