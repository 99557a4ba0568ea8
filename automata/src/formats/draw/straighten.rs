//! Replaces winding routes with what a person would draw: a straight line or a single arc,
//! wherever one fits without spoiling more than the winding route did.

use super::figure::{Figure, extra_height, text_width};
use super::geometry::Point;
use super::ink::{Disc, Ink, Owner};
use super::layers::{Layers, Role};
use super::route::{HEAD_LENGTH, Route, head, loop_route};

/// An arrow that has moved may make room for one that was tried before it.
const PASSES: usize = 3;
/// How many discs may be tried in all. A very large picture keeps some winding routes.
const EFFORT: usize = 1_500_000;
/// What a winding route counts as, where one crossing counts about 5.
const WINDING: f64 = 5.0;
const WIDE_FAN: usize = 8;
const COST_PER_BULGE: f64 = 0.02;
/// How far the middle of an arc lies from the straight line.
const BULGES: [f64; 12] = [14., 22., 32., 42., 54., 66., 80., 96., 114., 134., 158., 186.];
/// Where along the line an arc's handles stand. Near the ends, they make a fuller arc.
const SHOULDERS: [f64; 2] = [0.3, 0.12];
const LABEL_TIMES: [f64; 5] = [0.5, 0.38, 0.62, 0.25, 0.75];

/// Returns all the ink of the finished picture.
pub(super) fn straighten(figure: &Figure, layers: &Layers, routes: &mut [Route]) -> Ink {
    let mut page = Page { figure, layers, ink: Ink::default(), effort: 0 };
    page.draw_states();
    for (arrow, route) in routes.iter().enumerate() {
        page.ink.add(Owner::Arrow(arrow), &page.discs(arrow, route));
    }
    if figure.has_boxes() {
        return page.ink;
    }
    // A wide fan and the arrows to copies read better as they are, with their labels in a column.
    let may_move = |&arrow: &usize| {
        let chain = &layers.chains[arrow];
        chain.role != Role::ToCopy && figure.targets(chain.nodes[0]).count() < WIDE_FAN
    };
    let mut shortest_first: Vec<usize> = (0..figure.arrows.len()).filter(may_move).collect();
    shortest_first.sort_by_key(|&arrow| layers.chains[arrow].nodes.len());
    let mut shapes = vec![WINDING; routes.len()];
    for &arrow in shortest_first.iter().cycle().take(PASSES * shortest_first.len()) {
        if page.effort < EFFORT {
            page.improve(arrow, &mut routes[arrow], &mut shapes[arrow]);
        }
    }
    page.ink
}

struct Page<'a> {
    figure: &'a Figure,
    layers: &'a Layers,
    ink: Ink,
    effort: usize,
}

