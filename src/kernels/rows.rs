//! Operations on one or two rows, from which the decompositions are built.

use fearless_simd::prelude::*;

use super::dispatch::vectorized;

/// Whether no value is infinite or NaN. The slice needs no padding.
pub(crate) fn all_finite(values: &[f64]) -> bool {
    // Not `is_finite`, whose vector instruction lets NaN pass under Valgrind.
    vectorized!(_simd => values.iter().fold(true, |finite, value| finite & (value.abs() <= f64::MAX)))
}

#[inline]
pub(crate) fn dot(a: &[f64], b: &[f64]) -> f64 {
    vectorized!(simd => dot_vectors(simd, a, b))
}

#[inline(always)]
fn dot_vectors<S: Simd>(simd: S, a: &[f64], b: &[f64]) -> f64 {
    let mut sum = S::f64s::splat(simd, 0.0);
    for (a, b) in a.chunks_exact(S::f64s::LEN).zip(b.chunks_exact(S::f64s::LEN)) {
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

/// Multiplies each row of `block` by the reflection `I − v vᵀ`.
pub(crate) fn reflect_rows(block: &mut [f64], stride: usize, v: &[f64]) {
    vectorized!(simd => {
        for row in block.chunks_exact_mut(stride) {
            let along = dot_vectors(simd, row, v);
            add_scaled_vectors(simd, row, -along, v);
        }
    });
}

/// Multiplies the symmetric `block` by that reflection on both sides. `scratch` is as long as `v`.
pub(crate) fn reflect_symmetric(block: &mut [f64], stride: usize, v: &[f64], scratch: &mut [f64]) {
    vectorized!(simd => {
        scratch.fill(0.0);
        for (image, row) in scratch.iter_mut().zip(block.chunks_exact(stride)) {
            *image = dot_vectors(simd, row, v);
        }
        let along = dot_vectors(simd, scratch, v);
        add_scaled_vectors(simd, scratch, -0.5 * along, v);
        for (row, (&v_i, &w_i)) in block.chunks_exact_mut(stride).zip(v.iter().zip(scratch.iter())) {
            add_scaled_vectors(simd, row, -v_i, scratch);
            add_scaled_vectors(simd, row, -w_i, v);
        }
    });
}
