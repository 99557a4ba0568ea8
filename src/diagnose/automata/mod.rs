//! Faults in patterns and automata.

mod pattern;

use langc_automata::TooLarge;

pub(crate) use pattern::pattern_error;

use crate::wording::Lang;

pub(crate) fn too_large_message(cause: TooLarge, lang: Lang) -> String {
    match cause {
        TooLarge::States(most) => lang.too_many_states(most),
        TooLarge::Moves(most) => lang.too_many_moves(most),
        TooLarge::Work => lang.state_sets_too_large(),
    }
}
