//! Every item that the recognizer reached, kept so that a tree can be chosen.

use super::slots::Slot;

/// The first and the last position at which the symbol before an item's dot may start.
pub(super) type Splits = (u32, u32);

#[derive(Default)]
pub(super) struct Chart {
    /// Each item's slot and start, sorted within each position.
    items: Vec<((Slot, u32), Splits)>,
    /// Where each position's items end.
    ends: Vec<usize>,
}

impl Chart {
    pub fn len(&self) -> usize {
        self.items.len()
    }

    pub fn add_position(&mut self, items: impl Iterator<Item = ((Slot, u32), Splits)>) {
        let first = self.items.len();
        self.items.extend(items);
        self.items[first..].sort_unstable_by_key(|&(key, _)| key);
        self.ends.push(self.items.len());
    }

    /// The item whose symbols before the dot derive the tape from `start` to `end`.
    pub fn get(&self, slot: Slot, start: u32, end: u32) -> Option<Splits> {
        let first = end.checked_sub(1).map_or(0, |before| self.ends[before as usize]);
        let items = &self.items[first..self.ends[end as usize]];
        Some(items[items.binary_search_by_key(&(slot, start), |&(key, _)| key).ok()?].1)
    }
}
