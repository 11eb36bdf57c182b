//! The normality test, the intervals, and the algebra of ellipsoids.

mod algebra;
mod dependence;
mod intervals;
mod measurements;
mod normality;
mod predictive;
#[path = "../support/mod.rs"]
mod support;
