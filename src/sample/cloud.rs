//! The rows of a sample that count as points, read a tile at a time.

use std::ops::Range;

use super::rows::Sample;
use crate::base::error::{Result, ensure};
use crate::base::memory;
use crate::kernels::{self, Block, padded};
use crate::linalg::Matrix;

/// The points in a tile. A tile of a few columns fits the first-level cache, and its rows are not
/// a power of two apart, which would make them evict each other.
pub(crate) const TILE: usize = 240;

/// A tile of points with up to this many values stays in the cache while it is read by columns.
const NARROW: usize = 64;

/// Cuts a range of points into tiles.
pub(crate) fn tiles(points: Range<usize>) -> impl ExactSizeIterator<Item = Range<usize>> {
    points.clone().step_by(TILE).map(move |start| start..points.end.min(start + TILE))
}

enum RowSet {
    Run(Range<usize>),
    List(Vec<usize>),
}

/// Points of positive weight, numbered from 0.
pub(crate) struct Cloud<'a> {
    pub sample: &'a Sample<'a>,
    rows: RowSet,
    /// Scaled so that the sample's largest is 1. `None` if they are all equal.
    weights: Option<Vec<f64>>,
}

impl<'a> Cloud<'a> {
    /// The points of a random sample: at least two.
    pub fn of(sample: &'a Sample<'a>) -> Result<Self> {
        ensure!(
            !sample.members.is_hessian(),
            NotApplicable,
            "{} members are no random sample of points; only the covariance method applies to them",
            sample.members
        );
        let cloud = match &sample.weights {
            None => Self { sample, rows: RowSet::Run(sample.core_rows()), weights: None },
            Some(weights) => {
                let rows = memory::collect(sample.point_rows())?;
                let largest = rows.iter().fold(0.0, |largest: f64, &row| largest.max(weights[row]));
                // A weight that underflowed to 0 would hide its point from the checks on the spread.
                let scaled =
                    memory::collect(rows.iter().map(|&row| (weights[row] / largest).max(f64::MIN_POSITIVE)))?;
                let weights = scaled.iter().any(|&weight| weight != 1.0).then_some(scaled);
                Self { sample, rows: RowSet::List(rows), weights }
            }
        };
        ensure!(
            cloud.len() >= 2,
            TooFewPoints,
            "a fit needs at least 2 points of positive weight, and there are {}; add rows",
            cloud.len()
        );
        cloud.check_underflowed_weights()?;
        Ok(cloud)
    }

    /// Refuses weights that were raised to the least normal number, if that shows in a variance.
    fn check_underflowed_weights(&self) -> Result<()> {
        // The variance of two points does not depend on their weights.
        let Some(weights) = self.weights().filter(|weights| weights.len() > 2) else { return Ok(()) };
        let Some(first) = weights.iter().position(|&weight| weight == f64::MIN_POSITIVE) else {
            return Ok(());
        };
        let heaviest = self.heaviest();
        let is_negligible_in = |offset: &dyn Fn(usize) -> f64| {
            let sum = |is_raised: bool| -> f64 {
                let points =
                    (0..self.len()).filter(|&point| (weights[point] == f64::MIN_POSITIVE) == is_raised);
                points.map(|point| (weights[point].sqrt() * offset(point)).powi(2)).sum()
            };
            sum(true) <= f64::EPSILON * sum(false)
        };
        ensure!(
            is_negligible_in(&|point| f64::from(point != heaviest))
                && (0..self.dim())
                    .all(|j| is_negligible_in(&|point| self.value(point, j) - self.value(heaviest, j))),
            LimitExceeded,
            "the errors depend on weights below 1e-307 of the largest, such as {:?}, which double precision \
             cannot hold; check the weights, and give 0 to rows that should not count",
            self.sample.weights.as_ref().map_or(0.0, |weights| weights[self.row(first)])
        );
        Ok(())
    }

    /// Every row, whatever its weight and its role.
    pub fn of_all_rows(sample: &'a Sample<'a>) -> Self {
        Self { sample, rows: RowSet::Run(0..sample.rows), weights: None }
    }

    /// Some of the points, with equal weights. They may repeat.
    pub fn subset(&self, points: impl IntoIterator<Item = usize>) -> Result<Self> {
        let rows = memory::collect(points.into_iter().map(|point| self.row(point)))?;
        Ok(Self { sample: self.sample, rows: RowSet::List(rows), weights: None })
    }

    /// Some of the points, with their weights. They are not scaled anew, so that they still compare with the rest.
    pub fn weighted_subset(&self, points: impl Iterator<Item = usize> + Clone) -> Result<Self> {
        let weights =
            self.weights().map(|weights| memory::collect(points.clone().map(|point| weights[point])));
        Ok(Self { weights: weights.transpose()?, ..self.subset(points)? })
    }

    /// The same points with equal weights.
    pub fn unweighted(&self) -> Result<Self> {
        self.subset(0..self.len())
    }

    pub fn len(&self) -> usize {
        match &self.rows {
            RowSet::Run(run) => run.len(),
            RowSet::List(list) => list.len(),
        }
    }

    pub fn dim(&self) -> usize {
        self.sample.dim()
    }

    /// The sample's row that a point is.
    #[inline]
    pub fn row(&self, point: usize) -> usize {
        match &self.rows {
            RowSet::Run(run) => run.start + point,
            RowSet::List(list) => list[point],
        }
    }

