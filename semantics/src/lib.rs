//! What a program means: the checks of names and types, Polish notation, and a stack machine.
//!
//! A [`Meaning`] is read from a semantics file. With it, a [`Program`] is taken apart into the
//! actions of its statements, whose expressions are ordered by priorities with a stack.

mod agreement;
mod check;
mod expression;
mod fault;
mod keywords;
mod meaning;
mod names;
mod operation;
mod polish;
mod program;
mod read;
mod run;
mod statements;
mod types;

mod fast;

pub use agreement::Disagreement;
pub use expression::{Conversion, Item, Waiting};
pub use fast::Half;
#[doc(hidden)]
pub use fault::SemanticFault as Fault;
pub use fault::{SemanticFault, Typed};
pub use keywords::Keyword;
pub use meaning::{Meaning, Operator};
pub use operation::{Operation, Sort};
pub use polish::{Instruction, Label, Polish, Statement, Variable};
pub use program::Program;
pub use read::{Expected, MeaningError, MeaningFault};
pub use run::{
    Effect, Failure, MAX_CALL_DEPTH, MAX_ELEMENTS, MAX_MEMORY, Machine, Reference, RunError,
    RunValue,
};
