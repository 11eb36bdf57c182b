//! Reports for people to read.

mod fit;
pub mod format;
mod saved;
mod statistics;

use std::io::Write;

use ellfit::Sample;
pub use fit::fit;
pub use saved::{conditioned, distances};
pub use statistics::{intervals, normality};

use crate::arguments::TableFlags;
use crate::failure::Result;

/// How the table was read.
pub fn source(out: &mut dyn Write, flags: &TableFlags, sample: &Sample<'_>) -> Result<()> {
    writeln!(out, "{}: {}", flags.file.display(), sample.reading().map_or("", ellfit::Reading::summary))?;
    if flags.relative {
        writeln!(out, "Each column is divided by its central value.")?;
    }
    Ok(())
}
