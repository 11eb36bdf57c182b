//! Triangular factors of positive matrices.

use super::matrix::Matrix;
use crate::base::error::Result;
use crate::kernels::{self, Rows, padded};

/// Rows that are factored together: few enough to stay in the cache while the finished ones pass by.
const PANEL_ROWS: usize = 32;

/// The lower triangular `L` with `L Lᵀ = A`.
#[derive(Debug)]
pub(crate) struct Cholesky {
    pub lower: Matrix,
}

impl Cholesky {
    /// Factors `matrix`, from its lower triangle. `None` if it is not positive definite.
    pub fn of(matrix: &Matrix) -> Result<Option<Self>> {
        let size = matrix.rows();
        let mut lower = Matrix::zeros(size, size)?;
        for start in (0..size).step_by(PANEL_ROWS) {
            let end = size.min(start + PANEL_ROWS);
            let (values, stride) = lower.values_mut();
            let (finished, panel) = values[..end * stride].split_at_mut(start * stride);
            let mut products = [0.0; PANEL_ROWS];
            for (j, done) in finished.chunks_exact(stride).enumerate() {
                let rows = Rows { values: panel, count: end - start, stride, len: padded(j) };
                kernels::dots(done, rows, &mut products);
                for ((i, row), product) in (start..).zip(panel.chunks_exact_mut(stride)).zip(products) {
                    row[j] = (matrix[(i, j)] - product) / done[j];
                }
            }
            // Column by column, so that the dot products do not wait for one another.
            for j in start..end {
                let done = &lower.padded_row(j)[..padded(j)];
                let pivot = matrix[(j, j)] - kernels::dot(done, done);
                if !(pivot > 0.0 && pivot.is_finite()) {
                    return Ok(None);
                }
                let root = pivot.sqrt();
                for i in j + 1..end {
                    let (done, row) = lower.two_rows_mut(j, i);
                    row[j] = (matrix[(i, j)] - kernels::dot(&done[..padded(j)], row)) / root;
                }
                lower[(j, j)] = root;
            }
        }
        Ok(Some(Self { lower }))
    }

    /// `L⁻¹ · vector`, whose squared length is `vectorᵀ A⁻¹ vector`.
    pub fn whiten(&self, vector: impl Iterator<Item = f64>) -> Vec<f64> {
        let mut white = vec![0.0; padded(self.lower.rows())];
        for (i, value) in vector.enumerate() {
            let known = kernels::dot(&white[..padded(i)], self.lower.padded_row(i));
            white[i] = (value - known) / self.lower[(i, i)];
        }
        white.truncate(self.lower.rows());
        white
    }

    /// `A⁻¹ · vector`.
    pub fn solve(&self, vector: &[f64]) -> Vec<f64> {
        let (size, mut solution) = (vector.len(), self.whiten(vector.iter().copied()));
        solution.resize(padded(size), 0.0);
        for i in (0..size).rev() {
            let value = solution[i] / self.lower[(i, i)];
            kernels::add_scaled(&mut solution[..padded(i)], -value, self.lower.padded_row(i));
            solution[i] = value;
        }
        solution.truncate(size);
        solution
    }

    /// `L⁻¹`, which whitens.
    pub fn inverse_lower(&self) -> Result<Matrix> {
        let size = self.lower.rows();
        let mut inverse = Matrix::identity(size)?;
        for j in 0..size {
            let scale = 1.0 / self.lower[(j, j)];
            inverse.padded_row_mut(j)[..=j].iter_mut().for_each(|value| *value *= scale);
            for i in j + 1..size {
                let (done, row) = inverse.two_rows_mut(j, i);
                kernels::add_scaled(row, -self.lower[(i, j)], &done[..padded(j + 1)]);
            }
        }
        Ok(inverse)
    }

    /// ln det A.
    pub fn log_determinant(&self) -> f64 {
        2.0 * (0..self.lower.rows()).map(|i| self.lower[(i, i)].ln()).sum::<f64>()
    }
}

/// Rows `F` with `Fᵀ F = A` for a matrix that may be singular. It takes the largest pivot first, and
/// stops when none is above `floor`. It also returns the indices that never were a pivot.
pub(crate) fn pivoted_factor(mut matrix: Matrix, floor: f64) -> Result<(Matrix, Vec<usize>)> {
    let size = matrix.rows();
    let mut factor = Matrix::zeros(size, size)?;
    let mut remaining: Vec<usize> = (0..size).collect();
    for rank in 0..size {
        let diagonal = |place: usize| matrix[(remaining[place], remaining[place])];
        let place = (0..remaining.len()).max_by(|&a, &b| diagonal(a).total_cmp(&diagonal(b))).unwrap_or(0);
        if diagonal(place) <= floor {
            factor.truncate(rank);
            break;
        }
        let (pivot, scale) = (remaining[place], 1.0 / diagonal(place).sqrt());
        let row = factor.padded_row_mut(rank);
        for &j in &remaining {
            row[j] = matrix[(pivot, j)] * scale;
        }
        remaining.swap_remove(place);
        for &i in &remaining {
            kernels::add_scaled(matrix.padded_row_mut(i), -row[i], row);
        }
    }
    Ok((factor, remaining))
}
