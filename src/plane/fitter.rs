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

impl PlaneFit {
    fn through(points: &[Point], has_five_distinct: bool, left_out: usize) -> Result<Self> {
        let best = has_five_distinct.then(|| ellipse::least_squares(points)).flatten();
        let ellipse = best.map_or_else(|| ellipse::smallest_enclosing(points), Ok)?;
        Ok(Self { ellipse, left_out, is_enclosing: best.is_none() })
    }
}

/// Fits one plane after another. Once its buffers have grown it allocates nothing, unless a plane
/// needs the enclosing ellipse.
pub(crate) struct PlaneFitter {
    pub(super) rule: Rule,
    pub(super) ring: f64,
    pub(super) selector: Selector,
    pub(super) outliner: Outliner,
    pub(super) limit: f64,
    /// The points of a sieved ring.
    pub(super) places: Vec<u32>,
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
            places: Vec::new(),
            shrunk_hull: Vec::new(),
            band: Vec::new(),
        }
    }

    pub fn fit(&mut self, points: &Points<'_>, work: Work<'_>) -> Result<PlaneFit> {
        self.limit = self.selector.select(points, &self.rule, work)?;
        let keys = &self.selector.keys;
        if self.rule.selection == Selection::Distance {
            self.outliner.outline_disc(points, keys, self.limit, self.ring)?;
        } else {
            self.outliner.outline(points, keys, 0.0..=self.limit)?;
        }
        let left_out = points.len - kernels::count_at_most(keys, self.limit);
        let Some(width) = self.rule.band else { return self.fit_hull(left_out) };
        self.check_hull()?;
        let band = self.collect_band(points, width)?;
        PlaneFit::through(band, ellipse::has_five_distinct(band), left_out)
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

    pub(super) fn fit_hull(&mut self, left_out: usize) -> Result<PlaneFit> {
        self.check_hull()?;
        PlaneFit::through(self.hull(), self.hull().len() >= 5, left_out)
    }

    fn check_hull(&mut self) -> Result<()> {
        self.outliner.tidy();
        if self.hull().len() < 3 { Err(select::too_few_points()) } else { Ok(()) }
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
