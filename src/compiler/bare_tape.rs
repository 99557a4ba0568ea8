//! A tape that is typed as it is, with no program behind it.

use std::collections::HashMap;

use langc_lexer::LexemeTable;
use langc_parser::grammar::{Grammar, Notation};
use langc_text::names::Names;
use langc_text::spelling::is_epsilon;

use super::Language;
use crate::source::{Source, Span};

/// Lexemes such as `m{rl;};`, for trying a grammar by itself.
#[derive(Clone)]
pub(crate) struct BareTape {
    pub source: Source,
    names: Vec<String>,
    rows: Vec<(u16, Span)>,
}

impl BareTape {
    /// A terminal that only marks the end, such as yacc's `YYEOF`, may be typed or left out.
    pub fn new(text: &str, language: &Language) -> BareTape {
        let grammar = language.grammar();
        let typed = BareTape::as_typed(text, grammar);
        let Some(marker) = grammar.for_tables().end_marker() else { return typed };
        let is_accepted = |tape: &BareTape| {
            language.with_tape(&tape.lexemes(), |tape| language.parser.recognize(tape).is_ok())
        };
        let marker = grammar.for_tables().name(marker);
        let mut with_marker = typed.clone();
        with_marker.rows.push((typed.names.len() as u16, text.len()..text.len()));
        with_marker.names.push(marker.into());
        let mut without_marker = typed.clone();
        without_marker.rows.pop_if(|(code, _)| typed.names[usize::from(*code)] == marker);
        [&typed, &with_marker, &without_marker]
            .into_iter()
            .find(|tape| is_accepted(tape))
            .unwrap_or(&typed)
            .clone()
    }

    /// Reads a symbol from each character or each word, as the grammar is written.
    fn as_typed(text: &str, grammar: &Grammar) -> BareTape {
        let terminals = grammar.terminals().map(|terminal| grammar.name(terminal));
        let symbols: Vec<&str> = match grammar.notation() {
            _ if is_epsilon(text.trim()) && grammar.terminal(text.trim()).is_none() => Vec::new(),
            Notation::Words => Names::new(terminals).in_tape(text),
            Notation::Letters => {
                let is_symbol =
                    |one: &&str| !one.trim().is_empty() || grammar.terminal(one).is_some();
                text.matches(|_| true).filter(is_symbol).collect()
            }
        };
        let mut names = Vec::new();
        let mut codes = HashMap::new();
        let row = |symbol| {
            let code = *codes.entry(symbol).or_insert_with(|| {
                names.push(String::from(symbol));
                names.len() as u16 - 1
            });
            let start = str::as_ptr(symbol).addr() - text.as_ptr().addr();
            (code, start..start + symbol.len())
        };
        let rows = symbols.into_iter().map(row).collect();
        BareTape { source: Source::new("<tape>", text), names, rows }
    }

    pub fn lexemes(&self) -> LexemeTable<'_> {
        LexemeTable::of_rows(self.source.text(), &self.names, self.rows.iter().cloned())
    }
}
