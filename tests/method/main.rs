//! The fits and the ellipsoid, against mathematics, the paper and a plain implementation.

mod doubts;
mod ellipsoid;
mod enclosing;
mod exact;
mod fast_path;
mod hard_cases;
mod hull;
mod paper;
mod plain;
mod robust;
mod samples;
#[path = "../support/mod.rs"]
mod support;
mod surface;
mod wide;
