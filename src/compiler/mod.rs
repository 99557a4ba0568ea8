//! The compiler: a language's automata, the pipeline that runs them, and the faults it finds.
//!
//! `pipeline.rs` is the place to start reading.

mod advice;
mod analysis;
mod bare_tape;
mod compilation;
mod definitions;
pub(crate) mod execution;
pub(crate) mod faults;
mod fixing;
mod highlight;
mod keep_going;
mod kind;
mod language;
mod load;
mod pipeline;
mod rename;
mod rounds;
pub(crate) mod stages;
mod symbol;
pub(crate) mod threads;

pub(crate) use analysis::{Analysis, Syntax};
pub(crate) use bare_tape::BareTape;
pub use compilation::{Compilation, compile};
pub use fixing::{Fixed, Repair};
pub use highlight::Highlight;
pub(crate) use kind::FileKind;
pub use language::Language;
pub(crate) use load::{GRAMMAR, LEXEMES, LanguageFiles, SEMANTICS};
pub use load::{LanguageBuilder, LanguageError};
pub(crate) use pipeline::Goal;
pub use symbol::Symbol;
