//! Bends each arrow smoothly through its nodes.

use std::collections::BTreeMap;

use super::align::NARROW_LABEL;
use super::figure::{Circle, Figure, LINE_HEIGHT, extra_height};
use super::geometry::Point;
use super::layers::{Chain, LOOP_HEIGHT, Layers, Node, Role};

pub(super) const HEAD_LENGTH: f64 = 10.0;
const HEAD_HALF_WIDTH: f64 = 3.5;
/// Arrows meet a circle within this angle of the horizontal, which leaves the top to the loop.
const STEEPEST: f64 = 0.95;
/// The angle between two arrows on one side of a circle, where there is room for it.
const APART: f64 = 0.42;
/// Beside a slope greater than this, an arrow levels out while it passes a column.
const STEEP: f64 = 0.9;

pub(super) struct Route {
    /// The first point, and then three for each cubic curve.
    pub curve: Vec<Point>,
    pub head: [Point; 3],
    /// The middle of the label's baseline.
    pub label: Point,
}

/// A point that a curve passes through, and its slope there.
#[derive(Clone, Copy)]
struct Waypoint {
    at: Point,
    slope: f64,
}

/// The angle at which an arrow meets a state, by the state, the side, and the arrow's next node.
type Ports = BTreeMap<(usize, bool), BTreeMap<usize, f64>>;

/// A route for each chain.
pub(super) fn routes(figure: &Figure, layers: &Layers) -> Vec<Route> {
    let courses: Vec<_> = layers.chains.iter().map(|chain| waypoints(layers, chain)).collect();
    let mut ports = Ports::new();
    for (Chain { nodes, .. }, course) in layers.chains.iter().zip(&courses) {
        let (last, end) = (nodes.len() - 1, course.len() - 1);
        ports.entry((nodes[0], true)).or_default().insert(nodes[1], course[0].slope.atan());
        ports
            .entry((nodes[last], false))
            .or_default()
            .insert(nodes[last - 1], -course[end].slope.atan());
    }
    ports.values_mut().for_each(|side| spread(layers, side));
    let chains = layers.chains.iter().zip(courses);
    chains.map(|(chain, course)| route(figure, layers, &ports, chain, course)).collect()
}

/// A loop over a state.
pub(super) fn loop_route(node: &Node, circle: &Circle, label: &str) -> Route {
    let (centre, radius) = (node.centre(), circle.radius);
    let sine = if circle.half_box.is_some() { 0.0 } else { 9.0 / radius };
    let on_circle = |side: f64| centre.moved(side * 9.0, -radius * (1.0 - sine * sine).sqrt());
    let (start, tip) = (on_circle(-1.0), on_circle(1.0));
    let base = tip.moved(0.34 * HEAD_LENGTH, -0.94 * HEAD_LENGTH);
    let handles = [start.moved(-17.0, -1.3 * LOOP_HEIGHT), base.moved(10.0, -LOOP_HEIGHT)];
    let label = centre.moved(0.0, -radius - LOOP_HEIGHT - 5.0 - extra_height(label) / 2.0);
    Route { curve: vec![start, handles[0], handles[1], base], head: head(base, tip), label }
}

/// From centre to centre, with slopes that never let the curve overshoot a node.
fn waypoints(layers: &Layers, chain: &Chain) -> Vec<Waypoint> {
    let nodes: Vec<&Node> = chain.nodes.iter().map(|&node| &layers.nodes[node]).collect();
    let chord = |left: &Node, right: &Node| left.centre().slope_to(right.centre());
    let mut course = vec![Waypoint { at: nodes[0].centre(), slope: 0.0 }];
    for around in nodes.windows(3) {
        let (node, at) = (around[1], around[1].centre());
        let (before, after) = (chord(around[0], node), chord(node, around[2]));
        let is_straight = (before - after).abs() < 0.15 && before.abs() < 1.5 * STEEP;
        if node.half_width > NARROW_LABEL || before.abs().max(after.abs()) > STEEP && !is_straight {
            let half = if node.column % 2 == 1 { 14.0 } else { node.half_width.max(2.0) };
            course.extend([-half, half].map(|dx| Waypoint { at: at.moved(dx, 0.0), slope: 0.0 }));
        } else {
            let slope =
                if before * after > 0.0 { 2.0 * before * after / (before + after) } else { 0.0 };
            course.push(Waypoint { at, slope });
        }
    }
    course.push(Waypoint { at: nodes[nodes.len() - 1].centre(), slope: 0.0 });
    // Each end is a piece of a parabola.
    let last = course.len() - 1;
    for (end, next) in [(0, 1), (last, last - 1)] {
        course[end].slope = 2.0 * course[end].at.slope_to(course[next].at) - course[next].slope;
    }
    course
}

