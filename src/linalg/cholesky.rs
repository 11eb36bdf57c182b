//! Triangular factors of positive matrices.

use rand::RngExt;

use super::matrix::{Matrix, SMALL};
use super::product::Product;
use crate::base::error::Result;
use crate::base::random;
use crate::base::work::Work;
use crate::kernels::{self, Block, BlockMut, LANES, padded};

const STAGE: &str = "factoring";

/// The lower triangular `L` with `L Lᵀ = A`.
#[derive(Debug)]
pub(crate) struct Cholesky {
    pub lower: Matrix,
}

impl Cholesky {
    /// Factors `matrix`, from its lower triangle. `None` if it is not positive definite.
    pub fn of(matrix: &Matrix) -> Result<Option<Self>> {
        Self::of_shifted(matrix, 0.0, Work::SERIAL)
    }

    /// The same for `matrix + shift · I`.
    pub fn of_shifted(matrix: &Matrix, shift: f64, work: Work<'_>) -> Result<Option<Self>> {
        let size = matrix.rows();
        let mut lower = Matrix::zeros(size, size)?;
        for (i, row) in lower.rows_mut().enumerate() {
            row[..=i].copy_from_slice(&matrix.row(i)[..=i]);
            row[i] += shift;
        }
        for first in (0..size).step_by(SMALL) {
            let end = size.min(first + SMALL);
            // As rows, these columns are long enough for the vector kernels.
            let mut batch = Matrix::transpose_of(lower.all().part(first..size, first..end))?;
            if !eliminate(&mut batch) {
                return Ok(None);
            }
            kernels::transpose(batch.all(), lower.all_mut().part(first..size, first..end));
            if end < size {
                let right = batch.all().part(0..SMALL, SMALL..size - first);
                let (left, rest) = (Matrix::transpose_of(right)?, lower.all_mut().part(end..size, end..size));
                Product::of(left.all(), right)
                    .lower()
                    .subtract_from(rest, work.within(STAGE, first, size))?;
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

    /// The least eigenvalue of `A`, or a little more, by inverse iteration. The chance that it is too large by a
    /// factor of ten is about 1e-6, and by a hundred 1e-14.
    pub fn rough_least_eigenvalue(&self) -> f64 {
        const STEPS: usize = 8;
        let mut generator = random::generator(None, 0);
        let mut vector: Vec<f64> =
            (0..self.lower.rows()).map(|_| generator.random_range(-1.0..1.0)).collect();
        let mut growth = 1.0;
        for _ in 0..STEPS {
            kernels::scale(&mut vector, 1.0 / growth);
            vector = self.solve(&vector);
            growth = vector.iter().map(|value| value * value).sum::<f64>().sqrt();
        }
        if growth.is_finite() { 1.0 / growth } else { 0.0 }
    }

    /// `L⁻¹`, which whitens.
    pub fn inverse_lower(&self) -> Result<Matrix> {
        self.inverse_lower_with(Work::SERIAL)
    }

    pub fn inverse_lower_with(&self, work: Work<'_>) -> Result<Matrix> {
        let size = self.lower.rows();
        let mut inverse = Matrix::identity(size)?;
        let (values, stride) = inverse.values_mut();
        for first in (0..size).step_by(SMALL) {
            let end = size.min(first + SMALL);
            let (batch, later) = values[first * stride..].split_at_mut((end - first) * stride);
            for i in first..end {
                let (earlier, row) = batch.split_at_mut((i - first) * stride);
                let earlier = Block { values: earlier, rows: i - first, columns: padded(i), stride };
                kernels::subtract_combination(&mut row[..padded(i)], &self.lower.row(i)[first..i], earlier);
                kernels::scale(&mut row[..=i], 1.0 / self.lower[(i, i)]);
            }
            if end < size {
                let solved = Block { values: batch, rows: SMALL, columns: end, stride };
                Product::of(self.lower.all().part(end..size, first..end), solved).subtract_from(
                    BlockMut { values: later, rows: size - end, columns: end, stride },
                    work.within(STAGE, first, size),
                )?;
            }
        }
        Ok(inverse)
    }

    /// ln det A.
    pub fn log_determinant(&self) -> f64 {
        2.0 * (0..self.lower.rows()).map(|i| self.lower[(i, i)].ln()).sum::<f64>()
    }
}

/// Turns the first rows of an upper triangle into those of `Lᵀ`. False if a pivot is not positive.
fn eliminate(rows: &mut Matrix) -> bool {
    let count = rows.rows();
    let (values, stride) = rows.values_mut();
    let mut coefficients = [0.0; SMALL];
    for k in 0..count {
        let (earlier, row) = values[..(k + 1) * stride].split_at_mut(k * stride);
        let start = k - k % LANES;
        if k > 0 {
            (0..k).for_each(|i| coefficients[i] = earlier[i * stride + k]);
            let earlier = Block { values: &earlier[start..], rows: k, columns: stride - start, stride };
            kernels::subtract_combination(&mut row[start..], &coefficients[..k], earlier);
        }
        if !(row[k] > 0.0 && row[k].is_finite()) {
            return false;
        }
        let root = row[k].sqrt();
        kernels::scale(&mut row[start..], 1.0 / root);
        row[start..k].fill(0.0);
        row[k] = root;
    }
    true
}
