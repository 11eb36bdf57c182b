//! The matrix products that passes over the points are made of.

use fearless_simd::prelude::*;

use super::dispatch::{LANES, vectorized};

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

/// Sets each row of `out` to a combination of `rows`, whose coefficients are a row of `weights`.
///
/// Every result is summed in the order of `rows`, so its bits do not depend on its neighbours.
pub(crate) fn combine(weights: Rows<'_>, rows: Rows<'_>, out: &mut [&mut [f64]]) {
    vectorized!(simd => combine_blocks(simd, weights, rows, out));
}

#[inline(always)]
fn combine_blocks<S: Simd>(simd: S, weights: Rows<'_>, rows: Rows<'_>, out: &mut [&mut [f64]]) {
    // Five at a time leave the registers of AVX2 enough for the factors.
    for (first, out) in (0..).step_by(5).zip(out.chunks_mut(5)) {
        match out.len() {
            ..=2 => combine_strips::<_, 2>(simd, weights.block(first, rows.count), rows, out),
            3 => combine_strips::<_, 3>(simd, weights.block(first, rows.count), rows, out),
            _ => combine_strips::<_, 5>(simd, weights.block(first, rows.count), rows, out),
        }
    }
}

#[inline(always)]
fn combine_strips<S: Simd, const N: usize>(
    simd: S,
    weights: [&[f64]; N],
    rows: Rows<'_>,
    out: &mut [&mut [f64]],
) {
    let lanes = S::f64s::LEN;
    for at in strips::<S>(rows) {
        for (k, sums) in combine_block(simd, weights, rows, at).into_iter().enumerate() {
            if let Some(out) = out.get_mut(k) {
                let out = &mut out[at[0]..at[1] + lanes];
                sums[0].store_slice(&mut out[..lanes]);
                sums[1].store_slice(&mut out[at[1] - at[0]..]);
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
            let sums = combine_block::<_, 4>(simd, weights.block(4 * block, rows.count), rows, at);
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

/// The places of two vectors at a time along the rows. Only the widest can leave an odd one, which is taken twice.
#[inline(always)]
fn strips<S: Simd>(rows: Rows<'_>) -> impl Iterator<Item = [usize; 2]> {
    let (lanes, len) = (S::f64s::LEN, rows.len);
    (0..len.div_ceil(2 * lanes)).map(move |strip| {
        let at = 2 * lanes * strip;
        [at, if 2 * lanes <= LANES { at + lanes } else { (at + lanes).min(len - lanes) }]
    })
}

/// `N` combinations of one strip. Eight independent sums are enough to hide the latency of each.
#[inline(always)]
fn combine_block<S: Simd, const N: usize>(
    simd: S,
    weights: [&[f64]; N],
    rows: Rows<'_>,
    at: [usize; 2],
) -> [[S::f64s; 2]; N] {
    let lanes = S::f64s::LEN;
    let mut sums = [[S::f64s::splat(simd, 0.0); 2]; N];
    for j in 0..rows.count {
        let strip = &rows.values[j * rows.stride + at[0]..][..at[1] - at[0] + lanes];
        let values =
            [S::f64s::from_slice(simd, &strip[..lanes]), S::f64s::from_slice(simd, &strip[at[1] - at[0]..])];
        for (sums, weights) in sums.iter_mut().zip(weights) {
            *sums = [values[0].mul_add(weights[j], sums[0]), values[1].mul_add(weights[j], sums[1])];
        }
    }
    sums
}
