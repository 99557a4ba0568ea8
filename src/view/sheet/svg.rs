//! Draws a sheet with nothing but lines, circles, rectangles and text, which Word, Visio and
//! Inkscape can take apart. The picture's unit is the millimetre.

use std::collections::HashMap;

use super::flow::Plan;
use super::nodes::{CONNECTOR, FONT_SIZE, Kind, Node};
use super::paper::{BLOCK_HEIGHT, BLOCK_WIDTH, FRAME_LEFT, FRAME_MARGIN, Paper};
use super::rows::Shape;
use super::spread::{Placed, PlacedPiece};
use crate::source::text::xml;
use crate::view::tree_svg::FONT;

/// The standard's two widths of line.
const THICK: f64 = 0.6;
const THIN: f64 = 0.25;
/// The ruling of the title block, form 1: the two ends of each line, from the block's corner.
#[rustfmt::skip]
const THICK_RULING: [[u8; 4]; 15] = [
    [7, 0, 7, 25], [17, 0, 17, 55], [40, 0, 40, 55], [55, 0, 55, 55], [65, 0, 65, 55],
    [135, 15, 135, 55], [150, 15, 150, 35], [167, 15, 167, 35], [155, 35, 155, 40],
    [0, 20, 65, 20], [0, 25, 65, 25], [65, 15, 185, 15], [65, 40, 185, 40],
    [135, 20, 185, 20], [135, 35, 185, 35],
];
#[rustfmt::skip]
const THIN_RULING: [[u8; 4]; 10] = [
    [0, 5, 65, 5], [0, 10, 65, 10], [0, 15, 65, 15], [0, 30, 65, 30], [0, 35, 65, 35],
    [0, 40, 65, 40], [0, 45, 65, 45], [0, 50, 65, 50], [140, 20, 140, 35], [145, 20, 145, 35],
];

pub(super) fn draw(nodes: &[Node], plan: &Plan, sheet: usize, placed: &Placed) -> String {
    let (paper, diameter) = (plan.setting.paper, plan.setting.diameter);
    let numbers = plan.pieces().enumerate().map(|(number, piece)| (piece.top, number)).collect();
    let (branches, shapes, symbols) = Default::default();
    let mut pen = Pen { nodes, numbers, paper, diameter, branches, shapes, symbols };
    placed.pieces.iter().for_each(|piece| pen.piece(piece, placed.step));
    let Pen { branches, shapes, symbols, .. } = pen;
    let (width, height) = paper.size();
    let (frame, font_size) = (frame(paper), FONT_SIZE * diameter);
    // The title block stays empty, so one sheet of several has its number in the margin.
    let number = match plan.sheets.len() {
        1 => String::new(),
        count => {
            let (y, number) = (height - 2.0 * FRAME_MARGIN, sheet + 1);
            format!(
                "<text x=\"6\" y=\"{y}\" font-family=\"{FONT}\" font-size=\"4\">{number}/{count}</text>\n"
            )
        }
    };
    format!(
        r##"<svg xmlns="http://www.w3.org/2000/svg" width="{width}mm" height="{height}mm" viewBox="0 0 {width} {height}">
<rect width="{width}" height="{height}" fill="#fff"/>
<g id="frame" fill="none" stroke="#000" stroke-width="{THICK}">
{frame}</g>
<g id="branches" stroke="#000" stroke-width="{THIN}" stroke-linecap="round">
{branches}</g>
<g id="shapes" fill="#fff" stroke="#000" stroke-width="{THIN}">
{shapes}</g>
<g id="symbols" font-family="{FONT}" font-size="{font_size:.2}" text-anchor="middle" fill="#000" xml:space="preserve">
{symbols}</g>
{number}</svg>
"##
    )
}

