//! What measuring some observables teaches about the others.

use super::body::Ellipsoid;
use crate::base::error::{Result, ensure};
use crate::kernels;
use crate::linalg::Matrix;

/// A measured value of one coordinate, independent of any others.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Measurement {
    /// Which coordinate was measured.
    pub coordinate: usize,
    /// The value found.
    pub value: f64,
    /// Its 1σ error. 0 fixes the coordinate.
    pub error: f64,
}

/// An ellipsoid after measurements.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Conditioned {
    /// The contour of the updated Gaussian, with the radius of the old one.
    pub ellipsoid: Ellipsoid,
    /// Each coordinate's standard deviation before: its half-width over the contour's radius.
    pub errors_before: Vec<f64>,
    /// The same after.
    pub errors_after: Vec<f64>,
    /// The tension between the measurements and the old ellipsoid: a χ² with a degree of freedom for each.
    pub chi_squared: f64,
}

impl Ellipsoid {
    /// Updates the Gaussian of which this is a contour with the measurements.
    pub fn condition(&self, measurements: &[Measurement]) -> Result<Conditioned> {
        let radius = self.required_radius_squared()?.sqrt();
        ensure!(!measurements.is_empty(), InvalidArgument, "no measurement was given");
        let errors = |ellipsoid: &Self| ellipsoid.half_widths().iter().map(|width| width / radius).collect();
        let errors_before: Vec<f64> = errors(self);
        let mut gaussian =
            Gaussian { mean: self.center().to_vec(), factor: self.factor()?, chi_squared: 0.0 };
        gaussian.factor.scale_rows(|_| 1.0 / radius);
        // An exact measurement leaves rounding in every coordinate that it determines.
        let negligible: Vec<f64> = errors_before.iter().map(|error| error * self.rank_tolerance()).collect();
        for measurement in measurements {
            self.shared_names().check_index(measurement.coordinate)?;
            gaussian
                .update(measurement, &negligible)
                .map_err(|error| error.at(format_args!("{:?}", self.names()[measurement.coordinate])))?;
        }
        gaussian.factor.scale_rows(|_| radius);
        let ellipsoid =
            self.derive(self.shared_names().clone(), gaussian.mean, gaussian.factor.transposed()?)?;
        Ok(Conditioned {
            errors_after: errors(&ellipsoid),
            ellipsoid,
            errors_before,
            chi_squared: gaussian.chi_squared,
        })
    }
}

/// Its covariance is `factor · factorᵀ`.
struct Gaussian {
    mean: Vec<f64>,
    factor: Matrix,
    chi_squared: f64,
}

impl Gaussian {
    /// Potter's update of the factor, which never subtracts one variance from another.
    fn update(
        &mut self,
        &Measurement { coordinate, value, error }: &Measurement,
        negligible: &[f64],
    ) -> Result<()> {
        ensure!(
            value.is_finite() && error >= 0.0 && error.is_finite(),
            InvalidData,
            "the measurement is {value:?} with the error {error:?}; both must be finite, and the error not negative"
        );
        let (prior, surprise) = (self.factor.row_norm(coordinate), value - self.mean[coordinate]);
        let total = libm::hypot(prior, error);
        if total == 0.0 {
            ensure!(
                surprise.abs() <= 10.0 * negligible[coordinate] + 16.0 * f64::EPSILON * value.abs(),
                InvalidData,
                "it is already fixed at {:?}, so it cannot be exactly {value:?}; give the measurement an error",
                self.mean[coordinate]
            );
            return Ok(());
        }
        self.chi_squared += (surprise / total).powi(2);
        ensure!(
            self.chi_squared.is_finite(),
            InvalidData,
            "the measurement, {value:?}, is absurdly far from the ellipsoid; check its unit"
        );
        if prior == 0.0 {
            return Ok(());
        }
        let direction: Vec<f64> =
            self.factor.padded_row(coordinate).iter().map(|value| value / prior).collect();
        for (j, (row, mean)) in self.factor.rows_mut().zip(&mut self.mean).enumerate() {
            let along = kernels::dot(row, &direction);
            *mean += along * (prior / total) * (surprise / total);
            kernels::add_scaled(row, -along, &direction);
            if j == coordinate || (error == 0.0 && kernels::dot(row, row).sqrt() <= negligible[j]) {
                row.fill(0.0);
            }
            kernels::add_scaled(row, along * (error / total), &direction);
        }
        if error == 0.0 {
            self.mean[coordinate] = value;
        }
        Ok(())
    }
}
