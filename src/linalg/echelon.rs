//! QR with column pivoting: rows of a staircase form, with the same `XᵀX` as given ones.
//!
//! Reflections mix rows and never columns, so each column keeps its digits whatever its unit. Pivoting puts what is
//! long in the long rows, so the rows, each scaled to length 1, are well conditioned.

use super::cholesky::Cholesky;
use super::matrix::Matrix;
use super::reflections::{make_reflection, reflect_in_turn};
use crate::base::error::Result;
use crate::base::memory;
use crate::base::work::Work;
use crate::kernels::{self, padded};

const STAGE: &str = "triangulating";

/// A pivot's square need only be this share of the largest that is left. That lets a batch of pivots come from a few
/// candidates, while the other columns wait for all its reflections at once.
const PIVOT_SHARE: f64 = 0.1;
const BATCH: usize = 32;
const CANDIDATES: usize = BATCH + BATCH / 4;

/// Rows that come as a staircase are taken as they are, if their pivots have this share.
const GIVEN_PIVOT_SHARE: f64 = 0.01;

/// A squared length that subtractions have brought down to this share is summed anew.
const STALE: f64 = 1e-8;

/// A smaller one has underflowed, and would make no true reflection. It is rounding beside any allowed column.
const LEAST_SQUARE: f64 = f64::MIN_POSITIVE;

pub(crate) struct Echelon {
    /// Shortest first, and each with one leading zero fewer than the one before.
    pub(super) rows: Matrix,
    /// The given column that each one here is.
    pub(super) order: Vec<usize>,
}

impl Echelon {
    pub(super) fn of_rows(rows: &Matrix, work: Work<'_>) -> Result<Self> {
        let Some(order) = staircase_order(rows)? else {
            return Self::of_columns(rows.transposed()?, rows.rows(), work);
        };
        let mut sorted = Matrix::zeros(rows.rows(), rows.columns())?;
        for (k, target) in sorted.rows_mut().rev().enumerate() {
            let source = rows.row(k);
            target[k..].iter_mut().zip(&order[k..]).for_each(|(value, &j)| *value = source[j]);
        }
        Ok(Self { rows: sorted, order })
    }

    /// From the transpose, whose rows are zero from `len` on.
    pub fn of_columns(columns: Matrix, len: usize, work: Work<'_>) -> Result<Self> {
        let lengths = memory::collect((0..columns.rows()).map(|index| {
            let squared = kernels::dot(columns.padded_row(index), columns.padded_row(index));
            Remainder { index, squared, when_summed: squared }
        }))?;
        let mut reduction = Reduction { columns, lengths, len, done: 0 };
        let most = len.min(reduction.columns.rows());
        while reduction.done < most && largest(&reduction.lengths[reduction.done..]) > LEAST_SQUARE {
            reduction.take_batch(work.within(STAGE, reduction.done, most))?;
        }
        let Reduction { columns, lengths, done, .. } = reduction;
        Ok(Self {
            rows: Matrix::transpose_of(columns.all().part(0..columns.rows(), len - done..len))?,
            order: memory::collect(lengths.iter().map(|length| length.index))?,
        })
    }

    /// Leaves out the shortest rows, as long as all of them together are below `share` of the longest.
    pub(super) fn without_below(mut self, share: f64) -> Result<Self> {
        let rank = self.rows.rows();
        let (limit, mut total) =
            (rank.checked_sub(1).map_or(0.0, |last| share * self.rows.row_norm(last)), 0.0);
        let count = (0..rank).take_while(|&k| {
            total = libm::hypot(total, self.rows.row_norm(k));
            total < limit
        });
        if let count @ 1.. = count.count() {
            self.rows = self.rows.select_rows(count..rank)?;
        }
        Ok(self)
    }

    /// A lower bound on the least singular value, once each given column is multiplied by its `scale`. The pivot
    /// columns alone cannot have a larger one, and theirs is at least the reciprocal of their inverse's norm.
    pub fn least_length(&self, scales: &[f64], work: Work<'_>) -> Result<f64> {
        let rank = self.rows.rows();
        let lower = Matrix::from_fn(rank, rank, |i, j| {
            self.rows[(i, rank - 1 - j)] * scales[self.order[rank - 1 - j]]
        })?;
        let inverse = Cholesky { lower }.inverse_lower_with(work)?;
        let norm = (0..rank).map(|i| inverse.row_norm(i).powi(2)).sum::<f64>().sqrt();
        Ok(if norm.is_finite() { 1.0 / norm } else { 0.0 })
    }

    /// The rows, longest first, with the columns as they were given.
    pub fn into_rows(mut self) -> Result<Matrix> {
        let rank = self.rows.rows();
        (0..rank / 2).for_each(|k| self.rows.swap_rows(k, rank - 1 - k));
        self.rows.scatter_columns(&self.order);
        Ok(self.rows)
    }
}

