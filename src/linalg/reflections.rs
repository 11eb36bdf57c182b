//! Householder reflections `I − v vᵀ`, where `|v|² = 2`, and many of them at once.

use super::matrix::Matrix;
use super::product::{BAND, product_job};
use crate::base::error::Result;
use crate::base::work::Work;
use crate::kernels::{self, Block, BlockMut, Panels, padded};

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

    pub fn apply(&self, rows: BlockMut<'_>, work: Work<'_>) -> Result<()> {
        self.reflect(rows, |k| k, work)
    }

    pub fn undo(&self, rows: BlockMut<'_>, work: Work<'_>) -> Result<()> {
        self.reflect(rows, |k| self.0.rows() - 1 - k, work)
    }

    fn reflect(&self, mut rows: BlockMut<'_>, order: impl Fn(usize) -> usize, work: Work<'_>) -> Result<()> {
        let count = self.0.rows();
        (0..count).step_by(BATCH).try_for_each(|first| {
            let batch = self.0.select_rows((first..count.min(first + BATCH)).map(&order))?;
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

/// Reflects each of `rows` in one row of `vectors` after another. That takes two matrix products, since
/// the result is `x − (x Vᵀ) Y` for a `Y` that depends only on the vectors `V`.
pub(super) fn reflect_in_turn(mut rows: BlockMut<'_>, vectors: Block<'_>, work: Work<'_>) -> Result<()> {
    let (count, len) = (vectors.rows, vectors.columns);
    let (mut along, mut back) = (Panels::default(), Panels::default());
    along.pack_transposed(vectors)?;
    let mut overlaps = Matrix::zeros(count, count)?;
    kernels::multiply(&mut overlaps.all_mut(), 1.0, vectors, &along, None);

    let mut combined = Matrix::zeros(count, len)?;
    let (values, stride) = combined.values_mut();
    for i in (0..count).rev() {
        let (row, later) = values[i * stride..].split_at_mut(stride);
        row[..len].copy_from_slice(vectors.row(i));
        let later = Block { values: later, rows: count - i - 1, columns: padded(len), stride };
        kernels::subtract_combination(row, &overlaps.row(i)[i + 1..], later);
    }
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
