//! The default selection for a very tall cloud: one pass over the points serves every plane.
//!
//! With a million points, the cost is in reading memory, and storing the whitened points to read them again for
//! each plane would multiply it. Yet a plane needs only two things: the radius that holds the level's share of
//! the points, and the points just inside that radius. A pilot subsample gives a bracket of radii that very
//! likely holds both. One pass then whitens the points a tile at a time, and for each plane counts those under
//! the bracket and keeps those in it. The count and this ring give the exact radius and the exact hull. If the
//! bracket proves to have missed, the plane is left for the general route. Both routes give the same bits.

use std::ops::RangeInclusive;

use super::axes::Axes;
use super::fitter::{PlaneFit, PlaneFitter, STAGE};
use super::outline::{Gathered, ring_ratio};
use super::points::Points;
use super::select::{Rule, Selector, gaussian_guess, points_to_keep};
use crate::base::error::Result;
use crate::base::memory;
use crate::base::pairs::pairs;
use crate::base::work::{Job, Work};
use crate::frame::Projection;
use crate::kernels::{self, padded};
use crate::options::Selection;
use crate::quantile::Guess;
use crate::sample::{Cloud, TILE, tiles};

/// The bracket's half-width, in standard deviations of the subsample's quantile.
const MARGIN: f64 = 4.0;

/// The bracket's top is raised by this factor, so that it holds the points tied with the last one selected.
const ROOM_FOR_TIES: f64 = 1.000_001;

/// Fewer points than this fit in the cache, where the general route is as fast.
const LEAST_POINTS: usize = 50_000;

/// The points that a thread takes at a time.
const SHARE: usize = 64 * TILE;

/// Whether the cloud is too tall for the cache, and its rings together smaller than it is.
pub(super) fn suits(cloud: &Cloud<'_>, axes: Axes<'_>, rule: Rule) -> bool {
    let ring_fraction =
        || MARGIN / (pilot_len(cloud) as f64).sqrt() + 1.0 - ring_ratio(cloud.len(), rule.radius_squared);
    cloud.len() >= LEAST_POINTS
        && rule.selection == Selection::Distance
        && rule.band.is_none()
        && rule.fraction > 0.0
        && cloud.weights().is_none()
        && axes.loadings.is_none()
        && axes.projection.count as f64 * ring_fraction() < 1.0
}

/// The pilot's cost grows with its size, and the rings shrink as its root. This power balances the two.
fn pilot_len(cloud: &Cloud<'_>) -> usize {
    (2.0 * (cloud.len() as f64).powf(2.0 / 3.0)) as usize
}

/// A plane's points in the bracket, and the number under it.
#[derive(Default)]
struct Ring {
    points: Gathered,
    under: usize,
}

/// Fills in the fits that the rings can prove.
pub(super) fn fit_planes(
    cloud: &Cloud<'_>,
    axes: Projection<'_>,
    rule: Rule,
    work: Work<'_>,
    fits: &mut [Option<PlaneFit>],
) -> Result<()> {
    let brackets = brackets(cloud, axes, rule, work)?;
    let rings = collect_rings(cloud, axes, &brackets, work)?;
    let keep = points_to_keep(rule.fraction, cloud.len());
    let job = Job { stage: STAGE, nanoseconds: fits.len() * cloud.len() / 8 };
    let scratch = || Ok((PlaneFitter::new(rule, cloud.len()), Gathered::default()));
    work.for_each(job, fits.iter_mut().enumerate(), scratch, |(fitter, ring), (plane, fit)| {
        // The hull is sorted, so it does not matter which thread found which points.
        ring.len = 0;
        rings.iter().try_for_each(|rings| ring.append(&rings[plane].points))?;
        let under: usize = rings.iter().map(|rings| rings[plane].under).sum();
        if under < keep && keep <= under + ring.len {
            *fit = fitter.fit_ring(&ring.points(), keep - under, &brackets[plane])?.map(|fit| {
                let beyond = cloud.len() - under - ring.len;
                PlaneFit { left_out: fit.left_out + beyond, ..fit }
            });
        }
        Ok(())
    })
}

