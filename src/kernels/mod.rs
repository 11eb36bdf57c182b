//! The vector kernels: every loop that is worth vector instructions, and nothing else.
//!
//! Each has one source, compiled for several instruction sets and chosen at run time. They are safe
//! code. Most take slices padded to a multiple of [`LANES`], so that their loops need no scalar tail.

mod block;
mod coarse;
mod dispatch;
mod moments;
mod multiply;
mod polygon;
mod products;
mod rows;
mod secular;
mod sift;
mod star;
mod symmetric;
mod transpose;

pub(crate) use block::{Block, BlockMut};
pub(crate) use coarse::{CAP, WORD, coarse_squares, count_sums, find_sums};
pub(crate) use dispatch::{LANES, padded};
pub(crate) use moments::{PlanarMoments, Whitener, planar_moments};
pub(crate) use multiply::{DEPTH, HEIGHT, Panels, multiply};
pub(crate) use polygon::{DIRECTIONS, HalfPlane, extremes, keep_outside};
pub(crate) use products::{Rows, add_gram, combine, squared_distances};
pub(crate) use rows::{
    add_scaled, all_finite, dot, largest_magnitude, reflect_rows, rotate, rotate_in_turn, scale,
    subtract_combination,
};
pub(crate) use secular::{Root, divide_by_offsets, pole_sums, scale_by_offsets};
pub(crate) use sift::{count_at_most, gather, ranks, squared_radii};
pub(crate) use star::{MOST_STAR_POINTS, Star};
pub(crate) use symmetric::{apply_symmetric, update_and_apply};
pub(crate) use transpose::{transpose, transpose_offsets, transpose_scattered_offsets};

#[cfg(test)]
mod tests;
