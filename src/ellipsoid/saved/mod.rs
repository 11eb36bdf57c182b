//! Saved ellipsoids: a JSON object that reads back bit for bit.

mod file;
mod lists;
mod parse;

use std::io::Read;
use std::path::Path;

use serde::ser::{Serialize, SerializeStruct, Serializer};

use crate::base::error::{Error, Result};
use crate::ellipsoid::body::Ellipsoid;
use crate::linalg::Matrix;

/// The keys of a saved ellipsoid. Flatten them into a larger object, and that opens too.
impl Serialize for Ellipsoid {
    fn serialize<S: Serializer>(&self, serializer: S) -> std::result::Result<S::Ok, S::Error> {
        let mut object = serializer.serialize_struct("Ellipsoid", 9)?;
        object.serialize_field("format", &parse::FORMAT)?;
        object.serialize_field("names", self.names())?;
        object.serialize_field("center", self.center())?;
        object.serialize_field("factor", &Columns(self.rows()))?;
        object.serialize_field("level", &self.level())?;
        object.serialize_field("scope", &self.scope().map(|scope| scope.to_string()))?;
        object.serialize_field("radius_squared", &self.radius_squared())?;
        object.serialize_field("method", &self.method().map(|method| method.to_string()))?;
        object.serialize_field("calibration", &self.calibration())?;
        object.end()
    }
}

/// A matrix as a list of its columns. Serde could not report that a transposed copy ran out of memory.
struct Columns<'a>(&'a Matrix);
struct Column<'a>(&'a Matrix, usize);

impl Serialize for Columns<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> std::result::Result<S::Ok, S::Error> {
        serializer.collect_seq((0..self.0.columns()).map(|column| Column(self.0, column)))
    }
}

impl Serialize for Column<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> std::result::Result<S::Ok, S::Error> {
        serializer.collect_seq((0..self.0.rows()).map(|row| self.0[(row, self.1)]))
    }
}

impl Ellipsoid {
    /// Writes the ellipsoid with its names, its level and its origin. If that fails, any old file is left whole.
    pub fn save(&self, path: impl AsRef<Path>) -> Result<()> {
        let path = path.as_ref();
        let write = |stream: &mut dyn std::io::Write| {
            serde_json::to_writer(&mut *stream, self)?;
            stream.write_all(b"\n")
        };
        file::replace(path, write).map_err(|error| Error::io("write", path.display(), &error))
    }

    /// Reads what [`save`](Self::save) or `ellfit fit --json` wrote. Unknown keys are ignored.
    pub fn load(path: impl AsRef<Path>) -> Result<Self> {
        let name = path.as_ref().display().to_string();
        let file = std::fs::File::open(path).map_err(|error| Error::io("read", &name, &error))?;
        Self::load_from(file, &name)
    }

    /// Like [`load`](Self::load), from a stream that messages will call `name`.
    pub fn load_from(mut stream: impl Read, name: &str) -> Result<Self> {
        let text = file::read_object(&mut stream, name)?;
        parse::ellipsoid(&text).map_err(|error| error.at(name))
    }
}
