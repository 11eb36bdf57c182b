//! Figures. Each kind fills a scene of plain marks, which is then written as SVG or PDF.

mod appearance;
mod axis;
mod clip;
mod comparison;
mod contours;
mod corner;
mod correlation;
mod curve;
mod file;
mod fitting;
mod font;
mod grid;
mod legend;
mod members;
mod palette;
mod panel;
mod pdf;
mod plane;
mod png;
mod scene;
mod svg;
mod text;

pub use appearance::Appearance;
pub use comparison::{check_counts, comparison};
pub use contours::{Contours, Set};
pub use corner::corner;
pub use correlation::correlation;
pub use curve::Request;
pub use file::FigureFile;

pub use fitting::{first_given, keeping};
pub use plane::plane;
