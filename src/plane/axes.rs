//! The coordinates whose planes are fitted, and how two of them are whitened.

use nalgebra::Matrix2;

use crate::frame::Projection;
use crate::kernels;
use crate::linalg::Matrix;

/// From this correlation on, `1 − ρ²` would lose digits to cancellation.
const STRONG_CORRELATION: f64 = 0.99;

/// How a plane's second coordinate follows from whitened ones: `second = along·x + across·y`.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Shear {
    pub along: f64,
    pub across: f64,
}

impl Shear {
    /// From the two coordinates' unit loadings. Their difference keeps the digits that `1 − ρ²` loses.
    pub fn between(first: &[f64], second: &[f64]) -> Self {
        let along = kernels::dot(first, second);
        let squared = match along.abs() < STRONG_CORRELATION {
            true => 1.0 - along * along,
            false => first.iter().zip(second).map(|(first, second)| (second - along * first).powi(2)).sum(),
        };
        Self { along, across: squared.sqrt() }
    }

    /// The map from whitened coordinates to the plane's own.
    pub fn matrix(self) -> Matrix2<f64> {
        Matrix2::new(1.0, 0.0, self.along, self.across)
    }
}

/// Standardised coordinates whose planes are to be fitted.
#[derive(Clone, Copy)]
pub(crate) struct Axes<'a> {
    pub projection: Projection<'a>,
    /// If they are correlated: for each a unit row, whose dot products are the correlations.
    pub loadings: Option<&'a Matrix>,
}

impl Axes<'_> {
    pub fn shear(&self, i: usize, j: usize) -> Option<Shear> {
        self.loadings.map(|loadings| Shear::between(loadings.padded_row(i), loadings.padded_row(j)))
    }
}
