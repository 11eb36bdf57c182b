//! Measurements from arrays, and their χ².

use std::sync::Arc;

use crate::base::error::{Error, Result, ensure, error};
use crate::base::limits;
use crate::base::names::{Names, excerpt};
use crate::base::warning::Warning;
use crate::base::work::Work;
use crate::linalg::{Cholesky, Matrix, Pivoted, first_asymmetry};

/// An observable is fixed by the others, to rounding, if less than this share of its variance is its own.
const LEAST_OWN_VARIANCE: f64 = 1e-13;

/// Measured values of named observables, with a positive definite covariance. Clones share their numbers.
#[derive(Clone, Debug)]
pub struct Measurements {
    body: Arc<Body>,
    pub(super) summary: Option<String>,
    pub(super) warnings: Vec<Warning>,
}

#[derive(Debug)]
struct Body {
    names: Names,
    values: Vec<f64>,
    errors: Vec<f64>,
    covariance: Matrix,
    /// Of the correlations.
    factor: Cholesky,
}

impl Measurements {
    /// From the values and their 1σ covariance.
    pub fn from_covariance<S: Into<String>>(
        names: impl IntoIterator<Item = S>,
        values: &[f64],
        covariance: &Matrix,
    ) -> Result<Self> {
        let (names, count) = (checked_names(names, values)?, values.len());
        ensure!(
            covariance.rows() == count && covariance.columns() == count,
            InvalidArgument,
            "there are {count} values, but the covariance is {} × {}",
            covariance.rows(),
            covariance.columns()
        );
        if let Some((i, j)) = first_asymmetry(covariance) {
            let (row, column, lower, upper) =
                (excerpt(&names[i]), excerpt(&names[j]), covariance[(i, j)], covariance[(j, i)]);
            return Err(match lower.is_finite() && upper.is_finite() {
                true => error!(
                    InvalidData,
                    "the covariance is not symmetric: row {row:?}, column {column:?} has {lower:?}, but row {column:?}, \
                     column {row:?} has {upper:?}; fill both triangles alike"
                ),
                false => {
                    error!(InvalidData, "the covariance of {row:?} and {column:?} is not a finite number")
                }
            });
        }
        let mut symmetric = covariance.try_clone()?;
        symmetric.mirror_lower();
        Self::new(names, values.to_vec(), symmetric)
    }

    /// From the values, their uncorrelated 1σ errors, and sources of error that are each fully correlated between
    /// the values. `sources` has a row for each value, and a column of signed 1σ shifts for each source.
    pub fn from_errors<S: Into<String>>(
        names: impl IntoIterator<Item = S>,
        values: &[f64],
        errors: &[f64],
        sources: Option<&Matrix>,
    ) -> Result<Self> {
        let (names, count) = (checked_names(names, values)?, values.len());
        ensure!(
            errors.len() == count,
            InvalidArgument,
            "there are {count} values, but {} errors",
            errors.len()
        );
        let rows = sources.map_or(count, Matrix::rows);
        ensure!(
            rows == count,
            InvalidArgument,
            "the sources need a row for each of the {count} values, but have {rows}"
        );
        let mut covariance = sources.map_or_else(|| Matrix::zeros(count, count), Matrix::gram)?;
        for (i, &error) in errors.iter().enumerate() {
            covariance[(i, i)] += error * error;
            ensure!(
                error >= 0.0 && covariance[(i, i)].is_finite(),
                InvalidData,
                "the error of {:?} is {error:?}; it and the sources must be finite, and it must not be negative",
                excerpt(&names[i])
            );
        }
        Self::new(names, values.to_vec(), covariance)
    }

