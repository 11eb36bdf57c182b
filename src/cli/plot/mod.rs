//! Figures. A layout fills a [`Scene`], which is then written as SVG or PDF.

mod axis;
mod corner;
mod curve;
mod font;
mod legend;
mod panel;
mod pdf;
mod plane;
mod scene;
mod svg;

use std::path::Path;

pub use corner::corner;
pub use curve::Request;
pub use plane::plane;
use scene::Scene;

use crate::failure::{Failure, Result};

pub enum Format {
    Svg,
    Pdf,
}

impl Format {
    pub fn of(path: &Path) -> Result<Self> {
        match path.extension().map(|extension| extension.to_ascii_lowercase()) {
            Some(extension) if extension == "svg" => Ok(Self::Svg),
            Some(extension) if extension == "pdf" => Ok(Self::Pdf),
            _ => Err(Failure::Usage(format!(
                "--output must end in .svg or .pdf, and {} does not",
                path.display()
            ))),
        }
    }

    pub fn render(&self, scene: &Scene) -> Result<Vec<u8>> {
        match self {
            Self::Svg => Ok(svg::render(scene).into_bytes()),
            Self::Pdf => pdf::render(scene),
        }
    }
}
