//! The one-sided Jacobi method of Hestenes, which rotates pairs of rows until all are orthogonal.
//!
//! Rotating rows never mixes columns, so a small column keeps its digits, and each length has its own precision.

use rand::RngExt;

use super::matrix::Matrix;
use super::product::Product;
use crate::base::error::{Error, Result, error};
use crate::base::work::Work;
use crate::base::{memory, random};
use crate::kernels;

const STAGE: &str = "orthogonalising";
const MOST_SWEEPS: usize = 100;

/// A rotation this small changes the lengths and the other overlaps only by its square: by rounding.
const SMALL_ANGLE: f64 = 1e-8;

/// Rotations are made all at once if even the sum of their squares is rounding, and the rows are nearly orthogonal.
const BULK_ANGLE: f64 = 4e-9;
const BULK_COSINE: f64 = 1e-4;

/// A row is left alone if its cosines with all others add up, in quadrature, to less than this. Its length is then
/// off by their square over the relative gap to the next length, and by at most half of them if the two are `CLOSE`.
const TOLERATED: f64 = 1e-12;
const TOLERATED_IF_CLOSE: f64 = 1e-13;
const CLOSE: f64 = 1e-9;

/// The chance that so many random vectors make a row's cosines seem a hundred times too small is 1e-15.
const PROBES: usize = 8;

/// Rows whose squared length is at most `floor` are rounding noise, and are left alone.
pub(super) fn orthogonalise(rows: &mut Matrix, floor: f64, work: Work<'_>) -> Result<()> {
    let mut rotator = Rotator::new(rows);
    let count = rotator.lengths.len();
    for _ in 0..MOST_SWEEPS {
        let mut is_settled = true;
        for i in 0..count {
            work.report(STAGE, i, count)?;
            for j in i + 1..count {
                if rotator.lengths[i].min(rotator.lengths[j]).powi(2) > floor {
                    is_settled &= rotator.rotate(i, j);
                }
            }
        }
        if is_settled {
            return Ok(());
        }
    }
    Err(not_converged())
}

/// The same for rows, none of them zero, that are nearly orthogonal already.
pub(super) fn finish(mut rows: Matrix, work: Work<'_>) -> Result<Matrix> {
    for _ in 0..MOST_SWEEPS {
        match sweep_in_bulk(&rows, work)? {
            (swept, true) => return Ok(swept),
            (swept, false) => rows = swept,
        }
    }
    Err(not_converged())
}

/// The same for many rows, none of them zero, that are nearly orthogonal already. It sweeps only those that need it.
pub(super) fn polish(rows: &mut Matrix, work: Work<'_>) -> Result<()> {
    let work = work.within(STAGE, 0, 1);
    for sweep in 0..MOST_SWEEPS {
        // An overlap shows in both its rows, so the others need not take part.
        let doubtful = doubtful_rows(rows, sweep, work)?;
        if doubtful.len() < 2 {
            return Ok(());
        }
        let (swept, is_settled) = sweep_in_bulk(&rows.select_rows(doubtful.iter().copied())?, work)?;
        for (k, &row) in doubtful.iter().enumerate() {
            rows.padded_row_mut(row).copy_from_slice(swept.padded_row(k));
        }
        if is_settled {
            return Ok(());
        }
    }
    Err(not_converged())
}

fn not_converged() -> Error {
    error!(NoConvergence, "the principal axes did not converge; rescale the columns to like sizes")
}

/// The rows with too large cosines. Unit rows `U` that are orthogonal give `U Uᵀ z = z` for any `z`, and what
/// element `i` misses by has the variance Σⱼ cos²ᵢⱼ. So this takes no Gram matrix.
fn doubtful_rows(rows: &Matrix, sweep: usize, work: Work<'_>) -> Result<Vec<usize>> {
    let count = rows.rows();
    let lengths = memory::collect((0..count).map(|i| rows.row_norm(i)))?;
    let mut generator = random::generator(None, sweep);
    let reach = 3_f64.sqrt();
    let probes = Matrix::from_fn(PROBES, count, |_, i| generator.random_range(-reach..reach) / lengths[i])?;
    let mut images = Matrix::zeros(count, PROBES)?;
    Product::of_rows(rows.all(), probes.times_with(rows, work)?.all()).add_to(images.all_mut(), work)?;

    let mut order = memory::collect(0..count)?;
    order.sort_unstable_by(|&i, &j| lengths[i].total_cmp(&lengths[j]));
    let is_doubtful = |&place: &usize| {
        let (i, neighbours) =
            (order[place], [place.wrapping_sub(1), place + 1].map(|place| order.get(place)));
        let is_close = neighbours.iter().flatten().any(|&&j| (lengths[j] / lengths[i] - 1.0).abs() < CLOSE);
        let miss = |k: usize| images[(i, k)] / lengths[i] - probes[(k, i)] * lengths[i];
        let cosines = ((0..PROBES).map(|k| miss(k).powi(2)).sum::<f64>() / PROBES as f64).sqrt();
        cosines > if is_close { TOLERATED_IF_CLOSE } else { TOLERATED }
    };
    memory::collect((0..count).rev().filter(is_doubtful).map(|place| order[place]))
}

