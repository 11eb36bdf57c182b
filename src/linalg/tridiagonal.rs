//! Tridiagonal matrices: how a symmetric one is reduced to one, and implicit QR steps on that.

use super::matrix::Matrix;
use super::reflections::make_reflection;
use crate::base::error::{Error, Result, error};
use crate::base::work::Work;
use crate::kernels::{self, padded};

pub(super) const STAGE: &str = "diagonalising";

/// Beside a largest element of 1, anything below this is taken for 0, so that no square underflows.
pub(super) const NEGLIGIBLE: f64 = 1e-120;

/// The QR steps allowed for one eigenvalue. Two or three are usual.
const MOST_STEPS: usize = 100;

pub(super) fn not_converged(size: usize) -> Error {
    error!(NoConvergence, "the eigenvalues of a {size} × {size} matrix did not converge")
}

pub(super) struct Tridiagonal {
    pub diagonal: Vec<f64>,
    /// `off_diagonal[i]` couples `i` and `i + 1`.
    pub off_diagonal: Vec<f64>,
}

impl Tridiagonal {
    /// Works from the last row up, and leaves in each the vector of the reflection that cleared it.
    ///
    /// A reflection changes the rest by `−v wᵀ − w vᵀ`. That is put off until the next one has to read the rest,
    /// so each step is one pass over a triangle.
    pub fn reduce(matrix: &mut Matrix, work: Work<'_>) -> Result<Self> {
        let size = matrix.rows();
        let mut tridiagonal = Self { diagonal: vec![0.0; size], off_diagonal: vec![0.0; size] };
        let mut scratch = Matrix::zeros(4, size)?;
        let mut scratch = scratch.rows_mut();
        let [mut v, mut w, mut next, mut image] = [(); 4].map(|()| scratch.next().expect("there are four"));
        let (values, stride) = matrix.values_mut();
        for k in (0..size).rev() {
            work.report(STAGE, size - k, 3 * size)?;
            let (row, len) = (&mut values[k * stride..][..stride], padded(k));
            kernels::add_scaled(&mut row[..padded(k + 1)], -v[k], w);
            kernels::add_scaled(&mut row[..padded(k + 1)], -w[k], v);
            (v[k], w[k], tridiagonal.diagonal[k]) = (0.0, 0.0, row[k]);
            row[k..].fill(0.0);
            if k == 0 {
                break;
            }
            let row = &mut row[..len];
            let length = kernels::dot(row, row).sqrt();
            tridiagonal.off_diagonal[k - 1] = row[k - 1];
            if k == 1 || length < NEGLIGIBLE {
                row.fill(0.0);
            } else {
                tridiagonal.off_diagonal[k - 1] = make_reflection(row, length, k - 1);
            }
            next[..len].copy_from_slice(row);
            kernels::update_and_apply(values, stride, k, [v, w, next], &mut image[..len]);
            image[k..len].fill(0.0);
            let along = kernels::dot(&image[..len], next);
            kernels::add_scaled(&mut image[..len], -0.5 * along, next);
            (v, w, next, image) = (next, image, v, w);
        }
        Ok(tridiagonal)
    }

    /// Rotates the rows of `vectors` along with the matrix, until `is_coupled(off-diagonal, its two neighbours on
    /// the diagonal)` holds nowhere. A graded matrix should begin with its large end.
    pub fn diagonalise(
        &mut self,
        vectors: &mut Matrix,
        is_coupled: impl Fn(f64, [f64; 2]) -> bool,
    ) -> Result<()> {
        let size = self.diagonal.len();
        let is_tied_to_last = |matrix: &Self, i: usize| {
            is_coupled(matrix.off_diagonal[i - 1], [matrix.diagonal[i - 1], matrix.diagonal[i]])
        };
        for last in (1..size).rev() {
            let mut steps = 0..MOST_STEPS;
            while is_tied_to_last(self, last) {
                steps.next().ok_or_else(|| not_converged(size))?;
                let first = (1..last).rev().find(|&i| !is_tied_to_last(self, i)).unwrap_or(0);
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
        let (rows, stride) = vectors.values_mut();
        let mut steps = first..last;
        kernels::rotate_in_turn(
            &mut rows[first * stride..],
            stride,
            #[inline(always)]
            || {
                let k = steps.next()?;
                let squared = lead * lead + bulge * bulge;
                if squared < f64::MIN_POSITIVE {
                    return None;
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
                Some([cos, sin])
            },
        );
    }
}
