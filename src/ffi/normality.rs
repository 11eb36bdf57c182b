//! `ellfit_normality`: the outcome of a normality test.

use libc::c_char;

use super::call_status::{Outcome, Status};
use super::codes::{LEVELS, STATISTICS};
use super::guard::guard;
use super::intervals::{flattened, give_intervals};
use super::messages::{effective_points, give_warning, thinning};
use super::pointers::*;
use super::sample_handle::SampleHandle;
use crate::{LevelComparison, Normality, Options};

/// Tests whether the points are drawn from a Gaussian. `options` may be NULL; it may set the
/// components, the rank tolerance, the seed and the simulations. Hessian members, unequal weights
/// and fewer than 20 points are refused. Each range below holds 95% of the simulated Gaussian
/// samples.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_normality_new(
    sample: *const SampleHandle,
    options: *const Options,
    out: *mut *mut Normality,
) -> Status {
    guard(|| give(out, || Ok(boxed(crate::normality(&sample_of(sample)?, &or_default(options)?)?))))
}

/// Makes an independent copy of a normality test.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_normality_clone(
    normality: *const Normality,
    out: *mut *mut Normality,
) -> Status {
    guard(|| give(out, || cloned(normality)))
}

/// Releases a normality test. NULL is allowed.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_normality_free(normality: *mut Normality) {
    free(normality);
}

/// The headline p-value, of all parts of the test together. It needs no further correction.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_normality_p_value(normality: *const Normality, out: *mut f64) -> Status {
    guard(|| give(out, || Ok(handle(normality)?.p_value)))
}

/// The p-value of hull against covariance alone.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_normality_hull_p_value(normality: *const Normality, out: *mut f64) -> Status {
    guard(|| give(out, || Ok(handle(normality)?.hull_p_value)))
}

/// The points that were tested.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_normality_n_points(normality: *const Normality, out: *mut usize) -> Status {
    guard(|| give(out, || Ok(handle(normality)?.n_points)))
}

/// The leading principal components in which they were tested.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_normality_components(normality: *const Normality, out: *mut usize) -> Status {
    guard(|| give(out, || Ok(handle(normality)?.components)))
}

/// Those components' share of the standardised variance.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_normality_variance_share(
    normality: *const Normality,
    out: *mut f64,
) -> Status {
    guard(|| give(out, || Ok(handle(normality)?.variance_share)))
}

/// The number of simulated samples.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_normality_simulations(
    normality: *const Normality,
    out: *mut usize,
) -> Status {
    guard(|| give(out, || Ok(handle(normality)?.simulations)))
}

/// The verdict, as text: one sentence that can be quoted.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_normality_summary(
    normality: *const Normality,
    out: *mut c_char,
    len: usize,
    count: *mut usize,
) -> Status {
    guard(|| give_text(out, len, count, &handle(normality)?.summary))
}

/// The number of independent points that the rows are worth. Not applicable if they pass for
/// independent.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_normality_effective_points(
    normality: *const Normality,
    out: *mut f64,
) -> Status {
    guard(|| give(out, || effective_points(handle(normality)?.dependence)))
}

/// Keeping one row in this many would leave nearly independent ones. Not applicable if the rows
/// pass for independent, or repeat in no order.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_normality_thinning(normality: *const Normality, out: *mut usize) -> Status {
    guard(|| give(out, || thinning(handle(normality)?.dependence)))
}

/// The number of reasons to doubt the outcome.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_normality_n_warnings(normality: *const Normality, out: *mut usize) -> Status {
    guard(|| give(out, || Ok(handle(normality)?.warnings.len())))
}

/// One of them: its kind, one of `ELLFIT_WARNING_*`, and its message, as text.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_normality_warning(
    normality: *const Normality,
    index: usize,
    kind: *mut i32,
    out: *mut c_char,
    len: usize,
    count: *mut usize,
) -> Status {
    guard(|| give_warning(&handle(normality)?.warnings, index, kind, out, len, count))
}

/// One of `ELLFIT_STATISTIC_*`: its value and range as one interval, and its own p-value.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_normality_statistic(
    normality: *const Normality,
    statistic: i32,
    out: *mut f64,
    len: usize,
    p_value: *mut f64,
) -> Status {
    guard(|| {
        let (statistic, p_value) =
            (&handle(normality)?.statistics[STATISTICS.value(statistic)?], Out::new(p_value)?);
        give_intervals(out, len, &[statistic.range]).map(|()| p_value.set(statistic.p_value))
    })
}

/// At one of `ELLFIT_LEVEL_*`: a list of the covariance ellipsoid's semi-axes, one for each
/// component.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_normality_covariance_semi_axes(
    normality: *const Normality,
    level: i32,
    out: *mut f64,
    len: usize,
    count: *mut usize,
) -> Status {
    guard(|| give_list(out, len, count, &at_level(normality, level)?.covariance_semi_axes))
}

/// At a level: a list of intervals, the hull's semi-axes with their ranges. It is empty if the
/// hull's projections are inconsistent.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_normality_hull_semi_axes(
    normality: *const Normality,
    level: i32,
    out: *mut f64,
    len: usize,
    count: *mut usize,
) -> Status {
    guard(|| give_list(out, len, count, &flattened(&at_level(normality, level)?.hull_semi_axes)?))
}

/// A list of intervals: the hull's semi-axes at 95% over those at 68%, with their ranges. It is
/// empty if either is inconsistent.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_normality_axis_ratios(
    normality: *const Normality,
    out: *mut f64,
    len: usize,
    count: *mut usize,
) -> Status {
    guard(|| give_list(out, len, count, &flattened(&handle(normality)?.axis_ratios)?))
}

/// At a level, one interval: the hull's variance over the covariance's, in the direction where that
/// is most unusual.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_normality_variance_ratio(
    normality: *const Normality,
    level: i32,
    out: *mut f64,
    len: usize,
) -> Status {
    guard(|| give_intervals(out, len, &[at_level(normality, level)?.variance_ratio]))
}

/// At a level: that direction, as a list in units of each observable's error.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_normality_direction(
    normality: *const Normality,
    level: i32,
    out: *mut f64,
    len: usize,
    count: *mut usize,
) -> Status {
    guard(|| give_list(out, len, count, &at_level(normality, level)?.direction))
}

/// At a level: the hull's center less the mean, as a list in units of each observable's error.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_normality_offset(
    normality: *const Normality,
    level: i32,
    out: *mut f64,
    len: usize,
    count: *mut usize,
) -> Status {
    guard(|| give_list(out, len, count, &at_level(normality, level)?.offset))
}

unsafe fn at_level<'a>(normality: *const Normality, level: i32) -> Outcome<&'a LevelComparison> {
    Ok(&handle(normality)?.levels[LEVELS.value(level)?])
}
