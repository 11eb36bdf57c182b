//! The mean and the covariance, in one pass over the points.

use super::projection::Projection;
use super::regression::Regression;
use super::scales::reciprocals;
use crate::base::error::{Result, ensure};
use crate::base::work::{Job, Work};
use crate::base::{limits, memory};
use crate::kernels::{self, padded};
use crate::linalg::{self, Matrix};
use crate::sample::{Cloud, TILE, tiles};

/// The points from which the mean is first guessed.
const PILOT: usize = 16;

/// The pass is repeated if the guess of the mean is more than this many standard deviations off.
const FARTHEST_GUESS: f64 = 2.0;

/// With the largest weight at 1, a divisor of the covariance below this is rounding.
const LEAST_DIVISOR: f64 = 1e-15;

/// The points are summed in at most this many shares. Each has a matrix of its own, so it gets at least this
/// many points for each column.
const MOST_SHARES: usize = 64;
const POINTS_PER_COLUMN: usize = 4;

pub(crate) struct Moments {
    pub mean: Vec<f64>,
    /// The rounding error of the mean: the exact one is `mean + remainder`.
    pub remainder: Vec<f64>,
    /// Standard deviations; exactly 0 for a constant column.
    pub errors: Vec<f64>,
    /// A constant column has zeros, on the diagonal too.
    pub correlation: Matrix,
}

impl Moments {
    pub fn of(cloud: &Cloud<'_>, work: Work<'_>) -> Result<Self> {
        let dim = cloud.dim();
        // Sums of squares lose no digits to cancellation if they are taken about a point near the mean.
        let mut mean = cloud.mean(cloud.len().div_ceil(PILOT));
        let mut remainder = vec![0.0; dim];
        let mut pass = || -> Result<(bool, Matrix)> {
            let (offset, covariance) = about(cloud, &mean, Map::Identity, work)?;
            for ((mean, remainder), offset) in mean.iter_mut().zip(&mut remainder).zip(&offset) {
                let rounded = *mean + offset;
                (*mean, *remainder) = (rounded, offset - (rounded - *mean));
            }
            Ok((is_near_mean(&offset, &covariance), covariance))
        };
        let mut covariance = match pass()? {
            (true, covariance) => covariance,
            (false, _) => pass()?.1,
        };

        let errors: Vec<f64> = (0..dim).map(|j| covariance[(j, j)].sqrt()).collect();
        check_errors(cloud, &errors)?;
        covariance.scale_both_sides(&reciprocals(&errors));
        covariance.mirror_lower();
        Ok(Self { mean, remainder, errors, correlation: covariance })
    }
}

/// Whether sums about a point this far from the mean keep their digits.
pub(super) fn is_near_mean(offset: &[f64], covariance: &Matrix) -> bool {
    (0..offset.len()).all(|j| offset[j] * offset[j] <= FARTHEST_GUESS * FARTHEST_GUESS * covariance[(j, j)])
}

/// Refuses a column whose error is outside the limits, or is 0 only because its squares underflowed.
pub(super) fn check_errors(cloud: &Cloud<'_>, errors: &[f64]) -> Result<()> {
    for (j, &error) in errors.iter().enumerate().filter(|(_, error)| !limits::EXTENT.contains(error)) {
        if error != 0.0 || (1..cloud.len()).any(|point| cloud.value(point, j) != cloud.value(0, j)) {
            cloud.sample.check_finite()?;
            limits::check_extent(error, &cloud.sample.names()[j])?;
        }
    }
    Ok(())
}

/// The covariance of `map · x`, summed about the exact mean. Along a thin direction the mean's rounding error
/// can exceed the spread, and subtracting its square afterwards would leave noise that counts in the rank.
pub(super) fn mapped_covariance(
    cloud: &Cloud<'_>,
    mean: &[f64],
    remainder: &[f64],
    map: &Matrix,
    work: Work<'_>,
) -> Result<Matrix> {
    let mut covariance = about(cloud, mean, Map::Dense(map, &map.apply(remainder)), work)?.1;
    covariance.mirror_lower();
    Ok(covariance)
}

/// What is done to `x − origin` before it is summed.
#[derive(Clone, Copy)]
pub(super) enum Map<'a> {
    Identity,
    /// A matrix, and what to subtract after it.
    Dense(&'a Matrix, &'a [f64]),
    Regression(&'a Regression),
}

/// The mean, and a row for each point such that `rowsᵀ · rows` is the covariance.
pub(crate) fn deviations(cloud: &Cloud<'_>) -> Result<(Vec<f64>, Matrix)> {
    cloud.sample.check_finite()?;
    let mean = cloud.mean(1);
    let (total, divisor) = (cloud.total_weight(), checked_divisor(cloud)?);
    let mut rows = Matrix::from_fn(cloud.len(), cloud.dim(), |point, j| cloud.value(point, j) - mean[j])?;
    // The mean's rounding error is common to all rows, and would count as one more direction in the rank.
    let shares: Vec<f64> = (0..cloud.len()).map(|point| cloud.weight(point) / total).collect();
    let remainder = rows.combination(&shares);
    for row in rows.rows_mut() {
        row.iter_mut().zip(&remainder).for_each(|(value, remainder)| *value -= remainder);
    }
    rows.scale_rows(|point| (cloud.weight(point) / divisor).sqrt());
    Ok((mean, rows))
}

