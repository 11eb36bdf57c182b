//! Turning an array of points into rows of coordinates.

use fearless_simd::f64x4;
use fearless_simd::prelude::*;

use super::dispatch::vectorized;

/// `out[j * out_stride + p] ← values[p * stride + j] − origin[j]` for `p < count`, in blocks of
/// 4 × 4. `count` must be a multiple of 4, and `origin` and `stride` at least 4.
pub(crate) fn transpose_offsets(
    values: &[f64],
    stride: usize,
    count: usize,
    origin: &[f64],
    out: &mut [f64],
    out_stride: usize,
) {
    vectorized!(simd => transpose_blocks(simd, values, stride, count, origin, out, out_stride));
}

#[inline(always)]
fn transpose_blocks<S: Simd>(
    simd: S,
    values: &[f64],
    stride: usize,
    count: usize,
    origin: &[f64],
    out: &mut [f64],
    out_stride: usize,
) {
    for column in (0..origin.len()).step_by(4) {
        // The last block overlaps the one before it.
        let column = column.min(origin.len() - 4);
        let origin = f64x4::from_slice(simd, &origin[column..][..4]);
        let mut rows = out[column * out_stride..].chunks_mut(out_stride);
        let mut row = || {
            rows.next().expect("there is a row for each coordinate")[..count]
                .as_chunks_mut::<4>()
                .0
                .iter_mut()
        };
        for (points, (((a, b), c), d)) in
            values[column..].chunks(4 * stride).zip(row().zip(row()).zip(row()).zip(row()))
        {
            let points = &points[..3 * stride + 4];
            let mut block = [origin; 4];
            for (k, point) in block.iter_mut().enumerate() {
                *point = f64x4::from_slice(simd, &points[k * stride..k * stride + 4]) - origin;
            }
            let (even, odd) = (block[0].interleave(block[2]), block[1].interleave(block[3]));
            let (low, high) = (even.0.interleave(odd.0), even.1.interleave(odd.1));
            (*a, *b, *c, *d) = (low.0.to_array(), low.1.to_array(), high.0.to_array(), high.1.to_array());
        }
    }
}
