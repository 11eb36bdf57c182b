//! The options for reading a table.

use std::path::PathBuf;

use super::choices::{Decimal, Delimiter};
use super::rows::RowRange;
use super::setting::Range::Fraction;
use super::setting::options;
use crate::base::work::Work;
use crate::members::Members;

options! {
    /// How to read a table. `None` means that the file decides.
    ///
    /// A column is given by its name, or by its number in the file, from 1. A name wins over a number
    /// that is spelled the same; `#3` is always a number.
    TableOptions {
        /// What the rows are: points, replicas, hessian or symmhessian, with suffixes such as +as. It overrides
        /// the file's ErrorType comment.
        members: Option<Members> = "members" "TYPE", Members;
        /// The confidence level of Hessian members. It overrides the file's ErrorConfLevel comment. Default: 1σ.
        members_cl: Option<f64> = "members-cl" "0.9|90%", Members, Fraction;
        /// An LHAPDF set's .info file, which states the type, the confidence level and the number of members.
        info: Option<PathBuf> = "info" "SET.info", Members;
        /// The replicas are stored without member 0, so the first row is a replica too.
        no_central_member: bool = "no-central-member" "", Members;
        /// The columns to use, in this order: names, numbers from 1, or ranges such as 3-7. Default: all.
        columns: Vec<String> = "columns" "A,B,…", Table;
        /// A new column, computed for each row from the others, as in R=Wp/Wm. It may be given several times.
        define: Vec<String> = "define" "NAME=EXPRESSION", Table;
        /// The rows of data to use, counted from 1: 101- leaves out the first 100, and 1-:10 keeps every tenth.
        /// Default: all.
        rows: Option<RowRange> = "rows" "FIRST-LAST:STEP", Table;
        /// The column that holds the rows' weights.
        weights: Option<String> = "weights" "COLUMN", Table;
        /// The column that holds the rows' labels.
        label_column: Option<String> = "label-column" "COLUMN", Table;
        /// Whether there is a line of names. Default: found from the file.
        header: Option<bool> = "header" "yes|no", Table;
        /// The file has a line for each observable. All other options speak of the transposed table.
        transpose: bool = "transpose" "", Table;
        /// What separates the cells. Default: found from the file.
        delimiter: Option<Delimiter> = "delimiter" "DELIMITER", Table;
        /// The decimal mark. The other mark then separates thousands. Default: found from the file.
        decimal: Option<Decimal> = "decimal" "MARK", Table;
        /// How many lines to pass over at the top of the file.
        skip_lines: usize = "skip-lines" "N", Table;
        /// Drop and count the rows that have too few or too many cells, or a cell that is not a number.
        drop_bad_rows: bool = "drop-bad-rows" "", Table;
        /// The most threads to use for a large file. Results do not depend on it. Default: 0, which is automatic.
        threads: usize = "threads" "N", Machine;
    }
}

impl TableOptions {
    pub(crate) fn work(&self) -> Work<'_> {
        Work::new(self.threads, self.progress.as_ref())
    }
}
