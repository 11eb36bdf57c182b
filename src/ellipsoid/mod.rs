//! The ellipsoid as an object. Every method of it is in this folder.

mod axes;
mod body;
mod condition;
mod construct;
mod coverage;
mod distance;
mod export;
mod forms;
mod gaussian;
mod matching;
mod saved;
mod transform;

pub use body::Ellipsoid;
pub(crate) use body::Origin;
pub use condition::{Conditioned, Measurement};
pub(crate) use coverage::SHARE_ROUNDING;
pub(crate) use coverage::calibrate;
pub(crate) use distance::INSIDE;
pub(crate) use forms::{Forms, projection_count};
