//! What a fit returns.

use super::details::{Details, EnclosingFit, Found, HullFit, RobustFit};
use crate::base::warning::{Warning, WarningKind};
use crate::ellipsoid::Ellipsoid;
use crate::options::{Method, Options};
use crate::sample::Sample;

/// An ellipsoid, the usual errors, and how far to trust them. It does not borrow the sample.
#[derive(Clone, Debug)]
pub struct Fit {
    pub(super) ellipsoid: Ellipsoid,
    pub(super) calibration: Option<f64>,
    n_points: usize,
    central: Vec<f64>,
    errors: Vec<f64>,
    details: Details,
    warnings: Vec<Warning>,
}

impl Fit {
    pub(super) fn new(
        Found { ellipsoid, details, mut warnings }: Found,
        n_points: usize,
        central: Vec<f64>,
        errors: Vec<f64>,
    ) -> Self {
        if ellipsoid.rank() == 0 {
            let message = "the points that were fitted all coincide, so the ellipsoid is that point";
            warnings.push(Warning::new(WarningKind::SinglePoint, message.to_owned()));
        }

        Self { ellipsoid, calibration: None, n_points, central, errors, details, warnings }
    }

    /// Adds the sample's own warnings, and drops those that are silenced.
    pub(crate) fn with_doubts_about(self, sample: &Sample<'_>, options: &Options) -> Self {
        Self { warnings: options.heard(sample.warnings().into_iter().chain(self.warnings)), ..self }
    }

    /// The fitted ellipsoid.
    pub fn ellipsoid(&self) -> &Ellipsoid {
        &self.ellipsoid
    }

    /// The method that was used.
    pub fn method(&self) -> Method {
        match self.details {
            Details::Covariance => Method::Covariance,
            Details::Hull(_) => Method::Hull,
            Details::Enclosing(_) => Method::Enclosing,
            Details::Robust(_) => Method::Robust,
        }
    }

    /// The rows that took part: not member 0, trailing members or rows of weight 0.
    pub fn n_points(&self) -> usize {
        self.n_points
    }

    /// The central values: the mean, or member 0 of a Hessian set, whatever the method.
    pub fn central(&self) -> &[f64] {
        &self.central
    }

    /// The usual 1σ errors of the central values, whatever the method and the level.
    pub fn errors(&self) -> &[f64] {
        &self.errors
    }

    /// The factor by which calibration multiplied the shape, if it was asked for.
    pub fn calibration(&self) -> Option<f64> {
        self.calibration
    }

    /// Reasons to doubt the result.
    pub fn warnings(&self) -> &[Warning] {
        &self.warnings
    }

    /// What only the hull method gives.
    pub fn hull(&self) -> Option<&HullFit> {
        if let Details::Hull(hull) = &self.details { Some(hull) } else { None }
    }

    /// What only the enclosing method gives.
    pub fn enclosing(&self) -> Option<&EnclosingFit> {
        if let Details::Enclosing(enclosing) = &self.details { Some(enclosing) } else { None }
    }

    /// What only the robust method gives.
    pub fn robust(&self) -> Option<&RobustFit> {
        if let Details::Robust(robust) = &self.details { Some(robust) } else { None }
    }
}
