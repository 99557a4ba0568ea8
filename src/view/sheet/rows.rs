//! Places the rows of one piece along their levels. The unit of length is the diameter of a circle.
//!
//! Think of a spring from each node to the middle of its row. Each level in turn slides its rows to
//! where the springs from above and below balance, until the piece comes to rest. Rows keep their
//! order, so no branches cross.

use std::ops::Range;

use super::nodes::{CONNECTOR, Kind, Node, ROW_GAP, SIBLING_GAP};
use super::piece::Piece;

#[derive(Clone, Copy)]
pub(super) enum Shape {
    Node(usize),
    /// One end of the cut below this node.
    Connector(usize),
}

pub(super) struct Row {
    pub level: usize,
    pub left: f64,
    pub width: f64,
    /// Each with the distance from the row's left end to its middle.
    pub shapes: Vec<(Shape, f64)>,
    /// The row above, and the same distance for the shape there that this row hangs from.
    pub parent: Option<(usize, f64)>,
}

impl Row {
    pub fn middle(&self) -> f64 {
        self.left + self.width / 2.0
    }

    /// A lone branch that leans is noticed sooner than a wide fan.
    fn stiffness(&self) -> f64 {
        1.0 / (self.shapes.len() as f64).sqrt()
    }
}

/// The rows lie between 0 and `width`, level by level and from left to right.
pub(super) fn place(nodes: &[Node], piece: &Piece, width: f64, rounds: usize) -> Vec<Row> {
    let mut rows = list(nodes, piece);
    rows[0].left = (width - rows[0].width) / 2.0;
    let mut levels = Vec::new();
    for level in rows.chunk_by(|one, next| one.level == next.level) {
        let start = levels.last().map_or(0, |above: &Range<usize>| above.end);
        levels.push(start..start + level.len());
    }
    for round in 0..rounds {
        for (index, level) in levels.iter().enumerate() {
            // At first the rows below have no places yet.
            let below = levels.get(index + 1).filter(|_| round > 0).cloned().unwrap_or_default();
            let pulls = pulls(&rows, level.clone(), below);
            settle(&mut rows[level.clone()], &pulls, width);
        }
    }
    let left = rows.iter().map(|row| row.left).fold(width, f64::min);
    let right = rows.iter().map(|row| row.left + row.width).fold(0.0, f64::max);
    rows.iter_mut().for_each(|row| row.left += (width - right - left) / 2.0);
    rows
}

fn list(nodes: &[Node], piece: &Piece) -> Vec<Row> {
    let row = |shapes: &[Shape], level, parent| {
        let mut row = Row { level, left: 0.0, width: -SIBLING_GAP, shapes: Vec::new(), parent };
        for &shape in shapes {
            let width = if let Shape::Node(node) = shape { nodes[node].width } else { CONNECTOR };
            row.shapes.push((shape, row.width + SIBLING_GAP + width / 2.0));
            row.width += SIBLING_GAP + width;
        }
        row
    };
    let children = |node: usize| {
        let shape = |&child: &usize| match nodes[child].kind {
            Kind::RestOfRow => Shape::Connector(child),
            _ => Shape::Node(child),
        };
        nodes[node].children.iter().map(shape).collect()
    };
    let is_root = piece.top == nodes.len() - 1;
    let top = if is_root { Shape::Node(piece.top) } else { Shape::Connector(piece.top) };
    let mut rows = vec![row(&[top], 0, None)];
    let mut next = 0;
    while let Some(Row { shapes, level, .. }) = rows.get(next) {
        let level = *level;
        for (shape, offset) in shapes.clone() {
            let below: Vec<Shape> = match shape {
                _ if level == 0 => children(piece.top),
                Shape::Node(node) if piece.cuts.contains(&node) => vec![Shape::Connector(node)],
                Shape::Node(node) => children(node),
                Shape::Connector(_) => Vec::new(),
            };
            if !below.is_empty() {
                rows.push(row(&below, level + 1, Some((next, offset))));
            }
        }
        next += 1;
    }
    rows
}

/// Springs that would have a row's left end at `moment / stiffness`.
#[derive(Clone, Copy, Default)]
struct Pull {
    stiffness: f64,
    moment: f64,
}

impl Pull {
    fn add(&mut self, stiffness: f64, towards: f64) {
        self.stiffness += stiffness;
        self.moment += stiffness * towards;
    }

    fn rest(self) -> f64 {
        self.moment / self.stiffness
    }
}

fn pulls(rows: &[Row], level: Range<usize>, below: Range<usize>) -> Vec<Pull> {
    let mut pulls = vec![Pull::default(); level.len()];
    for (row, pull) in rows[level.clone()].iter().zip(&mut pulls) {
        match row.parent {
            Some((parent, offset)) => {
                pull.add(row.stiffness(), rows[parent].left + offset - row.width / 2.0)
            }
            None if below.is_empty() => pull.add(1.0, row.left),
            None => {}
        }
    }
    for row in &rows[below] {
        if let Some((parent, offset)) = row.parent {
            pulls[parent - level.start].add(row.stiffness(), row.middle() - offset);
        }
    }
    pulls
}

/// Rows that would overlap join into a train, which rests where the pulls on all of them balance.
fn settle(rows: &mut [Row], pulls: &[Pull], width: f64) {
    // With the rows before it taken away, each row need only not lie to the left of the last.
    let mut taken = 0.0;
    let mut trains: Vec<(usize, Pull)> = Vec::new();
    for (row, pull) in rows.iter_mut().zip(pulls) {
        let (mut length, mut train) = (1, Pull::default());
        train.add(pull.stiffness, pull.rest() - taken);
        while let Some((more, ahead)) = trains.pop_if(|(_, ahead)| ahead.rest() > train.rest()) {
            length += more;
            train.add(ahead.stiffness, ahead.rest());
        }
        trains.push((length, train));
        row.left = taken;
        taken += row.width + ROW_GAP;
    }
    let play = (width - (taken - ROW_GAP)).max(0.0);
    let shifts =
        trains.iter().flat_map(|&(length, train)| std::iter::repeat_n(train.rest(), length));
    for (row, shift) in rows.iter_mut().zip(shifts) {
        row.left += shift.clamp(0.0, play);
    }
}