impl Page<'_> {
    fn draw_states(&mut self) {
        for (index, (circle, node)) in
            self.figure.circles.iter().zip(&self.layers.nodes).enumerate()
        {
            let corner =
                |half: f64, side: f64| node.centre().moved(side * half, side * circle.radius);
            let discs = match circle.half_box {
                // No line is tried against a box, so its corners are enough.
                Some(half) => [-1.0, 1.0].map(|side| Disc::circle(corner(half, side), 0.0)).into(),
                None => vec![Disc::circle(node.centre(), circle.radius)],
            };
            self.ink.add(Owner::Circle(index), &discs);
            if let Some(label) = &circle.loop_label {
                let route = loop_route(node, circle, label);
                let line =
                    Disc::line(&route.curve).into_iter().map(|it| Disc { weight: 5.0, ..it });
                let discs: Vec<Disc> = line.chain(Disc::text(route.label, label)).collect();
                self.ink.add(Owner::Fixture, &discs);
            }
            if let Some(caption) = &circle.caption {
                self.ink
                    .add(Owner::Fixture, &Disc::text(circle.caption_place(node.centre()), caption));
            }
        }
    }

    /// A start arrow has no label.
    fn discs(&self, arrow: usize, route: &Route) -> Vec<Disc> {
        let label = self.figure.arrows.get(arrow).map(|it| Disc::text(route.label, &it.label));
        [line_discs(&route.curve, &route.head), label.unwrap_or_default()].concat()
    }

    /// `shape` is what the present route's shape costs.
    fn improve(&mut self, arrow: usize, route: &mut Route, shape: &mut f64) {
        self.ink.erase(Owner::Arrow(arrow), &self.discs(arrow, route));
        let label = self.label_damage(route.label, &self.figure.arrows[arrow].label);
        let mut least = *shape + self.line_damage(arrow, &route.curve, &route.head) + label;
        for (bulge, shoulder, cost) in self.shapes(arrow) {
            if cost >= least {
                continue;
            }
            let (curve, head) = self.arc(arrow, bulge, shoulder);
            let line_cost = cost + self.line_damage(arrow, &curve, &head);
            if line_cost < least {
                let (label_cost, label) = self.place_label(arrow, &curve, bulge);
                if line_cost + label_cost < least {
                    (least, *shape) = (line_cost + label_cost, cost);
                    *route = Route { curve: curve.to_vec(), head, label };
                }
            }
        }
        self.ink.add(Owner::Arrow(arrow), &self.discs(arrow, route));
    }

    /// The bulge to the left, the shoulder and the cost of each shape. Two states that lead to
    /// each other get two arcs, as in a textbook.
    fn shapes(&self, arrow: usize) -> Vec<(f64, f64, f64)> {
        let (from, to) = (self.figure.arrows[arrow].from, self.figure.arrows[arrow].to);
        let has_twin = self.figure.targets(to).any(|back| back == from);
        let length = self.layers.nodes[from].centre().distance(self.layers.nodes[to].centre());
        let mut shapes = vec![(0.0, SHOULDERS[0], if has_twin { 1.0 } else { 0.0 })];
        for bulge in BULGES.into_iter().filter(|&bulge| bulge < 0.45 * length) {
            for (fullness, shoulder) in SHOULDERS.into_iter().enumerate() {
                let cost = bulge * COST_PER_BULGE + 0.5 * fullness as f64;
                shapes.extend([(bulge, shoulder, cost), (-bulge, shoulder, cost + 0.1)]);
            }
        }
        shapes
    }

    fn arc(&self, arrow: usize, bulge: f64, shoulder: f64) -> ([Point; 4], [Point; 3]) {
        let ends = [self.figure.arrows[arrow].from, self.figure.arrows[arrow].to];
        let [from, to] = ends.map(|end| self.layers.nodes[end].centre());
        let [near, far] = ends.map(|end| self.figure.circles[end].radius);
        let (dx, dy) = from.left_of_way_to(to);
        // A cubic curve goes three quarters of the way to its handles.
        let first = from.towards(to, near * 0.7);
        let last = to.towards(from, far * 0.7 + HEAD_LENGTH / 2.0);
        let handle = |share| first.between(last, share).moved(dx * bulge / 0.75, dy * bulge / 0.75);
        let (out, into) = (handle(shoulder), handle(1.0 - shoulder));
        let (base, tip) = (to.towards(into, far + HEAD_LENGTH), to.towards(into, far));
        ([from.towards(out, near), out, into, base], head(base, tip))
    }

    fn line_damage(&mut self, arrow: usize, curve: &[Point], head: &[Point; 3]) -> f64 {
        let (arrow, discs) = (&self.figure.arrows[arrow], line_discs(curve, head));
        self.effort += discs.len();
        self.ink.damage(&discs, &[Owner::Circle(arrow.from), Owner::Circle(arrow.to)])
    }

    /// A label should not even be near another line, or it may be taken for that line's.
    fn label_damage(&self, at: Point, text: &str) -> f64 {
        let discs = Disc::text(at, text);
        let surroundings = Disc { radius: 14.0, weight: 1.0, ..discs[discs.len() / 2] };
        self.ink.damage(&discs, &[]) + self.ink.damage(&[surroundings], &[]).min(1.5)
    }

    /// Near the middle, and outside an arc or above a line, unless something is in the way.
    fn place_label(&self, arrow: usize, curve: &[Point; 4], bulge: f64) -> (f64, Point) {
        let text = &self.figure.arrows[arrow].label;
        let usual_side = if bulge == 0.0 { curve[3].x - curve[0].x } else { bulge }.signum();
        let place = |(time, side): (f64, f64)| {
            let on_line = Point::on_cubic(curve, time);
            let (dx, dy) = on_line.left_of_way_to(Point::on_cubic(curve, time + 0.01));
            let (across, up) = (text_width(text) / 2.0, 7.0 + extra_height(text) / 2.0);
            let reach = side * usual_side * (4.0 + dx.abs() * across + dy.abs() * up);
            let at = on_line.moved(dx * reach, dy * reach + 4.5);
            let oddness = 2.0 * (time - 0.5).abs() + (1.0 - side) / 2.0;
            (oddness + self.label_damage(at, text), at)
        };
        let places =
            LABEL_TIMES.into_iter().flat_map(|time| [(time, 1.0), (time, -1.0)]).map(place);
        places.min_by(|a, b| a.0.total_cmp(&b.0)).expect("there are places to try")
    }
}

fn line_discs(curve: &[Point], head: &[Point; 3]) -> Vec<Disc> {
    let mut discs = Disc::line(curve);
    // Arrows that share a state cannot help being close beside it.
    let ends = [curve[0], curve[curve.len() - 1]];
    for disc in &mut discs {
        if ends.iter().any(|end| end.distance(disc.centre) < 20.0) {
            disc.radius = 2.0;
        }
    }
    discs.push(Disc {
        centre: head[0].between(head[1].between(head[2], 0.5), 0.7),
        radius: 4.5,
        weight: 2.0,
    });
    discs
}
