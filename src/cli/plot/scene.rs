//! A figure as plain marks, in points from its top left corner.

pub type Point = [f64; 2];
pub type Color = [u8; 3];

pub const BLACK: Color = [0, 0, 0];

#[derive(Clone, Copy)]
pub struct Stroke {
    pub color: Color,
    pub width: f64,
    pub dashes: &'static [f64],
}

/// A dot or a square.
#[derive(Clone, Copy)]
pub struct Marker {
    pub color: Color,
    pub size: f64,
    pub is_square: bool,
}

#[derive(Clone, Copy)]
pub enum Anchor {
    Start,
    Middle,
    End,
}

/// One line of black text, whose baseline passes through `at`.
pub struct Text {
    pub content: String,
    pub at: Point,
    pub size: f64,
    pub anchor: Anchor,
    /// It reads upwards.
    pub is_upright: bool,
}

pub enum Mark {
    /// One or more separate lines.
    Lines(Vec<Vec<Point>>, Stroke),
    Area(Vec<Point>, Color),
    Markers(Vec<Point>, Marker),
    Text(Text),
}

pub struct Scene {
    pub size: Point,
    pub marks: Vec<Mark>,
}

impl Scene {
    pub fn line(&mut self, points: Vec<Point>, stroke: Stroke) {
        self.marks.push(Mark::Lines(vec![points], stroke));
    }

    pub fn text(&mut self, content: &str, at: Point, size: f64, anchor: Anchor, is_upright: bool) {
        // XML has no way to write these.
        let content =
            content.replace(|c: char| c.is_control() || matches!(c, '\u{fffe}' | '\u{ffff}'), "\u{fffd}");
        self.marks.push(Mark::Text(Text { content, at, size, anchor, is_upright }));
    }
}
