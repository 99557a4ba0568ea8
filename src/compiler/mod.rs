//! The compiler itself: a language's automata, and the pipeline that runs them over a program.

mod analysis;
mod bare_tape;
mod language;
pub(crate) mod pipeline;

pub(crate) use analysis::{Analysis, MAX_DEPTH, Syntax};
pub(crate) use bare_tape::BareTape;
pub use language::Language;
