//! Takes as much of a subtree as fits a room of so many levels and such a width.
//!
//! Rows can slide along their level, so a piece fits if the rows of each level, put side by side,
//! are not too wide. Where a node's row does not fit, a connector hangs below the node in its
//! place, and the row starts another piece.

use super::nodes::{CONNECTOR, Kind, Node, ROW_GAP};

pub(super) struct Piece {
    /// The node whose row comes first. Unless it is the tree's root, a connector stands for it.
    pub top: usize,
    /// The nodes whose rows are left to other pieces.
    pub cuts: Vec<usize>,
    /// How many nodes it shows.
    pub size: usize,
    pub levels: usize,
    pub width: f64,
}

pub(super) struct Room {
    pub levels: usize,
    pub width: f64,
}

/// Subtrees of up to `kept_whole` nodes go with the row of their root, since a piece so small is
/// not worth a connector. There is no piece if even the first row does not fit.
pub(super) fn take(nodes: &[Node], top: usize, room: Room, kept_whole: usize) -> Option<Piece> {
    let mut cutter = Cutter { nodes, room, kept_whole, used: Vec::new(), cuts: Vec::new() };
    cutter.occupy(&[(0, nodes[top].width.max(CONNECTOR) + ROW_GAP), (1, CONNECTOR + ROW_GAP)])?;
    let mut waiting = cutter.open(top, 0)?;
    while let Some((node, level)) = waiting.pop() {
        match cutter.open(node, level) {
            Some(below) => waiting.extend(below),
            None => cutter.cuts.push(node),
        }
    }
    let Cutter { used, mut cuts, .. } = cutter;
    // No cut lies below another, so their numbers are in the order of the tape.
    cuts.sort_unstable();
    let width = used.iter().copied().fold(0.0, f64::max) - ROW_GAP;
    let size = nodes[top].size - cuts.iter().map(|&cut| nodes[cut].size - 1).sum::<usize>();
    Some(Piece { top, cuts, size, levels: used.len(), width })
}

struct Cutter<'a> {
    nodes: &'a [Node],
    room: Room,
    kept_whole: usize,
    /// The width of the rows on each level, with a gap after each.
    used: Vec<f64>,
    cuts: Vec<usize>,
}

impl Cutter<'_> {
    /// Puts the row of a node in place of its connector, if there is room. Gives the large nodes
    /// that have got connectors in their turn, with their levels.
    ///
    /// The smallest of them is the last, and is opened first. So a statement is finished before
    /// the rest of the program takes its room, and the one cut falls between two statements.
    fn open(&mut self, node: usize, level: usize) -> Option<Vec<(usize, usize)>> {
        let nodes = self.nodes;
        // The connector goes, with its gap.
        let mut widths = vec![(level + 1, -(CONNECTOR + ROW_GAP))];
        let (mut large, mut rests) = (Vec::new(), Vec::new());
        let mut parents = vec![(node, level)];
        while let Some((parent, level)) = parents.pop() {
            widths.push((level + 1, nodes[parent].row_width + ROW_GAP));
            for &child in &nodes[parent].children {
                match nodes[child].kind {
                    Kind::Terminal => {}
                    Kind::RestOfRow => rests.push(child),
                    Kind::Nonterminal if nodes[child].size <= self.kept_whole => {
                        parents.push((child, level + 1))
                    }
                    Kind::Nonterminal => {
                        widths.push((level + 2, CONNECTOR + ROW_GAP));
                        large.push((child, level + 1));
                    }
                }
            }
        }
        self.occupy(&widths)?;
        self.cuts.append(&mut rests);
        large.sort_by_key(|&(child, _)| std::cmp::Reverse(nodes[child].size));
        Some(large)
    }

    /// Adds these widths to their levels, if there is room for them all.
    fn occupy(&mut self, widths: &[(usize, f64)]) -> Option<()> {
        let mut used = self.used.clone();
        for &(level, width) in widths {
            used.resize(used.len().max(level + 1), 0.0);
            used[level] += width;
        }
        if used.len() > self.room.levels || used.iter().any(|used| used - ROW_GAP > self.room.width)
        {
            return None;
        }
        self.used = used;
        Some(())
    }
}
