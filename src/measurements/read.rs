//! Measurements from a table with a row for each observable.

use std::collections::HashMap;
use std::io::Read;
use std::path::Path;

use super::error_names::{ErrorName, plus_and_minus};
use super::values::Measurements;
use crate::base::error::{Error, Result, ensure, error};
use crate::base::memory;
use crate::base::names::excerpt;
use crate::base::warning::{Warning, warning};
use crate::linalg::Matrix;
use crate::options::{Described, Group, TableOptions};
use crate::table::{self, Entry, Sheet};

/// The table options that apply to measurements, besides those that only say how the reading runs.
const OPTIONS_USED: [&str; 3] = ["delimiter", "decimal", "skip_lines"];

/// The summary names at most this many columns of each kind.
const COLUMNS_LISTED: usize = 12;

impl Measurements {
    /// Reads a table with a row for each observable, in any dialect that [`Sample::read`](crate::Sample::read) knows.
    ///
    /// Its columns are the observable's name, `value`, and then either of these:
    ///
    /// - `error`, the uncorrelated 1σ error, and any number of sources, each signed and fully correlated between
    ///   the rows. A cell such as `1.9%` is a share of the row's value, and an empty source is 0.
    /// - The covariance matrix, in a column named after each observable.
    ///
    /// Of the options, only the delimiter, the decimal mark, the lines to skip and the progress callback apply.
    pub fn read(path: impl AsRef<Path>, options: &TableOptions) -> Result<Self> {
        let (file, size, name) = table::open(path.as_ref())?;
        Self::of_table(file, size, &name, options).map_err(Error::of_table)
    }

    /// Like [`read`](Self::read), from a stream that messages will call `name`.
    pub fn read_from(stream: impl Read, name: &str, options: &TableOptions) -> Result<Self> {
        Self::of_table(stream, 0, name, options).map_err(Error::of_table)
    }

    fn of_table(mut stream: impl Read, size: u64, name: &str, options: &TableOptions) -> Result<Self> {
        for setting in TableOptions::SETTINGS.iter().filter(|setting| setting.is_set(options)) {
            ensure!(
                setting.group == Group::Machine || OPTIONS_USED.contains(&setting.name),
                InvalidOptions,
                "--{} does not apply to a table of measurements; leave it out",
                setting.flag
            );
        }
        let sheet = Sheet::read(&mut stream, size, name, options)?;
        let file = File::of(&sheet, name)?;
        let (mut measurements, errors) = match file.covariance_columns()? {
            Some(columns) => file.with_covariance(&columns)?,
            None => file.with_sources()?,
        };
        let (count, form) = (sheet.rows(), sheet.form());
        measurements.summary =
            Some(format!("{count} measurement{}; {errors}; {form}", if count == 1 { "" } else { "s" }));
        Ok(measurements)
    }
}

/// A sheet whose rows and columns have names of their own.
struct File<'a> {
    sheet: &'a Sheet<'a>,
    name: &'a str,
    values: Vec<f64>,
    /// The row of each observable.
    rows: HashMap<&'a str, usize>,
    /// The columns that describe the errors.
    columns: Vec<usize>,
}

impl<'a> File<'a> {
    fn of(sheet: &'a Sheet<'a>, name: &'a str) -> Result<Self> {
        let (mut rows, mut values) = (HashMap::new(), memory::with_capacity(sheet.rows())?);
        for row in 0..sheet.rows() {
            ensure!(
                rows.insert(sheet.row_name(row), row).is_none(),
                Parse,
                "{}: {:?} is measured twice; keep one row, or combine them",
                sheet.row_place(row),
                excerpt(sheet.row_name(row))
            );
            values.push(plain_number(sheet, row, sheet.value_column(), "a value")?);
        }
        let is_needed =
            |&column: &usize| !sheet.is_empty(column) || ErrorName::of(sheet.column_name(column)).is_error();
        let columns = memory::collect(sheet.other_columns().filter(is_needed))?;
        let mut seen = HashMap::from([(sheet.column_name(sheet.value_column()), sheet.value_column())]);
        for &column in &columns {
            let (heading, place) = (sheet.column_name(column), || sheet.header_place());
            ensure!(
                !heading.is_empty(),
                Parse,
                "{}: column {} has no name; give it one",
                place(),
                column + 1
            );
            ensure!(
                seen.insert(heading, column).is_none(),
                Parse,
                "{}: two columns are named {:?}; give each a name of its own",
                place(),
                excerpt(heading)
            );
        }
        Ok(Self { sheet, name, values, rows, columns })
    }

