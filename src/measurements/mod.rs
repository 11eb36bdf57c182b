//! Measured values with correlated errors.

mod read;
mod values;

pub use values::Measurements;
