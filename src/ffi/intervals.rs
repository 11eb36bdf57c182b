//! `ellfit_intervals`: how well a fit is known.

use libc::c_char;

use super::call_status::{Outcome, Status};
use super::guard::guard;
use super::messages::{effective_points, give_warning, thinning};
use super::pointers::*;
use super::sample_handle::SampleHandle;
use crate::base::memory;
use crate::{Fit, Interval, Intervals, Options};

/// Fits the sample, and finds by resampling how far that fit may be from the fit of a very large
/// sample. `options` may be NULL; it takes those of a fit, and the seed, the simulations and the
/// confidence. Only the covariance method and the hull method at a level have intervals. Hessian
/// members, unequal weights and fewer than 20 points are refused.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_intervals_new(
    sample: *const SampleHandle,
    options: *const Options,
    out: *mut *mut Intervals,
) -> Status {
    guard(|| give(out, || Ok(boxed(crate::intervals(&sample_of(sample)?, &or_default(options)?)?))))
}

/// Makes an independent copy of intervals.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_intervals_clone(
    intervals: *const Intervals,
    out: *mut *mut Intervals,
) -> Status {
    guard(|| give(out, || cloned(intervals)))
}

/// Releases intervals. NULL is allowed.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_intervals_free(intervals: *mut Intervals) {
    free(intervals);
}

/// Makes a copy of the fit of the sample itself.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_intervals_result(intervals: *const Intervals, out: *mut *mut Fit) -> Status {
    guard(|| give(out, || Ok(boxed(handle(intervals)?.fit.clone()))))
}

/// The number of observables.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_intervals_dim(intervals: *const Intervals, out: *mut usize) -> Status {
    guard(|| give(out, || Ok(handle(intervals)?.center.len())))
}

/// How often an interval should hold the true value.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_intervals_confidence(intervals: *const Intervals, out: *mut f64) -> Status {
    guard(|| give(out, || Ok(handle(intervals)?.confidence)))
}

/// The resamples that were drawn.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_intervals_resamples(intervals: *const Intervals, out: *mut usize) -> Status {
    guard(|| give(out, || Ok(handle(intervals)?.resamples)))
}

/// Those of them that could not be fitted.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_intervals_failed(intervals: *const Intervals, out: *mut usize) -> Status {
    guard(|| give(out, || Ok(handle(intervals)?.failed)))
}

/// The `dim` intervals for the ellipsoid's center.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_intervals_center(
    intervals: *const Intervals,
    out: *mut f64,
    len: usize,
) -> Status {
    guard(|| give_intervals(out, len, &handle(intervals)?.center))
}

/// The `dim` intervals for the usual one-sigma errors.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_intervals_errors(
    intervals: *const Intervals,
    out: *mut f64,
    len: usize,
) -> Status {
    guard(|| give_intervals(out, len, &handle(intervals)?.errors))
}

/// The `dim` intervals for the ellipsoid's half-widths.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_intervals_half_widths(
    intervals: *const Intervals,
    out: *mut f64,
    len: usize,
) -> Status {
    guard(|| give_intervals(out, len, &handle(intervals)?.half_widths))
}

/// The `dim * dim` intervals for its correlations.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_intervals_correlation(
    intervals: *const Intervals,
    out: *mut f64,
    len: usize,
) -> Status {
    guard(|| give_intervals(out, len, handle(intervals)?.correlation.iter().flatten()))
}

/// The `dim` intervals for its semi-axes. One that has none, being 0, too close to a neighbour or
/// short of ten points for each axis, gets the range from 0 to INFINITY.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_intervals_semi_axes(
    intervals: *const Intervals,
    out: *mut f64,
    len: usize,
) -> Status {
    guard(|| {
        let intervals = handle(intervals)?;
        let lengths = intervals.fit.ellipsoid().semi_axes()?.into_iter().zip(&intervals.semi_axes);
        let or_unbounded = |(value, interval): (f64, &Option<Interval>)| {
            interval.unwrap_or(Interval { value, low: 0.0, high: f64::INFINITY })
        };
        give_intervals(out, len, &lengths.map(or_unbounded).collect::<Vec<_>>())
    })
}

/// The number of independent points that the rows are worth. Not applicable if they pass for
/// independent.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_intervals_effective_points(
    intervals: *const Intervals,
    out: *mut f64,
) -> Status {
    guard(|| give(out, || effective_points(handle(intervals)?.dependence)))
}

/// Keeping one row in this many would leave nearly independent ones. Not applicable if the rows
/// pass for independent, or repeat in no order.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_intervals_thinning(intervals: *const Intervals, out: *mut usize) -> Status {
    guard(|| give(out, || thinning(handle(intervals)?.dependence)))
}

/// The number of reasons to doubt the intervals, besides the fit's own.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_intervals_n_warnings(intervals: *const Intervals, out: *mut usize) -> Status {
    guard(|| give(out, || Ok(handle(intervals)?.warnings.len())))
}

/// One of them: its kind, one of `ELLFIT_WARNING_*`, and its message, as text.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_intervals_warning(
    intervals: *const Intervals,
    index: usize,
    kind: *mut i32,
    out: *mut c_char,
    len: usize,
    count: *mut usize,
) -> Status {
    guard(|| give_warning(&handle(intervals)?.warnings, index, kind, out, len, count))
}

pub(super) fn flattened<'a>(intervals: impl IntoIterator<Item = &'a Interval>) -> crate::Result<Vec<f64>> {
    memory::collect(intervals.into_iter().flat_map(|interval| [interval.value, interval.low, interval.high]))
}

pub(super) unsafe fn give_intervals<'a>(
    out: *mut f64,
    len: usize,
    intervals: impl IntoIterator<Item = &'a Interval>,
) -> Outcome {
    give_array(out, len, &flattened(intervals)?)
}
