//! The minimum covariance determinant (MCD), for roughly whitened points.

mod concentrate;
mod cuts;
mod search;

pub(crate) use cuts::{CHANCE, Cuts};
pub(crate) use search::least_determinant_subset;
