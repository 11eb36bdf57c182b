//! `ellfit_result`: what a fit returns.

use libc::c_char;

use super::call_status::{Outcome, Status};
use super::codes::{METHODS, SCOPES};
use super::guard::guard;
use super::messages::{effective_points, give_warning, thinning};
use super::pointers::*;
use super::sample_handle::SampleHandle;
use crate::{Ellipsoid, EnclosingFit, Fit, HullFit, Options, Plane, RobustFit, SurfaceFit};

/// Fits an ellipsoid to the sample. `options` may be NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_fit(
    sample: *const SampleHandle,
    options: *const Options,
    out: *mut *mut Fit,
) -> Status {
    guard(|| give(out, || Ok(boxed(crate::fit(&sample_of(sample)?, &or_default(options)?)?))))
}

/// Fits Fitzgibbon's least-squares ellipse through all points of a two-column sample, as they are.
/// Points on a line give the segment between the extreme ones. Fewer than five distinct points, or
/// points that a parabola or two lines fit better, give `ELLFIT_ERROR_UNDETERMINED`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_fit_ellipse(sample: *const SampleHandle, out: *mut *mut Ellipsoid) -> Status {
    guard(|| give(out, || Ok(boxed(crate::fit_ellipse(&sample_of(sample)?)?))))
}

/// Makes an independent copy of a result.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_result_clone(result: *const Fit, out: *mut *mut Fit) -> Status {
    guard(|| give(out, || cloned(result)))
}

/// Releases a result. NULL is allowed.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_result_free(result: *mut Fit) {
    free(result);
}

/// Makes a copy of the fitted ellipsoid.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_result_ellipsoid(result: *const Fit, out: *mut *mut Ellipsoid) -> Status {
    guard(|| give(out, || Ok(boxed(handle(result)?.ellipsoid().clone()))))
}

/// The method that was used: one of `ELLFIT_METHOD_*`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_result_method(result: *const Fit, out: *mut i32) -> Status {
    guard(|| give(out, || Ok(METHODS.code(handle(result)?.method()))))
}

/// The rows that took part: not member 0, trailing members or rows of weight 0.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_result_n_points(result: *const Fit, out: *mut usize) -> Status {
    guard(|| give(out, || Ok(handle(result)?.n_points())))
}

/// The number of observables.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_result_dim(result: *const Fit, out: *mut usize) -> Status {
    guard(|| give(out, || Ok(handle(result)?.central().len())))
}

/// The `dim` central values: the mean, or member 0 of a Hessian set, whatever the method.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_result_central(result: *const Fit, out: *mut f64, len: usize) -> Status {
    guard(|| give_array(out, len, handle(result)?.central()))
}

/// The `dim` usual one-sigma errors of the central values, whatever the method and the level.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_result_errors(result: *const Fit, out: *mut f64, len: usize) -> Status {
    guard(|| give_array(out, len, handle(result)?.errors()))
}

/// The number of reasons to doubt the result.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_result_n_warnings(result: *const Fit, out: *mut usize) -> Status {
    guard(|| give(out, || Ok(handle(result)?.warnings().len())))
}

/// One of them: its kind, one of `ELLFIT_WARNING_*`, and its message, as text.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_result_warning(
    result: *const Fit,
    index: usize,
    kind: *mut i32,
    out: *mut c_char,
    len: usize,
    count: *mut usize,
) -> Status {
    guard(|| give_warning(handle(result)?.warnings(), index, kind, out, len, count))
}

/// The share of held-out points that a predictive fit held before it was scaled. Not applicable to
/// other fits.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_result_held_out_coverage(result: *const Fit, out: *mut f64) -> Status {
    guard(|| {
        give(out, || applicable(handle(result)?.held_out_coverage(), "a predictive fit was not asked for"))
    })
}

/// The number of independent points that the rows are worth. Not applicable if they pass for
/// independent.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_result_effective_points(result: *const Fit, out: *mut f64) -> Status {
    guard(|| give(out, || effective_points(handle(result)?.dependence())))
}

/// Keeping one row in this many would leave nearly independent ones. Not applicable if the rows
/// pass for independent, or repeat in no order.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_result_thinning(result: *const Fit, out: *mut usize) -> Status {
    guard(|| give(out, || thinning(handle(result)?.dependence())))
}

/// The factor by which a predictive or a calibrated fit multiplied the shape. Not applicable to
/// other fits.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_result_calibration(result: *const Fit, out: *mut f64) -> Status {
    guard(|| give(out, || applicable(handle(result)?.calibration(), "calibration was not asked for")))
}

/// Hull method: the number of frame coordinates in whose planes hulls were fitted.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_result_components(result: *const Fit, out: *mut usize) -> Status {
    guard(|| give(out, || Ok(hull(result)?.components)))
}

/// Hull method: their share of the standardised variance.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_result_variance_share(result: *const Fit, out: *mut f64) -> Status {
    guard(|| give(out, || Ok(hull(result)?.variance_share)))
}

