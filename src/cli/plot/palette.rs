//! The colours, dashes and markers that tell things apart.

use super::scene::{BLACK, Color, Point, Stroke};

/// Okabe and Ito's colours, which colour-blind readers can tell apart, with a wine red for their pale yellow.
pub const BLUE: Color = [0x00, 0x72, 0xb2];
pub const VERMILION: Color = [0xd5, 0x5e, 0x00];
pub const ORANGE: Color = [0xe6, 0x9f, 0x00];
pub const GREEN: Color = [0x00, 0x9e, 0x73];
const PURPLE: Color = [0xcc, 0x79, 0xa7];
const SKY: Color = [0x56, 0xb4, 0xe9];
const WINE: Color = [0x88, 0x22, 0x55];

/// Lines around the origin, with y upwards. They are open, so that centers that nearly coincide all show.
type Shape = &'static [&'static [Point]];

const SQUARE: Shape = &[&[[-0.8, -0.8], [0.8, -0.8], [0.8, 0.8], [-0.8, 0.8], [-0.8, -0.8]]];
const DIAMOND: Shape = &[&[[-1.1, 0.0], [0.0, -1.1], [1.1, 0.0], [0.0, 1.1], [-1.1, 0.0]]];
const UP: Shape = &[&[[-1.0, -0.6], [1.0, -0.6], [0.0, 1.2], [-1.0, -0.6]]];
const DOWN: Shape = &[&[[-1.0, 0.6], [1.0, 0.6], [0.0, -1.2], [-1.0, 0.6]]];
const LEFT: Shape = &[&[[0.6, -1.0], [0.6, 1.0], [-1.2, 0.0], [0.6, -1.0]]];
const PLUS: Shape = &[&[[-1.2, 0.0], [1.2, 0.0]], &[[0.0, -1.2], [0.0, 1.2]]];
const CROSS: Shape = &[&[[-1.0, -1.0], [1.0, 1.0]], &[[-1.0, 1.0], [1.0, -1.0]]];
const STAR: Shape = &[&[[0.0, -1.2], [0.0, 1.2]], &[[-1.0, -0.6], [1.0, 0.6]], &[[-1.0, 0.6], [1.0, -0.6]]];

/// Each differs from all others in all three, so that grey print loses nothing.
const SETS: [(Color, &[f64], Shape); 8] = [
    (BLUE, &[], SQUARE),
    (VERMILION, &[4.5, 2.0], UP),
    (GREEN, &[1.1, 1.3], DIAMOND),
    (WINE, &[5.5, 1.5, 1.1, 1.5], CROSS),
    (ORANGE, &[9.0, 2.0], DOWN),
    (BLACK, &[1.1, 3.2], PLUS),
    (PURPLE, &[4.5, 1.3, 1.1, 1.3, 1.1, 1.3], LEFT),
    (SKY, &[2.6, 1.3], STAR),
];

pub const MOST_SETS: usize = SETS.len();

/// How one set of a comparison is drawn.
#[derive(Clone, Copy)]
pub struct SetStyle {
    pub line: Stroke,
    shape: Shape,
    marker_radius: f64,
}

impl SetStyle {
    /// The small panels of a corner take finer lines.
    pub fn new(place: usize, is_fine: bool) -> Self {
        let ((color, dashes, shape), (width, marker_radius)) =
            (SETS[place], if is_fine { (0.85, 1.6) } else { (1.15, 2.2) });
        Self { line: Stroke { color, width, dashes }, shape, marker_radius }
    }

    /// The marker at a place on the page.
    pub fn marker(&self, [x, y]: Point) -> (Vec<Vec<Point>>, Stroke) {
        let on_page = |&[dx, dy]: &Point| [x + self.marker_radius * dx, y - self.marker_radius * dy];
        let lines = self.shape.iter().map(|line| line.iter().map(on_page).collect());
        (lines.collect(), Stroke::solid(self.line.color, 0.7 * self.line.width))
    }
}

/// How a measurement is drawn.
pub mod measurement {
    use crate::plot::scene::{BLACK, Color, Marker, Stroke};

    pub const FILL: Color = [0xf5, 0xe9, 0xb0];
    pub const EDGE: Stroke = Stroke::solid([0x80, 0x78, 0x50], 0.4);
    pub const CENTER: Marker = Marker::dot(BLACK, 3.0);
}
