//! Points on the page, where y grows downwards.

use std::fmt;

#[derive(Clone, Copy)]
pub(super) struct Point {
    pub x: f64,
    pub y: f64,
}

impl Point {
    pub fn moved(self, dx: f64, dy: f64) -> Point {
        Point { x: self.x + dx, y: self.y + dy }
    }

    pub fn distance(self, other: Point) -> f64 {
        (other.x - self.x).hypot(other.y - self.y)
    }

    pub fn slope_to(self, other: Point) -> f64 {
        (other.y - self.y) / (other.x - self.x)
    }

    /// The point that is `distance` along the way to `other`.
    pub fn towards(self, other: Point, distance: f64) -> Point {
        self.between(other, distance / self.distance(other))
    }

    /// The point that is a `share` of the way to `other`.
    pub fn between(self, other: Point, share: f64) -> Point {
        self.moved((other.x - self.x) * share, (other.y - self.y) * share)
    }

    /// A step of length one to the left, for someone who walks to `other`.
    pub fn left_of_way_to(self, other: Point) -> (f64, f64) {
        let length = self.distance(other);
        ((other.y - self.y) / length, (self.x - other.x) / length)
    }

    /// De Casteljau's construction on the four points of a cubic Bézier curve.
    pub fn on_cubic(points: &[Point], time: f64) -> Point {
        let [a, b, c] = [0, 1, 2].map(|index| points[index].between(points[index + 1], time));
        a.between(b, time).between(b.between(c, time), time)
    }
}

impl fmt::Display for Point {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        write!(formatter, "{:.1},{:.1}", self.x, self.y)
    }
}
