//! Machines as files and as pictures.

pub mod cpp;
pub(crate) mod draw;
pub(crate) mod fst;
pub(crate) mod jflap;
pub(crate) mod pda;
pub(crate) mod table;
