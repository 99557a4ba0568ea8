//! The parse tree as a picture: plain shapes and attributes, which word processors also read.

use langc_lexer::LexemeTable;
use langc_parser::grammar::{Grammar, RuleId};
use langc_parser::{Event, Tree};
use unicode_width::UnicodeWidthStr;

use super::tree::is_list;
use crate::source::text::{shorten, visible, xml};
use tidy::{Layout, Outline, Placed};

mod tidy;

pub(super) const FONT: &str = "Consolas, 'DejaVu Sans Mono', Menlo, monospace";
/// The widths of a character in the widest of those fonts, at the two sizes used.
const SYMBOL_CHARACTER: f64 = 8.5;
const CAPTION_CHARACTER: f64 = 7.3;
const NODE_HEIGHT: f64 = 22.0;
const LEVEL_HEIGHT: f64 = 44.0;
const CAPTION_HEIGHT: f64 = 14.0;
const MARGIN: f64 = 10.0;
/// The text area of an A4 sheet, and the scale at which a picture on it is still easy to read.
const SHEET: (f64, f64) = (640.0, 970.0);
const READABLE_SCALE: f64 = 0.5;
const MAX_DROP: usize = 3;

struct Node {
    kind: Kind,
    parent: Option<usize>,
    symbol: String,
    /// A lexeme's text, where it differs from the symbol.
    caption: Option<String>,
    /// Whether it is the rest of a list, as the second `N` of `N -> ON` is.
    is_tail: bool,
}

#[derive(Clone, Copy)]
enum Kind {
    Nonterminal,
    Terminal,
    Empty,
}

/// Draws nothing if the tree has more than `max_nodes` nodes.
pub(crate) fn draw(tree: &Tree, lexemes: &LexemeTable, max_nodes: usize) -> Option<String> {
    let nodes = nodes(tree, lexemes, max_nodes)?;
    let layout = best_layout(&nodes);
    let (width, height) = size(&layout);
    let centre = |index: usize| {
        let Placed { x, level } = layout.places[index];
        ((MARGIN + x).round(), MARGIN + NODE_HEIGHT / 2.0 + level as f64 * LEVEL_HEIGHT)
    };
    let (mut edges, mut shapes) = (String::new(), String::new());
    for (index, node) in nodes.iter().enumerate() {
        let (x, y) = centre(index);
        if let Some((from_x, from_y)) = node.parent.map(centre) {
            // Square corners keep the long branches of a wide rule from running together.
            let (half, corner) = (NODE_HEIGHT / 2.0, from_y + LEVEL_HEIGHT / 2.0);
            edges += &format!("M{from_x} {}V{corner}H{x}V{}", from_y + half, y - half);
        }
        shapes += &node.draw(x, y);
    }
    Some(format!(
        r##"<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" viewBox="0 0 {width} {height}">
<rect class="paper" width="{width}" height="{height}" fill="#fff"/>
<path class="edge" d="{edges}" fill="none" stroke="#6b7688"/>
<g font-family="{FONT}" font-size="14" text-anchor="middle" fill="#1b2330" xml:space="preserve">
{shapes}</g>
</svg>
"##
    ))
}

/// Long lists make a tree too wide for a sheet. Dropping the rest of each list by a few levels
/// trades width for height.
fn best_layout(nodes: &[Node]) -> Layout {
    let layout =
        |drop| tidy::arrange(&nodes.iter().map(|node| node.outline(drop)).collect::<Vec<_>>());
    let scale = |layout: &Layout| {
        let (width, height) = size(layout);
        (SHEET.0 / width).min(SHEET.1 / height).min(READABLE_SCALE)
    };
    let better = |best, next| if scale(&next) > scale(&best) { next } else { best };
    (1..=MAX_DROP).map(layout).fold(layout(0), better)
}

fn size(layout: &Layout) -> (f64, f64) {
    let deepest = layout.places.iter().map(|place| place.level).max().unwrap_or(0);
    let height = deepest as f64 * LEVEL_HEIGHT + NODE_HEIGHT + CAPTION_HEIGHT;
    (layout.width.ceil() + 2.0 * MARGIN, height + 2.0 * MARGIN)
}

