//! Automata as the course's C++ template declares them. State 0 starts, and the last one accepts:
//!
//! ```text
//! FST name(word, 3, NODE(1, RELATION('i', 1)), NODE(1, RELATION('f', 2)), NODE());
//! ```

mod arguments;
mod find;
mod read;
mod write;

pub use find::{Fst, FstFile};
pub use write::{FstText, NotInFst};
