//! What homework on automata asks for, and the compiler does not need.

pub(crate) mod edges;
pub(crate) mod eliminate;
mod from_moves;
pub(crate) mod names;
pub(crate) mod operations;
pub(crate) mod pushdown;
pub(crate) mod questions;
pub(crate) mod rounds;
