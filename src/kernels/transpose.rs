//! Transposing, as from an array of points to rows of coordinates.

use fearless_simd::f64x4;
use fearless_simd::prelude::*;

use super::block::{Block, BlockMut};
use super::dispatch::vectorized;

/// Sets `out` to the transpose of `block`.
pub(crate) fn transpose(block: Block<'_>, out: BlockMut<'_>) {
    /// Whole cache lines are written, and not too many pages are open at once.
    const BAND: usize = 16;
    let BlockMut { values, rows, stride, .. } = out;
    vectorized!(simd => {
        for first in (0..block.rows).step_by(BAND).filter(|_| rows > 0) {
            let band = block.part(first..block.rows.min(first + BAND), 0..rows);
            transpose_block(simd, band, BlockMut { values: &mut values[first..], rows, columns: band.rows, stride });
        }
    });
}

#[inline(always)]
pub(super) fn transpose_block<S: Simd>(simd: S, block: Block<'_>, out: BlockMut<'_>) {
    let (rows, columns) = (block.rows - block.rows % 4, block.columns - block.columns % 4);
    for j in (0..columns).step_by(4) {
        for i in (0..rows).step_by(4) {
            let source = &block.values[i * block.stride + j..][..3 * block.stride + 4];
            let mut square = [f64x4::splat(simd, 0.0); 4];
            for (k, row) in square.iter_mut().enumerate() {
                *row = f64x4::from_slice(simd, &source[k * block.stride..][..4]);
            }
            let target = &mut out.values[j * out.stride + i..][..3 * out.stride + 4];
            for (k, row) in transposed(square).into_iter().enumerate() {
                row.store_slice(&mut target[k * out.stride..][..4]);
            }
        }
    }
    for i in 0..block.rows {
        for j in if i < rows { columns } else { 0 }..block.columns {
            out.values[j * out.stride + i] = block.values[i * block.stride + j];
        }
    }
}

#[inline(always)]
fn transposed<S: Simd>(square: [f64x4<S>; 4]) -> [f64x4<S>; 4] {
    let (even, odd) = (square[0].interleave(square[2]), square[1].interleave(square[3]));
    let (low, high) = (even.0.interleave(odd.0), even.1.interleave(odd.1));
    [low.0, low.1, high.0, high.1]
}

/// `out[j][p] ← points[p][j] − origin[j]`, in blocks of 4 × 4. There must be a multiple of 4 points, and at least 4
/// coordinates. It goes down the points for each four coordinates, which suits narrow ones.
pub(crate) fn transpose_offsets(points: Block<'_>, origin: &[f64], out: BlockMut<'_>) {
    vectorized!(simd => offset_strips(simd, points, origin, out));
}

#[inline(always)]
fn offset_strips<S: Simd>(simd: S, points: Block<'_>, origin: &[f64], out: BlockMut<'_>) {
    let Block { values, stride, rows: count, .. } = points;
    assert!(stride >= 4);
    for column in (0..origin.len()).step_by(4) {
        // The last block overlaps the one before it.
        let column = column.min(origin.len() - 4);
        let origin = f64x4::from_slice(simd, &origin[column..][..4]);
        let mut rows = out.values[column * out.stride..].chunks_mut(out.stride);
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
            let block = transposed(block);
            (*a, *b, *c, *d) =
                (block[0].to_array(), block[1].to_array(), block[2].to_array(), block[3].to_array());
        }
    }
}

/// The same for points that are wide, or anywhere in memory.
pub(crate) fn transpose_scattered_offsets<'a>(
    point: impl Fn(usize) -> &'a [f64],
    origin: &[f64],
    out: BlockMut<'_>,
) {
    vectorized!(simd => offset_blocks(simd, &point, origin, out));
}

#[inline(always)]
fn offset_blocks<'a, S: Simd>(
    simd: S,
    point: &impl Fn(usize) -> &'a [f64],
    origin: &[f64],
    out: BlockMut<'_>,
) {
    /// Points are read along their rows, and this many at a time fill a cache line of each row of the result.
    const TOGETHER: usize = 8;
    let (BlockMut { values, columns: count, stride, .. }, dim) = (out, origin.len());
    for first in (0..count).step_by(TOGETHER) {
        // The last blocks overlap those before them.
        let starts = [first, (first + 4).min(count - 4)];
        let mut points = [[origin; 4]; 2];
        for (points, start) in points.iter_mut().zip(starts) {
            points.iter_mut().zip(start..).for_each(|(values, place)| *values = &point(place)[..dim]);
        }
        for column in (0..dim).step_by(4).map(|column| column.min(dim - 4)) {
            let origin = f64x4::from_slice(simd, &origin[column..][..4]);
            for (points, start) in points.iter().zip(starts) {
                let mut square = [origin; 4];
                for (row, point) in square.iter_mut().zip(points) {
                    *row = f64x4::from_slice(simd, &point[column..][..4]) - origin;
                }
                let target = &mut values[column * stride + start..][..3 * stride + 4];
                for (k, row) in transposed(square).into_iter().enumerate() {
                    row.store_slice(&mut target[k * stride..][..4]);
                }
            }
        }
    }
}
