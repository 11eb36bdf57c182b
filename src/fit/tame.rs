//! Coordinates for the methods that set outliers aside.
//!
//! One wild value, such as a sentinel of 1e30, would leave the other points no digits in the frame of all.

use std::sync::Arc;

use crate::base::error::Result;
use crate::base::memory;
use crate::base::work::Work;
use crate::frame::PrincipalFrame;
use crate::linalg::Matrix;
use crate::sample::Cloud;

/// A value is wild if it is this many median absolute deviations from its column's median.
const WILD: f64 = 1e3;

/// Those medians are taken from at most this many points.
const PROBE: usize = 1000;

/// A whitened coordinate is cut back to this. Its point stays an outlier, and its powers do not overflow.
const FARTHEST: f64 = 1e50;

/// The frame of the points that are not wild, unless that has a lower rank than the `whole` cloud's.
pub(super) fn tame_frame(
    cloud: &Cloud<'_>,
    whole: &Arc<PrincipalFrame>,
    rank_tolerance: f64,
    work: Work<'_>,
) -> Result<Arc<PrincipalFrame>> {
    let mut is_tame = memory::filled(true, cloud.len())?;
    let mut probe = Vec::new();
    for column in 0..cloud.dim() {
        let values = (0..cloud.len()).map(|point| cloud.value(point, column));
        memory::refill(&mut probe, values.clone().step_by(cloud.len().div_ceil(PROBE)))?;
        let middle = median(&mut probe);
        probe.iter_mut().for_each(|value| *value = (*value - middle).abs());
        let reach = WILD * median(&mut probe);
        is_tame
            .iter_mut()
            .zip(values)
            .for_each(|(is_tame, value)| *is_tame &= reach == 0.0 || (value - middle).abs() <= reach);
    }
    let tame = cloud.subset((0..cloud.len()).filter(|&point| is_tame[point]))?;
    let frame = (2..cloud.len())
        .contains(&tame.len())
        .then(|| PrincipalFrame::of_cloud(&tame, rank_tolerance, work))
        .transpose()?;
    Ok(frame.filter(|tame| tame.rank() >= whole.rank()).map_or_else(|| Arc::clone(whole), Arc::new))
}

/// The points in the frame, with a row for each coordinate.
pub(super) fn bounded_columns(cloud: &Cloud<'_>, frame: &PrincipalFrame, work: Work<'_>) -> Result<Matrix> {
    let mut columns = frame.leading(frame.rank()).columns(cloud, work)?;
    columns.rows_mut().flatten().for_each(|value| *value = value.clamp(-FARTHEST, FARTHEST));
    Ok(columns)
}

fn median(values: &mut [f64]) -> f64 {
    *values.select_nth_unstable_by(values.len() / 2, f64::total_cmp).1
}