/// Parts the arrows on one side of a circle, outwards from the most level one.
fn spread(layers: &Layers, side: &mut BTreeMap<usize, f64>) {
    let mut ports: Vec<(&usize, &mut f64)> = side.iter_mut().collect();
    ports.sort_by(|a, b| layers.nodes[*a.0].y.total_cmp(&layers.nodes[*b.0].y));
    let mut angles: Vec<f64> = ports.iter().map(|(_, angle)| **angle).collect();
    let count = angles.len();
    let apart = APART.min(2.0 * STEEPEST / count as f64);
    for (index, angle) in angles.iter_mut().enumerate() {
        let (above, below) = (index as f64 * apart, (count - 1 - index) as f64 * apart);
        *angle = angle.clamp(above - STEEPEST, STEEPEST - below);
    }
    let level =
        (0..count).min_by(|&a, &b| angles[a].abs().total_cmp(&angles[b].abs())).unwrap_or(0);
    (level + 1..count).for_each(|it| angles[it] = angles[it].max(angles[it - 1] + apart));
    (0..level).rev().for_each(|it| angles[it] = angles[it].min(angles[it + 1] - apart));
    ports.into_iter().zip(angles).for_each(|((_, port), angle)| *port = angle);
}

fn route(
    figure: &Figure,
    layers: &Layers,
    ports: &Ports,
    chain: &Chain,
    mut course: Vec<Waypoint>,
) -> Route {
    let (nodes, last) = (&chain.nodes, chain.nodes.len() - 1);
    let on_rim = |state: usize, to_right: bool, next: usize, beyond: f64| {
        let (angle, circle) = (ports[&(state, to_right)][&next], &figure.circles[state]);
        let (centre, reach) = (layers.nodes[state].centre(), circle.radius + beyond);
        let sign = if to_right { 1.0 } else { -1.0 };
        if let Some(half) = circle.half_box {
            let at = centre.moved(sign * (half + beyond), circle.radius * angle.sin());
            return Waypoint { at, slope: 0.0 };
        }
        let at = centre.moved(sign * reach * angle.cos(), reach * angle.sin());
        Waypoint { at, slope: sign * angle.tan() }
    };
    let left = |beyond| on_rim(nodes[0], true, nodes[1], beyond);
    let right = |beyond| on_rim(nodes[last], false, nodes[last - 1], beyond);
    let end = course.len() - 1;
    let (base, tip) = if chain.role.points_left() {
        (course[0], course[end]) = (left(HEAD_LENGTH), right(0.0));
        (course[0].at, left(0.0).at)
    } else {
        let first = if chain.role == Role::Start { right(HEAD_LENGTH + 20.0) } else { left(0.0) };
        (course[0], course[end]) = (first, right(HEAD_LENGTH));
        (course[end].at, right(0.0).at)
    };
    let label = chain.label.map_or(tip, |node| label_place(&layers.nodes[node], &course));
    Route { curve: curve(&course), head: head(base, tip), label }
}

/// Beside a slanting line, the label steps aside so that its corner clears it.
fn label_place(node: &Node, course: &[Waypoint]) -> Point {
    let slope = course.iter().find(|point| point.at.x == node.x).map_or(0.0, |point| point.slope);
    let aside = slope.clamp(-1.0, 1.0) * 5.0;
    let lift = slope.abs().min(1.0) * (node.half_width - 4.0);
    let lift = lift + ((node.above - node.below).abs() - LINE_HEIGHT) / 2.0;
    if node.above > node.below {
        node.centre().moved(aside, -6.0 - lift)
    } else {
        node.centre().moved(-aside, 16.0 + lift)
    }
}

fn curve(course: &[Waypoint]) -> Vec<Point> {
    let is_level =
        |it: &[Waypoint]| it.iter().all(|point| point.slope == 0.0 && point.at.y == it[0].at.y);
    let mut bends = vec![course[0]];
    bends.extend(course.windows(3).filter(|around| !is_level(around)).map(|around| around[1]));
    bends.push(course[course.len() - 1]);

    let mut curve = vec![bends[0].at];
    for pair in bends.windows(2) {
        let (from, to) = (pair[0], pair[1]);
        let share = if from.at.slope_to(to.at).abs() > STEEP { 0.5 } else { 1.0 / 3.0 };
        let reach = (to.at.x - from.at.x) * share;
        let handles =
            [from.at.moved(reach, reach * from.slope), to.at.moved(-reach, -reach * to.slope)];
        curve.extend([handles[0], handles[1], to.at]);
    }
    curve
}

pub(super) fn head(base: Point, tip: Point) -> [Point; 3] {
    let scale = HEAD_HALF_WIDTH / HEAD_LENGTH;
    let (dx, dy) = ((tip.y - base.y) * scale, (base.x - tip.x) * scale);
    [tip, base.moved(dx, dy), base.moved(-dx, -dy)]
}
