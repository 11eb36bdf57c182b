//! New samples with the rows of an old one.

use std::sync::Arc;

use super::cloud::Cloud;
use super::roles::Role;
use super::rows::{Sample, Values};
use crate::base::error::{Result, ensure};
use crate::base::memory;
use crate::base::names::Names;

impl Sample<'_> {
    /// A copy of the given columns, in the given order.
    pub fn project(&self, columns: &[usize]) -> Result<Sample<'static>> {
        let copy = self.derive(self.names.select(columns)?, |row, k| self.value(row, columns[k]))?;
        Ok(Sample { sampling_column: Role::find(&copy.names), clues: self.clues_for_projection(), ..copy })
    }

    /// A copy with each column divided by its central value, sign included.
    pub fn relative(&self) -> Result<Sample<'static>> {
        self.check_finite()?;
        let central = match self.members.is_hessian() {
            true => (0..self.dim()).map(|column| self.value(0, column)).collect(),
            false => Cloud::of(self)?.mean(1),
        };
        for (column, name) in self.names.iter().enumerate() {
            let largest =
                self.point_rows().fold(0.0, |largest: f64, row| largest.max(self.value(row, column).abs()));
            ensure!(
                central[column].abs() > 16.0 * f64::EPSILON * largest && central[column].is_finite(),
                InvalidData,
                "the central value of {name:?} is zero to rounding, so nothing can be relative to it; leave out \
                 that column, or keep the absolute values"
            );
        }
        self.derive(self.names.clone(), |row, column| self.value(row, column) / central[column])
    }

    /// A copy that borrows nothing.
    pub(crate) fn to_owned(&self) -> Result<Sample<'static>> {
        self.derive(self.names.clone(), |row, column| self.value(row, column))
    }

    /// The same rows with other columns.
    fn derive(&self, names: Names, value: impl Fn(usize, usize) -> f64) -> Result<Sample<'static>> {
        let dim = names.len();
        let mut values = memory::with_capacity(self.rows * dim)?;
        for row in 0..self.rows {
            values.extend((0..dim).map(|column| value(row, column)));
        }
        let copy = Sample {
            names,
            point_stride: dim,
            coord_stride: 1,
            ..self.with_values(Values::Owned(Arc::new(values)))
        };
        copy.check_finite().map(|()| copy)
    }
}
