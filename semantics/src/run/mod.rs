//! Runs Polish notation.

mod assembler;
mod budget;
mod clock;
mod code;
mod elements;
mod input;
mod machine;
mod operations;
mod value;

pub use budget::MAX_MEMORY;
pub use elements::MAX_ELEMENTS;
pub use machine::{Effect, MAX_CALL_DEPTH, Machine, RunError};
pub use value::{Failure, Reference, RunValue};
