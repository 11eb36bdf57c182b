//! How well a fit is known: intervals from resampling.
//!
//! Resamples are drawn from a stand-in for the population whose own fit we know. How their fits
//! scatter about that, and how far off they are on average, is taken to hold for the real fit too,
//! on scales where both are nearly independent of the true value.
//!
//! For the covariance method the stand-in is the sample itself. Repeated points would shrink a hull,
//! and the sample's own hull has the very bias that we want to find; so for the hull method each
//! drawn point is blurred, and the stand-in's fit is that of one very large draw.

use rand::RngExt;
use rand_distr::{Distribution, StandardNormal};
use statrs::distribution::{ContinuousCDF, StudentsT};

use super::{DEFAULT_SIMULATIONS, Interval, random_draws};
use crate::base::error::{ErrorKind, Result, ensure};
use crate::base::warning::{Warning, WarningKind};
use crate::base::work::{Job, Work};
use crate::base::{memory, random};
use crate::fit::{Fit, checked_method, fit_cloud};
use crate::frame::PrincipalFrame;
use crate::options::{Components, Group, Method, Options, Selection};
use crate::plane::{pair_index, pairs};
use crate::sample::{Cloud, Sample};

const DEFAULT_CONFIDENCE: f64 = 0.9;

/// The blur's standard deviation, over the sample's.
const BLUR: f64 = 0.5;

/// Sorting biases semi-axes that are close, beyond what resampling can find. One gets an interval
/// only if its neighbours are this many of its standard errors away.
const SEPARATION: f64 = 4.5;

/// A resample has only two thirds of the points, which makes the later semi-axes scatter more than
/// they really do. One gets an interval only if there are this many points for it and each before it.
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
    /// For its semi-axes; `None` for one that is 0, too close to a neighbour, or beyond a tenth of the points.
    pub semi_axes: Vec<Option<Interval>>,
    /// The resamples that were drawn.
    pub resamples: usize,
    /// Those of them that could not be fitted.
    pub failed: usize,
    /// Reasons to doubt the intervals, besides the fit's own.
    pub warnings: Vec<Warning>,
}

/// Fits the sample, and finds how far that fit may be from the fit of a very large sample.
///
/// It takes the options of [`fit`](crate::fit()), and `seed`, `simulations` and `confidence`. Only
/// the covariance method and the hull method at a level have intervals. Hessian members, unequal
/// weights and fewer than 20 points are refused.
pub fn intervals(sample: &Sample<'_>, options: &Options) -> Result<Intervals> {
    let cloud = random_draws(sample, "resampling")?;
    let method = checked_method(sample, options, &[Group::Seed, Group::Simulations, Group::Confidence])?;
    ensure!(
        matches!(method, Method::Covariance | Method::Hull) && options.selection != Some(Selection::All),
        NotApplicable,
        "intervals are offered only where their coverage is known: for --method covariance, and for --method hull at a level"
    );
    let work = options.work();
    let fit = fit_cloud(&cloud, method, options, work)?;
    let resampler = Resampler::new(&cloud, options)?;
    let estimate = Quantities::of(&fit)?;
    let scatter = resampler.scatter(&fit, options)?;
    // The errors do not depend on the method, and blurring would thin the tails that they rest on.
    let plain_options = Options { rank_tolerance: options.rank_tolerance, ..Options::default() };
    let plain = (method == Method::Hull)
        .then(|| {
            resampler.scatter(&fit_cloud(&cloud, Method::Covariance, &plain_options, work)?, &plain_options)
        })
        .transpose()?;

    let (len, dim) = (cloud.len() as f64, sample.dim());
    let confidence = options.confidence.unwrap_or(DEFAULT_CONFIDENCE);
    // As for the mean of a small sample: Student's quantile, and resampling's divisor N made N − 1.
    let student =
        StudentsT::new(0.0, 1.0, len - 1.0).expect("there are points").inverse_cdf(confidence.midpoint(1.0));
    let reach = student * (len / (len - 1.0)).sqrt();
    let interval = |scatter: &Scatter, k: usize| scatter.interval(&estimate, k, reach);
    let run = |scatter: &Scatter, first: usize| (first..first + dim).map(|k| interval(scatter, k)).collect();
    let correlation = |i: usize, j: usize| match i == j {
        true => Interval { value: 1.0, low: 1.0, high: 1.0 },
        false => interval(&scatter, 4 * dim + pair_index(i.min(j), i.max(j))),
    };
    let semi_axis = |k: usize| {
        let gap = |other: usize| (estimate.scaled(3 * dim + k) - estimate.scaled(3 * dim + other)).abs();
        let least_gap = SEPARATION * scatter.deviation(3 * dim + k).max((2.0 * len).sqrt().recip());
        let is_apart = [k.checked_sub(1), Some(k + 1).filter(|&next| next < dim)]
            .into_iter()
            .flatten()
            .all(|other| gap(other) >= least_gap);
        (is_apart && (k + 1) as f64 * POINTS_PER_AXIS <= len && scatter.deviation(3 * dim + k).is_finite())
            .then(|| interval(&scatter, 3 * dim + k))
    };
    Ok(Intervals {
        confidence,
        center: run(&scatter, 0),
        errors: run(plain.as_ref().unwrap_or(&scatter), dim),
        half_widths: run(&scatter, 2 * dim),
        semi_axes: (0..dim).map(semi_axis).collect(),
        correlation: (0..dim)
            .map(|i| memory::collect((0..dim).map(|j| correlation(i, j))))
            .collect::<Result<_>>()?,
        resamples: resampler.resamples,
        failed: resampler.resamples - scatter.count,
        warnings: failure_warning(resampler.resamples - scatter.count, resampler.resamples)
            .into_iter()
            .collect(),
        fit,
    })
}

