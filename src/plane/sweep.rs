//! Fitting every coordinate plane of a cloud.

use super::axes::Axes;
use super::fitter::{PlaneFit, PlaneFitter, STAGE};
use super::outline::Gathered;
use super::points::Points;
use super::select::Rule;
use super::sieve::{self, Squares};
use crate::base::error::Result;
use crate::base::memory;
use crate::base::pairs::{pair_index, pairs_from};
use crate::base::work::{Job, Work};
use crate::frame::Projection;
use crate::sample::Cloud;

/// A plane costs about this many nanoseconds, and one more for each point, or for a few if they are sieved.
const NANOSECONDS_PER_PLANE: usize = 500;
const SIEVED_PER_NANOSECOND: usize = 4;

/// A thread takes planes in batches that cost about this much, so that it seldom waits for the queue.
const NANOSECONDS_PER_BATCH: usize = 30_000;

/// With this many points for each plane, it is quicker to whiten each plane's ring anew than to store all points.
const TALL: usize = 500;
const LEAST_TALL: usize = 20_000;

/// The fits of all planes, in the order of `base::pairs`.
pub(crate) fn fit_planes(
    cloud: &Cloud<'_>,
    axes: Axes<'_>,
    rule: Rule,
    work: Work<'_>,
) -> Result<Vec<PlaneFit>> {
    let mut fits = memory::filled(None, pair_index(0, axes.projection.count))?;
    let is_sieved = sieve::suits(cloud, axes, rule);
    let is_tall = is_sieved && cloud.len() >= LEAST_TALL.max(TALL * fits.len());
    if is_tall {
        fit_unstored(cloud, axes.projection, rule, work, &mut fits)?;
    }
    if fits.contains(&None) {
        fit_stored(cloud, axes, rule, is_sieved && !is_tall, work, &mut fits)?;
    }
    memory::collect(fits.into_iter().map(|fit| fit.expect("every plane is fitted")))
}

/// Fills in the fits that the sieve can find, and stores only the rounded squares.
pub(super) fn fit_unstored(
    cloud: &Cloud<'_>,
    axes: Projection<'_>,
    rule: Rule,
    work: Work<'_>,
    fits: &mut [Option<PlaneFit>],
) -> Result<()> {
    let squares = Squares::of_cloud(cloud, axes, rule, work)?;
    for_each_plane(cloud, rule, cloud.len() / SIEVED_PER_NANOSECOND, work, fits, |fitter, _, plane| {
        let map = axes.map.select_rows(plane.into_iter())?;
        fitter.fit_sieved(&squares, plane, |places, ring| {
            let points = cloud.subset(places.iter().map(|&point| point as usize))?;
            let columns = Projection { map: &map, count: 2, ..axes }.columns(&points, Work::SERIAL)?;
            ring.pick(columns.row(0), columns.row(1), 0..places.len())
        })
    })
}

/// Fills in the other fits. All coordinates are stored, and each plane reads its two.
pub(super) fn fit_stored(
    cloud: &Cloud<'_>,
    axes: Axes<'_>,
    rule: Rule,
    is_sieved: bool,
    work: Work<'_>,
    fits: &mut [Option<PlaneFit>],
) -> Result<()> {
    let columns = axes.projection.columns(cloud, work)?;
    let squares = is_sieved.then(|| Squares::of_columns(&columns, rule)).transpose()?;
    let nanoseconds = if is_sieved { cloud.len() / SIEVED_PER_NANOSECOND } else { cloud.len() };
    // Only the calling thread may report, and it is sure to get the task only if there is one.
    let inner = if fits.len() == 1 { work } else { Work::SERIAL };
    // A thread's scratch is about three columns, and all of it must stay below twice the sample.
    let work = work.at_most(cloud.dim() * 2 / 3);
    for_each_plane(cloud, rule, nanoseconds, work, fits, |fitter, whitened, [i, j]| {
        let [x, y] = [columns.padded_row(i), columns.padded_row(j)];
        let fetch =
            |places: &[u32], ring: &mut Gathered| ring.pick(x, y, places.iter().map(|&at| at as usize));
        if let Some(squares) = &squares
            && let Some(fit) = fitter.fit_sieved(squares, [i, j], fetch)?
        {
            return Ok(Some(fit));
        }
        fitter.fit(&Points::new(cloud, [x, y], axes.shear(i, j), whitened)?, inner).map(Some)
    })
}

/// Tries `fit` on each plane that has none yet. `nanoseconds` is what its points cost.
fn for_each_plane(
    cloud: &Cloud<'_>,
    rule: Rule,
    nanoseconds: usize,
    work: Work<'_>,
    fits: &mut [Option<PlaneFit>],
    fit: impl Fn(&mut PlaneFitter, &mut Vec<f64>, [usize; 2]) -> Result<Option<PlaneFit>> + Sync,
) -> Result<()> {
    let each = NANOSECONDS_PER_PLANE + nanoseconds;
    let job = Job { stage: STAGE, nanoseconds: each * fits.iter().filter(|fit| fit.is_none()).count() };
    let batch = (NANOSECONDS_PER_BATCH / each).max(1);
    let scratch = || Ok((PlaneFitter::new(rule, cloud.len()), Vec::new()));
    work.for_each(job, fits.chunks_mut(batch).enumerate(), scratch, |(fitter, scratch), (index, fits)| {
        for (slot, (i, j)) in
            fits.iter_mut().zip(pairs_from(index * batch)).filter(|(slot, _)| slot.is_none())
        {
            *slot = fit(fitter, scratch, [i, j])?;
        }
        Ok(())
    })
}
