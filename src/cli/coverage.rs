//! A fit's coverage in every scope.

use ellfit::{Fit, Options, Sample, Scope};

#[derive(Clone, Copy, serde::Serialize)]
pub struct Coverage {
    pub axis: f64,
    pub plane: Option<f64>,
    pub joint: f64,
}

impl Coverage {
    /// `None` for Hessian members.
    pub fn measure(fit: &Fit, sample: &Sample<'_>, options: &Options) -> ellfit::Result<Option<Self>> {
        if sample.members().is_hessian() {
            return Ok(None);
        }
        let within = |scope| fit.coverage(sample, scope, options);
        let plane = (fit.ellipsoid().dim() > 1).then(|| within(Scope::Plane)).transpose()?;
        Ok(Some(Self { axis: within(Scope::Axis)?, plane, joint: within(Scope::Joint)? }))
    }
}
