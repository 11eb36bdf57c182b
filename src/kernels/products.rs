//! The matrix products that passes over the points are made of.

use fearless_simd::prelude::*;

use super::dispatch::vectorized;

/// Rows of equal padded length, stored one after another.
#[derive(Clone, Copy)]
pub(crate) struct Rows<'a> {
    pub values: &'a [f64],
    pub count: usize,
    pub stride: usize,
    /// How much of each row takes part: a multiple of `LANES`.
    pub len: usize,
}

impl<'a> Rows<'a> {
    /// `N` rows from `first` on. Past the end the last row repeats, so blocks need no edge cases.
    #[inline(always)]
    fn block<const N: usize>(self, first: usize, len: usize) -> [&'a [f64]; N] {
        let mut block = [&self.values[..0]; N];
        for (k, row) in block.iter_mut().enumerate() {
            *row = &self.values[(first + k).min(self.count - 1) * self.stride..][..len];
        }
        block
    }
}

/// Adds the dot product of rows `i` and `j` to `gram[i * stride + j]`, for `j ≤ i`.
pub(crate) fn add_gram(rows: Rows<'_>, gram: &mut [f64], stride: usize) {
    vectorized!(simd => gram_blocks(simd, rows, gram, stride));
}

/// Works on 3 × 4 products at a time, which fills the sixteen registers of AVX2.
#[inline(always)]
fn gram_blocks<S: Simd>(simd: S, rows: Rows<'_>, gram: &mut [f64], stride: usize) {
    let lanes = S::f64s::LEN;
    for first_j in (0..rows.count).step_by(4) {
        let right = rows.block::<4>(first_j, rows.len);
        for first_i in (first_j..rows.count).step_by(3) {
            let left = rows.block::<3>(first_i, rows.len);
            let mut sums = [[S::f64s::splat(simd, 0.0); 4]; 3];
            for step in 0..rows.len / lanes {
                let at = step * lanes..(step + 1) * lanes;
                for j in 0..4 {
                    let b = S::f64s::from_slice(simd, &right[j][at.clone()]);
                    for i in 0..3 {
                        sums[i][j] = S::f64s::from_slice(simd, &left[i][at.clone()]).mul_add(b, sums[i][j]);
                    }
                }
            }
            for (i, sums) in (first_i..).zip(sums) {
                for (j, sum) in (first_j..).zip(sums) {
                    if i < rows.count && j <= i {
                        gram[i * stride + j] += sum.reduce_sum();
                    }
                }
            }
        }
    }
}

/// Sets `out[i]` to the dot product of `vector` and row `i`. Eight sums at once hide the latency of each.
pub(crate) fn dots(vector: &[f64], rows: Rows<'_>, out: &mut [f64]) {
    vectorized!(simd => dot_blocks(simd, vector, rows, out));
}

#[inline(always)]
fn dot_blocks<S: Simd>(simd: S, vector: &[f64], rows: Rows<'_>, out: &mut [f64]) {
    let (lanes, vector) = (S::f64s::LEN, &vector[..rows.len]);
    for (block, out) in out[..rows.count].chunks_mut(8).enumerate() {
        let block = rows.block::<8>(8 * block, rows.len);
        let mut sums = [S::f64s::splat(simd, 0.0); 8];
        for step in 0..rows.len / lanes {
            let at = step * lanes..(step + 1) * lanes;
            let values = S::f64s::from_slice(simd, &vector[at.clone()]);
            for i in 0..8 {
                sums[i] = values.mul_add(S::f64s::from_slice(simd, &block[i][at.clone()]), sums[i]);
            }
        }
        for (out, sum) in out.iter_mut().zip(sums) {
            *out = sum.reduce_sum();
        }
    }
}

/// Sets each row of `out` to a combination of `rows`, whose coefficients are a row of `weights`.
///
/// Every result is summed in the order of `rows`, so its bits do not depend on its neighbours.
pub(crate) fn combine(weights: Rows<'_>, rows: Rows<'_>, out: &mut [&mut [f64]]) {
    vectorized!(simd => combine_blocks(simd, weights, rows, out));
}

#[inline(always)]
fn combine_blocks<S: Simd>(simd: S, weights: Rows<'_>, rows: Rows<'_>, out: &mut [&mut [f64]]) {
    let lanes = S::f64s::LEN;
    for at in strips::<S>(rows) {
        for (block, out) in out.chunks_mut(4).enumerate() {
            let sums = combine_block(simd, weights.block(4 * block, rows.count), rows, at);
            for (k, sums) in sums.into_iter().enumerate() {
                if let Some(out) = out.get_mut(k) {
                    sums[0].store_slice(&mut out[at[0]..][..lanes]);
                    sums[1].store_slice(&mut out[at[1]..][..lanes]);
                }
            }
        }
    }
}

/// Sets `out` to the squared distance from `center` of each column of what [`combine`] would give.
pub(crate) fn squared_distances(weights: Rows<'_>, center: &[f64], rows: Rows<'_>, out: &mut [f64]) {
    vectorized!(simd => distance_blocks(simd, weights, center, rows, out));
}

#[inline(always)]
fn distance_blocks<S: Simd>(simd: S, weights: Rows<'_>, center: &[f64], rows: Rows<'_>, out: &mut [f64]) {
    for at in strips::<S>(rows) {
        let mut totals = [S::f64s::splat(simd, 0.0); 2];
        for (block, center) in center.chunks(4).enumerate() {
            let sums = combine_block(simd, weights.block(4 * block, rows.count), rows, at);
            for (k, sums) in sums.into_iter().enumerate() {
                if let Some(&center) = center.get(k) {
                    for (total, sum) in totals.iter_mut().zip(sums) {
                        *total = (sum - center).mul_add(sum - center, *total);
                    }
                }
            }
        }
        totals[0].store_slice(&mut out[at[0]..][..S::f64s::LEN]);
        totals[1].store_slice(&mut out[at[1]..][..S::f64s::LEN]);
    }
}

/// The places of two vectors at a time along the rows. An odd one out is taken twice.
#[inline(always)]
fn strips<S: Simd>(rows: Rows<'_>) -> impl Iterator<Item = [usize; 2]> {
    let (lanes, len) = (S::f64s::LEN, rows.len);
    (0..len).step_by(2 * lanes).map(move |at| [at, (at + lanes).min(len - lanes)])
}

/// Four combinations of one strip: eight independent sums, enough to hide the latency of each.
#[inline(always)]
fn combine_block<S: Simd>(
    simd: S,
    weights: [&[f64]; 4],
    rows: Rows<'_>,
    at: [usize; 2],
) -> [[S::f64s; 2]; 4] {
    let lanes = S::f64s::LEN;
    let mut sums = [[S::f64s::splat(simd, 0.0); 2]; 4];
    for j in 0..rows.count {
        let row = &rows.values[j * rows.stride..][..rows.len];
        let values = [
            S::f64s::from_slice(simd, &row[at[0]..][..lanes]),
            S::f64s::from_slice(simd, &row[at[1]..][..lanes]),
        ];
        for (sums, weights) in sums.iter_mut().zip(weights) {
            *sums = [values[0].mul_add(weights[j], sums[0]), values[1].mul_add(weights[j], sums[1])];
        }
    }
    sums
}
