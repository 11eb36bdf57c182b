//! The hull method for a cloud of rank 1, which has no planes.

use super::select::{self, Points, Rule, Selector};
use crate::base::error::Result;
use crate::base::work::Work;
use crate::frame::Projection;
use crate::linalg::Matrix;
use crate::sample::Cloud;

/// The stretch between the extreme selected points.
pub(crate) struct Segment {
    pub center: f64,
    pub half_length: f64,
    pub left_out: usize,
}

/// `line` gives the one whitened coordinate.
pub(crate) fn fit_line(
    cloud: &Cloud<'_>,
    line: Projection<'_>,
    rule: Rule,
    work: Work<'_>,
) -> Result<Segment> {
    let (x, zeros) = (line.columns(cloud, work)?, Matrix::zeros(1, cloud.len())?);
    let y = zeros.padded_row(0);
    let mut selector = Selector::default();
    let limit = selector.select(
        &Points { x: x.padded_row(0), y, second: y, len: cloud.len(), weights: cloud.weights() },
        &rule,
    )?;
    let selected = x.row(0).iter().zip(selector.keys.iter()).filter(|(_, key)| **key <= limit);
    let (low, high, count) = selected
        .fold((f64::MAX, f64::MIN, 0), |(low, high, count), (&x, _)| (low.min(x), high.max(x), count + 1));
    if low >= high {
        return Err(select::too_few_points());
    }
    Ok(Segment { center: low.midpoint(high), half_length: (high - low) / 2.0, left_out: cloud.len() - count })
}