fn frame(paper: Paper) -> String {
    let (right, bottom) = (paper.size().0 - FRAME_MARGIN, paper.size().1 - FRAME_MARGIN);
    let (width, height) = (right - FRAME_LEFT, bottom - FRAME_MARGIN);
    let (left, top) = (right - BLOCK_WIDTH, bottom - BLOCK_HEIGHT);
    let ruling = |lines: &[[u8; 4]]| -> String {
        let ends = lines.iter().map(|ends| ends.map(f64::from));
        ends.map(|[x1, y1, x2, y2]| line((left + x1, top + y1), (left + x2, top + y2))).collect()
    };
    let (thick, thin) = (ruling(&THICK_RULING), ruling(&THIN_RULING));
    format!(
        r#"<rect x="{FRAME_LEFT}" y="{FRAME_MARGIN}" width="{width}" height="{height}"/>
<rect x="{left}" y="{top}" width="{BLOCK_WIDTH}" height="{BLOCK_HEIGHT}"/>
{thick}<g stroke-width="{THIN}">
{thin}</g>
"#
    )
}

fn line((x1, y1): (f64, f64), (x2, y2): (f64, f64)) -> String {
    format!("<line x1=\"{x1:.2}\" y1=\"{y1:.2}\" x2=\"{x2:.2}\" y2=\"{y2:.2}\"/>\n")
}

struct Pen<'a> {
    nodes: &'a [Node],
    /// The number of the connectors below each node that is cut.
    numbers: HashMap<usize, usize>,
    paper: Paper,
    diameter: f64,
    branches: String,
    shapes: String,
    symbols: String,
}

impl Pen<'_> {
    /// A branch runs from the foot of a shape to the head of the next, and so crosses none.
    fn piece(&mut self, piece: &PlacedPiece, step: f64) {
        let (area, diameter) = (self.paper.area(), self.diameter);
        let point = |x: f64, y: f64| {
            (area.left + (piece.left + x) * diameter, area.top + (piece.top + y) * diameter)
        };
        for row in &piece.rows {
            let head = row.level as f64 * step;
            for &(shape, offset) in &row.shapes {
                let x = row.left + offset;
                if let Some((parent, offset)) = row.parent {
                    let foot = point(piece.rows[parent].left + offset, head - step + 1.0);
                    self.branches += &line(foot, point(x, head));
                }
                self.shape(shape, point(x, head + 0.5));
            }
        }
    }

    /// Nonterminals are bold, so that the eye can follow the derivation. Connectors are square.
    fn shape(&mut self, shape: Shape, (x, y): (f64, f64)) {
        let (diameter, radius) = (self.diameter, self.diameter / 2.0);
        let is_bold =
            matches!(shape, Shape::Node(node) if self.nodes[node].kind == Kind::Nonterminal);
        let rectangle = |width: f64, corner: f64| {
            let (left, top, width) = (x - width * radius, y - radius, width * diameter);
            format!(
                r#"rect x="{left:.2}" y="{top:.2}" width="{width:.2}" height="{diameter}" rx="{corner}""#
            )
        };
        let (outline, symbol) = match shape {
            Shape::Connector(node) => (rectangle(CONNECTOR, 0.0), self.numbers[&node].to_string()),
            Shape::Node(node) => {
                let Node { width, symbol, .. } = &self.nodes[node];
                let circle = format!(r#"circle cx="{x:.2}" cy="{y:.2}" r="{radius}""#);
                (if *width > 1.0 { rectangle(*width, radius) } else { circle }, xml(symbol).into())
            }
        };
        let (stroke, weight) =
            if is_bold { (r#" stroke-width="0.5""#, r#" font-weight="bold""#) } else { ("", "") };
        self.shapes += &format!("<{outline}{stroke}/>\n");
        // Word ignores `dominant-baseline`, so the baseline is placed by hand.
        let baseline = y + 0.31 * FONT_SIZE * diameter;
        self.symbols +=
            &format!("<text x=\"{x:.2}\" y=\"{baseline:.2}\"{weight}>{symbol}</text>\n");
    }
}
