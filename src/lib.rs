//! A compiler front end that shows its automata at every step.
//!
//! The library is one call, [`compile`]. The `langc` command shows what happens inside it.

mod analysis;
mod bare_tape;
mod cli;
mod compile;
mod diagnose;
mod diagnostic;
mod examples;
mod language;
mod print;
mod report;
mod source;
mod threads;
mod wording;

#[doc(hidden)]
pub use cli::run_command_line;
pub use compile::{Compilation, compile};
pub use diagnostic::{Diagnostic, Phase, Severity};
