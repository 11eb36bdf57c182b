//! The vector kernels: every loop that is worth vector instructions, and nothing else.
//!
//! Each has one source, compiled for several instruction sets and chosen at run time. They are safe
//! code. Slices are padded to a multiple of [`LANES`], so no loop has a scalar tail.

mod polygon;
mod products;
mod rows;
mod sift;
mod transpose;

pub(crate) use polygon::{DIRECTIONS, HalfPlane, extremes, keep_outside};
pub(crate) use products::{Rows, add_gram, combine, squared_distances};
pub(crate) use rows::{add_scaled, all_finite, dot, reflect_rows, reflect_symmetric, rotate};
pub(crate) use sift::{count_at_most, gather, ranks, squared_radii};
pub(crate) use transpose::transpose_offsets;

/// The doubles in the widest vector.
pub(crate) const LANES: usize = 8;

/// The length of a slice that holds `len` values and its padding.
pub(crate) const fn padded(len: usize) -> usize {
    len.next_multiple_of(LANES)
}

/// Runs a block compiled for the best instruction set of this processor.
macro_rules! vectorized {
    ($simd:ident => $body:expr) => {
        fearless_simd::dispatch!($crate::kernels::level(), $simd => $body)
    };
}
use vectorized;

#[cfg(not(test))]
#[inline(always)]
fn level() -> fearless_simd::Level {
    fearless_simd::Level::new()
}

#[cfg(test)]
use tests::level;

#[cfg(test)]
mod tests;
