//! From statistics to p-values, by the real sample's rank among the simulated ones.
//!
//! Every step treats the real sample exactly like a simulated one. If it is Gaussian, its rank in
//! anything so computed is then uniform, however the parts depend on each other.

use crate::base::error::Result;
use crate::base::memory;
use crate::statistics::Interval;

/// Where the kurtosis is among the statistics; the skewness is just before it.
const KURTOSIS: usize = 7;

/// Which statistics are suspicious when small as well as when large.
const IS_TWO_SIDED: [bool; 8] = [true, false, false, true, false, false, false, true];

pub(super) struct PValues {
    pub combined: f64,
    pub hull: f64,
    pub each: [f64; 8],
}

impl PValues {
    /// `samples[0]` is the real one.
    pub fn of(samples: &[[f64; 8]]) -> Result<Self> {
        let column = |k: usize| samples.iter().map(move |sample| sample[k]);
        let mut hull_sums = memory::filled(0.0, samples.len())?;
        for k in 0..KURTOSIS - 1 {
            let mean = column(k).sum::<f64>() / samples.len() as f64;
            let variance = column(k).map(|value| (value - mean).powi(2)).sum::<f64>() / samples.len() as f64;
            // One component has no spread.
            if variance > 0.0 {
                hull_sums
                    .iter_mut()
                    .zip(column(k))
                    .for_each(|(sum, value)| *sum += (value - mean).powi(2) / variance);
            }
        }
        let hull = tail_fractions(&hull_sums, false)?;
        let each = (0..8)
            .map(|k| tail_fractions(&memory::collect(column(k))?, IS_TWO_SIDED[k]))
            .collect::<Result<Vec<_>>>()?;

        let heavy = tail_fractions(&memory::collect(column(KURTOSIS))?, false)?;
        let light = tail_fractions(&memory::collect(column(KURTOSIS).map(|kurtosis| -kurtosis))?, false)?;
        let evidence =
            (0..samples.len()).map(|i| combine(hull[i], each[KURTOSIS - 1][i], heavy[i], light[i]));
        let combined = tail_fractions(&memory::collect(evidence)?, false)?[0];
        Ok(Self { combined, hull: hull[0], each: std::array::from_fn(|k| each[k][0]) })
    }
}

/// A weighted sum of reciprocal p-values. One strong part decides it, as with the least p-value, but
/// parts that agree add up. Skewness and light tails weigh most since no other part sees them well;
/// the weights make the largest loss of power against any single part as small as we could.
fn combine(hull: f64, skewness: f64, heavy_tails: f64, light_tails: f64) -> f64 {
    0.1 / hull + 0.5 / skewness + 0.15 / heavy_tails + 0.25 / light_tails
}

/// For each value, the fraction of all that are at least as extreme.
fn tail_fractions(values: &[f64], is_two_sided: bool) -> Result<Vec<f64>> {
    let mut sorted = memory::collect(values.iter().copied())?;
    sorted.sort_unstable_by(f64::total_cmp);
    memory::collect(values.iter().map(|&value| {
        let at_least = sorted.len() - sorted.partition_point(|&other| other < value);
        let at_most = sorted.partition_point(|&other| other <= value);
        let count = if is_two_sided { sorted.len().min(2 * at_least.min(at_most)) } else { at_least };
        count as f64 / sorted.len() as f64
    }))
}

/// `value` with the range that holds 95% of the simulated values, if there are any.
pub(super) fn beside(value: f64, simulated: impl Iterator<Item = f64>) -> Result<Option<Interval>> {
    let mut sorted = memory::collect(simulated)?;
    sorted.sort_unstable_by(f64::total_cmp);
    let outside = sorted.len() / 40;
    Ok(sorted.get(outside).map(|&low| Interval { value, low, high: sorted[sorted.len() - 1 - outside] }))
}