    fn names(&self) -> impl Iterator<Item = &str> {
        (0..self.sheet.rows()).map(|row| self.sheet.row_name(row))
    }

    fn shown(&self, column: usize) -> String {
        excerpt(self.sheet.column_name(column))
    }

    /// Each observable's column, if the columns are named after the observables.
    fn covariance_columns(&self) -> Result<Option<Vec<usize>>> {
        // Headers are often written in another case, which matters only if it tells two observables apart.
        let caseless: HashMap<_, _> = self.names().map(str::to_lowercase).zip(0..).collect();
        let row_of = |column: usize| {
            let name = self.sheet.column_name(column);
            let in_any_case =
                || caseless.get(&name.to_lowercase()).filter(|_| caseless.len() == self.rows.len());
            self.rows.get(name).or_else(in_any_case).copied()
        };
        let Some(&named) = self.columns.iter().find(|&&column| row_of(column).is_some()) else {
            return Ok(None);
        };
        let premise = || {
            let (place, named) = (self.sheet.header_place(), self.shown(named));
            format!("{place}: the column {named:?} is named after an observable, as in a covariance matrix")
        };
        let mut columns = memory::filled(None, self.sheet.rows())?;
        for &column in &self.columns {
            let row = row_of(column).ok_or_else(|| {
                error!(
                    Parse,
                    "{}, but {:?} is not; give either the whole covariance, or \"error\" and sources with other names",
                    premise(),
                    self.shown(column)
                )
            })?;
            ensure!(
                columns[row].replace(column).is_none(),
                Parse,
                "{}, but {:?} has two columns; remove one",
                premise(),
                excerpt(self.sheet.row_name(row))
            );
        }
        if let Some(row) = columns.iter().position(Option::is_none) {
            let lacking = excerpt(self.sheet.row_name(row));
            return Err(error!(Parse, "{}, but {lacking:?} has no column; add it", premise()));
        }
        memory::collect(columns.into_iter().flatten()).map(Some)
    }

    /// The measurements, and what the summary says of their errors.
    fn with_covariance(&self, columns: &[usize]) -> Result<(Measurements, String)> {
        let count = columns.len();
        let mut covariance = Matrix::zeros(count, count)?;
        for row in 0..count {
            for (j, &column) in columns.iter().enumerate() {
                covariance[(row, j)] = plain_number(self.sheet, row, column, "a covariance")?;
            }
        }
        let mut measurements = Measurements::from_covariance(self.names(), &self.values, &covariance)
            .map_err(|it| it.at(self.name))?;
        let is_correlated = |i: usize| (0..i).any(|j| covariance[(i, j)] != 0.0);
        if (0..count).all(|i| covariance[(i, i)] == 1.0) && (0..count).any(is_correlated) {
            measurements.warnings.push(warning!(
                ErrorColumn,
                "the measurements' matrix has 1 all along its diagonal, as correlations have, but is taken as their \
                 covariance; multiply each element by the errors of its row and its column, or give --silence \
                 error-column if all errors are 1"
            ));
        }
        Ok((measurements, "a covariance matrix".to_owned()))
    }

    fn with_sources(&self) -> Result<(Measurements, String)> {
        let names = memory::collect(
            self.columns.iter().map(|&column| ErrorName::of(self.sheet.column_name(column))),
        )?;
        self.check_names(&names).map_err(|error| error.at(self.sheet.header_place()))?;
        let (uncorrelated, correlated): (Vec<_>, Vec<_>) =
            self.columns.iter().copied().zip(&names).partition(|(_, name)| name.is_error());

        let mut errors = memory::filled(0.0, self.values.len())?;
        let mut sources = Matrix::zeros(self.values.len(), correlated.len())?;
        for (row, total) in errors.iter_mut().enumerate() {
            for &(column, name) in &uncorrelated {
                *total = libm::hypot(*total, self.uncorrelated_error(row, column, name)?);
            }
            for (k, &(column, name)) in correlated.iter().enumerate() {
                sources[(row, k)] = self.shift(row, column, name, self.values[row])?.unwrap_or(0.0);
            }
        }
        let sources = (!correlated.is_empty()).then_some(&sources);
        let mut measurements = Measurements::from_errors(self.names(), &self.values, &errors, sources)
            .map_err(|it| it.at(self.name))?;
        measurements.warnings.extend(self.correlation_doubt(&uncorrelated));
        let summary = format!(
            "uncorrelated: {}; fully correlated: {}",
            self.listed(&uncorrelated),
            self.listed(&correlated)
        );
        Ok((measurements, summary))
    }

