//! The symmetric eigenproblem: Householder reflections, then implicit QR steps.

use super::matrix::Matrix;
use crate::base::error::{Result, ensure};
use crate::base::work::Work;
use crate::kernels::{self, padded};

const STAGE: &str = "diagonalising";

/// A row shorter than this needs no reflection, and its square could underflow. The largest element is 1.
const NEGLIGIBLE_NORM: f64 = 1e-100;

/// The QR steps allowed for one eigenvalue. Two or three are usual.
const MOST_STEPS: usize = 100;

/// Eigenvalues, accurate to the rounding of the largest, and orthonormal eigenvectors.
pub(crate) struct Eigen {
    /// Largest first.
    pub values: Vec<f64>,
    /// One in each row.
    pub vectors: Matrix,
}

impl Eigen {
    pub fn of(mut matrix: Matrix, work: Work<'_>) -> Result<Self> {
        let size = matrix.rows();
        let magnitude = |largest: f64, value: &f64| largest.max(value.abs());
        let scale =
            (0..size).fold(f64::MIN_POSITIVE, |largest, i| matrix.row(i).iter().fold(largest, magnitude));
        matrix.scale_rows(|_| 1.0 / scale);

        let mut tridiagonal = Tridiagonal::reduce(&mut matrix, work)?;
        let mut vectors = product_of_reflections(&matrix, work)?;
        drop(matrix);
        tridiagonal.diagonalise(&mut vectors, work)?;

        let mut order: Vec<usize> = (0..size).collect();
        order.sort_by(|&i, &j| tridiagonal.diagonal[j].total_cmp(&tridiagonal.diagonal[i]));
        Ok(Self {
            values: order.iter().map(|&i| tridiagonal.diagonal[i] * scale).collect(),
            vectors: vectors.select_rows(order.into_iter())?,
        })
    }
}

struct Tridiagonal {
    diagonal: Vec<f64>,
    /// `off_diagonal[i]` couples `i` and `i + 1`.
    off_diagonal: Vec<f64>,
}

impl Tridiagonal {
    /// Leaves in row `k` of `matrix` the vector `v` of the reflection `I − v vᵀ` that cleared it.
    fn reduce(matrix: &mut Matrix, work: Work<'_>) -> Result<Self> {
        let size = matrix.rows();
        let mut tridiagonal = Self { diagonal: vec![0.0; size], off_diagonal: vec![0.0; size] };
        let mut image = vec![0.0; padded(size)];
        let (values, stride) = matrix.values_mut();
        for k in (0..size).rev() {
            work.report(STAGE, size - k, 3 * size)?;
            let (block, row) = values.split_at_mut(k * stride);
            tridiagonal.diagonal[k] = row[k];
            row[k..stride].fill(0.0);
            if k == 0 {
                break;
            }
            let (v, image) = (&mut row[..padded(k)], &mut image[..padded(k)]);
            let norm = kernels::dot(v, v).sqrt();
            if k == 1 || norm < NEGLIGIBLE_NORM {
                tridiagonal.off_diagonal[k - 1] = v[k - 1];
                v.fill(0.0);
                continue;
            }
            tridiagonal.off_diagonal[k - 1] = -norm.copysign(v[k - 1]);
            v[k - 1] -= tridiagonal.off_diagonal[k - 1];
            let scale = 1.0 / (norm * v[k - 1].abs()).sqrt();
            v.iter_mut().for_each(|value| *value *= scale);

            kernels::reflect_symmetric(block, stride, v, image);
        }
        Ok(tridiagonal)
    }

    /// Rotates the rows of `vectors` along with the matrix.
    fn diagonalise(&mut self, vectors: &mut Matrix, work: Work<'_>) -> Result<()> {
        let size = self.diagonal.len();
        // The matrix was scaled so that its norm is at least 1.
        let is_coupled = |coupling: f64| coupling.abs() > f64::EPSILON / 2.0;
        for last in (1..size).rev() {
            work.report(STAGE, 3 * size - last, 3 * size)?;
            let mut steps = 0;
            while is_coupled(self.off_diagonal[last - 1]) {
                steps += 1;
                ensure!(
                    steps < MOST_STEPS,
                    NoConvergence,
                    "the eigenvalues of a {size} × {size} matrix did not converge"
                );
                let first = (1..last).rev().find(|&i| !is_coupled(self.off_diagonal[i - 1])).unwrap_or(0);
                self.chase_bulge(first, last, vectors);
            }
        }
        Ok(())
    }

    /// One QR step with Wilkinson's shift on the block `first..=last`.
    fn chase_bulge(&mut self, first: usize, last: usize, vectors: &mut Matrix) {
        let Self { diagonal, off_diagonal } = self;
        let half_gap = (diagonal[last - 1] - diagonal[last]) / 2.0;
        let coupling = off_diagonal[last - 1] * off_diagonal[last - 1];
        let shift = diagonal[last]
            - coupling / (half_gap + (half_gap * half_gap + coupling).sqrt().copysign(half_gap));
        let (mut lead, mut bulge) = (diagonal[first] - shift, off_diagonal[first]);
        for k in first..last {
            let squared = lead * lead + bulge * bulge;
            if squared < f64::MIN_POSITIVE {
                return;
            }
            // Written so that the division and the root, both slow, run side by side.
            let inverse = 1.0 / squared;
            let (cos_cos, cos_sin, sin_sin) =
                (lead * lead * inverse, -lead * bulge * inverse, bulge * bulge * inverse);
            let length = squared.sqrt();
            let (cos, sin) = (lead * inverse * length, -bulge * inverse * length);
            if k > first {
                off_diagonal[k - 1] = length;
            }
            let (gap, coupling) = (diagonal[k] - diagonal[k + 1], off_diagonal[k]);
            let transfer = sin_sin * gap + cos_sin * (2.0 * coupling);
            diagonal[k] -= transfer;
            diagonal[k + 1] += transfer;
            off_diagonal[k] = cos_sin * gap + (cos_cos - sin_sin) * coupling;
            if k + 1 < last {
                (lead, bulge) = (off_diagonal[k], -sin * off_diagonal[k + 1]);
                off_diagonal[k + 1] *= cos;
            }
            let (upper, lower) = vectors.two_rows_mut(k, k + 1);
            kernels::rotate(upper, lower, cos, sin);
        }
    }
}

/// The orthogonal matrix whose rows are the basis in which the matrix is tridiagonal.
fn product_of_reflections(reflections: &Matrix, work: Work<'_>) -> Result<Matrix> {
    let size = reflections.rows();
    let mut product = Matrix::identity(size)?;
    let (values, stride) = product.values_mut();
    for k in 2..size {
        work.report(STAGE, size + k, 3 * size)?;
        kernels::reflect_rows(&mut values[..k * stride], stride, &reflections.padded_row(k)[..padded(k)]);
    }
    Ok(product)
}
