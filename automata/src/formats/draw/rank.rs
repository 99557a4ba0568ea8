//! Gives each state a column.
//!
//! The states are put in a row, and arrows that point back along it are left out. Each state then
//! stands one column to the right of the last state with an arrow to it.

use super::figure::{CircleId, Figure};
use super::shuffle::Shuffle;

/// Only arrows that close a cycle point back, which suits a Thompson NFA.
pub(super) fn depth_first(figure: &Figure, shuffle: Shuffle) -> Vec<usize> {
    let mut seen = vec![false; figure.circles.len()];
    let mut finished = Vec::new();
    for root in roots(figure) {
        let mut path = Vec::new();
        if !std::mem::replace(&mut seen[root], true) {
            path.push(root);
        }
        while let Some(&state) = path.last() {
            let unseen = figure.targets(state).filter(|&target| !seen[target]);
            match unseen.min_by_key(|&target| shuffle.key(target)) {
                Some(target) => {
                    seen[target] = true;
                    path.push(target);
                }
                None => finished.extend(path.pop()),
            }
        }
    }
    finished.reverse();
    longest_paths(figure, &finished)
}

/// States near the start come first, which keeps a DFA with many cycles compact.
pub(super) fn breadth_first(figure: &Figure, shuffle: Shuffle) -> Vec<usize> {
    let mut seen = vec![false; figure.circles.len()];
    let mut is_new = |state: CircleId| !std::mem::replace(&mut seen[state], true);
    let mut row = Vec::new();
    for root in roots(figure) {
        let mut next = row.len();
        row.extend(is_new(root).then_some(root));
        while let Some(&state) = row.get(next) {
            let known = row.len();
            row.extend(figure.targets(state).filter(|&target| is_new(target)));
            row[known..].sort_by_key(|&target| shuffle.key(target));
            next += 1;
        }
    }
    longest_paths(figure, &row)
}

/// How many columns the arrows span in all.
pub(super) fn length(figure: &Figure, ranks: &[usize]) -> usize {
    figure.arrows.iter().map(|arrow| ranks[arrow.from].abs_diff(ranks[arrow.to])).sum()
}

fn roots(figure: &Figure) -> impl Iterator<Item = CircleId> {
    figure.starts.iter().copied().chain(0..figure.circles.len())
}

fn longest_paths(figure: &Figure, row: &[CircleId]) -> Vec<usize> {
    let mut place = vec![0; row.len()];
    row.iter().enumerate().for_each(|(index, &state)| place[state] = index);
    // An arrow that points back counts too, turned around, so that none stays within a column.
    let ends = figure.arrows.iter().map(|arrow| (place[arrow.from], place[arrow.to]));
    let mut forward: Vec<_> = ends.map(|(from, to)| (from.min(to), from.max(to))).collect();
    forward.sort_unstable();
    let mut ranks = vec![0; row.len()];
    for (earlier, later) in forward {
        ranks[row[later]] = ranks[row[later]].max(ranks[row[earlier]] + 1);
    }
    ranks
}
