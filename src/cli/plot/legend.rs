//! The key to a figure.

use super::font;
use super::scene::{Anchor, Mark, Marker, Point, Scene, Stroke};

const SIZE: f64 = 9.0;
const LINE_HEIGHT: f64 = 14.0;
const SYMBOL_WIDTH: f64 = 25.0;
const GAP: f64 = 7.0;

pub enum Symbol {
    Line(Stroke),
    Marker(Marker),
}

pub struct Legend(pub Vec<(Symbol, String)>);

impl Legend {
    pub fn width(&self) -> f64 {
        SYMBOL_WIDTH + GAP + self.0.iter().map(|(_, label)| font::width(label, SIZE)).fold(0.0, f64::max)
    }

    pub fn draw(&self, scene: &mut Scene, [left, top]: Point) {
        for (place, (symbol, label)) in self.0.iter().enumerate() {
            let y = top + LINE_HEIGHT * (place as f64 + 0.5);
            match *symbol {
                Symbol::Line(stroke) => scene.line(vec![[left, y], [left + SYMBOL_WIDTH, y]], stroke),
                Symbol::Marker(marker) => {
                    scene.marks.push(Mark::Markers(vec![[left + SYMBOL_WIDTH / 2.0, y]], marker))
                }
            }
            scene.text(label, [left + SYMBOL_WIDTH + GAP, y + 0.36 * SIZE], SIZE, Anchor::Start, false);
        }
    }
}
