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
use std::path::PathBuf;

pub use cells::Delimiter;
pub use number::Decimal;
pub use reading::Reading;

use crate::base::error::Result;
use crate::base::work::Progress;
use crate::members::Members;

/// How to read a table. `None` means that the file decides.
///
/// A column is given by its name, or by its number in the file, from 1. A name wins over a number
/// that is spelled the same; `#3` is always a number.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct TableOptions {
    /// The type of the rows. It overrides an `# ErrorType:` comment.
    pub members: Option<Members>,
    /// The confidence level of Hessian members, as a fraction. It overrides `# ErrorConfLevel:`.
    pub members_cl: Option<f64>,
    /// An LHAPDF `.info` file that states the type, the confidence level and the number of members.
    pub info: Option<PathBuf>,
    /// The replicas are stored without member 0.
    pub no_central_member: bool,
    /// The columns to use, in this order; `3-7` is a range of numbers. Empty means all.
    pub columns: Vec<String>,
    /// The column that holds the weights.
    pub weights: Option<String>,
    /// The column that holds the rows' labels.
    pub label_column: Option<String>,
    /// Whether there is a line of names.
    pub header: Option<bool>,
    /// The file has a line for each observable. All other options speak of the transposed table.
    pub transpose: bool,
    /// What separates the cells.
    pub delimiter: Option<Delimiter>,
    /// The decimal mark. Stating it makes the other mark a thousands separator.
    pub decimal: Option<Decimal>,
    /// Lines to pass over at the top.
    pub skip_lines: usize,
    /// Drop and count the rows that are ragged or hold something that is no number.
    pub drop_bad_rows: bool,
    /// Hears how much has been read, and may cancel.
    pub progress: Option<Progress>,
}

pub(crate) struct Table {
    /// One row after another.
    pub values: Vec<f64>,
    pub names: Vec<String>,
    pub weights: Option<Vec<f64>>,
    pub members: Members,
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
