//! The quantile of keys that may be too many to store, but can be computed again.
//!
//! While too many are in question, a pass sorts them into bins, and only the bin that holds the quantile stays
//! in question. The last pass stores what is left, and selects among that. Keys are not negative, so they are
//! ordered like their bits, and bins of equal width in bits are evenly spaced on a logarithmic scale.

use std::ops::RangeInclusive;

use super::stored::weighted_quantile;
use crate::base::error::Result;
use crate::base::memory;
use crate::base::work::{Job, Work};

const BINS: usize = 2048;

/// The first pass spends its bins on these keys. Any others share the two outer bins.
const USUAL_KEYS: RangeInclusive<f64> = 1e-9..=1e9;

/// Is shown a run of keys, with their weights unless those are all 1.
pub(crate) type See<'a> = dyn FnMut(&[f64], Option<&[f64]>) + 'a;

/// Weighted keys that are computed in independent parts.
pub(crate) trait Keys: Sync {
    fn job(&self) -> Job;

    fn parts(&self) -> usize;

    fn count(&self) -> usize;

    /// How many are worth storing, to save computing them again.
    fn worth_storing(&self) -> usize;

    fn visit(&self, part: usize, work: Work<'_>, see: &mut See<'_>) -> Result<()>;
}

/// One pass. Each part has a tally of its own, so that the sums do not depend on the threads.
fn tallies<T: Send>(
    keys: &dyn Keys,
    work: Work<'_>,
    empty: impl Fn() -> Result<T> + Sync,
    add: impl Fn(&mut T, &[f64], Option<&[f64]>) -> Result<()> + Sync,
) -> Result<Vec<T>> {
    let inner = if keys.parts() == 1 { work } else { Work::SERIAL };
    work.map(
        keys.job(),
        keys.parts(),
        || Ok(()),
        |(), part| {
            let (mut tally, mut outcome) = (empty()?, Ok(()));
            keys.visit(part, inner, &mut |run, weights| {
                if outcome.is_ok() {
                    outcome = add(&mut tally, run, weights);
                }
            })?;
            outcome.map(|()| tally)
        },
    )
}

/// The weight of the keys that are at most `limit`.
pub(crate) fn weight_up_to(keys: &dyn Keys, limit: f64, work: Work<'_>) -> Result<f64> {
    let sums = tallies(
        keys,
        work,
        || Ok(0.0),
        |sum, run, weights| {
            *sum += weight_of_run(run, weights, limit);
            Ok(())
        },
    )?;
    Ok(sums.iter().sum())
}

fn weight_of_run(run: &[f64], weights: Option<&[f64]>, limit: f64) -> f64 {
    match weights {
        Some(weights) => run.iter().zip(weights).map(|(&key, weight)| f64::from(key <= limit) * weight).sum(),
        None => run.iter().filter(|&&key| key <= limit).count() as f64,
    }
}

/// The least key at which the weight of the keys up to it reaches `wanted`; and, from the same passes, the
/// weight of the keys up to `limit`.
pub(crate) fn least_key_reaching(
    keys: &dyn Keys,
    mut wanted: f64,
    limit: f64,
    work: Work<'_>,
) -> Result<(f64, f64)> {
    let (mut range, mut count) = (0..=f64::INFINITY.to_bits(), keys.count());
    let mut binned = USUAL_KEYS.start().to_bits()..=USUAL_KEYS.end().to_bits();
    while count > keys.worth_storing() {
        if range.start() == range.end() {
            return Ok((f64::from_bits(*range.start()), weight_up_to(keys, limit, work)?));
        }
        (range, count) = narrow(keys, &range, &binned, &mut wanted, work)?;
        binned = range.clone();
    }

    let stored = tallies(
        keys,
        work,
        || Ok(Stored::default()),
        |stored, run, weights| {
            stored.up_to_limit += weight_of_run(run, weights, limit);
            stored.add(run, weights, &range)
        },
    )?;
    let up_to_limit = stored.iter().map(|stored| stored.up_to_limit).sum();
    let mut bits = memory::with_capacity(count)?;
    stored.iter().for_each(|stored| bits.extend_from_slice(&stored.bits));
    if stored.iter().all(|stored| stored.weights.is_empty()) {
        let rank = (wanted.ceil() as usize).clamp(1, bits.len());
        return Ok((f64::from_bits(*bits.select_nth_unstable(rank - 1).1), up_to_limit));
    }
    let weights = stored.iter().flat_map(|stored| &stored.weights).copied();
    let mut pairs = memory::collect(bits.into_iter().map(f64::from_bits).zip(weights))?;
    Ok((weighted_quantile(&mut pairs, wanted), up_to_limit))
}

