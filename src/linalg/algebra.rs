//! Products of matrices, with one another and with vectors.

use std::ops::Range;

use super::matrix::{Matrix, SMALL};
use super::product::Product;
use crate::base::error::Result;
use crate::base::memory;
use crate::base::work::Work;
use crate::kernels::{self, Block, Rows, padded};

impl Matrix {
    /// `self · other`.
    pub(crate) fn times(&self, other: &Self) -> Result<Self> {
        self.times_with(other, Work::SERIAL)
    }

    pub(crate) fn times_with(&self, other: &Self, work: Work<'_>) -> Result<Self> {
        assert_eq!(self.columns(), other.rows());
        let mut product = Self::zeros(self.rows(), other.columns())?;
        product.set_leading_product(self, other, work)?;
        Ok(product)
    }

    /// Sets the first rows, which are zero, to `left` times the first rows of `right`.
    pub(crate) fn set_leading_product(&mut self, left: &Self, right: &Self, work: Work<'_>) -> Result<()> {
        let (rows, terms, columns) = (left.rows(), left.columns(), right.columns());
        if terms.min(columns) > SMALL {
            return Product::of(left.all(), right.all().part(0..terms, 0..columns))
                .add_to(self.all_mut().part(0..rows, 0..columns), work);
        }
        let mut out = memory::collect(self.rows_mut().take(rows))?;
        kernels::combine(left.whole(), right.corner(terms, columns), &mut out);
        Ok(())
    }

    /// Replaces a run of rows by `rotation` times them.
    pub(crate) fn rotate_rows(&mut self, rows: Range<usize>, rotation: &Self) -> Result<()> {
        let rotated = rotation.times(&self.select_rows(rows.clone())?)?;
        for (k, row) in rows.enumerate() {
            self.padded_row_mut(row).copy_from_slice(rotated.padded_row(k));
        }
        Ok(())
    }

    /// `self · inner · selfᵀ`, for a symmetric `inner`.
    pub(crate) fn sandwich(&self, inner: &Self) -> Result<Self> {
        let mut product = self.times(&self.times(inner)?.transposed()?)?;
        product.mirror_lower();
        Ok(product)
    }

    /// `selfᵀ · coefficients`: a combination of the rows.
    pub(crate) fn combination(&self, coefficients: &[f64]) -> Vec<f64> {
        let mut sum = vec![0.0; padded(self.columns())];
        for (row, &coefficient) in coefficients.iter().enumerate() {
            kernels::add_scaled(&mut sum, coefficient, self.padded_row(row));
        }
        sum.truncate(self.columns());
        sum
    }

    /// `self · vector`.
    pub(crate) fn apply(&self, vector: &[f64]) -> Vec<f64> {
        (0..self.rows()).map(|i| self.row(i).iter().zip(vector).map(|(a, b)| a * b).sum()).collect()
    }

    /// Fills the padded `distances` with `|whitening · (x − center)|²` for each column `x`.
    pub(crate) fn squared_distances(&self, center: &[f64], whitening: &Self, distances: &mut [f64]) {
        kernels::squared_distances(whitening.whole(), &whitening.apply(center), self.whole(), distances);
    }

    /// `self · selfᵀ`: the dot products of the rows.
    pub(crate) fn gram(&self) -> Result<Self> {
        self.gram_with(Work::SERIAL)
    }

    pub(crate) fn gram_with(&self, work: Work<'_>) -> Result<Self> {
        let mut gram = Self::zeros(self.rows(), self.rows())?;
        gram.add_lower_gram(self.whole(), work)?;
        gram.mirror_lower();
        Ok(gram)
    }

    /// Adds the dot products of `rows` to the lower triangle.
    pub(crate) fn add_lower_gram(&mut self, rows: Rows<'_>, work: Work<'_>) -> Result<()> {
        let Rows { values, count, stride, len } = rows;
        if count > SMALL {
            let block = Block { values, rows: count, columns: len, stride };
            return Product::of_rows(block, block)
                .lower()
                .add_to(self.all_mut().part(0..count, 0..count), work);
        }
        let (values, stride) = self.values_mut();
        kernels::add_gram(rows, values, stride);
        Ok(())
    }
}
