//! A figure as plain marks, in points from its top left corner.

pub type Point = [f64; 2];
pub type Color = [u8; 3];

pub const BLACK: Color = [0, 0, 0];
pub const WHITE: Color = [0xff; 3];

#[derive(Clone, Copy)]
pub struct Stroke {
    pub color: Color,
    pub width: f64,
    pub dashes: &'static [f64],
}

impl Stroke {
    pub const fn solid(color: Color, width: f64) -> Self {
        Self { color, width, dashes: &[] }
    }
}

/// A dot or a square.
#[derive(Clone, Copy)]
pub struct Marker {
    pub color: Color,
    pub size: f64,
    pub is_square: bool,
}

impl Marker {
    pub const fn dot(color: Color, size: f64) -> Self {
        Self { color, size, is_square: false }
    }
}

#[derive(Clone, Copy)]
pub enum Anchor {
    Start,
    Middle,
    End,
}

/// One line of text, whose baseline passes through `at`.
pub struct Text {
    pub content: String,
    pub at: Point,
    pub size: f64,
    pub anchor: Anchor,
    pub color: Color,
    /// It reads upwards.
    pub is_upright: bool,
}

impl Text {
    pub fn new(content: &str, at: Point, size: f64, anchor: Anchor) -> Self {
        // XML has no way to write these.
        let content =
            content.replace(|c: char| c.is_control() || matches!(c, '\u{fffe}' | '\u{ffff}'), "\u{fffd}");
        Self { content, at, size, anchor, color: BLACK, is_upright: false }
    }

    pub fn upright(self) -> Self {
        Self { is_upright: true, ..self }
    }
}

/// A rectangle of pixels.
pub struct Image {
    pub top_left: Point,
    pub size: Point,
    pub columns: usize,
    /// Places in the palette, row by row from the top.
    pub pixels: Vec<u8>,
    pub palette: Vec<Color>,
}

impl Image {
    pub fn rows(&self) -> usize {
        self.pixels.len() / self.columns
    }
}

pub enum Mark {
    /// One or more separate lines.
    Lines(Vec<Vec<Point>>, Stroke),
    Area(Vec<Point>, Color),
    Markers(Vec<Point>, Marker),
    Text(Text),
    Image(Image),
}

pub struct Scene {
    pub size: Point,
    pub marks: Vec<Mark>,
}

impl Scene {
    pub fn lines(&mut self, lines: Vec<Vec<Point>>, stroke: Stroke) {
        self.marks.extend((!lines.is_empty()).then_some(Mark::Lines(lines, stroke)));
    }

    pub fn area(&mut self, outline: Vec<Point>, color: Color) {
        self.marks.extend((!outline.is_empty()).then_some(Mark::Area(outline, color)));
    }

    pub fn markers(&mut self, points: Vec<Point>, marker: Marker) {
        self.marks.extend((!points.is_empty()).then_some(Mark::Markers(points, marker)));
    }

    pub fn text(&mut self, text: Text) {
        self.marks.push(Mark::Text(text));
    }
}

pub struct Figure {
    pub scene: Scene,
    pub warnings: Vec<String>,
}

/// The closed outline of the rectangle with these opposite corners.
pub fn rectangle([left, top]: Point, [right, bottom]: Point) -> Vec<Point> {
    vec![[left, top], [right, top], [right, bottom], [left, bottom], [left, top]]
}
