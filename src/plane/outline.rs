//! The hull of the selected points, found from as few of them as can be proved to be enough.
//!
//! The selected points fill a disc, and the vertices of their hull lie near its edge. So we take the hull of a
//! thin outer ring only. If that polygon covers the disc inside the ring, no point there can be a vertex, and
//! the hull is exact. If it does not, as for a skewed cloud, the ring is widened to the disc that the polygon
//! does cover. A small ring is taken as a star about the origin. Before any other is sorted, Akl and Toussaint's
//! filter drops the points inside the polygon of a few extreme ones. The ring's width therefore changes only the
//! time, and never the result.

use std::f64::consts::TAU;
use std::ops::RangeInclusive;

use super::hull::{self, Point};
use super::points::Points;
use crate::base::error::Result;
use crate::base::memory;
use crate::kernels::{self, DIRECTIONS, HalfPlane, LANES, MOST_STAR_POINTS, Star, padded};

/// The margins by which the filter and the covered disc stay on the safe side of rounding, relative to the
/// numbers involved.
const FILTER_MARGIN: f64 = 1e-13;
const COVER_MARGIN: f64 = 1e-12;

/// A cap of a circle, of relative depth h, has the area `CAP_AREA · r² · h^(3/2)`. This is 4√2/3.
const CAP_AREA: f64 = 1.886;

/// The room that kernels need after the gathered points.
const PADDING: usize = 2 * LANES;

/// Points gathered from a plane.
#[derive(Default)]
pub(super) struct Gathered {
    x: Vec<f64>,
    y: Vec<f64>,
    pub len: usize,
}

impl Gathered {
    /// Adds the points whose keys are in `range`.
    fn add(&mut self, x: &[f64], y: &[f64], keys: &[f64], range: RangeInclusive<f64>) -> Result<()> {
        // In blocks, so that memory is touched only for the points that are kept.
        const BLOCK: usize = 1024;
        for (block, keys) in keys.chunks(BLOCK).enumerate() {
            self.make_room(keys.len())?;
            let out = [&mut self.x[self.len..], &mut self.y[self.len..]];
            self.len += kernels::gather(keys, range.clone(), [&x[block * BLOCK..], &y[block * BLOCK..]], out);
        }
        Ok(())
    }

    /// Replaces the points by those at `places`.
    #[inline]
    pub fn pick(&mut self, x: &[f64], y: &[f64], places: impl ExactSizeIterator<Item = usize>) -> Result<()> {
        self.len = 0;
        self.make_room(places.len())?;
        self.len = places.len();
        let (y, own) = (&y[..x.len()], self.x[..self.len].iter_mut().zip(&mut self.y[..self.len]));
        for ((own_x, own_y), place) in own.zip(places) {
            (*own_x, *own_y) = (x[place], y[place]);
        }
        Ok(())
    }

    /// Keeps the points whose keys are at most `limit`.
    pub fn retain(&mut self, keys: &[f64], limit: f64) {
        let mut kept = 0;
        for (point, &key) in keys[..self.len].iter().enumerate() {
            (self.x[kept], self.y[kept]) = (self.x[point], self.y[point]);
            kept += usize::from(key <= limit);
        }
        self.len = kept;
    }

    pub fn points(&self) -> Points<'_> {
        let (x, y) = (&self.x[..padded(self.len)], &self.y[..padded(self.len)]);
        Points { x, y, second: y, len: self.len, weights: None }
    }

    #[inline]
    fn make_room(&mut self, extra: usize) -> Result<()> {
        memory::grow(&mut self.x, self.len + extra + PADDING)?;
        memory::grow(&mut self.y, self.len + extra + PADDING)
    }

    /// Drops the points that are clearly inside the polygon of the extreme ones.
    ///
    /// A point strictly to the left of every side of a closed polygon is wound around by it, so it
    /// is inside the hull of its corners and is no vertex. That holds for any corners, so single
    /// precision may choose them. The test itself is in double precision, with a margin of a
    /// hundred times its rounding.
    fn drop_interior(&mut self) {
        let (x, y) = (&mut self.x[..padded(self.len)], &mut self.y[..padded(self.len)]);
        let corners = kernels::extremes(&x[..self.len], &y[..self.len])
            .map(|point| [x[point as usize], y[point as usize]]);
        let size = corners
            .iter()
            .map(|corner| corner[0].abs() + corner[1].abs())
            .fold(0.0, |a, b| if b > a { b } else { a });
        let (mut sides, mut count) = ([HalfPlane::default(); DIRECTIONS], 0);
        for (k, to) in corners.iter().enumerate() {
            let from = corners[(k + DIRECTIONS - 1) % DIRECTIONS];
            let (a, b) = (from[1] - to[1], to[0] - from[0]);
            let span = a.abs() + b.abs();
            sides[count] = HalfPlane { a, b, c: -(a * from[0] + b * from[1]) - FILTER_MARGIN * span * size };
            count += usize::from(span > 0.0);
        }
        if count >= 3 {
            // A corner is always kept, so copies of one can be counted off the end again.
            x[self.len..].fill(corners[0][0]);
            y[self.len..].fill(corners[0][1]);
            self.len = kernels::keep_outside(&sides[..count], x, y) - (x.len() - self.len);
        }
    }

    /// Fills `sorted` with the points in lexical order.
    fn sort_into(&mut self, sorted: &mut Vec<Point>) -> Result<()> {
        /// Up to this many, counting each point's rank in vector registers is faster than sorting.
        const FEW: usize = 56;
        let Self { x, y, len } = self;
        memory::refill(sorted, x[..*len].iter().zip(y.iter()).map(|(&x, &y)| [x, y]))?;
        if *len <= FEW {
            let (mut ranks, mut taken) = ([0; FEW], 0_u64);
            x[*len..padded(*len)].fill(f64::INFINITY);
            kernels::ranks(&x[..padded(*len)], &mut ranks);
            ranks[..*len].iter().for_each(|rank| taken |= 1 << rank);
            // Equal x would share a rank.
            if taken.count_ones() as usize == *len {
                (0..*len).for_each(|point| sorted[ranks[point] as usize] = [x[point], y[point]]);
                return Ok(());
            }
        }
        sorted.sort_unstable_by(hull::lexical);
        Ok(())
    }
}

