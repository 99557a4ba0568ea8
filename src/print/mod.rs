//! Writes results as text, tables, JSON and pictures.

pub(crate) mod table;
pub(crate) mod text;
