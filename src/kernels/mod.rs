//! The vector kernels: every loop that is worth vector instructions, and nothing else.
//!
//! Each has one source, compiled for several instruction sets and chosen at run time. They are safe
//! code. Slices are padded to a multiple of [`LANES`], so no loop has a scalar tail.

mod dispatch;
mod polygon;
mod products;
mod rows;
mod sift;
mod transpose;

pub(crate) use dispatch::{LANES, padded};
pub(crate) use polygon::{DIRECTIONS, HalfPlane, extremes, keep_outside};
pub(crate) use products::{Rows, add_gram, combine, dots, squared_distances};
pub(crate) use rows::{add_scaled, all_finite, dot, reflect_rows, reflect_symmetric, rotate};
pub(crate) use sift::{count_at_most, gather, ranks, squared_radii};
pub(crate) use transpose::transpose_offsets;

#[cfg(test)]
mod tests;
