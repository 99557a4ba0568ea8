//! Writes results as text, tables, JSON and pictures.

pub(crate) mod identifiers;
pub(crate) mod json;
pub(crate) mod lexemes;
pub(crate) mod polish;
pub(crate) mod table;
pub(crate) mod text;
pub(crate) mod trace;
pub(crate) mod tree;
pub(crate) mod tree_svg;
