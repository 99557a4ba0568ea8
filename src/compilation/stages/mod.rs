//! The rows of each stage. The library gives them as they are, and the views print them.

mod identifiers;
mod lexemes;
mod nodes;
mod steps;

pub use identifiers::{Identifier, IdentifierKind, Value};
pub use lexemes::Lexeme;
pub use nodes::Node;
pub(crate) use steps::write_stack;
pub use steps::{Action, Step};
