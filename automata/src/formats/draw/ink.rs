//! What is already on the page, as many small discs, so that a new line can be tried against it.

use super::figure::{LINE_HEIGHT, extra_height, text_width};
use super::geometry::Point;
use crate::IndexMap;

/// The side of a square of the page's grid.
const CELL: f64 = 32.0;
/// The distance between the discs of a line or a text.
const STEP: f64 = 6.0;

#[derive(Clone, Copy)]
pub(super) struct Disc {
    pub centre: Point,
    pub radius: f64,
    /// How much it matters that nothing else touches it.
    pub weight: f64,
}

/// Who drew a disc.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Owner {
    Circle(usize),
    Arrow(usize),
    /// Loops and captions, which never move.
    Fixture,
}

#[derive(Default)]
pub(super) struct Ink {
    cells: IndexMap<(i32, i32), Vec<(Owner, Disc)>>,
}

impl Ink {
    pub fn add(&mut self, owner: Owner, discs: &[Disc]) {
        for &disc in discs {
            cells(disc).for_each(|cell| self.cells.entry(cell).or_default().push((owner, disc)));
        }
    }

    pub fn erase(&mut self, owner: Owner, discs: &[Disc]) {
        for cell in discs.iter().flat_map(|&disc| cells(disc)) {
            self.cells.entry(cell).or_default().retain(|&(other, _)| other != owner);
        }
    }

    /// How much `discs` would spoil, apart from what the `spared` have drawn.
    pub fn damage(&self, discs: &[Disc], spared: &[Owner]) -> f64 {
        let worst = |disc: &Disc| {
            let near = cells(*disc).filter_map(|cell| self.cells.get(&cell)).flatten();
            let touched =
                near.filter(|(owner, other)| disc.touches(other) && !spared.contains(owner));
            touched.map(|(_, other)| disc.weight * other.weight).fold(0.0, f64::max)
        };
        discs.iter().map(worst).sum()
    }

    /// The top left and the bottom right corner of all that is drawn.
    pub fn bounds(&self) -> (Point, Point) {
        let mut least = Point { x: f64::MAX, y: f64::MAX };
        let mut most = Point { x: f64::MIN, y: f64::MIN };
        for (_, Disc { centre, radius, .. }) in self.cells.values().flatten() {
            least = Point { x: least.x.min(centre.x - radius), y: least.y.min(centre.y - radius) };
            most = Point { x: most.x.max(centre.x + radius), y: most.y.max(centre.y + radius) };
        }
        (least, most)
    }
}

impl Disc {
    pub fn circle(centre: Point, radius: f64) -> Disc {
        Disc { centre, radius: radius + 3.0, weight: 30.0 }
    }

    /// Along cubic curves, given as the first point and then three for each.
    pub fn line(curve: &[Point]) -> Vec<Disc> {
        let mut discs = Vec::new();
        for piece in curve.windows(4).step_by(3) {
            let length: f64 = piece.windows(2).map(|pair| pair[0].distance(pair[1])).sum();
            let count = (length / STEP).ceil().max(1.0);
            let points = (0..=count as usize).map(|it| Point::on_cubic(piece, it as f64 / count));
            discs.extend(points.map(|centre| Disc { centre, radius: 4.0, weight: 1.3 }));
        }
        discs
    }

    /// Over a text, given the middle of its baseline.
    pub fn text(at: Point, text: &str) -> Vec<Disc> {
        let reach = ((text_width(text) / 2.0 - 3.0) / STEP).round().max(0.0) as i32;
        let top = -4.5 - extra_height(text) / 2.0;
        let rows = (0..text.split('\n').count()).map(|row| top + row as f64 * LINE_HEIGHT);
        let centres =
            rows.flat_map(|dy| (-reach..=reach).map(move |it| at.moved(f64::from(it) * STEP, dy)));
        centres.map(|centre| Disc { centre, radius: 7.0, weight: 4.0 }).collect()
    }

    fn touches(&self, other: &Disc) -> bool {
        let (dx, dy) = (self.centre.x - other.centre.x, self.centre.y - other.centre.y);
        dx * dx + dy * dy < (self.radius + other.radius).powi(2)
    }
}

fn cells(disc: Disc) -> impl Iterator<Item = (i32, i32)> {
    let cell = |at: f64| (at / CELL).floor() as i32;
    let span = move |middle: f64| cell(middle - disc.radius)..=cell(middle + disc.radius);
    span(disc.centre.x).flat_map(move |x| span(disc.centre.y).map(move |y| (x, y)))
}
