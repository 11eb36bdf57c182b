//! An ellipsoid that stands for a covariance.
//!
//! Shape over squared radius is the 1σ covariance only for a plain covariance fit. A hull fit, for one, runs about
//! a tenth smaller.

use super::body::{Ellipsoid, Origin};
use crate::base::error::{Error, ErrorKind, Result};
use crate::base::warning::{Warning, warning};
use crate::linalg::Matrix;
use crate::options::Method;

impl Ellipsoid {
    /// The 1σ errors. Only a plain covariance fit, or an ellipsoid built from a covariance, has them; a
    /// [`Fit`](crate::Fit) has them whatever its method.
    pub fn errors(&self) -> Result<Vec<f64>> {
        let radius = self.covariance_radius()?;
        Ok(self.half_widths().iter().map(|width| width / radius).collect())
    }

    /// The 1σ covariance, under the same condition as the [`errors`](Self::errors).
    pub fn covariance(&self) -> Result<Matrix> {
        let (scale, mut covariance) = (self.covariance_radius()?.powi(-2), self.shape()?);
        covariance.scale_rows(|_| scale);
        Ok(covariance)
    }

    /// The same contour after another 1σ covariance, such as that of a scale error, is added to its own.
    pub fn widened(&self, covariance: &Matrix) -> Result<Self> {
        let radius = self.covariance_radius()?;
        let mut added = Self::from_covariance(self.center(), covariance)?.rows().try_clone()?;
        added.scale_rows(|_| radius);
        let widened =
            self.derive(self.names.clone(), self.center().to_vec(), self.rows().stacked(&added)?)?;
        // A higher rank may need another radius for the same level.
        match (self.level().zip(self.scope()), widened.level()) {
            (Some((level, scope)), None) => widened.at_level(level, scope),
            _ => Ok(widened),
        }
    }

    /// Reasons to doubt that its shape over its squared radius is the 1σ covariance, as conditioning and
    /// comparing take it to be.
    pub fn warnings(&self) -> Vec<Warning> {
        let doubt = |made: String| {
            warning!(
                NotACovariance,
                "this ellipsoid {made}, so its shape is not the covariance, and 1σ errors taken from it are not the \
                 usual ones; use the errors and the covariance of the fit's result, or a plain fit with --method covariance"
            )
        };
        match self.origin {
            _ if self.contour.is_none() => Vec::new(),
            Some(Origin { method: Method::Covariance, calibration: None }) => Vec::new(),
            Some(Origin { method: Method::Covariance, .. }) => {
                vec![doubt("was scaled to its coverage".to_owned())]
            }
            Some(Origin { method, .. }) => vec![doubt(format!("was fitted by the {method} method"))],
            None => vec![warning!(
                UnknownOrigin,
                "the origin of this ellipsoid is unknown, and 1σ errors taken from it are the usual ones only if it is \
                 a plain fit with --method covariance; fit and save it again to be sure"
            )],
        }
    }

    fn covariance_radius(&self) -> Result<f64> {
        let radius = self.required_radius_squared()?.sqrt();
        self.warnings()
            .pop()
            .map_or(Ok(radius), |doubt| Err(Error::new(ErrorKind::NotApplicable, doubt.message)))
    }
}
