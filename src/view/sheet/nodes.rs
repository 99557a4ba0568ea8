//! The nodes of a tree, with their widths. The unit of length is the diameter of a circle.

use langc_parser::{Event, Tree};
use unicode_width::UnicodeWidthStr;

use crate::source::text::{shorten, visible};

/// The size of the font.
pub(super) const FONT_SIZE: f64 = 0.76;
/// The width of a character in the widest of the fonts.
const CHARACTER: f64 = 0.61 * FONT_SIZE;
/// Between two children of one node.
pub(super) const SIBLING_GAP: f64 = 0.1;
/// Between the children of different nodes. It is wide enough to show where a row ends.
pub(super) const ROW_GAP: f64 = 0.75;
/// Room for three digits.
pub(super) const CONNECTOR: f64 = 1.4;
/// A wider row would not fit A4, even in the smallest circles.
const WIDEST_ROW: f64 = 30.0;
/// A longer symbol is shortened, so that it fits a row.
const WIDEST_NODE: f64 = 25.0;

pub(super) struct Node {
    pub kind: Kind,
    pub symbol: String,
    pub width: f64,
    pub children: Vec<usize>,
    /// The width of the row of its children.
    pub row_width: f64,
    /// How many nodes its subtree has.
    pub size: usize,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Kind {
    Nonterminal,
    Terminal,
    /// It ends a row that is too wide for a sheet, and has the rest of that row for its children.
    /// It is drawn as a connector.
    RestOfRow,
}

/// Children come before their parents, so the root is the last. An empty right side gets an `ε`.
pub(super) fn list(tree: &Tree, max_nodes: usize) -> Option<Vec<Node>> {
    let grammar = tree.grammar();
    let mut nodes = Vec::new();
    // The nonterminals that are not finished, with their children so far.
    let mut open: Vec<(&str, Vec<usize>)> = Vec::new();
    for event in tree.walk() {
        let finished = match event {
            Event::Enter(rule) => {
                open.push((grammar.name(grammar.rule(rule).left), Vec::new()));
                continue;
            }
            Event::Leaf { terminal, .. } => {
                add(&mut nodes, Kind::Terminal, grammar.name(terminal), Vec::new())
            }
            Event::Leave => {
                let (symbol, mut children) = open.pop()?;
                if children.is_empty() {
                    children.push(add(&mut nodes, Kind::Terminal, "ε", Vec::new()));
                }
                let children = narrowed(&mut nodes, children);
                add(&mut nodes, Kind::Nonterminal, symbol, children)
            }
        };
        if let Some((_, siblings)) = open.last_mut() {
            siblings.push(finished);
        }
        if nodes.len() > max_nodes {
            return None;
        }
    }
    Some(nodes)
}

fn add(nodes: &mut Vec<Node>, kind: Kind, symbol: &str, children: Vec<usize>) -> usize {
    let mut symbol = visible(&shorten(symbol)).into_owned();
    while width_of(&symbol) > WIDEST_NODE {
        symbol = symbol.chars().take(symbol.chars().count() - 2).chain(['…']).collect();
    }
    nodes.push(Node {
        kind,
        width: if kind == Kind::RestOfRow { CONNECTOR } else { width_of(&symbol) },
        symbol,
        row_width: children.iter().map(|&child| nodes[child].width + SIBLING_GAP).sum::<f64>()
            - SIBLING_GAP,
        size: 1 + children.iter().map(|&child| nodes[child].size).sum::<usize>(),
        children,
    });
    nodes.len() - 1
}

/// A symbol of several letters draws its circle out to an oval.
fn width_of(symbol: &str) -> f64 {
    (symbol.width() as f64 * CHARACTER + 0.45).max(1.0)
}

/// As many of the children as fit a row, and then one node that stands for the others.
fn narrowed(nodes: &mut Vec<Node>, children: Vec<usize>) -> Vec<usize> {
    let mut rows = vec![Vec::new()];
    let mut width = 0.0;
    // Each nonterminal needs room for a connector on the next level.
    let mut width_below = 0.0;
    for child in children {
        let more = nodes[child].width + SIBLING_GAP;
        let more_below =
            if nodes[child].kind == Kind::Nonterminal { CONNECTOR + ROW_GAP } else { 0.0 };
        if width + more > WIDEST_ROW || width_below + more_below > WIDEST_ROW {
            rows.push(Vec::new());
            (width, width_below) = (0.0, 0.0);
        }
        width += more;
        width_below += more_below;
        rows.last_mut().expect("there is a row").push(child);
    }
    let join = |rest, mut row: Vec<usize>| {
        row.push(add(nodes, Kind::RestOfRow, "", rest));
        row
    };
    rows.into_iter().rev().reduce(join).unwrap_or_default()
}