fn failure_warning(failed: usize, resamples: usize) -> Option<Warning> {
    let message = format!(
        "{failed} of {resamples} resamples could not be fitted and were left out, so the intervals may be too narrow"
    );
    (failed > 0).then(|| Warning::new(WarningKind::FailedResamples, message))
}

/// A fit's center, errors, half-widths and semi-axes, `dim` of each, then its correlations by pairs.
struct Quantities {
    values: Vec<f64>,
    dim: usize,
}

impl Quantities {
    fn of(fit: &Fit) -> Result<Self> {
        let ellipsoid = fit.ellipsoid();
        let (dim, correlation, semi_axes) =
            (ellipsoid.dim(), ellipsoid.correlation()?, ellipsoid.semi_axes()?);
        let runs = [ellipsoid.center(), fit.errors(), ellipsoid.half_widths(), &semi_axes];
        let values = memory::collect(
            runs.into_iter().flatten().copied().chain(pairs(dim).map(|pair| correlation[pair])),
        )?;
        Ok(Self { values, dim })
    }

    /// Lengths on a logarithmic scale, and correlations on Fisher's.
    fn scaled(&self, k: usize) -> f64 {
        match k / self.dim {
            0 => self.values[k],
            1..=3 => self.values[k].ln(),
            _ => self.values[k].clamp(-1.0 + 1e-15, 1.0 - 1e-15).atanh(),
        }
    }

    fn unscaled(&self, k: usize, scaled: f64) -> f64 {
        match k / self.dim {
            0 => scaled,
            1..=3 => scaled.exp(),
            _ => scaled.tanh(),
        }
    }
}

/// Sums of the resamples' scaled deviations from the stand-in's fit, and of their squares.
struct Scatter {
    sums: Vec<[f64; 2]>,
    count: usize,
}

impl Scatter {
    fn bias(&self, k: usize) -> f64 {
        self.sums[k][0] / self.count as f64
    }

    /// NaN if the quantity was a length of 0 in some resample.
    fn deviation(&self, k: usize) -> f64 {
        ((self.sums[k][1] - self.sums[k][0] * self.bias(k)) / (self.count - 1) as f64).abs().sqrt()
    }

    fn interval(&self, estimate: &Quantities, k: usize, reach: f64) -> Interval {
        let (value, middle, half) =
            (estimate.values[k], estimate.scaled(k) - self.bias(k), reach * self.deviation(k));
        match half.is_finite() {
            true => Interval {
                value,
                low: estimate.unscaled(k, middle - half),
                high: estimate.unscaled(k, middle + half),
            },
            // A length that is 0, or is so in some resample: a column that hardly ever varies.
            false => Interval { value, low: 0.0, high: if value == 0.0 { 0.0 } else { f64::INFINITY } },
        }
    }
}

struct Resampler<'a> {
    cloud: &'a Cloud<'a>,
    frame: PrincipalFrame,
    resamples: usize,
    seed: Option<u64>,
    work: Work<'a>,
}

