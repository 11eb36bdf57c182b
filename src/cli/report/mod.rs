//! Reports for people to read.

mod comparison;
mod fit;
pub mod format;
mod inputs;
mod saved;
mod statistics;

pub use comparison::comparison;
pub use fit::fit;
pub use inputs::{measurements, reading, reweighting, source, variations};
pub use saved::{conditioned, distances};
pub use statistics::{intervals, normality};
