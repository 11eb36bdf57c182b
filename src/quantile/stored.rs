//! The key below which a given number, or a given weight, of the points lie. Nothing is sorted.

use crate::base::error::Result;
use crate::base::memory;
use crate::kernels::{self, LANES};

/// A rough idea of where a quantile lies. A bad one costs time, never correctness.
#[derive(Clone, Copy)]
pub(crate) struct Guess {
    pub key: f64,
    /// The distance between neighbouring keys there.
    pub spacing: f64,
}

/// The `rank`-th least (from 1) of `keys`, which are not negative and are padded with infinity.
///
/// Counting is much cheaper than moving, so a few counts first narrow the range to a few keys.
pub(crate) fn nth_least(keys: &[f64], rank: usize, guess: Guess, scratch: &mut Vec<f64>) -> Result<f64> {
    const COUNTS: usize = 8;
    let few = 12 + keys.len() / 256;
    // Each bound is a key and the number of keys at most that.
    let (mut under, mut over) = (None::<(f64, usize)>, None::<(f64, usize)>);
    let Guess { mut key, mut spacing } = guess;
    for _ in 0..COUNTS {
        let count = kernels::count_at_most(keys, key);
        let is_under = count < rank;
        *(if is_under { &mut under } else { &mut over }) = Some((key, count));
        // Aim a little past the target, so that the bounds close in from both sides.
        let steps = rank as f64 - count as f64 + few as f64 / if is_under { 4.0 } else { -4.0 };
        key = match (under, over) {
            (Some((_, low)), Some((_, high))) if high - low <= few => break,
            (Some((low_key, low)), Some((high_key, high))) => {
                (key + steps * (high_key - low_key) / (high - low) as f64).clamp(low_key, high_key)
            }
            _ => key + steps * spacing,
        };
        spacing *= 2.0;
    }
    let (start, before) = under.map_or((0.0, 0), |(key, count)| (key.next_up(), count));
    let (end, through) = over.unwrap_or((f64::MAX, keys.len()));
    memory::grow(scratch, through - before + LANES)?;
    let len = kernels::gather(keys, start..=end, [keys], [scratch]);
    // Numbers that are not negative are ordered like their bits.
    Ok(*scratch[..len].select_nth_unstable_by_key(rank - before - 1, |key| key.to_bits()).1)
}

/// The least key at which the weight of the keys up to it reaches `wanted`. It reorders the pairs.
pub(crate) fn weighted_quantile(mut pairs: &mut [(f64, f64)], mut wanted: f64) -> f64 {
    while pairs.len() > 1 {
        let half = pairs.len() / 2;
        pairs.select_nth_unstable_by_key(half, |(key, _)| key.to_bits());
        let (lower, upper) = pairs.split_at_mut(half);
        let weight: f64 = lower.iter().map(|(_, weight)| weight).sum();
        if weight >= wanted {
            pairs = lower;
        } else {
            wanted -= weight;
            pairs = upper;
        }
    }
    pairs[0].0
}

#[cfg(test)]
mod tests {
    use rand_distr::{Distribution, StandardNormal};

    use super::*;
    use crate::base::random;

    #[test]
    fn a_quantile_is_exact_however_bad_the_guess() {
        for (seed, key) in [0.0, 0.5, 2.0, 1e-300, 1e300].into_iter().cycle().take(100).enumerate() {
            let normal = StandardNormal.sample_iter(random::generator(None, seed)).take(1 + 5 * seed);
            let coarse = |value: f64| if seed % 2 == 0 { value.round() } else { value };
            let mut sorted: Vec<f64> = normal.map(|value: f64| coarse((2.0 * value).exp())).collect();
            let mut keys = sorted.clone();
            keys.resize(kernels::padded(sorted.len()), f64::INFINITY);
            sorted.sort_by(f64::total_cmp);
            for rank in [1, sorted.len().div_ceil(2), sorted.len()] {
                assert_eq!(
                    nth_least(&keys, rank, Guess { key, spacing: 0.01 }, &mut Vec::new()),
                    Ok(sorted[rank - 1])
                );
            }
        }
    }
}
