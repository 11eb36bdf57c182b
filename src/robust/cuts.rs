//! How far out a Gaussian point can lie by chance, as seen from the robust estimates.
//!
//! In a large sample, squared Mahalanobis distances follow the χ² law. In a small one they do not: the search
//! picks the subset that happens to be thinnest, and the other points look far from it. With the χ² cut, a
//! third of 100 clean points in ten dimensions would be outliers. The estimator does not depend on the
//! coordinates, so its distances have one distribution for all Gaussian samples of a given size, and a
//! simulation finds its cut. The second, reweighted estimate is nearly a plain covariance, whose laws are known.

use std::cell::Cell;

use rand_distr::{Distribution, StandardNormal};

use super::search::{Breadth, best_estimate};
use crate::base::beta::{member_cut, newcomer_cut};
use crate::base::error::Result;
use crate::base::gaussian::{chi2_cdf, chi2_quantile};
use crate::base::work::{Job, Work};
use crate::base::{memory, random};
use crate::kernels::padded;
use crate::linalg::Matrix;

/// The share of Gaussian points that each cut leaves outside.
pub(crate) const CHANCE: f64 = 0.025;

/// From `LARGE` points, and `dim · (dim + LARGE_PER_DIMENSION)`, the χ² cuts flag under 3.5% of Gaussian ones.
const LARGE: usize = 500;
const LARGE_PER_DIMENSION: usize = 40;

/// The simulated samples have about this many points together, which puts a hundred beyond the cut.
const SIMULATED_POINTS: usize = 4000;
const MOST_SIMULATIONS: usize = 200;

/// The cut hardly depends on finding the very best subset, so simulated samples get a shorter search.
const QUICK: Breadth = Breadth { starts: 12, kept: 2 };

thread_local! {
    /// The last simulated cut, for a loop that fits many samples of one size.
    static LAST: Cell<Option<(Cuts, f64)>> = const { Cell::new(None) };
}

/// The cuts on squared distances for `len` points in `dim` dimensions, with a raw subset of `size`.
#[derive(Clone, Copy, PartialEq)]
pub(crate) struct Cuts {
    pub len: usize,
    pub dim: usize,
    pub size: usize,
}

impl Cuts {
    /// What makes the raw subset's covariance right for a large Gaussian sample.
    pub fn raw_factor(self) -> f64 {
        consistency_factor(self.size as f64 / self.len as f64, self.dim)
    }

    /// The same for the covariance of the points within the raw cut.
    pub fn reweighted_factor(self) -> f64 {
        consistency_factor(1.0 - CHANCE, self.dim)
    }

    /// The cut on distances from the raw estimate.
    pub fn raw(self, work: Work<'_>) -> Result<f64> {
        if self.follows_chi2() {
            return Ok(self.chi2(CHANCE));
        }
        if self.len <= self.dim + 1 {
            return Ok(f64::MAX);
        }
        let cut = match LAST.get() {
            Some((last, cut)) if last == self => cut,
            _ => self.simulate(work)? / self.raw_factor(),
        };
        LAST.set(Some((self, cut)));
        Ok(cut)
    }

    /// The cut on distances from the estimate of `count` points, for one of those.
    pub fn member(self, count: usize) -> f64 {
        if self.follows_chi2() { self.chi2(CHANCE) } else { member_cut(CHANCE, count, self.dim) }
    }

    /// The cut that any other point passes with the probability `tail`.
    pub fn newcomer(self, count: usize, tail: f64) -> f64 {
        if self.follows_chi2() { self.chi2(tail) } else { newcomer_cut(tail, count, self.dim) }
    }

    fn follows_chi2(self) -> bool {
        let large = LARGE.max(self.dim * (self.dim + LARGE_PER_DIMENSION));
        self.dim == 0 || (self.len >= large && 2 * self.size >= self.len)
    }

    fn chi2(self, tail: f64) -> f64 {
        chi2_quantile(1.0 - tail, self.dim.max(1))
    }

    /// The cut in units of the raw subset's covariance. Its seed is fixed, so it depends on the sizes alone.
    fn simulate(self, work: Work<'_>) -> Result<f64> {
        let Self { len, dim, size } = self;
        let count = SIMULATED_POINTS.div_ceil(len).min(MOST_SIMULATIONS);
        let job = Job { stage: "simulating clean samples", nanoseconds: count * len * dim * 1000 };
        let inner = if count == 1 { work } else { Work::SERIAL };
        let mut distances = memory::filled(0.0, count * len)?;
        let scratch = || memory::filled(0.0, padded(len));
        work.for_each(job, distances.chunks_mut(len).enumerate(), scratch, |scratch, (index, distances)| {
            let mut generator = random::generator(Some(u64::MAX), index);
            let points = Matrix::from_fn(dim, len, |_, _| StandardNormal.sample(&mut generator))?;
            best_estimate(&points, size, QUICK, None, inner)?.measure(&points, scratch);
            distances.copy_from_slice(&scratch[..len]);
            Ok(())
        })?;
        let place = ((1.0 - CHANCE) * distances.len() as f64) as usize;
        // The search divides its covariance by the size, and the fit by one less.
        Ok(*distances.select_nth_unstable_by(place, f64::total_cmp).1 * (size - 1) as f64 / size as f64)
    }
}

/// What the covariance of the innermost `fraction` of Gaussian points must be multiplied by.
fn consistency_factor(fraction: f64, dim: usize) -> f64 {
    if fraction >= 1.0 || dim == 0 { 1.0 } else { fraction / chi2_cdf(chi2_quantile(fraction, dim), dim + 2) }
}
