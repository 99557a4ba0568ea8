//! Faults in patterns and automata.

mod jflap;
mod pattern;
pub(crate) mod pushdown;
mod table;

use langc_automata::TooLarge;

pub(crate) use jflap::{jflap_error, jflap_warning};
pub(crate) use pattern::{exercise_warning, narrow_wildcard, pattern_error, pattern_warning};
pub(crate) use table::{table_error, table_warning};

use crate::diagnostic::{Code, Diagnostic};
use crate::wording::Lang;

/// A construction has passed `--max-states`.
pub(crate) fn too_large(cause: TooLarge, lang: Lang) -> Diagnostic {
    let message = match cause {
        TooLarge::States(most) => lang.too_many_states(most),
        TooLarge::Moves(most) => lang.too_many_moves(most),
        TooLarge::Work => lang.state_sets_too_large(),
    };
    Diagnostic::new(Code::TooManyStates, message).help(lang.raise_max_states())
}
