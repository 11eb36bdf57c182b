//! How well a fit is known: intervals from resampling.
//!
//! This is a bootstrap. Resamples are drawn from a population that we built from the sample, so we know the fit
//! that they should give. How their fits scatter about it, and how far off they are on average, is taken to
//! hold for the real fit too, on scales where both are nearly independent of the true value.

mod resample;
mod scatter;

use resample::Resampler;
use scatter::{Quantities, Quantity, Scatter};
use statrs::distribution::{ContinuousCDF, StudentsT};

use super::draws::random_draws;
use super::interval::Interval;
use crate::base::error::{Result, ensure};
use crate::base::memory;
use crate::base::warning::{Warning, WarningKind};
use crate::fit::{Fit, checked_method, fit_cloud};
use crate::options::{Group, Method, Options, Selection};
use crate::sample::{Dependence, Sample};

const DEFAULT_CONFIDENCE: f64 = 0.9;

/// Sorting biases semi-axes that are close, beyond what resampling can find. One gets an interval
/// only if its neighbours are this many of its standard errors away.
const SEPARATION: f64 = 4.5;

/// Semi-axes get intervals only if there are this many points for each. With 100 points for 30 axes,
/// the study found 90% intervals that covered 96%.
const POINTS_PER_AXIS: f64 = 10.0;

/// Resampling intervals for a fit. Each holds its own true value with the stated confidence.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Intervals {
    /// The fit of the sample itself.
    pub fit: Fit,
    /// How often an interval should hold the true value.
    pub confidence: f64,
    /// For the ellipsoid's center.
    pub center: Vec<Interval>,
    /// For the usual 1σ errors.
    pub errors: Vec<Interval>,
    /// For the ellipsoid's half-widths.
    pub half_widths: Vec<Interval>,
    /// For its correlations, as a list of rows.
    pub correlation: Vec<Vec<Interval>>,
    /// For its semi-axes; `None` for one that is 0 or too close to a neighbour, and for all if
    /// there are fewer than ten points for each.
    pub semi_axes: Vec<Option<Interval>>,
    /// The resamples that were drawn.
    pub resamples: usize,
    /// Those of them that could not be fitted.
    pub failed: usize,
    /// If the rows are not independent, so that the intervals are too narrow.
    pub dependence: Option<Dependence>,
    /// Reasons to doubt the intervals, besides the fit's own.
    pub warnings: Vec<Warning>,
}

/// Fits the sample, and finds how far that fit may be from the fit of a very large sample.
///
/// It takes the options of [`fit`](crate::fit()), and `seed`, `simulations`, `confidence` and `independent`. Only
/// the covariance method and the hull method at a level have intervals. Hessian members, unequal
/// weights and fewer than 20 points are refused.
pub fn intervals(sample: &Sample<'_>, options: &Options) -> Result<Intervals> {
    let cloud = random_draws(sample, "resampling")?;
    ensure!(
        !options.predictive && !options.variations,
        InvalidOptions,
        "intervals are not offered with --predictive or --variations, where their coverage is not known; leave that out"
    );
    let method = checked_method(
        sample,
        options,
        &[Group::Seed, Group::Simulations, Group::Confidence, Group::Independence],
    )?;
    ensure!(
        matches!(method, Method::Covariance | Method::Hull) && options.selection != Some(Selection::All),
        NotApplicable,
        "intervals are offered only where their coverage is known: for --method covariance, and for --method hull at a level"
    );
    let work = options.work();
    let fit = fit_cloud(&cloud, method, options, work)?.with_doubts_about(sample, options);
    let (resampler, estimate) = (Resampler::new(&cloud, options), Quantities::of(&fit)?);
    let (scatter, plain) = match fit.hull() {
        None => (resampler.plain(&estimate, options)?, None),
        Some(hull) => {
            // The errors do not depend on the method, and smoothing would thin the tails that they rest on.
            let plain_options = Options { rank_tolerance: options.rank_tolerance, ..Options::default() };
            let covariance = Quantities::of(&fit_cloud(&cloud, Method::Covariance, &plain_options, work)?)?;
            (resampler.smoothed(hull, options)?, Some(resampler.plain(&covariance, &plain_options)?))
        }
    };

    let (len, dim) = (cloud.len() as f64, sample.dim());
    let confidence = options.confidence.unwrap_or(DEFAULT_CONFIDENCE);
    // As for the mean of a small sample: Student's quantile, and resampling's divisor N made N − 1.
    let student =
        StudentsT::new(0.0, 1.0, len - 1.0).expect("there are points").inverse_cdf(confidence.midpoint(1.0));
    let reach = student * (len / (len - 1.0)).sqrt();
    let interval = |scatter: &Scatter, quantity| scatter.interval(&estimate, quantity, reach);
    let each = |scatter: &Scatter, quantity: fn(usize) -> Quantity| {
        (0..dim).map(|j| interval(scatter, quantity(j))).collect()
    };
    let correlation = |i: usize, j: usize| match i == j {
        true => Interval { value: 1.0, low: 1.0, high: 1.0 },
        false => interval(&scatter, Quantity::Correlation(i, j)),
    };
    let semi_axis = |k: usize| {
        let log_length = |k: usize| estimate.on_its_scale(Quantity::SemiAxis(k));
        let error = scatter.standard_error(&estimate, Quantity::SemiAxis(k));
        let least_gap = SEPARATION * error.max((2.0 * len).sqrt().recip());
        let is_apart = [k.checked_sub(1), Some(k + 1).filter(|&next| next < dim)]
            .into_iter()
            .flatten()
            .all(|other| (log_length(k) - log_length(other)).abs() >= least_gap);
        (is_apart && fit.ellipsoid().rank() as f64 * POINTS_PER_AXIS <= len && error.is_finite())
            .then(|| interval(&scatter, Quantity::SemiAxis(k)))
    };
    let (dependence, failed) = (Dependence::of(&cloud, options)?, resampler.resamples - scatter.count);
    let doubt = dependence.map(|dependence| dependence.warning(&cloud, "the intervals are too narrow"));
    Ok(Intervals {
        dependence,
        confidence,
        center: each(&scatter, Quantity::Center),
        errors: each(plain.as_ref().unwrap_or(&scatter), Quantity::Error),
        half_widths: each(&scatter, Quantity::HalfWidth),
        semi_axes: (0..dim).map(semi_axis).collect(),
        correlation: (0..dim)
            .map(|i| memory::collect((0..dim).map(|j| correlation(i, j))))
            .collect::<Result<_>>()?,
        resamples: resampler.resamples,
        failed,
        warnings: options.heard(doubt.into_iter().chain(failure_warning(failed, resampler.resamples))),
        fit,
    })
}

fn failure_warning(failed: usize, resamples: usize) -> Option<Warning> {
    let message = format!(
        "{failed} of {resamples} resamples could not be fitted and were left out, so the intervals may be too narrow"
    );
    (failed > 0).then(|| Warning::new(WarningKind::FailedResamples, message))
}
