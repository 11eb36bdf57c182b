//! The robust method: the minimum covariance determinant, made consistent and reweighted.

use std::sync::Arc;

use super::details::{Details, Found, RobustFit};
use super::judged::fingerprint;
use super::tame::{bounded_columns, tame_frame};
use crate::base::error::{Result, ensure};
use crate::base::memory;
use crate::base::warning::{Warning, WarningKind};
use crate::base::work::Work;
use crate::ellipsoid::Ellipsoid;
use crate::frame::PrincipalFrame;
use crate::options::{Contour, Options};
use crate::robust::{CHANCE, Cuts, least_determinant_subset};
use crate::sample::Cloud;

/// An outlier is not put down to chance if a Gaussian sample has one so far out less often than this.
const WILD_CHANCE: f64 = 1e-3;

/// Nor is their number, if it is more than this many standard deviations too high.
const SIGNIFICANCE: f64 = 3.0;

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
    let cuts = Cuts { len: pool.len(), dim: rank, size: subset.len() };
    let (first, cut) = (fitter.gaussian(&pool, &raw, cuts.raw_factor())?, cuts.raw(work)?);
    let kept = fitter.points_where(&pool, &first, |form| form <= cut)?;
    let second = fitter.gaussian(&pool, &fitter.frame(&kept)?, cuts.reweighted_factor())?;
    let forms = second.forms(cloud, work)?;
    let cuts = Cuts { dim: second.rank(), ..cuts };
    let outliers = outliers(cloud, &kept, &forms, cuts)?;
    let wild = cuts.newcomer(kept.len(), WILD_CHANCE / cloud.len() as f64);
    let excess = cloud.subset(beyond_chance(&outliers, &forms, wild)?)?;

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
        outliers: memory::collect(outliers.iter().map(|&point| cloud.row(point)))?,
        fingerprint: fingerprint(cloud.sample, (0..excess.len()).map(|point| excess.row(point))),
        excess_outliers: rows(&excess)?,
        subset: rows(&subset)?,
        log_determinant: raw.log_determinant(),
    };
    Ok(Found { ellipsoid, details: Details::Robust(details), warnings: warning.into_iter().collect() })
}

/// The points beyond their cuts. Those that were kept for the estimate have drawn it towards them, so their
/// cut is tighter.
fn outliers(cloud: &Cloud<'_>, kept: &Cloud<'_>, forms: &[f64], cuts: Cuts) -> Result<Vec<usize>> {
    let (member, newcomer) = (cuts.member(kept.len()), cuts.newcomer(kept.len(), CHANCE));
    let mut kept_rows = (0..kept.len()).map(|point| kept.row(point)).peekable();
    memory::collect((0..cloud.len()).filter(|&point| {
        forms[point] > if kept_rows.next_if_eq(&cloud.row(point)).is_some() { member } else { newcomer }
    }))
}

/// The outliers that chance does not explain, in order: all but the nearest if there are significantly too
/// many, and in any case those whose forms are beyond `wild`.
fn beyond_chance(outliers: &[usize], forms: &[f64], wild: f64) -> Result<Vec<usize>> {
    let expected = CHANCE / (1.0 - CHANCE) * (forms.len() - outliers.len()) as f64;
    let are_too_many = outliers.len() as f64 > expected + SIGNIFICANCE * expected.sqrt();
    let allowed = if are_too_many { expected.round() as usize } else { outliers.len() };
    let mut excess = memory::collect(outliers.iter().copied())?;
    excess.sort_unstable_by(|&a, &b| forms[a].total_cmp(&forms[b]).then(a.cmp(&b)));
    let by_chance = excess[..allowed].partition_point(|&point| forms[point] <= wild);
    excess.drain(..by_chance);
    excess.sort_unstable();
    Ok(excess)
}

impl Fitter<'_> {
    /// The points in the subspace of the best subset, that subset, and its frame.
    fn raw_estimate<'c>(
        &self,
        cloud: &Cloud<'c>,
        whole: &Arc<PrincipalFrame>,
    ) -> Result<(Cloud<'c>, Cloud<'c>, PrincipalFrame)> {
        let mut pool = cloud.unweighted()?;
        let mut frame = tame_frame(&pool, whole, self.options.rank_cut(), self.work)?;
        let mut size = self.subset_size(pool.len(), frame.rank())?;
        // Each round that finds a flat subset goes on within its subspace, so the rank falls.
        loop {
            let subset = match frame.rank() {
                0 => pool.subset(0..size)?,
                _ => {
                    let columns = bounded_columns(&pool, &frame, self.work)?;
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
