//! Doubts about the hull of all points, which is right only for a clean body that is sampled all round.

use crate::assemble::Verdict;
use crate::base::error::Result;
use crate::base::memory;
use crate::base::warning::{Warning, warning};
use crate::base::work::Work;
use crate::frame::PrincipalFrame;
use crate::linalg::{Cholesky, Eigen, Matrix};
use crate::sample::Cloud;
use crate::surface::{self, Sketch};

/// At most one point in this many counts as stray.
const RARITY: usize = 20;

/// The squared whitened radius of a stray point is beyond all others' by this factor, and by this much. The
/// farthest of many Gaussian points is so far beyond the next about once in 400 samples.
const GAP_FACTOR: f64 = 2.25;
const GAP: f64 = 12.0;

/// The center and the semi-axes may differ from those of the points' surface by this share of the size, plus
/// this many times their scatter about it, since a hull follows the outermost of them.
const TOLERATED_MISS: f64 = 0.05;
const SCATTERS: f64 = 2.0;

/// A few points always lie near some quadric, so a surface needs this many for each of its parameters.
const POINTS_PER_PARAMETER: usize = 3;

/// The most points, and dimensions, in which a surface is looked for.
const MOST_POINTS: usize = 400;
const MOST_DIMENSIONS: usize = 10;

pub(super) fn warning(
    cloud: &Cloud<'_>,
    frame: &PrincipalFrame,
    verdict: &Verdict,
    work: Work<'_>,
) -> Result<Option<Warning>> {
    let columns = frame.leading(frame.rank()).columns(cloud, work)?;
    if let Some((count, farthest)) = strays(&columns)? {
        return Ok(Some(warning!(
            HullMisfit,
            "the ellipsoid is stretched by {count} of the points, far outside all others, of which row {} (counting \
             from 1) is the farthest; remove them, or use --method surface if the others lie on a surface",
            cloud.sample.row_number(cloud.row(farthest))
        )));
    }
    Ok(misses_surface(&columns, verdict, work)?.then(|| {
        warning!(
            HullMisfit,
            "the points lie on a surface that is not this ellipsoid, because --select all needs many points, all \
             round and without spikes; use --method surface"
        )
    }))
}

/// How many points lie beyond a wide gap, and the farthest of them.
fn strays(columns: &Matrix) -> Result<Option<(usize, usize)>> {
    let radius = |point: usize| (0..columns.rows()).map(|j| columns[(j, point)].powi(2)).sum::<f64>();
    let mut radii = memory::collect((0..columns.columns()).map(|point| (radius(point), point)))?;
    let farthest_first = |a: &(f64, usize), b: &(f64, usize)| b.0.total_cmp(&a.0);
    let most = radii.len().div_ceil(RARITY);
    radii.select_nth_unstable_by(most, farthest_first);
    let outer = &mut radii[..=most];
    outer.sort_unstable_by(farthest_first);
    let gap = outer.windows(2).rposition(|pair| pair[0].0 > (GAP_FACTOR * pair[1].0).max(pair[1].0 + GAP));
    Ok(gap.map(|last| (last + 1, outer[0].1)))
}

/// Whether the points lie on a quadric that clearly differs from the ellipsoid.
fn misses_surface(columns: &Matrix, verdict: &Verdict, work: Work<'_>) -> Result<bool> {
    let (dim, step) = (columns.rows(), columns.columns().div_ceil(MOST_POINTS));
    let len = columns.columns().div_ceil(step);
    if dim > MOST_DIMENSIONS || len < POINTS_PER_PARAMETER * surface::parameters(dim) {
        return Ok(false);
    }
    let offsets = Matrix::from_fn(dim, len, |j, k| columns[(j, k * step)] - verdict.center[j])?;
    let in_unit_ball = Cholesky { lower: verdict.factor.try_clone()? }.inverse_lower()?.times(&offsets)?;
    let Some(Sketch { scatter, ellipsoid }) = surface::sketch(&in_unit_ball, work)? else { return Ok(false) };
    let Some(ellipsoid) = ellipsoid else { return Ok(true) };
    let shift = ellipsoid.center.iter().map(|value| value * value).sum::<f64>().sqrt();
    let squared_lengths = Eigen::of(ellipsoid.factor.gram()?, work)?.values;
    let miss = squared_lengths.iter().map(|squared| (squared.sqrt() - 1.0).abs()).fold(shift, f64::max);
    Ok(miss > TOLERATED_MISS + SCATTERS * scatter)
}
