//! The matrix type.

use std::fmt;
use std::ops::{Index, IndexMut};

use crate::base::error::{Result, ensure};
use crate::base::memory::Aligned;
use crate::kernels::{self, Block, BlockMut, LANES, Rows, padded};

/// Up to this many rows or columns, the plain algorithms are as fast as the blocked ones.
pub(crate) const SMALL: usize = 64;

/// A dense matrix of doubles, stored by rows. Index it with `matrix[(row, column)]`.
pub struct Matrix {
    /// Each row is aligned for the kernels, and padded with zeros.
    storage: Aligned,
    rows: usize,
    columns: usize,
    stride: usize,
}

impl Matrix {
    /// Copies `values`, which hold one row after another.
    pub fn new(rows: usize, columns: usize, values: &[f64]) -> Result<Self> {
        ensure!(
            rows.checked_mul(columns) == Some(values.len()),
            InvalidArgument,
            "{} values do not make a matrix of {rows} × {columns}",
            values.len()
        );
        Self::from_fn(rows, columns, |i, j| values[i * columns + j])
    }

    /// The number of rows.
    pub fn rows(&self) -> usize {
        self.rows
    }

    /// The number of columns.
    pub fn columns(&self) -> usize {
        self.columns
    }

    /// One row. Panics if there is no such row.
    pub fn row(&self, row: usize) -> &[f64] {
        &self.padded_row(row)[..self.columns]
    }

    pub(crate) fn zeros(rows: usize, columns: usize) -> Result<Self> {
        let stride = columns.max(1).checked_next_multiple_of(LANES).unwrap_or(usize::MAX);
        Ok(Self { storage: Aligned::zeros(rows.saturating_mul(stride))?, rows, columns, stride })
    }

    pub(crate) fn from_fn(
        rows: usize,
        columns: usize,
        mut element: impl FnMut(usize, usize) -> f64,
    ) -> Result<Self> {
        let mut matrix = Self::zeros(rows, columns)?;
        for (i, row) in matrix.rows_mut().enumerate() {
            for (j, value) in row[..columns].iter_mut().enumerate() {
                *value = element(i, j);
            }
        }
        Ok(matrix)
    }

    pub(crate) fn identity(size: usize) -> Result<Self> {
        let mut identity = Self::zeros(size, size)?;
        (0..size).for_each(|i| identity[(i, i)] = 1.0);
        Ok(identity)
    }

    /// A copy of the given rows, in the given order.
    pub(crate) fn select_rows(&self, rows: impl ExactSizeIterator<Item = usize>) -> Result<Self> {
        let mut copy = Self::zeros(rows.len(), self.columns)?;
        for (target, row) in copy.rows_mut().zip(rows) {
            target.copy_from_slice(self.padded_row(row));
        }
        Ok(copy)
    }

    /// The rows of `self`, then those of `other`.
    pub(crate) fn stacked(&self, other: &Self) -> Result<Self> {
        let mut stack = Self::zeros(self.rows + other.rows, self.columns)?;
        let rows = [self, other].into_iter().flat_map(|part| (0..part.rows).map(|i| part.padded_row(i)));
        stack.rows_mut().zip(rows).for_each(|(target, row)| target.copy_from_slice(row));
        Ok(stack)
    }

    pub(crate) fn try_clone(&self) -> Result<Self> {
        self.select_rows(0..self.rows)
    }

    pub(crate) fn transposed(&self) -> Result<Self> {
        Self::transpose_of(self.all())
    }

    pub(crate) fn copy_of(block: Block<'_>) -> Result<Self> {
        let mut copy = Self::zeros(block.rows, block.columns)?;
        copy.rows_mut().enumerate().for_each(|(i, row)| row[..block.columns].copy_from_slice(block.row(i)));
        Ok(copy)
    }

    pub(crate) fn transpose_of(block: Block<'_>) -> Result<Self> {
        let mut transpose = Self::zeros(block.columns, block.rows)?;
        kernels::transpose(block, transpose.all_mut());
        Ok(transpose)
    }

    pub(crate) fn swap_rows(&mut self, first: usize, second: usize) {
        if first != second {
            let (first, second) = self.two_rows_mut(first.min(second), first.max(second));
            first.swap_with_slice(second);
        }
    }

    /// Puts row `sources[i]` in place `i`.
    pub(crate) fn reorder_rows(&mut self, mut sources: Vec<usize>) {
        for start in 0..sources.len() {
            let mut place = start;
            while sources[place] != start {
                let source = std::mem::replace(&mut sources[place], place);
                self.swap_rows(place, source);
                place = source;
            }
            sources[place] = place;
        }
    }

    /// Moves each column to its place in `places`.
    pub(crate) fn scatter_columns(&mut self, places: &[usize]) {
        let mut copy = vec![0.0; self.stride];
        for row in self.rows_mut() {
            copy.copy_from_slice(row);
            places.iter().zip(&copy).for_each(|(&place, &value)| row[place] = value);
        }
    }

    /// Forgets all rows but the first `rows`.
    pub(crate) fn truncate(&mut self, rows: usize) {
        self.rows = self.rows.min(rows);
    }

    #[inline]
    pub(crate) fn padded_row(&self, row: usize) -> &[f64] {
        assert!(row < self.rows);
        &self.storage[row * self.stride..][..self.stride]
    }

