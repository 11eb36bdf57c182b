//! The key to a figure.

use super::font;
use super::palette::{SetStyle, measurement};
use super::scene::{Anchor, Marker, Point, Scene, Stroke, rectangle};
use super::text::{Block, LINE_HEIGHT};

const SIZE: f64 = 7.5;
const SYMBOL_WIDTH: f64 = 26.0;
const SYMBOL_GAP: f64 = 4.0;
const ROW_GAP: f64 = 1.5;
const COLUMN_GAP: f64 = 9.0;
const MOST_LINES: usize = 4;

pub enum Symbol {
    Line(Stroke),
    Marker(Marker),
    /// A line that ends in a marker.
    Displacement(Stroke, Marker),
    Set(SetStyle),
    Measurement,
}

impl Symbol {
    fn draw(&self, scene: &mut Scene, [left, y]: Point) {
        let (middle, right) = ([left + SYMBOL_WIDTH / 2.0, y], [left + SYMBOL_WIDTH, y]);
        let line = |end: Point| vec![vec![[left, y], end]];
        match *self {
            Self::Line(stroke) => scene.lines(line(right), stroke),
            Self::Marker(marker) => scene.markers(vec![middle], marker),
            Self::Displacement(stroke, marker) => {
                scene.lines(line(right), stroke);
                scene.markers(vec![right], marker);
            }
            Self::Set(style) => {
                // The marker stands beside the line, where it hides none of the dashes.
                let (lines, stroke) = style.marker([right[0] - 2.5, y]);
                scene.lines(line([right[0] - 7.0, y]), style.line);
                scene.lines(lines, stroke);
            }
            Self::Measurement => {
                let outline = rectangle([left, y - 0.45 * SIZE], [right[0], y + 0.45 * SIZE]);
                scene.area(outline.clone(), measurement::FILL);
                scene.lines(vec![outline], measurement::EDGE);
                scene.markers(vec![middle], measurement::CENTER);
            }
        }
    }
}

#[derive(Default)]
pub struct Legend {
    pub entries: Vec<(Symbol, String)>,
    /// A remark under the entries, such as their level.
    pub note: String,
}

/// A legend that is laid out. Places count from its top left corner.
pub struct Arranged<'a> {
    entries: Vec<(&'a Symbol, Block, Point)>,
    note: Block,
    pub size: Point,
    /// The most lines that a label takes.
    lines: usize,
}

impl Legend {
    pub fn add(&mut self, symbol: Symbol, label: impl Into<String>) {
        self.entries.push((symbol, label.into()));
    }

    /// In as few rows as the width allows.
    pub fn arranged(&self, width: f64) -> Arranged<'_> {
        let count = self.entries.len();
        let mut attempts = (1..count).map(|rows| self.in_rows(rows, width));
        attempts.find(|arranged| arranged.size[0] <= width).unwrap_or_else(|| self.in_one_column(width))
    }

    /// In one column within a box, if no word has to be broken and no label takes more than `most_lines`.
    pub fn within(&self, [width, height]: Point, most_lines: usize) -> Option<Arranged<'_>> {
        let mut words = self.entries.iter().flat_map(|(_, label)| label.split(' '));
        let is_whole = words.all(|word| SYMBOL_WIDTH + SYMBOL_GAP + font::width(word, SIZE) <= width);
        is_whole
            .then(|| self.in_one_column(width))
            .filter(|it| it.lines <= most_lines && it.size[1] <= height)
    }

    fn in_one_column(&self, width: f64) -> Arranged<'_> {
        self.in_rows(self.entries.len().max(1), width)
    }

    fn in_rows(&self, rows: usize, width: f64) -> Arranged<'_> {
        let (mut entries, mut left, mut size) = (Vec::new(), 0.0, [0.0_f64; 2]);
        for column in self.entries.chunks(rows) {
            let mut top = 0.0;
            for (symbol, label) in column {
                let label = Block::wrapped(label, SIZE, width - SYMBOL_WIDTH - SYMBOL_GAP, MOST_LINES);
                let (right, bottom) =
                    (left + SYMBOL_WIDTH + SYMBOL_GAP + label.width(), top + label.height() + ROW_GAP);
                entries.push((symbol, label, [left, top]));
                (size, top) = ([size[0].max(right), size[1].max(bottom)], bottom);
            }
            left = size[0] + COLUMN_GAP;
        }
        let note = Block::wrapped(&self.note, SIZE, width, usize::MAX);
        let lines = entries.iter().map(|(_, label, _)| label.line_count()).max().unwrap_or(0);
        Arranged { size: [size[0].max(note.width()), size[1] + note.height()], entries, note, lines }
    }
}

impl Arranged<'_> {
    pub fn draw(&self, scene: &mut Scene, [left, top]: Point) {
        for (symbol, label, [x, y]) in &self.entries {
            symbol.draw(scene, [left + x, top + y + LINE_HEIGHT * SIZE / 2.0]);
            label.draw(scene, [left + x + SYMBOL_WIDTH + SYMBOL_GAP, top + y], Anchor::Start);
        }
        self.note.draw(scene, [left, top + self.size[1] - self.note.height()], Anchor::Start);
    }
}
