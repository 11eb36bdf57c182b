//! One plane from end to end: select points, take their hull, fit an ellipse to it.

use super::ellipse::{self, Ellipse};
use super::hull::{self, Point};
use super::outline::{self, Outliner};
use super::points::{Points, TIE};
use super::select::{self, Rule, Selector};
use crate::base::error::Result;
use crate::base::memory;
use crate::base::work::Work;
use crate::kernels;
use crate::options::Selection;

pub(super) const STAGE: &str = "fitting planes";

/// What one plane gives, in its whitened coordinates.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct PlaneFit {
    pub ellipse: Ellipse,
    /// The points that the selection left out.
    pub left_out: usize,
    /// There was no best ellipse, so this is the smallest enclosing one.
    pub is_enclosing: bool,
}

/// Fits one plane after another. Once its buffers have grown it allocates nothing, unless a plane
/// needs the enclosing ellipse.
pub(crate) struct PlaneFitter {
    rule: Rule,
    pub(super) ring: f64,
    pub(super) selector: Selector,
    pub(super) outliner: Outliner,
    pub(super) limit: f64,
    shrunk_hull: Vec<Point>,
    band: Vec<Point>,
}

impl PlaneFitter {
    /// For planes of `len` points.
    pub fn new(rule: Rule, len: usize) -> Self {
        Self {
            rule,
            ring: outline::ring_ratio(len, rule.radius_squared),
            selector: Selector::default(),
            outliner: Outliner::default(),
            limit: 0.0,
            shrunk_hull: Vec::new(),
            band: Vec::new(),
        }
    }

    pub fn fit(&mut self, points: &Points<'_>, work: Work<'_>) -> Result<PlaneFit> {
        self.limit = self.selector.select(points, &self.rule, work)?;
        let keys = &self.selector.keys;
        if self.rule.selection == Selection::Distance {
            self.outliner.outline_disc(points, keys, self.limit, self.ring, 0.0)?;
        } else {
            self.outliner.outline(points, keys, 0.0..=self.limit)?;
        }
        self.fit_outline(points)
    }

    /// The numbers of the points selected in the last plane.
    pub fn selected(&self) -> impl Iterator<Item = usize> {
        self.selector.keys.iter().enumerate().filter(|(_, key)| **key <= self.limit).map(|(point, _)| point)
    }

    /// The hull in the last plane, counter-clockwise.
    pub fn hull(&self) -> &[Point] {
        &self.outliner.hull
    }

    /// The numbers of the selected points that are not strictly inside the shrunk hull.
    pub fn band(&self, points: &Points<'_>) -> impl Iterator<Item = usize> {
        // Rounding can push a sliver's shrunk hull past a vertex, which is in the band all the same.
        let is_inner = |point| {
            [&self.shrunk_hull[..], self.hull()].iter().all(|hull| hull::is_strictly_inside(hull, point))
        };
        self.selected().filter(move |&point| !is_inner(points.at(point)))
    }

    pub(super) fn fit_outline(&mut self, points: &Points<'_>) -> Result<PlaneFit> {
        hull::drop_collinear(&mut self.outliner.hull, |point| point);
        if self.hull().len() < 3 {
            return Err(select::too_few_points());
        }
        let fitted = match self.rule.band {
            Some(width) => self.collect_band(points, width)?,
            None => self.hull(),
        };
        let best = ellipse::least_squares(fitted);
        Ok(PlaneFit {
            ellipse: best.map_or_else(|| ellipse::smallest_enclosing(fitted), Ok)?,
            left_out: points.len - kernels::count_at_most(&self.selector.keys, self.limit),
            is_enclosing: best.is_none(),
        })
    }

    /// Shrinks the hull about the plain mean of the selected points, and gathers those left outside.
    fn collect_band(&mut self, points: &Points<'_>, width: f64) -> Result<&[Point]> {
        let add = |(count, x, y): (f64, f64, f64), point: usize| {
            (count + 1.0, x + points.x[point], y + points.y[point])
        };
        let (count, x, y) = self.selected().fold((0.0, 0.0, 0.0), add);
        let mean = [x / count, y / count];
        // Rounded tables put points on the shrunk hull, and our own rounding must not decide their side.
        let scale = (1.0 - width) * (1.0 - TIE);
        let shrunk =
            self.outliner.hull.iter().map(|vertex| [0, 1].map(|j| mean[j] + scale * (vertex[j] - mean[j])));
        memory::refill(&mut self.shrunk_hull, shrunk)?;
        let mut band = std::mem::take(&mut self.band);
        memory::refill(&mut band, self.band(points).map(|point| points.at(point)))?;
        self.band = band;
        Ok(&self.band)
    }
}
