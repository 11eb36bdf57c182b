//! The ellipsoid of least volume around whitened points, in any dimension.
//!
//! We solve the dual problem, which is that of D-optimal design. Give the points weights `u` that sum to 1, and
//! let `Σ` be their weighted covariance. No ellipsoid around the points is smaller than the one of shape `dim·Σ`.
//! And the one of shape `reach·Σ` encloses them, where `reach` is the largest squared Mahalanobis distance. So
//! any weights bound the least volume from both sides, and the best ones close the gap. Only the few points on
//! the surface get any weight. We therefore optimise the weights on a small working set, add the points that are
//! still outside, and repeat.

mod weights;

use weights::not_converged;

use crate::base::error::Result;
use crate::base::memory;
use crate::base::work::Work;
use crate::kernels::{self, padded};
use crate::linalg::{Cholesky, Matrix};

/// The default excess of volume.
pub(crate) const VOLUME_TOLERANCE: f64 = 1e-7;

/// Dropping idle points keeps the working set small. It stops after this many rounds, after which
/// the set only grows, so the rounds must end.
const ROUNDS_WITH_DROPPING: usize = 30;

/// A point is idle if its squared distance is under this share of that of the surface.
const IDLE: f64 = 0.95;

/// A round adds up to this many points for each dimension, or half of the working set if that is more.
const ADDED_PER_DIMENSION: usize = 4;

/// When a point merely touches the surface, the shape converges only as the root of the volume. So the weights
/// are optimised to this share of the tolerance, as far as rounding allows.
const INNER_TOLERANCE: f64 = 1e-4;
const LEAST_SLACK: f64 = 1e-14;

pub(crate) struct Enclosure {
    pub center: Vec<f64>,
    /// A lower triangular factor of the shape.
    pub factor: Matrix,
    /// The points that hold the ellipsoid in place, in order.
    pub support: Vec<usize>,
    /// The logarithm of a bound on its volume over the least.
    pub log_excess: f64,
}

/// `points` has a row for each coordinate, and must not be flat.
pub(crate) fn enclose(points: &Matrix, tolerance: f64, work: Work<'_>) -> Result<Enclosure> {
    let (dim, len) = (points.rows(), points.columns());
    let allowed_reach = dim as f64 * (2.0 * tolerance.ln_1p() / dim as f64).exp();
    let slack = (INNER_TOLERANCE * (allowed_reach / dim as f64 - 1.0)).max(LEAST_SLACK);
    let mut distances = memory::filled(0.0, padded(len))?;
    points.squared_distances(&vec![0.0; dim], &Matrix::identity(dim)?, &mut distances);
    let mut working = spanning_points(points)?;
    add_farthest(&mut working, &distances[..len], 0.0, dim)?;

    for round in 0.. {
        // The optimiser keeps plain vectors with an item for each member.
        memory::expect_columns(working.len())?;
        let members = Matrix::from_fn(dim, working.len(), |j, k| points[(j, working[k])])?;
        let optimum = weights::optimise(&members, slack, work)?;
        let (center, cholesky) = weighted_moments(&members, &optimum.weights)?;
        points.squared_distances(&center, &cholesky.inverse_lower()?, &mut distances);
        let reach = distances[..len].iter().fold(0.0, |reach: f64, &distance| reach.max(distance));
        if reach <= allowed_reach {
            let mut factor = cholesky.lower;
            factor.scale_rows(|_| reach.sqrt());
            let support =
                working.iter().zip(optimum.is_support).filter(|(_, holds)| *holds).map(|(&point, _)| point);
            let log_excess = (dim as f64 / 2.0 * (reach / dim as f64).ln()).max(0.0);
            return Ok(Enclosure { center, factor, support: memory::collect(support)?, log_excess });
        }
        if round < ROUNDS_WITH_DROPPING {
            working.retain(|&point| distances[point] > IDLE * dim as f64);
        }
        if add_farthest(&mut working, &distances[..len], allowed_reach, dim)? == 0 {
            break;
        }
    }
    Err(not_converged())
}

