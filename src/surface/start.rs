//! A first quadric that spikes have not spoiled, by least trimmed squares.
//!
//! One far point can bend a least-squares fit so much that it no longer stands out. So candidates are scored
//! only by the three quarters of the points that are nearest to them. They come from all points, from the
//! central ones, and from many random sets that are just large enough to fix a quadric. The best are then
//! refitted a few times to their own nearest points.

use super::least_squares::Problem;
use super::quadric::{Closed, Quadric, Ruler, dot, parameters};
use crate::base::error::Result;
use crate::base::work::Work;
use crate::base::{memory, random};
use crate::linalg::Matrix;

/// The share of the spare points that a score counts, and their root mean square over that of all, for
/// Gaussian noise.
const TRIMMED_SHARE: f64 = 0.75;
const TRIMMED_SPREAD: f64 = 0.607;

/// The search looks at this many points, or more if the quadric has many parameters.
const LEAST_SUBSAMPLE: usize = 500;
const POINTS_PER_PARAMETER: usize = 10;

/// The random sets. Beyond this dimension they are so large that nearly all would hold a spike.
const DRAWS: usize = 200;
const MOST_DRAWN_DIMENSIONS: usize = 7;

/// So many of them are refitted, so many times.
const FINALISTS: usize = 4;
const REFITS: usize = 4;

/// The fit to all points is given up only for one whose scatter is below this share of its own.
const ADVANTAGE: f64 = 0.7;

pub(super) struct Candidate {
    pub quadric: Quadric,
    /// The standard deviation of the distances, from the nearest points.
    pub scatter: f64,
    /// Those points, and the distance of the last.
    pub nearest: Vec<usize>,
    pub reach: f64,
    /// It is an ellipsoid, and they lie near its surface. Two sheets around a noisy ring fit well, but fail this.
    is_plausible: bool,
}

impl Candidate {
    /// The least is the best.
    fn score(&self, advantage: f64) -> (bool, u64) {
        (!self.is_plausible, (advantage * self.scatter).to_bits())
    }
}

/// The root mean square of distance − 1 beyond which points fill a volume: half of that in a uniform ball.
pub(super) fn thickest_shell(dim: usize) -> f64 {
    0.5 / ((dim * (dim + 2)) as f64).sqrt()
}

/// A quick algebraic fit, with no random starts.
pub(crate) struct Sketch {
    /// The standard deviation of the points' distances from it.
    pub scatter: f64,
    /// `None` if it is another kind of quadric.
    pub ellipsoid: Option<Closed>,
}

/// The quadric on which most of the points clearly lie, if there is one. They are in the columns, and should
/// reach to a radius of about 1.
pub(crate) fn sketch(columns: &Matrix, work: Work<'_>) -> Result<Option<Sketch>> {
    /// A share of the thickest shell. Trimming makes a few points of a solid body look thinner than they are.
    const CLEARLY: f64 = 0.6;
    let problem = Problem::new(columns, &Matrix::identity(columns.rows())?, work)?;
    let best = Search::new(&problem, None)?.best(Vec::new())?;
    best.filter(|best| best.scatter < CLEARLY * thickest_shell(problem.dim))
        .map(|best| Ok(Sketch { scatter: best.scatter, ellipsoid: best.quadric.closed()? }))
        .transpose()
}

pub(super) fn best_candidate(problem: &Problem<'_>, seed: Option<u64>) -> Result<Option<Candidate>> {
    let search = Search::new(problem, seed)?;
    let (size, mut finalists) = (parameters(problem.dim), Vec::new());
    let draws = if problem.dim <= MOST_DRAWN_DIMENSIONS && search.points.len() > size { DRAWS } else { 0 };
    for draw in 1..=draws {
        let mut drawn =
            random::distinct_below(search.points.len(), size, &mut random::generator(seed, draw))?;
        drawn.iter_mut().for_each(|point| *point = search.points[*point]);
        finalists.extend(search.candidate(&drawn)?);
        finalists.sort_by_key(|candidate| candidate.score(1.0));
        finalists.truncate(FINALISTS);
    }
    search.best(finalists)
}

