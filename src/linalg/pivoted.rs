//! Cholesky's factor with pivoting, for a matrix that may be singular.

use super::matrix::{Matrix, SMALL};
use super::product::Product;
use crate::base::error::Result;
use crate::base::memory;
use crate::base::work::Work;
use crate::kernels::{self, Block, padded};

const STAGE: &str = "factoring";

/// Rows `F` with `Fᵀ F = A`, as far as they go.
pub(crate) struct Pivoted {
    /// Each is zero in the pivots before its own.
    pub rows: Matrix,
    /// The pivot of each row, and then the indices that never were one.
    pub order: Vec<usize>,
}

impl Pivoted {
    /// Takes the largest pivot first, and stops when none is above `floor`. It reads the lower triangle.
    pub fn of(matrix: Matrix, floor: f64, work: Work<'_>) -> Result<Self> {
        let size = matrix.rows();
        Self::leading(matrix, size, floor, work)
    }

    /// The same with at most `count` rows.
    pub fn leading(mut matrix: Matrix, count: usize, floor: f64, work: Work<'_>) -> Result<Self> {
        let size = matrix.rows();
        let (mut rows, mut order) = (Matrix::zeros(count, size)?, memory::with_capacity(size)?);
        // The corner of `matrix` holds what is left of these indices.
        let mut open = memory::collect(0..size)?;
        while order.len() < count {
            let work = work.within(STAGE, order.len(), count);
            work.report(STAGE, 0, 1)?;
            let wanted = SMALL.min(count - order.len());
            let (batch, pivots, rest) = take_batch(&matrix, open.len(), wanted, floor)?;
            for (k, &pivot) in pivots.iter().enumerate() {
                let row = rows.padded_row_mut(order.len());
                open.iter().zip(batch.row(k)).for_each(|(&j, &value)| row[j] = value);
                order.push(open[pivot]);
            }
            open = memory::collect(rest.iter().map(|&place| open[place]))?;
            if pivots.len() < wanted || order.len() == count {
                break;
            }
            close_up(&mut matrix, &rest);
            let columns = batch.transposed()?.select_rows(rest.iter().copied())?;
            let corner = matrix.all_mut().part(0..rest.len(), 0..rest.len());
            Product::of_rows(columns.all(), columns.all()).lower().subtract_from(corner, work)?;
        }
        rows.truncate(order.len());
        order.append(&mut open);
        Ok(Self { rows, order })
    }

    /// The indices that never were a pivot.
    pub fn dependent(&self) -> &[usize] {
        &self.order[self.rows.rows()..]
    }
}

/// Up to `wanted` rows of the factor of a corner of `size`, their pivots, and the other indices in order.
fn take_batch(
    matrix: &Matrix,
    size: usize,
    wanted: usize,
    floor: f64,
) -> Result<(Matrix, Vec<usize>, Vec<usize>)> {
    let mut batch = Matrix::zeros(wanted, size)?;
    let (values, stride) = batch.values_mut();
    let mut diagonal = memory::collect((0..size).map(|i| matrix[(i, i)]))?;
    let (mut pivots, mut rest) = (Vec::with_capacity(wanted), memory::collect(0..size)?);
    let mut coefficients = [0.0; SMALL];
    for k in 0..wanted {
        let place = (1..rest.len())
            .fold(0, |best, place| if diagonal[rest[place]] >= diagonal[rest[best]] { place } else { best });
        if diagonal[rest[place]] <= floor {
            break;
        }
        let pivot = rest.remove(place);
        let (earlier, row) = values[..(k + 1) * stride].split_at_mut(k * stride);
        let lower = matrix.all();
        row[..pivot].copy_from_slice(&lower.row(pivot)[..pivot]);
        (pivot..size).for_each(|i| row[i] = lower.values[i * lower.stride + pivot]);
        (0..k).for_each(|i| coefficients[i] = earlier[i * stride + pivot]);
        let earlier = Block { values: earlier, rows: k, columns: padded(size), stride };
        kernels::subtract_combination(row, &coefficients[..k], earlier);
        pivots.iter().for_each(|&j| row[j] = 0.0);
        row[pivot] = diagonal[pivot];
        kernels::scale(row, 1.0 / diagonal[pivot].sqrt());
        diagonal.iter_mut().zip(&*row).for_each(|(left, value)| *left -= value * value);
        pivots.push(pivot);
    }
    Ok((batch, pivots, rest))
}

/// Moves the lower triangle of the rows and columns `kept`, which increase, to the corner.
fn close_up(matrix: &mut Matrix, kept: &[usize]) {
    let (values, stride) = matrix.values_mut();
    let mut to = 0;
    let runs: Vec<_> = (kept.chunk_by(|a, b| a + 1 == *b))
        .map(|run| {
            to += run.len();
            (to - run.len(), run[0], run.len())
        })
        .collect();
    for (i, &row) in kept.iter().enumerate() {
        for &(to, from, len) in runs.iter().take_while(|(to, ..)| *to <= i) {
            let from = row * stride + from;
            values.copy_within(from..from + len.min(i + 1 - to), i * stride + to);
        }
    }
}
