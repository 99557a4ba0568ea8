//! Keeps the longest match linear.
//!
//! With the lexemes `a` and `a*b`, the text `aaaa…a` is read to its end from every `a`, each time
//! in vain. That is quadratic. So every 32 bytes a run notes which state it is in. A later run
//! that comes to the same place in the same state would do just what the earlier one did. That
//! one found no lexeme further on, or the later one would have started past it. So it can stop.

use std::ops::Range;

use foldhash::HashSet;
use langc_automata::State;

/// Bytes between the places where states are noted.
const MILESTONE: usize = 32;

#[derive(Default)]
pub(super) struct DeadEnds {
    notes: HashSet<(u32, State)>,
    furthest_note: usize,
}

impl DeadEnds {
    /// Frees the notes once the scanner has passed them all.
    #[inline]
    pub fn forget_before(&mut self, offset: usize) {
        if offset >= self.furthest_note && !self.notes.is_empty() {
            self.notes.clear();
            self.notes.shrink_to(MILESTONE);
        }
    }

    /// Whether an earlier run was in this state after this character. Notes that this run is.
    #[inline]
    pub fn note_and_recall(&mut self, state: State, character: Range<usize>) -> bool {
        if character.start / MILESTONE == character.end / MILESTONE {
            return false;
        }
        self.furthest_note = self.furthest_note.max(character.end);
        !self.notes.insert((character.end as u32, state))
    }
}
