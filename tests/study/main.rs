//! Seeded studies of what the statistics claim. They take minutes, so `cargo test` leaves them to `tests/run study`.
//!
//! With `ELLFIT_STUDY=full` they also run the larger sizes, and print the whole tables of `docs/statistics.md`. The
//! bounds and the numbers of trials are the same either way.

mod bounds;
mod chains;
mod intervals;
mod normality;
mod predictive;
mod robust;
#[path = "../support/mod.rs"]
mod support;
