//! From statistics to p-values, by the real sample's rank among the simulated ones.
//!
//! Every step treats the real sample exactly like a simulated one. If it is Gaussian, its rank in
//! anything so computed is then uniform, however the parts depend on each other.

use crate::base::error::Result;
use crate::base::memory;
use crate::statistics::interval::Interval;

/// The places among the statistics. Those before the skewness compare hull and covariance.
const SKEWNESS: usize = 6;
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
        for k in 0..SKEWNESS {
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
        // The combination needs every sample's p-values for three of the parts; the rest only the real one's.
        let (hull, skewness, kurtosis) = (
            Ranking::of(hull_sums.iter().copied())?,
            Ranking::of(column(SKEWNESS))?,
            Ranking::of(column(KURTOSIS))?,
        );
        let evidence = memory::collect(samples.iter().zip(&hull_sums).map(|(sample, &hull_sum)| {
            let tails = kurtosis.tails(sample[KURTOSIS]);
            combine(
                hull.tails(hull_sum).upper,
                skewness.tails(sample[SKEWNESS]).upper,
                tails.upper,
                tails.lower,
            )
        }))?;
        let each = std::array::from_fn(|k| {
            let Tails { lower, upper } = Tails::of_first(column(k));
            if IS_TWO_SIDED[k] { (2.0 * lower.min(upper)).min(1.0) } else { upper }
        });
        Ok(Self {
            combined: Tails::of_first(evidence.into_iter()).upper,
            hull: hull.tails(hull_sums[0]).upper,
            each,
        })
    }
}

/// A weighted sum of reciprocal p-values. One strong part decides it, as with the least p-value, but
/// parts that agree add up. Skewness and light tails weigh most since no other part sees them well;
/// the weights make the largest loss of power against any single part as small as we could.
fn combine(hull: f64, skewness: f64, heavy_tails: f64, light_tails: f64) -> f64 {
    0.1 / hull + 0.5 / skewness + 0.15 / heavy_tails + 0.25 / light_tails
}

/// The fractions of all samples whose value is at most, and at least, that of one of them.
struct Tails {
    lower: f64,
    upper: f64,
}

impl Tails {
    fn of_first(values: impl ExactSizeIterator<Item = f64> + Clone) -> Self {
        let first = values.clone().next().unwrap_or(0.0);
        let fraction = |is_in_tail: fn(&f64, &f64) -> bool| {
            values.clone().filter(|value| is_in_tail(value, &first)).count() as f64 / values.len() as f64
        };
        Self { lower: fraction(f64::le), upper: fraction(f64::ge) }
    }
}

/// All samples' values of one statistic, sorted.
struct Ranking(Vec<f64>);

impl Ranking {
    fn of(values: impl Iterator<Item = f64>) -> Result<Self> {
        let mut sorted = memory::collect(values)?;
        sorted.sort_unstable_by(f64::total_cmp);
        Ok(Self(sorted))
    }

    fn tails(&self, value: f64) -> Tails {
        let Self(sorted) = self;
        let at_least = sorted.len() - sorted.partition_point(|&other| other < value);
        let at_most = sorted.partition_point(|&other| other <= value);
        Tails { lower: at_most as f64 / sorted.len() as f64, upper: at_least as f64 / sorted.len() as f64 }
    }
}

/// `value` with the range that holds 95% of the simulated values, if there are any.
pub(super) fn beside(value: f64, simulated: impl Iterator<Item = f64>) -> Result<Option<Interval>> {
    let Ranking(sorted) = Ranking::of(simulated)?;
    let outside = sorted.len() / 40;
    Ok(sorted.get(outside).map(|&low| Interval { value, low, high: sorted[sorted.len() - 1 - outside] }))
}
