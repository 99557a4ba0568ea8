//! Quicker ways to the same two tables, for large programs. None of them changes a result.

mod bits;
mod byte_table;
pub(crate) mod lanes;
mod literals;
mod names;
mod rows;
mod scan;
mod signs;

pub use literals::check_literals;
pub use names::identifiers;
pub use signs::join_signs;
