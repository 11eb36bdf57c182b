//! The ellipsoid that passes nearest to points on a surface, for whitened points in any dimension.
//!
//! An ellipsoid is one kind of quadric: the points at which a polynomial of the second degree is zero. Making
//! that polynomial small at the points is a linear problem, the *algebraic* fit. But noise shrinks its answer
//! when the points cover only a cap, so it is only the start for a *geometric* fit, which makes the distances
//! themselves small. Neither is told to find an ellipsoid. If the best quadric is not one, or if quite
//! different ellipsoids fit as well, the points leave the surface open, and we say how.

mod judge;
mod least_squares;
mod outliers;
mod quadric;
mod start;

pub(crate) use judge::{Judgement, Openness, judge};
pub(crate) use least_squares::Problem;
pub(crate) use outliers::{Solution, solve};
pub(crate) use quadric::parameters;
pub(crate) use start::{Sketch, sketch};
