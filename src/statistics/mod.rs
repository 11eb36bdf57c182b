//! What can be said about a sample, beyond the fit.

mod draws;
mod interval;
mod intervals;
mod normality;
mod reconstruct;

pub use interval::Interval;
pub use intervals::{Intervals, intervals};
pub use normality::{LevelComparison, Normality, Statistic, normality};
pub use reconstruct::{Assembly, Reconstruction, assemble, reconstruct};