/// Hull method: the share of the reference ellipsoid that was mixed in, if repair was asked for.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_result_repair(result: *const Fit, out: *mut f64) -> Status {
    guard(|| give(out, || applicable(hull(result)?.repair, "repair was not asked for")))
}

/// Hull method, with 3 or more `components`: for each, the standard deviation of its planes'
/// estimates of its variance over their mean; and the geometric mean of these ratios.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_result_consistency(
    result: *const Fit,
    ratios: *mut f64,
    len: usize,
    geometric_mean: *mut f64,
) -> Status {
    guard(|| {
        let consistency =
            applicable(hull(result)?.consistency.as_ref(), "one plane has nothing to be consistent with")?;
        let mean = Out::new(geometric_mean)?;
        give_array(ratios, len, &consistency.ratios).map(|()| mean.set(consistency.geometric_mean))
    })
}

/// Hull method: makes the record of the plane of the frame coordinates `i < j < components`. A
/// result does not keep the points, so this needs the sample that was fitted; another is an error.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_result_plane(
    result: *const Fit,
    sample: *const SampleHandle,
    i: usize,
    j: usize,
    out: *mut *mut Plane,
) -> Status {
    guard(|| give(out, || Ok(boxed(hull(result)?.plane(&sample_of(sample)?, i, j)?))))
}

/// Enclosing method: a list of the rows that hold the ellipsoid in place.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_result_support(
    result: *const Fit,
    out: *mut usize,
    len: usize,
    count: *mut usize,
) -> Status {
    guard(|| give_list(out, len, count, &enclosing(result)?.support))
}

/// Enclosing method: a proven bound on the fraction by which the volume exceeds the least possible.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_result_volume_excess(result: *const Fit, out: *mut f64) -> Status {
    guard(|| give(out, || Ok(enclosing(result)?.volume_excess)))
}

/// Robust method: a list of the rows outside the 97.5% contour. The surface method gives those that
/// it set aside as far off the surface.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_result_outliers(
    result: *const Fit,
    out: *mut usize,
    len: usize,
    count: *mut usize,
) -> Status {
    guard(|| {
        let reason = "only a fit by the robust or the surface method has this";
        give_list(out, len, count, applicable(handle(result)?.outliers(), reason)?)
    })
}

/// Robust method: a list of the rows among the outliers that are beyond the 2.5% that chance gives.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_result_excess_outliers(
    result: *const Fit,
    out: *mut usize,
    len: usize,
    count: *mut usize,
) -> Status {
    guard(|| give_list(out, len, count, &robust(result)?.excess_outliers))
}

/// Robust method: a list of the rows of the raw subset.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_result_subset(
    result: *const Fit,
    out: *mut usize,
    len: usize,
    count: *mut usize,
) -> Status {
    guard(|| give_list(out, len, count, &robust(result)?.subset))
}

/// Robust method: the logarithm of the determinant of that subset's covariance; -INFINITY if it is
/// flat.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_result_log_determinant(result: *const Fit, out: *mut f64) -> Status {
    guard(|| give(out, || Ok(robust(result)?.log_determinant)))
}

/// Surface method: the root mean square of the distance less 1, over the points that were kept.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_result_residual(result: *const Fit, out: *mut f64) -> Status {
    guard(|| give(out, || Ok(surface(result)?.residual)))
}

/// Surface method: a rough standard error of the center and the semi-axes, as a fraction of the
/// ellipsoid's size; INFINITY if the points do not fix them.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_result_uncertainty(result: *const Fit, out: *mut f64) -> Status {
    guard(|| give(out, || Ok(surface(result)?.uncertainty)))
}

/// The ellipsoid's coverage of the sample that was fitted, in one of `ELLFIT_SCOPE_*`. For a robust
/// fit it leaves out the outliers beyond the 2.5% that chance gives, as calibration does. `options`
/// may be NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_result_coverage(
    result: *const Fit,
    sample: *const SampleHandle,
    scope: i32,
    options: *const Options,
    out: *mut f64,
) -> Status {
    guard(|| {
        give(out, || {
            Ok(handle(result)?.coverage(&sample_of(sample)?, SCOPES.value(scope)?, &or_default(options)?)?)
        })
    })
}

unsafe fn hull<'a>(result: *const Fit) -> Outcome<&'a HullFit> {
    applicable(handle(result)?.hull(), "only a fit by the hull method has this")
}

unsafe fn enclosing<'a>(result: *const Fit) -> Outcome<&'a EnclosingFit> {
    applicable(handle(result)?.enclosing(), "only a fit by the enclosing method has this")
}

unsafe fn robust<'a>(result: *const Fit) -> Outcome<&'a RobustFit> {
    applicable(handle(result)?.robust(), "only a fit by the robust method has this")
}

unsafe fn surface<'a>(result: *const Fit) -> Outcome<&'a SurfaceFit> {
    applicable(handle(result)?.surface(), "only a fit by the surface method has this")
}
