//! One square panel: its frame, its labels, and what is drawn in it.

use super::axis::{Axis, TICK_SIZE};
use super::font;
use super::scene::{Anchor, BLACK, Mark, Marker, Point, Scene, Stroke};

const TITLE_SIZE: f64 = 10.0;
const SMALLEST_TITLE_SIZE: f64 = 5.0;
const FRAME: Stroke = Stroke { color: BLACK, width: 0.6, dashes: &[] };

/// The room under a panel for its labels and its title.
pub const BOTTOM_MARGIN: f64 = 32.0;

/// The points of a drawn ellipse.
pub const OUTLINE_POINTS: usize = 97;

/// The room that the labels and the titles of these axes need on the left.
pub fn left_margin<'a>(axes: impl IntoIterator<Item = &'a Axis>) -> f64 {
    axes.into_iter().map(Axis::widest_label).fold(0.0, f64::max) + 24.0
}

pub struct Panel<'a> {
    pub top_left: Point,
    pub side: f64,
    pub x: &'a Axis,
    /// A histogram has none; its heights are from 0 to 1.
    pub y: Option<&'a Axis>,
}

impl Panel<'_> {
    /// From fractions of the sides to the page.
    pub fn on_page(&self, [x, y]: Point) -> Point {
        [self.top_left[0] + x * self.side, self.top_left[1] + (1.0 - y) * self.side]
    }

    pub fn locate(&self, [x, y]: Point) -> Point {
        self.on_page([self.x.place(x), self.y.map_or(y, |axis| axis.place(y))])
    }

    pub fn line(&self, scene: &mut Scene, points: impl IntoIterator<Item = Point>, stroke: Stroke) {
        scene.line(points.into_iter().map(|point| self.locate(point)).collect(), stroke);
    }

    /// Draws one marker in each cell of a grid whose cells a marker covers. That looks much like
    /// drawing all, keeps every outlier, and bounds the file's size however many points there are.
    pub fn markers(&self, scene: &mut Scene, points: impl Iterator<Item = Point>, marker: Marker) {
        let cell = 0.7 * marker.size;
        let cells = (self.side / cell) as usize + 1;
        let mut is_taken = vec![false; cells * cells];
        let is_first_in_cell = |point: &Point| {
            let [column, row] =
                [0, 1].map(|k| (((point[k] - self.top_left[k]) / cell) as usize).min(cells - 1));
            !std::mem::replace(&mut is_taken[row * cells + column], true)
        };
        let points: Vec<_> = points.map(|point| self.locate(point)).filter(is_first_in_cell).collect();
        if !points.is_empty() {
            scene.marks.push(Mark::Markers(points, marker));
        }
    }

    /// The box, with ticks pointing inwards on all sides that have an axis.
    pub fn frame(&self, scene: &mut Scene) {
        let length = 3.0 / self.side;
        let mut lines = vec![vec![[0.0, 0.0], [1.0, 0.0], [1.0, 1.0], [0.0, 1.0], [0.0, 0.0]]];
        for (edge, inner) in [(0.0, length), (1.0, 1.0 - length)] {
            lines.extend(self.x.ticks.iter().map(|tick| vec![[tick.place, edge], [tick.place, inner]]));
            lines.extend(
                self.y
                    .iter()
                    .flat_map(|axis| &axis.ticks)
                    .map(|tick| vec![[edge, tick.place], [inner, tick.place]]),
            );
        }
        lines.iter_mut().flatten().for_each(|point| *point = self.on_page(*point));
        scene.marks.push(Mark::Lines(lines, FRAME));
    }

    pub fn label_x(&self, scene: &mut Scene) {
        for tick in self.x.ticks.iter().filter(|tick| !tick.label.is_empty()) {
            let [x, y] = self.on_page([tick.place, 0.0]);
            scene.text(&tick.label, [x, y + 11.0], TICK_SIZE, Anchor::Middle, false);
        }
        let [x, y] = self.on_page([0.5, 0.0]);
        self.title(scene, &self.x.title, [x, y + 25.0], false);
    }

    pub fn label_y(&self, scene: &mut Scene) {
        let Some(axis) = self.y else { return };
        for tick in axis.ticks.iter().filter(|tick| !tick.label.is_empty()) {
            let [x, y] = self.on_page([0.0, tick.place]);
            scene.text(&tick.label, [x - 4.0, y + 0.36 * TICK_SIZE], TICK_SIZE, Anchor::End, false);
        }
        self.title(scene, &axis.title, [13.0, self.on_page([0.0, 0.5])[1]], true);
    }

    /// Shrinks a long title to the panel, and then cuts out its middle: its end may hold a scale.
    fn title(&self, scene: &mut Scene, title: &str, at: Point, is_upright: bool) {
        const MOST_CHARACTERS: usize = 120;
        let characters: Vec<char> = title.chars().collect();
        let cut = |kept: usize| match kept < characters.len() {
            true => characters[..kept / 2]
                .iter()
                .chain(&['…'])
                .chain(&characters[characters.len() - kept.div_ceil(2)..])
                .collect(),
            false => title.to_owned(),
        };
        let fitting = |title: &String| font::width(title, SMALLEST_TITLE_SIZE) <= self.side;
        let title =
            (0..=characters.len().min(MOST_CHARACTERS)).rev().map(cut).find(fitting).unwrap_or_default();
        scene.text(
            &title,
            at,
            TITLE_SIZE.min(self.side / font::width(&title, 1.0)),
            Anchor::Middle,
            is_upright,
        );
    }
}
