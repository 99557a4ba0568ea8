//! Grammars and the pushdown automaton of langc.

pub mod grammar;
