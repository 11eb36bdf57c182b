//! Drawing resamples and fitting them.
//!
//! The covariance method gets the plain bootstrap, which draws from the sample itself. That fails for a hull:
//! repeated points shrink it, and the sample's own hull has the very bias that we want to find. So the hull
//! method gets a smoothed bootstrap, which adds Gaussian noise to each drawn point, and the fit that its
//! resamples should give is that of one very large draw.

use rand::RngExt;
use rand_distr::{Distribution, StandardNormal};

use super::scatter::{Quantities, Scatter};
use crate::base::error::{ErrorKind, Result, ensure};
use crate::base::work::{Job, Work};
use crate::base::{memory, random};
use crate::fit::{Fit, HullFit, fit_cloud};
use crate::frame::PrincipalFrame;
use crate::options::{Components, Method, Options};
use crate::sample::{Cloud, Sample};
use crate::statistics::draws::DEFAULT_SIMULATIONS;

/// The standard deviation of the smoothing noise, over the sample's.
const BANDWIDTH: f64 = 0.5;

/// The very large draw has this many times the sample's points, within these bounds, but at least four times.
const LARGE_DRAW_FACTOR: usize = 50;
const LARGE_DRAW_BOUNDS: (usize, usize) = (20_000, 1_000_000);

pub(super) struct Resampler<'a> {
    cloud: &'a Cloud<'a>,
    pub resamples: usize,
    seed: Option<u64>,
    work: Work<'a>,
}

impl<'a> Resampler<'a> {
    pub fn new(cloud: &'a Cloud<'a>, options: &'a Options) -> Self {
        let resamples = options.simulations.unwrap_or(DEFAULT_SIMULATIONS);
        Self { cloud, resamples, seed: options.seed, work: options.work() }
    }

    /// The scatter of covariance fits about `estimate`, which is that of the sample.
    pub fn plain(&self, estimate: &Quantities, options: &Options) -> Result<Scatter> {
        self.scatter(estimate, |draw| {
            let drawn = self.draw(self.cloud.len(), &mut random::generator(self.seed, draw))?;
            fit_cloud(&drawn, Method::Covariance, options, Work::SERIAL)
        })
    }

    /// The scatter of hull fits like `hull`.
    pub fn smoothed(&self, hull: &HullFit, options: &Options) -> Result<Scatter> {
        let (len, frame) = (self.cloud.len(), hull.frame());
        let refit = |len: usize, draw: usize, options: &Options, work: Work<'_>| {
            let mut generator = random::generator(self.seed, draw);
            let resample = with_noise(&self.draw(len, &mut generator)?, frame, &mut generator)?;
            fit_cloud(&Cloud::of(&resample)?, Method::Hull, options, work)
        };
        let very_large =
            (LARGE_DRAW_FACTOR * len).clamp(LARGE_DRAW_BOUNDS.0, LARGE_DRAW_BOUNDS.1).max(4 * len);
        let truth = refit(very_large, self.resamples, options, self.work)
            .map_err(|error| error.at("fitting a very large resample"))?;
        let as_fitted = (hull.components < frame.rank()).then_some(Components::Count(hull.components));
        let options = Options { components: options.components.or(as_fitted), ..options.clone() };
        self.scatter(&Quantities::of(&truth)?, |draw| refit(len, draw, &options, Work::SERIAL))
    }

    fn draw(&self, len: usize, generator: &mut random::Generator) -> Result<Cloud<'a>> {
        self.cloud.subset((0..len).map(|_| generator.random_range(0..self.cloud.len())))
    }

    fn scatter(&self, truth: &Quantities, refit: impl Fn(usize) -> Result<Fit> + Sync) -> Result<Scatter> {
        let (len, dim) = (self.cloud.len(), self.cloud.dim());
        // Each share has sums of its own, which are added in order.
        let shares = if dim > 300 { 8 } else { 64 };
        let job =
            Job { stage: "resampling", nanoseconds: self.resamples.saturating_mul((len + 1000) * dim * dim) };
        let scatters = self.work.map(
            job,
            shares,
            || Ok(()),
            |(), share| {
                let mut scatter = Scatter::empty(truth)?;
                for draw in (share..self.resamples).step_by(shares) {
                    match refit(draw).and_then(|fit| Quantities::of(&fit)) {
                        Ok(resample) => scatter.add(&resample, truth),
                        Err(error) if error.kind() == ErrorKind::OutOfMemory => return Err(error),
                        Err(_) => {}
                    }
                }
                Ok(scatter)
            },
        )?;
        let total = scatters.into_iter().fold(Scatter::empty(truth)?, Scatter::merged);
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
}

/// The points with Gaussian noise of the sample's own covariance, shrunk back to that covariance.
/// They are centered, so that an offset's rounding cannot thicken a flat sample.
fn with_noise(
    points: &Cloud<'_>,
    frame: &PrincipalFrame,
    generator: &mut random::Generator,
) -> Result<Sample<'static>> {
    let (len, dim, shrink) = (points.len(), points.dim(), 1.0 / libm::hypot(BANDWIDTH, 1.0));
    let mut whitened = frame.leading(frame.rank()).columns(points, Work::SERIAL)?;
    for value in whitened.rows_mut().flat_map(|row| &mut row[..len]) {
        let noise: f64 = StandardNormal.sample(generator);
        *value = shrink * (*value + BANDWIDTH * noise);
    }
    let offsets = frame.loadings.transposed()?.times(&whitened)?;
    let mut values = memory::with_capacity(len * dim)?;
    (0..len).for_each(|point| values.extend((0..dim).map(|j| offsets[(j, point)])));
    Sample::new(values, dim)
}
