//! What homework on grammars asks for, and the compiler does not need.

pub(crate) mod analysis;
pub(crate) mod backtrack;
pub(crate) mod lab;
pub(crate) mod machines;
pub mod methods;
pub(crate) mod tapes;
pub(crate) mod transform;
