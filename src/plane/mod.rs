//! The work in each plane: select points, take their hull, fit an ellipse to it.

mod axes;
mod bridges;
pub(crate) mod ellipse;
mod fitter;
pub(crate) mod hull;
mod line;
mod outline;
mod peel;
mod points;
mod select;
mod sieve;
mod sweep;

pub(crate) use axes::{Axes, Shear};
pub(crate) use ellipse::Ellipse;
pub(crate) use fitter::{PlaneFit, PlaneFitter};
pub(crate) use line::{Segment, fit_line};
pub(crate) use points::Points;
pub(crate) use select::Rule;
pub(crate) use sweep::fit_planes;

#[cfg(test)]
mod tests;
