//! The hull of the selected points, found from as few of them as can be proved to be enough.
//!
//! The selected points fill a disc, and the vertices of their hull lie near its edge. So we take the hull of a
//! thin outer ring only. If that polygon covers the disc inside the ring, no point there can be a vertex, and
//! the hull is exact. If it does not, as for a skewed cloud, the ring is widened to the disc that the polygon
//! does cover. Before the ring's points are sorted, Akl and Toussaint's filter drops those inside the polygon of
//! a few extreme ones. The ring's width therefore changes only the time, and never the result.

use std::f64::consts::TAU;
use std::ops::RangeInclusive;

use super::hull::{self, Point};
use super::points::Points;
use crate::base::error::Result;
use crate::base::memory;
use crate::kernels::{self, DIRECTIONS, HalfPlane, LANES, padded};

/// The margins by which the filter and the covered disc stay on the safe side of rounding, relative to the
/// numbers involved.
const FILTER_MARGIN: f64 = 1e-13;
const COVER_MARGIN: f64 = 1e-12;

/// A cap of a circle, of relative depth h, has the area `CAP_AREA · r² · h^(3/2)`. This is 4√2/3.
const CAP_AREA: f64 = 1.886;

/// Points gathered from a plane.
#[derive(Default)]
pub(super) struct Gathered {
    x: Vec<f64>,
    y: Vec<f64>,
    pub len: usize,
}

impl Gathered {
    /// Adds the points whose keys are in `range`, and returns how many keys are below it.
    pub fn add(&mut self, x: &[f64], y: &[f64], keys: &[f64], range: RangeInclusive<f64>) -> Result<usize> {
        // In blocks, so that memory is touched only for the points that are kept.
        const BLOCK: usize = 1024;
        let mut below = 0;
        for (block, keys) in keys.chunks(BLOCK).enumerate() {
            self.make_room(keys.len())?;
            let out = [&mut self.x[self.len..], &mut self.y[self.len..]];
            let counts =
                kernels::gather(keys, range.clone(), [&x[block * BLOCK..], &y[block * BLOCK..]], out);
            self.len += counts.0;
            below += counts.1;
        }
        Ok(below)
    }

    pub fn append(&mut self, other: &Self) -> Result<()> {
        self.make_room(other.len)?;
        self.x[self.len..][..other.len].copy_from_slice(&other.x[..other.len]);
        self.y[self.len..][..other.len].copy_from_slice(&other.y[..other.len]);
        self.len += other.len;
        Ok(())
    }

    pub fn points(&self) -> Points<'_> {
        let (x, y) = (&self.x[..padded(self.len)], &self.y[..padded(self.len)]);
        Points { x, y, second: y, len: self.len, weights: None }
    }

    #[inline]
    fn make_room(&mut self, extra: usize) -> Result<()> {
        memory::grow(&mut self.x, self.len + extra + LANES)?;
        memory::grow(&mut self.y, self.len + extra + LANES)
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
    gathered: Gathered,
    sorted: Vec<Point>,
    /// The last hull found, counter-clockwise.
    pub hull: Vec<Point>,
}

impl Outliner {
    /// Finds the hull of the points whose keys are in `range`.
    pub fn outline(&mut self, points: &Points<'_>, keys: &[f64], range: RangeInclusive<f64>) -> Result<()> {
        const WORTH_FILTERING: usize = 16;
        let Self { gathered, sorted, hull } = self;
        gathered.len = 0;
        gathered.add(points.x, points.y, keys, range)?;
        if gathered.len > WORTH_FILTERING {
            gathered.drop_interior();
        }
        gathered.sort_into(sorted)?;
        hull::hull_of_sorted(sorted, |point| point, hull)
    }

    /// Finds the hull of the points whose squared radii are at most `limit`, from a ring of them.
    ///
    /// If the hull of the ring covers the disc inside it, no point in the disc is a vertex. If not,
    /// the ring is widened to the disc that it does cover; more points only enlarge the hull, so that
    /// is enough. `points` may lack those below `floor`; then this returns false if they are needed.
    pub fn outline_disc(
        &mut self,
        points: &Points<'_>,
        radii: &[f64],
        limit: f64,
        ring: f64,
        floor: f64,
    ) -> Result<bool> {
        let inner = (ring * limit).max(floor);
        self.outline(points, radii, inner..=limit)?;
        let covered = covered_radius_squared(&self.hull);
        if covered < inner && covered >= floor {
            self.outline(points, radii, covered..=limit)?;
        }
        Ok(covered >= floor)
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
