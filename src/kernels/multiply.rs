//! The product of large matrices, arranged for the caches.
//!
//! The right factor is copied into panels two vectors wide. A group of them stays in the second-level cache, while
//! six rows of the left factor stay in the first, and their products in registers. Zeros at either end of a panel
//! or of those rows are passed over, so a triangular or block-diagonal factor costs only its share.

use std::ops::Range;

use fearless_simd::prelude::*;

use super::block::{Block, BlockMut};
use super::dispatch::{LANES, vectorized};
use super::transpose::transpose_block;
use crate::base::error::Result;
use crate::base::memory::{self, Aligned};

/// Twelve sums, two vectors of a panel and one factor fill the sixteen registers of AVX2.
pub(crate) const HEIGHT: usize = 6;

/// The terms that are summed in registers before they are added to the result.
pub(crate) const DEPTH: usize = 256;

/// The doubles in a group of panels: 192 kB.
const GROUP: usize = 24 << 10;

/// A right factor, copied for [`multiply`]. Its storage can be used again.
#[derive(Default)]
pub(crate) struct Panels {
    values: Aligned,
    /// For each panel, the rows outside which it holds only zeros.
    spans: Vec<Range<usize>>,
    rows: usize,
    width: usize,
}

impl Panels {
    /// Takes the matrix whose rows `row` gives.
    pub fn pack<'a>(&mut self, rows: usize, columns: usize, row: impl Fn(usize) -> &'a [f64]) -> Result<()> {
        self.resize(rows, columns)?;
        vectorized!(simd => copy_rows(simd, &mut self.values, rows, columns, &row));
        self.find_spans(columns)
    }

    /// Takes the transpose of `block`.
    pub fn pack_transposed(&mut self, block: Block<'_>) -> Result<()> {
        let (rows, columns) = (block.columns, block.rows);
        self.resize(rows, columns)?;
        let width = self.width;
        vectorized!(simd => {
            for (first, values) in (0..columns).step_by(width).zip(self.values.chunks_mut(width * rows.max(1))) {
                let part = block.part(first..columns.min(first + width), 0..rows);
                if part.rows < width {
                    values.fill(0.0);
                }
                transpose_block(simd, part, BlockMut { values, rows, columns: part.rows, stride: width });
            }
        });
        self.find_spans(columns)
    }

    /// Makes room at once for the largest of a series of factors.
    pub fn resize(&mut self, rows: usize, columns: usize) -> Result<()> {
        (self.rows, self.width) = (rows, vectorized!(simd => panel_width(simd)));
        self.values.set_len(rows * columns.next_multiple_of(self.width))
    }

    fn find_spans(&mut self, columns: usize) -> Result<()> {
        let Self { values, spans, rows, width } = self;
        spans.clear();
        memory::grow(spans, columns.div_ceil(*width))?;
        vectorized!(simd => {
            for (panel, span) in spans.iter_mut().enumerate() {
                let used = nonzero_span(simd, &values[panel * *rows * *width..][..*rows * *width]);
                *span = used.start / *width..used.end.div_ceil(*width);
            }
        });
        Ok(())
    }
}

#[inline(always)]
fn panel_width<S: Simd>(_: S) -> usize {
    2 * S::f64s::LEN
}

#[inline(always)]
fn copy_rows<'a, S: Simd>(
    simd: S,
    panels: &mut [f64],
    rows: usize,
    columns: usize,
    row: &impl Fn(usize) -> &'a [f64],
) {
    const TOGETHER: usize = 8;
    let width = panel_width(simd);
    let whole = columns / width;
    for first in (0..rows).step_by(TOGETHER) {
        let sources: [_; TOGETHER] = std::array::from_fn(|k| &row((first + k).min(rows - 1))[..columns]);
        for (panel, values) in panels.chunks_exact_mut(rows * width).enumerate() {
            for (target, source) in values[first * width..].chunks_exact_mut(width).zip(sources) {
                if panel < whole {
                    target.copy_from_slice(&source[panel * width..][..width]);
                } else {
                    target.fill(0.0);
                    target[..columns % width].copy_from_slice(&source[panel * width..]);
                }
            }
        }
    }
}

/// A range outside which there are only zeros. It is empty if there is nothing else.
#[inline(always)]
fn nonzero_span<S: Simd>(simd: S, values: &[f64]) -> Range<usize> {
    let lanes = S::f64s::LEN;
    let (mut start, mut end) = (0, values.len());
    while start + lanes <= end && S::f64s::from_slice(simd, &values[start..][..lanes]).simd_eq(0.0).all_true()
    {
        start += lanes;
    }
    while start + lanes <= end && S::f64s::from_slice(simd, &values[end - lanes..end]).simd_eq(0.0).all_true()
    {
        end -= lanes;
    }
    if start == end { 0..0 } else { start..end }
}

