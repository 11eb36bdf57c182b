//! How well the points fix the ellipsoid, and if they do not, why.
//!
//! A small residual proves nothing, since very different ellipsoids can pass through the same cap. So we ask how
//! far the center and the axes can move before the fit gets worse, as for the errors of any least-squares fit.
//! Three things would make those errors too small. Noise smears the points along the surface, which looks like
//! coverage. A stray point or two can pin the far side. And real sensors have smooth errors, which do not
//! average away.

use super::least_squares::Problem;
use super::outliers::Solution;
use super::quadric::{Closed, Quadric, Ruler, bilinear_terms, dot, parameters, sphere};
use super::start::thickest_shell;
use crate::base::error::Result;
use crate::base::memory;
use crate::base::work::Work;
use crate::linalg::{Cholesky, Eigen, Matrix, Pivoted};

/// The surface is open if its relative standard error is above this.
const TOLERATED_UNCERTAINTY: f64 = 0.03;

/// The points have no extent in a direction in which they spread by less than this many times their scatter.
const THIN: f64 = 3.0;

/// The relative standard deviation of squared radii below which points form a ring. A disc has 0.58.
const RING_WIDTH: f64 = 0.35;

/// The length of the mean normal above which points cover one side only. A hemisphere has 0.5.
const ONE_SIDED: f64 = 0.3;

/// Points form a band if in some direction they have under this share of a full sphere's variance.
const BAND: f64 = 0.5;

/// This many times the information that smearing could give is discounted.
const SMEARING: f64 = 4.0;

/// A point is not relied on if its leverage is above this, and this many times the mean.
const HIGH_LEVERAGE: f64 = 0.25;
const TIMES_MEAN_LEVERAGE: f64 = 4.0;

/// Smooth errors count as this many independent points for each parameter, however many points there are.
const PATCHES_PER_PARAMETER: f64 = 1.0;

/// They are looked for among this many points, and believed beyond this many times 1/√points of correlation.
const NEIGHBOURHOOD: usize = 1000;
const SIGNIFICANCE: f64 = 2.5;

/// The scatter is estimated too, so the error is widened by this over the number of spare points.
const FEW_SPARE: f64 = 3.0;

/// Information below this share of the largest is rounding.
const ROUNDING: f64 = 1e-14;

/// Why the points do not fix an ellipsoid.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Openness {
    /// They lie on one ring.
    Ring,
    /// They lie in a plane, to within their scatter.
    Flat,
    /// They cover one side.
    Cap,
    /// They go round, but leave both ends free.
    Band,
    /// They are many, but lie on a few rings or patches that a whole family of ellipsoids shares.
    Patches,
    /// They are all round, but too few or too noisy.
    Sparse,
    /// They fill a volume.
    Filled,
}

pub(crate) struct Judgement {
    /// `None` if the best quadric is not an ellipsoid.
    pub ellipsoid: Option<Closed>,
    pub openness: Option<Openness>,
    /// The root mean square of distance − 1.
    pub residual: f64,
    /// The standard error of the center and the semi-axes over the size, in the worst direction.
    pub uncertainty: f64,
}

pub(crate) fn judge(problem: &Problem<'_>, solution: &Solution) -> Result<Judgement> {
    let (Solution { quadric, kept, .. }, dim) = (solution, problem.dim);
    let thinness = thinness(problem, kept, problem.cost(quadric, kept) / kept.len() as f64)?;
    let cap = is_one_sided(problem, solution).then_some(Openness::Cap);
    let Some(closed) = quadric.closed()? else {
        let openness = thinness.or(cap).or(Some(Openness::Band));
        return Ok(Judgement { ellipsoid: None, openness, residual: f64::NAN, uncertainty: f64::INFINITY });
    };

    let map =
        Matrix::from_fn(dim + 1, dim + 1, |i, j| if i.max(j) < dim { closed.map[(i, j)] } else { 0.0 })?;
    let points = kept.iter().map(|&point| closed.unit_coordinates(problem.point(point)));
    let on_sphere = Problem::of_points(points, map.sandwich(&problem.noise)?, problem.work)?;
    let squares = kept.iter().map(|&point| closed.radial_residual(problem.point(point)).powi(2));
    let residual = (squares.sum::<f64>() / kept.len() as f64).sqrt();

    let no_surface = thinness.or((residual > thickest_shell(dim)).then_some(Openness::Filled));
    let uncertainty = if no_surface.is_some() { f64::INFINITY } else { uncertainty(&on_sphere, residual)? };
    let openness = match no_surface.or(cap) {
        _ if uncertainty <= TOLERATED_UNCERTAINTY => None,
        Some(openness) => Some(openness),
        None if is_band(&on_sphere)? => Some(Openness::Band),
        None if uncertainty.is_infinite() && kept.len() > 2 * parameters(dim) => Some(Openness::Patches),
        None => Some(Openness::Sparse),
    };
    Ok(Judgement { ellipsoid: Some(closed), openness, residual, uncertainty })
}

