//! A compiler front end that shows its automata at every step.

mod cli;
mod diagnose;
mod diagnostic;
mod language;
mod print;
mod source;
mod wording;

#[doc(hidden)]
pub use cli::run_command_line;
