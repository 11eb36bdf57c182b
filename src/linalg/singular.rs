//! Singular values and right singular vectors that stay accurate when the matrix is ill conditioned.

use super::cholesky::pivoted_factor;
use super::eigen::Eigen;
use super::matrix::Matrix;
use crate::base::error::{Result, error};
use crate::base::work::Work;
use crate::kernels;

/// A Gram matrix squares the condition number. Down to this ratio of its eigenvalues, the least
/// still has eleven digits.
pub(crate) const WELL_CONDITIONED: f64 = 1e-5;

/// A Gram matrix cannot tell directions from rounding below this ratio of singular values.
const NOISE: f64 = 4.0 * f64::EPSILON;

/// The principal directions of a matrix `X`: `XᵀX = Σ length² · unit unitᵀ`.
#[derive(Debug)]
pub(crate) struct Directions {
    /// The singular values, largest first.
    pub lengths: Vec<f64>,
    /// The right singular vectors, one in each row.
    pub units: Matrix,
}

impl Directions {
    /// The directions of a matrix whose columns have like sizes. Any below rounding are left out.
    pub fn of_standardised(rows: Matrix, work: Work<'_>) -> Result<Self> {
        if rows.rows() <= rows.columns() {
            return Self::of_few_rows(rows, NOISE, work);
        }
        let columns = rows.transposed()?;
        drop(rows);
        Self::of_gram(columns.gram()?, |rotation| rotation.times(&columns)?.gram(), work)
    }

    /// The directions of independent rows, each length to its own precision whatever the units of
    /// the columns. Rotating rows never mixes columns, so a small column keeps its digits.
    pub fn of_independent(rows: Matrix, work: Work<'_>) -> Result<Self> {
        Self::of_few_rows(rows, 0.0, work)
    }

    /// The directions of a standardised `X` too tall to copy, from `XᵀX`.
    ///
    /// If that is ill conditioned, `rotated_gram(R)` must return the Gram matrix of `X Rᵀ`. We pass
    /// the rough directions as `R`. They leave the columns nearly orthogonal, so this second Gram
    /// matrix has each entry to the precision of its own two columns, as a QR factor would.
    pub fn of_gram(
        gram: Matrix,
        rotated_gram: impl FnOnce(&Matrix) -> Result<Matrix>,
        work: Work<'_>,
    ) -> Result<Self> {
        let Eigen { values, vectors } = Eigen::of(gram, work)?;
        if is_well_conditioned(&values) {
            return Ok(Self { lengths: values.into_iter().map(f64::sqrt).collect(), units: vectors });
        }
        let floor = NOISE * NOISE * values[0];
        let mut rows = pivoted_factor(rotated_gram(&vectors)?, floor)?.0.times(&vectors)?;
        orthogonalise(&mut rows, floor, work)?;
        Self::of_orthogonal(&rows, floor)
    }

    /// Drops the directions that are not longer than `tolerance` times the longest.
    pub fn truncated(mut self, tolerance: f64) -> Self {
        let rank = self.lengths.iter().take_while(|&&length| length > tolerance * self.lengths[0]).count();
        self.lengths.truncate(rank);
        self.units.truncate(rank);
        self
    }

    fn of_few_rows(rows: Matrix, noise: f64, work: Work<'_>) -> Result<Self> {
        let Eigen { values, vectors } = Eigen::of(rows.gram()?, work)?;
        let mut rows = vectors.times(&rows)?;
        let floor = values.first().map_or(0.0, |largest| noise * noise * largest);
        if !is_well_conditioned(&values) {
            orthogonalise(&mut rows, floor, work)?;
        }
        Self::of_orthogonal(&rows, floor)
    }

    fn of_orthogonal(rows: &Matrix, floor: f64) -> Result<Self> {
        let mut order: Vec<_> = (0..rows.rows()).map(|i| (rows.row_norm(i), i)).collect();
        order.retain(|&(length, _)| length * length > floor);
        order.sort_by(|a, b| b.0.total_cmp(&a.0));
        let mut units = rows.select_rows(order.iter().map(|&(_, i)| i))?;
        units.scale_rows(|k| 1.0 / order[k].0);
        Ok(Self { lengths: order.into_iter().map(|(length, _)| length).collect(), units })
    }
}

fn is_well_conditioned(eigenvalues: &[f64]) -> bool {
    eigenvalues.last().is_none_or(|least| *least > WELL_CONDITIONED * eigenvalues[0])
}

/// The one-sided Jacobi method of Hestenes: rotates pairs of rows until all are orthogonal. Rows whose squared
/// length is at most `floor` are rounding noise, and are left alone.
fn orthogonalise(rows: &mut Matrix, floor: f64, work: Work<'_>) -> Result<()> {
    const SWEEPS: usize = 100;
    // A rotation this small changes the lengths and the other overlaps only by its square: by rounding.
    const SMALL_ANGLE: f64 = 1e-8;
    let count = rows.rows();
    let tolerance = f64::EPSILON * (rows.columns() as f64).sqrt().max(4.0);
    let mut lengths: Vec<f64> = (0..count).map(|i| rows.row_norm(i)).collect();
    for _ in 0..SWEEPS {
        let mut is_settled = true;
        for i in 0..count {
            work.report("orthogonalising", i, count)?;
            for j in i + 1..count {
                let (a, b) = rows.two_rows_mut(i, j);
                let (overlap, scale) = (kernels::dot(a, b), lengths[i] * lengths[j]);
                if overlap.abs() <= tolerance * scale || lengths[i].min(lengths[j]).powi(2) <= floor {
                    continue;
                }
                let gap = (lengths[j] - lengths[i]) * (lengths[j] + lengths[i]);
                if overlap.abs() < SMALL_ANGLE * scale.min(gap.abs()) {
                    kernels::rotate(a, b, 1.0, overlap / gap);
                    continue;
                }
                let tan = 2.0 * overlap / (gap + libm::hypot(gap, 2.0 * overlap).copysign(gap));
                let cos = 1.0 / (1.0 + tan * tan).sqrt();
                kernels::rotate(a, b, cos, cos * tan);
                (lengths[i], lengths[j]) = (kernels::dot(a, a).sqrt(), kernels::dot(b, b).sqrt());
                is_settled = false;
            }
        }
        if is_settled {
            return Ok(());
        }
    }
    Err(error!(NoConvergence, "the principal axes did not converge; rescale the columns to like sizes"))
}
