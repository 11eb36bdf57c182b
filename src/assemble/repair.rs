//! Judging an assembled shape against a reference ellipsoid, and mending it on request.

use super::average::Assembled;
use crate::base::error::{Error, Result, error};
use crate::base::warning::{Warning, WarningKind};
use crate::base::work::Work;
use crate::linalg::{Cholesky, Eigen, Matrix};

/// A direction's variance should be within this factor of the reference's.
const TOLERATED: f64 = 10.0;

/// An ellipsoid that is sure to exist, in the assembled one's whitened coordinates.
pub(crate) enum Reference {
    /// A ball about the origin.
    Covariance {
        radius_squared: f64,
    },
    Enclosing {
        center: Vec<f64>,
        factor: Cholesky,
    },
}

/// A proper ellipsoid, and the doubts about it.
pub(crate) struct Verdict {
    pub center: Vec<f64>,
    /// The shape is `factor · factorᵀ`.
    pub factor: Matrix,
    /// The share of the reference that was mixed in.
    pub repair: f64,
    pub warning: Option<Warning>,
}

impl Reference {
    /// Fails if the shape is not positive definite and `repair` is off. `ways_out` ends that message.
    pub fn judge(
        &self,
        assembled: &Assembled,
        repair: bool,
        ways_out: &str,
        work: Work<'_>,
    ) -> Result<Verdict> {
        let (name, mut relative) = match self {
            Self::Covariance { radius_squared } => {
                ("covariance", assembled.shape.shifted(1.0 / radius_squared, 0.0)?)
            }
            Self::Enclosing { factor, .. } => {
                ("enclosing", factor.inverse_lower()?.sandwich(&assembled.shape)?)
            }
        };
        let (least, most) = extreme_variances(&relative, work)?;
        // Clipping the eigenvalues at zero instead would claim that a direction has no uncertainty.
        let is_repaired = repair && least < 1.0 / TOLERATED;
        let share = if is_repaired { (1.0 / TOLERATED - least) / (1.0 - least) } else { 0.0 };
        let mix = |own: f64, reference: f64| (1.0 - share) * own + share * reference;

        relative.scale_rows(|_| 1.0 - share);
        let mut mixed = Cholesky::of_shifted(&relative, share, work)?.filter(|_| mix(least, 1.0) > 0.0).ok_or_else(|| {
            error!(
                Inconsistent,
                "inconsistent projections: no ellipsoid has these ellipses as its projections, since one direction's \
                 variance comes out as {least:.3} times the {name} ellipsoid's; {ways_out}"
            )
        })?;
        let doubtful =
            [(!is_repaired && least < 1.0 / TOLERATED, least), (mix(most, 1.0) > TOLERATED, mix(most, 1.0))];
        let ratios: Vec<_> =
            doubtful.iter().filter(|(is_off, _)| *is_off).map(|(_, ratio)| format!("{ratio:.3}")).collect();
        let warning = (!ratios.is_empty()).then(|| {
            let ratios = ratios.join(" and in another ");
            let message = format!(
                "the variance of the hull ellipsoid is in one direction {ratios} times that of the {name} ellipsoid, so \
                 do not trust it there; {ways_out}"
            );
            Warning::new(WarningKind::VarianceMismatch, message)
        });
        let (center, factor) = match self {
            Self::Covariance { radius_squared } => {
                mixed.lower.scale_rows(|_| radius_squared.sqrt());
                (assembled.center.iter().map(|&own| mix(own, 0.0)).collect(), mixed.lower)
            }
            Self::Enclosing { center, factor } => (
                assembled.center.iter().zip(center).map(|(&own, &reference)| mix(own, reference)).collect(),
                factor.lower.times(&mixed.lower)?,
            ),
        };
        Ok(Verdict { center, factor, repair: share, warning })
    }
}

/// The least and the largest eigenvalue, or 1 for both if all are within the tolerated factor of 1.
/// Two Cholesky factors show that much faster than the eigenvalues would.
fn extreme_variances(relative: &Matrix, work: Work<'_>) -> Result<(f64, f64)> {
    let is_positive =
        |scale, shift| Ok::<_, Error>(Cholesky::of(&relative.shifted(scale, shift)?)?.is_some());
    // Gershgorin's discs hold every eigenvalue, and often settle it with no factor at all.
    let (lowest, highest) = (0..relative.rows()).fold((f64::MAX, f64::MIN), |(lowest, highest), i| {
        let (diagonal, total) =
            (relative[(i, i)], relative.row(i).iter().map(|value| value.abs()).sum::<f64>());
        (lowest.min(diagonal - (total - diagonal.abs())), highest.max(total))
    });
    if relative.is_finite()
        && (lowest > 1.0 / TOLERATED || is_positive(1.0, -1.0 / TOLERATED)?)
        && (highest < TOLERATED || is_positive(-1.0, TOLERATED)?)
    {
        return Ok((1.0, 1.0));
    }
    let values = Eigen::of(relative.try_clone()?, work)?.values;
    Ok((values[values.len() - 1], values[0]))
}
