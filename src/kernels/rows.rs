//! Operations on one or two rows, from which the decompositions are built.

use fearless_simd::prelude::*;

use super::block::Block;
use super::dispatch::{LANES, vectorized};

/// A longer dot product is summed in four parts, so that no addition waits for the last.
const SHORT: usize = 32;

/// Whether no value is infinite or NaN. The slice needs no padding.
pub(crate) fn all_finite(values: &[f64]) -> bool {
    // On the bits, since the vector instruction for `is_finite` lets NaN pass under Valgrind. Only an exponent of all
    // ones carries into the sign.
    const EXPONENT: u64 = f64::INFINITY.to_bits();
    let carry = |value: &f64| (value.to_bits() & EXPONENT) + f64::MIN_POSITIVE.to_bits();
    vectorized!(_simd => values.iter().fold(0, |carries, value| carries | carry(value))) >> 63 == 0
}

/// The slice needs no padding. NaN is passed over.
pub(crate) fn largest_magnitude(values: &[f64]) -> f64 {
    let larger = |largest: f64, value: &f64| if value.abs() > largest { value.abs() } else { largest };
    vectorized!(_simd => {
        let (vectors, tail) = values.as_chunks::<LANES>();
        let mut largest = [0.0; LANES];
        for vector in vectors {
            largest.iter_mut().zip(vector).for_each(|(largest, value)| *largest = larger(*largest, value));
        }
        largest.iter().chain(tail).fold(0.0, larger)
    })
}

/// The slice needs no padding.
#[inline]
pub(crate) fn scale(values: &mut [f64], factor: f64) {
    vectorized!(_simd => values.iter_mut().for_each(|value| *value *= factor));
}

#[inline]
pub(crate) fn dot(a: &[f64], b: &[f64]) -> f64 {
    vectorized!(simd => dot_vectors(simd, a, b))
}

#[inline(always)]
fn dot_vectors<S: Simd>(simd: S, a: &[f64], b: &[f64]) -> f64 {
    let (lanes, len) = (S::f64s::LEN, a.len().min(b.len()));
    let (mut sum, mut done) = (S::f64s::splat(simd, 0.0), 0);
    if len > SHORT {
        let mut sums = [sum; 4];
        for (a, b) in a.chunks_exact(4 * lanes).zip(b.chunks_exact(4 * lanes)) {
            for ((sum, a), b) in sums.iter_mut().zip(a.chunks_exact(lanes)).zip(b.chunks_exact(lanes)) {
                *sum = S::f64s::from_slice(simd, a).mul_add(S::f64s::from_slice(simd, b), *sum);
            }
        }
        (sum, done) = ((sums[0] + sums[1]) + (sums[2] + sums[3]), len - len % (4 * lanes));
    }
    for (a, b) in a[done..].chunks_exact(lanes).zip(b[done..].chunks_exact(lanes)) {
        sum = S::f64s::from_slice(simd, a).mul_add(S::f64s::from_slice(simd, b), sum);
    }
    sum.reduce_sum()
}

/// `target += scale · source`.
#[inline]
pub(crate) fn add_scaled(target: &mut [f64], scale: f64, source: &[f64]) {
    vectorized!(simd => add_scaled_vectors(simd, target, scale, source));
}

#[inline(always)]
fn add_scaled_vectors<S: Simd>(simd: S, target: &mut [f64], scale: f64, source: &[f64]) {
    let lanes = S::f64s::LEN;
    for (target, source) in target.chunks_exact_mut(lanes).zip(source.chunks_exact(lanes)) {
        S::f64s::from_slice(simd, source)
            .mul_add(scale, S::f64s::from_slice(simd, target))
            .store_slice(target);
    }
}

/// `target −= Σ coefficient · row`, term by term. The rows are padded, and as long as `target`.
pub(crate) fn subtract_combination(target: &mut [f64], coefficients: &[f64], rows: Block<'_>) {
    vectorized!(simd => {
        let done = subtract_strips::<_, 8>(simd, target, 0, coefficients, rows);
        let done = subtract_strips::<_, 2>(simd, target, done, coefficients, rows);
        subtract_strips::<_, 1>(simd, target, done, coefficients, rows);
    });
}

/// Does `N` vectors at a time from `start` on, and returns where it stopped.
#[inline(always)]
fn subtract_strips<S: Simd, const N: usize>(
    simd: S,
    target: &mut [f64],
    mut start: usize,
    coefficients: &[f64],
    rows: Block<'_>,
) -> usize {
    let lanes = S::f64s::LEN;
    for strip in target[start..].chunks_exact_mut(N * lanes) {
        let mut sums = [S::f64s::splat(simd, 0.0); N];
        for (sum, values) in sums.iter_mut().zip(strip.chunks_exact(lanes)) {
            *sum = S::f64s::from_slice(simd, values);
        }
        for (k, &coefficient) in coefficients.iter().enumerate() {
            let row = &rows.values[k * rows.stride + start..][..N * lanes];
            for (sum, values) in sums.iter_mut().zip(row.chunks_exact(lanes)) {
                *sum = S::f64s::from_slice(simd, values).mul_add(-coefficient, *sum);
            }
        }
        for (sum, values) in sums.into_iter().zip(strip.chunks_exact_mut(lanes)) {
            sum.store_slice(values);
        }
        start += N * lanes;
    }
    start
}

/// `(a, b) ← (cos·a − sin·b, sin·a + cos·b)`.
#[inline]
pub(crate) fn rotate(a: &mut [f64], b: &mut [f64], cos: f64, sin: f64) {
    vectorized!(simd => rotate_vectors(simd, a, b, cos, sin));
}

#[inline(always)]
fn rotate_vectors<S: Simd>(simd: S, a: &mut [f64], b: &mut [f64], cos: f64, sin: f64) {
    for (a, b) in a.chunks_exact_mut(S::f64s::LEN).zip(b.chunks_exact_mut(S::f64s::LEN)) {
        let (old_a, old_b) = (S::f64s::from_slice(simd, a), S::f64s::from_slice(simd, b));
        old_a.mul_sub(cos, old_b * sin).store_slice(a);
        old_a.mul_add(sin, old_b * cos).store_slice(b);
    }
}

/// Rotates each row of `block` with the next, as [`rotate`] does, for as long as `next` gives a cosine and a sine.
#[inline]
pub(crate) fn rotate_in_turn(block: &mut [f64], stride: usize, mut next: impl FnMut() -> Option<[f64; 2]>) {
    vectorized!(simd => {
        let mut rows = block.chunks_exact_mut(stride);
        let Some(mut upper) = rows.next() else { return };
        for lower in rows {
            let Some([cos, sin]) = next() else { return };
            for (a, b) in upper.as_chunks_mut::<LANES>().0.iter_mut().zip(lower.as_chunks_mut::<LANES>().0) {
                rotate_vectors(simd, a, b, cos, sin);
            }
            upper = lower;
        }
    });
}

/// Multiplies each row of `block` by the reflection `I − v vᵀ`.
pub(crate) fn reflect_rows(block: &mut [f64], stride: usize, v: &[f64]) {
    vectorized!(simd => {
        for row in block.chunks_exact_mut(stride) {
            let along = dot_vectors(simd, row, v);
            add_scaled_vectors(simd, row, -along, v);
        }
    });
}