struct Search<'a> {
    problem: &'a Problem<'a>,
    points: Vec<usize>,
    /// How many of them a score counts.
    counted: usize,
}

impl<'a> Search<'a> {
    fn new(problem: &'a Problem<'a>, seed: Option<u64>) -> Result<Self> {
        // A sensor at rest repeats its reading, and any quadric through that one point would score well.
        let is_new = |&point: &usize| point == 0 || problem.point(point) != problem.point(point - 1);
        let (new, size) = (memory::collect((0..problem.len()).filter(is_new))?, parameters(problem.dim));
        let len = LEAST_SUBSAMPLE.max(POINTS_PER_PARAMETER * size).min(new.len());
        let mut points = random::distinct_below(new.len(), len, &mut random::generator(seed, 0))?;
        points.iter_mut().for_each(|point| *point = new[*point]);
        let left_out = ((1.0 - TRIMMED_SHARE) * len.saturating_sub(size) as f64) as usize;
        Ok(Self { problem, points, counted: len - left_out })
    }

    /// The best of the fit to all points, and of what refitting makes of it, of `starts` and of the central points.
    fn best(&self, mut starts: Vec<Candidate>) -> Result<Option<Candidate>> {
        let radius = |point: &[f64]| dot(point, point);
        starts.extend(self.candidate(&self.nearest(radius)?.0)?);
        starts.extend(self.candidate(&self.points)?);
        let refitted = memory::try_collect(starts.into_iter().map(|start| self.refit(start)))?;
        let scored = refitted.into_iter().map(|candidate| (candidate.score(1.0), candidate));
        let plain = self.candidate(&self.points)?.map(|plain| (plain.score(ADVANTAGE), plain));
        Ok(plain.into_iter().chain(scored).min_by_key(|(score, _)| *score).map(|(_, best)| best))
    }

    fn refit(&self, mut best: Candidate) -> Result<Candidate> {
        for _ in 0..REFITS {
            match self.candidate(&best.nearest)? {
                Some(next) if next.score(1.0) < best.score(1.0) => best = next,
                _ => break,
            }
        }
        Ok(best)
    }

    /// The algebraic fit to `points`, scored.
    fn candidate(&self, points: &[usize]) -> Result<Option<Candidate>> {
        let problem = self.problem;
        let Some(quadric) = problem.algebraic_fit(points)? else { return Ok(None) };
        let mut ruler = Ruler::new(&quadric, &problem.noise);
        let (nearest, reach) = self.nearest(|point| ruler.measure(point).abs())?;
        let spread = |sum_of_squares: f64| (sum_of_squares / self.counted as f64).sqrt() / TRIMMED_SPREAD;
        let is_plausible = quadric.closed()?.is_some_and(|closed| {
            let squares = nearest.iter().map(|&point| closed.radial_residual(problem.point(point)).powi(2));
            spread(squares.sum()) < thickest_shell(problem.dim)
        });
        let scatter = spread(problem.cost(&quadric, &nearest));
        Ok(scatter.is_finite().then_some(Candidate { quadric, scatter, nearest, reach, is_plausible }))
    }

    /// The counted points of least `key`, and the largest of their keys.
    fn nearest(&self, mut key: impl FnMut(&[f64]) -> f64) -> Result<(Vec<usize>, f64)> {
        let mut keyed =
            memory::collect(self.points.iter().map(|&point| (key(self.problem.point(point)), point)))?;
        let reach = keyed.select_nth_unstable_by(self.counted - 1, |a, b| a.0.total_cmp(&b.0)).1.0;
        Ok((memory::collect(keyed[..self.counted].iter().map(|&(_, point)| point))?, reach))
    }
}
