//! What a grammar is like, its transformations, and the lab's trace.

pub(crate) mod compare;
pub(crate) mod describe;
pub(crate) mod lab;
pub(crate) mod made;
pub(crate) mod rules;
pub(crate) mod transform;
mod trees;

use langc_parser::grammar::{ErrorNumbers, Grammar};

/// A grammar, and the name of its file.
pub(crate) struct Named {
    pub name: String,
    pub grammar: Grammar,
    pub errors: ErrorNumbers,
}

/// Symbols for people to read, who would not see an empty string.
fn or_epsilon(symbols: String) -> String {
    if symbols.is_empty() { "ε".into() } else { symbols }
}
