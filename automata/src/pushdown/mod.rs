//! Any pushdown automaton: M = ⟨Q, V, Z, δ, q₀, z₀, F⟩.

mod machine;
mod plain;
mod read;
mod run;
mod spelling;
mod triples;
mod write;

pub use machine::{Acceptance, Pda, Transition};
pub use read::{Expected, PdaDoubt, PdaError, PdaFault, PdaWarning};
pub use run::{Configuration, Run};
pub use triples::{Triple, TripleRule};
pub use write::Writer;
