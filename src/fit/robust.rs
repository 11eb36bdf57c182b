//! The robust method: the minimum covariance determinant, made consistent and reweighted.

use std::sync::Arc;

use super::details::{Details, Found, RobustFit};
use crate::base::error::{Result, ensure};
use crate::base::gaussian::{chi2_cdf, chi2_quantile};
use crate::base::memory;
use crate::base::warning::{Warning, WarningKind};
use crate::base::work::Work;
use crate::ellipsoid::Ellipsoid;
use crate::frame::PrincipalFrame;
use crate::options::{Contour, Options};
use crate::robust::least_determinant_subset;
use crate::sample::Cloud;

/// The contour inside which points are kept for the second estimate, and outside which they are outliers.
const KEPT: f64 = 0.975;

struct Fitter<'a> {
    options: &'a Options,
    work: Work<'a>,
}

pub(super) fn fit(
    cloud: &Cloud<'_>,
    frame: &Arc<PrincipalFrame>,
    options: &Options,
    work: Work<'_>,
) -> Result<Found> {
    ensure!(
        cloud.weights().is_none(),
        NotApplicable,
        "the robust method counts points, so it takes no unequal weights; use --method hull or --method covariance, which do"
    );
    let fitter = Fitter { options, work };
    let (pool, subset, raw) = fitter.raw_estimate(cloud, frame)?;
    let rank = raw.rank();
    let cut = chi2_quantile(KEPT, rank.max(1));
    let first = fitter.gaussian(&pool, &raw, consistency(subset.len() as f64 / pool.len() as f64, rank))?;
    let kept = fitter.points_where(&pool, &first, |form| form <= cut)?;
    let second = fitter.gaussian(&pool, &fitter.frame(&kept)?, consistency(KEPT, rank))?;
    let outliers = fitter.points_where(cloud, &second, |form| form > cut)?;

    let contour = Contour::of_options(options, second.rank());
    let ellipsoid = second.scaled(contour.radius_squared)?.with_contour(Some(contour));
    let warning = (pool.len() < cloud.len()).then(|| {
        let message = format!(
            "exact fit: {} of the {} points lie in a subspace of {rank} dimensions, so the ellipsoid is flat and the \
             others are outliers",
            pool.len(),
            cloud.len()
        );
        Warning::new(WarningKind::ExactFit, message)
    });
    let rows = |cloud: &Cloud<'_>| memory::collect((0..cloud.len()).map(|point| cloud.row(point)));
    let details = RobustFit {
        outliers: rows(&outliers)?,
        subset: rows(&subset)?,
        log_determinant: raw.log_determinant(),
    };
    Ok(Found { ellipsoid, details: Details::Robust(details), warnings: warning.into_iter().collect() })
}

/// What the covariance of the innermost `fraction` of Gaussian points must be multiplied by.
fn consistency(fraction: f64, rank: usize) -> f64 {
    if fraction >= 1.0 || rank == 0 {
        1.0
    } else {
        fraction / chi2_cdf(chi2_quantile(fraction, rank), rank + 2)
    }
}

