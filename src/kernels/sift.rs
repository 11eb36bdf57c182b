//! Sorting out a plane's points by a key, without a branch for each point.

use std::ops::RangeInclusive;

use fearless_simd::prelude::*;

use super::vectorized;

/// `keys ← x² + y²`.
pub(crate) fn squared_radii(x: &[f64], y: &[f64], keys: &mut [f64]) {
    vectorized!(simd => radii_vectors(simd, x, y, keys));
}

#[inline(always)]
fn radii_vectors<S: Simd>(simd: S, x: &[f64], y: &[f64], keys: &mut [f64]) {
    let lanes = S::f64s::LEN;
    for ((x, y), keys) in x.chunks_exact(lanes).zip(y.chunks_exact(lanes)).zip(keys.chunks_exact_mut(lanes)) {
        let (x, y) = (S::f64s::from_slice(simd, x), S::f64s::from_slice(simd, y));
        x.mul_add(x, y * y).store_slice(keys);
    }
}

pub(crate) fn count_at_most(keys: &[f64], limit: f64) -> usize {
    vectorized!(simd => count_vectors(simd, keys, limit))
}

#[inline(always)]
fn count_vectors<S: Simd>(simd: S, keys: &[f64], limit: f64) -> usize {
    let mut count = 0;
    for keys in keys.chunks_exact(S::f64s::LEN) {
        count += S::f64s::from_slice(simd, keys).simd_le(limit).to_bitmask().count_ones() as usize;
    }
    count
}

/// Copies to the front of each of `out` the values of `columns` whose key is in `range`. Returns
/// how many there were, and how many keys were below the range.
///
/// Whole vectors are stored, so each of `out` needs room for the copies and one vector more.
pub(crate) fn gather<const N: usize>(
    keys: &[f64],
    range: RangeInclusive<f64>,
    columns: [&[f64]; N],
    out: [&mut [f64]; N],
) -> (usize, usize) {
    vectorized!(simd => gather_vectors(simd, keys, range, columns, out))
}

#[inline(always)]
fn gather_vectors<S: Simd, const N: usize>(
    simd: S,
    keys: &[f64],
    range: RangeInclusive<f64>,
    columns: [&[f64]; N],
    mut out: [&mut [f64]; N],
) -> (usize, usize) {
    let lanes = S::f64s::LEN;
    let (mut kept, mut below) = (0, 0);
    for (step, keys) in keys.chunks_exact(lanes).enumerate() {
        let keys = S::f64s::from_slice(simd, keys);
        let is_below = keys.simd_lt(*range.start());
        let is_kept = !is_below & keys.simd_le(*range.end());
        for (column, out) in columns.iter().zip(&mut out) {
            let values = S::f64s::from_slice(simd, &column[step * lanes..][..lanes]);
            values.compress(is_kept).store_slice(&mut out[kept..][..lanes]);
        }
        kept += is_kept.to_bitmask().count_ones() as usize;
        below += is_below.to_bitmask().count_ones() as usize;
    }
    (kept, below)
}
