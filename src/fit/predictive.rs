//! Scaling a fit to hold its level's share of points that it has not seen.
//!
//! This is cross-validation. The points are dealt into groups, and each group is set beside the fit of all the
//! others, for which its points are new. The factor on the shape at which enough of those points are inside is
//! then applied to the fit of the whole sample.

use super::result::Fit;
use crate::base::error::{ErrorKind, Result, ensure, error};
use crate::base::memory;
use crate::base::work::{Job, Work};
use crate::ellipsoid::{Ellipsoid, Forms, INSIDE, SHARE_ROUNDING, projection_count};
use crate::options::{Components, Frame, Method, Options, Scope};
use crate::quantile::{Keys, See, least_key_reaching};
use crate::sample::{Cloud, TILE};

const STAGE: &str = "holding out points";

const GROUPS: usize = 100;

/// Above this many points, leaving out a tenth hardly changes a fit, and ten groups are enough.
const MANY_POINTS: usize = 10_000;
const GROUPS_OF_MANY: usize = 10;

/// A point that alone accounts for all but this share of the variance in some direction lies off the subspace of
/// the others, to rounding.
const LEAST_REMAINDER: f64 = 1e-10;

/// Fits some of the points, on one thread.
pub(super) type Refit<'a> = dyn Fn(&Cloud<'_>, &Options) -> Result<Ellipsoid> + Sync + 'a;

pub(super) struct HeldOut {
    /// What the shape must be multiplied by.
    pub factor: f64,
    /// The share of held-out points that are inside before that.
    pub coverage: f64,
}

pub(super) fn hold_out(
    fit: &Fit,
    cloud: &Cloud<'_>,
    options: &Options,
    refit: &Refit<'_>,
    work: Work<'_>,
) -> Result<HeldOut> {
    let (ellipsoid, len) = (fit.ellipsoid(), cloud.len());
    let (level, scope) = ellipsoid.level().zip(ellipsoid.scope()).expect("the options name a level");
    let scope = if ellipsoid.dim() == 1 { Scope::Axis } else { scope };
    let share = share_to_reach(level, cloud.effective_len())?;
    ensure!(
        len >= 3 && ellipsoid.rank() > 0,
        TooFewPoints,
        "--predictive needs at least 3 points that differ, since it fits all but one; add points"
    );
    ensure!(
        scope != Scope::Joint || ellipsoid.rank() + 1 < len,
        TooFewPoints,
        "{len} points span only {} of the directions of {} columns, so new points would lie off their subspace and \
         no joint region holds any; it takes at least {} points, or give --scope plane or fewer columns",
        ellipsoid.rank(),
        ellipsoid.dim(),
        ellipsoid.dim() + 2
    );

    let total = cloud.total_weight() * projection_count(scope, ellipsoid.dim()) as f64;
    let quantile =
        |forms: &dyn Keys| least_key_reaching(forms, share * total * (1.0 - SHARE_ROUNDING), INSIDE, work);
    let (factor, inside) = match fit.method() == Method::Covariance && len <= GROUPS {
        true => quantile(&LeftOut::new(ellipsoid, cloud, scope, work)?),
        false => {
            let groups = if len > MANY_POINTS { GROUPS_OF_MANY } else { len.min(GROUPS) };
            quantile(&Groups { cloud, scope, groups, options: options_for_groups(fit, options), refit })
        }
    }?;
    ensure!(
        factor > 0.0 && factor.is_finite(),
        NotApplicable,
        "no scale reaches the level, since too many points lie {} of the others; add points, use fewer columns, or \
         lower the level",
        if factor > 0.0 { "off the subspace" } else { "at the center" }
    );
    Ok(HeldOut { factor, coverage: (inside / total).min(1.0) })
}

/// A new point is as likely to take any of the N + 1 places among N others, so on average the k-th least of them
/// has k/(N + 1) of new points below it. This asks for k = p(N + 1), less the half that rounding up adds.
fn share_to_reach(level: f64, points: f64) -> Result<f64> {
    let share = level + (level - 0.5) / points;
    if share > 0.0 && share <= 1.0 + SHARE_ROUNDING {
        return Ok(share);
    }
    let needed = match level > 0.5 {
        true => ((level - 0.5) / (1.0 - level) * (1.0 - 1e-9)).ceil(),
        false => ((0.5 - level) / level).floor() + 1.0,
    };
    Err(error!(
        TooFewPoints,
        "a predictive region at a level of {}% needs at least {needed} points, and the sample is worth {}; choose a \
         less extreme --level, add points, or leave out --predictive to rely on a Gaussian shape",
        (level * 1e8).round() / 1e6,
        (points * 10.0).floor() / 10.0
    ))
}

