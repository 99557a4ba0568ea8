//! Which columns and which order give few crossings is hard to foresee, so several are tried.

use super::figure::Figure;
use super::layers::Layers;
use super::shuffle::Shuffle;
use super::{order, rank};

/// How many columns all the arrows together may cross.
const MAX_LENGTH: usize = 20_000;
/// The search ends when its tries have had this many nodes in all.
const MAX_NODES: usize = 20_000;
const MAX_TRIES: u64 = 100;
/// A crossing is as bad as an arrow that is this many columns longer.
const CROSSING: usize = 6;

/// The first try is kept if no arrows cross in it.
pub(super) fn least_cluttered(figure: &Figure) -> Option<Layers> {
    let mut best = None;
    let mut least = usize::MAX;
    let mut nodes = 0;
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