/// For each plane, the squared radii that very likely hold its limit and its hull.
fn brackets(
    cloud: &Cloud<'_>,
    axes: Projection<'_>,
    rule: Rule,
    work: Work<'_>,
) -> Result<Vec<RangeInclusive<f64>>> {
    // Short runs of rows are quick to fetch. The golden ratio spreads them with no period that
    // the table might share.
    const RUN: usize = 4;
    const GOLDEN: f64 = 0.618_033_988_749_895;
    let start = |run: usize| ((run as f64 * GOLDEN).fract() * (cloud.len() - RUN) as f64) as usize;
    let pilot = cloud.subset((0..pilot_len(cloud)).map(|k| start(k / RUN) + k % RUN))?;
    let columns = axes.columns(&pilot, work)?;

    let (len, fraction) = (pilot.len(), rule.fraction);
    let half_width = MARGIN * (fraction * (1.0 - fraction) / len as f64).sqrt() + MARGIN / len as f64;
    let ring = ring_ratio(cloud.len(), rule.radius_squared);
    let planes = memory::collect(pairs(axes.count))?;
    let job = Job { stage: STAGE, nanoseconds: planes.len() * len * 2 };
    work.map(
        job,
        planes.len(),
        || Ok(Selector::default()),
        |selector, plane| {
            let (x, y) = (columns.padded_row(planes[plane].0), columns.padded_row(planes[plane].1));
            selector.set_radii(&Points { x, y, second: y, len, weights: None })?;
            let mut limit = |fraction: f64| {
                selector.limit_for(points_to_keep(fraction, len), gaussian_guess(fraction, &rule, len))
            };
            let low = if fraction > half_width { ring * limit(fraction - half_width)? } else { 0.0 };
            let high = if fraction + half_width < 1.0 {
                ROOM_FOR_TIES * limit(fraction + half_width)?
            } else {
                f64::MAX
            };
            Ok(low..=high)
        },
    )
}

/// For each thread, a ring for each plane.
fn collect_rings(
    cloud: &Cloud<'_>,
    axes: Projection<'_>,
    brackets: &[RangeInclusive<f64>],
    work: Work<'_>,
) -> Result<Vec<Vec<Ring>>> {
    let len = cloud.len();
    let job = Job { stage: "sifting points", nanoseconds: len * (cloud.dim() + brackets.len() / 4) };
    let scratch = || {
        let rings = memory::collect(brackets.iter().map(|_| Ring::default()))?;
        Ok((rings, cloud.new_tile(cloud.dim())?, cloud.new_tile(axes.count + 1)?))
    };
    let shares = (0..len).step_by(SHARE);
    let threads = work.fold(job, shares, scratch, |(rings, tile, whitened), start| {
        for points in tiles(start..len.min(start + SHARE)) {
            let (count, width) = (points.len(), padded(points.len()));
            axes.load(cloud, points, tile, whitened)?;
            let (values, stride) = whitened.values_mut();
            let (rows, radii) = values.split_at_mut(axes.count * stride);
            for ((ring, bracket), (i, j)) in rings.iter_mut().zip(brackets).zip(pairs(axes.count)) {
                let (x, y) = (&rows[i * stride..][..width], &rows[j * stride..][..width]);
                kernels::squared_radii(x, y, radii);
                radii[count..width].fill(f64::INFINITY);
                ring.under += ring.points.add(x, y, &radii[..width], bracket.clone())?;
            }
        }
        Ok(())
    })?;
    Ok(threads.into_iter().map(|(rings, ..)| rings).collect())
}

impl PlaneFitter {
    /// Fits a plane from its points in `bracket`, of which the `keep` nearest are selected. `None` if
    /// points outside the bracket might matter.
    fn fit_ring(
        &mut self,
        ring: &Points<'_>,
        keep: usize,
        bracket: &RangeInclusive<f64>,
    ) -> Result<Option<PlaneFit>> {
        let (low, high) = (*bracket.start(), *bracket.end());
        let spacing = (high.min(2.0 * low + 1.0) - low) / ring.len as f64;
        self.selector.set_radii(ring)?;
        self.limit = self.selector.limit_for(keep, Guess { key: low + keep as f64 * spacing, spacing })?;
        let is_proved = self.limit <= high
            && self.outliner.outline_disc(ring, &self.selector.keys, self.limit, self.ring, low)?;
        is_proved.then(|| self.fit_outline(ring)).transpose()
    }
}