/// Parents come first. An empty right side gets a leaf of its own.
fn nodes(tree: &Tree, lexemes: &LexemeTable, max_nodes: usize) -> Option<Vec<Node>> {
    let grammar = tree.grammar();
    let label = |text: &str| visible(&shorten(text)).into_owned();
    let mut nodes = Vec::new();
    let (mut open, mut last_left) = (Vec::new(), 0);
    for event in tree.walk() {
        let parent = open.last().map(|&(parent, _)| parent);
        let node = |kind, parent, symbol| Node {
            kind,
            parent,
            symbol: label(symbol),
            caption: None,
            is_tail: false,
        };
        match event {
            Event::Enter(id) => {
                let (rule, index) = (grammar.rule(id), nodes.len());
                open.push((index, id));
                nodes.push(node(Kind::Nonterminal, parent, grammar.name(rule.left)));
                if rule.right.is_empty() {
                    nodes.push(node(Kind::Empty, Some(index), "ε"));
                }
            }
            Event::Leaf { position, .. } => {
                let (name, text) = (lexemes.name(position), lexemes.text(position));
                let caption = (text != name).then(|| label(text));
                nodes.push(Node { caption, ..node(Kind::Terminal, parent, name) });
            }
            Event::Leave => {
                let (index, rule) = open.pop()?;
                nodes[last_left].is_tail |= is_list_of_subtrees(grammar, rule);
                last_left = index;
            }
        }
        if nodes.len() > max_nodes {
            return None;
        }
    }
    Some(nodes)
}

/// Such as `N -> ON`, but not `W -> i,W`, which is narrow anyway.
fn is_list_of_subtrees(grammar: &Grammar, rule: RuleId) -> bool {
    let nonterminals = grammar.rule(rule).right.iter().filter_map(|symbol| symbol.nonterminal());
    is_list(grammar, rule) && nonterminals.count() > 1
}

impl Node {
    fn width(&self) -> f64 {
        let text = self.symbol.width() as f64 * SYMBOL_CHARACTER;
        (text + 12.0).max(NODE_HEIGHT).round()
    }

    fn outline(&self, drop: usize) -> Outline {
        let caption = self.caption.as_deref().map(|text| text.width() as f64 * CAPTION_CHARACTER);
        Outline {
            parent: self.parent,
            width: self.width().max(caption.unwrap_or_default()),
            hangs_below: caption.is_some(),
            drop: if self.is_tail { drop } else { 0 },
        }
    }

    fn draw(&self, x: f64, y: f64) -> String {
        let (width, symbol) = (self.width(), xml(&self.symbol));
        let frame = |class: &str, radius: f64, fill: &str, stroke: &str| {
            let (left, top) = (x - width / 2.0, y - NODE_HEIGHT / 2.0);
            format!(
                r#"<rect class="{class}" x="{left}" y="{top}" width="{width}" height="{NODE_HEIGHT}" rx="{radius}" fill="{fill}" stroke="{stroke}"/>"#
            )
        };
        let mut svg = match self.kind {
            Kind::Nonterminal => frame("nonterminal", NODE_HEIGHT / 2.0, "#e7edfd", "#3b5bcc"),
            Kind::Terminal => frame("terminal", 3.0, "#e3f4ea", "#1f7a4d"),
            Kind::Empty => String::new(),
        };
        // Word ignores `dominant-baseline`, so the baselines are placed by hand.
        svg += &format!(r#"<text x="{x}" y="{}">{symbol}</text>"#, y + 5.0);
        if let Some(caption) = self.caption.as_deref().map(xml) {
            let y = y + NODE_HEIGHT / 2.0 + CAPTION_HEIGHT;
            svg += &format!(
                r##"<text class="caption" x="{x}" y="{y}" font-size="12" fill="#4a5566">{caption}</text>"##
            );
        }
        svg + "\n"
    }
}
