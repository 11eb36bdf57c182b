//! The symmetric eigenproblem: Householder reflections, then QR steps or, for a large matrix, divide and conquer.

use super::divide;
use super::matrix::{Matrix, SMALL};
use super::reduce::reduce;
use super::reflections::{BATCH, reflect_in_turn};
use super::tridiagonal::{NEGLIGIBLE, STAGE};
use crate::base::error::Result;
use crate::base::work::Work;
use crate::kernels::{self, padded};

/// The rounding of a matrix whose largest element is 1.
const ROUNDING: f64 = f64::EPSILON / 2.0;

/// Eigenvalues, accurate to the rounding of the largest, and orthonormal eigenvectors.
pub(crate) struct Eigen {
    /// Largest first.
    pub values: Vec<f64>,
    /// One in each row.
    pub vectors: Matrix,
}

impl Eigen {
    pub fn of(matrix: Matrix, work: Work<'_>) -> Result<Self> {
        Self::down_to(ROUNDING, matrix, work)
    }

    /// For a large matrix whose elements grow towards its last row. Nothing is neglected merely for being small
    /// beside that row, so the small eigenvalues usually keep their own precision. That is not proved: check it.
    pub(super) fn of_graded(matrix: Matrix, work: Work<'_>) -> Result<Self> {
        Self::down_to(NEGLIGIBLE, matrix, work)
    }

    /// Couplings below `floor` times the largest element are neglected.
    fn down_to(floor: f64, mut matrix: Matrix, work: Work<'_>) -> Result<Self> {
        let size = matrix.rows();
        let scale = kernels::largest_magnitude(matrix.values_mut().0).max(f64::MIN_POSITIVE);
        matrix.scale_rows(|_| 1.0 / scale);

        let mut tridiagonal = reduce(&mut matrix, work)?;
        let mut vectors;
        if size <= SMALL {
            vectors = product_of_reflections(&matrix)?;
            tridiagonal.diagonalise(&mut vectors, |coupling, _| coupling.abs() > floor)?;
        } else {
            vectors = divide::diagonalise(&mut tridiagonal, floor, work.within(STAGE, 1, 3))?;
            for first in (2..size).step_by(BATCH) {
                let end = size.min(first + BATCH);
                let (rows, reflections) =
                    (vectors.all_mut().part(0..size, 0..end), matrix.all().part(first..end, 0..end));
                reflect_in_turn(rows, reflections, work.within(STAGE, 2 * size + first, 3 * size))?;
            }
        }

        let mut order: Vec<usize> = (0..size).collect();
        order.sort_by(|&i, &j| tridiagonal.diagonal[j].total_cmp(&tridiagonal.diagonal[i]));
        let values = order.iter().map(|&i| tridiagonal.diagonal[i] * scale).collect();
        vectors.reorder_rows(order);
        Ok(Self { values, vectors })
    }
}

/// The orthogonal matrix whose rows are the basis in which the matrix is tridiagonal.
fn product_of_reflections(reflections: &Matrix) -> Result<Matrix> {
    let size = reflections.rows();
    let mut product = Matrix::identity(size)?;
    let (values, stride) = product.values_mut();
    for k in 2..size {
        kernels::reflect_rows(&mut values[..k * stride], stride, &reflections.padded_row(k)[..padded(k)]);
    }
    Ok(product)
}
