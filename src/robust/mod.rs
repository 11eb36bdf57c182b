//! The search for the subset of least covariance determinant, among roughly whitened points.
//!
//! This is Rousseeuw and Van Driessen's FAST-MCD, as a tournament. Many random starts get two
//! concentration steps on small subsamples. The best go on to ever larger subsamples, and the last
//! few converge on all points, where exchanges of single points then lower them further.

mod concentrate;

use concentrate::{Concentrator, Estimate};

use crate::base::error::Result;
use crate::base::work::{Job, Work};
use crate::base::{memory, random};
use crate::linalg::Matrix;

const STAGE: &str = "searching for the robust subset";

const STARTS: usize = 500;

/// The starts are shared among this many small subsamples, so that one bad draw spoils few.
const GROUPS: usize = 5;

/// The columns of `points` in the best subset of `size`, in order.
pub(crate) fn least_determinant_subset(
    points: &Matrix,
    size: usize,
    seed: Option<u64>,
    work: Work<'_>,
) -> Result<Vec<usize>> {
    let (dim, len) = (points.rows(), points.columns());
    let search = Search { points, size, seed, work };
    let mut sample_len = (20 * dim).max(200);
    if 2 * sample_len > len {
        sample_len = len;
    }
    let mut survivors = search.start(sample_len)?;
    while 20 * sample_len < len {
        sample_len *= 10;
        survivors = search.improve(&search.subsample(sample_len, GROUPS)?, &survivors, Effort::Steps(10))?;
        survivors.truncate((survivors.len() / 3).max(2));
    }
    // Converging is the costly part, and the winner is nearly always among the leaders after a few steps.
    if len > 500 {
        let (steps, finalists) = if len > 20_000 { (3, 2) } else { (5, 10) };
        survivors = search.improve(points, &survivors, Effort::Steps(steps))?;
        survivors.truncate(finalists);
    }
    let best = search.improve(points, &survivors, Effort::Full)?.swap_remove(0);
    let mut concentrator = Concentrator::new(points, size)?;
    concentrator.step(&best)?;
    memory::collect(concentrator.subset())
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
    fn start(&self, sample_len: usize) -> Result<Vec<Estimate>> {
        const KEPT_PER_GROUP: usize = 8;
        let dim = self.points.rows();
        // Small problems are cheap, and have rugged determinants: search them harder.
        let starts = STARTS / GROUPS * (200 / sample_len).clamp(1, 4);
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
            survivors.extend(ranked(estimates).into_iter().take(KEPT_PER_GROUP));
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
