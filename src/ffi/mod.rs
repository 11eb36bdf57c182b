//! The C ABI. cbindgen writes `include/ellfit.h` from this folder, so its doc comments are written
//! for C programmers.
//!
//! # Safety
//!
//! Every function has the same contract, which the header states once: a pointer is null or valid,
//! a handle came from this library and is not yet freed, a buffer is as long as its stated length,
//! and a string ends in NUL. The functions only pass their pointers on to [`pointers`], the one
//! place where they are used.
#![allow(unsafe_code, unsafe_op_in_unsafe_fn, clippy::too_many_arguments)]

mod call_status;
mod codes;
mod comparison;
mod ellipsoid;
mod guard;
/// cbindgen:ignore
mod host;
mod intervals;
mod measurements;
mod messages;
mod normality;
mod options;
mod plane;
mod pointers;
mod result;
mod sample;
mod sample_handle;
mod table_options;
mod transform;
mod uncertainties;
