//! Any pushdown automaton: M = ⟨Q, V, Z, δ, q₀, z₀, F⟩.

pub(crate) mod machine;
mod plain;
mod run;
mod triples;

pub use machine::{Acceptance, Pda, Transition};
pub use run::{Configuration, Run};
pub use triples::{Triple, TripleRule};
