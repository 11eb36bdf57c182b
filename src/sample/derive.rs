//! New samples with the rows of an old one.

use std::sync::Arc;

use super::cloud::Cloud;
use super::rows::{Sample, Values};
use crate::base::error::{Result, ensure};
use crate::base::names::Names;
use crate::base::{limits, memory};
use crate::expression::{Definition, Wide};
use crate::table::Role;

impl Sample<'_> {
    /// A copy of the given columns, in the given order.
    pub fn project(&self, columns: &[usize]) -> Result<Sample<'static>> {
        let copy = self.derive(self.names.select(columns)?, |row, k| self.value(row, columns[k]))?;
        Ok(Sample { sampling_column: Role::find(&copy.names), clues: self.clues_for_projection(), ..copy })
    }

    /// A copy with one more column, computed for each row from the others. `definition` is `NAME=EXPRESSION`.
    ///
    /// An expression has numbers, the columns' names, `+ - * / ^`, brackets, `sqrt`, `exp`, `log` and `abs`. A name
    /// goes in double quotes unless it is an identifier.
    ///
    /// ```
    /// let sample = ellfit::Sample::new(vec![6.0, 3.0, 5.0, 4.0], 2)?.define("R = x1 / x2")?;
    /// assert_eq!((sample.value(0, 2), sample.value(1, 2)), (2.0, 1.25));
    /// # Ok::<(), ellfit::Error>(())
    /// ```
    pub fn define(&self, definition: &str) -> Result<Sample<'static>> {
        let (definition, dim) = (Definition::new(definition, |name| self.index_of(name))?, self.dim());
        limits::check_columns(dim + 1)?;
        self.check_finite()?;
        let (mut defined, mut stack) = (memory::with_capacity(self.rows)?, Vec::new());
        for row in 0..self.rows {
            let value = definition.evaluate(|column| Wide::Plain(self.value(row, column)), &mut stack);
            let value = value.and_then(|value| definition.to_double(value));
            defined.push(
                value.map_err(|it| it.at(format_args!("row {} (counting from 1)", self.row_number(row))))?,
            );
        }
        let names = Names::new(self.names.iter().chain([&definition.name]), dim + 1)?;
        let copy = self.derive(names, |row, k| if k < dim { self.value(row, k) } else { defined[row] })?;
        Ok(Sample { sampling_column: Role::find(&copy.names), ..copy })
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
