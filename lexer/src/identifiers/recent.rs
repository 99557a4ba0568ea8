//! Remembers what names stood for a moment ago, since a body uses the same few again and again.

use super::spellings::Name;
use super::table::EntryId;

const SLOTS: usize = 256;

/// Each name has one slot, and takes it from any other that shares it.
pub(super) struct Recent([(Name, u32, Option<EntryId>); SLOTS]);

impl Default for Recent {
    fn default() -> Self {
        Recent([(Name(0), 0, None); SLOTS])
    }
}

impl Recent {
    #[inline(always)]
    pub fn get(&self, name: Name, body: Option<usize>) -> Option<EntryId> {
        let (known, known_in, entry) = self.0[slot(name)];
        entry.filter(|_| known == name && known_in == number(body))
    }

    pub fn keep(&mut self, name: Name, body: Option<usize>, entry: EntryId) {
        self.0[slot(name)] = (name, number(body), Some(entry));
    }

    pub fn forget(&mut self, name: Name) {
        self.0[slot(name)].2 = None;
    }
}

#[inline(always)]
fn slot(Name(bits): Name) -> usize {
    (bits.wrapping_mul(0x9E37_79B9_7F4A_7C15) >> 56) as usize
}

#[inline(always)]
fn number(body: Option<usize>) -> u32 {
    body.map_or(u32::MAX, |index| index as u32)
}
