//! Measured values with correlated errors.

mod error_names;
mod read;
mod values;

pub use values::Measurements;
