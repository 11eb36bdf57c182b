//! The input: a table of numbers with names, weights and a member type.

use std::ops::Range;
use std::sync::Arc;

use crate::base::error::{Result, ensure};
use crate::base::names::Names;
use crate::base::warning::Warning;
use crate::base::{limits, memory};
use crate::kernels;
use crate::members::{Clues, Members};
use crate::table::{Reading, Role};

#[derive(Clone, Debug)]
pub(super) enum Values<'a> {
    Borrowed(&'a [f64]),
    Owned(Arc<Vec<f64>>),
}

/// Rows of finite numbers: one row for each point or PDF member, one column for each observable.
///
/// Clones share the numbers. Rows and columns count from 0, except in messages.
#[derive(Clone, Debug)]
pub struct Sample<'a> {
    pub(super) values: Values<'a>,
    pub(super) point_stride: usize,
    pub(super) coord_stride: usize,
    pub(super) rows: usize,
    pub(super) names: Names,
    pub(super) weights: Option<Arc<Vec<f64>>>,
    pub(super) members: Members,
    pub(super) core_rows: Range<usize>,
    pub(super) reading: Option<Arc<Reading>>,
    /// The names come from a header or from the user, not from the columns' places.
    pub(super) is_named: bool,
    pub(super) are_members_stated: bool,
    pub(super) sampling_column: Option<(Role, usize)>,
    pub(super) overlapping_strides: Option<[usize; 2]>,
    pub(super) clues: Clues,
    pub(super) reweighting: Option<Arc<Reweighted>>,
}

/// What reweighting found.
#[derive(Debug)]
pub(super) struct Reweighted {
    pub effective_replicas: f64,
    pub warnings: Vec<Warning>,
}

impl Sample<'static> {
    /// Takes `values`, which hold one row of `dim` numbers after another.
    pub fn new(values: Vec<f64>, dim: usize) -> Result<Self> {
        let rows = values.len().checked_div(dim).unwrap_or(1);
        ensure!(
            dim == 0 || rows * dim == values.len(),
            InvalidArgument,
            "{} values do not make whole rows of {dim}",
            values.len()
        );
        Self::checked(Values::Owned(Arc::new(values)), rows, dim, dim, 1)
    }
}

impl<'a> Sample<'a> {
    /// Borrows `values`, where coordinate `j` of point `i` is `values[i * point_stride + j * coord_stride]`.
    /// The strides are `dim` and 1 for an array of rows, 1 and `n_points` for an array of columns.
    pub fn view(
        values: &'a [f64],
        n_points: usize,
        dim: usize,
        point_stride: usize,
        coord_stride: usize,
    ) -> Result<Self> {
        Self::checked(Values::Borrowed(values), n_points, dim, point_stride, coord_stride)
    }

    fn checked(
        values: Values<'a>,
        rows: usize,
        dim: usize,
        point_stride: usize,
        coord_stride: usize,
    ) -> Result<Self> {
        ensure!(rows > 0, TooFewPoints, "there are no points");
        ensure!(dim > 0, InvalidArgument, "there are no columns");
        limits::check_columns(dim)?;
        limits::check_points(rows)?;
        let sample = Self {
            values,
            // A stride that is never stepped along may be anything.
            point_stride: if rows > 1 { point_stride } else { dim },
            coord_stride: if dim > 1 { coord_stride } else { 1 },
            rows,
            names: Names::numbered(dim),
            weights: None,
            members: Members::default(),
            core_rows: 0..rows,
            reading: None,
            is_named: false,
            are_members_stated: false,
            sampling_column: None,
            overlapping_strides: do_overlap(rows, dim, point_stride, coord_stride)
                .then_some([point_stride, coord_stride]),
            clues: Clues::default(),
            reweighting: None,
        };
        ensure!(
            sample.point_stride > 0 && sample.coord_stride > 0,
            InvalidArgument,
            "a stride is 0; give {dim} and 1 for an array of rows, 1 and {rows} for an array of columns"
        );
        let needed = (rows as u128 - 1) * point_stride as u128 + (dim as u128 - 1) * coord_stride as u128 + 1;
        let len = sample.storage().len();
        ensure!(
            needed <= len as u128,
            InvalidArgument,
            "{rows} points of {dim} coordinates with strides {point_stride} and {coord_stride} need {needed} \
             values, but the array has {len}"
        );
        sample.check_finite()?;
        Ok(sample)
    }

