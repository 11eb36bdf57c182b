//! The `ellfit` program.

fn main() {}
