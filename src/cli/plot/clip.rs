//! Cutting lines and areas to the unit square. Viewers could do it, but then the file would hold coordinates far
//! off the page, which some of them mishandle.

use super::scene::Point;

/// A side of the square: the coordinate that it bounds, its place, and the direction of the inside.
type Side = (usize, f64, f64);

const SIDES: [Side; 4] = [(0, 0.0, 1.0), (0, 1.0, -1.0), (1, 0.0, 1.0), (1, 1.0, -1.0)];

fn is_within(point: Point, (k, place, inwards): Side) -> bool {
    (point[k] - place) * inwards >= 0.0
}

/// Where the step between two points crosses a side, if it does.
fn crossing(from: Point, to: Point, side @ (k, place, _): Side) -> Option<Point> {
    (is_within(from, side) != is_within(to, side)).then(|| {
        let share = (place - from[k]) / (to[k] - from[k]);
        [0, 1].map(|j| if j == k { place } else { from[j] + share * (to[j] - from[j]) })
    })
}

pub fn is_inside(point: Point) -> bool {
    SIDES.iter().all(|&side| is_within(point, side))
}

/// The pieces of the lines that are inside.
pub fn lines(lines: Vec<Vec<Point>>) -> Vec<Vec<Point>> {
    SIDES.iter().fold(lines, |lines, &side| lines.iter().flat_map(|line| pieces(line, side)).collect())
}

fn pieces(line: &[Point], side: Side) -> Vec<Vec<Point>> {
    let (mut pieces, mut piece) = (Vec::new(), Vec::new());
    for (k, &point) in line.iter().enumerate() {
        piece.extend(crossing(line[k.saturating_sub(1)], point, side));
        match is_within(point, side) {
            true => piece.push(point),
            false if piece.is_empty() => {}
            false => pieces.push(std::mem::take(&mut piece)),
        }
    }
    pieces.extend((!piece.is_empty()).then_some(piece));
    pieces
}

/// The part of a polygon that is inside, by Sutherland and Hodgman's method.
pub fn area(outline: Vec<Point>) -> Vec<Point> {
    SIDES.iter().fold(outline, |outline, &side| {
        let steps = outline.iter().zip(outline.iter().cycle().skip(1));
        let kept =
            steps.flat_map(|(&from, &to)| [is_within(from, side).then_some(from), crossing(from, to, side)]);
        kept.flatten().collect()
    })
}
