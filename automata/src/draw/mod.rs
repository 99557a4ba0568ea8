//! Pictures of a machine: DOT for Graphviz, and SVG that needs no other program.
//!
//! The SVG is laid out in columns, by Sugiyama's method, and each step has its file.
//!
//! | Files | Step |
//! | --- | --- |
//! | `diagram`, `figure`, `hubs` | what is drawn |
//! | `rank`, `layers` | a column for each state, and a place for each arrow in those it crosses |
//! | `order` | the order within each column |
//! | `align`, `place` | the coordinates |
//! | `route`, `straighten` | a curve for each arrow, and then a simpler one where it fits |
//! | `svg` | the text |

mod align;
mod diagram;
mod dot;
mod figure;
mod geometry;
mod hubs;
mod ink;
mod layers;
mod order;
mod place;
mod rank;
mod route;
mod straighten;
mod svg;

pub use diagram::Diagram;
use figure::Figure;
use layers::Layers;

use crate::Nfa;

const MAX_STATES: usize = 500;
const MAX_ARROWS: usize = 2_000;
/// How many columns all the arrows together may cross.
const MAX_LENGTH: usize = 20_000;

/// A picture of the machine could not be read. Past this many states, none is tried.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct TooLargeToDraw(pub usize);

impl Nfa {
    /// A picture as an `<svg>` element.
    ///
    /// Each state is a `<g class="state" data-state="N">`, and each arrow between states a
    /// `<g class="edge" data-from="N" data-to="M">`, by the states' numbers. Everything is drawn
    /// in `currentColor` and with presentation attributes, so a style sheet can change it.
    pub fn svg(&self) -> Result<String, TooLargeToDraw> {
        picture(self.states().len(), || Figure::new(self))
    }

    pub(crate) fn positions(&self) -> Vec<(f64, f64)> {
        positions(self.states().len(), || Figure::new(self))
    }
}

impl Diagram {
    /// A picture like that of [`Nfa::svg`].
    pub fn svg(&self) -> Result<String, TooLargeToDraw> {
        picture(self.states.len(), || Figure::of_diagram(self))
    }

    pub(crate) fn positions(&self) -> Vec<(f64, f64)> {
        positions(self.states.len(), || Figure::of_diagram(self))
    }
}

fn picture(count: usize, figure: impl FnOnce() -> Figure) -> Result<String, TooLargeToDraw> {
    let (figure, layers) = lay_out(count, figure).ok_or(TooLargeToDraw(MAX_STATES))?;
    Ok(svg::Picture::new(&figure, &layers).to_string())
}

/// A place for each state: as in the picture, or in a grid if there can be no picture.
fn positions(count: usize, figure: impl FnOnce() -> Figure) -> Vec<(f64, f64)> {
    let columns = count.isqrt();
    let in_grid = |index: usize| 80.0 + 120.0 * index as f64;
    match lay_out(count, figure) {
        Some((_, layers)) => {
            let states = layers.nodes[..count].iter();
            states.map(|node| (node.x + 40.0, node.y + 40.0)).collect()
        }
        None => (0..count).map(|it| (in_grid(it % columns), in_grid(it / columns))).collect(),
    }
}

/// The depth-first ranks are kept if no arrows cross. Otherwise the less cluttered ranks win.
fn lay_out(count: usize, figure: impl FnOnce() -> Figure) -> Option<(Figure, Layers)> {
    let figure = (count <= MAX_STATES).then(figure);
    let mut figure = figure.filter(|figure| figure.arrows.len() <= MAX_ARROWS)?;
    hubs::detach(&mut figure);
    let attempt = |ranks: Vec<usize>| {
        let length = Some(rank::length(&figure, &ranks)).filter(|&length| length <= MAX_LENGTH)?;
        let mut layers = Layers::new(&figure, &ranks);
        let crossings = order::untangle(&mut layers);
        Some((crossings, length + 2 * crossings, layers))
    };
    let first = attempt(rank::depth_first(&figure));
    let second =
        if matches!(first, Some((0, ..))) { None } else { attempt(rank::breadth_first(&figure)) };
    let (.., mut layers) =
        first.into_iter().chain(second).min_by_key(|(_, clutter, _)| *clutter)?;
    place::place(&mut layers);
    // The boxes of a column are equally wide, so that no arrow cuts a neighbour's corner.
    for (circle, node) in figure.circles.iter_mut().zip(&layers.nodes) {
        let widths = layers.columns[node.column].iter().map(|&it| layers.nodes[it].half_width);
        circle.half_box = circle.half_box.map(|own| widths.fold(own, f64::max));
    }
    Some((figure, layers))
}
