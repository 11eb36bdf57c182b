//! Singular values and right singular vectors that stay accurate when the matrix is ill conditioned.

use super::echelon::Echelon;
use super::eigen::Eigen;
use super::graded;
use super::jacobi;
use super::matrix::Matrix;
use super::pivoted::Pivoted;
use crate::base::error::Result;
use crate::base::work::Work;

/// A Gram matrix squares the condition number. Down to this ratio of its eigenvalues, the least
/// still has eleven digits.
pub(crate) const WELL_CONDITIONED: f64 = 1e-5;

/// Down to this ratio, its eigenvectors leave the rows orthogonal to 1e-12.
const ORTHOGONAL_ENOUGH: f64 = 1e-3;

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
    /// The directions of a matrix whose columns have like sizes. Any below rounding are left out, and some that are
    /// far below `tolerance` times the longest may be.
    pub fn of_standardised(rows: Matrix, tolerance: f64, work: Work<'_>) -> Result<Self> {
        if !rows.is_small() {
            let echelon = Echelon::of_rows(&rows, work)?;
            drop(rows);
            // Rows this short change a length at the tolerance by less than the rounding of the longest.
            return Self::of_many_rows(
                echelon.without_below((f64::EPSILON * tolerance).sqrt())?,
                NOISE,
                work,
            );
        }
        if rows.rows() <= rows.columns() {
            return Self::of_few_rows(&rows, NOISE, work);
        }
        let columns = rows.transposed()?;
        drop(rows);
        Self::of_gram(columns.gram()?, |rotation| rotation.times(&columns)?.gram(), work)
    }

    /// The directions of independent rows, each length to its own precision whatever the units of
    /// the columns. Rotating rows never mixes columns, so a small column keeps its digits.
    pub fn of_independent(rows: &Matrix, work: Work<'_>) -> Result<Self> {
        if rows.is_small() {
            Self::of_few_rows(rows, 0.0, work)
        } else {
            Self::of_many_rows(Echelon::of_rows(rows, work)?, 0.0, work)
        }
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
        if is_ratio_above(&values, WELL_CONDITIONED) {
            return Ok(Self { lengths: values.into_iter().map(f64::sqrt).collect(), units: vectors });
        }
        let floor = NOISE * NOISE * values[0];
        let rows = Pivoted::of(rotated_gram(&vectors)?, floor, work)?.rows.times_with(&vectors, work)?;
        if !rows.is_small() {
            drop(vectors);
            return Self::of_standardised(rows, 0.0, work);
        }
        Ok(Self::of_orthogonal(jacobi::finish(rows, work)?, NOISE))
    }

    /// Drops the directions that are not longer than `tolerance` times the longest.
    pub fn truncated(mut self, tolerance: f64) -> Self {
        let rank = self.lengths.iter().take_while(|&&length| length > tolerance * self.lengths[0]).count();
        self.lengths.truncate(rank);
        self.units.truncate(rank);
        self
    }

    fn of_few_rows(rows: &Matrix, noise: f64, work: Work<'_>) -> Result<Self> {
        let Eigen { values, vectors } = Eigen::of(rows.gram()?, work)?;
        let mut rows = vectors.times(rows)?;
        let floor = values.first().map_or(0.0, |largest| noise * noise * largest);
        if !is_ratio_above(&values, ORTHOGONAL_ENOUGH) {
            jacobi::orthogonalise(&mut rows, floor, work)?;
        }
        Ok(Self::of_orthogonal(rows, noise))
    }

    /// Jacobi sweeps over many rows are slow. But the Gram matrix of their staircase form is graded, and its
    /// eigenvectors leave the rows so nearly orthogonal that few of them need any.
    fn of_many_rows(echelon: Echelon, noise: f64, work: Work<'_>) -> Result<Self> {
        if echelon.rows.is_small() {
            return Self::of_few_rows(&echelon.into_rows()?, noise, work);
        }
        let Echelon { rows, order } = echelon;
        let mut rotated = graded::eigenvectors(rows.gram_with(work)?, work)?.times_with(&rows, work)?;
        drop(rows);
        jacobi::polish(&mut rotated, work)?;
        rotated.scatter_columns(&order);
        Ok(Self::of_orthogonal(rotated, noise))
    }

    /// Leaves out the rows that are not longer than `noise` times the longest.
    fn of_orthogonal(mut rows: Matrix, noise: f64) -> Self {
        let mut order: Vec<_> = (0..rows.rows()).map(|i| (rows.row_norm(i), i)).collect();
        order.sort_by(|a, b| b.0.total_cmp(&a.0));
        rows.reorder_rows(order.iter().map(|&(_, i)| i).collect());
        let lengths: Vec<f64> = order
            .iter()
            .map(|&(length, _)| length)
            .take_while(|&length| length > noise * order[0].0)
            .collect();
        rows.truncate(lengths.len());
        rows.scale_rows(|k| 1.0 / lengths[k]);
        Self { lengths, units: rows }
    }
}

fn is_ratio_above(eigenvalues: &[f64], ratio: f64) -> bool {
    eigenvalues.last().is_none_or(|least| *least > ratio * eigenvalues[0])
}
