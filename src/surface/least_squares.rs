//! The algebraic and the geometric fit of a quadric to some of the points.

use super::quadric::{Quadric, Ruler, bilinear_terms, dot, parameters, sphere};
use crate::base::error::Result;
use crate::base::memory;
use crate::base::work::Work;
use crate::linalg::{Cholesky, Matrix};
use crate::sample::{TILE, tiles};

const STAGE: &str = "fitting the surface";

/// Added to the diagonal of normal equations, relative to itself. Points that leave the quadric open then
/// still give one, and are found out when it is judged.
const RIDGE: f64 = 1e-13;

/// Levenberg and Marquardt's damping grows or shrinks by this factor, from the ridge up to the largest.
const DAMPING_FACTOR: f64 = 30.0;
const LARGEST_DAMPING: f64 = 1e3;

/// The geometric fit stops when a step gains less than this share of the sum of squares, or after so many.
const LEAST_GAIN: f64 = 1e-10;
const MOST_STEPS: usize = 50;

/// Points, and the shape of their noise.
pub(crate) struct Problem<'a> {
    /// Each point's coordinates, and a 1.
    values: Vec<f64>,
    pub(super) dim: usize,
    /// The covariance of those numbers' noise, scaled so that its trace is `dim`.
    pub(super) noise: Matrix,
    pub(super) work: Work<'a>,
}

impl<'a> Problem<'a> {
    /// `columns` has a row for each coordinate. The noise's covariance is a multiple of `spread · spreadᵀ`.
    pub fn new(columns: &Matrix, spread: &Matrix, work: Work<'a>) -> Result<Self> {
        let dim = columns.rows();
        let point = |k: usize| (0..dim).map(move |j| columns[(j, k)]);
        Self::of_points((0..columns.columns()).map(point), noise_covariance(spread)?, work)
    }

    pub(super) fn of_points(
        points: impl ExactSizeIterator<Item = impl Iterator<Item = f64>>,
        noise: Matrix,
        work: Work<'a>,
    ) -> Result<Self> {
        let dim = noise.rows() - 1;
        memory::expect_columns(parameters(dim))?;
        let mut values = memory::with_capacity(points.len() * (dim + 1))?;
        points.for_each(|point| values.extend(point.chain([1.0])));
        Ok(Self { values, dim, noise, work })
    }

    pub(super) fn len(&self) -> usize {
        self.values.len() / (self.dim + 1)
    }

    pub(super) fn point(&self, point: usize) -> &[f64] {
        &self.values[point * (self.dim + 1)..][..self.dim + 1]
    }

    /// The number of a quadric's coefficients.
    pub(super) fn terms(&self) -> usize {
        parameters(self.dim) + 1
    }

    /// Σ v vᵀ over `count` vectors of `size`, each of which `fill` writes.
    pub(super) fn sum_of_squares(
        &self,
        size: usize,
        count: usize,
        mut fill: impl FnMut(usize, &mut [f64]),
    ) -> Result<Matrix> {
        let (mut sum, mut tile) = (Matrix::zeros(size, size)?, Matrix::zeros(size, count.min(TILE))?);
        let mut vector = vec![0.0; size];
        for items in tiles(0..count) {
            self.work.report(STAGE, items.start, count)?;
            let (values, stride) = tile.values_mut();
            values.fill(0.0);
            for (column, item) in items.enumerate() {
                fill(item, &mut vector);
                vector.iter().enumerate().for_each(|(row, &value)| values[row * stride + column] = value);
            }
            sum.add_lower_gram(tile.whole(), Work::SERIAL)?;
        }
        sum.mirror_lower();
        Ok(sum)
    }

    /// The quadric whose polynomial is least at the points, among those whose quadratic part has a given trace.
    pub(super) fn algebraic_fit(&self, points: &[usize]) -> Result<Option<Quadric>> {
        let scatter = self.sum_of_squares(self.terms(), points.len(), |k, terms| {
            bilinear_terms(self.point(points[k]), self.point(points[k]), 1.0, terms);
        })?;
        let Some(equations) = self.factor(&scatter, RIDGE)? else { return Ok(None) };
        let trace = sphere(self.dim, 0.0);
        let solution = equations.solve(&trace);
        let scale = 1.0 / dot(&solution, &trace);
        Quadric::new(solution.iter().map(|value| value * scale).collect(), self.dim).map(Some)
    }

