//! Measurements from a comma-separated file.

use std::io::Read;
use std::path::Path;

use super::values::Measurements;
use crate::base::error::{Error, Result, error};
use crate::linalg::Matrix;
use crate::options::TableOptions;

impl Measurements {
    /// Reads a table with a row for each observable.
    pub fn read(path: impl AsRef<Path>, options: &TableOptions) -> Result<Self> {
        let name = path.as_ref().display().to_string();
        Self::read_from(
            std::fs::File::open(path).map_err(|error| Error::io("read", &name, &error))?,
            &name,
            options,
        )
    }

    /// Like [`read`](Self::read), from a stream that messages will call `name`.
    pub fn read_from(stream: impl Read, name: &str, _: &TableOptions) -> Result<Self> {
        let text = std::io::read_to_string(stream).map_err(|error| Error::io("read", name, &error))?;
        let lines: Vec<Vec<&str>> = text
            .lines()
            .filter(|line| !line.starts_with('#'))
            .map(|line| line.split(',').collect())
            .collect();
        let malformed = || error!(Parse, "{name} is not a table of measurements");
        let (header, rows) =
            lines.split_first().filter(|(header, _)| header.len() > 2).ok_or_else(malformed)?;
        let number = |i: usize, j: usize| {
            rows[i].get(j).and_then(|cell| cell.trim_end_matches('%').parse().ok()).unwrap_or(f64::NAN)
        };
        let is_share = |i: usize, j: usize| rows[i].get(j).is_some_and(|cell| cell.ends_with('%'));
        let cell = |i, j| number(i, j) * if is_share(i, j) { number(i, 1) / 100.0 } else { 1.0 };
        let (names, column) =
            (rows.iter().map(|row| row[0]), |j| Vec::from_iter((0..rows.len()).map(|i| cell(i, j))));
        let from =
            |first: usize| Matrix::from_fn(rows.len(), header.len() - first, |i, j| cell(i, first + j));
        match header[2] {
            "error" => Self::from_errors(names, &column(1), &column(2), Some(&from(3)?)),
            _ if names.clone().eq(header[2..].iter().copied()) => {
                Self::from_covariance(names, &column(1), &from(2)?)
            }
            _ => Err(malformed()),
        }
    }
}
