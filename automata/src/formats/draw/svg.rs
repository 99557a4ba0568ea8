//! Writes a laid-out picture as SVG.

use std::fmt::{self, Display, Formatter};

use langc_text::escape;

use super::diagram::MARK_COLOUR;
use super::figure::{CircleId, Figure, LINE_HEIGHT, PADDING, extra_height, text_width};
use super::geometry::Point;
use super::layers::Layers;
use super::route::{Route, loop_route, routes};
use super::straighten::straighten;

const STYLE: &str = "font-family=\"'Times New Roman', 'Liberation Serif', serif\" font-size=\"16\" \
    text-anchor=\"middle\" color=\"black\" stroke-width=\"1.2\"";
/// A white edge keeps a label legible where a line passes behind it.
const HALO: &str =
    r#" stroke="white" stroke-width="3" stroke-linejoin="round" paint-order="stroke""#;
const MARGIN: f64 = 10.0;
const LEGEND_LINE: f64 = 22.0;

pub(super) struct Picture<'a> {
    figure: &'a Figure,
    layers: &'a Layers,
    routes: Vec<Route>,
    /// The top left and the bottom right corner of the machine, under which the legend stands.
    bounds: (Point, Point),
}

impl Display for Picture<'_> {
    fn fmt(&self, out: &mut Formatter) -> fmt::Result {
        let (Figure { arrows, legend, .. }, routes) = (self.figure, &self.routes);
        let (least, most) = self.bounds;
        let (x, y) = ((least.x - MARGIN).round(), (least.y - MARGIN).round());
        let right = legend.iter().map(|line| least.x + text_width(line)).fold(most.x, f64::max);
        let bottom = most.y + LEGEND_LINE * legend.len() as f64;
        let (width, height) = ((right + MARGIN - x).ceil(), (bottom + MARGIN - y).ceil());
        let size = format!(r#"width="{width}" height="{height}""#);
        write!(out, r#"<svg xmlns="http://www.w3.org/2000/svg" class="automaton" {size} "#)?;
        writeln!(out, r#"viewBox="{x} {y} {width} {height}" {STYLE}>"#)?;
        writeln!(out, r#"<rect class="background" x="{x}" y="{y}" {size} fill="white"/>"#)?;

        for (arrow, route) in arrows.iter().zip(routes) {
            self.write_edge(out, (arrow.from, arrow.to), route, &arrow.label)?;
        }
        for route in &routes[arrows.len()..] {
            writeln!(out, r#"<g class="start-arrow">{route}</g>"#)?;
        }
        let states = self.figure.circles.iter().filter(|circle| circle.copy_of.is_none()).count();
        (0..states).try_for_each(|state| self.write_state(out, state))?;
        for (index, line) in legend.iter().enumerate() {
            let at = Point { x: least.x, y: most.y + LEGEND_LINE * (index + 1) as f64 };
            write_text(out, at, line, r#" class="legend" text-anchor="start""#)?;
            writeln!(out)?;
        }
        writeln!(out, "</svg>")
    }
}

impl<'a> Picture<'a> {
    pub fn new(figure: &'a Figure, layers: &'a Layers) -> Self {
        let mut routes = routes(figure, layers);
        let bounds = straighten(figure, layers, &mut routes).bounds();
        Picture { figure, layers, routes, bounds }
    }

    fn write_state(&self, out: &mut Formatter, state: CircleId) -> fmt::Result {
        let (circle, node) = (&self.figure.circles[state], &self.layers.nodes[state]);
        if let Some(label) = &circle.loop_label {
            self.write_edge(out, (state, state), &loop_route(node, circle, label), label)?;
        }
        let (centre, is_accepting) = (node.centre(), circle.is_accepting);
        let class = if is_accepting { "state accepting" } else { "state" };
        let title = escape::xml(&circle.name);
        if circle.is_marked {
            write!(out, r#"<g class="{class} marked" color="{MARK_COLOUR}" stroke-width="3""#)?;
        } else {
            write!(out, r#"<g class="{class}""#)?;
        }
        write!(out, r#" data-state="{state}"><title>{title}</title>"#)?;
        let rims = [(0.0, "white"), (3.5, "none")];
        for (inset, fill) in rims.into_iter().take(1 + usize::from(is_accepting)) {
            match circle.half_box {
                Some(half) => write_box(out, centre, (half - inset, circle.radius - inset), fill),
                None => write_circle(out, centre, circle.radius - inset, fill),
            }?;
        }
        self.write_name(out, state)?;
        if let Some(caption) = &circle.caption {
            let at = circle.caption_place(centre);
            write_text(out, at, caption, &format!(r#" class="caption" font-weight="bold"{HALO}"#))?;
        }
        writeln!(out, "</g>")
    }

    /// A copy of a hub belongs to the arrow that leads to it.
    fn write_edge(
        &self,
        out: &mut Formatter,
        (from, to): (CircleId, CircleId),
        route: &Route,
        label: &str,
    ) -> fmt::Result {
        let end = &self.figure.circles[to];
        let target = end.copy_of.unwrap_or(to);
        write!(out, r#"<g class="edge" data-from="{from}" data-to="{target}">{route}"#)?;
        for (index, line) in label.split('\n').enumerate() {
            let down = LINE_HEIGHT * index as f64 - extra_height(label) / 2.0;
            write_text(out, route.label.moved(0.0, down), line, HALO)?;
        }
        if end.copy_of.is_some() {
            write!(out, r#"<g class="copy" stroke-dasharray="3 2">"#)?;
            write_circle(out, self.layers.nodes[to].centre(), end.radius, "white")?;
            self.write_name(out, to)?;
            write!(out, "</g>")?;
        }
        writeln!(out, "</g>")
    }

    fn write_name(&self, out: &mut Formatter, circle: CircleId) -> fmt::Result {
        let (centre, circle) = (self.layers.nodes[circle].centre(), &self.figure.circles[circle]);
        let lines = &circle.lines;
        let top = 5.0 - LINE_HEIGHT * (lines.len() - 1) as f64 / 2.0;
        for (index, line) in lines.iter().enumerate() {
            let (aside, style) = match circle.half_box {
                Some(_) if index == 0 => (0.0, r#" font-weight="bold""#),
                Some(half) => (PADDING - half, r#" text-anchor="start""#),
                None => (0.0, ""),
            };
            write_text(out, centre.moved(aside, top + LINE_HEIGHT * index as f64), line, style)?;
        }
        Ok(())
    }
}

fn write_circle(out: &mut Formatter, centre: Point, radius: f64, fill: &str) -> fmt::Result {
    let Point { x, y } = centre;
    write!(
        out,
        r#"<circle cx="{x:.1}" cy="{y:.1}" r="{radius}" fill="{fill}" stroke="currentColor"/>"#
    )
}

fn write_box(out: &mut Formatter, centre: Point, half: (f64, f64), fill: &str) -> fmt::Result {
    let Point { x, y } = centre.moved(-half.0, -half.1);
    let width = 2.0 * half.0;
    let height = 2.0 * half.1;
    write!(out, r#"<rect x="{x:.1}" y="{y:.1}" width="{width:.1}" height="{height:.1}" "#)?;
    write!(out, r#"rx="5" fill="{fill}" stroke="currentColor"/>"#)
}

fn write_text(out: &mut Formatter, at: Point, text: &str, attributes: &str) -> fmt::Result {
    let (Point { x, y }, text) = (at, escape::xml(text));
    write!(out, r#"<text x="{x:.1}" y="{y:.1}" fill="currentColor"{attributes}>{text}</text>"#)
}

impl Display for Route {
    fn fmt(&self, out: &mut Formatter) -> fmt::Result {
        write!(out, r#"<path fill="none" stroke="currentColor" d="M{} C"#, self.curve[0])?;
        self.curve[1..].iter().try_for_each(|point| write!(out, " {point}"))?;
        let [tip, left, right] = self.head;
        write!(out, r#""/><polygon fill="currentColor" points="{tip} {left} {right}"/>"#)
    }
}
