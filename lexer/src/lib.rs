//! The lexer: regular expressions become a DFA, and the DFA fills the two tables.
//!
//! A [`Definition`] reads a lexemes file and builds its automata. A [`Scanner`] runs the minimal
//! DFA over a text and gives the [`LexemeTable`], from which the [`IdentifierTable`] is made by the
//! language's [`Conventions`].

mod bits;
mod conventions;
mod definition;
mod fault;
mod identifiers;
mod lexemes;
mod offset;
mod phrases;
mod scan;
mod value;

pub use conventions::{
    Conventions, Declaration, Declares, LexemeInfo, LibraryFunction, Piece, Role,
};
pub use definition::{
    Accept, Definition, DefinitionDoubt, DefinitionError, DefinitionFault, DefinitionWarning,
    Shadowed,
};
#[doc(hidden)]
pub use fault::LexicalFault as Fault;
pub use fault::{Faults, LexicalFault, MAX_ERRORS, MAX_WARNINGS, Problem};
pub use identifiers::{
    Body, Entry, EntryId, IdentifierTable, Kind, MAX_NAMES, Parameter, Scope, Signature,
    check_literals,
};
pub use langc_automata::Position;
pub use lexemes::LexemeTable;
pub use offset::Offset;
pub use phrases::MAX_BAD_PHRASES;
pub use scan::{MAX_EXAMPLES, Scanner};
pub use value::{Literal, LiteralForm, Type, TypeInfo, TypeKind, Value};
