//! The two moves that lower a subset's covariance determinant.

use std::ops::RangeInclusive;

use crate::base::error::{Error, Result, error};
use crate::base::memory::{self, Aligned};
use crate::base::random::{self, Generator};
use crate::base::work::Work;
use crate::kernels::{self, LANES, padded};
use crate::linalg::{Cholesky, Matrix};
use crate::quantile::{Guess, nth_least};

/// Exchanges are tried only as often as this, over the number of points. One point among very many makes no
/// difference that is worth a pass over them.
const EXCHANGE_BUDGET: usize = 20_000;

/// Added to a covariance's diagonal, relative to its trace and absolutely. At the level of rounding, it lets a
/// flat subset compete like any other, and win. Whether that really is flat is decided afterwards.
const RIDGE: f64 = 1e-13;
const LEAST_RIDGE: f64 = 1e-60;

/// A subset's mean and covariance, with the subset's size as the divisor.
pub(super) struct Estimate {
    center: Vec<f64>,
    whitening: Matrix,
    pub log_determinant: f64,
}

impl Estimate {
    /// Fills the padded `distances` with each point's squared Mahalanobis distance.
    pub fn measure(&self, points: &Matrix, distances: &mut [f64]) {
        points.squared_distances(&self.center, &self.whitening, distances);
    }
}

/// Scratch space for subsets of one size among one set of points.
pub(super) struct Concentrator<'a> {
    points: &'a Matrix,
    size: usize,
    /// The subset is the points whose keys are at most `limit`.
    keys: Aligned,
    limit: f64,
    members: Matrix,
    near_limit: Vec<f64>,
    ones: Vec<f64>,
}

impl<'a> Concentrator<'a> {
    pub fn new(points: &'a Matrix, size: usize) -> Result<Self> {
        Ok(Self {
            points,
            size,
            keys: Aligned::zeros(padded(points.columns()))?,
            limit: points.rows() as f64,
            members: Matrix::zeros(points.rows(), size + LANES)?,
            near_limit: Vec::new(),
            ones: memory::filled(1.0, padded(size))?,
        })
    }

    /// The points of the last subset, in order.
    pub fn subset(&self) -> impl Iterator<Item = usize> {
        (0..self.points.columns()).filter(|&point| self.keys[point] <= self.limit)
    }

    /// The estimate from `count` distinct random points.
    pub fn estimate_at_random(&mut self, count: usize, generator: &mut Generator) -> Result<Estimate> {
        for (k, point) in
            random::distinct_below(self.points.columns(), count, generator)?.into_iter().enumerate()
        {
            (0..self.points.rows()).for_each(|j| self.members[(j, k)] = self.points[(j, point)]);
        }
        self.estimate(count)
    }

    /// A concentration step: the estimate from the points nearest to `from`. If that came from a
    /// subset of these points, the determinant cannot rise.
    pub fn step(&mut self, from: &Estimate) -> Result<Estimate> {
        self.select_nearest(from)?;
        self.estimate_subset()
    }

    /// Steps until the determinant stops falling, at most `steps` times.
    pub fn converge(&mut self, from: &Estimate, steps: usize) -> Result<Estimate> {
        let mut best = self.step(from)?;
        for _ in 1..steps {
            let next = self.step(&best)?;
            if next.log_determinant >= best.log_determinant {
                break;
            }
            best = next;
        }
        Ok(best)
    }

    /// Converges, then tries exchanges that a concentration step cannot see, and converges again.
    pub fn converge_with_exchanges(&mut self, from: &Estimate) -> Result<Estimate> {
        const MOST_STEPS: usize = 500;
        let most_exchanges = EXCHANGE_BUDGET / self.points.columns();
        let mut best = self.converge(from, MOST_STEPS)?;
        for _ in 0..most_exchanges {
            let Some((leaving, joining)) = self.best_exchange(&best)? else { break };
            (self.keys[leaving], self.keys[joining]) = (f64::INFINITY, 0.0);
            let exchanged = self.estimate_subset()?;
            let next = self.converge(&exchanged, MOST_STEPS)?;
            if next.log_determinant >= best.log_determinant {
                break;
            }
            best = next;
        }
        Ok(best)
    }

