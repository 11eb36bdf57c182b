//! Ellipsoids from matrices that the user supplies.

use super::body::{Ellipsoid, Origin};
use crate::base::error::{Error, Result, ensure, error};
use crate::base::limits;
use crate::base::names::Names;
use crate::base::work::Work;
use crate::frame::{PrincipalFrame, reciprocals};
use crate::linalg::{Cholesky, Eigen, Matrix, Pivoted, first_asymmetry};
use crate::measurements::Measurements;
use crate::options::{Contour, DEFAULT_RANK_TOLERANCE, Described, Options};

impl Ellipsoid {
    /// From a center and a symmetric, positive semi-definite shape. It has no level.
    pub fn from_shape(center: &[f64], shape: &Matrix) -> Result<Self> {
        let names = check_square(center, shape, "shape")?;
        Self::of_shape(names, center.to_vec(), shape, |eigenvalue| not_positive("shape", eigenvalue))
    }

    /// From a mean and a covariance: the contour at one standard deviation, which can be rescaled.
    pub fn from_covariance(center: &[f64], covariance: &Matrix) -> Result<Self> {
        let names = check_square(center, covariance, "covariance")?;
        let ellipsoid =
            Self::of_shape(names, center.to_vec(), covariance, |value| not_positive("covariance", value))?;
        Ok(ellipsoid.into_one_sigma())
    }

    /// The contour of measured values at one standard deviation, with their names.
    pub fn from_measurements(measured: &Measurements) -> Result<Self> {
        let (names, center) = (measured.shared_names().clone(), measured.values().to_vec());
        Ok(Self::of_rows(names, center, measured.rows()?, None, DEFAULT_RANK_TOLERANCE)?.into_one_sigma())
    }

    /// Declares that the shape is a covariance.
    pub(crate) fn into_one_sigma(self) -> Self {
        self.with_contour(Some(Contour::of_sigmas(1.0))).with_origin(Some(Origin::COVARIANCE))
    }

    pub(crate) fn with_origin(self, origin: Option<Origin>) -> Self {
        Self { origin, ..self }
    }

    /// From a center and a symmetric, positive definite quadratic form. It has no level.
    pub fn from_quadratic_form(center: &[f64], form: &Matrix) -> Result<Self> {
        let names = check_square(center, form, "quadratic form")?;
        let on_negative = |value| not_positive("quadratic form", value);
        let (scales, scaled) = standardised(form, &names, on_negative)?;
        let Eigen { values, mut vectors } = positive_spectrum(scaled, on_negative)?;
        ensure!(
            values.len() == center.len(),
            InvalidData,
            "the quadratic form is singular, so it bounds no region; give a flat ellipsoid by its shape"
        );
        vectors.scale_rows(|k| 1.0 / values[k].sqrt());
        vectors.scale_columns(&reciprocals(&scales));
        Self::of_rows(names, center.to_vec(), vectors, None, DEFAULT_RANK_TOLERANCE)
    }

    /// Names the coordinates. Names must differ.
    pub fn set_names<S: Into<String>>(&mut self, names: impl IntoIterator<Item = S>) -> Result<()> {
        self.names = Names::new(names, self.dim())?;
        Ok(())
    }

    /// Sets how far a point may be from a flat ellipsoid's subspace. A loaded ellipsoid has the default.
    pub fn set_rank_tolerance(&mut self, tolerance: f64) -> Result<()> {
        Options { rank_tolerance: Some(tolerance), ..Options::default() }.check_ranges()?;
        self.rank_tolerance = tolerance;
        Ok(())
    }

    pub(crate) fn with_contour(self, contour: Option<Contour>) -> Self {
        Self { contour, ..self }
    }

    /// `on_negative` makes the error for a negative eigenvalue of the standardised shape.
    pub(crate) fn of_shape(
        names: Names,
        center: Vec<f64>,
        shape: &Matrix,
        on_negative: impl Fn(f64) -> Error,
    ) -> Result<Self> {
        let (scales, scaled) = standardised(shape, &names, &on_negative)?;
        if !scaled.is_small() && is_clearly_positive(&scaled)? {
            // Pivots in the shape's own units give the staircase that the axes start from.
            let mut shape = scaled;
            shape.scale_both_sides(&scales);
            let rows = Pivoted::of(shape, 0.0, Work::SERIAL)?.rows;
            return Self::of_rows(names, center, rows, None, DEFAULT_RANK_TOLERANCE);
        }
        let Eigen { values, mut vectors } = positive_spectrum(scaled, on_negative)?;
        vectors.scale_rows(|k| values[k].sqrt());
        vectors.scale_columns(&scales);
        // A shape holds squares, so it fixes a flat ellipsoid's thickness only to the root of its rounding.
        let tolerance = if values.len() < center.len() { 1e-7 } else { DEFAULT_RANK_TOLERANCE };
        Self::of_rows(names, center, vectors, None, tolerance)
    }