    fn new(names: Names, values: Vec<f64>, covariance: Matrix) -> Result<Self> {
        let errors: Vec<f64> = (0..values.len()).map(|i| covariance[(i, i)].sqrt()).collect();
        for (i, name) in names.iter().enumerate() {
            ensure!(
                errors[i] > 0.0,
                InvalidData,
                "the covariance is not positive definite: the variance of {:?} is {:?}; give every measurement an error",
                excerpt(name),
                covariance[(i, i)]
            );
            limits::check_extent(errors[i], name)?;
        }
        let scales: Vec<f64> = errors.iter().map(|error| error.recip()).collect();
        let mut correlation = covariance.try_clone()?;
        correlation.scale_both_sides(&scales);
        let is_sound =
            |factor: &Cholesky| (0..values.len()).all(|i| factor.lower[(i, i)].powi(2) > LEAST_OWN_VARIANCE);
        let Some(factor) = Cholesky::of(&correlation)?.filter(is_sound) else {
            return Err(not_positive(correlation, &names)?);
        };
        let body = Arc::new(Body { names, values, errors, covariance, factor });
        Ok(Self { body, summary: None, warnings: Vec::new() })
    }

    /// The number of measured observables.
    pub fn dim(&self) -> usize {
        self.body.values.len()
    }

    /// Their names.
    pub fn names(&self) -> &[String] {
        &self.body.names
    }

    /// The measured values.
    pub fn values(&self) -> &[f64] {
        &self.body.values
    }

    /// Their total 1σ errors.
    pub fn errors(&self) -> &[f64] {
        &self.body.errors
    }

    /// Their 1σ covariance.
    pub fn covariance(&self) -> &Matrix {
        &self.body.covariance
    }

    /// If they come from a file: how it was read, and which errors were taken as correlated. Show it to the user.
    pub fn summary(&self) -> Option<&str> {
        self.summary.as_deref()
    }

    /// Reasons to doubt that a file was read as it was meant. Whatever uses the measurements repeats them.
    pub fn warnings(&self) -> &[Warning] {
        &self.warnings
    }

    /// Some of the measurements, in the given order.
    pub(crate) fn select(&self, indices: &[usize]) -> Result<Self> {
        if indices.iter().copied().eq(0..self.dim()) {
            return Ok(self.clone());
        }
        let covariance = Matrix::from_fn(indices.len(), indices.len(), |i, j| {
            self.covariance()[(indices[i], indices[j])]
        })?;
        let values = indices.iter().map(|&i| self.values()[i]).collect();
        Ok(Self {
            body: Self::new(self.body.names.select(indices)?, values, covariance)?.body,
            ..self.clone()
        })
    }

    /// Turns shifts of the observables into shifts of independent combinations whose errors are 1.
    pub(crate) fn whiten(&self, shifts: impl Iterator<Item = f64>) -> Vec<f64> {
        self.body.factor.whiten(shifts.zip(self.errors()).map(|(shift, error)| shift / error))
    }

    /// The χ² of exact predictions.
    pub(crate) fn chi_squared(&self, predictions: impl Iterator<Item = f64>) -> f64 {
        let residuals = self.values().iter().zip(predictions).map(|(value, prediction)| value - prediction);
        self.whiten(residuals).iter().map(|pull| pull * pull).sum()
    }

    /// Independent rows with `rowsᵀ · rows` the covariance.
    pub(crate) fn rows(&self) -> Result<Matrix> {
        let mut rows = self.body.factor.lower.transposed()?;
        rows.scale_columns(self.errors());
        Ok(rows)
    }

    pub(crate) fn shared_names(&self) -> &Names {
        &self.body.names
    }
}

fn checked_names<S: Into<String>>(names: impl IntoIterator<Item = S>, values: &[f64]) -> Result<Names> {
    ensure!(!values.is_empty(), InvalidArgument, "no measurement was given");
    limits::check_columns(values.len())?;
    let names = Names::new(names, values.len())?;
    for (name, value) in names.iter().zip(values) {
        ensure!(
            value.is_finite(),
            InvalidData,
            "the value of {:?} is {value}, which is not finite",
            excerpt(name)
        );
    }
    Ok(names)
}

fn not_positive(correlation: Matrix, names: &Names) -> Result<Error> {
    let factor = Pivoted::of(correlation, LEAST_OWN_VARIANCE, Work::SERIAL)?;
    let name = &names[factor.dependent().iter().copied().max().unwrap_or(names.len() - 1)];
    Ok(error!(
        InvalidData,
        "the covariance is not positive definite: beside the others, {:?} has no variance of its own, or a negative \
         one. Give it an uncorrelated error, give all the digits of a matrix that was rounded, or leave out an \
         observable that follows from the rest",
        excerpt(name)
    ))
}
