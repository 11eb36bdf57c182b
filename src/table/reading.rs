//! The record of how a table was read.

use super::texts::Texts;
use crate::base::warning::Warning;
use crate::options::RowRange;

/// How a table was read. Show its [`summary`](Self::summary) to whoever supplied the file.
#[derive(Debug)]
pub struct Reading {
    pub(super) summary: String,
    pub(crate) warnings: Vec<Warning>,
    /// The rows that were chosen, unless all were.
    pub(super) chosen: Option<RowRange>,
    /// The places among those of the bad rows that were dropped, in order.
    pub(super) dropped: Vec<usize>,
    pub(super) label_column: Option<(String, Texts)>,
}

impl Reading {
    /// One line: the rows, the columns, the label column, the member type, the dialect, and anything
    /// that was dropped, renamed or overridden.
    pub fn summary(&self) -> &str {
        &self.summary
    }

    /// The number of bad rows that were dropped on request.
    pub fn dropped_rows(&self) -> usize {
        self.dropped.len()
    }

    /// The choice of rows that keeps one in `step` of these.
    pub(crate) fn rows_thinned(&self, step: usize) -> RowRange {
        let chosen = self.chosen.unwrap_or_default();
        RowRange { step: chosen.step * step, ..chosen }
    }

    /// See [`Sample::row_number`](crate::Sample::row_number).
    pub(crate) fn row_number(&self, row: usize) -> usize {
        let Some(chosen) = self.chosen else { return row + 1 };
        // The k-th dropped row has `dropped[k] - k` kept rows before it, which never falls as k rises.
        let (mut low, mut high) = (0, self.dropped.len());
        while low < high {
            let middle = low.midpoint(high);
            (low, high) =
                if self.dropped[middle] - middle <= row { (middle + 1, high) } else { (low, middle) };
        }
        chosen.number(row + low)
    }

    /// The name of the column that labels the rows, if there is one. It may be empty.
    pub fn label_column(&self) -> Option<&str> {
        self.label_column.as_ref().map(|(name, _)| name.as_str())
    }

    /// The label of one of the sample's rows.
    pub fn label(&self, row: usize) -> Option<&str> {
        self.label_column.as_ref().filter(|(_, labels)| row < labels.len()).map(|(_, labels)| labels.get(row))
    }
}