/// `out += scale · left · right`. With a `diagonal`, row `i` changes only up to column `diagonal + i`.
pub(crate) fn multiply(
    out: &mut BlockMut<'_>,
    scale: f64,
    left: Block<'_>,
    right: &Panels,
    diagonal: Option<usize>,
) {
    assert!(left.rows == out.rows && left.columns == right.rows);
    let diagonal = diagonal.unwrap_or(out.columns);
    vectorized!(simd => multiply_groups(simd, out, scale, left, right, diagonal));
}

#[inline(always)]
fn multiply_groups<S: Simd>(
    simd: S,
    out: &mut BlockMut<'_>,
    scale: f64,
    left: Block<'_>,
    right: &Panels,
    diagonal: usize,
) {
    let width = panel_width(simd);
    let panels = out.columns.min(diagonal + out.rows).div_ceil(width);
    for start in (0..right.rows).step_by(DEPTH) {
        let end = right.rows.min(start + DEPTH);
        let group = panels.div_ceil((panels * width * (end - start)).div_ceil(GROUP).max(1)).max(1);
        for first_panel in (0..panels).step_by(group) {
            for top in (0..out.rows).step_by(HEIGHT) {
                let (mut factors, mut used) = ([&left.values[..0]; HEIGHT], end..start);
                for (i, factor) in factors.iter_mut().enumerate() {
                    // Past the end the last row repeats, and its sums are not stored.
                    *factor = left.row((top + i).min(out.rows - 1));
                    let span = nonzero_span(simd, &factor[start..end]);
                    if !span.is_empty() {
                        used = used.start.min(start + span.start)..used.end.max(start + span.end);
                    }
                }
                for panel in first_panel..panels.min(first_panel + group) {
                    let span = &right.spans[panel];
                    let terms = used.start.max(span.start)..used.end.min(span.end);
                    if !terms.is_empty() && panel * width < diagonal + top + HEIGHT {
                        let values = &right.values[(panel * right.rows + terms.start) * width..];
                        let target = Target { top, left: panel * width, diagonal, scale };
                        add_product(simd, &factors, terms, values, out, &target);
                    }
                }
            }
        }
    }
}

/// Where a tile goes.
struct Target {
    top: usize,
    left: usize,
    diagonal: usize,
    scale: f64,
}

/// Not inlined, since beside the loops above the compiler runs out of registers, and that halves the speed.
#[inline(never)]
fn add_product<S: Simd>(
    simd: S,
    factors: &[&[f64]; HEIGHT],
    terms: Range<usize>,
    panel: &[f64],
    out: &mut BlockMut<'_>,
    target: &Target,
) {
    simd.vectorize(
        #[inline(always)]
        || add_tile(simd, tile(simd, factors, terms, panel), out, target),
    );
}

type Tile<S> = [[<S as Simd>::f64s; 2]; HEIGHT];

#[inline(always)]
fn tile<S: Simd>(simd: S, factors: &[&[f64]; HEIGHT], terms: Range<usize>, panel: &[f64]) -> Tile<S> {
    let lanes = S::f64s::LEN;
    let row = |i: usize| factors[i][terms.clone()].iter();
    // Zipped, the seven slices share one counter and need no checks.
    let columns = row(0).zip(row(1)).zip(row(2)).zip(row(3)).zip(row(4)).zip(row(5));
    let mut sums = [[S::f64s::splat(simd, 0.0); 2]; HEIGHT];
    for ((((((a, b), c), d), e), f), values) in columns.zip(panel.chunks_exact(2 * lanes)) {
        let values =
            [S::f64s::from_slice(simd, &values[..lanes]), S::f64s::from_slice(simd, &values[lanes..])];
        for (sums, &factor) in sums.iter_mut().zip([a, b, c, d, e, f]) {
            *sums = [values[0].mul_add(factor, sums[0]), values[1].mul_add(factor, sums[1])];
        }
    }
    sums
}

#[inline(always)]
fn add_tile<S: Simd>(simd: S, sums: Tile<S>, out: &mut BlockMut<'_>, target: &Target) {
    let Target { top, left, diagonal, scale } = *target;
    let (lanes, width) = (S::f64s::LEN, panel_width(simd));
    if top + HEIGHT <= out.rows && left + width <= out.columns.min(diagonal + top + 1) {
        let corner = &mut out.values[top * out.stride + left..];
        for (i, sums) in sums.into_iter().enumerate() {
            for (target, sum) in corner[i * out.stride..][..width].chunks_exact_mut(lanes).zip(sums) {
                sum.mul_add(scale, S::f64s::from_slice(simd, target)).store_slice(target);
            }
        }
        return;
    }
    let mut edge = [[0.0; 2 * LANES]; HEIGHT];
    for (edge, sums) in edge.iter_mut().zip(sums) {
        (sums[0] * scale).store_slice(&mut edge[..lanes]);
        (sums[1] * scale).store_slice(&mut edge[lanes..width]);
    }
    for (i, edge) in (top..out.rows).zip(&edge) {
        let end = out.columns.min(diagonal + i + 1).max(left);
        out.row(i)[left..end].iter_mut().zip(&edge[..width]).for_each(|(target, sum)| *target += sum);
    }
}
