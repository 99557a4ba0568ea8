//! The `.pda` format: a pushdown automaton as a list of its moves. A finite automaton can be
//! written so too, as a machine that has no stack.

mod read;
mod spelling;
mod write;

pub use read::{Expected, PdaDoubt, PdaError, PdaFault, PdaWarning};
pub use write::Writer;