/// The mean, and a row for each column such that `rows · rowsᵀ` is the covariance. The deviations from a mean sum to
/// zero, so a reflection turns them into one fewer, and the last element of each row is 0.
pub(super) fn contrasts(cloud: &Cloud<'_>) -> Result<(Vec<f64>, Matrix)> {
    cloud.sample.check_finite()?;
    let (len, mean) = (cloud.len(), cloud.mean(1));
    let (total, divisor) = (cloud.total_weight(), checked_divisor(cloud)?);
    let mut rows = Matrix::zeros(cloud.dim(), len)?;
    cloud.load(0..len, &mean, &mut rows);
    let mut v = Matrix::from_fn(1, len, |_, point| (cloud.weight(point) / total).sqrt())?;
    rows.scale_columns(&memory::collect((0..len).map(|point| (cloud.weight(point) / divisor).sqrt()))?);
    linalg::make_reflection(v.padded_row_mut(0), 1.0, len - 1);
    let (values, stride) = rows.values_mut();
    kernels::reflect_rows(values, stride, v.padded_row(0));
    rows.rows_mut().for_each(|row| row[len - 1] = 0.0);
    Ok((mean, rows))
}

fn checked_divisor(cloud: &Cloud<'_>) -> Result<f64> {
    let divisor = cloud.covariance_divisor();
    ensure!(
        divisor > LEAST_DIVISOR,
        TooFewPoints,
        "one point has all the weight, to double precision, so there is no spread to measure; check the weights"
    );
    Ok(divisor)
}

/// The mean and the lower triangle of the covariance of the image of `x − origin` under `map`.
pub(super) fn about(
    cloud: &Cloud<'_>,
    origin: &[f64],
    map: Map<'_>,
    work: Work<'_>,
) -> Result<(Vec<f64>, Matrix)> {
    let (dim, divisor) = (cloud.dim(), checked_divisor(cloud)?);
    let sums = sum_products(cloud, origin, map, work)?;
    let total = sums[(dim, dim)];
    let offset: Vec<f64> = (0..dim).map(|j| sums[(dim, j)] / total).collect();
    let mut covariance = Matrix::zeros(dim, dim)?;
    for (i, row) in covariance.rows_mut().enumerate() {
        for ((value, product), sum) in row.iter_mut().zip(&sums.row(i)[..=i]).zip(sums.row(dim)) {
            *value = (product - offset[i] * sum) / divisor;
        }
    }
    Ok((offset, covariance))
}

/// The lower triangle of Σ w · (y, 1)(y, 1)ᵀ, where `y` is the image of `x − origin` under `map`.
fn sum_products(cloud: &Cloud<'_>, origin: &[f64], map: Map<'_>, work: Work<'_>) -> Result<Matrix> {
    let (len, dim) = (cloud.len(), cloud.dim());
    let largest = len.div_ceil(MOST_SHARES).max(POINTS_PER_COLUMN * dim).max(2 * TILE).next_multiple_of(TILE);
    let share = len.div_ceil(len.div_ceil(largest)).next_multiple_of(TILE);
    let shares = len.div_ceil(share);
    let job = Job { stage: "summing the covariance", nanoseconds: len * dim * (dim + 32) / 64 };
    // If the shares are too few or too long for the threads, each is shared out instead. The sums are the same.
    let is_each_shared = shares == 1 || (dim > TILE && !work.is_well_cut(job, shares));
    let (outer, inner) = if is_each_shared { (Work::SERIAL, work) } else { (work, Work::SERIAL) };
    let unmapped_rows = if matches!(map, Map::Dense(..)) { dim } else { 0 };
    let scratch = || Ok((cloud.new_tile(dim + 1)?, cloud.new_tile(unmapped_rows)?));
    let partial_sums = outer.map(job, shares, scratch, |(tile, unmapped), index| {
        let mut sums = Matrix::zeros(dim + 1, dim + 1)?;
        for points in tiles(index * share..len.min((index + 1) * share)) {
            let inner = inner.within(job.stage, points.start, len);
            inner.report(job.stage, 0, 1)?;
            match map {
                Map::Dense(map, shift) => {
                    Projection { origin, map, count: dim }.load(cloud, points.clone(), unmapped, tile)?;
                    for (row, shift) in tile.rows_mut().zip(shift) {
                        row[..points.len()].iter_mut().for_each(|value| *value -= shift);
                    }
                }
                Map::Identity => cloud.load(points.clone(), origin, tile),
                Map::Regression(regression) => {
                    cloud.load(points.clone(), origin, tile);
                    regression.apply(tile, points.len(), inner)?;
                }
            }
            weigh(tile, cloud.weights().map(|weights| &weights[points.clone()]), points.len());
            sums.add_lower_gram(tile.corner(dim + 1, points.len()), inner)?;
        }
        Ok(sums)
    })?;
    let mut partial_sums = partial_sums.into_iter();
    let mut sums = partial_sums.next().expect("a cloud has points");
    for partial in partial_sums {
        sums.rows_mut().enumerate().for_each(|(i, row)| kernels::add_scaled(row, 1.0, partial.padded_row(i)));
    }
    Ok(sums)
}

/// Sets the last row of the tile to ones, and multiplies each point by the root of its weight.
fn weigh(tile: &mut Matrix, weights: Option<&[f64]>, len: usize) {
    let last = tile.rows() - 1;
    let roots = tile.padded_row_mut(last);
    roots[len..padded(len)].fill(0.0);
    let Some(weights) = weights else {
        return roots[..len].fill(1.0);
    };
    roots.iter_mut().zip(weights).for_each(|(root, weight)| *root = weight.sqrt());
    for j in 0..last {
        let (row, roots) = tile.two_rows_mut(j, last);
        row.iter_mut().zip(&roots[..len]).for_each(|(value, root)| *value *= root);
    }
}
