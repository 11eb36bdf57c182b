//! How much of a sample an ellipsoid really holds, and the scale at which it holds enough.

use super::body::Ellipsoid;
use super::distance::INSIDE;
use super::forms::Forms;
use crate::base::error::{Result, ensure, error};
use crate::base::work::Work;
use crate::options::{Options, Scope};
use crate::quantile::{least_key_reaching, weight_up_to};
use crate::sample::{Cloud, Sample};

/// Sums of weights round too, so a share that falls short by this much counts as reached.
pub(crate) const SHARE_ROUNDING: f64 = 1e-12;

impl Ellipsoid {
    /// The weighted fraction of a sample's points inside the ellipsoid (`Joint`), or its mean over
    /// the projections on the coordinate planes (`Plane`) or on the coordinates (`Axis`).
    ///
    /// Hessian members have no coverage, and one coordinate has no planes. Columns are matched as for
    /// [`distances`](Self::distances). Of `options`, only the threads and the progress callback are used.
    pub fn coverage(&self, sample: &Sample<'_>, scope: Scope, options: &Options) -> Result<f64> {
        ensure!(scope != Scope::Plane || self.dim() > 1, NotApplicable, "one coordinate has no planes");
        let sample = self.matching_columns(sample)?;
        sample.check_finite()?;
        fraction_inside(self, &Cloud::of(&sample)?, scope, options.work())
    }
}

fn fraction_inside(ellipsoid: &Ellipsoid, cloud: &Cloud<'_>, scope: Scope, work: Work<'_>) -> Result<f64> {
    let forms = Forms::new(ellipsoid, cloud, scope, work)?;
    Ok((weight_up_to(&forms, INSIDE, work)? / forms.total_weight()).min(1.0))
}

/// The ellipsoid scaled so that its coverage in `scope` just reaches `level`, and the factor on its shape.
pub(crate) fn calibrate(
    ellipsoid: &Ellipsoid,
    cloud: &Cloud<'_>,
    level: f64,
    scope: Scope,
    work: Work<'_>,
) -> Result<(Ellipsoid, f64)> {
    let level = level - SHARE_ROUNDING * level;
    let least = least_factor(ellipsoid, cloud, level, scope, work)?;
    // Scaling a very thin ellipsoid rounds its forms by more than the margin of being inside.
    for margin in [0.0, 1e-8, 1e-6, 1e-4, 1e-2] {
        let factor = least * (1.0 + margin);
        let scaled = ellipsoid.scaled(factor)?;
        if fraction_inside(&scaled, cloud, scope, work)? >= level - SHARE_ROUNDING {
            return Ok((scaled, factor));
        }
    }
    Err(error!(
        NotApplicable,
        "the ellipsoid is too thin for its coverage to be measured; raise --rank-tolerance, or leave out --calibrate"
    ))
}

/// The least factor on the shape at which the coverage in `scope` reaches `level`.
/// That is a quantile of the forms of all points in all projections.
fn least_factor(
    ellipsoid: &Ellipsoid,
    cloud: &Cloud<'_>,
    level: f64,
    scope: Scope,
    work: Work<'_>,
) -> Result<f64> {
    ensure!(
        scope != Scope::Plane || ellipsoid.dim() > 1,
        InvalidOptions,
        "one column has no planes, so --calibrate has no coverage to go by; add --scope axis"
    );
    let forms = Forms::new(ellipsoid, cloud, scope, work)?;
    let (factor, _) = least_key_reaching(&forms, level * forms.total_weight(), INSIDE, work)?;
    ensure!(
        factor > 0.0 && factor.is_finite(),
        NotApplicable,
        "no scale reaches the level, since too many points are {}; leave out --calibrate",
        if factor > 0.0 { "off the ellipsoid's subspace" } else { "at the center" }
    );
    Ok(factor)
}
