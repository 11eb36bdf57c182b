//! All cells of the chosen rows as numbers, before the columns have roles.

use super::cells::Cell;
use super::headings::Headings;
use super::notes::Notes;
use super::number::{self, counts_up_from};
use super::texts::Texts;
use crate::base::error::Result;
use crate::base::memory;
use crate::options::RowRange;

/// Where a cell stands in the file, with both numbers from 1.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Place {
    pub line: usize,
    pub cell: usize,
}

/// A cell that holds no number.
#[derive(Clone, Copy)]
pub(super) struct BadCell {
    pub place: Place,
    /// The index of its bytes in [`Grid::bad_texts`].
    pub text: usize,
}

/// What is known about a column besides its numbers.
#[derive(Clone, Copy, Default)]
pub(super) struct Column {
    pub first_bad: Option<BadCell>,
    pub has_text: bool,
    pub is_filled: bool,
}

/// A row for each point and a column for each observable, even if the file had them the other way.
pub(super) struct Grid {
    /// One row after another. NaN stands for a cell that holds no number.
    pub values: Vec<f64>,
    pub rows: usize,
    pub headings: Headings,
    pub columns: Vec<Column>,
    pub bad_texts: Texts,
    /// The few columns that may hold labels, each with the text of its cells that are no numbers.
    pub labels: Vec<(usize, Texts)>,
    /// The first column that is not empty.
    pub first_column: usize,
    /// That column is marked as labels, whatever it holds.
    pub has_row_names: bool,
    /// The rows that had the wrong number of cells; their values are NaN.
    pub ragged: Vec<usize>,
    /// Which of the file's rows these are, and how many it has in all.
    pub chosen: RowRange,
    pub file_rows: usize,
    pub notes: Notes,
}

impl Grid {
    /// A grid with no rows yet.
    pub fn new(headings: Headings, chosen: RowRange) -> Result<Self> {
        Ok(Self {
            values: Vec::new(),
            rows: 0,
            columns: memory::filled(Column::default(), headings.width)?,
            headings,
            bad_texts: Texts::default(),
            labels: Vec::new(),
            first_column: 0,
            has_row_names: false,
            ragged: Vec::new(),
            chosen,
            file_rows: 0,
            notes: Notes::default(),
        })
    }

    /// Records a cell that gave no number.
    #[cold]
    pub fn note_bad_cell(&mut self, row: usize, column: usize, cell: Cell<'_>, place: Place) -> Result<()> {
        let known = &mut self.columns[column];
        known.is_filled |= !cell.bytes.is_empty();
        known.has_text = known.has_text || number::is_text(cell.bytes);
        if known.first_bad.is_none() {
            known.first_bad = Some(BadCell { place, text: self.bad_texts.len() });
            self.bad_texts.push(cell.bytes)?;
        }
        if let Some((_, labels)) = self.labels.iter_mut().find(|(labelled, _)| *labelled == column) {
            labels.pad_to(row)?;
            labels.push_cell(cell)?;
        }
        Ok(())
    }

    pub fn width(&self) -> usize {
        self.headings.width
    }

    pub fn row(&self, row: usize) -> &[f64] {
        &self.values[row * self.width()..][..self.width()]
    }

    pub fn column(&self, column: usize) -> impl Iterator<Item = f64> + Clone {
        self.values.iter().copied().skip(column).step_by(self.width())
    }

    /// The text of a column's cells that are no numbers, if it was kept.
    pub fn texts_of(&self, column: usize) -> Option<&Texts> {
        self.labels.iter().find(|(labelled, _)| *labelled == column).map(|(_, texts)| texts)
    }

    /// Whether the column counts up by one from each of the file's rows to the next.
    pub fn counts(&self, column: usize) -> bool {
        counts_up_from(self.column(column), self.chosen.step).is_some()
    }
}
