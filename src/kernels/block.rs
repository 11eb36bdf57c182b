//! Views of a rectangular part of a matrix. Unlike most slices here, they need no padding.

use std::ops::Range;

#[derive(Clone, Copy)]
pub(crate) struct Block<'a> {
    /// From the first element on.
    pub values: &'a [f64],
    pub rows: usize,
    pub columns: usize,
    pub stride: usize,
}

impl<'a> Block<'a> {
    #[inline(always)]
    pub fn row(self, row: usize) -> &'a [f64] {
        &self.values[row * self.stride..][..self.columns]
    }

    pub fn part(self, rows: Range<usize>, columns: Range<usize>) -> Self {
        assert!(rows.end <= self.rows && columns.end <= self.columns);
        let values = self.values.get(rows.start * self.stride + columns.start..).unwrap_or_default();
        Self { values, rows: rows.len(), columns: columns.len(), ..self }
    }
}

pub(crate) struct BlockMut<'a> {
    pub values: &'a mut [f64],
    pub rows: usize,
    pub columns: usize,
    pub stride: usize,
}

impl<'a> BlockMut<'a> {
    #[inline(always)]
    pub fn row(&mut self, row: usize) -> &mut [f64] {
        &mut self.values[row * self.stride..][..self.columns]
    }

    pub fn part(self, rows: Range<usize>, columns: Range<usize>) -> Self {
        assert!(rows.end <= self.rows && columns.end <= self.columns);
        let values = self.values.get_mut(rows.start * self.stride + columns.start..).unwrap_or_default();
        Self { values, rows: rows.len(), columns: columns.len(), ..self }
    }

    pub fn reborrow(&mut self) -> BlockMut<'_> {
        BlockMut { values: self.values, ..*self }
    }

    pub fn as_block(&self) -> Block<'_> {
        Block { values: self.values, rows: self.rows, columns: self.columns, stride: self.stride }
    }

    /// Runs of `height` rows, each with the number of its first.
    pub fn bands(
        &mut self,
        height: usize,
    ) -> impl DoubleEndedIterator<Item = (usize, BlockMut<'_>)> + ExactSizeIterator + Send {
        let Self { rows, columns, stride, .. } = *self;
        let len = self.values.len().min(rows * stride);
        self.values[..len].chunks_mut(height * stride).enumerate().map(move |(band, values)| {
            let first = band * height;
            (first, BlockMut { values, rows: height.min(rows - first), columns, stride })
        })
    }
}