impl Fitter<'_> {
    /// The points in the subspace of the best subset, that subset, and its frame.
    fn raw_estimate<'c>(
        &self,
        cloud: &Cloud<'c>,
        whole: &Arc<PrincipalFrame>,
    ) -> Result<(Cloud<'c>, Cloud<'c>, PrincipalFrame)> {
        let mut pool = cloud.unweighted()?;
        let mut frame = self
            .tame_frame(&pool)?
            .filter(|tame| tame.rank() >= whole.rank())
            .map_or_else(|| Arc::clone(whole), Arc::new);
        let mut size = self.subset_size(pool.len(), frame.rank())?;
        // Each round that finds a flat subset goes on within its subspace, so the rank falls.
        loop {
            let subset = match frame.rank() {
                0 => pool.subset(0..size)?,
                rank => {
                    let mut columns = frame.leading(rank).columns(&pool, self.work)?;
                    // Only the order of the distances matters, and their squares must not overflow.
                    columns.rows_mut().flatten().for_each(|value| *value = value.clamp(-1e50, 1e50));
                    pool.subset(least_determinant_subset(&columns, size, self.options.seed, self.work)?)?
                }
            };
            let raw = self.frame(&subset)?;
            if raw.rank() >= frame.rank() {
                return Ok((pool, subset, raw));
            }
            pool = self.points_where(&pool, &self.gaussian(&pool, &raw, 1.0)?, f64::is_finite)?;
            ensure!(
                pool.len() > raw.rank().max(1),
                NoConvergence,
                "the best subset is too nearly flat to tell whether it is; change --rank-tolerance"
            );
            size = size.min(pool.len());
            frame = Arc::new(raw);
        }
    }

    fn subset_size(&self, len: usize, rank: usize) -> Result<usize> {
        ensure!(
            len > rank + 1,
            TooFewPoints,
            "any subset of {len} points in {rank} dimensions is flat, so none is an outlier; the robust method needs \
             at least {} points, or fewer columns",
            rank + 2
        );
        let least = (rank + 1).max(2);
        let size = self.options.subset_size.unwrap_or((len + rank).div_ceil(2).max(least));
        ensure!(
            (least..=len).contains(&size),
            InvalidOptions,
            "--subset-size must be from {least} to {len} here, not {size}"
        );
        Ok(size)
    }

    /// The frame of the points that are not wild, if any are. One such as a sentinel value would
    /// leave the others no digits in the frame of all points.
    fn tame_frame(&self, cloud: &Cloud<'_>) -> Result<Option<PrincipalFrame>> {
        const WILD: f64 = 1e3;
        let mut is_tame = memory::filled(true, cloud.len())?;
        let mut probe = Vec::new();
        for column in 0..cloud.dim() {
            let values = (0..cloud.len()).map(|point| cloud.value(point, column));
            memory::refill(&mut probe, values.clone().step_by(cloud.len().div_ceil(1000)))?;
            let middle = median(&mut probe);
            probe.iter_mut().for_each(|value| *value = (*value - middle).abs());
            let reach = WILD * median(&mut probe);
            is_tame
                .iter_mut()
                .zip(values)
                .for_each(|(is_tame, value)| *is_tame &= reach == 0.0 || (value - middle).abs() <= reach);
        }
        let tame = cloud.subset((0..cloud.len()).filter(|&point| is_tame[point]))?;
        (2..cloud.len()).contains(&tame.len()).then(|| self.frame(&tame)).transpose()
    }

    fn frame(&self, cloud: &Cloud<'_>) -> Result<PrincipalFrame> {
        ensure!(
            cloud.len() >= 2,
            TooFewPoints,
            "the robust estimate keeps fewer than 2 points; raise --subset-size"
        );
        PrincipalFrame::of_cloud(cloud, self.options.rank_cut(), self.work)
    }

    /// The ellipsoid whose shape is `factor` times the frame's covariance.
    fn gaussian(&self, cloud: &Cloud<'_>, frame: &PrincipalFrame, factor: f64) -> Result<Ellipsoid> {
        let (names, rows) = (cloud.sample.shared_names().clone(), frame.loadings.try_clone()?);
        Ellipsoid::of_rows(names, frame.center.clone(), rows, None, self.options.rank_cut())?.scaled(factor)
    }

    fn points_where<'c>(
        &self,
        cloud: &Cloud<'c>,
        ellipsoid: &Ellipsoid,
        test: impl Fn(f64) -> bool,
    ) -> Result<Cloud<'c>> {
        let forms = ellipsoid.forms(cloud, self.work)?;
        cloud.subset((0..cloud.len()).filter(|&point| test(forms[point])))
    }
}

fn median(values: &mut [f64]) -> f64 {
    *values.select_nth_unstable_by(values.len() / 2, f64::total_cmp).1
}
