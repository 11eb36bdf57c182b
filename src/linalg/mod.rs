//! Dense linear algebra on the vector kernels.
//!
//! A general crate would end the process when an allocation fails, cannot be cancelled, and finds
//! small singular values only to the precision of the largest, which loses a short semi-axis when
//! the columns have different units.

mod algebra;
mod basis;
mod cholesky;
mod divide;
mod echelon;
mod eigen;
mod graded;
mod jacobi;
mod matrix;
mod pivoted;
mod product;
mod reduce;
mod reflections;
mod secular;
mod singular;
mod symmetry;
mod tridiagonal;

pub(crate) use basis::{canonical_basis, complete_basis, make_largest_positive, tied_runs};
pub(crate) use cholesky::Cholesky;
pub(crate) use echelon::Echelon;
pub(crate) use eigen::Eigen;
pub use matrix::Matrix;
pub(crate) use matrix::SMALL;
pub(crate) use pivoted::Pivoted;
pub(crate) use product::{Product, add_packed};
pub(crate) use reflections::make_reflection;
pub(crate) use singular::{Directions, WELL_CONDITIONED};
pub(crate) use symmetry::first_asymmetry;
