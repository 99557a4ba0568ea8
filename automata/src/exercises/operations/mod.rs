//! Constructions that make a machine from one or two others.

mod alphabets;
mod edits;
mod epsilon;
mod product;
mod regular;
mod tidy;

pub use edits::Edits;
