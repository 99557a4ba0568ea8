//! What a program means: the checks of names and types, Polish notation, and a stack machine.
//!
//! A [`Meaning`] is read from a semantics file. With it, a [`Program`] is taken apart into the
//! actions of its statements, whose expressions are ordered by priorities with a stack.

mod expression;
mod fault;
mod meaning;
mod names;
mod operation;
mod polish;
mod program;
mod read;
mod run;
mod statements;
mod types;

use langc_lexer::{MAX_ERRORS, Type};

use program::Stretch;

pub use expression::{Conversion, Item, Waiting};
#[doc(hidden)]
pub use fault::SemanticFault as Fault;
pub use fault::{SemanticFault, Typed};
pub use meaning::{Meaning, Operator};
pub use operation::{Operation, Sort};
pub use polish::{Instruction, Label, Polish, Statement, Variable};
pub use program::Program;
pub use read::{Expected, MeaningError, MeaningFault};
pub use run::{Effect, Failure, MAX_CALL_DEPTH, MAX_MEMORY, Machine, RunError, RunValue};

/// A job that returns its faults.
pub type Half<'a> = &'a (dyn Fn() -> Vec<SemanticFault> + Sync);

impl Program<'_> {
    /// The first faults in source order: as many as can be shown, and one more if there are more.
    ///
    /// The types are checked in two independent halves, which `both` may run side by side.
    pub fn check(
        self,
        both: impl FnOnce(Half, Half) -> (Vec<SemanticFault>, Vec<SemanticFault>),
    ) -> Vec<SemanticFault> {
        let (mut faults, doubted) = names::check(self);
        let types = types::Types::new(self, &doubted);
        let [first, second] = self.halves();
        let half = |stretch: &Stretch| types.check(stretch.clone(), true).0;
        let (first, second) = both(&|| half(&first), &|| half(&second));
        faults.extend(first.into_iter().chain(second).chain(self.jumps_outside_loops()));
        faults.sort_by_key(SemanticFault::position);
        faults.truncate(MAX_ERRORS + 1);
        faults
    }

    /// The faults of types with the quick screen or without it, and how many actions it cleared.
    #[doc(hidden)]
    pub fn check_types(self, uses_screen: bool) -> (Vec<SemanticFault>, usize) {
        types::Types::new(self, &names::check(self).1).check(self.whole(), uses_screen)
    }

    /// The type of each entry, where a variable with none written has that of its first value.
    pub fn infer_types(self) -> Vec<Option<Type>> {
        types::Types::new(self, &[]).infer()
    }
}
