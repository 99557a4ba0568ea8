//! Spares a picture the long arrows into a state that very many states lead to, such as a lexer's
//! state for names. One arrow goes to the state itself, and each of the others to a small copy
//! of it close by.

use super::figure::{Circle, CircleId, Figure, radius_for};

/// With this many arrows into it, a state is a hub.
const HUB: usize = 12;
/// Boxes are large, so the arrows around them are long.
const HUB_OF_BOXES: usize = 3;

pub(super) fn detach(figure: &mut Figure) {
    let mut arrows_into = vec![0; figure.circles.len()];
    figure.arrows.iter().for_each(|arrow| arrows_into[arrow.to] += 1);
    let nearest = nearest_sources(figure);
    let hub = if figure.has_boxes() { HUB_OF_BOXES } else { HUB };
    for arrow in &mut figure.arrows {
        if arrows_into[arrow.to] >= hub && nearest[arrow.to] != Some(arrow.from) {
            let Circle { lines, half_box, .. } = &figure.circles[arrow.to];
            let lines = if half_box.is_some() { &lines[..1] } else { lines }.to_vec();
            let (radius, copy_of) = (radius_for(&lines), Some(arrow.to));
            figure.circles.push(Circle { lines, radius, copy_of, ..Circle::default() });
            arrow.to = figure.circles.len() - 1;
        }
    }
}

/// For each state, the one before it on a shortest way from the start.
fn nearest_sources(figure: &Figure) -> Vec<Option<CircleId>> {
    let mut sources = vec![None; figure.circles.len()];
    figure.starts.iter().for_each(|&start| sources[start] = Some(start));
    let (mut queue, mut next) = (figure.starts.clone(), 0);
    while let Some(&state) = queue.get(next) {
        for target in figure.targets(state) {
            if sources[target].is_none() {
                sources[target] = Some(state);
                queue.push(target);
            }
        }
        next += 1;
    }
    sources
}