/// The order of the columns in which each row begins one further on than the last, with a large enough pivot.
fn staircase_order(rows: &Matrix) -> Result<Option<Vec<usize>>> {
    let mut remainders = memory::filled(0.0, rows.columns())?;
    let mut order = memory::with_capacity(rows.columns())?;
    let mut unused = memory::collect(0..rows.columns())?;
    for row in (0..rows.rows()).rev().map(|k| rows.row(k)) {
        let first_new = order.len();
        order.extend(unused.extract_if(.., |&mut j| row[j] != 0.0));
        let size = |place: usize| row[order[place]].abs();
        let Some(pivot) = (first_new..order.len()).max_by(|&a, &b| size(a).total_cmp(&size(b))) else {
            return Ok(None);
        };
        remainders.iter_mut().zip(row).for_each(|(remainder, value)| *remainder += value * value);
        if size(pivot).powi(2) <= GIVEN_PIVOT_SHARE * kernels::largest_magnitude(&remainders) {
            return Ok(None);
        }
    }
    order.reverse();
    order.append(&mut unused);
    Ok(Some(order))
}

/// What is left of a column beside the pivots so far.
#[derive(Clone, Copy)]
struct Remainder {
    index: usize,
    squared: f64,
    when_summed: f64,
}

fn largest(lengths: &[Remainder]) -> f64 {
    lengths.iter().fold(0.0, |largest, length| length.squared.max(largest))
}

struct Reduction {
    /// The pivots come first. Each step finishes one more element of every column, from the last one down.
    columns: Matrix,
    lengths: Vec<Remainder>,
    len: usize,
    done: usize,
}

impl Reduction {
    fn take_batch(&mut self, work: Work<'_>) -> Result<()> {
        work.report(STAGE, 0, 1)?;
        let (first, total, open) = (self.done, self.columns.rows(), self.len - self.done);
        let waiting = total.min(first + CANDIDATES);
        self.bring_forward_longest(waiting)?;
        let least = LEAST_SQUARE.max(PIVOT_SHARE * largest(&self.lengths[waiting..]));

        let mut vectors = Matrix::zeros(BATCH.min(open), open)?;
        for v in vectors.rows_mut() {
            let squared = |j: usize| self.lengths[j].squared;
            let best = (self.done..waiting).max_by(|&a, &b| squared(a).total_cmp(&squared(b)));
            let Some(best) = best.filter(|&best| squared(best) > least) else { break };
            self.swap(self.done, best);
            self.take_pivot(v, waiting);
        }

        let vectors = vectors.all().part(0..self.done - first, 0..open);
        if waiting < total {
            reflect_in_turn(self.columns.all_mut().part(waiting..total, 0..open), vectors, work)?;
        }
        (waiting..total).for_each(|j| self.shorten(j, open));
        Ok(())
    }

    /// Fills the places up to `end` with the longest columns that are left.
    fn bring_forward_longest(&mut self, end: usize) -> Result<()> {
        let mut places = memory::collect(self.done..self.columns.rows())?;
        let count = end - self.done;
        if count < places.len() {
            let squared = |j: usize| self.lengths[j].squared;
            places.select_nth_unstable_by(count, |&a, &b| squared(b).total_cmp(&squared(a)));
        }
        let (longest, others) = places.split_at(count);
        for (&from, &to) in longest.iter().filter(|&&j| j >= end).zip(others.iter().filter(|&&j| j < end)) {
            self.swap(from, to);
        }
        Ok(())
    }

    /// Makes `v` from the next column, and reflects the candidates up to `end` in it.
    fn take_pivot(&mut self, v: &mut [f64], end: usize) {
        let open = self.len - self.done;
        let (values, stride) = self.columns.values_mut();
        let (pivot, candidates) = values[self.done * stride..end * stride].split_at_mut(stride);
        let v = &mut v[..padded(open)];
        v[..open].swap_with_slice(&mut pivot[..open]);
        pivot[open - 1] = make_reflection(v, kernels::dot(v, v).sqrt(), open - 1);
        kernels::reflect_rows(candidates, stride, v);
        self.done += 1;
        (self.done..end).for_each(|j| self.shorten(j, open));
    }

    /// Takes off a column's length the elements below `was_open` that are finished now.
    fn shorten(&mut self, j: usize, was_open: usize) {
        let (open, finished) = self.columns.row(j)[..was_open].split_at(self.len - self.done);
        let squared_length = |values: &[f64]| values.iter().map(|value| value * value).sum::<f64>();
        let length = &mut self.lengths[j];
        length.squared -= squared_length(finished);
        if length.squared < STALE * length.when_summed {
            length.squared = squared_length(open);
            length.when_summed = length.squared;
        }
    }

    fn swap(&mut self, first: usize, second: usize) {
        self.columns.swap_rows(first, second);
        self.lengths.swap(first, second);
    }
}
