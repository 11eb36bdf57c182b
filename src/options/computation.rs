//! The options of a fit or a statistic.

use super::choices::{Components, Frame, Method, Scope, Selection};
use super::setting::Range::{AtLeast, Between, Count, Fraction};
use super::setting::{Described, Group, options};
use crate::base::error::{Result, ensure};
use crate::base::limits;
use crate::base::warning::{Warning, WarningKind};
use crate::base::work::Work;

pub(crate) const DEFAULT_RANK_TOLERANCE: f64 = 1e-10;

/// Below this, a singular value cannot be told from rounding.
pub(crate) const LEAST_RANK_TOLERANCE: f64 = 1e-14;

options! {
    /// The settings of a fit or a statistic. `None` means the default.
    ///
    /// Options that contradict each other, or that the computation would ignore, are errors.
    ///
    /// ```
    /// let mut options = ellfit::Options::default();
    /// options.method = Some(ellfit::Method::Covariance);
    /// options.level = Some(0.95);
    /// ```
    Options {
        /// How the ellipsoid is found. Default: hull, or covariance for Hessian members.
        method: Option<Method> = "method" "METHOD", Method;
        /// The probability that the region should hold. Default: 68.27%.
        level: Option<f64> = "level" "0.95|95%", Contour, Fraction;
        /// What holds that probability: each observable by itself, each pair, or all together. Default: plane.
        scope: Option<Scope> = "scope" "SCOPE", Contour;
        /// The region's radius in standard deviations, instead of a level and a scope.
        sigmas: Option<f64> = "sigmas" "K", Contour, Between(1e-6, 1e6);
        /// Scale the ellipsoid so that it holds the level's share of new points, as measured on points that are
        /// left out of the fit in turn.
        predictive: bool = "predictive" "", Predictive;
        /// Scale the ellipsoid until it holds the level's share of the points that it was fitted to.
        calibrate: bool = "calibrate" "", Contour;
        /// Include a set's trailing variations, such as the α_s members of a +as set, in the errors and the
        /// ellipsoid. This makes covariance the default method.
        variations: bool = "variations" "", Variations;
        /// Hull method: which points of each plane the hull is drawn around. Default: distance.
        selection: Option<Selection> = "select" "RULE", Hull;
        /// Hull method: fit the planes of the principal components, or of the columns as given.
        /// Default: principal.
        frame: Option<Frame> = "frame" "FRAME", Hull;
        /// Hull method and normality test: how many principal components to use. Default: at most one for every
        /// ten points.
        components: Option<Components> = "components" "N|all", Components, AtLeast(2);
        /// Hull method: fit all points in this outer fraction of the hull, not only its vertices.
        band: Option<f64> = "band" "0.1|10%", Hull, Fraction;
        /// Hull method: if the planes' ellipses belong to no ellipsoid, mix in the covariance ellipsoid until
        /// they do.
        repair: bool = "repair" "", Hull;
        /// Enclosing method: the fraction by which the volume may exceed the least possible. Default: 1e-7.
        volume_tolerance: Option<f64> = "volume-tolerance" "T", Enclosing, Between(1e-10, 1.0);
        /// Robust method: how many points the first, raw estimate rests on. Default: just over half.
        subset_size: Option<usize> = "subset-size" "H", Robust;
        /// Intervals: how often each should hold the true value. Default: 90%.
        confidence: Option<f64> = "confidence" "0.9|90%", Confidence, Fraction;
        /// The Gaussian samples that a normality test simulates, or the resamples for intervals. Default: 999.
        simulations: Option<usize> = "simulations" "N", Simulations, Count(99, limits::SIMULATIONS);
        /// The seed of the random numbers. Default: 0.
        seed: Option<u64> = "seed" "N", Seed;
        /// The rows are independent draws, although their order or their repeats suggest otherwise, as when they
        /// are sorted.
        independent: bool = "independent" "", Independence;
        /// A direction counts as flat if it is this much thinner than the longest, with every column scaled to
        /// the same spread. Default: 1e-10.
        rank_tolerance: Option<f64> = "rank-tolerance" "T", Always, Between(LEAST_RANK_TOLERANCE, 0.5);
        /// Kinds of warning to leave out, once you have checked that they do not apply.
        silence: Vec<WarningKind> = "silence" "KIND,…", Always;
        /// The most threads to use. Results do not depend on it. Default: 0, which is automatic.
        threads: usize = "threads" "N", Machine;
    }
}

impl Options {
    pub(crate) fn work(&self) -> Work<'_> {
        Work::new(self.threads, self.progress.as_ref())
    }

    pub(crate) fn rank_cut(&self) -> f64 {
        self.rank_tolerance.unwrap_or(DEFAULT_RANK_TOLERANCE)
    }

    /// Those of the warnings that are not silenced.
    pub(crate) fn heard(&self, warnings: impl IntoIterator<Item = Warning>) -> Vec<Warning> {
        warnings.into_iter().filter(|warning| !self.silence.contains(&warning.kind())).collect()
    }

    /// Checks the ranges, and refuses any option that is set but is outside the groups `used`.
    pub(crate) fn check(&self, used: &[Group], user: &str) -> Result<()> {
        self.check_ranges()?;
        for setting in Self::SETTINGS {
            ensure!(
                !setting.is_set(self)
                    || matches!(setting.group, Group::Always | Group::Machine)
                    || used.contains(&setting.group),
                InvalidOptions,
                "--{} means nothing to {user}; leave it out",
                setting.flag
            );
        }
        self.check_contradictions()
    }

    fn check_contradictions(&self) -> Result<()> {
        if self.sigmas.is_some() {
            ensure!(
                self.level.is_none() && self.scope.is_none(),
                InvalidOptions,
                "--sigmas names the contour by itself; give either it or --level and --scope, and unset the other"
            );
            ensure!(
                !self.calibrate && !self.predictive,
                InvalidOptions,
                "--{} needs a level to reach; give --level, not --sigmas",
                if self.calibrate { "calibrate" } else { "predictive" }
            );
        }
        ensure!(
            !(self.calibrate && self.predictive),
            InvalidOptions,
            "--predictive scales the ellipsoid for new points, and --calibrate for those that were fitted; give only one"
        );
        ensure!(
            !(self.variations && (self.calibrate || self.predictive)),
            InvalidOptions,
            "no points show the spread that --variations adds, so --predictive and --calibrate would scale it away; \
             leave them out"
        );
        ensure!(
            self.components.is_none()
                || (self.frame != Some(Frame::Input) && self.selection != Some(Selection::All)),
            InvalidOptions,
            "--components means nothing with --frame input or --select all, which fit every coordinate; leave it out"
        );
        Ok(())
    }
}
