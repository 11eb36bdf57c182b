//! Each observable's median and central 68% range.

use super::cloud::Cloud;
use super::rows::Sample;
use crate::base::error::Result;
use crate::base::memory;

const FRACTIONS: [f64; 3] = [0.1587, 0.5, 0.8413];

impl Sample<'_> {
    /// For each column, the percentiles at 15.87, 50 and 84.13 of the points, interpolated linearly as NumPy does.
    /// `None` for Hessian members and for unequal weights.
    pub fn percentiles(&self) -> Result<Option<Vec<[f64; 3]>>> {
        if self.members.is_hessian() {
            return Ok(None);
        }
        self.check_finite()?;
        let (cloud, mut values) = (Cloud::of(self)?, Vec::new());
        let of_column = |column: usize| {
            memory::refill(&mut values, (0..cloud.len()).map(|point| cloud.value(point, column)))?;
            Ok(FRACTIONS.map(|fraction| {
                let place = fraction * (cloud.len() - 1) as f64;
                let (_, &mut below, above) = values.select_nth_unstable_by(place as usize, f64::total_cmp);
                below + place.fract() * (above.iter().copied().fold(f64::INFINITY, f64::min) - below)
            }))
        };
        cloud.weights().is_none().then(|| (0..self.dim()).map(of_column).collect()).transpose()
    }
}
