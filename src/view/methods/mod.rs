//! The tables and the runs of the textbook's parsing methods.

pub(crate) mod cyk;
pub(crate) mod ll1;
pub(crate) mod lr;
mod method;
mod notation;
pub(crate) mod shift_reduce;

pub use method::Method;
pub(crate) use notation::Notation;
