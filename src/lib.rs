//! A compiler front end that shows its automata at every step.
//!
//! A [`Language`] compiles a program. The [`Compilation`] holds the diagnostics, the lexeme table,
//! the identifier table, the pushdown automaton's trace and the parse tree.
//!
//! ```
//! let language = langc::Language::built_in();
//! let compilation = language.compile("sum.lang", "main { print 2 + 2; return 0; };");
//! assert!(compilation.is_ok());
//! for step in compilation.trace() {
//!     println!("{:20}{}", step.action.to_string(), step.stack);
//! }
//! ```
//!
//! The [`command`] module runs any command of the `langc` program, on files or on text in memory.
//! Only the features `cli` and `lsp`, which are on by default, do input and output.

#![deny(missing_docs)]

// Each module uses only those above it. `compiler/pipeline.rs` is the place to start reading.

// Texts, what can be said of them, and the two languages to say it in.
mod source;

mod diagnostic;

mod wording;

// From a text to its typed faults: plainly, or the same with threads and tricks.
mod compiler;

mod fast;

mod phases;

// From typed faults to diagnostics, and from those to fixes.
mod messages;

mod load;

mod advice;

// What users get: the library's `Compilation`, printed results, and commands.
mod compilation;

mod view;

pub mod command;

#[cfg(feature = "lsp")]
mod lsp;

#[cfg(feature = "cli")]
mod cli;

pub use advice::{Fixed, Repair};
#[cfg(feature = "cli")]
#[doc(hidden)]
pub use cli::{run_command_line, run_command_line_on};
pub use compilation::stages::{Action, Identifier, IdentifierKind, Lexeme, Node, Step, Value};
pub use compilation::{Compilation, Highlight, Symbol, compile};
pub use compiler::Language;
pub use diagnostic::{Diagnostic, Edit, Fix, Phase, Severity};
pub use load::{LanguageBuilder, LanguageError};
pub use source::Place;
pub use wording::Lang;
