//! The two files that define a language, and the automata built from them.

pub(crate) const LEXEMES: &str = include_str!("../lexemes.txt");
pub(crate) const GRAMMAR: &str = include_str!("../grammar.txt");