    /// Lowers the sum of the points' squared distances by damped Gauss–Newton steps.
    pub(super) fn geometric_fit(&self, mut quadric: Quadric, points: &[usize]) -> Result<Quadric> {
        let (mut cost, mut damping) = (self.cost(&quadric, points), RIDGE);
        for _ in 0..MOST_STEPS {
            let (information, gradient) = self.linearise(&quadric, points)?;
            let before = cost;
            while cost == before && damping < LARGEST_DAMPING {
                if let Some(equations) = self.factor(&information, damping)? {
                    let step = equations.solve(&gradient);
                    if dot(&step, &gradient) <= LEAST_GAIN * cost {
                        return Ok(quadric);
                    }
                    let moved = quadric.coefficients.iter().zip(step).map(|(value, step)| value - step);
                    let trial = Quadric::new(moved.collect(), self.dim)?;
                    let trial_cost = self.cost(&trial, points);
                    if trial_cost < cost {
                        (quadric, cost, damping) = (trial, trial_cost, RIDGE.max(damping / DAMPING_FACTOR));
                        break;
                    }
                }
                damping *= DAMPING_FACTOR;
            }
            if damping >= LARGEST_DAMPING {
                break;
            }
        }
        Ok(quadric)
    }

    /// The sum of the points' squared distances.
    pub(super) fn cost(&self, quadric: &Quadric, points: &[usize]) -> f64 {
        let mut ruler = Ruler::new(quadric, &self.noise);
        points.iter().map(|&point| ruler.measure(self.point(point)).powi(2)).sum()
    }

    /// `JᵀJ` and `Jᵀr`, for the distances `r` and their derivatives `J`.
    pub(super) fn linearise(&self, quadric: &Quadric, points: &[usize]) -> Result<(Matrix, Vec<f64>)> {
        let (mut ruler, mut gradient) = (Ruler::new(quadric, &self.noise), vec![0.0; self.terms()]);
        let information = self.sum_of_squares(self.terms(), points.len(), |k, derivatives| {
            let distance = ruler.differentiate(self.point(points[k]), derivatives);
            gradient.iter_mut().zip(derivatives).for_each(|(sum, derivative)| *sum += distance * *derivative);
        })?;
        Ok((information, gradient))
    }

    /// For the fit to `points`: a function that gives any point's distance, and its leverage, which is the
    /// variance of the fitted surface there over that of one point.
    pub(super) fn leverages<'s>(
        &'s self,
        quadric: &'s Quadric,
        points: &[usize],
    ) -> Result<impl FnMut(usize) -> (f64, f64)> {
        let equations = self.factor(&self.linearise(quadric, points)?.0, RIDGE)?;
        let (mut ruler, mut derivatives) = (Ruler::new(quadric, &self.noise), vec![0.0; self.terms()]);
        Ok(move |point| {
            let distance = ruler.differentiate(self.point(point), &mut derivatives);
            (
                distance,
                equations.as_ref().map_or(0.0, |equations| dot(&derivatives, &equations.solve(&derivatives))),
            )
        })
    }

    /// Factors normal equations. A quadric's coefficients can all be scaled alike, so a term is added that
    /// fixes the trace of its quadratic part.
    fn factor(&self, information: &Matrix, damping: f64) -> Result<Option<Cholesky>> {
        let trace = sphere(self.dim, 0.0);
        let weight = (0..trace.len()).map(|i| trace[i] * information[(i, i)]).sum::<f64>() / self.dim as f64;
        Cholesky::of(&Matrix::from_fn(trace.len(), trace.len(), |i, j| {
            let damped = if i == j { damping * (information[(i, i)] + RIDGE * weight) } else { 0.0 };
            information[(i, j)] + damped + weight * trace[i] * trace[j]
        })?)
    }
}

/// `spread · spreadᵀ`, scaled and bordered as [`Problem::noise`] is.
pub(super) fn noise_covariance(spread: &Matrix) -> Result<Matrix> {
    let (dim, covariance) = (spread.rows(), spread.gram()?);
    let scale = dim as f64 / (0..dim).map(|i| covariance[(i, i)]).sum::<f64>();
    Matrix::from_fn(dim + 1, dim + 1, |i, j| if i.max(j) < dim { scale * covariance[(i, j)] } else { 0.0 })
}
