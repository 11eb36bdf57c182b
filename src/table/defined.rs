//! The columns that the user defines from the file's.

use super::grid::Grid;
use super::headings::Headings;
use crate::base::error::Result;
use crate::base::{limits, memory};
use crate::expression::{Definition, Wide};

/// Their columns are numbered after the file's, in order.
pub(super) struct Definitions {
    list: Vec<Definition>,
    /// The number of columns in the file.
    width: usize,
}

/// The numbers of a sample.
pub(super) struct Numbers {
    /// One row after another.
    pub values: Vec<f64>,
    pub weights: Option<Vec<f64>>,
    /// Some weights were beyond the range of doubles, so all were divided by the largest.
    pub are_weights_scaled: bool,
}

impl Definitions {
    /// Parses them, and adds their names to the headings.
    pub fn new(texts: &[String], headings: &mut Headings) -> Result<Self> {
        limits::check_columns(texts.len())?;
        let mut list = Vec::new();
        for text in texts {
            let find = |name: &str| headings.named(name)?.ok_or_else(|| headings.unknown(name));
            let definition = Definition::new(text, find)?;
            headings.defined.push(definition.name.clone());
            memory::push(&mut list, definition)?;
        }
        Ok(Self { list, width: headings.width })
    }

    pub fn is_empty(&self) -> bool {
        self.list.is_empty()
    }

    /// The file's columns that any of them reads.
    pub fn inputs(&self) -> impl Iterator<Item = usize> {
        self.list.iter().flat_map(|it| it.columns.iter().copied()).filter(|&column| column < self.width)
    }

    /// The columns that this one is computed from, directly or through other definitions, in order.
    pub fn sources_of(&self, column: usize) -> Result<Vec<usize>> {
        let mut is_source = memory::filled(false, self.width + self.list.len())?;
        for (k, definition) in self.list.iter().enumerate().rev() {
            if self.width + k == column || is_source[self.width + k] {
                definition.columns.iter().for_each(|&source| is_source[source] = true);
            }
        }
        memory::collect((0..is_source.len()).filter(|&source| is_source[source]))
    }

    /// The coordinates and the weights of the given rows.
    pub fn numbers(
        &self,
        grid: &Grid,
        rows: impl Iterator<Item = usize>,
        coordinates: &[usize],
        weights: Option<usize>,
    ) -> Result<Numbers> {
        let mut values = memory::with_capacity(grid.rows.saturating_mul(coordinates.len()))?;
        let (mut wide_weights, mut defined, mut stack) = (Vec::new(), Vec::new(), Vec::new());
        for row in rows {
            let cells = grid.row(row);
            let value = |defined: &[Wide], column: usize| {
                cells.get(column).map_or_else(|| defined[column - self.width], |&cell| Wide::Plain(cell))
            };
            let mut add_row = || -> Result<()> {
                defined.clear();
                for definition in &self.list {
                    let next = definition.evaluate(|column| value(&defined, column), &mut stack)?;
                    defined.push(next);
                }
                for &column in coordinates {
                    values.push(match column.checked_sub(self.width) {
                        Some(k) => self.list[k].to_double(defined[k])?,
                        None => cells[column],
                    });
                }
                Ok(())
            };
            add_row().map_err(|error| {
                error.at(format_args!("row {} (counting from 1)", grid.chosen.number(row)))
            })?;
            weights.map_or(Ok(()), |column| memory::push(&mut wide_weights, value(&defined, column)))?;
        }
        let are_weights_scaled = wide_weights.iter().any(|weight| matches!(weight, Wide::Extreme { .. }));
        let largest = wide_weights.iter().map(|weight| weight.log_size()).fold(f64::MIN, f64::max);
        let as_double = |weight: &Wide| match are_weights_scaled {
            true => weight.sign() * (weight.log_size() - largest).exp(),
            false => weight.rounded(),
        };
        let weights = weights.map(|_| memory::collect(wide_weights.iter().map(as_double))).transpose()?;
        Ok(Numbers { values, weights, are_weights_scaled })
    }
}
