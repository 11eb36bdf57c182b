//! What every stage stands on: errors, limits, memory, names, threads and distributions.

pub(crate) mod beta;
pub(crate) mod choice;
pub(crate) mod error;
pub(crate) mod gaussian;
pub mod limits;
pub(crate) mod memory;
pub(crate) mod names;
pub(crate) mod pairs;
pub(crate) mod random;
pub(crate) mod threads;
pub(crate) mod warning;
pub(crate) mod work;
