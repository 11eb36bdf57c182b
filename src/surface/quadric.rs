//! Quadrics, and the distance of a point from one.
//!
//! A point `x` is written as `z = (x, 1)`, so that any quadric is `zᵀ Q z = 0` for a symmetric `Q`. Its
//! coefficients are the lower triangle of `Q`, row by row, with those off the diagonal multiplied by √2.

use std::f64::consts::SQRT_2;

use crate::base::error::Result;
use crate::linalg::{Cholesky, Matrix};

/// An ellipsoid longer than this, in whitened units, stands for a cylinder or a paraboloid.
const LONGEST_SEMI_AXIS: f64 = 1e5;

/// The numbers that fix an ellipsoid.
pub(crate) fn parameters(dim: usize) -> usize {
    dim * (dim + 3) / 2
}

pub(super) fn dot(a: &[f64], b: &[f64]) -> f64 {
    a.iter().zip(b).map(|(a, b)| a * b).sum()
}

/// Fills `terms` with what each coefficient contributes to `scale · aᵀ Q b`.
pub(super) fn bilinear_terms(a: &[f64], b: &[f64], scale: f64, terms: &mut [f64]) {
    let mut start = 0;
    for i in 0..a.len() {
        for j in 0..i {
            terms[start + j] = scale / SQRT_2 * (a[i] * b[j] + a[j] * b[i]);
        }
        terms[start + i] = scale * a[i] * b[i];
        start += i + 1;
    }
}

/// The coefficients of `|x|² + constant`.
pub(super) fn sphere(dim: usize, constant: f64) -> Vec<f64> {
    let row = |i: usize| (0..=i).map(move |j| if j == dim { constant } else { f64::from(i == j) });
    (0..=dim).flat_map(row).collect()
}

pub(crate) struct Quadric {
    pub(super) coefficients: Vec<f64>,
    matrix: Matrix,
}

/// The ellipsoid `|map · (x − center)| = 1`, whose shape is `factor · factorᵀ`.
pub(crate) struct Closed {
    pub center: Vec<f64>,
    pub factor: Matrix,
    pub(super) map: Matrix,
}

impl Quadric {
    pub(super) fn new(coefficients: Vec<f64>, dim: usize) -> Result<Self> {
        let matrix = Matrix::from_fn(dim + 1, dim + 1, |i, j| {
            let coefficient = coefficients[i.max(j) * (i.max(j) + 1) / 2 + i.min(j)];
            if i == j { coefficient } else { coefficient / SQRT_2 }
        })?;
        Ok(Self { coefficients, matrix })
    }

    /// The ellipsoid that this is, if it is one. Its quadratic part must have a positive trace.
    pub(super) fn closed(&self) -> Result<Option<Closed>> {
        let dim = self.matrix.rows() - 1;
        let form = Matrix::from_fn(dim, dim, |i, j| self.matrix[(i, j)])?;
        let Some(cholesky) = Cholesky::of(&form)? else { return Ok(None) };
        let (linear, constant) = self.matrix.row(dim).split_at(dim);
        let center: Vec<f64> = cholesky.solve(linear).iter().map(|value| -value).collect();
        let radius = (-dot(&center, linear) - constant[0]).sqrt();
        let (mut factor, mut map) = (cholesky.inverse_lower()?.transposed()?, cholesky.lower.transposed()?);
        factor.scale_rows(|_| radius);
        map.scale_rows(|_| 1.0 / radius);
        let is_closed = radius > 0.0 && (0..dim).all(|i| factor.row_norm(i) < LONGEST_SEMI_AXIS);
        Ok(is_closed.then_some(Closed { center, factor, map }))
    }
}

impl Closed {
    /// The coordinates of a point in which this ellipsoid is the unit sphere.
    pub(super) fn unit_coordinates(&self, point: &[f64]) -> impl Iterator<Item = f64> {
        (0..self.center.len()).map(move |i| {
            self.map
                .row(i)
                .iter()
                .zip(point)
                .zip(&self.center)
                .map(|((map, x), center)| map * (x - center))
                .sum()
        })
    }

    /// The point's Mahalanobis distance, less 1.
    pub(super) fn radial_residual(&self, point: &[f64]) -> f64 {
        self.unit_coordinates(point).map(|u| u * u).sum::<f64>().sqrt() - 1.0
    }
}

/// Measures Sampson's distance: the polynomial over the length of its gradient, which is the distance from the
/// quadric to first order. Lengths are in units of the noise, whose covariance is given up to a factor.
pub(super) struct Ruler<'a> {
    quadric: &'a Quadric,
    noise: &'a Matrix,
    /// At the last point: the gradient over its length, and that times the noise's covariance.
    pub normal: Vec<f64>,
    pub direction: Vec<f64>,
    /// The length of that gradient.
    pub slope: f64,
}

impl<'a> Ruler<'a> {
    pub fn new(quadric: &'a Quadric, noise: &'a Matrix) -> Self {
        let size = noise.rows();
        Self { quadric, noise, normal: vec![0.0; size], direction: vec![0.0; size], slope: 0.0 }
    }

    /// The signed distance.
    pub fn measure(&mut self, point: &[f64]) -> f64 {
        /// The center has no gradient, and is as far from the surface as this makes it.
        const LEAST_SLOPE: f64 = 1e-30;
        let Self { quadric, noise, normal, direction, slope } = self;
        normal.iter_mut().enumerate().for_each(|(i, value)| *value = 2.0 * dot(quadric.matrix.row(i), point));
        direction.iter_mut().enumerate().for_each(|(i, value)| *value = dot(noise.row(i), normal));
        let polynomial = dot(point, normal) / 2.0;
        *slope = dot(normal, direction).sqrt().max(LEAST_SLOPE);
        let scale = 1.0 / *slope;
        normal.iter_mut().chain(direction).for_each(|value| *value *= scale);
        polynomial * scale
    }

    /// The same, with its derivatives by the coefficients.
    pub fn differentiate(&mut self, point: &[f64], derivatives: &mut [f64]) -> f64 {
        let distance = self.measure(point);
        self.direction.iter_mut().zip(point).for_each(|(value, z)| *value = z - 2.0 * distance * *value);
        bilinear_terms(point, &self.direction, 1.0 / self.slope, derivatives);
        distance
    }
}
