//! One square panel, and what is drawn in it. Nothing reaches beyond its frame.

use std::f64::consts::PI;

use ellfit::Ellipsoid;

use super::axis::Scale;
use super::clip;
use super::scene::{Color, Marker, Point, Scene, Stroke};
use crate::failure::Result;

/// How far, in points, a drawn outline may cut inside its ellipse.
const FLATNESS: f64 = 0.04;

/// The bounds on an outline's steps. Only a range that shows a millionth of an ellipse meets the upper one.
const STEPS: [usize; 2] = [24, 200_000];

/// Unless a method says otherwise, points are values of the panel's observables.
pub struct Panel<'a> {
    pub scene: &'a mut Scene,
    pub top_left: Point,
    pub side: f64,
    pub x: &'a Scale,
    /// A distribution has none; its heights are from 0 to 1.
    pub y: Option<&'a Scale>,
}

impl Panel<'_> {
    /// From values to fractions of the sides.
    pub fn place(&self, [x, y]: Point) -> Point {
        [self.x.place(x), self.y.map_or(y, |scale| scale.place(y))]
    }

    /// From fractions of the sides to the page.
    pub fn on_page(&self, [x, y]: Point) -> Point {
        [self.top_left[0] + x * self.side, self.top_left[1] + (1.0 - y) * self.side]
    }

    /// Where a point is on the page, if it is within the frame.
    fn locate(&self, point: Point) -> Option<Point> {
        Some(self.place(point)).filter(|&place| clip::is_inside(place)).map(|place| self.on_page(place))
    }

    pub fn line(&mut self, points: impl IntoIterator<Item = Point>, stroke: Stroke) {
        self.lines([points], stroke);
    }

    pub fn lines(&mut self, lines: impl IntoIterator<Item: IntoIterator<Item = Point>>, stroke: Stroke) {
        let placed = lines.into_iter().map(|line| line.into_iter().map(|point| self.place(point)).collect());
        self.trace(placed.collect(), stroke);
    }

    /// Draws lines that are given in fractions of the sides.
    pub fn trace(&mut self, lines: Vec<Vec<Point>>, stroke: Stroke) {
        let mut lines = clip::lines(lines);
        lines.iter_mut().flatten().for_each(|point| *point = self.on_page(*point));
        self.scene.lines(lines, stroke);
    }

    /// Draws lines that are given on the page.
    pub fn overlay(&mut self, mut lines: Vec<Vec<Point>>, stroke: Stroke) {
        let [left, bottom] = self.on_page([0.0, 0.0]);
        for [x, y] in lines.iter_mut().flatten() {
            (*x, *y) = ((*x - left) / self.side, (bottom - *y) / self.side);
        }
        self.trace(lines, stroke);
    }

    /// Fills an outline that is given in fractions of the sides.
    pub fn fill(&mut self, outline: Vec<Point>, color: Color) {
        let outline = clip::area(outline).into_iter().map(|point| self.on_page(point)).collect();
        self.scene.area(outline, color);
    }

    pub fn ellipse(&mut self, ellipse: &Ellipsoid, stroke: Stroke) -> Result<()> {
        self.trace(vec![self.outline(ellipse)?], stroke);
        Ok(())
    }

    /// An ellipse in fractions of the sides, with as many steps as its size on the page needs.
    pub fn outline(&self, ellipse: &Ellipsoid) -> Result<Vec<Point>> {
        let points = match ellipse.rank() {
            0 => Vec::new(),
            // Tracing a flat ellipse there and back would fill the gaps between its dashes.
            1 => ellipse.outline(5)?.into_iter().step_by(2).take(2).collect(),
            _ => {
                let [center, corner] = [0.0, 1.0].map(|reach| {
                    self.place([0, 1].map(|j| ellipse.center()[j] + reach * ellipse.half_widths()[j]))
                });
                let radius = self.side * (corner[0] - center[0] + corner[1] - center[1]);
                // A chord of the angle θ cuts r θ²/8 off a circle.
                let steps = (PI * (radius / (2.0 * FLATNESS)).sqrt()) as usize;
                ellipse.outline(steps.clamp(STEPS[0], STEPS[1]) + 1)?
            }
        };
        Ok(points.into_iter().map(|point| self.place(point)).collect())
    }

    /// Draws one marker in each cell of a grid whose cells a marker covers. That looks much like
    /// drawing all, keeps every outlier, and bounds the file's size however many points there are.
    pub fn markers(&mut self, points: impl IntoIterator<Item = Point>, marker: Marker) {
        let cell = 0.7 * marker.size;
        let cells = (self.side / cell) as usize + 1;
        let mut is_taken = vec![false; cells * cells];
        let is_first_in_cell = |point: &Point| {
            let [column, row] =
                [0, 1].map(|k| (((point[k] - self.top_left[k]) / cell) as usize).min(cells - 1));
            !std::mem::replace(&mut is_taken[row * cells + column], true)
        };
        let points =
            points.into_iter().filter_map(|point| self.locate(point)).filter(is_first_in_cell).collect();
        self.scene.markers(points, marker);
    }
}
