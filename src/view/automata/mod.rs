//! Finite automata, and the working of the exercises on them.

pub(crate) mod constructions;
pub(crate) mod machine;
mod steps;
pub(crate) mod verdict;
mod working;

pub(crate) use steps::names;
pub(crate) use working::{Outgrown, Working};
