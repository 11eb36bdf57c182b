//! Many short texts in one allocation.
//!
//! A table can have millions of labels or names, and a `String` for each could not fail gracefully.

use super::cells::Cell;
use super::encoding::check_room_for_copies;
use crate::base::error::Result;
use crate::base::memory;

#[derive(Debug, Default, PartialEq)]
pub(super) struct Texts {
    bytes: Vec<u8>,
    ends: Vec<usize>,
}

impl Texts {
    pub fn of<'a>(texts: impl IntoIterator<Item = &'a str>) -> Result<Self> {
        let mut all = Self::default();
        texts.into_iter().try_for_each(|text| all.push(text)).map(|()| all)
    }

    pub fn of_cells<'a>(cells: impl IntoIterator<Item = Cell<'a>>) -> Result<Self> {
        let mut all = Self::default();
        cells.into_iter().try_for_each(|cell| all.push_cell(cell)).map(|()| all)
    }

    pub fn len(&self) -> usize {
        self.ends.len()
    }

    pub fn push(&mut self, text: impl AsRef<[u8]>) -> Result<()> {
        memory::push(&mut self.ends, self.bytes.len())?;
        self.extend_last(text.as_ref())
    }

    pub fn push_cell(&mut self, cell: Cell<'_>) -> Result<()> {
        check_room_for_copies(cell.bytes)?;
        self.push(&*cell.text())
    }

    pub fn extend_last(&mut self, more: &[u8]) -> Result<()> {
        memory::reserve(&mut self.bytes, more.len())?;
        self.bytes.extend_from_slice(more);
        self.ends.last_mut().into_iter().for_each(|end| *end = self.bytes.len());
        Ok(())
    }

    /// Adds empty texts until there are `len`.
    pub fn pad_to(&mut self, len: usize) -> Result<()> {
        (self.len()..len).try_for_each(|_| self.push(""))
    }

    /// Empty past the last one.
    pub fn bytes(&self, index: usize) -> &[u8] {
        let Some(&end) = self.ends.get(index) else { return &[] };
        &self.bytes[index.checked_sub(1).map_or(0, |previous| self.ends[previous])..end]
    }

    /// For those that were pushed as text or as cells.
    pub fn get(&self, index: usize) -> &str {
        str::from_utf8(self.bytes(index)).expect("it was pushed as text")
    }

    pub fn iter(&self) -> impl Iterator<Item = &str> + Clone {
        (0..self.len()).map(|index| self.get(index))
    }
}
