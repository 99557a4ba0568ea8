//! The lexer: regular expressions become a DFA, and the DFA fills the two tables.
//!
//! A [`Definition`] reads a lexemes file and builds its automata. A [`Scanner`] runs the minimal
//! DFA over a text and gives the [`LexemeTable`], from which the [`IdentifierTable`] is made by the
//! language's [`Conventions`].

mod conventions;
mod definition;
mod fault;
mod identifiers;
mod lexemes;
mod phrases;
mod scan;
mod value;

#[doc(hidden)]
pub mod fast;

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
pub use langc_text::Offset;
pub use lexemes::LexemeTable;
pub use phrases::MAX_BAD_PHRASES;
pub use scan::{MAX_EXAMPLES, Scanner};
pub use value::{Literal, LiteralForm, Type, TypeInfo, TypeKind, Value};

impl Scanner {
    /// Cuts a text of under 4 GiB into lexemes and bad phrases.
    pub fn scan<'a>(&'a self, source: &'a str) -> LexemeTable<'a> {
        // The lanes give the same table sooner, but only a long text repays setting them up.
        if source.len() < fast::lanes::BLOCK {
            self.scan_without_lanes(source)
        } else {
            self.scan_counting_lanes(source).0
        }
    }
}
