//! The principal frame: coordinates in which a cloud has mean 0 and unit covariance.
//!
//! Its axes are the eigenvectors of the correlation matrix. That matrix holds squares, so a direction that is
//! 1e-8 of the longest is 1e-16 of it, and is lost in rounding. Strongly correlated cross sections come close to
//! that, and an exact sum rule must be told from a merely thin direction. So if the first pass over the points
//! gives an ill-conditioned matrix, its eigenvectors are taken only as a rough frame. A second pass sums the
//! covariance in that frame, where each thin direction is a coordinate of its own and is not added to a long one.
//! This is as accurate as a singular value decomposition of the points, and needs no copy of them.
//! With many columns the frame comes from a triangular [`Factor`] instead, which costs less.

use super::factor::{Factor, Grading};
use super::moments::{self, Moments};
use super::projection::Projection;
use super::scales::{column_norms, reciprocals};
use crate::base::error::Result;
use crate::base::memory;
use crate::base::names::Names;
use crate::base::work::Work;
use crate::kernels;
use crate::linalg::{self, Directions, Matrix};
use crate::sample::Cloud;

/// Singular values that agree this well have no directions of their own.
const TIE: f64 = 1e-8;

/// The change of coordinates `z = whitening · (x − center)`, `x = center + loadingsᵀ · z`.
#[derive(Debug)]
pub(crate) struct PrincipalFrame {
    pub center: Vec<f64>,
    /// The standard deviation of each column; exactly 0 for a constant one.
    pub errors: Vec<f64>,
    /// The singular values of the standardised data, largest first: one for each direction kept.
    pub lengths: Vec<f64>,
    /// rank × dim. The covariance is `loadingsᵀ · loadings`.
    pub loadings: Matrix,
    /// rank × dim.
    pub whitening: Matrix,
}

impl PrincipalFrame {
    pub fn of_cloud(cloud: &Cloud<'_>, rank_tolerance: f64, work: Work<'_>) -> Result<Self> {
        if let Some(factor) = Factor::of(cloud, Grading::Standardised, work)? {
            return Self::of_triangular(factor, rank_tolerance, work);
        }
        if cloud.len() <= cloud.dim() {
            let (center, deviations) = moments::deviations(cloud)?;
            let frame =
                Self::of_factor(center, deviations, cloud.sample.shared_names(), rank_tolerance, work)?;
            return moments::check_errors(cloud, &frame.errors).map(|()| frame);
        }
        Self::of_moments(cloud, Moments::of(cloud, work)?, rank_tolerance, work)
    }

    pub fn of_triangular(factor: Factor, rank_tolerance: f64, work: Work<'_>) -> Result<Self> {
        Self::of_rows(factor.mean, factor.errors, factor.rows, rank_tolerance, work)
    }

    pub fn of_moments(
        cloud: &Cloud<'_>,
        moments: Moments,
        rank_tolerance: f64,
        work: Work<'_>,
    ) -> Result<Self> {
        let Moments { mean, remainder, errors, correlation } = moments;
        let rotated_correlation = |rotation: &Matrix| {
            let mut map = rotation.try_clone()?;
            map.scale_columns(&reciprocals(&errors));
            moments::mapped_covariance(cloud, &mean, &remainder, &map, work)
        };
        let directions = Directions::of_gram(correlation, rotated_correlation, work)?;
        Self::new(mean, errors, directions.truncated(rank_tolerance), work)
    }

    /// The frame of the covariance `rowsᵀ · rows`.
    pub fn of_factor(
        center: Vec<f64>,
        rows: Matrix,
        names: &Names,
        rank_tolerance: f64,
        work: Work<'_>,
    ) -> Result<Self> {
        Self::of_rows(center, column_norms(&rows, names)?, rows, rank_tolerance, work)
    }

    fn of_rows(
        center: Vec<f64>,
        errors: Vec<f64>,
        mut rows: Matrix,
        rank_tolerance: f64,
        work: Work<'_>,
    ) -> Result<Self> {
        rows.scale_columns(&reciprocals(&errors));
        Self::new(
            center,
            errors,
            Directions::of_standardised(rows, rank_tolerance, work)?.truncated(rank_tolerance),
            work,
        )
    }

    fn new(
        center: Vec<f64>,
        errors: Vec<f64>,
        Directions { lengths, mut units }: Directions,
        work: Work<'_>,
    ) -> Result<Self> {
        linalg::make_largest_positive(&mut units);
        let (mut loadings, mut whitening) = (units.try_clone()?, units);
        let rotations = memory::try_collect(
            linalg::tied_runs(&lengths, TIE)
                .map(|tied| linalg::canonical_basis(&loadings.select_rows(tied)?, work)),
        )?;
        loadings.scale_rows(|k| lengths[k]);
        whitening.scale_rows(|k| 1.0 / lengths[k]);
        for (tied, rotation) in linalg::tied_runs(&lengths, TIE).zip(rotations) {
            loadings.rotate_rows(tied.clone(), &rotation)?;
            whitening.rotate_rows(tied, &rotation)?;
        }
        loadings.scale_columns(&errors);
        whitening.scale_columns(&reciprocals(&errors));
        Ok(Self { center, errors, lengths, loadings, whitening })
    }

    pub fn rank(&self) -> usize {
        self.lengths.len()
    }

    /// The share of the standardised variance in the first `count` directions.
    pub fn variance_share(&self, count: usize) -> f64 {
        let variance = |lengths: &[f64]| lengths.iter().map(|length| length * length).sum::<f64>();
        if count == self.rank() { 1.0 } else { variance(&self.lengths[..count]) / variance(&self.lengths) }
    }

    /// The logarithm of the covariance's determinant, −∞ if it is flat.
    pub fn log_determinant(&self) -> f64 {
        match self.rank() < self.center.len() {
            true => f64::NEG_INFINITY,
            false => 2.0 * self.lengths.iter().chain(&self.errors).map(|scale| scale.ln()).sum::<f64>(),
        }
    }

    /// The point with the frame coordinates `leading`, followed by zeros.
    pub fn point_at(&self, leading: &[f64]) -> Vec<f64> {
        self.loadings
            .combination(leading)
            .iter()
            .zip(&self.center)
            .map(|(offset, center)| center + offset)
            .collect()
    }

    /// The rows of an ellipsoid whose shape in the leading frame coordinates is `factor · factorᵀ`, and
    /// whose radius in the others is `rest`.
    pub fn ellipsoid_rows(&self, factor: &Matrix, rest: f64) -> Result<Matrix> {
        let (count, dim) = (factor.rows(), self.center.len());
        let mut rows = Matrix::zeros(self.rank(), dim)?;
        rows.set_leading_product(&factor.transposed()?, &self.loadings, Work::SERIAL)?;
        for (k, row) in rows.rows_mut().enumerate().skip(count) {
            kernels::add_scaled(row, rest, self.loadings.padded_row(k));
        }
        Ok(rows)
    }

    /// The map to the first `count` frame coordinates.
    pub fn leading(&self, count: usize) -> Projection<'_> {
        Projection { origin: &self.center, map: &self.whitening, count }
    }
}
