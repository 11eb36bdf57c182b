//! The input of a fit, and its points a tile at a time.

mod cloud;
mod derive;
mod doubts;
mod read;
mod roles;
mod rows;

pub(crate) use cloud::{Cloud, TILE, tiles};
pub use rows::Sample;
