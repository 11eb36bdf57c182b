//! The normality test, the intervals, and the algebra of ellipsoids.

mod algebra;
mod intervals;
mod normality;
mod study;
#[path = "../support/mod.rs"]
mod support;