/// Like [`enclose`], for points that were whitened with unequal weights, and so must be whitened again.
pub(crate) fn whiten_and_enclose(points: &Matrix, tolerance: f64, work: Work<'_>) -> Result<Enclosure> {
    let len = points.columns();
    let (mean, cholesky) = weighted_moments(points, &memory::filled(1.0 / len as f64, len)?)?;
    let centered = Matrix::from_fn(points.rows(), len, |j, k| points[(j, k)] - mean[j])?;
    let white = enclose(&cholesky.inverse_lower()?.times(&centered)?, tolerance, work)?;
    let center =
        cholesky.lower.apply(&white.center).iter().zip(mean).map(|(offset, mean)| mean + offset).collect();
    Ok(Enclosure { center, factor: cholesky.lower.times(&white.factor)?, ..white })
}

/// Kumar and Yıldırım's start: the two extreme points in each of `dim` directions, each direction
/// orthogonal to the chords found before. Their hull is not flat.
fn spanning_points(points: &Matrix) -> Result<Vec<usize>> {
    let (dim, len) = (points.rows(), points.columns());
    let mut directions = Matrix::identity(dim)?;
    let mut chosen = Vec::new();
    for _ in 0..dim {
        let longest = (0..dim).max_by(|&i, &j| directions.row_norm(i).total_cmp(&directions.row_norm(j)));
        let heights = directions.select_rows(longest.into_iter())?.times(points)?;
        let heights = heights.row(0);
        let (low, high) = (1..len).fold((0, 0), |(low, high), point| {
            (
                if heights[point] < heights[low] { point } else { low },
                if heights[point] > heights[high] { point } else { high },
            )
        });
        chosen.extend([low, high]);
        let mut chord =
            Matrix::from_fn(1, dim, |_, j| points[(j, high)] - points[(j, low)])?.times(&directions)?;
        let length = chord.row_norm(0);
        chord.scale_rows(|_| 1.0 / length);
        for (row, &weight) in directions.rows_mut().zip(chord.row(0)) {
            kernels::add_scaled(row, -weight, chord.padded_row(0));
        }
    }
    chosen.sort_unstable();
    chosen.dedup();
    Ok(chosen)
}

/// Adds to the sorted `working` set the farthest new points beyond `limit`, and returns how many.
fn add_farthest(working: &mut Vec<usize>, distances: &[f64], limit: f64, dim: usize) -> Result<usize> {
    let batch = (ADDED_PER_DIMENSION * dim).max(working.len() / 2);
    let mut farthest = memory::with_capacity(2 * batch)?;
    let keep_batch = |farthest: &mut Vec<usize>| {
        let (_, &mut last, _) =
            farthest.select_nth_unstable_by(batch - 1, |&a, &b| distances[b].total_cmp(&distances[a]));
        farthest.truncate(batch);
        distances[last]
    };
    let mut limit = limit;
    for (point, &distance) in distances.iter().enumerate() {
        if distance > limit && working.binary_search(&point).is_err() {
            farthest.push(point);
            if farthest.len() == 2 * batch {
                limit = keep_batch(&mut farthest);
            }
        }
    }
    if farthest.len() > batch {
        keep_batch(&mut farthest);
    }
    memory::reserve(working, farthest.len())?;
    working.extend(&farthest);
    working.sort_unstable();
    Ok(farthest.len())
}

/// The mean, and the factor of the covariance with divisor 1, for weights that sum to 1.
fn weighted_moments(points: &Matrix, weights: &[f64]) -> Result<(Vec<f64>, Cholesky)> {
    let center = points.apply(weights);
    let deviations = Matrix::from_fn(points.rows(), points.columns(), |j, k| {
        (points[(j, k)] - center[j]) * weights[k].sqrt()
    })?;
    Ok((center, Cholesky::of(&deviations.gram()?)?.ok_or_else(not_converged)?))
}
