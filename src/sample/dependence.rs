//! Whether the rows are independent draws, as a test, an interval or a predictive region assumes.
//!
//! The rows of a Markov chain resemble those just before them, or those one round of walkers before. We look for
//! that in the products of standardised rows some lag apart: for independent rows their sum is 0 within the root
//! of the sum of their squares, whatever the tails and the correlations between the columns. Rows that are
//! repeated out of order show in no lag, so they are counted apart.

use super::cloud::Cloud;
use crate::base::error::Result;
use crate::base::gaussian::chi2_tail;
use crate::base::memory;
use crate::base::warning::{Warning, warning};
use crate::kernels;
use crate::linalg::Matrix;
use crate::options::Options;

/// This many rows and columns show any correlation that matters.
const ROWS_USED: usize = 4096;
const COLUMNS_USED: usize = 32;

/// Ensemble samplers interleave their walkers. We look for up to this many, each with at least four rows.
const MOST_WALKERS: usize = 256;

/// How often independent rows may fail each of the three tests: of all columns at lag 1, of each column by
/// itself, and of the longer lags.
const FALSE_ALARMS: f64 = 0.002;

/// A longer lag is taken for the number of walkers if it is this many times as significant as lag 1.
const CLEARER: f64 = 1.5;

/// A weaker autocorrelation, or a smaller share of repeated rows, changes no result by much.
const NEGLIGIBLE: f64 = 0.05;

/// Rows this many autocorrelation times apart have a correlation of about 0.05.
const THINNING_PER_TIME: f64 = 1.5;

/// An autocorrelation time can be measured only in a run of many times its length.
const RUN_PER_TIME: f64 = 100.0;

/// How far rows fall short of being independent.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Dependence {
    /// The number of independent points that they are worth.
    pub effective_points: f64,
    /// Keeping one row in this many would leave nearly independent ones. `None` if the rows repeat in no order.
    pub thinning: Option<usize>,
}

impl Dependence {
    /// `None` if the rows pass for independent, or are declared so.
    pub(crate) fn of(cloud: &Cloud<'_>, options: &Options) -> Result<Option<Self>> {
        if options.independent {
            return Ok(None);
        }
        let series = Series::of(cloud, 1)?;
        match series.correlated_lag()? {
            Some(lag) => Self::of_chain(cloud, lag).map(Some),
            None => Self::of_repeats(cloud),
        }
    }

    /// `consequence` says what that does to the result.
    pub(crate) fn warning(&self, cloud: &Cloud<'_>, consequence: &str) -> Warning {
        let (len, effective) = (cloud.len(), self.effective_points.round());
        let Some(step) = self.thinning else {
            return warning!(
                DependentRows,
                "many rows are repeated, so the {len} are worth about {effective} independent points and {consequence}. \
                 Keep one of each, or give --independent if they are equal by chance"
            );
        };
        let thinned = cloud.sample.reading().map(|reading| reading.rows_thinned(step));
        let flag = thinned.map(|rows| format!(", with --rows {rows}")).unwrap_or_default();
        warning!(
            DependentRows,
            "the rows are correlated with those before them, as in a Markov chain, so the {len} are worth about \
             {effective} independent points and {consequence}. Keep one row in {step}{flag}, which leaves {}, or give \
             --independent if the rows are only sorted",
            len.div_ceil(step)
        )
    }

    /// For rows that follow on from those `walkers` before them.
    fn of_chain(cloud: &Cloud<'_>, walkers: usize) -> Result<Self> {
        let mut spacing = 1;
        let time = loop {
            let series = Series::of(cloud, walkers * spacing)?;
            let time = series.autocorrelation_time();
            if time * RUN_PER_TIME <= series.len() as f64 || series.len() < ROWS_USED {
                break time * spacing as f64;
            }
            spacing *= 4;
        };
        // A step that shares a factor with the number of walkers would keep meeting the same few.
        let shares_a_factor = |step: usize| {
            (2..=walkers).any(|factor| step.is_multiple_of(factor) && walkers.is_multiple_of(factor))
        };
        let thinning =
            (((THINNING_PER_TIME * time).ceil() as usize).max(2)..).find(|&step| !shares_a_factor(step));
        Ok(Self { effective_points: (cloud.len() as f64 / time).max(1.0), thinning })
    }

    /// Rounding makes rows equal by chance too, but then about as many are one last digit apart. One column alone
    /// cannot tell the two causes apart.
    fn of_repeats(cloud: &Cloud<'_>) -> Result<Option<Self>> {
        const BEYOND_CHANCE: f64 = 5.0;
        let (len, columns) = (cloud.len(), used_columns(cloud));
        let row = |point: usize| columns.clone().map(move |column| cloud.value(point, column));
        let hash = |point: usize| {
            row(point).fold(0_u64, |hash, value| {
                (hash.rotate_left(23) ^ value.to_bits()).wrapping_mul(0x9e37_79b9_7f4a_7c15)
            })
        };
        let mut hashes = memory::collect((0..len).map(hash))?;
        hashes.sort_unstable();
        let copies = || hashes.chunk_by(|a, b| a == b).map(|copies| copies.len() as f64);
        if copies().count() as f64 >= (1.0 - NEGLIGIBLE) * len as f64 {
            return Ok(None);
        }
        let squares: f64 = copies().map(|copies| copies * copies).sum();
        let near_pairs = columns.clone().filter_map(|column| pairs_one_step_apart(cloud, column).transpose());
        let near_pairs = near_pairs.collect::<Result<Vec<_>>>()?;
        let by_chance = near_pairs.iter().copied().fold(f64::INFINITY, f64::min);
        let is_repeated = near_pairs.len() > 1 && (squares - len as f64) / 2.0 > BEYOND_CHANCE * by_chance;
        Ok(is_repeated.then(|| Self { effective_points: (len as f64).powi(2) / squares, thinning: None }))
    }
}

