//! The covariance method.

use super::details::{Details, Found};
use super::result::Fit;
use super::spread::Spread;
use crate::base::error::Result;
use crate::base::work::Work;
use crate::ellipsoid::Ellipsoid;
use crate::frame::{Factor, Grading, Moments, PrincipalFrame};
use crate::linalg::{Cholesky, Matrix, WELL_CONDITIONED};
use crate::options::{Contour, Options};
use crate::sample::{Cloud, Sample};

pub(super) fn fit_points(cloud: &Cloud<'_>, options: &Options, work: Work<'_>) -> Result<Fit> {
    let frame = if let Some(factor) = Factor::of(cloud, Grading::AsGiven, work)? {
        if factor.is_independent(options.rank_cut()) {
            return finish(cloud.sample, cloud.len(), factor.mean, factor.errors, factor.rows, options);
        }
        PrincipalFrame::of_triangular(factor, options.rank_cut(), work)?
    } else if cloud.len() > cloud.dim() {
        let moments = Moments::of(cloud, work)?;
        if let Some(rows) = triangular_rows(&moments, options.rank_cut(), work)? {
            return finish(cloud.sample, cloud.len(), moments.mean, moments.errors, rows, options);
        }
        PrincipalFrame::of_moments(cloud, moments, options.rank_cut(), work)?
    } else {
        PrincipalFrame::of_cloud(cloud, options.rank_cut(), work)?
    };
    finish(cloud.sample, cloud.len(), frame.center, frame.errors, frame.loadings, options)
}

/// For Hessian members, and for any set with its variations.
pub(super) fn fit_members(sample: &Sample<'_>, options: &Options) -> Result<Fit> {
    let Spread { central, rows, asymmetric } = Spread::of(sample, options)?;
    let frame =
        PrincipalFrame::of_factor(central, rows, sample.shared_names(), options.rank_cut(), options.work())?;
    let fit =
        finish(sample, sample.point_rows().count(), frame.center, frame.errors, frame.loadings, options)?;
    Ok(Fit { asymmetric, ..fit })
}

/// A Cholesky factor of the covariance, if that is provably of full rank and well conditioned. This
/// method then needs no principal frame, which costs ten times as much.
fn triangular_rows(
    Moments { errors, correlation, .. }: &Moments,
    rank_tolerance: f64,
    work: Work<'_>,
) -> Result<Option<Matrix>> {
    let least_allowed =
        correlation.largest_row_sum().max(1.0) * WELL_CONDITIONED.max(2.0 * rank_tolerance * rank_tolerance);
    if Cholesky::of_shifted(correlation, -least_allowed, work)?.is_none() {
        return Ok(None);
    }
    let Some(Cholesky { mut lower }) = Cholesky::of_shifted(correlation, 0.0, work)? else { return Ok(None) };
    lower.scale_rows(|i| errors[i]);
    lower.transposed().map(Some)
}

/// The covariance is `rowsᵀ · rows`.
fn finish(
    sample: &Sample<'_>,
    n_points: usize,
    central: Vec<f64>,
    errors: Vec<f64>,
    mut rows: Matrix,
    options: &Options,
) -> Result<Fit> {
    let contour = Contour::of_options(options, rows.rows());
    rows.scale_rows(|_| contour.radius_squared.sqrt());
    let ellipsoid = Ellipsoid::of_rows(
        sample.shared_names().clone(),
        central.clone(),
        rows,
        Some(contour),
        options.rank_cut(),
    )?;
    Ok(Fit::new(
        Found { ellipsoid, details: Details::Covariance, warnings: Vec::new() },
        n_points,
        central,
        errors,
    ))
}