    /// The same with the same bits, unless its rows are dependent to within `tolerance`.
    pub(crate) fn with_independent_rows(self, tolerance: f64) -> Result<Self> {
        let frame = self.frame()?;
        let rank = frame.lengths.iter().filter(|&&length| length > tolerance * frame.lengths[0]).count();
        if rank == self.rank() {
            return Ok(self);
        }
        Self::of_rows(
            self.names.clone(),
            frame.center.clone(),
            frame.loadings.select_rows(0..rank)?,
            self.contour,
            self.rank_tolerance,
        )
        .map(|thinned| thinned.descended_from(&self))
    }

    /// An ellipsoid with this one's contour, from rows that may be dependent.
    pub(crate) fn derive(&self, names: Names, center: Vec<f64>, rows: Matrix) -> Result<Self> {
        let frame = PrincipalFrame::of_factor(center, rows, &names, self.rank_tolerance, self.work())?;
        let contour = self.contour.map(|contour| contour.after_rank_change(self.rank(), frame.rank()));
        Ok(Self::of_rows(names, frame.center, frame.loadings, contour, self.rank_tolerance)?
            .descended_from(self))
    }
}

/// The roots of a symmetric matrix's diagonal, and the matrix in those units.
fn standardised(
    matrix: &Matrix,
    names: &Names,
    on_negative: impl Fn(f64) -> Error,
) -> Result<(Vec<f64>, Matrix)> {
    let scales: Vec<f64> = (0..matrix.rows()).map(|i| matrix[(i, i)].abs().sqrt()).collect();
    for (i, &scale) in scales.iter().enumerate() {
        if scale != 0.0 {
            limits::check_extent(scale, &names[i])?;
        } else if matrix.row(i).iter().any(|&value| value != 0.0) {
            return Err(on_negative(f64::NEG_INFINITY));
        }
    }
    let mut scaled = matrix.transposed()?;
    for (i, row) in scaled.rows_mut().enumerate() {
        row.iter_mut().zip(matrix.row(i)).for_each(|(mirrored, value)| *mirrored = value.midpoint(*mirrored));
    }
    scaled.scale_both_sides(&reciprocals(&scales));
    if scaled.is_finite() { Ok((scales, scaled)) } else { Err(on_negative(f64::NEG_INFINITY)) }
}

/// An eigenvalue below this is 0, in a matrix of this size and this largest one.
fn rounding(size: usize, largest: f64) -> f64 {
    8.0 * (size as f64).sqrt() * f64::EPSILON * largest
}

/// Whether every eigenvalue is provably far above rounding.
fn is_clearly_positive(scaled: &Matrix) -> Result<bool> {
    let least = 10.0 * rounding(scaled.rows(), scaled.largest_row_sum());
    Ok(Cholesky::of_shifted(scaled, -least, Work::SERIAL)?.is_some())
}

/// The eigenvalues that are above rounding, and their vectors.
fn positive_spectrum(scaled: Matrix, on_negative: impl Fn(f64) -> Error) -> Result<Eigen> {
    let Eigen { mut values, mut vectors } = Eigen::of(scaled, Work::SERIAL)?;
    let (rounding, least) = (rounding(values.len(), values[0].abs()), values[values.len() - 1]);
    if least < -100.0 * rounding {
        return Err(on_negative(least));
    }
    values.retain(|&value| value > rounding);
    vectors.truncate(values.len());
    Ok(Eigen { values, vectors })
}

fn not_positive(what: &str, eigenvalue: f64) -> Error {
    error!(
        InvalidData,
        "the {what} is not positive semi-definite: scaled to a unit diagonal it has the eigenvalue {eigenvalue:.3e}; \
         if it was rounded for print, give all its digits"
    )
}

/// Checks that `matrix` is finite, symmetric and as large as `center`.
fn check_square(center: &[f64], matrix: &Matrix, what: &str) -> Result<Names> {
    let (dim, rows, columns) = (center.len(), matrix.rows(), matrix.columns());
    ensure!(dim > 0, InvalidArgument, "the center has no coordinates");
    limits::check_columns(dim)?;
    ensure!(
        rows == dim && columns == dim,
        InvalidArgument,
        "the center has {dim} coordinates, but the {what} is {rows} × {columns}"
    );
    let Some((i, j)) = first_asymmetry(matrix) else { return Ok(Names::numbered(dim)) };
    let (lower, upper, row, column) = (matrix[(i, j)], matrix[(j, i)], i + 1, j + 1);
    ensure!(
        lower.is_finite() && upper.is_finite(),
        InvalidData,
        "element ({row}, {column}) of the {what} (counting from 1), or its mirror image, is not finite"
    );
    Err(error!(
        InvalidData,
        "the {what} is not symmetric: element ({row}, {column}) is {lower:?} but ({column}, {row}) is {upper:?} \
         (counting from 1); fill both triangles"
    ))
}
