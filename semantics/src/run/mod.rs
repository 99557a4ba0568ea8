//! Runs Polish notation.

mod code;
mod input;
mod machine;
mod operations;
mod value;

pub use machine::{Effect, MAX_CALL_DEPTH, Machine, RunError};
pub use value::{Failure, RunValue};
