//! Pictures of a machine: DOT for Graphviz, and SVG that needs no other program.
//!
//! The SVG is laid out in columns, by Sugiyama's method. Each step has its file: `figure` says
//! what is drawn, `rank` puts the states in columns, `layers` gives each arrow a place in every
//! column that it crosses, `order` sorts the columns, `align` and `place` find the coordinates,
//! `route` bends the arrows, and `svg` writes it all down.

mod align;
mod dot;
mod figure;
mod layers;
mod order;
mod place;
mod rank;
mod route;
mod svg;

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
        let (figure, layers) = lay_out(self).ok_or(TooLargeToDraw(MAX_STATES))?;
        Ok(svg::Picture::new(self, &figure, &layers).to_string())
    }
}

/// A place for each state: as in the picture, or in a grid if there can be no picture.
pub(crate) fn positions(nfa: &Nfa) -> Vec<(f64, f64)> {
    let columns = nfa.states().len().isqrt();
    let in_grid = |index: usize| 80.0 + 120.0 * index as f64;
    match lay_out(nfa) {
        Some((_, layers)) => {
            let states = layers.nodes[nfa.states()].iter();
            states.map(|node| (node.x + 30.0, node.y + 30.0)).collect()
        }
        None => nfa.states().map(|it| (in_grid(it % columns), in_grid(it / columns))).collect(),
    }
}

/// Neither way of ranking suits every machine, so both are tried.
fn lay_out(nfa: &Nfa) -> Option<(Figure, Layers)> {
    let figure = (nfa.states().len() <= MAX_STATES).then(|| Figure::new(nfa))?;
    if figure.arrows.len() > MAX_ARROWS {
        return None;
    }
    let rankings = [rank::depth_first(&figure), rank::breadth_first(&figure)];
    let attempts =
        rankings.iter().filter(|ranks| rank::length(&figure, ranks) <= MAX_LENGTH).map(|ranks| {
            let mut layers = Layers::new(&figure, ranks);
            let crossings = order::untangle(&mut layers);
            (rank::length(&figure, ranks) + 2 * crossings, layers)
        });
    let (_, mut layers) = attempts.min_by_key(|(clutter, _)| *clutter)?;
    layers.bundle();
    place::place(&mut layers);
    Some((figure, layers))
}
