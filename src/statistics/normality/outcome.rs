//! What the normality test returns.

use serde::Serialize;

use crate::base::warning::Warning;
use crate::sample::Dependence;
use crate::statistics::interval::Interval;

/// The outcome of a normality test. Each range holds 95% of the simulated Gaussian samples.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Normality {
    /// The headline: the probability that a Gaussian sample of this size looks at least this
    /// non-Gaussian, to all the parts of the test together. It needs no further correction.
    pub p_value: f64,
    /// The p-value of hull against covariance alone, which combines the first six statistics.
    pub hull_p_value: f64,
    /// At the levels 68% and 95%, the mean (`size_68`) and the standard deviation (`spread_68`) of
    /// the hull's variances over the covariance's, and the offset of its center in standard
    /// deviations (`offset_68`); then Mardia's `skewness` and `kurtosis`.
    pub statistics: Vec<Statistic>,
    /// The two ellipsoids at each of those levels.
    pub levels: Vec<LevelComparison>,
    /// The hull's semi-axes at 95% over those at 68%; empty if either is inconsistent.
    pub axis_ratios: Vec<Interval>,
    /// The points that were tested.
    pub n_points: usize,
    /// The leading principal components in which they were tested.
    pub components: usize,
    /// Those components' share of the standardised variance.
    pub variance_share: f64,
    /// The number of simulated samples.
    pub simulations: usize,
    /// The verdict, in one sentence that can be quoted.
    pub summary: String,
    /// If the rows are not independent, so that the p-values are too small and the summary gives no verdict.
    #[serde(skip)]
    pub dependence: Option<Dependence>,
    /// Reasons to doubt the outcome.
    #[serde(skip)]
    pub warnings: Vec<Warning>,
}

/// One measure of departure from a Gaussian.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Statistic {
    /// Its name in [`Normality::statistics`].
    pub name: &'static str,
    /// Its value and its Gaussian range.
    #[serde(flatten)]
    pub range: Interval,
    /// Its own p-value, not corrected for there being eight.
    pub p_value: f64,
}

/// The hull and covariance ellipsoids of the tested components at one level, as in the paper's Table 1.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct LevelComparison {
    /// The probability in each plane.
    pub level: f64,
    /// The covariance ellipsoid's semi-axes.
    pub covariance_semi_axes: Vec<f64>,
    /// The hull ellipsoid's; empty if its projections are inconsistent.
    pub hull_semi_axes: Vec<Interval>,
    /// The hull's variance over the covariance's, in the direction where that is most unusual.
    pub variance_ratio: Interval,
    /// One standard deviation in that direction, in units of each observable's error.
    pub direction: Vec<f64>,
    /// The hull's center less the mean, in units of each observable's error.
    pub offset: Vec<f64>,
}
