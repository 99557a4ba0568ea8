//! Gives the nodes their coordinates.
//!
//! Heights are found as if the links were springs, with the nodes of a column kept apart. That
//! centres a fork between its branches, as textbooks do.

use std::collections::BTreeMap;

use super::align;
use super::layers::{Layers, Role};

const ROW_GAP: f64 = 8.0;
const COLUMN_GAP: f64 = 26.0;
/// A gap is widened by this share of the height that an arrow climbs in it.
const GAP_PER_CLIMB: f64 = 0.25;
const WIDEST_GAP: f64 = 240.0;

const MAIN_SPRING: f64 = 1.0;
/// Weak enough for an arc not to pull its ends out of line.
const ARC_SPRING: f64 = 0.02;
/// How many springs and gaps are looked at, over all the rounds.
const EFFORT: usize = 3_000_000;

pub(super) fn place(layers: &mut Layers) {
    let lines = align::lines(layers);
    find_heights(layers, &lines);
    turn_labels_outwards(layers);
    find_heights(layers, &lines);
    spread_columns(layers);
}

/// An arc that hangs below its ends has its label underneath.
fn turn_labels_outwards(layers: &mut Layers) {
    for chain in layers.chains.iter().filter(|chain| chain.role != Role::ToCopy) {
        let height = |index: usize| layers.nodes[chain.nodes[index]].y;
        let lower_end = height(0).max(height(chain.nodes.len() - 1));
        if let Some(label) = chain.label.filter(|&label| layers.nodes[label].y > lower_end + 5.0) {
            let node = &mut layers.nodes[label];
            std::mem::swap(&mut node.above, &mut node.below);
        }
    }
}

fn find_heights(layers: &mut Layers, lines: &[usize]) {
    let mut system = System::new(layers, lines);
    let size = system.springs.len() + system.gaps.len() + layers.nodes.len();
    system.enforce_gaps();
    (0..(EFFORT / size).clamp(100, 2_000)).for_each(|_| system.relax());
    system.enforce_gaps();

    let placed = || layers.columns.iter().flatten();
    let tops = placed().map(|&node| system.heights[lines[node]] - layers.nodes[node].above);
    let shift = -tops.fold(f64::MAX, f64::min);
    placed().for_each(|&node| layers.nodes[node].y = system.heights[lines[node]] + shift);
}

fn spread_columns(layers: &mut Layers) {
    let mut climbs = vec![0.0_f64; layers.columns.len()];
    for (left, right) in layers.links() {
        let (left, right) = (layers.nodes[left], layers.nodes[right]);
        climbs[left.column] = climbs[left.column].max((left.y - right.y).abs());
    }
    let mut edge = 0.0;
    for (column, climb) in layers.columns.iter().zip(climbs) {
        let half = column.iter().map(|&node| layers.nodes[node].half_width).fold(0.0, f64::max);
        column.iter().for_each(|&node| layers.nodes[node].x = edge + half);
        edge += 2.0 * half + (COLUMN_GAP + GAP_PER_CLIMB * (climb - 30.0).max(0.0)).min(WIDEST_GAP);
    }
}

/// Each line of nodes is one body here.
struct System {
    heights: Vec<f64>,
    masses: Vec<f64>,
    springs: Vec<(usize, usize, f64)>,
    gaps: Vec<Gap>,
}

struct Gap {
    upper: usize,
    lower: usize,
    least: f64,
    /// How hard it pushes the two apart.
    force: f64,
}

impl System {
    fn new(layers: &Layers, lines: &[usize]) -> System {
        let (mut springs, mut masses) = (Vec::new(), vec![MAIN_SPRING / 4.0; lines.len()]);
        for chain in &layers.chains {
            let is_main = matches!(chain.role, Role::Start | Role::Main);
            let stiffness = if is_main { MAIN_SPRING } else { ARC_SPRING };
            for pair in chain.nodes.windows(2) {
                let (left, right) = (lines[pair[0]], lines[pair[1]]);
                if left != right {
                    springs.push((left, right, stiffness));
                    [left, right].iter().for_each(|&line| masses[line] += 1.5 * stiffness);
                }
            }
        }
        let mut gaps = BTreeMap::new();
        for pair in layers.columns.iter().flat_map(|column| column.windows(2)) {
            let least = layers.nodes[pair[0]].below + ROW_GAP + layers.nodes[pair[1]].above;
            let widest = gaps.entry((lines[pair[0]], lines[pair[1]])).or_insert(least);
            *widest = least.max(*widest);
        }
        let gap = |((upper, lower), least)| Gap { upper, lower, least, force: 0.0 };
        let gaps = gaps.into_iter().map(gap).collect();
        System { heights: vec![0.0; lines.len()], masses, springs, gaps }
    }

    /// One step along the springs' pull, and then one round of Hildreth's method on the gaps.
    fn relax(&mut self) {
        let before = self.heights.clone();
        let System { heights, masses, springs, gaps } = self;
        let part = |heights: &mut [f64], upper: usize, lower: usize, force: f64| {
            heights[upper] -= force / masses[upper];
            heights[lower] += force / masses[lower];
        };
        for &(left, right, stiffness) in &*springs {
            part(heights, left, right, stiffness * (before[left] - before[right]));
        }
        gaps.iter().for_each(|gap| part(heights, gap.upper, gap.lower, gap.force));
        for gap in gaps {
            let missing = gap.least - (heights[gap.lower] - heights[gap.upper]);
            let needed = missing / (1.0 / masses[gap.upper] + 1.0 / masses[gap.lower]);
            let change = needed.max(-gap.force);
            gap.force += change;
            part(heights, gap.upper, gap.lower, change);
        }
    }

    /// Pushes lines down, from the top, until every gap is kept exactly.
    fn enforce_gaps(&mut self) {
        let mut lines_above = vec![0; self.heights.len()];
        self.gaps.iter().for_each(|gap| lines_above[gap.lower] += 1);
        let mut settled: Vec<usize> =
            (0..lines_above.len()).filter(|&it| lines_above[it] == 0).collect();
        while let Some(line) = settled.pop() {
            let first = self.gaps.partition_point(|gap| gap.upper < line);
            for gap in self.gaps[first..].iter().take_while(|gap| gap.upper == line) {
                self.heights[gap.lower] =
                    self.heights[gap.lower].max(self.heights[line] + gap.least);
                lines_above[gap.lower] -= 1;
                settled.extend((lines_above[gap.lower] == 0).then_some(gap.lower));
            }
        }
    }
}
