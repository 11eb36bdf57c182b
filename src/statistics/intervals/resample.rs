//! Drawing resamples and fitting them.
//!
//! For the covariance method the stand-in is the sample itself. Repeated points would shrink a hull,
//! and the sample's own hull has the very bias that we want to find; so for the hull method each
//! drawn point is blurred, and the stand-in's fit is that of one very large draw.

use rand::RngExt;
use rand_distr::{Distribution, StandardNormal};

use super::scatter::{Quantities, Scatter};
use crate::base::error::{ErrorKind, Result, ensure};
use crate::base::work::{Job, Work};
use crate::base::{memory, random};
use crate::fit::{Fit, fit_cloud};
use crate::frame::PrincipalFrame;
use crate::options::{Components, Method, Options};
use crate::sample::{Cloud, Sample};
use crate::statistics::DEFAULT_SIMULATIONS;

/// The blur's standard deviation, over the sample's.
const BLUR: f64 = 0.5;

pub(super) struct Resampler<'a> {
    cloud: &'a Cloud<'a>,
    frame: PrincipalFrame,
    pub resamples: usize,
    seed: Option<u64>,
    work: Work<'a>,
}

impl<'a> Resampler<'a> {
    pub fn new(cloud: &'a Cloud<'a>, options: &'a Options) -> Result<Self> {
        let frame = PrincipalFrame::of_cloud(cloud, options.rank_cut(), options.work())?;
        Ok(Self {
            cloud,
            frame,
            resamples: options.simulations.unwrap_or(DEFAULT_SIMULATIONS),
            seed: options.seed,
            work: options.work(),
        })
    }

    pub fn scatter(&self, fit: &Fit, options: &Options) -> Result<Scatter> {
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
        let scatters = self.work.map(
            job,
            shares,
            || Ok(()),
            |(), share| {
                let mut scatter = Scatter::empty(&truth)?;
                for draw in (share..self.resamples).step_by(shares) {
                    match refit(len, draw, &options, Work::SERIAL) {
                        Ok(resample) => scatter.add(&resample, &truth),
                        Err(error) if error.kind() == ErrorKind::OutOfMemory => return Err(error),
                        Err(_) => {}
                    }
                }
                Ok(scatter)
            },
        )?;
        let total = scatters.into_iter().fold(Scatter::empty(&truth)?, Scatter::merged);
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
