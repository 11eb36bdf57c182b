//! The loops over the poles of a secular equation. A pole of infinity pads them.
//!
//! A root is held as `origin + shift`, where the origin is the nearest pole. Its distance from every pole then has
//! full relative precision.

use fearless_simd::prelude::*;

use super::dispatch::vectorized;

#[derive(Clone, Copy, Default)]
pub(crate) struct Root {
    pub origin: f64,
    pub shift: f64,
}

impl Root {
    #[inline(always)]
    pub fn offset_of(self, pole: f64) -> f64 {
        (pole - self.origin) - self.shift
    }
}

/// `[Σ weight · r, Σ weight · r²]` over the poles on the side of `nearest`, where `r` is the offset of that pole over
/// the offset of each. It is at most 1, so nothing overflows.
#[inline]
pub(crate) fn pole_sums(poles: &[f64], weights: &[f64], root: Root, nearest: f64) -> [f64; 2] {
    vectorized!(simd => sum_vectors(simd, poles, weights, root, root.offset_of(nearest)))
}

#[inline(always)]
fn sum_vectors<S: Simd>(simd: S, poles: &[f64], weights: &[f64], root: Root, least: f64) -> [f64; 2] {
    let (lanes, zero) = (S::f64s::LEN, S::f64s::splat(simd, 0.0));
    let (mut first, mut second) = (zero, zero);
    for (poles, weights) in poles.chunks_exact(lanes).zip(weights.chunks_exact(lanes)) {
        let offsets = (S::f64s::from_slice(simd, poles) - root.origin) - root.shift;
        let ratios = (S::f64s::splat(simd, least) / offsets).max(zero);
        let terms = S::f64s::from_slice(simd, weights) * ratios;
        (first, second) = (first + terms, terms.mul_add(ratios, second));
    }
    [first.reduce_sum(), second.reduce_sum()]
}

/// Multiplies each of `products` by its pole's offset from the root, over its offset from the pole `below` that.
pub(crate) fn scale_by_offsets(products: &mut [f64], poles: &[f64], root: Root, below: f64) {
    vectorized!(_simd => {
        for (product, &pole) in products.iter_mut().zip(poles) {
            *product *= root.offset_of(pole) / (pole - below);
        }
    });
}

/// Sets `out` to a multiple of `numerators` over their poles' offsets.
pub(crate) fn divide_by_offsets(out: &mut [f64], numerators: &[f64], poles: &[f64], root: Root) {
    vectorized!(_simd => {
        for ((out, numerator), &pole) in out.iter_mut().zip(numerators).zip(poles) {
            *out = numerator * (root.shift / root.offset_of(pole));
        }
    });
}