    #[inline]
    pub fn value(&self, point: usize, column: usize) -> f64 {
        self.sample.value(self.row(point), column)
    }

    pub fn weights(&self) -> Option<&[f64]> {
        self.weights.as_deref()
    }

    #[inline]
    pub fn weight(&self, point: usize) -> f64 {
        self.weights().map_or(1.0, |weights| weights[point])
    }

    /// The first point of the largest weight.
    fn heaviest(&self) -> usize {
        self.weights()
            .and_then(|weights| (0..weights.len()).rev().max_by(|&a, &b| weights[a].total_cmp(&weights[b])))
            .unwrap_or(0)
    }

    pub fn total_weight(&self) -> f64 {
        self.weights().map_or(self.len() as f64, |weights| weights.iter().sum())
    }

    /// (Σw)²/Σw², the number of equal points that the weights are worth.
    pub fn effective_len(&self) -> f64 {
        self.weights().map_or(self.len() as f64, |weights| {
            self.total_weight().powi(2) / weights.iter().map(|weight| weight * weight).sum::<f64>()
        })
    }

    /// Σw − Σw²/Σw, summed over pairs so that one dominant weight does not cancel it.
    pub fn covariance_divisor(&self) -> f64 {
        self.weights().map_or(self.len() as f64 - 1.0, |weights| {
            let (total, pairs) = weights
                .iter()
                .fold((0.0, 0.0), |(total, pairs), weight| (total + weight, pairs + total * weight));
            2.0 * pairs / total
        })
    }

    /// The mean of the heaviest point and every `step`-th other one. For a column of equal values
    /// it is exactly that value.
    pub fn mean(&self, step: usize) -> Vec<f64> {
        let heaviest = self.heaviest();
        let origin: Vec<f64> = (0..self.dim()).map(|column| self.value(heaviest, column)).collect();
        let (mut sums, mut total) = (vec![0.0; self.dim()], self.weight(heaviest));
        for point in (0..self.len()).step_by(step).filter(|&point| point != heaviest) {
            let weight = self.weight(point);
            let values = &self.sample.storage()[self.row(point) * self.sample.point_stride..];
            let add = |((sum, origin), value): ((&mut f64, &f64), &f64)| *sum += weight * (value - origin);
            match self.sample.coord_stride {
                1 => sums.iter_mut().zip(&origin).zip(values).for_each(add),
                stride => sums.iter_mut().zip(&origin).zip(values.iter().step_by(stride)).for_each(add),
            }
            total += weight;
        }
        sums.iter_mut().zip(origin).for_each(|(sum, origin)| *sum = origin + *sum / total);
        sums
    }

    /// A matrix for [`load`](Self::load), with `rows` rows.
    pub fn new_tile(&self, rows: usize) -> Result<Matrix> {
        Matrix::zeros(rows, padded(self.len().min(TILE)))
    }

    /// Fills row `j` of `tile` with coordinate `j` of `points`, less `origin[j]`, padded with zeros.
    pub fn load(&self, points: Range<usize>, origin: &[f64], tile: &mut Matrix) {
        let Sample { point_stride, coord_stride, .. } = *self.sample;
        let (storage, len) = (self.sample.storage(), points.len());
        let mut done = 0;
        if coord_stride == 1 && origin.len().min(len) >= 4 {
            done = len - len % 4;
            let out = tile.all_mut().part(0..origin.len(), 0..done);
            let point = |row: usize| &storage[row * point_stride..];
            match &self.rows {
                RowSet::Run(run) if (4..=NARROW).contains(&point_stride) => {
                    let values = point(run.start + points.start);
                    let points = Block { values, rows: done, columns: origin.len(), stride: point_stride };
                    kernels::transpose_offsets(points, origin, out);
                }
                _ => kernels::transpose_scattered_offsets(|k| point(self.row(points.start + k)), origin, out),
            }
        }
        if done == padded(len) {
            return;
        }
        for (column, (&origin, row)) in origin.iter().zip(tile.rows_mut()).enumerate() {
            let values = &storage[column * coord_stride..];
            row[len..padded(len)].fill(0.0);
            let (row, points) = (&mut row[done..len], points.start + done..points.end);
            match &self.rows {
                RowSet::Run(run) if point_stride == 1 => {
                    let values = &values[run.start + points.start..];
                    row.iter_mut().zip(values).for_each(|(out, value)| *out = value - origin);
                }
                RowSet::Run(run) => {
                    let values = values.get((run.start + points.start) * point_stride..).unwrap_or_default();
                    match point_stride {
                        2 => load_strided::<2>(row, values, origin),
                        3 => load_strided::<3>(row, values, origin),
                        _ => row
                            .iter_mut()
                            .enumerate()
                            .for_each(|(k, out)| *out = values[k * point_stride] - origin),
                    }
                }
                RowSet::List(list) => {
                    row.iter_mut()
                        .zip(&list[points])
                        .for_each(|(out, row)| *out = values[row * point_stride] - origin);
                }
            }
        }
    }
}

/// A stride that is known here lets the compiler use vectors. The last point's stride may be cut short.
fn load_strided<const STRIDE: usize>(row: &mut [f64], values: &[f64], origin: f64) {
    let Some((last, row)) = row.split_last_mut() else { return };
    *last = values[row.len() * STRIDE] - origin;
    row.iter_mut().zip(values.as_chunks::<STRIDE>().0).for_each(|(out, point)| *out = point[0] - origin);
}
