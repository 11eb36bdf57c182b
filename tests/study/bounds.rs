//! The sizes that are studied, and the record of rates that miss their bounds.

use std::ops::RangeInclusive;

pub const SIZES: [(usize, usize); 3] = [(100, 5), (100, 30), (1000, 5)];

pub fn is_full() -> bool {
    std::env::var("ELLFIT_STUDY").is_ok_and(|value| value == "full")
}

pub fn sizes() -> &'static [(usize, usize)] {
    if is_full() { &SIZES } else { &SIZES[..1] }
}

#[derive(Default)]
pub struct Misses(Vec<String>);

impl Misses {
    pub fn check(&mut self, what: &str, percent: f64, bounds: RangeInclusive<f64>) {
        if !bounds.contains(&percent) {
            self.0.push(format!("{what}: {percent:.2}% is outside {bounds:.2?}"));
        }
    }

    /// Prints the study's table, and fails if anything was missed.
    pub fn report(self, table: &str) {
        println!("{table}");
        assert!(self.0.is_empty(), "{:#?}", self.0);
    }
}
