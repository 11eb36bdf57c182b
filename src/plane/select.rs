//! Which points of a plane belong to the level.
//!
//! Every rule gives each point a key, and a limit: the points with keys up to it are selected.

use super::peel::Peeler;
use super::points::{Points, TIE};
use crate::base::error::{Error, Result, error};
use crate::base::gaussian::chi2_cdf;
use crate::base::memory::{self, Aligned};
use crate::base::work::Work;
use crate::kernels;
use crate::options::Selection;
use crate::quantile::{self, Guess};

/// Keeps the rounding of a fraction such as 0.9 from asking for one point more.
const FRACTION_SLACK: f64 = 1e-9;

/// What to do in each plane.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Rule {
    pub selection: Selection,
    pub radius_squared: f64,
    pub band: Option<f64>,
    /// The fraction of the weight to keep.
    pub(super) fraction: f64,
}

impl Rule {
    /// For a cloud of this rank: the planes of one of rank 1 are lines.
    pub fn new(selection: Selection, radius_squared: f64, band: Option<f64>, rank: usize) -> Self {
        Self {
            selection,
            radius_squared,
            band,
            fraction: chi2_cdf(radius_squared, rank.clamp(1, 2)) - FRACTION_SLACK,
        }
    }
}

/// Scratch space that is reused from plane to plane.
#[derive(Default)]
pub(super) struct Selector {
    /// The keys of the last plane, padded with infinity.
    pub keys: Aligned,
    near_quantile: Vec<f64>,
    weighted: Vec<(f64, f64)>,
    peeler: Peeler,
}

impl Selector {
    /// Sets the keys and returns the limit.
    pub fn select(&mut self, points: &Points<'_>, rule: &Rule, work: Work<'_>) -> Result<f64> {
        let fraction = rule.fraction;
        self.set_radii(points)?;
        let keys = &mut self.keys[..points.len];
        match rule.selection {
            Selection::All => Ok(f64::MAX),
            Selection::Box => {
                for ((key, x), second) in keys.iter_mut().zip(points.x).zip(points.second) {
                    *key = (x * x).max(second * second);
                }
                Ok(rule.radius_squared * (1.0 + TIE))
            }
            _ if fraction <= 0.0 => Err(too_few_points()),
            Selection::Peel => self.peeler.peel(points, fraction, keys, work).map(|()| f64::MAX),
            Selection::Distance => match points.weights {
                Some(weights) => {
                    memory::refill(&mut self.weighted, keys.iter().copied().zip(weights.iter().copied()))?;
                    let wanted = fraction * weights.iter().sum::<f64>();
                    Ok(with_ties(quantile::weighted_quantile(&mut self.weighted, wanted)))
                }
                None => self.limit_for(
                    points_to_keep(fraction, points.len),
                    gaussian_guess(fraction, rule, points.len),
                ),
            },
        }
    }

    /// Sets the keys to the squared distances from the center.
    pub fn set_radii(&mut self, points: &Points<'_>) -> Result<()> {
        self.keys.set_len(points.x.len())?;
        kernels::squared_radii(points.x, points.y, &mut self.keys);
        self.keys[points.len..].fill(f64::INFINITY);
        Ok(())
    }

    /// The limit that keeps the `count` least keys, and those tied with the last.
    pub fn limit_for(&mut self, count: usize, guess: Guess) -> Result<f64> {
        quantile::nth_least(&self.keys, count, guess, &mut self.near_quantile).map(with_ties)
    }
}

fn with_ties(key: f64) -> f64 {
    key * (1.0 + TIE)
}

/// The fewest of `len` equal points that hold `fraction` of them.
pub(super) fn points_to_keep(fraction: f64, len: usize) -> usize {
    ((fraction * len as f64).ceil() as usize).clamp(1, len)
}

/// Where the limit is for Gaussian points, whose squared distance has the density e^(−r²/2)/2.
pub(super) fn gaussian_guess(fraction: f64, rule: &Rule, len: usize) -> Guess {
    Guess { key: rule.radius_squared, spacing: 2.0 / ((1.0 - fraction) * len as f64).max(1.0) }
}

pub(super) fn too_few_points() -> Error {
    error!(
        TooFewPoints,
        "too few points at this level: those selected are on one line or fewer; raise the level, add points, or use \
         --method covariance"
    )
}