    #[inline]
    pub(crate) fn padded_row_mut(&mut self, row: usize) -> &mut [f64] {
        assert!(row < self.rows);
        &mut self.storage[row * self.stride..][..self.stride]
    }

    /// Two padded rows, `first < second`.
    #[inline]
    pub(crate) fn two_rows_mut(&mut self, first: usize, second: usize) -> (&mut [f64], &mut [f64]) {
        let (values, stride) = self.values_mut();
        let (front, back) = values.split_at_mut(second * stride);
        (&mut front[first * stride..][..stride], &mut back[..stride])
    }

    /// The padded rows.
    pub(crate) fn rows_mut(&mut self) -> std::slice::ChunksExactMut<'_, f64> {
        let (values, stride) = self.values_mut();
        values.chunks_exact_mut(stride)
    }

    /// All padded rows as one slice, and the distance between them.
    #[inline]
    pub(crate) fn values_mut(&mut self) -> (&mut [f64], usize) {
        (&mut self.storage[..self.rows * self.stride], self.stride)
    }

    /// The top left corner, as the kernels take it.
    pub(crate) fn corner(&self, rows: usize, columns: usize) -> Rows<'_> {
        Rows { values: &self.storage, count: rows, stride: self.stride, len: padded(columns) }
    }

    pub(crate) fn whole(&self) -> Rows<'_> {
        self.corner(self.rows, self.columns)
    }

    pub(crate) fn all(&self) -> Block<'_> {
        Block { values: &self.storage, rows: self.rows, columns: self.columns, stride: self.stride }
    }

    pub(crate) fn all_mut(&mut self) -> BlockMut<'_> {
        BlockMut { values: &mut self.storage, rows: self.rows, columns: self.columns, stride: self.stride }
    }

    pub(crate) fn is_small(&self) -> bool {
        self.rows.min(self.columns) <= SMALL
    }

    pub(crate) fn is_finite(&self) -> bool {
        (0..self.rows).all(|i| kernels::all_finite(self.row(i)))
    }

    /// The largest sum of magnitudes along a row, which no eigenvalue exceeds.
    pub(crate) fn largest_row_sum(&self) -> f64 {
        (0..self.rows).map(|i| self.row(i).iter().map(|value| value.abs()).sum()).fold(0.0, f64::max)
    }

    pub(crate) fn row_norm(&self, row: usize) -> f64 {
        kernels::dot(self.padded_row(row), self.padded_row(row)).sqrt()
    }

    /// Multiplies each row by `scale` of its index.
    pub(crate) fn scale_rows(&mut self, scale: impl Fn(usize) -> f64) {
        let columns = self.columns;
        for (i, row) in self.rows_mut().enumerate() {
            let scale = scale(i);
            row[..columns].iter_mut().for_each(|value| *value *= scale);
        }
    }

    /// `scale · self + shift · I`.
    pub(crate) fn shifted(&self, scale: f64, shift: f64) -> Result<Self> {
        let mut shifted = self.try_clone()?;
        shifted.scale_rows(|_| scale);
        (0..self.rows).for_each(|i| shifted[(i, i)] += shift);
        Ok(shifted)
    }

    pub(crate) fn scale_columns(&mut self, scales: &[f64]) {
        for row in self.rows_mut() {
            row.iter_mut().zip(scales).for_each(|(value, scale)| *value *= scale);
        }
    }

    /// Multiplies both row `i` and column `i` by `scales[i]`.
    pub(crate) fn scale_both_sides(&mut self, scales: &[f64]) {
        for (row, own) in self.rows_mut().zip(scales) {
            row.iter_mut().zip(scales).for_each(|(value, scale)| *value = *value * scale * own);
        }
    }

    /// Copies the lower triangle over the upper.
    pub(crate) fn mirror_lower(&mut self) {
        const BAND: usize = 16;
        let size = self.rows;
        let (values, stride) = self.values_mut();
        for first in (0..size).step_by(BAND) {
            let (above, band) = values.split_at_mut(first * stride);
            let height = BAND.min(size - first);
            if first > 0 {
                kernels::transpose(
                    Block { values: band, rows: height, columns: first, stride },
                    BlockMut { values: &mut above[first..], rows: first, columns: height, stride },
                );
            }
            for i in 0..height {
                for j in 0..i {
                    band[j * stride + first + i] = band[i * stride + first + j];
                }
            }
        }
    }
}

impl Index<(usize, usize)> for Matrix {
    type Output = f64;

    #[inline]
    fn index(&self, (row, column): (usize, usize)) -> &f64 {
        assert!(row < self.rows && column < self.columns);
        &self.storage[row * self.stride + column]
    }
}

impl IndexMut<(usize, usize)> for Matrix {
    #[inline]
    fn index_mut(&mut self, (row, column): (usize, usize)) -> &mut f64 {
        assert!(row < self.rows && column < self.columns);
        &mut self.storage[row * self.stride + column]
    }
}

impl PartialEq for Matrix {
    fn eq(&self, other: &Self) -> bool {
        (self.rows, self.columns) == (other.rows, other.columns)
            && (0..self.rows).all(|i| self.row(i) == other.row(i))
    }
}

impl fmt::Debug for Matrix {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries((0..self.rows).map(|i| self.row(i))).finish()
    }
}

/// As a list of rows.
impl serde::Serialize for Matrix {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> std::result::Result<S::Ok, S::Error> {
        serializer.collect_seq((0..self.rows).map(|i| self.row(i)))
    }
}
