//! The file that a figure is written to.

use std::path::Path;

use super::scene::Figure;
use super::{pdf, svg};
use crate::failure::{Failure, Result, tell};

enum Format {
    Svg,
    Pdf,
}

pub struct FigureFile<'a> {
    path: &'a Path,
    format: Format,
}

impl<'a> FigureFile<'a> {
    pub fn new(path: &'a Path) -> Result<Self> {
        let format = match path.extension().map(|extension| extension.to_ascii_lowercase()) {
            Some(extension) if extension == "svg" => Format::Svg,
            Some(extension) if extension == "pdf" => Format::Pdf,
            _ => {
                let message = format!("--output must end in .svg or .pdf, and {} does not", path.display());
                return Err(Failure::Usage(message));
            }
        };
        Ok(Self { path, format })
    }

    /// Writes the figure, and tells its warnings.
    pub fn write(&self, Figure { scene, warnings }: &Figure) -> Result<()> {
        warnings.iter().for_each(|warning| tell("warning", warning));
        let bytes = match self.format {
            Format::Svg => svg::render(scene).into_bytes(),
            Format::Pdf => pdf::render(scene)?,
        };
        std::fs::write(self.path, bytes)
            .map_err(|error| Failure::Data(format!("cannot write {}: {error}", self.path.display())))
    }
}
