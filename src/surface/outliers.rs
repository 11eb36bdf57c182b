//! The geometric fit to all points but those that are far off the surface.
//!
//! It begins with the points near a robust start. The others are then let in, round by round, unless their
//! distance is too large for the scatter of the points and the uncertainty of the surface at that place.

use super::least_squares::{Problem, noise_covariance};
use super::quadric::{Quadric, Ruler, parameters};
use super::start::{Candidate, best_candidate};
use crate::base::beta::student_cut;
use crate::base::error::Result;
use crate::base::memory;
use crate::linalg::Matrix;

/// An outlier is at least this many standard deviations off. With few spare points it must be so far off that
/// only this share of clean samples has one.
const LEAST_CUT: f64 = 5.0;
const FALSE_ALARMS: f64 = 1e-3;

/// From this many spare points, Student's t is as good as Gaussian.
const MANY_SPARE: usize = 1000;

/// Distances below this, in whitened units, are taken for rounding when outliers are looked for.
const LEAST_SCATTER: f64 = 1e-7;

/// The second shape of the noise must make the distances more likely by this logarithm, and this much more for
/// each point, since smooth errors can mimic a little of it.
const EVIDENCE: f64 = 3.0;
const EVIDENCE_PER_POINT: f64 = 0.03;

pub(crate) struct Solution {
    pub(super) quadric: Quadric,
    /// In order.
    pub kept: Vec<usize>,
    pub outliers: Vec<usize>,
}

/// Changes the shape of the problem's noise to that of `other_spread` if the distances clearly call for it.
/// `None` if no quadric can be fitted at all.
pub(crate) fn solve(
    problem: &mut Problem<'_>,
    other_spread: &Matrix,
    seed: Option<u64>,
) -> Result<Option<Solution>> {
    let Some(mut start) = best_candidate(problem, seed)? else { return Ok(None) };
    let mut kept = points_near(problem, &start)?;
    let other_noise = noise_covariance(other_spread)?;
    let [usual, other] =
        [&problem.noise, &other_noise].map(|noise| log_likelihood(problem, &start, &kept, noise));
    if start.scatter > LEAST_SCATTER && other - usual > EVIDENCE + EVIDENCE_PER_POINT * kept.len() as f64 {
        problem.noise = other_noise;
        start = best_candidate(problem, seed)?.unwrap_or(start);
        kept = points_near(problem, &start)?;
    }

    let mut quadric = problem.algebraic_fit(&kept)?.unwrap_or(start.quadric);
    loop {
        quadric = problem.geometric_fit(quadric, &kept)?;
        let (admitted, outliers) = sort_the_rest(problem, &quadric, &kept)?;
        if admitted.is_empty() {
            return Ok(Some(Solution { quadric, kept, outliers }));
        }
        memory::reserve(&mut kept, admitted.len())?;
        kept.extend(admitted);
        kept.sort_unstable();
    }
}

fn points_near(problem: &Problem<'_>, start: &Candidate) -> Result<Vec<usize>> {
    let cut = start.reach.max(LEAST_CUT * start.scatter.max(LEAST_SCATTER));
    let mut ruler = Ruler::new(&start.quadric, &problem.noise);
    memory::collect((0..problem.len()).filter(|&point| ruler.measure(problem.point(point)).abs() <= cut))
}

/// Of the polynomial's values at the points, for Gaussian noise of this shape and of the most likely size.
fn log_likelihood(problem: &Problem<'_>, start: &Candidate, points: &[usize], noise: &Matrix) -> f64 {
    let (mut ruler, mut squares, mut log_slopes) = (Ruler::new(&start.quadric, noise), 0.0, 0.0);
    for &point in points {
        squares += ruler.measure(problem.point(point)).powi(2);
        log_slopes += ruler.slope.ln();
    }
    -log_slopes - points.len() as f64 / 2.0 * f64::ln(squares)
}

/// Of the points that are not yet kept, those that agree with the fit and those that do not.
fn sort_the_rest(
    problem: &Problem<'_>,
    quadric: &Quadric,
    kept: &[usize],
) -> Result<(Vec<usize>, Vec<usize>)> {
    let (mut admitted, mut outliers) = (Vec::new(), Vec::new());
    let spare = kept.len().saturating_sub(parameters(problem.dim)).max(1);
    let scatter = (problem.cost(quadric, kept) / spare as f64).sqrt().max(LEAST_SCATTER);
    let cut = LEAST_CUT.max(student_cut(FALSE_ALARMS / problem.len() as f64, spare.min(MANY_SPARE)));
    let mut measure = problem.leverages(quadric, kept)?;
    for point in (0..problem.len()).filter(|point| kept.binary_search(point).is_err()) {
        let (distance, leverage) = measure(point);
        let agrees = distance.abs() <= cut * scatter * (1.0 + leverage).sqrt();
        memory::push(if agrees { &mut admitted } else { &mut outliers }, point)?;
    }
    Ok((admitted, outliers))
}
