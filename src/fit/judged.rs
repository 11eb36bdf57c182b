//! The points by which a fit is judged and calibrated.

use std::hash::{DefaultHasher, Hash, Hasher};

use super::result::Fit;
use crate::base::error::{Result, ensure};
use crate::base::memory;
use crate::options::{Options, Scope};
use crate::sample::Sample;

impl Fit {
    /// The ellipsoid's [coverage](crate::Ellipsoid::coverage) of the sample that was fitted, as the report gives
    /// it and as calibration sets it.
    ///
    /// A robust fit does not try to hold its outliers, so those [beyond chance](crate::RobustFit::excess_outliers)
    /// do not count. For other points than those fitted, ask the ellipsoid.
    pub fn coverage(&self, sample: &Sample<'_>, scope: Scope, options: &Options) -> Result<f64> {
        self.ellipsoid().coverage(
            self.without_excess_outliers(sample)?.as_ref().unwrap_or(sample),
            scope,
            options,
        )
    }

    /// The sample with no weight on the rows that do not count, if there are any such.
    pub(super) fn without_excess_outliers<'a>(&self, sample: &Sample<'a>) -> Result<Option<Sample<'a>>> {
        let Some(robust) = self.robust() else { return Ok(None) };
        let excess = &robust.excess_outliers;
        ensure!(
            excess.last().is_none_or(|&row| row < sample.n_rows())
                && fingerprint(sample, excess.iter().copied()) == robust.fingerprint,
            InvalidArgument,
            "this is not the sample that was fitted; pass that one, unchanged, or take the ellipsoid's own coverage"
        );
        if excess.is_empty() {
            return Ok(None);
        }
        let mut weights = memory::filled(0.0, sample.n_rows())?;
        sample.point_rows().for_each(|row| weights[row] = 1.0);
        excess.iter().for_each(|&row| weights[row] = 0.0);
        let mut judged = sample.clone();
        judged.set_weights(&weights)?;
        Ok(Some(judged))
    }
}

/// Tells whether these row numbers still mean the same points.
pub(super) fn fingerprint(sample: &Sample<'_>, rows: impl Iterator<Item = usize>) -> u64 {
    let mut hasher = DefaultHasher::new();
    (sample.n_rows(), sample.dim()).hash(&mut hasher);
    for row in rows {
        (0..sample.dim()).for_each(|column| sample.value(row, column).to_bits().hash(&mut hasher));
    }
    hasher.finish()
}
