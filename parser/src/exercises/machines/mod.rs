//! Grammars from automata, and automata from grammars.

mod made;
mod pushdown;
mod regular;

pub use made::{Made, NotMade};
pub use regular::NotRegular;
