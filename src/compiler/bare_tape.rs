//! A tape that is typed as it is, with no program behind it.

use std::collections::HashMap;

use langc_lexer::LexemeTable;
use langc_parser::grammar::{Grammar, Notation};

use crate::source::{Source, Span};

/// Lexemes such as `m{rl;};`, for trying a grammar by itself.
pub(crate) struct BareTape {
    pub source: Source,
    names: Vec<String>,
    rows: Vec<(u16, Span)>,
}

impl BareTape {
    /// Reads a symbol from each character or each word, as the grammar is written.
    pub fn new(text: &str, grammar: &Grammar) -> BareTape {
        let symbols: Vec<&str> = match grammar.notation() {
            _ if matches!(text.trim(), "ε" | "λ") && grammar.terminal(text.trim()).is_none() => {
                vec![]
            }
            Notation::Words => text.split_whitespace().collect(),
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
