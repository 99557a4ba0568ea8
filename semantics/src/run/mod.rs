//! Runs Polish notation.

mod budget;
mod code;
mod input;
mod machine;
mod operations;
mod value;

pub use budget::MAX_MEMORY;
pub use machine::{Effect, MAX_CALL_DEPTH, Machine, RunError};
pub use value::{Failure, RunValue};
