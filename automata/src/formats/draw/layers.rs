//! The picture as columns of boxes. Columns of states alternate with columns of labels, and an
//! arrow has a box of its own in each column that it crosses, so nothing is drawn over it.

use super::figure::{Arrow, Circle, Figure, LINE_HEIGHT, extra_height, text_width};
use super::geometry::Point;

pub(super) const LOOP_HEIGHT: f64 = 28.0;
/// The room that an arrow keeps on each side.
pub(super) const CLEARANCE: f64 = 7.0;

pub(super) struct Layers {
    /// The states come first, under their own numbers.
    pub nodes: Vec<Node>,
    /// The nodes of each column, from the top.
    pub columns: Vec<Vec<usize>>,
    /// One for each of the figure's arrows, and then one for each start arrow.
    pub chains: Vec<Chain>,
}

#[derive(Clone, Copy, Default)]
pub(super) struct Node {
    pub column: usize,
    pub x: f64,
    pub y: f64,
    pub above: f64,
    pub below: f64,
    pub half_width: f64,
}

/// The nodes that an arrow passes through, from left to right, with its ends.
pub(super) struct Chain {
    pub nodes: Vec<usize>,
    pub role: Role,
    /// The node that holds the label.
    pub label: Option<usize>,
}

/// In the order in which the arrows on the right of a state are first stacked, from the top.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Role {
    Start,
    /// An ε-move to the left, which textbooks draw above the body of a star.
    Repeat,
    /// One of the shortest arrows to the right from its state. These are kept straight.
    Main,
    /// A short arrow to a copy of a hub.
    ToCopy,
    /// A longer arrow to the right.
    Bypass,
    /// Any other arrow to the left.
    Back,
}

impl Layers {
    pub fn new(figure: &Figure, ranks: &[usize]) -> Layers {
        let states = figure.circles.iter().zip(ranks);
        let nodes = states.map(|(circle, rank)| Node::for_state(circle, 2 * rank + 1)).collect();
        let mut layers = Layers { nodes, columns: Vec::new(), chains: Vec::new() };
        figure.arrows.iter().for_each(|arrow| layers.add_arrow(arrow, role(figure, ranks, arrow)));
        for &start in &figure.starts {
            let tail = layers.add_node(2 * ranks[start]);
            layers.chains.push(Chain { nodes: vec![tail, start], role: Role::Start, label: None });
        }
        layers
    }

    /// Each step of each chain, from one column to the next.
    pub fn links(&self) -> impl Iterator<Item = (usize, usize)> {
        self.chains.iter().flat_map(|chain| chain.nodes.windows(2).map(|pair| (pair[0], pair[1])))
    }

    /// For each node, how many others are above it.
    pub fn positions(&self) -> Vec<usize> {
        let mut positions = vec![0; self.nodes.len()];
        for column in &self.columns {
            column.iter().enumerate().for_each(|(position, &node)| positions[node] = position);
        }
        positions
    }

    fn add_arrow(&mut self, arrow: &Arrow, role: Role) {
        let (left, right) =
            if role.points_left() { (arrow.to, arrow.from) } else { (arrow.from, arrow.to) };
        let crossed = self.nodes[left].column + 1..self.nodes[right].column;
        let mut nodes = vec![left];
        nodes.extend(crossed.map(|column| self.add_node(column)));
        nodes.push(right);

        // Every other node lies in a column of labels.
        let label = nodes[(nodes.len() / 2 - 1) | 1];
        self.nodes[label].above += LINE_HEIGHT + extra_height(&arrow.label);
        self.nodes[label].half_width = text_width(&arrow.label) / 2.0;
        self.chains.push(Chain { nodes, role, label: Some(label) });
    }

    fn add_node(&mut self, column: usize) -> usize {
        self.nodes.push(Node { column, above: CLEARANCE, below: CLEARANCE, ..Node::default() });
        self.nodes.len() - 1
    }
}

impl Node {
    pub fn centre(&self) -> Point {
        Point { x: self.x, y: self.y }
    }

    fn for_state(circle: &Circle, column: usize) -> Node {
        let texts = circle.loop_label.iter().chain(&circle.caption);
        let radius = circle.radius;
        let with_loop = |label: &String| LOOP_HEIGHT + LINE_HEIGHT + extra_height(label);
        Node {
            column,
            above: radius + circle.loop_label.as_ref().map_or(4.0, with_loop),
            below: radius + circle.caption.as_ref().map_or(4.0, |_| LINE_HEIGHT + 2.0),
            half_width: texts
                .map(|text| text_width(text) / 2.0)
                .fold(circle.half_box.unwrap_or(radius), f64::max),
            ..Node::default()
        }
    }
}

impl Role {
    pub fn points_left(self) -> bool {
        matches!(self, Role::Repeat | Role::Back)
    }
}

fn role(figure: &Figure, ranks: &[usize], arrow: &Arrow) -> Role {
    let (from, to) = (ranks[arrow.from], ranks[arrow.to]);
    let is_copy = |circle: usize| figure.circles[circle].copy_of.is_some();
    let is_nearer = |other: usize| !is_copy(other) && (from + 1..to).contains(&ranks[other]);
    if to < from {
        if arrow.label == "ε" { Role::Repeat } else { Role::Back }
    } else if is_copy(arrow.to) {
        Role::ToCopy
    } else if figure.targets(arrow.from).any(is_nearer) {
        Role::Bypass
    } else {
        Role::Main
    }
}
