//! Conventions that make a choice of orthonormal vectors unique.

use std::ops::Range;

use super::matrix::Matrix;
use super::reflections::Reflections;
use crate::base::error::Result;
use crate::base::work::Work;
use crate::kernels;

/// The runs of two or more descending `values` in which neighbours agree to `tolerance` of themselves.
pub(crate) fn tied_runs(values: &[f64], tolerance: f64) -> impl Iterator<Item = Range<usize>> {
    let mut end = 0;
    let runs =
        values.chunk_by(move |larger, smaller| larger - smaller <= tolerance * larger).map(move |run| {
            end += run.len();
            end - run.len()..end
        });
    runs.filter(|run| run.len() > 1)
}

/// The rotation that takes the orthonormal rows `span` to the standard basis of their span: the
/// coordinate axes, projected on it and orthonormalised in order.
pub(crate) fn canonical_basis(span: &Matrix, work: Work<'_>) -> Result<Matrix> {
    /// An axis is passed over if less than this of it is new.
    const LEAST_REMAINDER: f64 = 1e-6;
    let size = span.rows();
    if size == span.columns() {
        return span.transposed();
    }
    let mut rotation = Matrix::zeros(size, size)?;
    let mut found = 0;
    for axis in 0..span.columns() {
        if found == size {
            break;
        }
        work.report("choosing among equal axes", found, size)?;
        (0..size).for_each(|k| rotation[(found, k)] = span[(k, axis)]);
        // Gram–Schmidt is run twice, since once leaves a small remainder far from orthogonal.
        for earlier in (0..found).chain(0..found) {
            let (earlier, remainder) = rotation.two_rows_mut(earlier, found);
            kernels::add_scaled(remainder, -kernels::dot(earlier, remainder), earlier);
        }
        let length = rotation.row_norm(found);
        if length >= LEAST_REMAINDER {
            rotation.padded_row_mut(found).iter_mut().for_each(|value| *value /= length);
            found += 1;
        }
    }
    Ok(rotation)
}

/// A square orthogonal matrix that begins with the orthonormal rows `span`.
pub(crate) fn complete_basis(span: &Matrix, work: Work<'_>) -> Result<Matrix> {
    let (rank, size) = (span.rows(), span.columns());
    if rank == size {
        return span.try_clone();
    }
    // Reflections take the span to the first axes. Undoing them on the other axes gives the rest of the basis.
    let mut basis = Matrix::identity(size)?;
    Reflections::onto_axes(span.try_clone()?, |k| k, work)?
        .undo(basis.all_mut().part(rank..size, 0..size), work)?;
    (0..rank).for_each(|k| basis.padded_row_mut(k).copy_from_slice(span.padded_row(k)));
    Ok(basis)
}

/// Flips each row whose largest component (the first, on a tie) is negative.
pub(crate) fn make_largest_positive(units: &mut Matrix) {
    const TIE: f64 = 1e-12;
    for row in units.rows_mut() {
        let largest = kernels::largest_magnitude(row);
        if row.iter().find(|value| value.abs() >= largest - TIE).is_some_and(|value| *value < 0.0) {
            // Unlike negation, this leaves no negative zeros.
            row.iter_mut().for_each(|value| *value = 0.0 - *value);
        }
    }
}