/// The groups' fits have the components of the whole one, and must all give an ellipsoid.
fn options_for_groups(fit: &Fit, options: &Options) -> Options {
    let mut options = Options { progress: None, ..options.clone() };
    if let Some(hull) = fit.hull() {
        options.repair = true;
        if options.frame != Some(Frame::Input) {
            let is_all = hull.components == hull.frame().rank();
            options.components =
                Some(if is_all { Components::All } else { Components::Count(hull.components) });
        }
    }
    options
}

/// The forms of each group's points in the fit of all the others.
struct Groups<'a> {
    cloud: &'a Cloud<'a>,
    scope: Scope,
    groups: usize,
    options: Options,
    refit: &'a Refit<'a>,
}

impl Keys for Groups<'_> {
    fn job(&self) -> Job {
        let (len, dim) = (self.cloud.len(), self.cloud.dim());
        Job { stage: STAGE, nanoseconds: self.groups.saturating_mul((len + 1000) * dim * dim / 4) }
    }

    fn parts(&self) -> usize {
        self.groups
    }

    fn count(&self) -> usize {
        self.cloud.len() * projection_count(self.scope, self.cloud.dim())
    }

    /// Computing them again means fitting every group again.
    fn worth_storing(&self) -> usize {
        1 << 23
    }

    fn visit(&self, group: usize, work: Work<'_>, see: &mut See<'_>) -> Result<()> {
        let points = 0..self.cloud.len();
        let others =
            self.cloud.weighted_subset(points.clone().filter(|point| point % self.groups != group))?;
        let held_out = self.cloud.weighted_subset(points.skip(group).step_by(self.groups))?;
        let fitted = match (self.refit)(&others, &self.options) {
            // The options suited the whole sample, so the others span fewer directions than it has components.
            Err(error) if error.kind() == ErrorKind::InvalidOptions => {
                (self.refit)(&others, &Options { components: Some(Components::All), ..self.options.clone() })
            }
            fitted => fitted,
        };
        let ellipsoid = fitted.map_err(|error| {
            error.at(format_args!("the fit without row {}", held_out.sample.row_number(held_out.row(0))))
        })?;
        let forms = Forms::new(&ellipsoid, &held_out, self.scope, work)?;
        (0..forms.parts()).try_for_each(|part| forms.visit(part, work, see))
    }
}

/// The form of each point in the covariance fit of all the others, without fitting them.
///
/// Taking one point out moves the mean along that point's offset, and takes a multiple of the offset's square off
/// the covariance. By the Sherman–Morrison formula, its form `f` in any projection of the whole fit then becomes
/// `stretch · f / (1 − leverage · f)`.
struct LeftOut<'a> {
    forms: Forms<'a>,
    weights: Option<&'a [f64]>,
    stretches: Vec<f64>,
    leverages: Vec<f64>,
}

impl<'a> LeftOut<'a> {
    fn new(ellipsoid: &'a Ellipsoid, cloud: &'a Cloud<'a>, scope: Scope, work: Work<'a>) -> Result<Self> {
        let (total, divisor) = (cloud.total_weight(), cloud.covariance_divisor());
        let radius_squared = ellipsoid.required_radius_squared()?;
        // How much farther a point is from the others' mean than from the mean of all.
        let recoil = |point: usize| total / (total - cloud.weight(point));
        let others_divisor = |point: usize| (divisor * recoil(point) - 2.0 * cloud.weight(point)).max(0.0);
        let points = || 0..cloud.len();
        Ok(Self {
            forms: Forms::new(ellipsoid, cloud, scope, work)?,
            weights: cloud.weights(),
            stretches: memory::collect(
                points().map(|point| recoil(point).powi(2) * others_divisor(point) / divisor),
            )?,
            leverages: memory::collect(
                points().map(|point| cloud.weight(point) * recoil(point) * radius_squared / divisor),
            )?,
        })
    }
}

impl Keys for LeftOut<'_> {
    fn job(&self) -> Job {
        Job { stage: STAGE, ..self.forms.job() }
    }

    fn parts(&self) -> usize {
        self.forms.parts()
    }

    fn count(&self) -> usize {
        self.forms.count()
    }

    fn worth_storing(&self) -> usize {
        self.forms.worth_storing()
    }

    fn visit(&self, part: usize, work: Work<'_>, see: &mut See<'_>) -> Result<()> {
        let mut held_out = [0.0; TILE];
        self.forms.visit_points(part, work, &mut |forms, points| {
            let factors = self.stretches[points.clone()].iter().zip(&self.leverages[points.clone()]);
            for ((held_out, form), (stretch, leverage)) in held_out.iter_mut().zip(forms).zip(factors) {
                let remainder = 1.0 - leverage * form;
                *held_out =
                    if remainder > LEAST_REMAINDER { stretch * form / remainder } else { f64::INFINITY };
            }
            see(&held_out[..forms.len()], self.weights.map(|weights| &weights[points]));
        })
    }
}
