//! Which columns and which order give few crossings is hard to foresee, so several are tried.

use super::figure::Figure;
use super::layers::Layers;
use super::{order, rank};

/// How many columns all the arrows together may cross.
const MAX_LENGTH: usize = 20_000;
/// The search ends when its tries have had this many nodes in all.
const MAX_NODES: usize = 20_000;
const MAX_TRIES: u64 = 100;
/// A crossing is as bad as an arrow that is this many columns longer.
const CROSSING: usize = 6;

/// An order for a walk's choices. The first is the plain one, and each is the same on every run.
#[derive(Clone, Copy)]
pub(super) struct Shuffle(u64);

impl Shuffle {
    pub fn key(self, item: usize) -> u64 {
        let stir = |it: u64| (it ^ it >> 32).wrapping_mul(0x9E37_79B9_7F4A_7C15);
        if self.0 == 0 { 0 } else { stir(stir(self.0 << 32 | item as u64)) }
    }
}

/// The first try is kept if no arrows cross in it.
pub(super) fn least_cluttered(figure: &Figure) -> Option<Layers> {
    let (mut best, mut least, mut nodes) = (None, usize::MAX, 0);
    for shuffle in (0..MAX_TRIES).map(Shuffle) {
        for walk in [rank::depth_first, rank::breadth_first] {
            let ranks = walk(figure, shuffle);
            let length = rank::length(figure, &ranks);
            nodes += 2 * length;
            if length > MAX_LENGTH || length >= least {
                continue;
            }
            let mut layers = Layers::new(figure, &ranks);
            let crossings = order::untangle(&mut layers, shuffle);
            if length + CROSSING * crossings < least {
                (best, least) = (Some(layers), length + CROSSING * crossings);
                if crossings == 0 {
                    return best;
                }
            }
        }
        if nodes > MAX_NODES {
            break;
        }
    }
    best
}
