//! What the rows of a sample are: plain points, or the members of a PDF set.

mod clues;
mod error_type;

pub(crate) use clues::{Clues, LARGEST_SET, Layout, Mirroring, Pairs, counts_from_zero};
pub use error_type::Members;
pub(crate) use error_type::{Kind, Variation};
