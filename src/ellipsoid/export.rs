//! An ellipsoid's principal axes as the members of a Hessian set.

use super::body::Ellipsoid;
use crate::base::error::{Result, ensure};
use crate::base::memory;
use crate::sample::Sample;

impl Ellipsoid {
    /// A `symmhessian` sample: member 0 is the center, and member `k` lies one standard deviation
    /// along axis `k`. Fitting it at this ellipsoid's level gives the ellipsoid back. One that has no
    /// level counts as the contour at one standard deviation.
    ///
    /// Only the longest axes are kept that together hold `variance_share` of the sum of squared
    /// semi-axes; 1 keeps all. That sum is in the coordinates' own units, so truncate only when they
    /// are alike, as those of a relative sample are.
    pub fn to_members(&self, variance_share: f64) -> Result<Sample<'static>> {
        ensure!(
            variance_share > 0.0 && variance_share <= 1.0,
            InvalidOptions,
            "the share of the variance must be above 0 and at most 1, not {variance_share:?}"
        );
        ensure!(self.rank() > 0, NotApplicable, "the ellipsoid is a point, so it has no axes to export");
        let axes = self.directions()?;
        let variance = |lengths: &[f64]| lengths.iter().map(|length| length * length).sum::<f64>();
        let droppable = (1.0 - variance_share) * variance(&axes.lengths);
        let count = (1..axes.lengths.len())
            .find(|&count| variance(&axes.lengths[count..]) <= droppable)
            .unwrap_or(axes.lengths.len());

        let radius = self.radius_squared().map_or(1.0, f64::sqrt);
        let member = |k: usize| {
            self.center()
                .iter()
                .zip(axes.units.row(k))
                .map(move |(center, unit)| center + axes.lengths[k] / radius * unit)
        };
        let values = memory::collect(self.center().iter().copied().chain((0..count).flat_map(member)))?;
        let mut sample = Sample::new(values, self.dim())?;
        sample.set_names(self.names())?;
        sample.set_members("symmhessian".parse()?)?;
        Ok(sample)
    }
}
