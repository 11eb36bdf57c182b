//! The eigenvectors of a large positive matrix whose elements grow towards its last row.
//!
//! Reflections from that end keep the small eigenvalues to their own precision if the sizes fall steadily. Across a
//! wide gap, as between a few strong directions and the noise, they mix the two sides. So those few are split off
//! first. None of this is proved, and the caller checks the result; the vectors are orthonormal in any case.

use super::cholesky::Cholesky;
use super::eigen::Eigen;
use super::matrix::Matrix;
use super::product::Product;
use super::reflections::Reflections;
use super::tridiagonal::STAGE;
use crate::base::error::Result;
use crate::base::work::Work;

/// Mixing across a gap of less than this factor does little harm.
const WIDE_GAP: f64 = 300.0;

/// A gap is sought among this many of the largest eigenvalues, and a quarter of all, if there are enough to gain.
const MOST_ABOVE: usize = 128;
const LEAST_SIZE: usize = 200;

/// One in each row, in no order.
pub(super) fn eigenvectors(mut matrix: Matrix, work: Work<'_>) -> Result<Matrix> {
    let size = matrix.rows();
    let early = work.within(STAGE, 0, 1);
    let Some(strong) = span_above_gap(&matrix, early)? else {
        return Ok(Eigen::of_graded(matrix, work)?.vectors);
    };
    let rest = size - strong.rows();
    let reflections = Reflections::onto_axes(strong, |k| size - 1 - k, early)?;
    reflections.apply_on_both_sides(&mut matrix, early)?;

    let strong = Eigen::of(Matrix::copy_of(matrix.all().part(rest..size, rest..size))?, early)?.vectors;
    let weak = Eigen::of_graded(Matrix::copy_of(matrix.all().part(0..rest, 0..rest))?, work)?.vectors;
    for (i, row) in matrix.rows_mut().enumerate() {
        row.fill(0.0);
        match i.checked_sub(rest) {
            None => row[..rest].copy_from_slice(weak.row(i)),
            Some(k) => row[rest..size].copy_from_slice(strong.row(k)),
        }
    }
    reflections.undo(matrix.all_mut(), work.within(STAGE, 1, 1))?;
    Ok(matrix)
}

/// Rows that span the eigenvectors above a wide gap, if the matrix's last corner shows one.
fn span_above_gap(matrix: &Matrix, work: Work<'_>) -> Result<Option<Matrix>> {
    let size = matrix.rows();
    if size < LEAST_SIZE {
        return Ok(None);
    }
    let corner = size - MOST_ABOVE.min(size / 4)..size;
    let Eigen { values, mut vectors } =
        Eigen::of(Matrix::copy_of(matrix.all().part(corner.clone(), corner.clone()))?, work)?;
    // Below the rounding of the largest, a ratio of eigenvalues means nothing.
    let gaps = values.windows(2).map(|pair| pair[0] / pair[1].max(f64::EPSILON * values[0]));
    let Some((last, gap)) =
        gaps.enumerate().filter(|&(_, gap)| gap > WIDE_GAP).max_by(|a, b| a.1.total_cmp(&b.1))
    else {
        return Ok(None);
    };
    vectors.truncate(last + 1);
    let mut span = Matrix::zeros(last + 1, size)?;
    Product::of(vectors.all(), matrix.all().part(corner, 0..size)).add_to(span.all_mut(), work)?;
    // Each product with the matrix shrinks what lies below the gap by that factor, and one is made.
    for _ in 0..(f64::EPSILON.recip().ln() / gap.ln()) as usize {
        span.scale_rows(|k| 1.0 / values[k]);
        let Some(overlaps) = Cholesky::of(&span.gram()?)? else { return Ok(None) };
        let units = overlaps.inverse_lower()?.times(&span)?;
        let mut images = Matrix::zeros(size, last + 1)?;
        Product::of_rows(matrix.all(), units.all()).add_to(images.all_mut(), work)?;
        span = images.transposed()?;
    }
    span.scale_rows(|k| 1.0 / values[k]);
    Ok(Some(span))
}
