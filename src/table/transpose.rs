//! Turning a grid whose lines were observables.

use super::cells::Cell;
use super::grid::{BadCell, Column, Grid};
use super::header::Naming;
use super::number::{self, Notation, counts_up_from};
use super::reading::Labels;
use crate::base::error::{Result, ensure};
use crate::base::memory;

impl Grid {
    /// The file's header becomes the first column, and its labels the names.
    pub(super) fn transposed(
        self,
        mut observables: Vec<Column>,
        name: &str,
        notation: Notation,
    ) -> Result<Self> {
        let (first, width) = (&self.columns[0], self.columns.len());
        let has_names = self.has_row_names
            || 2 * first.texts > self.rows
            || first.name.as_deref().is_some_and(|name| {
                Naming::of(name) != Naming::Other
                    || !number::is_number(name.as_bytes()) && self.is_numbering(0)
            });
        ensure!(
            has_names || self.rows < 10 || !self.is_numbering(0),
            Parse,
            "{name}: the first cell of each line counts up by one, so it looks like a label, not a point; add a header \
             that starts with \"index\", or remove that column"
        );
        let skipped = usize::from(has_names);
        ensure!(width > skipped, TooFewPoints, "{name} has names, but no numbers");
        for (row, observable) in observables.iter_mut().enumerate() {
            observable.name = has_names.then(|| self.labels.get(row).to_owned());
            if !has_names && self.values[row * width].is_nan() {
                observable.first_bad = first
                    .first_bad
                    .clone()
                    .filter(|bad| bad.row == row)
                    .map(|bad| Box::new(BadCell { row: 0, ..*bad }))
                    .or(observable.first_bad.take());
            }
        }

        let points = &self.columns[skipped..];
        let mut labels = Labels::default();
        let mut heading = first.name.as_ref().map(|corner| Column {
            name: Some(if has_names { corner.clone() } else { String::new() }),
            ..Column::default()
        });
        let mut values = memory::with_capacity(points.len() * (self.rows + 1))?;
        for (point, column) in points.iter().enumerate() {
            if let (Some(heading), Some(label)) = (&mut heading, &column.name) {
                values.push(heading.take(
                    Cell { bytes: label.as_bytes(), is_quoted: false },
                    notation,
                    point,
                    1,
                ));
            }
            labels.push(column.name.as_deref().unwrap_or(""))?;
            values.extend(self.column(point + skipped));
        }
        let columns = memory::collect(heading.into_iter().chain(observables))?;
        // A header over points can only be their labels.
        Ok(Self {
            values,
            label_column: first.name.as_ref().map(|_| 0),
            rows: points.len(),
            has_row_names: first.name.is_some(),
            columns,
            labels,
            ..self
        })
    }

    fn is_numbering(&self, column: usize) -> bool {
        counts_up_from(self.column(column)).is_some()
    }
}
