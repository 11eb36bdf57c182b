//! The convex hull of points in a plane.

use std::cmp::Ordering;

use crate::base::error::Result;
use crate::base::memory;

pub(crate) type Point = [f64; 2];

/// A vertex this close to its neighbours' line, in units of the hull's size, is not one.
const COLLINEAR: f64 = 1e-12;

/// By x, then by y.
#[inline]
pub(crate) fn lexical(a: &Point, b: &Point) -> Ordering {
    // Without short circuits, so that a sort has no branch to mispredict.
    let is_before = |a: &Point, b: &Point| (a[0] < b[0]) | ((a[0] == b[0]) & (a[1] < b[1]));
    match (is_before(a, b), is_before(b, a)) {
        (true, _) => Ordering::Less,
        (_, true) => Ordering::Greater,
        _ => Ordering::Equal,
    }
}

/// Positive if `c` is to the left of the line from `a` to `b`, and 0 if on it. The sign is exact.
#[inline]
pub(super) fn turn(a: Point, b: Point, c: Point) -> f64 {
    let (left, right) = ((b[0] - a[0]) * (c[1] - a[1]), (b[1] - a[1]) * (c[0] - a[0]));
    // Shewchuk's bound on the rounding of this determinant.
    if (left - right).abs() > 2.0 * f64::EPSILON * (left.abs() + right.abs()) {
        return left - right;
    }
    let coord = |[x, y]: Point| robust::Coord { x, y };
    robust::orient2d(coord(a), coord(b), coord(c))
}

/// Fills `hull` with the strict vertices, counter-clockwise from the first of `sorted`, which must
/// be in [`lexical`] order. This is Andrew's monotone chain.
pub(crate) fn hull_of_sorted<T: Copy>(
    sorted: &[T],
    at: impl Fn(T) -> Point,
    hull: &mut Vec<T>,
) -> Result<()> {
    hull.clear();
    let (Some(&first), Some(&last)) = (sorted.first(), sorted.last()) else { return Ok(()) };
    let len = sorted.len();
    memory::reserve(hull, len + 1)?;
    hull.resize(len + 1, first);
    if at(first) == at(last) {
        hull.truncate(1);
        return Ok(());
    }

    // Lay out a closed walk: the points under the chord from the front, those over it from the back.
    let (mut front, mut back) = (1, len - 1);
    for &item in &sorted[1..len - 1] {
        let side = turn(at(first), at(last), at(item));
        (hull[front], hull[back]) = (item, item);
        front += usize::from(side < 0.0);
        back -= usize::from(side > 0.0);
    }
    hull[front] = last;

    let mut top = 0;
    for chain in [1..front + 1, back + 1..len + 1] {
        let floor = top;
        for next in chain {
            let item = hull[next];
            while top > floor && turn(at(hull[top - 1]), at(hull[top]), at(item)) <= 0.0 {
                top -= 1;
            }
            top += 1;
            hull[top] = item;
        }
    }
    hull.truncate(top);
    Ok(())
}

/// Removes the vertices that only rounding keeps off their neighbours' line. `at` must give whitened
/// coordinates. Fewer than three are left if the whole hull is a line.
pub(crate) fn drop_collinear<T: Copy>(hull: &mut Vec<T>, at: impl Fn(T) -> Point) {
    let Some(start) = hull.first().map(|&item| at(item)) else { return };
    let size = hull.iter().map(|&item| squared_length(start, at(item))).fold(0.0, f64::max);
    let is_flat = |before: T, vertex: T, after: T| {
        let (a, b, c) = (at(before), at(vertex), at(after));
        let area = (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]);
        area * area <= COLLINEAR * COLLINEAR * size * squared_length(a, c)
    };
    let mut end = 0;
    for next in 0..hull.len() {
        while end >= 2 && is_flat(hull[end - 2], hull[end - 1], hull[next]) {
            end -= 1;
        }
        hull[end] = hull[next];
        end += 1;
    }
    let mut first = 0;
    while end - first >= 3 {
        if is_flat(hull[end - 2], hull[end - 1], hull[first]) {
            end -= 1;
        } else if is_flat(hull[end - 1], hull[first], hull[first + 1]) {
            first += 1;
        } else {
            break;
        }
    }
    hull.truncate(end);
    hull.drain(..first);
}

#[inline]
pub(super) fn squared_length(a: Point, b: Point) -> f64 {
    (b[0] - a[0]) * (b[0] - a[0]) + (b[1] - a[1]) * (b[1] - a[1])
}

/// Each side of a polygon, as its two ends.
pub(super) fn sides(polygon: &[Point]) -> impl Iterator<Item = (Point, Point)> {
    let closing = polygon.last().zip(polygon.first());
    polygon.windows(2).map(|pair| (pair[0], pair[1])).chain(closing.map(|(&last, &first)| (last, first)))
}

/// Whether `point` is strictly inside a convex counter-clockwise polygon, in logarithmic time.
pub(super) fn is_strictly_inside(polygon: &[Point], point: Point) -> bool {
    let (apex, fan) = (polygon[0], &polygon[1..]);
    let passed = fan.partition_point(|&vertex| turn(apex, vertex, point) > 0.0);
    passed > 0
        && passed < fan.len()
        && turn(fan[passed - 1], fan[passed], point) > 0.0
        && turn(fan[fan.len() - 1], apex, point) > 0.0
}
