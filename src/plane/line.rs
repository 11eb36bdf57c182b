//! The hull method for a cloud of rank 1, which has no planes.

use super::points::Points;
use super::select::{self, Rule, Selector};
use crate::base::error::Result;
use crate::base::work::Work;
use crate::frame::Projection;
use crate::linalg::Matrix;
use crate::sample::Cloud;

/// The stretch between the extreme points on a line.
pub(crate) struct Segment {
    pub center: f64,
    pub half_length: f64,
    /// The points that it was drawn around.
    pub count: usize,
}

impl Segment {
    pub fn around(positions: impl Iterator<Item = f64>) -> Self {
        let (low, high, count) = positions
            .fold((f64::MAX, f64::MIN, 0), |(low, high, count), x| (low.min(x), high.max(x), count + 1));
        Self { center: low.midpoint(high), half_length: (high - low) / 2.0, count }
    }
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
        work,
    )?;
    let selected = x.row(0).iter().zip(selector.keys.iter()).filter(|(_, key)| **key <= limit);
    let segment = Segment::around(selected.map(|(&x, _)| x));
    if segment.half_length > 0.0 { Ok(segment) } else { Err(select::too_few_points()) }
}
