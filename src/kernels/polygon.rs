//! Finding a polygon inside a cloud's hull, and the points that it does not cover.

use fearless_simd::prelude::*;
use fearless_simd::{f32x16, u32x16};

use super::dispatch::vectorized;

/// The number of evenly spaced directions in which [`extremes`] looks.
pub(crate) const DIRECTIONS: usize = 32;

/// cos(2πk/32) over a half turn.
const COSINES: [f32; 16] = {
    let quarter = [
        1.0,
        0.980_785,
        0.923_88,
        0.831_47,
        std::f32::consts::FRAC_1_SQRT_2,
        0.555_57,
        0.382_683,
        0.195_09,
        0.0,
    ];
    let mut half = [0.0; 16];
    let mut k = 0;
    while k < 16 {
        half[k] = if k <= 8 { quarter[k] } else { -quarter[16 - k] };
        k += 1;
    }
    half
};

/// For each direction, counter-clockwise from +x, the index of a point that is farthest that way
/// to single precision. The slices need no padding.
pub(crate) fn extremes(x: &[f64], y: &[f64]) -> [u32; DIRECTIONS] {
    vectorized!(simd => extreme_vectors(simd, x, y))
}

#[inline(always)]
fn extreme_vectors<S: Simd>(simd: S, x: &[f64], y: &[f64]) -> [u32; DIRECTIONS] {
    let cos = f32x16::from_slice(simd, &COSINES);
    let sin = f32x16::from_fn(simd, |k| COSINES[k.abs_diff(8)]);
    let (mut most, mut least) = (f32x16::splat(simd, f32::MIN), f32x16::splat(simd, f32::MAX));
    let mut index = u32x16::splat(simd, 0);
    let (mut at_most, mut at_least) = (index, index);
    for (&x, &y) in x.iter().zip(y) {
        let reach = cos.mul_add(x as f32, sin * y as f32);
        at_most = reach.simd_gt(most).select(index, at_most);
        at_least = reach.simd_lt(least).select(index, at_least);
        (most, least) = (most.max(reach), least.min(reach));
        index += u32x16::splat(simd, 1);
    }
    let mut indices = [0; DIRECTIONS];
    at_most.store_slice(&mut indices[..16]);
    at_least.store_slice(&mut indices[16..]);
    indices
}

/// The points with `a·x + b·y + c > 0`.
#[derive(Clone, Copy, Default)]
pub(crate) struct HalfPlane {
    pub a: f64,
    pub b: f64,
    pub c: f64,
}

/// Moves to the front the points that are not in all of `sides`, and returns their number.
pub(crate) fn keep_outside(sides: &[HalfPlane], x: &mut [f64], y: &mut [f64]) -> usize {
    vectorized!(simd => outside_vectors(simd, sides, x, y))
}

#[inline(always)]
fn outside_vectors<S: Simd>(simd: S, sides: &[HalfPlane], x: &mut [f64], y: &mut [f64]) -> usize {
    let lanes = S::f64s::LEN;
    let mut kept = 0;
    for at in (0..x.len()).step_by(lanes) {
        let xs = S::f64s::from_slice(simd, &x[at..][..lanes]);
        let ys = S::f64s::from_slice(simd, &y[at..][..lanes]);
        let mut depth = S::f64s::splat(simd, f64::MAX);
        for side in sides {
            depth = depth.min(xs.mul_add(side.a, ys.mul_add(side.b, side.c)));
        }
        let is_outside = depth.simd_le(0.0);
        xs.compress(is_outside).store_slice(&mut x[kept..][..lanes]);
        ys.compress(is_outside).store_slice(&mut y[kept..][..lanes]);
        kept += is_outside.to_bitmask().count_ones() as usize;
    }
    kept
}
