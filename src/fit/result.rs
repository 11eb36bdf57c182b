//! What a fit returns.

use std::sync::Arc;

use super::details::{Details, EnclosingFit, Found, HullFit, RobustFit, SurfaceFit};
use crate::base::error::Result;
use crate::base::warning::{Warning, WarningKind};
use crate::ellipsoid::{Ellipsoid, Origin};
use crate::frame::PrincipalFrame;
use crate::linalg::Matrix;
use crate::options::{Method, Options};
use crate::sample::{Dependence, Sample};

/// An ellipsoid, the usual errors, and how far to trust them. It does not borrow the sample.
#[derive(Clone, Debug)]
pub struct Fit {
    pub(super) ellipsoid: Ellipsoid,
    pub(super) held_out_coverage: Option<f64>,
    pub(super) dependence: Option<Dependence>,
    /// Holds the usual covariance, unless the ellipsoid itself does.
    pub(super) frame: Option<Arc<PrincipalFrame>>,
    pub(super) asymmetric: Option<[Vec<f64>; 2]>,
    pub(super) n_points: usize,
    pub(super) central: Vec<f64>,
    pub(super) errors: Vec<f64>,
    pub(super) details: Details,
    pub(super) warnings: Vec<Warning>,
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

        let ellipsoid = ellipsoid.with_origin(Some(Origin { method: details.method(), calibration: None }));
        let (held_out_coverage, dependence, frame, asymmetric) = (None, None, None, None);
        Self {
            ellipsoid,
            held_out_coverage,
            dependence,
            frame,
            asymmetric,
            n_points,
            central,
            errors,
            details,
            warnings,
        }
    }

    /// Takes the ellipsoid whose shape is `factor` times the fitted one.
    pub(super) fn set_scaled(&mut self, ellipsoid: Ellipsoid, factor: f64) {
        self.ellipsoid =
            ellipsoid.with_origin(Some(Origin { method: self.method(), calibration: Some(factor) }));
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
        self.details.method()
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

    /// The upward 1σ errors, LHAPDF's `errplus`. They differ from [`errors`](Self::errors) only for `hessian`
    /// members and for variations.
    pub fn errors_plus(&self) -> &[f64] {
        self.asymmetric.as_ref().map_or(&self.errors, |[plus, _]| plus)
    }

    /// The downward ones, as positive numbers.
    pub fn errors_minus(&self) -> &[f64] {
        self.asymmetric.as_ref().map_or(&self.errors, |[_, minus]| minus)
    }

    /// The usual 1σ covariance, whatever the method and the level.
    pub fn covariance(&self) -> Result<Matrix> {
        self.gaussian()?.covariance()
    }

    /// The usual PDF correlations, whatever the method. The ellipsoid's own may differ.
    pub fn sample_correlation(&self) -> Result<Matrix> {
        self.gaussian()?.correlation()
    }

    /// The ellipsoid of the central values and the usual covariance, at one standard deviation. This is the one
    /// to condition or to widen, whatever the method.
    pub fn gaussian(&self) -> Result<Ellipsoid> {
        let ellipsoid = &self.ellipsoid;
        let unscaled = match &self.frame {
            Some(frame) => {
                let (names, rows) = (ellipsoid.shared_names().clone(), frame.loadings.try_clone()?);
                Ellipsoid::of_rows(names, self.central.clone(), rows, None, ellipsoid.rank_tolerance())
                    .map(|gaussian| gaussian.descended_from(ellipsoid))
            }
            None => ellipsoid
                .scaled(1.0 / (ellipsoid.required_radius_squared()? * self.calibration().unwrap_or(1.0))),
        };
        Ok(unscaled?.into_one_sigma())
    }

    /// The factor by which a predictive or a calibrated fit multiplied the shape.
    pub fn calibration(&self) -> Option<f64> {
        self.ellipsoid.calibration()
    }

    /// For a predictive fit: the share of the held-out points that were inside before it was scaled.
    pub fn held_out_coverage(&self) -> Option<f64> {
        self.held_out_coverage
    }

    /// For a predictive fit whose rows are not independent: how far they fall short.
    pub fn dependence(&self) -> Option<Dependence> {
        self.dependence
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

    /// What only the surface method gives.
    pub fn surface(&self) -> Option<&SurfaceFit> {
        if let Details::Surface(surface) = &self.details { Some(surface) } else { None }
    }

    /// The rows that the robust or the surface method found to be outliers, in order.
    pub fn outliers(&self) -> Option<&[usize]> {
        self.robust()
            .map(|robust| &robust.outliers[..])
            .or(self.surface().map(|surface| &surface.outliers[..]))
    }
}
