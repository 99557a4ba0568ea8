//! The table-driven lexer of langc.

mod definition;

pub use definition::{Accept, Definition, DefinitionError, DefinitionFault, Shadowed};
