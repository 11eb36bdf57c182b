//! What measuring some observables teaches about the others.

use super::body::Ellipsoid;
use crate::base::error::{Result, ensure};
use crate::base::warning::Warning;
use crate::kernels;
use crate::linalg::Matrix;
use crate::measurements::Measurements;

const TOLERANCES: std::ops::RangeInclusive<f64> = 1e-3..=1e3;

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
    /// Reasons to doubt the outcome.
    pub warnings: Vec<Warning>,
}

impl Ellipsoid {
    /// Updates the Gaussian of which this is a contour with independent measurements.
    pub fn condition(&self, measurements: &[Measurement]) -> Result<Conditioned> {
        let mut gaussian = self.gaussian(self.factor()?)?;
        ensure!(!measurements.is_empty(), InvalidArgument, "no measurement was given");
        // An exact measurement leaves rounding in every coordinate that it determines.
        let negligible: Vec<f64> =
            self.deviations()?.iter().map(|error| error * self.rank_tolerance()).collect();
        for measurement in measurements {
            self.shared_names().check_index(measurement.coordinate)?;
            gaussian
                .update(measurement, &negligible)
                .map_err(|error| error.at(format_args!("{:?}", self.names()[measurement.coordinate])))?;
        }
        self.conditioned(gaussian)
    }

    /// Updates it with measurements whose errors may be correlated. They are matched by name.
    ///
    /// The square of `tolerance` is the Δχ² that stands for one standard deviation; 1 is plain statistics. It
    /// scales the measurements' errors in the update, but not in the χ², so that it hides no tension.
    pub fn condition_on(&self, measured: &Measurements, tolerance: f64) -> Result<Conditioned> {
        ensure!(
            TOLERANCES.contains(&tolerance),
            InvalidOptions,
            "the tolerance must be from {} to {}, not {tolerance:?}; 1 is plain statistics",
            TOLERANCES.start(),
            TOLERANCES.end()
        );
        let places = self
            .shared_names()
            .indices_of(measured.names())
            .map_err(|error| error.at("a measured observable is missing"))?;
        // Combinations of the measured observables with independent errors join the coordinates.
        let mut combinations = Matrix::zeros(self.rank(), places.len())?;
        for (k, row) in combinations.rows_mut().enumerate() {
            row[..places.len()]
                .copy_from_slice(&measured.whiten(places.iter().map(|&j| self.rows()[(k, j)])));
        }
        let factor = self.factor()?.stacked(&combinations.transposed()?)?;
        let pulls =
            measured.whiten(places.iter().zip(measured.values()).map(|(&j, value)| value - self.center()[j]));
        let updated = |error: f64| -> Result<Gaussian> {
            let (mut gaussian, negligible) = (self.gaussian(factor.try_clone()?)?, vec![0.0; factor.rows()]);
            for (k, &value) in pulls.iter().enumerate() {
                gaussian.update(&Measurement { coordinate: self.dim() + k, value, error }, &negligible)?;
            }
            Ok(gaussian)
        };
        let mut gaussian = updated(tolerance)?;
        if tolerance != 1.0 {
            gaussian.chi_squared = updated(1.0)?.chi_squared;
        }
        let mut conditioned = self.conditioned(gaussian)?;
        conditioned.warnings.extend_from_slice(measured.warnings());
        Ok(conditioned)
    }

    /// The half-widths over the radius.
    fn deviations(&self) -> Result<Vec<f64>> {
        let radius = self.required_radius_squared()?.sqrt();
        Ok(self.half_widths().iter().map(|width| width / radius).collect())
    }

    /// From this ellipsoid's factor, perhaps followed by that of more coordinates whose center is 0.
    fn gaussian(&self, mut factor: Matrix) -> Result<Gaussian> {
        let (radius, mut mean) = (self.required_radius_squared()?.sqrt(), self.center().to_vec());
        factor.scale_rows(|_| 1.0 / radius);
        mean.resize(factor.rows(), 0.0);
        Ok(Gaussian { mean, factor, chi_squared: 0.0 })
    }

    fn conditioned(&self, Gaussian { mut mean, mut factor, chi_squared }: Gaussian) -> Result<Conditioned> {
        let radius = self.required_radius_squared()?.sqrt();
        mean.truncate(self.dim());
        factor.truncate(self.dim());
        factor.scale_rows(|_| radius);
        let ellipsoid = self.derive(self.shared_names().clone(), mean, factor.transposed()?)?;
        Ok(Conditioned {
            errors_before: self.deviations()?,
            errors_after: ellipsoid.deviations()?,
            ellipsoid,
            chi_squared,
            warnings: self.warnings(),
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
