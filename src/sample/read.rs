//! Samples from table files.

use std::fs::File;
use std::io::Read;
use std::path::Path;
use std::sync::Arc;

use super::Sample;
use crate::base::error::{Error, Result};
use crate::table::{self, Reading, Table, TableOptions};

impl Sample<'static> {
    /// Reads a table with one row for each point or member, as people and programs save them.
    ///
    /// Where the file is ambiguous, the error names the option that settles it.
    pub fn read(path: impl AsRef<Path>, options: &TableOptions) -> Result<Self> {
        let path = path.as_ref();
        let file = File::open(path).map_err(|error| Error::io("read", path.display(), &error))?;
        let size = file.metadata().map_or(0, |metadata| metadata.len());
        Self::of_table(file, size, &path.display().to_string(), options)
    }

    /// Like [`read`](Self::read), from a stream that messages will call `name`.
    pub fn read_from(stream: impl Read, name: &str, options: &TableOptions) -> Result<Self> {
        Self::of_table(stream, 0, name, options)
    }

    fn of_table(mut stream: impl Read, size: u64, name: &str, options: &TableOptions) -> Result<Self> {
        let Table { values, names, weights, members, reading } =
            table::read(&mut stream, size, name, options)?;
        let build = || {
            let mut sample = Self::new(values, names.len())?;
            sample.set_names(names)?;
            sample.set_members(members)?;
            weights.map(|weights| sample.set_weights(&weights)).transpose()?;
            Ok(Self { reading: Some(Arc::new(reading)), ..sample })
        };
        build().map_err(|error: Error| error.at(name))
    }
}

impl Sample<'_> {
    /// How the table was read, if the sample came from one.
    pub fn reading(&self) -> Option<&Reading> {
        self.reading.as_deref()
    }
}