#[derive(Default)]
struct Stored {
    bits: Vec<u64>,
    weights: Vec<f64>,
    up_to_limit: f64,
}

impl Stored {
    fn add(&mut self, run: &[f64], weights: Option<&[f64]>, range: &RangeInclusive<u64>) -> Result<()> {
        memory::reserve(&mut self.bits, run.len())?;
        self.bits.extend(run.iter().map(|key| key.to_bits()).filter(|bits| range.contains(bits)));
        if let Some(weights) = weights {
            memory::reserve(&mut self.weights, run.len())?;
            let kept = weights.iter().zip(run).filter(|(_, key)| range.contains(&key.to_bits()));
            self.weights.extend(kept.map(|(weight, _)| weight));
        }
        Ok(())
    }
}

/// The part of `range` that holds the quantile, and its number of keys. The weight below it is taken off `wanted`.
fn narrow(
    keys: &dyn Keys,
    range: &RangeInclusive<u64>,
    binned: &RangeInclusive<u64>,
    wanted: &mut f64,
    work: Work<'_>,
) -> Result<(RangeInclusive<u64>, usize)> {
    let origin = *binned.start();
    let shift = ((binned.end() - origin) / BINS as u64).checked_ilog2().map_or(0, |log| log + 1);
    let histograms = tallies(
        keys,
        work,
        || memory::filled((0.0, 0), BINS),
        |bins, run, weights| {
            for (k, bits) in
                run.iter().map(|key| key.to_bits()).enumerate().filter(|(_, bits)| range.contains(bits))
            {
                let (weight, count) =
                    &mut bins[((bits.saturating_sub(origin) >> shift) as usize).min(BINS - 1)];
                (*weight, *count) = (*weight + weights.map_or(1.0, |weights| weights[k]), *count + 1);
            }
            Ok(())
        },
    )?;
    let total = |bin: usize| {
        histograms
            .iter()
            .fold((0.0, 0_usize), |(weight, count), bins| (weight + bins[bin].0, count + bins[bin].1))
    };
    let last = (0..BINS).rfind(|&bin| total(bin).1 > 0).unwrap_or(0);
    let mut bin = 0;
    while bin < last && (total(bin).0 < *wanted || total(bin).1 == 0) {
        *wanted -= total(bin).0;
        bin += 1;
    }
    let edge = |bin: usize| origin + ((bin as u64) << shift);
    let start = if bin == 0 { *range.start() } else { edge(bin) };
    let end = if bin == BINS - 1 { *range.end() } else { (edge(bin + 1) - 1).min(*range.end()) };
    Ok((start..=end, total(bin).1))
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Keys that are never worth storing unless they are very few.
    struct Listed(Vec<f64>, Option<Vec<f64>>);

    impl Keys for Listed {
        fn job(&self) -> Job {
            Job { stage: "listing", nanoseconds: 0 }
        }

        fn parts(&self) -> usize {
            self.0.len() / 100
        }

        fn count(&self) -> usize {
            self.0.len()
        }

        fn worth_storing(&self) -> usize {
            3
        }

        fn visit(&self, part: usize, _: Work<'_>, see: &mut See<'_>) -> Result<()> {
            let run = 100 * part..100 * (part + 1);
            see(&self.0[run.clone()], self.1.as_ref().map(|weights| &weights[run]));
            Ok(())
        }
    }

    #[test]
    fn binning_finds_what_sorting_does() {
        let odd = [0.0, 1e-300, 1e-20, 1.0, 1.0, 1.0, 1e40, f64::INFINITY];
        let keys: Vec<f64> = (0..1000)
            .map(|k| odd.get(k % 50).copied().unwrap_or(1.0 + (k * 37 % 1000) as f64 * 1e-7))
            .collect();
        for weights in [None, Some((0..1000).map(|k| (1 + k % 3) as f64).collect::<Vec<_>>())] {
            let repeated = |(k, &key): (usize, &f64)| {
                vec![key; weights.as_ref().map_or(1, |weights| weights[k] as usize)]
            };
            let mut sorted: Vec<f64> = keys.iter().enumerate().flat_map(repeated).collect();
            sorted.sort_by(f64::total_cmp);
            let up_to_one = sorted.partition_point(|&key| key <= 1.0) as f64;
            let listed = Listed(keys.clone(), weights);
            for rank in (1..=sorted.len()).step_by(13) {
                let found = least_key_reaching(&listed, rank as f64 - 0.5, 1.0, Work::SERIAL);
                assert_eq!(found, Ok((sorted[rank - 1], up_to_one)));
            }
        }
    }
}
