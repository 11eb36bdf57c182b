//! Sorting out a plane's points by a key, without a branch for each point.

use std::ops::RangeInclusive;

use fearless_simd::prelude::*;

use super::dispatch::vectorized;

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
    let mut counts = S::u64s::splat(simd, 0);
    for keys in keys.chunks_exact(S::f64s::LEN) {
        counts = S::f64s::from_slice(simd, keys).simd_le(limit).select(counts + 1, counts);
    }
    counts.reduce_sum() as usize
}

/// Copies to the front of each of `out` the values of `columns` whose key is in `range`. Returns
/// how many there were.
///
/// Whole vectors may be stored, so each of `out` needs room for the copies and one vector more.
#[inline]
pub(crate) fn gather<const N: usize>(
    keys: &[f64],
    range: RangeInclusive<f64>,
    columns: [&[f64]; N],
    mut out: [&mut [f64]; N],
) -> usize {
    let (low, high) = range.into_inner();
    vectorized!(simd => gather_vectors(simd, keys, [low, high], &columns, &mut out))
}

#[inline(always)]
fn gather_vectors<S: Simd, const N: usize>(
    simd: S,
    keys: &[f64],
    [low, high]: [f64; 2],
    columns: &[&[f64]; N],
    out: &mut [&mut [f64]; N],
) -> usize {
    /// Up to this many of 64, values are quicker to copy one by one.
    const SPARSE: u32 = 12;
    let lanes = S::f64s::LEN;
    let mut kept = 0;
    for (block, keys) in keys.chunks(64).enumerate() {
        // A length known here lets the compiler unroll the loop.
        let mut is_kept = match keys.len() {
            64 => bits_in_range(simd, &keys[..64], [low, high]),
            _ => bits_in_range(simd, keys, [low, high]),
        };
        if is_kept.count_ones() <= SPARSE {
            while is_kept != 0 {
                let point = 64 * block + is_kept.trailing_zeros() as usize;
                columns.iter().zip(out.iter_mut()).for_each(|(column, out)| out[kept] = column[point]);
                kept += 1;
                is_kept &= is_kept - 1;
            }
            continue;
        }
        for at in (0..keys.len()).step_by(lanes) {
            let bits = is_kept >> at & ((1 << lanes) - 1);
            let mask = S::mask64s::from_bitmask(simd, bits);
            for (column, out) in columns.iter().zip(out.iter_mut()) {
                let values = S::f64s::from_slice(simd, &column[64 * block + at..][..lanes]);
                values.compress(mask).store_slice(&mut out[kept..][..lanes]);
            }
            kept += bits.count_ones() as usize;
        }
    }
    kept
}

/// A bit for each of up to 64 keys that is in the range.
#[inline(always)]
fn bits_in_range<S: Simd>(simd: S, keys: &[f64], [low, high]: [f64; 2]) -> u64 {
    let mut bits = 0;
    for (step, keys) in keys.chunks_exact(S::f64s::LEN).enumerate() {
        let keys = S::f64s::from_slice(simd, keys);
        bits |= (keys.simd_le(high) & keys.simd_ge(low)).to_bitmask() << (step * S::f64s::LEN);
    }
    bits
}

/// For each of `keys`, the number that are less. That sorts a few of them without a branch.
pub(crate) fn ranks(keys: &[f64], ranks: &mut [u64]) {
    vectorized!(simd => rank_vectors(simd, keys, ranks));
}

#[inline(always)]
fn rank_vectors<S: Simd>(simd: S, keys: &[f64], ranks: &mut [u64]) {
    for (own, ranks) in keys.chunks_exact(S::f64s::LEN).zip(ranks.chunks_exact_mut(S::f64s::LEN)) {
        let (own, mut less) = (S::f64s::from_slice(simd, own), S::u64s::splat(simd, 0));
        for &other in keys {
            less = own.simd_gt(other).select(less + 1, less);
        }
        less.store_slice(ranks);
    }
}
