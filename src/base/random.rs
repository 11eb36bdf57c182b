//! Seeded random numbers.

use rand::{Rng, RngExt, SeedableRng};
use rand_xoshiro::{SplitMix64, Xoshiro256PlusPlus};

use super::error::Result;
use super::memory;

pub(crate) type Generator = Xoshiro256PlusPlus;

/// The generator of one task. Each task has its own, so the order in which tasks run does not matter.
pub(crate) fn generator(seed: Option<u64>, task: usize) -> Generator {
    // Hashing the seed first keeps the tasks of neighbouring seeds apart.
    let base = SplitMix64::seed_from_u64(seed.unwrap_or(0)).next_u64();
    Generator::seed_from_u64(base ^ task as u64)
}

/// `count` distinct numbers below `len`, every such set being equally likely (Floyd's algorithm).
pub(crate) fn distinct_below(len: usize, count: usize, generator: &mut Generator) -> Result<Vec<usize>> {
    let mut is_taken = memory::filled(false, len)?;
    memory::collect((len - count..len).map(|last| {
        let drawn = generator.random_range(0..=last);
        let taken = if is_taken[drawn] { last } else { drawn };
        is_taken[taken] = true;
        taken
    }))
}