    /// The member and the outsider near the boundary whose exchange lowers the determinant most.
    ///
    /// With `k(a, b) = (1 + zₐ·z_b)/size` for whitened `z`, exchanging `i` for `j` multiplies it by
    /// `(1 − k(i, i))(1 + k(j, j)) + k(i, j)²`.
    fn best_exchange(&self, estimate: &Estimate) -> Result<Option<(usize, usize)>> {
        const CANDIDATES: usize = 8;
        let near = |range: RangeInclusive<f64>| {
            let mut near = memory::collect(
                (0..self.points.columns()).filter(|&point| range.contains(&self.keys[point])),
            )?;
            near.sort_unstable_by_key(|&point| ((self.keys[point] - self.limit).abs().to_bits(), point));
            near.truncate(CANDIDATES);
            Ok::<_, Error>(near)
        };
        // For Gaussian points, a shell this thick holds a few times as many as are wanted.
        let shell = (8 * CANDIDATES) as f64 / self.points.columns() as f64 * self.limit;
        let members = near(self.limit - shell..=self.limit)?;
        let (inside, boundary) =
            (members.len(), [members, near(self.limit.next_up()..=self.limit + shell)?].concat());

        let offsets = Matrix::from_fn(self.points.rows(), boundary.len(), |j, k| {
            self.points[(j, boundary[k])] - estimate.center[j]
        })?;
        let products = estimate.whitening.times(&offsets)?.transposed()?.gram()?;
        let k = |a: usize, b: usize| (1.0 + products[(a, b)]) / self.size as f64;
        let exchanges = (0..inside).flat_map(|i| (inside..boundary.len()).map(move |j| (i, j)));
        let best = exchanges
            .map(|(i, j)| ((1.0 - k(i, i)) * (1.0 + k(j, j)) + k(i, j).powi(2), i, j))
            .min_by(|a, b| a.0.total_cmp(&b.0));
        Ok(best.filter(|&(ratio, ..)| ratio < 1.0).map(|(_, i, j)| (boundary[i], boundary[j])))
    }

    fn select_nearest(&mut self, from: &Estimate) -> Result<()> {
        let len = self.points.columns();
        from.measure(self.points, &mut self.keys);
        self.keys[len..].fill(f64::INFINITY);
        let key = self.limit.clamp(1.0, 4.0 * self.points.rows() as f64);
        self.limit = nth_least(
            &self.keys,
            self.size,
            Guess { key, spacing: 2.0 * key / len as f64 },
            &mut self.near_limit,
        )?;
        let surplus = kernels::count_at_most(&self.keys, self.limit) - self.size;
        let limit = self.limit;
        self.keys
            .iter_mut()
            .rev()
            .filter(|key| **key == limit)
            .take(surplus)
            .for_each(|key| *key = f64::INFINITY);
        Ok(())
    }

    fn estimate_subset(&mut self) -> Result<Estimate> {
        for (j, members) in self.members.rows_mut().enumerate() {
            kernels::gather(&self.keys, 0.0..=self.limit, [self.points.padded_row(j)], [members]);
        }
        self.estimate(self.size)
    }

    /// The estimate from the first `count` columns of `members`.
    fn estimate(&mut self, count: usize) -> Result<Estimate> {
        let (dim, ones) = (self.points.rows(), &self.ones[..padded(count)]);
        let mut center = vec![0.0; dim];
        for (center, members) in center.iter_mut().zip(self.members.rows_mut()) {
            members[count..padded(count)].fill(0.0);
            *center = kernels::dot(ones, members) / count as f64;
            kernels::add_scaled(members, -*center, ones);
            members[count..padded(count)].fill(0.0);
        }
        let mut covariance = Matrix::zeros(dim, dim)?;
        covariance.add_lower_gram(self.members.corner(dim, count), Work::SERIAL)?;
        covariance.scale_rows(|_| 1.0 / count as f64);
        let ridge = RIDGE * (0..dim).map(|j| covariance[(j, j)]).sum::<f64>() + LEAST_RIDGE;
        (0..dim).for_each(|j| covariance[(j, j)] += ridge);
        let cholesky = Cholesky::of(&covariance)?.ok_or_else(|| {
            error!(NoConvergence, "a subset's covariance is lost in rounding; use fewer columns")
        })?;
        Ok(Estimate {
            center,
            whitening: cholesky.inverse_lower()?,
            log_determinant: cholesky.log_determinant(),
        })
    }
}
