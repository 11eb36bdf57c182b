//! The search for the subset of least covariance determinant: Rousseeuw and Van Driessen's FAST-MCD.
//!
//! The determinant is the squared volume of a subset's error ellipsoid, so the best subset is the most compact
//! half of the cloud. There are far too many subsets to try. But given any ellipsoid, the points nearest to it
//! have a determinant that is no larger, and repeating this *concentration step* soon reaches a local minimum.
//! So the search starts from many tiny random subsets, some of which are free of outliers. Each gets two steps
//! on a small subsample. The best go on to ever larger subsamples, and the last few converge on all points,
//! where exchanges of single points then lower them further.

use super::concentrate::{Concentrator, Estimate};
use crate::base::error::Result;
use crate::base::work::{Job, Work};
use crate::base::{memory, random};
use crate::linalg::Matrix;

const STAGE: &str = "searching for the robust subset";

/// The starts are shared among this many small subsamples, so that one bad draw spoils few.
const GROUPS: usize = 5;

/// Those subsamples have this many points, or more in many dimensions.
const LEAST_SUBSAMPLE: usize = 200;
const POINTS_PER_DIMENSION: usize = 20;

/// Smaller problems are cheap and have many local minima, so they get up to this many times the starts.
const MOST_EXTRA_STARTS: usize = 4;

/// Each later round has this many times the points, takes this many steps, and keeps one in so many estimates.
const GROWTH: usize = 10;
const STEPS_PER_ROUND: usize = 10;
const THINNING: usize = 3;

/// Converging is the costly part, and the winner is nearly always among the leaders after a few steps. So above
/// each of these numbers of points, only so many finalists converge, chosen after so many steps.
const HEATS: [Heat; 2] =
    [Heat { above: 20_000, finalists: 2, steps: 3 }, Heat { above: 500, finalists: 10, steps: 5 }];

struct Heat {
    above: usize,
    finalists: usize,
    steps: usize,
}

/// How many random starts each group gets, and how many of them go on.
#[derive(Clone, Copy)]
pub(super) struct Breadth {
    pub starts: usize,
    pub kept: usize,
}

const THOROUGH: Breadth = Breadth { starts: 100, kept: 8 };

/// The columns of `points` in the best subset of `size`, in order.
pub(crate) fn least_determinant_subset(
    points: &Matrix,
    size: usize,
    seed: Option<u64>,
    work: Work<'_>,
) -> Result<Vec<usize>> {
    let best = best_estimate(points, size, THOROUGH, seed, work)?;
    let mut concentrator = Concentrator::new(points, size)?;
    concentrator.step(&best)?;
    memory::collect(concentrator.subset())
}

/// The mean and the covariance of the best subset that a search of this breadth finds.
pub(super) fn best_estimate(
    points: &Matrix,
    size: usize,
    breadth: Breadth,
    seed: Option<u64>,
    work: Work<'_>,
) -> Result<Estimate> {
    let (dim, len) = (points.rows(), points.columns());
    let search = Search { points, size, seed, work };
    let mut sample_len = (POINTS_PER_DIMENSION * dim).max(LEAST_SUBSAMPLE);
    if 2 * sample_len > len {
        sample_len = len;
    }
    let mut survivors = search.start(sample_len, breadth)?;
    while 2 * GROWTH * sample_len < len {
        sample_len *= GROWTH;
        let sample = search.subsample(sample_len, GROUPS)?;
        survivors = search.improve(&sample, &survivors, Effort::Steps(STEPS_PER_ROUND))?;
        survivors.truncate((survivors.len() / THINNING).max(2));
    }
    if let Some(heat) = HEATS.iter().find(|heat| len > heat.above) {
        survivors = search.improve(points, &survivors, Effort::Steps(heat.steps))?;
        survivors.truncate(heat.finalists);
    }
    Ok(search.improve(points, &survivors, Effort::Full)?.swap_remove(0))
}

#[derive(Clone, Copy)]
enum Effort {
    Steps(usize),
    /// To convergence, with exchanges.
    Full,
}

struct Search<'a> {
    points: &'a Matrix,
    size: usize,
    seed: Option<u64>,
    work: Work<'a>,
}

impl Search<'_> {
    /// The best estimates from random starts on subsamples of `sample_len`.
    fn start(&self, sample_len: usize, breadth: Breadth) -> Result<Vec<Estimate>> {
        let dim = self.points.rows();
        let starts = breadth.starts * (LEAST_SUBSAMPLE / sample_len).clamp(1, MOST_EXTRA_STARTS);
        let job = Job { stage: STAGE, nanoseconds: starts * self.step_cost(sample_len) * 3 };
        let mut survivors = Vec::new();
        for group in 0..GROUPS {
            let sample = self.subsample(sample_len, group)?;
            let scratch = || Concentrator::new(&sample, self.size_in(&sample));
            let estimates = self.work.map(job, starts, scratch, |concentrator, start| {
                let mut generator = random::generator(self.seed, (GROUPS + 1) * (start + 1) + group);
                let first = concentrator.estimate_at_random(dim + 1, &mut generator)?;
                concentrator.converge(&first, 2)
            })?;
            survivors.extend(ranked(estimates).into_iter().take(breadth.kept));
        }
        Ok(survivors)
    }

    /// Improves each estimate on `sample`, and ranks the outcomes.
    fn improve(&self, sample: &Matrix, estimates: &[Estimate], effort: Effort) -> Result<Vec<Estimate>> {
        let job = Job { stage: STAGE, nanoseconds: estimates.len() * 10 * self.step_cost(sample.columns()) };
        let scratch = || Concentrator::new(sample, self.size_in(sample));
        let improved = self.work.map(job, estimates.len(), scratch, |concentrator, k| match effort {
            Effort::Full => concentrator.converge_with_exchanges(&estimates[k]),
            Effort::Steps(steps) => concentrator.converge(&estimates[k], steps),
        })?;
        Ok(ranked(improved))
    }

    /// `len` points drawn without replacement.
    fn subsample(&self, len: usize, draw: usize) -> Result<Matrix> {
        let drawn =
            random::distinct_below(self.points.columns(), len, &mut random::generator(self.seed, draw))?;
        Matrix::from_fn(self.points.rows(), len, |j, k| self.points[(j, drawn[k])])
    }

    /// The subset size that is the same fraction of `sample`, or else the least that is not flat.
    fn size_in(&self, sample: &Matrix) -> usize {
        (self.size * sample.columns()).div_ceil(self.points.columns()).max(sample.rows() + 1)
    }

    /// Roughly, in nanoseconds.
    fn step_cost(&self, len: usize) -> usize {
        1000 + len * self.points.rows() * (self.points.rows() + 16) / 24
    }
}

/// The least determinant first, without repeats.
fn ranked(mut estimates: Vec<Estimate>) -> Vec<Estimate> {
    estimates.sort_by(|a, b| a.log_determinant.total_cmp(&b.log_determinant));
    estimates.dedup_by(|a, b| a.log_determinant == b.log_determinant);
    estimates
}
