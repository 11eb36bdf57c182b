//! A triangular factor of the covariance of many columns, as accurate as the points allow.
//!
//! It costs far less than the principal frame, and both that and the principal axes follow quickly from it.

use super::moments::{self, Map};
use super::regression::{Pilot, Regression};
use super::scales::reciprocals;
use crate::base::error::Result;
use crate::base::limits;
use crate::base::work::Work;
use crate::linalg::{Cholesky, Echelon, Matrix, SMALL};
use crate::sample::Cloud;

/// A correlation matrix with no eigenvalue below this gives each length to 1e-13.
const LEAST_EIGENVALUE: f64 = 1e-3;

/// The rank allows for an estimate of that eigenvalue which is this much too large.
const ROUGHNESS: f64 = 100.0;

/// With more points than this for each column, two passes over them are better than a copy.
const MOST_POINTS_PER_COLUMN: usize = 16;

/// Below this, a bound on the thinnest direction is itself uncertain.
const LEAST_PROVED: f64 = 1e-12;

/// The units in which a factor's rows should fall in length.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Grading {
    /// Those of the columns, for the principal axes.
    AsGiven,
    /// Their errors, for the principal frame.
    Standardised,
}

pub(crate) struct Factor {
    pub mean: Vec<f64>,
    pub errors: Vec<f64>,
    /// The covariance is `rowsᵀ · rows`.
    pub rows: Matrix,
    /// A lower bound on the least singular value of the standardised rows.
    least_length: f64,
}

impl Factor {
    /// `None` if the plain sums of [`Moments`](moments::Moments) are the better way.
    pub fn of(cloud: &Cloud<'_>, grading: Grading, work: Work<'_>) -> Result<Option<Self>> {
        let (len, dim) = (cloud.len(), cloud.dim());
        if len.min(dim) <= SMALL {
            return Ok(None);
        }
        // With hardly more points than columns, chance alone makes some directions thin.
        if 4 * len > 5 * dim {
            match Pilot::of(cloud, work)? {
                Pilot::WellConditioned => return Ok(None),
                Pilot::FewStrongDirections(regression) if len >= 2 * dim => {
                    if let Some(factor) = Self::by_regression(cloud, &regression, work)? {
                        return Ok(Some(factor));
                    }
                }
                _ => {}
            }
        }
        (len <= MOST_POINTS_PER_COLUMN * dim).then(|| Self::by_reflections(cloud, grading, work)).transpose()
    }

    /// Whether the principal frame is sure to have a direction for each row.
    pub fn is_independent(&self, rank_tolerance: f64) -> bool {
        // The squares of all standardised lengths add up to the number of columns.
        self.least_length > 2.0 * rank_tolerance.max(LEAST_PROVED) * (self.errors.len() as f64).sqrt()
    }

    /// `None` unless what the regression leaves is well conditioned.
    fn by_regression(cloud: &Cloud<'_>, regression: &Regression, work: Work<'_>) -> Result<Option<Self>> {
        let dim = cloud.dim();
        let (offset, mut correlation) =
            moments::about(cloud, &regression.origin, Map::Regression(regression), work)?;
        let spreads: Vec<f64> = (0..dim).map(|j| correlation[(j, j)].sqrt()).collect();
        if !(moments::is_near_mean(&offset, &correlation)
            && spreads.iter().all(|s| limits::EXTENT.contains(s)))
        {
            return Ok(None);
        }
        correlation.scale_both_sides(&reciprocals(&spreads));
        let factor = Cholesky::of_shifted(&correlation, 0.0, work)?;
        let Some(Cholesky { mut lower }) = factor.filter(|it| it.rough_least_eigenvalue() > LEAST_EIGENVALUE)
        else {
            return Ok(None);
        };
        drop(correlation);
        lower.scale_rows(|j| spreads[j]);
        regression.undo(&mut lower, regression.pivots(), work)?;
        let mut offset = Matrix::new(dim, 1, &offset)?;
        regression.undo(&mut offset, 1, work)?;

        let moved_errors: Vec<f64> = (0..dim).map(|j| lower.row_norm(j)).collect();
        let (mut mean, mut errors) = (regression.origin.clone(), vec![0.0; dim]);
        for (place, &column) in regression.order.iter().enumerate() {
            (mean[column], errors[column]) = (mean[column] + offset[(place, 0)], moved_errors[place]);
        }
        moments::check_errors(cloud, &errors)?;
        let mut rows = lower.transposed()?;
        rows.scatter_columns(&regression.order);
        let least_length =
            (LEAST_EIGENVALUE / ROUGHNESS).sqrt() / regression.stretch(&moved_errors, &spreads);
        Ok(Some(Self { mean, errors, rows, least_length }))
    }

    fn by_reflections(cloud: &Cloud<'_>, grading: Grading, work: Work<'_>) -> Result<Self> {
        let (mean, mut columns) = moments::contrasts(cloud)?;
        let errors: Vec<f64> = (0..cloud.dim()).map(|j| columns.row_norm(j)).collect();
        moments::check_errors(cloud, &errors)?;
        let scales = reciprocals(&errors);
        if grading == Grading::Standardised {
            columns.scale_rows(|j| scales[j]);
            let mut rows = Echelon::of_columns(columns, cloud.len() - 1, work)?.into_rows()?;
            rows.scale_columns(&errors);
            return Ok(Self { mean, errors, rows, least_length: 0.0 });
        }
        let echelon = Echelon::of_columns(columns, cloud.len() - 1, work)?;
        let least_length = echelon.least_length(&scales, work)?;
        Ok(Self { mean, errors, rows: echelon.into_rows()?, least_length })
    }
}
