//! From ellipses in every plane to one ellipsoid.

mod average;
mod repair;

pub(crate) use average::Assembled;
pub use average::Consistency;
pub(crate) use repair::{Reference, Verdict};
