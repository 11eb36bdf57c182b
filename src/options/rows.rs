//! A choice of rows.

use std::fmt;
use std::str::FromStr;

use crate::base::error::{Error, Result, ensure, error};
use crate::base::names::excerpt;

/// Some of a table's rows, parsed from `FIRST-LAST:STEP`. Rows count from 1, and `LAST` is included.
///
/// `LAST` and `:STEP` may be left out: `101-` leaves out a burn-in of 100 rows, and `1-:10` keeps every tenth.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct RowRange {
    pub(crate) first: usize,
    pub(crate) last: Option<usize>,
    pub(crate) step: usize,
}

impl RowRange {
    /// Whether it has the row with this number, from 1.
    pub(crate) fn contains(self, number: usize) -> bool {
        number >= self.first
            && self.last.is_none_or(|last| number <= last)
            && (number - self.first).is_multiple_of(self.step)
    }

    /// The number in the file, from 1, of the chosen row with this index.
    pub(crate) fn number(self, index: usize) -> usize {
        self.first + index * self.step
    }

    /// Refuses a range that reaches past a table of `rows` rows.
    pub(crate) fn check_within(self, rows: usize) -> Result<()> {
        ensure!(
            self.first <= rows,
            TooFewPoints,
            "--rows {self} chooses nothing, since the table has only {rows} rows of data; start at an earlier row"
        );
        ensure!(
            self.last.is_none_or(|last| last <= rows),
            InvalidOptions,
            "--rows {self} reaches past the table's {rows} rows of data; check that none is missing, or give --rows {} \
             to read to the end",
            Self { last: None, ..self }
        );
        Ok(())
    }
}

/// All rows.
impl Default for RowRange {
    fn default() -> Self {
        Self { first: 1, last: None, step: 1 }
    }
}

impl FromStr for RowRange {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        let shown = excerpt(text);
        let malformed = || {
            error!(
                InvalidOptions,
                "{shown:?} is no range of rows; write FIRST-LAST:STEP, as in 10-110, 101- or 1-:10"
            )
        };
        let number = |part: &str| part.trim().parse::<usize>().map_err(|_| malformed());
        let (range, step) = text.split_once(':').unwrap_or((text, "1"));
        let (first, last) = range.split_once('-').ok_or_else(malformed)?;
        let last = (!last.trim().is_empty()).then(|| number(last)).transpose()?;
        let (first, step) = (number(first)?, number(step)?);
        ensure!(
            first > 0,
            InvalidOptions,
            "the range {shown:?} starts at 0, but rows count from 1, member 0 included"
        );
        ensure!(step > 0, InvalidOptions, "the range {shown:?} has a step of 0; a step of 1 takes every row");
        ensure!(
            last.is_none_or(|last| first <= last),
            InvalidOptions,
            "the range {shown:?} is empty, since it ends before it starts; write the first row first"
        );
        Ok(Self { first, last, step })
    }
}

impl fmt::Display for RowRange {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}-", self.first)?;
        self.last.map_or(Ok(()), |last| write!(f, "{last}"))?;
        if self.step > 1 { write!(f, ":{}", self.step) } else { Ok(()) }
    }
}
