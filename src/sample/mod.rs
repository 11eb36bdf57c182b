//! The input of a fit, and its points a tile at a time.

mod cloud;
mod dependence;
mod derive;
mod doubts;
mod percentiles;
mod read;
mod reweight;
mod rows;

pub(crate) use cloud::{Cloud, TILE, tiles};
pub use dependence::Dependence;
pub use reweight::Reweighting;
pub use rows::Sample;