fn used_columns(cloud: &Cloud<'_>) -> std::iter::StepBy<std::ops::Range<usize>> {
    (0..cloud.dim()).step_by(cloud.dim().div_ceil(COLUMNS_USED))
}

/// The pairs of rows whose values in a column differ by the least step that any do. `None` if the column is constant.
fn pairs_one_step_apart(cloud: &Cloud<'_>, column: usize) -> Result<Option<f64>> {
    let mut values = memory::collect((0..cloud.len()).map(|point| cloud.value(point, column)))?;
    values.sort_unstable_by(f64::total_cmp);
    let runs = memory::collect(values.chunk_by(|a, b| a == b))?;
    let gap = |pair: &[&[f64]]| pair[1][0] - pair[0][0];
    let Some(step) = runs.windows(2).map(gap).reduce(f64::min) else { return Ok(None) };
    let neighbours = runs.windows(2).filter(|pair| gap(pair) < 1.01 * step);
    Ok(Some(neighbours.map(|pair| (pair[0].len() * pair[1].len()) as f64).sum()))
}

/// Standardised columns as time series, and last their squared radius, which shows a chain that swings from side
/// to side. Each is followed by as many zeros, so that it can be read from any lag on.
struct Series {
    values: Matrix,
    len: usize,
}

impl Series {
    /// Of every `spacing`-th point.
    fn of(cloud: &Cloud<'_>, spacing: usize) -> Result<Self> {
        let (len, columns) = (cloud.len().div_ceil(spacing).min(ROWS_USED), used_columns(cloud));
        let count = columns.len();
        let mut values = Matrix::zeros(count + 1, 2 * kernels::padded(len))?;
        for (k, column) in columns.enumerate() {
            let (series, radii) = values.two_rows_mut(k, count);
            (0..len)
                .for_each(|time| series[time] = cloud.value(time * spacing, column) - cloud.value(0, column));
            standardise(&mut series[..len]);
            radii.iter_mut().zip(&series[..len]).for_each(|(radius, value)| *radius += value * value);
        }
        standardise(&mut values.padded_row_mut(count)[..len]);
        Ok(Self { values, len })
    }

    fn len(&self) -> usize {
        self.len
    }

    /// A series, and the same from `lag` on.
    fn shifted(&self, series: usize, lag: usize) -> (&[f64], &[f64]) {
        let (values, len) = (self.values.padded_row(series), kernels::padded(self.len));
        (&values[..len], &values[lag..][..len])
    }

    /// The lag at which rows are correlated beyond chance, if there is one.
    fn correlated_lag(&self) -> Result<Option<usize>> {
        let (radius, longest) = (self.values.rows() - 1, (self.len / 4).min(MOST_WALKERS));
        let mut products = memory::filled(0.0, kernels::padded(self.len))?;
        let mut significance = |series: std::ops::Range<usize>, lag: usize| {
            products.fill(0.0);
            for (now, later) in series.clone().map(|series| self.shifted(series, lag)) {
                products
                    .iter_mut()
                    .zip(now.iter().zip(later))
                    .for_each(|(sum, (now, later))| *sum += now * later);
            }
            let sum: f64 = products.iter().sum();
            if sum > NEGLIGIBLE * series.len() as f64 {
                sum / kernels::dot(&products, &products).sqrt()
            } else {
                0.0
            }
        };
        let is_beyond_chance = |significance: f64, tests: usize| {
            chi2_tail(significance * significance, 1) / 2.0 < FALSE_ALARMS / tests as f64
        };
        let alone = (0..=radius).map(|series| significance(series..series + 1, 1)).fold(0.0, f64::max);
        let pooled = significance(0..radius, 1);
        let lags = (2..=longest).rev().map(|lag| (significance(0..radius, lag), lag));
        // Walkers can make lag 1 look significant by chance, and a slow chain makes every short lag so.
        let walkers = lags
            .max_by(|a, b| a.0.total_cmp(&b.0))
            .filter(|&(later, _)| is_beyond_chance(later, longest) && later > CLEARER * pooled.max(alone));
        let is_chain = is_beyond_chance(pooled, 1) || is_beyond_chance(alone, radius + 1);
        Ok(walkers.map(|(_, lag)| lag).or(is_chain.then_some(1)))
    }

    /// The longest integrated autocorrelation time of any series, by Geyer's initial monotone sequence: sums of
    /// neighbouring autocorrelations are positive and fall, so the sum ends where noise breaks that.
    fn autocorrelation_time(&self) -> f64 {
        let time = |series: usize| {
            let correlation = |lag: usize| {
                let (now, later) = self.shifted(series, lag);
                kernels::dot(now, later)
            };
            let pairs = (0..self.len / 2).map(|pair| correlation(2 * pair) + correlation(2 * pair + 1));
            let falling = pairs.take_while(|&pair| pair > 0.0).scan(f64::INFINITY, |least, pair| {
                *least = pair.min(*least);
                Some(*least)
            });
            2.0 * falling.sum::<f64>() - 1.0
        };
        (0..self.values.rows()).map(time).fold(1.0, f64::max)
    }
}

/// Gives the values the sum 0 and the sum of squares 1, unless they are all equal.
fn standardise(values: &mut [f64]) {
    let mean = values.iter().sum::<f64>() / values.len() as f64;
    let norm = values.iter().map(|value| (value - mean).powi(2)).sum::<f64>().sqrt();
    let scale = if norm > 0.0 { 1.0 / norm } else { 0.0 };
    values.iter_mut().for_each(|value| *value = (*value - mean) * scale);
}