    /// Refuses the columns that their author probably meant in another way than they would be read.
    fn check_names(&self, names: &[ErrorName]) -> Result<()> {
        if let Some(pair) = plus_and_minus(names) {
            let [plus, minus] = pair.map(|place| self.shown(self.columns[place]));
            return Err(error!(
                Parse,
                "{plus:?} and {minus:?} look like the two sides of one error, which would be counted twice; replace \
                 them by one symmetric column, such as the mean of their sizes, or rename them if they are two errors"
            ));
        }
        let value_unit = self.sheet.unit(self.sheet.value_column());
        for (&column, name) in self.columns.iter().zip(names) {
            ensure!(
                name.is_error() || !name.suggests_uncorrelated(),
                Parse,
                "{shown:?} would be taken as fully correlated between the rows; if it is not, call it \"error\", or \
                 \"error_stat\" and the like if there are several, and otherwise name it after its cause",
                shown = self.shown(column)
            );
            ensure!(
                !name.suggests_a_total() || (name.is_error() && names.len() == 1),
                Parse,
                "{:?} looks like a total, which would count its parts twice or as fully correlated; keep only the \
                 parts, or only the total under the name \"error\"",
                self.shown(column)
            );
            if let (Some(unit), Some(of_values)) = (self.sheet.unit(column), value_unit) {
                ensure!(
                    unit == of_values || unit == "%",
                    Parse,
                    "{:?} is in {unit:?}, but the values are in {of_values:?}; convert it",
                    self.shown(column)
                );
            }
        }
        ensure!(
            names.iter().any(ErrorName::is_error),
            Parse,
            "no column is named \"error\"; give the uncorrelated 1σ errors that name, or give the covariance in a \
             column named after each observable"
        );
        Ok(())
    }

    fn uncorrelated_error(&self, row: usize, column: usize, name: &ErrorName) -> Result<f64> {
        let place = || self.sheet.place(row, column);
        let error = self.shift(row, column, name, self.values[row].abs())?;
        let error = error
            .ok_or_else(|| error!(Parse, "{}: the cell is empty; fill it in, with 0 if need be", place()))?;
        ensure!(error >= 0.0, InvalidData, "{}: an uncorrelated error cannot be negative; mend it", place());
        Ok(error)
    }

    /// A cell in the unit of the values, where a percentage is a share of `whole`; `None` if it is empty.
    fn shift(&self, row: usize, column: usize, name: &ErrorName, whole: f64) -> Result<Option<f64>> {
        let value_unit = || self.sheet.unit(self.sheet.value_column());
        match self.sheet.entry(row, column) {
            Entry::Empty => Ok(None),
            Entry::Percent(percent) => Ok(Some(whole * percent / 100.0)),
            Entry::Number(number) => {
                let is_relative = name.suggests_percent() || self.sheet.unit(column) == Some("%");
                ensure!(
                    number == 0.0 || !is_relative || value_unit() == Some("%"),
                    Parse,
                    "{}: the heading speaks of a relative error, but {number:?} would be taken in the unit of the \
                     values; write each cell as a percentage such as 1.9%, or rename the column",
                    self.sheet.place(row, column)
                );
                Ok(Some(number))
            }
        }
    }

    fn correlation_doubt(&self, uncorrelated: &[(usize, &ErrorName)]) -> Option<Warning> {
        let (column, _) = uncorrelated.iter().find(|(_, name)| name.suggests_correlated())?;
        Some(warning!(
            ErrorColumn,
            "the measurements' column {:?} is taken as uncorrelated, since its name starts with \"error\", but such an \
             error usually shifts all rows together; remove that word from its name, or give --silence error-column",
            self.shown(*column)
        ))
    }

    fn listed(&self, columns: &[(usize, &ErrorName)]) -> String {
        let first =
            columns.iter().take(COLUMNS_LISTED).map(|(column, _)| format!("{:?}", self.shown(*column)));
        let first = first.collect::<Vec<_>>().join(", ");
        match columns.len() {
            0 => "none".to_owned(),
            1..=COLUMNS_LISTED => first,
            count => format!("{first} and {} more", count - COLUMNS_LISTED),
        }
    }
}

/// A cell that must be a number. `what` says what it holds.
#[inline]
fn plain_number(sheet: &Sheet<'_>, row: usize, column: usize, what: &str) -> Result<f64> {
    let complaint = match sheet.entry(row, column) {
        Entry::Number(number) => return Ok(number),
        Entry::Empty => "the cell is empty; fill it in".to_owned(),
        Entry::Percent(_) => format!("{what} cannot be a percentage; write it as a plain number"),
    };
    Err(error!(Parse, "{}: {complaint}", sheet.place(row, column)))
}