    /// The same sample over another array of the same layout, which is not checked here.
    pub(crate) fn over<'b>(&self, values: &'b [f64]) -> Sample<'b> {
        self.with_values(Values::Borrowed(values))
    }

    pub(super) fn with_values<'b>(&self, values: Values<'b>) -> Sample<'b> {
        Sample {
            values,
            point_stride: self.point_stride,
            coord_stride: self.coord_stride,
            rows: self.rows,
            names: self.names.clone(),
            weights: self.weights.clone(),
            members: self.members.clone(),
            core_rows: self.core_rows.clone(),
            reading: self.reading.clone(),
            is_named: self.is_named,
            are_members_stated: self.are_members_stated,
            sampling_column: self.sampling_column,
            overlapping_strides: self.overlapping_strides,
            clues: self.clues.clone(),
            reweighting: self.reweighting.clone(),
        }
    }

    /// Names the first value that is not finite. A borrowed array may have been refilled since it was last checked.
    pub(crate) fn check_finite(&self) -> Result<()> {
        let span = (self.rows - 1) * self.point_stride + (self.dim() - 1) * self.coord_stride + 1;
        if span <= 2 * self.rows * self.dim() && kernels::all_finite(&self.storage()[..span]) {
            return Ok(());
        }
        for row in 0..self.rows {
            for (column, name) in self.names.iter().enumerate() {
                let value = self.value(row, column);
                ensure!(
                    value.is_finite(),
                    InvalidData,
                    "row {}, column {} ({name:?}), counting from 1: {value} is not a finite number; mend or remove that row",
                    self.row_number(row),
                    column + 1
                );
            }
        }
        Ok(())
    }

    /// Names the columns, which are `x1`, `x2`, … until then. Names must differ.
    pub fn set_names<S: Into<String>>(&mut self, names: impl IntoIterator<Item = S>) -> Result<()> {
        self.names = Names::new(names, self.dim())?;
        (self.is_named, self.sampling_column) = (true, Role::find(&self.names));
        Ok(())
    }

    /// Gives each row a weight, member 0 and trailing members included. A weight of 0 drops its row.
    pub fn set_weights(&mut self, weights: &[f64]) -> Result<()> {
        ensure!(
            weights.len() == self.rows,
            InvalidArgument,
            "{} weights were given for {} rows",
            weights.len(),
            self.rows
        );
        check_weighable(&self.members)?;
        for (row, weight) in weights.iter().enumerate() {
            ensure!(
                *weight >= 0.0 && weight.is_finite(),
                InvalidData,
                "row {} (counting from 1) has the weight {weight:?}; weights must be finite and not negative",
                self.row_number(row)
            );
        }
        self.weights = Some(Arc::new(memory::collect(weights.iter().copied())?));
        self.reweighting = None;
        Ok(())
    }

    /// States what the rows are. Stating `points` silences the warning that they look like a PDF set.
    pub fn set_members(&mut self, members: Members) -> Result<()> {
        if self.weights.is_some() {
            check_weighable(&members)?;
        }
        self.core_rows = members.core_rows(self.rows)?;
        (self.members, self.are_members_stated) = (members, true);
        Ok(())
    }

    /// The number of rows, member 0 and trailing members included.
    pub fn n_rows(&self) -> usize {
        self.rows
    }

    /// The number by which reports and messages call a row. It is `row + 1`, unless rows were chosen from a table:
    /// then it is the row's number in the whole table, as that choice counts. Panics if there is no such row.
    pub fn row_number(&self, row: usize) -> usize {
        assert!(row < self.rows);
        self.reading.as_ref().map_or(row + 1, |reading| reading.row_number(row))
    }

    /// The number of columns.
    pub fn dim(&self) -> usize {
        self.names.len()
    }

    /// The names of the columns.
    pub fn names(&self) -> &[String] {
        &self.names
    }

    /// The column with this name. The error suggests a near one.
    pub fn index_of(&self, name: &str) -> Result<usize> {
        self.names.index_of(name)
    }

    /// What the rows are.
    pub fn members(&self) -> &Members {
        &self.members
    }

    /// The weight of each row, if any were given.
    pub fn weights(&self) -> Option<&[f64]> {
        self.weights.as_deref().map(Vec::as_slice)
    }

    /// The rows that a fit uses as points: not member 0, trailing members or rows of weight 0.
    pub fn point_rows(&self) -> impl Iterator<Item = usize> {
        self.core_rows.clone().filter(|&row| self.weights.as_ref().is_none_or(|weights| weights[row] > 0.0))
    }

    /// One number. Panics if there is no such row or column.
    #[inline]
    pub fn value(&self, row: usize, column: usize) -> f64 {
        assert!(row < self.rows && column < self.dim());
        self.storage()[row * self.point_stride + column * self.coord_stride]
    }

    pub(crate) fn shared_names(&self) -> &Names {
        &self.names
    }

    pub(crate) fn is_named(&self) -> bool {
        self.is_named
    }

    pub(crate) fn core_rows(&self) -> Range<usize> {
        self.core_rows.clone()
    }

    #[inline]
    pub(super) fn storage(&self) -> &[f64] {
        match &self.values {
            Values::Borrowed(values) => values,
            Values::Owned(values) => values,
        }
    }
}

fn check_weighable(members: &Members) -> Result<()> {
    ensure!(
        !members.is_hessian(),
        InvalidOptions,
        "{members} members are no random sample, so they take no weights; leave them out"
    );
    Ok(())
}

/// Whether some steps along the points lead to the same element as some steps along the columns.
fn do_overlap(rows: usize, dim: usize, point_stride: usize, coord_stride: usize) -> bool {
    let (mut divisor, mut remainder) = (point_stride, coord_stride);
    while remainder > 0 {
        (divisor, remainder) = (remainder, divisor % remainder);
    }
    rows > 1 && dim > 1 && divisor > 0 && coord_stride / divisor < rows && point_stride / divisor < dim
}
