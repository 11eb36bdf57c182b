//! The table reader: from a file as people save it to named columns of numbers.
//!
//! The first lines decide the dialect and the header. The rest is then streamed into a grid, and
//! last the columns get their roles. Whatever could be read in two ways is refused.

mod cells;
mod dialect;
mod filler;
mod grid;
mod header;
mod info;
mod lines;
mod lookup;
mod member_type;
mod number;
mod reading;
mod roles;
mod survey;
mod transpose;

use std::io::Read;

pub use reading::Reading;

use crate::base::error::Result;
use crate::members::{Clues, Members};
use crate::options::TableOptions;

pub(crate) struct Table {
    /// One row after another.
    pub values: Vec<f64>,
    pub names: Vec<String>,
    pub has_header: bool,
    pub weights: Option<Vec<f64>>,
    /// `None` if nothing states them.
    pub members: Option<Members>,
    pub clues: Clues,
    pub reading: Reading,
}

/// `size` is the stream's length in bytes, or 0 if that is not known.
pub(crate) fn read(stream: &mut dyn Read, size: u64, name: &str, options: &TableOptions) -> Result<Table> {
    let mut lines = lines::Lines::new(stream, name)?;
    let top = dialect::Top::read(&mut lines, options)?;
    let dialect = dialect::Dialect::of(&top, name, options)?;
    let layout = header::Layout::of(&top, &dialect, name, options)?;
    let grid = grid::Grid::read(top, &mut lines, size, &dialect, layout, options)?;
    roles::assign(grid, name, options)
}