/// Scratch space that is reused from plane to plane.
#[derive(Default)]
pub(super) struct Outliner {
    pub gathered: Gathered,
    star: Box<Star>,
    sorted: Vec<Point>,
    /// The last hull found, counter-clockwise.
    pub hull: Vec<Point>,
    /// If that was found as a star, the squared radius that it covers.
    covered_by_star: Option<f64>,
}

impl Outliner {
    /// Finds the hull of the points whose keys are in `range`.
    pub fn outline(&mut self, points: &Points<'_>, keys: &[f64], range: RangeInclusive<f64>) -> Result<()> {
        self.gathered.len = 0;
        self.gathered.add(points.x, points.y, keys, range)?;
        self.outline_gathered()
    }

    /// Finds the hull of the gathered points.
    pub fn outline_gathered(&mut self) -> Result<()> {
        const WORTH_FILTERING: usize = 16;
        let is_filtered = self.gathered.len > MOST_STAR_POINTS;
        if is_filtered {
            self.gathered.drop_interior();
        }
        self.covered_by_star = self.outline_star()?;
        if self.covered_by_star.is_some() {
            return Ok(());
        }
        if !is_filtered && self.gathered.len > WORTH_FILTERING {
            self.gathered.drop_interior();
        }
        self.gathered.sort_into(&mut self.sorted)?;
        hull::hull_of_sorted(&self.sorted, |point| point, &mut self.hull)
    }

    /// The quick way for a few points around the origin. If it is sure, it returns the disc that the hull covers.
    fn outline_star(&mut self) -> Result<Option<f64>> {
        let Gathered { x, y, len: len @ 3..=MOST_STAR_POINTS } = &mut self.gathered else { return Ok(None) };
        x[*len..][..PADDING].fill(0.0);
        y[*len..][..PADDING].fill(0.0);
        let Some(star) = self.star.hull(x, y, *len) else { return Ok(None) };
        memory::refill(&mut self.hull, star.vertices().map(|point| [x[point], y[point]]))?;
        Ok(Some(star.covered))
    }

    /// The squared radius of a disc about the origin that is inside the last hull.
    pub fn covered(&self) -> f64 {
        self.covered_by_star.unwrap_or_else(|| covered_radius_squared(&self.hull))
    }

    /// Starts the last hull from its lexically first vertex, so that sums over it round alike however it was found.
    /// Removes the vertices that only rounding keeps off their neighbours' line, of which a star has none.
    pub fn tidy(&mut self) {
        if self.covered_by_star.is_none() {
            return hull::drop_collinear(&mut self.hull, |point| point);
        }
        // The star starts just past the negative x axis, so the walk to that vertex is short.
        let hull = &mut self.hull;
        while hull::lexical(&hull[1], &hull[0]).is_lt() {
            hull.rotate_left(1);
        }
        while hull::lexical(&hull[hull.len() - 1], &hull[0]).is_lt() {
            hull.rotate_right(1);
        }
    }

    /// Finds the hull of the points whose squared radii are at most `limit`, from a ring of them.
    ///
    /// If the hull of the ring covers the disc inside it, no point in the disc is a vertex. If not,
    /// the ring is widened to the disc that it does cover; more points only enlarge the hull, so that
    /// is enough.
    pub fn outline_disc(&mut self, points: &Points<'_>, radii: &[f64], limit: f64, ring: f64) -> Result<()> {
        self.outline(points, radii, ring * limit..=limit)?;
        let covered = self.covered();
        if covered < ring * limit { self.outline(points, radii, covered..=limit) } else { Ok(()) }
    }
}

/// The squared inner radius of a ring that usually holds the whole hull, over the squared outer one.
///
/// A side of the hull cuts an empty cap off the circle. The ring is as deep as the cap in which
/// Gaussian points would number `EXPECTED`, so that an empty one is rare.
pub(super) fn ring_ratio(len: usize, radius_squared: f64) -> f64 {
    const EXPECTED: f64 = 7.5;
    let density = len as f64 * (-radius_squared / 2.0).exp() / TAU;
    let depth = (EXPECTED / (CAP_AREA * radius_squared * density)).powi(2).cbrt();
    (1.0 - depth).max(0.0).powi(2)
}

/// The squared radius of a disc about the origin that is inside the polygon, rounded well down.
fn covered_radius_squared(polygon: &[Point]) -> f64 {
    if polygon.len() < 3 {
        return 0.0;
    }
    let distance_squared = |(from, to): (Point, Point)| {
        let (left, right) = (from[0] * (to[1] - from[1]), from[1] * (to[0] - from[0]));
        let area = (left - right - COVER_MARGIN * (left.abs() + right.abs())).max(0.0);
        area * area / hull::squared_length(from, to)
    };
    hull::sides(polygon).map(distance_squared).fold(f64::MAX, f64::min)
}
