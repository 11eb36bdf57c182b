//! The record of how a table was read.

use crate::base::error::Result;
use crate::base::memory;
use crate::base::warning::Warning;

/// Many short texts in one allocation.
#[derive(Debug, Default)]
pub(super) struct Labels {
    bytes: Vec<u8>,
    ends: Vec<usize>,
}

impl Labels {
    pub fn push(&mut self, label: &str) -> Result<()> {
        memory::reserve(&mut self.bytes, label.len())?;
        self.bytes.extend_from_slice(label.as_bytes());
        memory::push(&mut self.ends, self.bytes.len())
    }

    pub fn get(&self, row: usize) -> &str {
        let start = row.checked_sub(1).map_or(0, |previous| self.ends[previous]);
        str::from_utf8(&self.bytes[start..self.ends[row]]).expect("labels are pushed whole")
    }
}

/// How a table was read. Show its [`summary`](Self::summary) to whoever supplied the file.
#[derive(Debug)]
pub struct Reading {
    pub(super) summary: String,
    pub(crate) warnings: Vec<Warning>,
    pub(super) dropped_rows: usize,
    pub(super) label_column: Option<(String, Labels)>,
}

impl Reading {
    /// One line: the rows, the columns, the label column, the member type, the dialect, and anything
    /// that was dropped, renamed or overridden.
    pub fn summary(&self) -> &str {
        &self.summary
    }

    /// The number of bad rows that were dropped on request.
    pub fn dropped_rows(&self) -> usize {
        self.dropped_rows
    }

    /// The name of the column that labels the rows, if there is one. It may be empty.
    pub fn label_column(&self) -> Option<&str> {
        self.label_column.as_ref().map(|(name, _)| name.as_str())
    }

    /// The label of one of the sample's rows.
    pub fn label(&self, row: usize) -> Option<&str> {
        self.label_column
            .as_ref()
            .filter(|(_, labels)| row < labels.ends.len())
            .map(|(_, labels)| labels.get(row))
    }
}
