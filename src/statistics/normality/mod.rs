//! Is this sample Gaussian? Hull against covariance and Mardia's moments, with a simulated null.

mod calibrate;
mod measure;
mod outcome;
mod summary;

use calibrate::{PValues, beside};
use measure::{HullMeasures, LEVELS, Measures};
pub use outcome::{LevelComparison, Normality, Statistic};
use rand_distr::{Distribution, StandardNormal};

use super::draws::{DEFAULT_SIMULATIONS, random_draws};
use super::interval::Interval;
use crate::base::error::{Result, ensure};
use crate::base::gaussian::chi2_quantile;
use crate::base::work::{Job, Work};
use crate::base::{memory, random};
use crate::fit::component_count;
use crate::frame::{PrincipalFrame, reciprocals};
use crate::linalg::{self, Directions, Matrix};
use crate::options::{DEFAULT_RANK_TOLERANCE, Group, Options};
use crate::sample::{Cloud, Dependence, Sample};

const STATISTIC_NAMES: [&str; 8] =
    ["size_68", "spread_68", "offset_68", "size_95", "spread_95", "offset_95", "skewness", "kurtosis"];

/// Tests whether the points are drawn from a Gaussian.
///
/// Of the options it takes `components`, `rank_tolerance`, `seed`, `simulations` and `independent`. Hessian members,
/// unequal weights and fewer than 20 points are refused.
pub fn normality(sample: &Sample<'_>, options: &Options) -> Result<Normality> {
    options.check(
        &[Group::Components, Group::Seed, Group::Simulations, Group::Independence],
        "the normality test",
    )?;
    let (cloud, work) = (random_draws(sample, "a normality test")?, options.work());
    let frame = PrincipalFrame::of_cloud(&cloud, options.rank_cut(), work)?;
    let (len, count) = (cloud.len(), component_count(&cloud, &frame, options)?);
    ensure!(count > 0, NotApplicable, "all points coincide, so there is no distribution to test");
    ensure!(
        len >= 2 * count,
        TooFewPoints,
        "{len} points are too few to test {count} components; give --components {} or fewer",
        len / 2
    );
    let loadings = frame.loadings.select_rows(0..count)?;
    let (real, eigenvectors) = Measures::of(&cloud, &frame, &loadings, work)?;
    let simulated = simulate(len, &loadings, options)?;

    let values = memory::collect(std::iter::once(&real).chain(&simulated).map(Measures::statistics))?;
    let p_values = PValues::of(&values)?;
    let mut statistics = Vec::new();
    for (k, name) in STATISTIC_NAMES.into_iter().enumerate() {
        let range = beside(values[0][k], values[1..].iter().map(|values| values[k]))?;
        statistics.extend(range.map(|range| Statistic { name, range, p_value: p_values.each[k] }));
    }
    let comparer = Comparer { real: &real, simulated: &simulated, frame: &frame, loadings: &loadings };
    let ratio = |measures: &Measures, k: usize| {
        Some(measures.hulls[1].semi_axes.as_ref()?.get(k)? / measures.hulls[0].semi_axes.as_ref()?.get(k)?)
    };
    let dependence = Dependence::of(&cloud, options)?;
    let doubt = dependence.map(|dependence| dependence.warning(&cloud, "the p-values are too small"));
    let mut outcome = Normality {
        p_value: p_values.combined,
        hull_p_value: p_values.hull,
        statistics,
        levels: (0..2).map(|level| comparer.at_level(level, &eigenvectors[level])).collect::<Result<_>>()?,
        axis_ratios: comparer.for_each_axis(ratio)?,
        n_points: len,
        components: count,
        variance_share: frame.variance_share(count),
        simulations: simulated.len(),
        summary: String::new(),
        warnings: options.heard(sample.warnings().into_iter().chain(doubt)),
        dependence,
    };
    outcome.summary = summary::sentence(&outcome, sample, frame.rank());
    Ok(outcome)
}

/// The measures of Gaussian samples of `len` points, with a component for each row of `loadings`.
fn simulate(len: usize, loadings: &Matrix, options: &Options) -> Result<Vec<Measures>> {
    let (count, simulations) = (loadings.rows(), options.simulations.unwrap_or(DEFAULT_SIMULATIONS));
    let job = Job {
        stage: "simulating Gaussian samples",
        nanoseconds: simulations.saturating_mul((len + 1000) * count * count),
    };
    let scratch = || memory::filled(0.0, len * count);
    options.work().map(job, simulations, scratch, |values, simulation| {
        let mut generator = random::generator(options.seed, simulation);
        values.fill_with(|| StandardNormal.sample(&mut generator));
        let sample = Sample::view(values, len, count, 1, len)?;
        let cloud = Cloud::of(&sample)?;
        let frame = PrincipalFrame::of_cloud(&cloud, DEFAULT_RANK_TOLERANCE, Work::SERIAL)?;
        Ok(Measures::of(&cloud, &frame, loadings, Work::SERIAL)?.0)
    })
}

/// Sets the real sample's ellipsoids beside the simulated ones.
struct Comparer<'a> {
    real: &'a Measures,
    simulated: &'a [Measures],
    frame: &'a PrincipalFrame,
    loadings: &'a Matrix,
}

impl Comparer<'_> {
    fn at_level(&self, level: usize, eigenvectors: &Matrix) -> Result<LevelComparison> {
        let (count, HullMeasures { offset, .. }) = (self.loadings.rows(), &self.real.hulls[level]);
        let variances = self.for_each_axis(|measures, k| Some(measures.hulls[level].variances[k]))?;
        let oddness = |k: usize| {
            (variances[k].value - variances[k].low.midpoint(variances[k].high)).abs()
                / (variances[k].high - variances[k].low)
        };
        let oddest = if oddness(0) >= oddness(count - 1) { 0 } else { count - 1 };

        let mut standardised = self.loadings.try_clone()?;
        standardised.scale_columns(&reciprocals(&self.frame.errors));
        let mut direction = eigenvectors.select_rows(oddest..oddest + 1)?.times(&standardised)?;
        linalg::make_largest_positive(&mut direction);
        let radius = chi2_quantile(LEVELS[level], count.min(2)).sqrt();
        let covariance = Directions::of_independent(self.loadings, Work::SERIAL)?;
        Ok(LevelComparison {
            level: LEVELS[level],
            covariance_semi_axes: covariance.lengths.iter().map(|length| length * radius).collect(),
            hull_semi_axes: self
                .for_each_axis(|measures, k| measures.hulls[level].semi_axes.as_ref()?.get(k).copied())?,
            variance_ratio: variances[oddest],
            direction: direction.row(0).to_vec(),
            offset: standardised.combination(offset),
        })
    }

    /// A quantity for each axis beside its Gaussian range; nothing if the real sample lacks it.
    fn for_each_axis(&self, quantity: impl Fn(&Measures, usize) -> Option<f64>) -> Result<Vec<Interval>> {
        let axis = |k: usize| match quantity(self.real, k) {
            Some(value) => beside(value, self.simulated.iter().filter_map(|measures| quantity(measures, k))),
            None => Ok(None),
        };
        Ok((0..self.loadings.rows()).map(axis).collect::<Result<Option<_>>>()?.unwrap_or_default())
    }
}
