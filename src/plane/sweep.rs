//! Fitting every coordinate plane of a cloud.

use super::axes::Axes;
use super::fitter::{PlaneFit, PlaneFitter, STAGE};
use super::points::Points;
use super::select::Rule;
use super::stream;
use crate::base::error::Result;
use crate::base::memory;
use crate::base::pairs::{pair_index, pairs_from};
use crate::base::work::{Job, Work};
use crate::sample::Cloud;

/// A plane costs about this many nanoseconds, and one more for each point.
const NANOSECONDS_PER_PLANE: usize = 800;

/// A thread takes planes in batches that cost about this much, so that it seldom waits for the queue.
const NANOSECONDS_PER_BATCH: usize = 30_000;

/// The fits of all planes, in the order of `base::pairs`.
pub(crate) fn fit_planes(
    cloud: &Cloud<'_>,
    axes: Axes<'_>,
    rule: Rule,
    work: Work<'_>,
) -> Result<Vec<PlaneFit>> {
    let mut fits = memory::filled(None, pair_index(0, axes.projection.count))?;
    if stream::suits(cloud, axes, rule) {
        stream::fit_planes(cloud, axes.projection, rule, work, &mut fits)?;
    }
    if fits.contains(&None) {
        fit_remaining(cloud, axes, rule, work, &mut fits)?;
    }
    memory::collect(fits.into_iter().map(|fit| fit.expect("every plane is fitted")))
}

/// The general route: all coordinates are stored, and each plane reads its two.
pub(super) fn fit_remaining(
    cloud: &Cloud<'_>,
    axes: Axes<'_>,
    rule: Rule,
    work: Work<'_>,
    fits: &mut [Option<PlaneFit>],
) -> Result<()> {
    let (len, remaining) = (cloud.len(), fits.iter().filter(|fit| fit.is_none()).count());
    let columns = axes.projection.columns(cloud, work)?;
    let each = NANOSECONDS_PER_PLANE + len;
    let job = Job { stage: STAGE, nanoseconds: remaining * each };
    let batch = (NANOSECONDS_PER_BATCH / each).max(1);
    // Only the calling thread may report, and it is sure to get the task only if there is one.
    let inner = if fits.len() == 1 { work } else { Work::SERIAL };
    let scratch = || Ok((PlaneFitter::new(rule, len), Vec::new()));
    // A thread's scratch is about three columns, and all of it must stay below twice the sample.
    let work = work.at_most(cloud.dim() * 2 / 3);
    work.for_each(job, fits.chunks_mut(batch).enumerate(), scratch, |(fitter, whitened), (index, fits)| {
        for (fit, (i, j)) in fits.iter_mut().zip(pairs_from(index * batch)).filter(|(fit, _)| fit.is_none()) {
            let points = Points::new(
                cloud,
                [columns.padded_row(i), columns.padded_row(j)],
                axes.shear(i, j),
                whitened,
            )?;
            *fit = Some(fitter.fit(&points, inner)?);
        }
        Ok(())
    })
}