/// One sweep, with all the small rotations in one matrix product. Tells whether that settles the rows.
fn sweep_in_bulk(rows: &Matrix, work: Work<'_>) -> Result<(Matrix, bool)> {
    let (count, tolerance) = (rows.rows(), rounding_of_cosines(rows));
    let mut angles = Matrix::zeros(count, count)?;
    angles.add_lower_gram(rows.whole(), work)?;
    let lengths = memory::collect((0..count).map(|i| std::mem::take(&mut angles[(i, i)]).sqrt()))?;
    let (mut single_pairs, mut is_settled) = (Vec::new(), true);
    for (i, row) in angles.rows_mut().enumerate() {
        for (j, (element, &other)) in row.iter_mut().zip(&lengths[..i]).enumerate() {
            let (overlap, scale) = (element.abs(), lengths[i] * other);
            let gap = (lengths[i] - other) * (lengths[i] + other);
            let is_small = overlap < BULK_ANGLE * gap.abs() && overlap < BULK_COSINE * scale;
            *element = if is_small { *element / gap } else { 0.0 };
            is_settled &= overlap < SMALL_ANGLE * scale;
            if !is_small && overlap > tolerance * scale {
                memory::push(&mut single_pairs, [j as u32, i as u32])?;
            }
        }
    }
    // What one row of a pair gains from the other, that one loses.
    angles.mirror_lower();
    angles.rows_mut().enumerate().for_each(|(i, row)| kernels::scale(&mut row[i..], -1.0));
    let mut swept = rows.try_clone()?;
    Product::of(angles.all(), rows.all()).add_to(swept.all_mut(), work)?;
    let mut rotator = Rotator::new(&mut swept);
    for pairs in single_pairs.chunks(count.max(1)) {
        work.report(STAGE, 0, 1)?;
        for &[i, j] in pairs {
            is_settled &= rotator.rotate(i as usize, j as usize);
        }
    }
    Ok((swept, is_settled))
}

fn rounding_of_cosines(rows: &Matrix) -> f64 {
    f64::EPSILON * (rows.columns() as f64).sqrt().max(4.0)
}

struct Rotator<'a> {
    rows: &'a mut Matrix,
    lengths: Vec<f64>,
    tolerance: f64,
}

impl<'a> Rotator<'a> {
    fn new(rows: &'a mut Matrix) -> Self {
        let lengths = (0..rows.rows()).map(|i| rows.row_norm(i)).collect();
        Self { lengths, tolerance: rounding_of_cosines(rows), rows }
    }

    /// Makes rows `i < j` orthogonal. Tells whether that left their other overlaps as they were.
    #[inline]
    fn rotate(&mut self, i: usize, j: usize) -> bool {
        let Self { rows, lengths, tolerance } = self;
        let (a, b) = rows.two_rows_mut(i, j);
        let (overlap, scale) = (kernels::dot(a, b), lengths[i] * lengths[j]);
        if overlap.abs() <= *tolerance * scale {
            return true;
        }
        let gap = (lengths[j] - lengths[i]) * (lengths[j] + lengths[i]);
        if overlap.abs() < SMALL_ANGLE * scale.min(gap.abs()) {
            kernels::rotate(a, b, 1.0, overlap / gap);
            return true;
        }
        let tan = 2.0 * overlap / (gap + libm::hypot(gap, 2.0 * overlap).copysign(gap));
        let cos = 1.0 / (1.0 + tan * tan).sqrt();
        kernels::rotate(a, b, cos, cos * tan);
        (lengths[i], lengths[j]) = (kernels::dot(a, a).sqrt(), kernels::dot(b, b).sqrt());
        false
    }
}
