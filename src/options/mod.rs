//! What to compute, and how.

mod choices;
mod level;

pub use choices::{Components, Frame, Method, Scope, Selection};
pub(crate) use level::Contour;

use crate::base::error::{Result, ensure};
use crate::base::limits;
use crate::base::work::{Progress, Work};

pub(crate) const DEFAULT_RANK_TOLERANCE: f64 = 1e-10;

/// Below this, a singular value cannot be told from rounding.
pub(crate) const LEAST_RANK_TOLERANCE: f64 = 1e-14;

/// The settings of a fit or a statistic. `None` means the default.
///
/// Options that contradict each other, or that the computation would ignore, are errors. Messages
/// spell an option as the command line does: `--subset-size` is `subset_size`.
///
/// ```
/// let mut options = ellfit::Options::default();
/// options.method = Some(ellfit::Method::Covariance);
/// options.level = Some(0.95);
/// ```
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Options {
    /// Default: hull, or covariance for Hessian members.
    pub method: Option<Method>,
    /// The probability that names the contour, between 0 and 1. Default: 0.682689…
    pub level: Option<f64>,
    /// What holds that probability. Default: each plane.
    pub scope: Option<Scope>,
    /// The contour's radius in standard deviations, instead of a level and a scope.
    pub sigmas: Option<f64>,
    /// Hull method: which points of a plane are outlined. Default: by distance.
    pub selection: Option<Selection>,
    /// Hull method: whose planes are fitted. Default: the principal components'.
    pub frame: Option<Frame>,
    /// Hull method: how many principal components are fitted. Default: as many as the sample bears.
    pub components: Option<Components>,
    /// Hull method: fit all points in this outer fraction of the hull, not only its vertices.
    pub band: Option<f64>,
    /// Hull method: mend inconsistent projections by mixing in the covariance ellipsoid.
    pub repair: bool,
    /// Scale the ellipsoid until its measured coverage reaches the level.
    pub calibrate: bool,
    /// Robust method: the points in the raw subset. Default: ⌊(N + rank + 1)/2⌋.
    pub subset_size: Option<usize>,
    /// Enclosing method: the fraction by which the volume may exceed the least. Default: 1e-7.
    pub volume_tolerance: Option<f64>,
    /// Standardised singular values up to this fraction of the largest are zero. Default: 1e-10.
    pub rank_tolerance: Option<f64>,
    /// The seed of whatever is random. Default: 0.
    pub seed: Option<u64>,
    /// The simulations of a normality test, or the resamples for intervals. Default: 999.
    pub simulations: Option<usize>,
    /// Intervals: how often each should hold the true value. Default: 0.9.
    pub confidence: Option<f64>,
    /// The most threads to use; 0 is automatic. Results do not depend on it.
    pub threads: usize,
    /// Hears of long work, and may cancel it.
    pub progress: Option<Progress>,
}

/// A set of options that a computation uses together, or not at all.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Group {
    Method,
    Contour,
    Hull,
    Components,
    Enclosing,
    Robust,
    Seed,
    Simulations,
    Confidence,
}

impl Options {
    pub(crate) fn work(&self) -> Work<'_> {
        Work::new(self.threads, self.progress.as_ref())
    }

    pub(crate) fn rank_cut(&self) -> f64 {
        self.rank_tolerance.unwrap_or(DEFAULT_RANK_TOLERANCE)
    }

    /// Checks each value by itself.
    pub(crate) fn check_ranges(&self) -> Result<()> {
        for (flag, value) in
            [("--level", self.level), ("--band", self.band), ("--confidence", self.confidence)]
        {
            if let Some(value) = value {
                check_fraction(flag, value)?;
            }
        }
        let ranges = [
            ("--sigmas", self.sigmas, 1e-6..=1e6),
            ("--volume-tolerance", self.volume_tolerance, 1e-10..=1.0),
            ("--rank-tolerance", self.rank_tolerance, LEAST_RANK_TOLERANCE..=0.5),
        ];
        for (flag, value, range) in ranges {
            if let Some(value) = value {
                let (least, most) = (range.start(), range.end());
                ensure!(
                    range.contains(&value),
                    InvalidOptions,
                    "{flag} must be from {least:e} to {most:?}, not {value:?}"
                );
            }
        }
        if let Some(Components::Count(count)) = self.components {
            ensure!(count >= 2, InvalidOptions, "--components must be at least 2, not {count}");
        }
        if let Some(count) = self.simulations {
            let most = limits::SIMULATIONS;
            ensure!(
                (99..=most).contains(&count),
                InvalidOptions,
                "--simulations must be from 99 to {most}, not {count}"
            );
        }
        Ok(())
    }

    /// Checks the ranges, and refuses any option that is set but is outside the groups `used`.
    pub(crate) fn check(&self, used: &[Group], user: &str) -> Result<()> {
        self.check_ranges()?;
        let given = [
            ("--method", self.method.is_some(), Group::Method),
            ("--level", self.level.is_some(), Group::Contour),
            ("--scope", self.scope.is_some(), Group::Contour),
            ("--sigmas", self.sigmas.is_some(), Group::Contour),
            ("--calibrate", self.calibrate, Group::Contour),
            ("--select", self.selection.is_some(), Group::Hull),
            ("--frame", self.frame.is_some(), Group::Hull),
            ("--components", self.components.is_some(), Group::Components),
            ("--band", self.band.is_some(), Group::Hull),
            ("--repair", self.repair, Group::Hull),
            ("--volume-tolerance", self.volume_tolerance.is_some(), Group::Enclosing),
            ("--subset-size", self.subset_size.is_some(), Group::Robust),
            ("--seed", self.seed.is_some(), Group::Seed),
            ("--simulations", self.simulations.is_some(), Group::Simulations),
            ("--confidence", self.confidence.is_some(), Group::Confidence),
        ];
        for (flag, is_set, group) in given {
            ensure!(
                !is_set || used.contains(&group),
                InvalidOptions,
                "{flag} means nothing to {user}; leave it out"
            );
        }
        if self.sigmas.is_some() {
            ensure!(
                self.level.is_none() && self.scope.is_none(),
                InvalidOptions,
                "--sigmas names the contour by itself; give either it or --level and --scope"
            );
            ensure!(
                !self.calibrate,
                InvalidOptions,
                "--calibrate needs a level to reach; give --level, not --sigmas"
            );
        }
        ensure!(
            self.components.is_none()
                || (self.frame != Some(Frame::Input) && self.selection != Some(Selection::All)),
            InvalidOptions,
            "--components means nothing with --frame input or --select all, which fit every coordinate; leave it out"
        );
        Ok(())
    }
}

/// Refuses a value that is not strictly between 0 and 1.
pub(crate) fn check_fraction(flag: &str, value: f64) -> Result<()> {
    let hint = match value > 1.0 && value < 100.0 {
        true => format!("; for {value}% give {}", value / 100.0),
        false => String::new(),
    };
    ensure!(
        value > 0.0 && value < 1.0,
        InvalidOptions,
        "{flag} must be between 0 and 1, not {value:?}{hint}"
    );
    Ok(())
}
