//! Householder reflections `I − v vᵀ`, where `|v|² = 2`, and many of them at once.

use super::matrix::Matrix;
use super::product::{BAND, Product, product_job};
use crate::base::error::Result;
use crate::base::work::Work;
use crate::kernels::{self, Block, BlockMut, Panels};

/// The reflections that are applied together.
pub(super) const BATCH: usize = 64;

/// The reflections of a QR factorisation, one in each row.
pub(super) struct Reflections(Matrix);

impl Reflections {
    /// Those that take the first `k` of the independent rows `span` into the axes `axis(0)` to `axis(k − 1)`.
    pub fn onto_axes(mut span: Matrix, axis: impl Fn(usize) -> usize, work: Work<'_>) -> Result<Self> {
        let (count, size) = (span.rows(), span.columns());
        for first in (0..count).step_by(BATCH) {
            let end = count.min(first + BATCH);
            let (values, stride) = span.values_mut();
            for k in first..end {
                let (v, later) = values[k * stride..end * stride].split_at_mut(stride);
                (0..k).for_each(|earlier| v[axis(earlier)] = 0.0);
                make_reflection(v, kernels::dot(v, v).sqrt(), axis(k));
                kernels::reflect_rows(later, stride, v);
            }
            if end < count {
                let batch = span.select_rows(first..end)?;
                reflect_in_turn(span.all_mut().part(end..count, 0..size), batch.all(), work)?;
            }
        }
        Ok(Self(span))
    }

    /// Reflects both the rows and the columns of a symmetric matrix.
    pub fn apply_on_both_sides(&self, matrix: &mut Matrix, work: Work<'_>) -> Result<()> {
        let size = matrix.rows();
        for first in (0..self.0.rows()).step_by(BATCH) {
            // With `P = M Vᵀ` and `Z = Pᵀ − ½ (V P) Y`, the result is `M − Zᵀ Y − Yᵀ Z`.
            let vectors = self.0.select_rows(first..self.0.rows().min(first + BATCH))?;
            let (count, combined) = (vectors.rows(), combinations(vectors.all())?);
            let (mut images, mut inner) = (Matrix::zeros(size, count)?, Matrix::zeros(count, count)?);
            Product::of_rows(matrix.all(), vectors.all()).add_to(images.all_mut(), work)?;
            Product::of(vectors.all(), images.all()).add_to(inner.all_mut(), work)?;
            inner.scale_rows(|_| 0.5);
            let mut images = images.transposed()?;
            Product::of(inner.all(), combined.all()).subtract_from(images.all_mut(), work)?;
            let (left, right) = (images.stacked(&combined)?.transposed()?, combined.stacked(&images)?);
            Product::of(left.all(), right.all()).lower().subtract_from(matrix.all_mut(), work)?;
            matrix.mirror_lower();
        }
        Ok(())
    }

    pub fn undo(&self, mut rows: BlockMut<'_>, work: Work<'_>) -> Result<()> {
        (0..self.0.rows()).step_by(BATCH).rev().try_for_each(|first| {
            let batch = self.0.select_rows((first..self.0.rows().min(first + BATCH)).rev())?;
            reflect_in_turn(rows.reborrow(), batch.all(), work)
        })
    }
}

/// Turns a row of this length into the `v` that reflects it onto the axis `onto`. Returns its image there.
pub(crate) fn make_reflection(row: &mut [f64], length: f64, onto: usize) -> f64 {
    let image = -length.copysign(row[onto]);
    row[onto] -= image;
    kernels::scale(row, 1.0 / (length * row[onto].abs()).sqrt());
    image
}

/// The `Y` for which reflecting `x` in one row of `V` after another gives `x − (x Vᵀ) Y`.
fn combinations(vectors: Block<'_>) -> Result<Matrix> {
    let mut overlaps = Matrix::zeros(vectors.rows, vectors.rows)?;
    Product::of_rows(vectors, vectors).lower().add_to(overlaps.all_mut(), Work::SERIAL)?;
    overlaps.mirror_lower();
    let mut combined = Matrix::copy_of(vectors)?;
    let (values, stride) = combined.values_mut();
    for i in (0..vectors.rows).rev() {
        let (row, later) = values[i * stride..].split_at_mut(stride);
        let later = Block { values: later, rows: vectors.rows - i - 1, columns: stride, stride };
        kernels::subtract_combination(row, &overlaps.row(i)[i + 1..], later);
    }
    Ok(combined)
}

/// Reflects each of `rows` in one row of `vectors` after another, by two matrix products.
pub(super) fn reflect_in_turn(mut rows: BlockMut<'_>, vectors: Block<'_>, work: Work<'_>) -> Result<()> {
    let (count, len, combined) = (vectors.rows, vectors.columns, combinations(vectors)?);
    let (mut along, mut back) = (Panels::default(), Panels::default());
    along.pack_transposed(vectors)?;
    back.pack(count, len, |i| combined.row(i))?;

    let job = product_job(rows.rows, len, 2 * count);
    let scratch = || Matrix::zeros(BAND / 2, count);
    work.for_each(job, rows.bands(BAND / 2), scratch, |shadows, (_, mut band)| {
        shadows.values_mut().0.fill(0.0);
        let mut shadows = shadows.all_mut().part(0..band.rows, 0..count);
        kernels::multiply(&mut shadows, 1.0, band.as_block(), &along, None);
        kernels::multiply(&mut band, -1.0, shadows.as_block(), &back, None);
        Ok(())
    })
}
