//! Which words a machine accepts, and whether two machines accept the same ones.

mod backtrack;
mod economy;
mod equivalence;
mod run;
mod words;

pub use backtrack::{Configuration, Path, PathEnd, Search};
pub use economy::Shortcoming;
pub use equivalence::Difference;
