//! The `.pda` format: a pushdown automaton as a list of its moves.

mod read;
mod spelling;
mod write;

pub use read::{Expected, PdaDoubt, PdaError, PdaFault, PdaWarning};
pub use write::Writer;
