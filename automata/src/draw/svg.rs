//! Writes a laid-out picture as SVG.

use std::fmt::{self, Display, Formatter};

use super::figure::{Figure, LINE_HEIGHT, text_width};
use super::layers::Layers;
use super::place::MARGIN;
use super::route::{Point, Route, loop_route, routes};
use crate::notation::{readable, xml_escaped};
use crate::{Nfa, State};

const FONT: &str = r#"font-family="'Times New Roman', 'Liberation Serif', serif" font-size="16""#;
/// A white edge keeps a label legible where a line passes behind it.
const HALO: &str =
    r#" stroke="white" stroke-width="3" stroke-linejoin="round" paint-order="stroke""#;
const LEGEND_LINE: f64 = 22.0;

pub(super) struct Picture<'a> {
    nfa: &'a Nfa,
    figure: &'a Figure,
    layers: &'a Layers,
    /// The bottom right corner of the machine, under which the legend stands.
    corner: Point,
}

impl Display for Picture<'_> {
    fn fmt(&self, out: &mut Formatter) -> fmt::Result {
        let Figure { arrows, legend, .. } = self.figure;
        let legend_widths = legend.iter().map(|line| MARGIN + text_width(line));
        let width = (legend_widths.fold(self.corner.x, f64::max) + MARGIN).ceil();
        let height = (self.corner.y + LEGEND_LINE * legend.len() as f64 + MARGIN).ceil();
        write!(out, r#"<svg xmlns="http://www.w3.org/2000/svg" class="automaton" "#)?;
        write!(out, r#"width="{width}" height="{height}" viewBox="0 0 {width} {height}" "#)?;
        writeln!(out, r#"{FONT} text-anchor="middle" color="black" stroke-width="1.2">"#)?;
        writeln!(out, r#"<rect class="background" width="100%" height="100%" fill="white"/>"#)?;

        let routes = routes(self.figure, self.layers);
        for (arrow, route) in arrows.iter().zip(&routes) {
            write_edge(out, (arrow.from, arrow.to), route, &arrow.label)?;
        }
        for route in &routes[arrows.len()..] {
            writeln!(out, r#"<g class="start-arrow">{route}</g>"#)?;
        }
        self.nfa.states().try_for_each(|state| self.write_state(out, state))?;
        for (index, line) in legend.iter().enumerate() {
            let at = Point { x: MARGIN, y: self.corner.y + LEGEND_LINE * (index + 1) as f64 };
            write_text(out, at, line, r#" class="legend" text-anchor="start""#)?;
            writeln!(out)?;
        }
        writeln!(out, "</svg>")
    }
}

impl<'a> Picture<'a> {
    pub fn new(nfa: &'a Nfa, figure: &'a Figure, layers: &'a Layers) -> Self {
        let x = layers.nodes.iter().map(|node| node.x + node.half_width).fold(0.0, f64::max);
        let y = layers.nodes.iter().map(|node| node.y + node.below).fold(0.0, f64::max);
        Picture { nfa, figure, layers, corner: Point { x, y } }
    }

    fn write_state(&self, out: &mut Formatter, state: State) -> fmt::Result {
        let (circle, node) = (&self.figure.circles[state], &self.layers.nodes[state]);
        if let Some(label) = &circle.loop_label {
            write_edge(out, (state, state), &loop_route(node, circle.radius), label)?;
        }
        let (centre, is_accepting) = (Point::of(node), self.nfa.is_accepting(state));
        let class = if is_accepting { "state accepting" } else { "state" };
        let title = xml_escaped(&readable(&self.nfa.name(state)));
        write!(out, r#"<g class="{class}" data-state="{state}"><title>{title}</title>"#)?;
        write_circle(out, centre, circle.radius, "white")?;
        if is_accepting {
            write_circle(out, centre, circle.radius - 3.5, "none")?;
        }
        let top = 5.0 - LINE_HEIGHT * (circle.lines.len() - 1) as f64 / 2.0;
        for (index, line) in circle.lines.iter().enumerate() {
            write_text(out, centre.moved(0.0, top + LINE_HEIGHT * index as f64), line, "")?;
        }
        if let Some(caption) = &circle.caption {
            let at = centre.moved(0.0, circle.radius + 15.0);
            write_text(out, at, caption, &format!(r#" class="caption" font-weight="bold"{HALO}"#))?;
        }
        writeln!(out, "</g>")
    }
}

fn write_edge(
    out: &mut Formatter,
    ends: (State, State),
    route: &Route,
    label: &str,
) -> fmt::Result {
    write!(out, r#"<g class="edge" data-from="{}" data-to="{}">{route}"#, ends.0, ends.1)?;
    write_text(out, route.label, label, HALO)?;
    writeln!(out, "</g>")
}

fn write_circle(out: &mut Formatter, centre: Point, radius: f64, fill: &str) -> fmt::Result {
    let Point { x, y } = centre;
    write!(
        out,
        r#"<circle cx="{x:.1}" cy="{y:.1}" r="{radius}" fill="{fill}" stroke="currentColor"/>"#
    )
}

fn write_text(out: &mut Formatter, at: Point, text: &str, attributes: &str) -> fmt::Result {
    let (Point { x, y }, text) = (at, xml_escaped(text));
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
