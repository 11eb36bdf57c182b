//! Tridiagonal matrices, and implicit QR steps on them.

use super::matrix::Matrix;
use crate::base::error::{Error, Result, error};
use crate::kernels;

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