impl<'a> Resampler<'a> {
    fn new(cloud: &'a Cloud<'a>, options: &'a Options) -> Result<Self> {
        let frame = PrincipalFrame::of_cloud(cloud, options.rank_cut(), options.work())?;
        Ok(Self {
            cloud,
            frame,
            resamples: options.simulations.unwrap_or(DEFAULT_SIMULATIONS),
            seed: options.seed,
            work: options.work(),
        })
    }

    fn scatter(&self, fit: &Fit, options: &Options) -> Result<Scatter> {
        let (len, dim, method) = (self.cloud.len(), self.cloud.dim(), fit.method());
        let refit = |len: usize, draw: usize, options: &Options, work: Work<'_>| {
            let mut generator = random::generator(self.seed, draw);
            let drawn = self.cloud.subset((0..len).map(|_| generator.random_range(0..self.cloud.len())))?;
            if method == Method::Covariance {
                return Quantities::of(&fit_cloud(&drawn, method, options, work)?);
            }
            Quantities::of(&fit_cloud(
                &Cloud::of(&self.blurred(&drawn, &mut generator)?)?,
                method,
                options,
                work,
            )?)
        };
        let mut options = options.clone();
        let truth = match fit.hull() {
            None => Quantities::of(fit)?,
            Some(hull) => {
                let very_large = (50 * len).clamp(20_000, 1_000_000).max(4 * len);
                let truth = refit(very_large, self.resamples, &options, self.work)
                    .map_err(|error| error.at("fitting a very large resample"))?;
                options.components = options
                    .components
                    .or((hull.components < self.frame.rank()).then_some(Components::Count(hull.components)));
                truth
            }
        };

        // Each share has sums of its own, which are added in order.
        let shares = if dim > 300 { 8 } else { 64 };
        let job =
            Job { stage: "resampling", nanoseconds: self.resamples.saturating_mul((len + 1000) * dim * dim) };
        let mut total = Scatter { sums: memory::filled([0.0; 2], truth.values.len())?, count: 0 };
        let scatters = self.work.map(
            job,
            shares,
            || Ok(()),
            |(), share| {
                let mut scatter = Scatter { sums: memory::filled([0.0; 2], truth.values.len())?, count: 0 };
                for draw in (share..self.resamples).step_by(shares) {
                    let resample = match refit(len, draw, &options, Work::SERIAL) {
                        Err(error) if error.kind() != ErrorKind::OutOfMemory => continue,
                        outcome => outcome?,
                    };
                    for (k, [sum, squares]) in scatter.sums.iter_mut().enumerate() {
                        let deviation = resample.scaled(k) - truth.scaled(k);
                        *sum += deviation;
                        *squares += deviation * deviation;
                    }
                    scatter.count += 1;
                }
                Ok(scatter)
            },
        )?;
        for scatter in scatters {
            total.count += scatter.count;
            total
                .sums
                .iter_mut()
                .flatten()
                .zip(scatter.sums.iter().flatten())
                .for_each(|(total, sum)| *total += sum);
        }
        ensure!(
            5 * total.count >= 4 * self.resamples,
            Inconsistent,
            "{} of {} resamples could not be fitted, too many for valid intervals; try --repair, fewer --components, a lower \
             level or --method covariance",
            self.resamples - total.count,
            self.resamples
        );
        Ok(total)
    }

    /// The points with Gaussian noise of the sample's own covariance, shrunk back to that covariance.
    /// They are centered, so that an offset's rounding cannot thicken a flat sample.
    fn blurred(&self, points: &Cloud<'_>, generator: &mut random::Generator) -> Result<Sample<'static>> {
        let (len, dim, shrink) = (points.len(), points.dim(), 1.0 / libm::hypot(BLUR, 1.0));
        let mut whitened = self.frame.leading(self.frame.rank()).columns(points, Work::SERIAL)?;
        for value in whitened.rows_mut().flat_map(|row| &mut row[..len]) {
            let noise: f64 = StandardNormal.sample(generator);
            *value = shrink * (*value + BLUR * noise);
        }
        let offsets = self.frame.loadings.transposed()?.times(&whitened)?;
        let mut values = memory::with_capacity(len * dim)?;
        (0..len).for_each(|point| values.extend((0..dim).map(|j| offsets[(j, point)])));
        Sample::new(values, dim)
    }
}
