//! Pictures of a machine: DOT for Graphviz, and SVG that needs no other program.
//!
//! The SVG is laid out in columns, by Sugiyama's method, and each step has its file.
//!
//! | Files | Step |
//! | --- | --- |
//! | `diagram`, `figure`, `hubs` | what is drawn |
//! | `rank`, `layers` | a column for each state, and a place for each arrow in those it crosses |
//! | `order` | the order within each column |
//! | `search` | the best of several tries at those |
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
mod search;
mod shuffle;
mod straighten;
mod svg;

use crate::Nfa;
pub use diagram::Diagram;
use figure::Figure;
use layers::Layers;

const MAX_STATES: usize = 500;
const MAX_ARROWS: usize = 2_000;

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
        let shown = self.states().len() - self.spelling_states;
        picture(shown, || Figure::new(self, shown))
    }

    pub(crate) fn positions(&self) -> Vec<(f64, f64)> {
        let all = self.states().len();
        positions(all, || Figure::new(self, all))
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

fn lay_out(count: usize, figure: impl FnOnce() -> Figure) -> Option<(Figure, Layers)> {
    let figure = (count <= MAX_STATES).then(figure);
    let mut figure = figure.filter(|figure| figure.arrows.len() <= MAX_ARROWS)?;
    hubs::detach(&mut figure);
    let mut layers = search::least_cluttered(&figure)?;
    place::place(&mut layers);
    // The boxes of a column are equally wide, so that no arrow cuts a neighbour's corner.
    for (circle, node) in figure.circles.iter_mut().zip(&layers.nodes) {
        let widths = layers.columns[node.column].iter().map(|&it| layers.nodes[it].half_width);
        circle.half_box = circle.half_box.map(|own| widths.fold(own, f64::max));
    }
    Some((figure, layers))
}
