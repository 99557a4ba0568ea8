//! Takes the recognizer back to an earlier point, so that a repair can be tried and undone.

use super::chart::Chart;
use super::recognizer::{Item, ROOT, Recognizer};
use super::slots::Slot;

/// Calls and waiters are only ever added, so their counts are enough to go back by.
pub(crate) struct Checkpoint {
    scanned: Vec<Item>,
    calls: usize,
    waiters: usize,
    position: u32,
}

impl Recognizer<'_> {
    pub fn checkpoint(&self) -> Checkpoint {
        Checkpoint {
            scanned: self.scanned.clone(),
            calls: self.calls.len(),
            waiters: self.waiters.len(),
            position: self.position,
        }
    }

    /// Going back makes every later checkpoint useless.
    pub fn rewind(&mut self, checkpoint: &Checkpoint) {
        self.resume(checkpoint);
        self.calls.truncate(checkpoint.calls);
        self.waiters.truncate(checkpoint.waiters);
    }

    /// Goes to a checkpoint, and forgets nothing. A call never changes once its set is built, so
    /// several readings can go on from one point, each with calls of its own.
    pub fn resume(&mut self, checkpoint: &Checkpoint) {
        self.scanned.clone_from(&checkpoint.scanned);
        self.position = checkpoint.position;
    }

    /// Forgets what it has read, but not what that cost.
    pub(super) fn restart(&mut self, slot: Slot) {
        let scanned = vec![Item { slot, call: ROOT }];
        self.rewind(&Checkpoint { scanned, calls: 1, waiters: 0, position: 0 });
        self.chart = Chart::default();
    }
}