/// The mean and the covariance of some points, given by their places in a list of `count`.
fn moments(
    problem: &Problem<'_>,
    count: usize,
    point: impl Fn(usize) -> usize,
) -> Result<(Vec<f64>, Matrix)> {
    let dim = problem.dim;
    let sums =
        problem.sum_of_squares(dim + 1, count, |k, out| out.copy_from_slice(problem.point(point(k))))?;
    let mean: Vec<f64> = sums.row(dim)[..dim].iter().map(|sum| sum / count as f64).collect();
    let covariance = Matrix::from_fn(dim, dim, |i, j| sums[(i, j)] / count as f64 - mean[i] * mean[j])?;
    Ok((mean, covariance))
}

/// What the points are, if in some direction they spread hardly more than they scatter about the surface.
fn thinness(problem: &Problem<'_>, points: &[usize], variance: f64) -> Result<Option<Openness>> {
    let (dim, (mean, covariance)) = (problem.dim, moments(problem, points.len(), |k| points[k])?);
    let Some(cholesky) = Cholesky::of(&covariance)? else { return Ok(Some(Openness::Flat)) };
    let whitening = cholesky.inverse_lower()?;
    let noise = Matrix::from_fn(dim, dim, |i, j| problem.noise[(i, j)])?;
    let Eigen { values, vectors } = Eigen::of(whitening.sandwich(&noise)?, problem.work)?;
    let thin = values.iter().take_while(|&&share| THIN * THIN * variance * share > 1.0).count();
    if thin == 0 || thin == dim {
        return Ok((thin == dim).then_some(Openness::Filled));
    }
    let wide = vectors.select_rows(thin..dim)?.times(&whitening)?;
    let center = wide.apply(&mean);
    let squared_radius = |point: usize| {
        let offsets =
            center.iter().enumerate().map(|(i, center)| dot(wide.row(i), problem.point(point)) - center);
        offsets.map(|offset| offset * offset).sum::<f64>() / center.len() as f64
    };
    let spread = points.iter().map(|&point| (squared_radius(point) - 1.0).powi(2)).sum::<f64>();
    let is_ring = center.len() > 1 && spread < RING_WIDTH * RING_WIDTH * points.len() as f64;
    Ok(Some(if is_ring { Openness::Ring } else { Openness::Flat }))
}

fn is_one_sided(problem: &Problem<'_>, Solution { quadric, kept, .. }: &Solution) -> bool {
    let (mut ruler, mut mean) = (Ruler::new(quadric, &problem.noise), vec![0.0; problem.dim + 1]);
    for &point in kept {
        ruler.measure(problem.point(point));
        mean.iter_mut().zip(&ruler.normal).for_each(|(mean, normal)| *mean += normal / kept.len() as f64);
    }
    dot(&mean, &problem.noise.apply(&mean)) > ONE_SIDED * ONE_SIDED
}

fn is_band(on_sphere: &Problem<'_>) -> Result<bool> {
    let covariance = moments(on_sphere, on_sphere.len(), |point| point)?.1;
    Ok(Cholesky::of_shifted(&covariance, -BAND / on_sphere.dim as f64, Work::SERIAL)?.is_none())
}

