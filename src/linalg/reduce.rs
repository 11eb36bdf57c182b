//! Householder's reduction of a symmetric matrix to a tridiagonal one, from the last row up.
//!
//! The reflection `I − v vᵀ` that clears a row changes the rest by `−v wᵀ − w vᵀ`, and finding `w` takes a pass over
//! that rest. So the changes are put off: in a small corner until the next pass, and in a large one until a batch of
//! them makes a matrix product.

use super::matrix::Matrix;
use super::product::Product;
use super::reflections::make_reflection;
use super::tridiagonal::{NEGLIGIBLE, STAGE, Tridiagonal};
use crate::base::error::Result;
use crate::base::work::Work;
use crate::kernels::{self, Block, LANES, padded};

/// The triangle of a corner up to this size stays in the second-level cache.
const CACHED: usize = 384;
const BATCH: usize = 24;

/// Leaves in each row of `matrix` the vector of the reflection that cleared it.
pub(super) fn reduce(matrix: &mut Matrix, work: Work<'_>) -> Result<Tridiagonal> {
    let size = matrix.rows();
    let mut tridiagonal = Tridiagonal { diagonal: vec![0.0; size], off_diagonal: vec![0.0; size] };
    let mut open = size;
    while open > CACHED {
        clear_batch(matrix, open, &mut tridiagonal, work.within(STAGE, size - open, 3 * size))?;
        open -= BATCH;
    }
    clear_corner(matrix, open, &mut tridiagonal, work)?;
    Ok(tridiagonal)
}

/// Moves row `k`, which is up to date, to `tridiagonal`, and puts its `v` in its place.
fn clear_row(row: &mut [f64], k: usize, tridiagonal: &mut Tridiagonal) {
    tridiagonal.diagonal[k] = row[k];
    row[k..].fill(0.0);
    let Some(last) = k.checked_sub(1) else { return };
    let row = &mut row[..padded(k)];
    let length = kernels::dot(row, row).sqrt();
    tridiagonal.off_diagonal[last] = match last > 0 && length >= NEGLIGIBLE {
        true => make_reflection(row, length, last),
        false => {
            row[..last].fill(0.0);
            std::mem::take(&mut row[last])
        }
    };
}

/// Turns the first `k` rows' product with `v` into `w`.
fn finish_image(image: &mut [f64], v: &[f64], k: usize) {
    image[k..].fill(0.0);
    let along = kernels::dot(image, v);
    kernels::add_scaled(image, -0.5 * along, v);
}

fn clear_corner(
    matrix: &mut Matrix,
    open: usize,
    tridiagonal: &mut Tridiagonal,
    work: Work<'_>,
) -> Result<()> {
    let (size, mut scratch) = (matrix.rows(), Matrix::zeros(4, open)?);
    let mut scratch = scratch.rows_mut();
    let [mut v, mut w, mut next, mut image] = [(); 4].map(|()| scratch.next().expect("there are four"));
    let (values, stride) = matrix.values_mut();
    for k in (0..open).rev() {
        work.report(STAGE, size - k, 3 * size)?;
        let (row, len) = (&mut values[k * stride..][..stride], padded(k));
        kernels::add_scaled(&mut row[..padded(k + 1)], -v[k], w);
        kernels::add_scaled(&mut row[..padded(k + 1)], -w[k], v);
        (v[k], w[k]) = (0.0, 0.0);
        clear_row(row, k, tridiagonal);
        next[..len].copy_from_slice(&row[..len]);
        kernels::update_and_apply(values, stride, k, [v, w, next], &mut image[..len]);
        finish_image(&mut image[..len], next, k);
        (v, w, next, image) = (next, image, v, w);
    }
    Ok(())
}

fn clear_batch(
    matrix: &mut Matrix,
    open: usize,
    tridiagonal: &mut Tridiagonal,
    work: Work<'_>,
) -> Result<()> {
    // Each `v` and then its `w`, so that row `i ^ 1` is the partner of row `i`.
    let (mut pairs, mut image) = (Matrix::zeros(2 * BATCH, open)?, vec![0.0; padded(open)]);
    let (mut factors, rest) = ([0.0; 2 * BATCH], open - BATCH);
    for (done, k) in (0..).step_by(2).zip((rest..open).rev()) {
        work.report(STAGE, 0, 1)?;
        let (len, image, factors) = (padded(k), &mut image[..padded(k)], &mut factors[..done]);
        factors.iter_mut().enumerate().for_each(|(i, factor)| *factor = pairs[(i ^ 1, k)]);
        kernels::subtract_combination(&mut matrix.padded_row_mut(k)[..padded(k + 1)], factors, pairs.all());
        clear_row(matrix.padded_row_mut(k), k, tridiagonal);

        let v = &matrix.padded_row(k)[..len];
        kernels::apply_symmetric(Block { rows: k, columns: len, ..matrix.all() }, v, image);
        factors
            .iter_mut()
            .enumerate()
            .for_each(|(i, factor)| *factor = kernels::dot(pairs.padded_row(i ^ 1), v));
        kernels::subtract_combination(image, factors, pairs.all());
        finish_image(image, v, k);
        pairs.padded_row_mut(done)[..len].copy_from_slice(v);
        pairs.padded_row_mut(done + 1)[..len].copy_from_slice(image);
    }
    let partners = pairs.select_rows((0..2 * BATCH).map(|i| i ^ 1))?.transposed()?;
    Product::of(partners.all().part(0..rest, 0..2 * BATCH), pairs.all().part(0..2 * BATCH, 0..rest))
        .lower_and_above(LANES - 1)
        .subtract_from(matrix.all_mut().part(0..rest, 0..rest), work)
}
