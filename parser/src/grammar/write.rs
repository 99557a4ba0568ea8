//! Writes a grammar in the notation of `grammar.txt`, so that it reads back the same.

use std::fmt;

use super::read::{Quoting, quote};
use super::{Grammar, Notation, Symbol};

/// A longer rule is continued on the next line.
const WIDTH: usize = 100;

impl fmt::Display for Grammar {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        if self.notation == Notation::Words {
            writeln!(out, "%words")?;
        }
        let nonterminals = self.nonterminals.iter().map(String::as_str);
        let writer = Writer::new(self.notation, nonterminals, |symbol| self.name(symbol));
        for left in self.left_sides() {
            let rights = self.alternatives(left).iter().map(|&rule| {
                let prec = self.prec(rule).map(|name| format!(" %prec {}", operator(name)));
                writer.alternative(&self.rule(rule).right) + &prec.unwrap_or_default()
            });
            writeln!(out, "{}", lay_out(self.name(left), rights))?;
        }
        for level in &self.levels {
            let operators: Vec<String> =
                level.operators.iter().map(|name| operator(name)).collect();
            writeln!(out, "{} {}", level.grouping.directive(), operators.join(" "))?;
        }
        Ok(())
    }
}

pub(super) struct Writer<F> {
    notation: Notation,
    quoting: Quoting,
    name: F,
}

impl<'a, F: Fn(Symbol) -> &'a str> Writer<F> {
    pub fn new(notation: Notation, nonterminals: impl Iterator<Item = &'a str>, name: F) -> Self {
        Writer { notation, quoting: Quoting::new(notation, nonterminals), name }
    }

    pub fn rule<'r>(&self, left: &str, rights: impl Iterator<Item = &'r [Symbol]>) -> String {
        lay_out(left, rights.map(|right| self.alternative(right)))
    }

    fn alternative(&self, symbols: &[Symbol]) -> String {
        if symbols.is_empty() {
            return "ε".into();
        }
        let separator = self.notation.separator();
        let names: Vec<&str> = symbols.iter().map(|&symbol| (self.name)(symbol)).collect();
        let (bare, mut at) = (names.join(separator), 0);
        let written = symbols.iter().zip(names).map(|(symbol, name)| {
            let is_terminal = symbol.nonterminal().is_none();
            let needs_quotes = is_terminal && self.quoting.is_needed(name, &bare[at..], at == 0);
            at += name.len() + separator.len();
            if needs_quotes { quote(name) } else { name.into() }
        });
        written.collect::<Vec<_>>().join(separator)
    }
}

fn lay_out(left: &str, rights: impl Iterator<Item = String>) -> String {
    let indent = left.chars().count() + 1;
    let (mut text, mut column) = (format!("{left} ->"), indent + 2);
    for (index, right) in rights.enumerate() {
        let width = right.chars().count() + 3;
        if index > 0 && column + width > WIDTH {
            column = indent.min(WIDTH / 2);
            text += &format!("\n{:column$}", "");
        }
        text += if index > 0 { " | " } else { " " };
        text += &right;
        column += width;
    }
    text
}

fn operator(name: &str) -> String {
    if name.starts_with(['\'', '"', '#']) { quote(name) } else { name.into() }
}
