//! Dense linear algebra on the vector kernels.
//!
//! A general crate would end the process when an allocation fails, cannot be cancelled, and finds
//! small singular values only to the precision of the largest, which loses a short semi-axis when
//! the columns have different units.

mod basis;
mod cholesky;
mod eigen;
mod matrix;
mod singular;
mod symmetry;

pub(crate) use basis::{canonical_basis, complete_basis, make_largest_positive, tied_runs};
pub(crate) use cholesky::{Cholesky, pivoted_factor};
pub(crate) use eigen::Eigen;
pub use matrix::Matrix;
pub(crate) use singular::{Directions, WELL_CONDITIONED};
pub(crate) use symmetry::first_asymmetry;
