//! What a program means: the checks of names and types, Polish notation, and a stack machine.

mod construct;
mod fault;
mod instructions;
mod library;
mod machine;
mod names;
mod polish;
mod types;
mod value;

use langc_lexer::{IdentifierTable, LexemeTable, MAX_ERRORS};
use langc_parser::Derivation;
use langc_parser::grammar::Grammar;

#[doc(hidden)]
pub use fault::SemanticFault as Fault;
pub use fault::{SemanticFault, Typed};
pub use library::Library;
pub use machine::{Effect, Failure, MAX_CALL_DEPTH, Machine, RunError};
pub use polish::{Item, Polish, Statement};
pub use value::RunValue;

/// A program that the lexer and the parser have accepted.
#[derive(Clone, Copy)]
pub struct Program<'a> {
    lexemes: &'a LexemeTable<'a>,
    identifiers: &'a IdentifierTable,
    grammar: &'a Grammar,
    derivation: &'a Derivation,
}

impl<'a> Program<'a> {
    pub fn new(
        lexemes: &'a LexemeTable<'a>,
        identifiers: &'a IdentifierTable,
        grammar: &'a Grammar,
        derivation: &'a Derivation,
    ) -> Self {
        Program { lexemes, identifiers, grammar, derivation }
    }

    /// The first faults in source order: as many as can be shown, and one more if there are more.
    ///
    /// The types are checked in two independent halves, which `both` may run side by side.
    pub fn check(
        self,
        both: impl FnOnce(Half, Half) -> (Vec<SemanticFault>, Vec<SemanticFault>),
    ) -> Vec<SemanticFault> {
        let (mut faults, doubted) = names::check(self);
        let types = types::Types::new(self, &doubted);
        let [first, second] = types.halves();
        let (first, second) = both(&|| types.check(first.clone()), &|| types.check(second.clone()));
        faults.extend(first.into_iter().chain(second));
        faults.sort_by_key(SemanticFault::position);
        faults.truncate(MAX_ERRORS + 1);
        faults
    }
}

/// A job that returns its faults.
pub type Half<'a> = &'a (dyn Fn() -> Vec<SemanticFault> + Sync);