/// On the unit sphere, the coefficients but the last are twice the relative changes of the axes, and about
/// twice the shift of the center.
fn uncertainty(on_sphere: &Problem<'_>, residual: f64) -> Result<f64> {
    let (len, size) = (on_sphere.len(), parameters(on_sphere.dim));
    if len <= size {
        return Ok(f64::INFINITY);
    }
    let (sphere, all) = (Quadric::new(sphere(on_sphere.dim, -1.0), on_sphere.dim)?, memory::collect(0..len)?);
    let spare = (len - size) as f64;
    let variance = on_sphere.cost(&sphere, &all) / spare;

    let highest = HIGH_LEVERAGE.max(TIMES_MEAN_LEVERAGE * size as f64 / len as f64);
    let mut measure = on_sphere.leverages(&sphere, &all)?;
    let reliable = memory::collect((0..len).filter(|&point| measure(point).1 <= highest))?;
    let (information, smeared) =
        (on_sphere.linearise(&sphere, &reliable)?.0, smearing(on_sphere, &sphere, &reliable)?);
    let sure =
        Matrix::from_fn(size, size, |i, j| information[(i, j)] - SMEARING * variance * smeared[(i, j)])?;
    let values = Eigen::of(sure, on_sphere.work)?.values;
    if values[size - 1] <= ROUNDING * values[0].abs() {
        return Ok(f64::INFINITY);
    }

    // The share of the variance that does not average away. The fit's own bias, of the order of the squared
    // residual, does not either.
    let lasting = smooth_share(on_sphere)? / (PATCHES_PER_PARAMETER * size as f64) + residual * residual;
    Ok((1.0 + FEW_SPARE / spare) * (variance * (1.0 + lasting * len as f64) / values[size - 1]).sqrt() / 2.0)
}

/// The information that noise of unit variance adds by moving points along the surface.
///
/// That is the squared gradient of each term, less its part along the normal. The gradient is linear in the
/// point, so its squares are summed from a factor of the points' second moments.
fn smearing(problem: &Problem<'_>, quadric: &Quadric, points: &[usize]) -> Result<Matrix> {
    let (mut ruler, terms) = (Ruler::new(quadric, &problem.noise), problem.terms());
    let along_normal = problem.sum_of_squares(terms, points.len(), |k, out| {
        ruler.measure(problem.point(points[k]));
        bilinear_terms(problem.point(points[k]), &ruler.direction, 2.0 / ruler.slope, out);
    })?;
    let moments = problem.sum_of_squares(problem.dim + 1, points.len(), |k, out| {
        ruler.measure(problem.point(points[k]));
        out.iter_mut().zip(problem.point(points[k])).for_each(|(out, z)| *out = z / ruler.slope);
    })?;
    let places = Pivoted::of(moments, 0.0, Work::SERIAL)?.rows;
    let moves = Pivoted::of(problem.noise.try_clone()?, 0.0, Work::SERIAL)?.rows;
    let whole = problem.sum_of_squares(terms, places.rows() * moves.rows(), |k, out| {
        bilinear_terms(places.row(k / moves.rows()), moves.row(k % moves.rows()), 2.0, out);
    })?;
    Matrix::from_fn(terms, terms, |i, j| whole[(i, j)] - along_normal[(i, j)])
}

/// The correlation of each point's residual with its nearest neighbour's on the sphere, beyond chance.
fn smooth_share(on_sphere: &Problem<'_>) -> Result<f64> {
    let points = (0..on_sphere.len()).step_by(on_sphere.len().div_ceil(NEIGHBOURHOOD));
    let points = points.map(|point| &on_sphere.point(point)[..on_sphere.dim]);
    let points = memory::collect(points.map(|point| (point, dot(point, point).sqrt())))?;
    let (mut products, mut squares) = (0.0, f64::MIN_POSITIVE);
    for (k, &(point, radius)) in points.iter().enumerate() {
        let others = points[..k].iter().chain(&points[k + 1..]);
        let nearest = others.map(|&(other, length)| (dot(point, other) / length, length));
        let (_, neighbour_radius) = nearest.max_by(|a, b| a.0.total_cmp(&b.0)).unwrap_or((0.0, 1.0));
        products += (radius - 1.0) * (neighbour_radius - 1.0);
        squares += (radius - 1.0).powi(2);
    }
    Ok((products / squares - SIGNIFICANCE / (points.len() as f64).sqrt()).max(0.0))
}
