//! Orders that look random, for trying a picture in several ways.

/// An order for a walk's choices. The first is the plain one, and each is the same on every run.
#[derive(Clone, Copy)]
pub(super) struct Shuffle(pub u64);

impl Shuffle {
    pub fn key(self, item: usize) -> u64 {
        let stir = |it: u64| (it ^ it >> 32).wrapping_mul(0x9E37_79B9_7F4A_7C15);
        if self.0 == 0 { 0 } else { stir(stir(self.0 << 32 | item as u64)) }
    }
}
