//! Samples from table files.

use std::io::Read;
use std::path::Path;
use std::sync::Arc;

use super::rows::Sample;
use crate::base::error::{Error, Result};
use crate::options::TableOptions;
use crate::table::{self, Reading, Table};

impl Sample<'static> {
    /// Reads a table with one row for each point or member, as people and programs save them.
    ///
    /// Where the file is ambiguous, the error names the option that settles it.
    pub fn read(path: impl AsRef<Path>, options: &TableOptions) -> Result<Self> {
        let (file, size, name) = table::open(path.as_ref())?;
        Self::of_table(file, size, &name, options)
    }

    /// Like [`read`](Self::read), from a stream that messages will call `name`.
    pub fn read_from(stream: impl Read, name: &str, options: &TableOptions) -> Result<Self> {
        Self::of_table(stream, 0, name, options)
    }

    fn of_table(mut stream: impl Read, size: u64, name: &str, options: &TableOptions) -> Result<Self> {
        let read = table::read(&mut stream, size, name, options)
            .and_then(|table| Self::assemble(table).map_err(|error| error.at(name)));
        read.map_err(Error::of_table)
    }

    fn assemble(
        Table { values, names, has_header, weights, members, clues, reading }: Table,
    ) -> Result<Self> {
        let mut sample = Self { reading: Some(Arc::new(reading)), clues, ..Self::new(values, names.len())? };
        sample.set_names(names)?;
        members.map(|members| sample.set_members(members)).transpose()?;
        weights.map(|weights| sample.set_weights(&weights)).transpose()?;
        Ok(Self { is_named: has_header, ..sample })
    }
}

impl Sample<'_> {
    /// How the table was read, if the sample came from one.
    pub fn reading(&self) -> Option<&Reading> {
        self.reading.as_deref()
    }
}
