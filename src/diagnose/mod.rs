//! Turns the typed errors of each phase into diagnostics.

pub(crate) mod automata;
pub(crate) mod grammar;
pub(crate) mod lexemes_file;
