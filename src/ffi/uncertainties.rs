//! The numbers that go into a paper: 1σ errors, covariances, percentiles and tables.

use libc::c_char;

use super::call_status::Status;
use super::codes::{METHODS, TABLE_FORMATS};
use super::guard::guard;
use super::messages::give_warning;
use super::pointers::*;
use super::sample_handle::SampleHandle;
use crate::{Ellipsoid, Fit};

/// The `dim` upward one-sigma errors, LHAPDF's errplus. They differ from the usual errors only for
/// "hessian" members and for variations.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_result_errors_plus(result: *const Fit, out: *mut f64, len: usize) -> Status {
    guard(|| give_array(out, len, handle(result)?.errors_plus()))
}

/// The `dim` downward one-sigma errors, LHAPDF's errminus, as positive numbers.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_result_errors_minus(result: *const Fit, out: *mut f64, len: usize) -> Status {
    guard(|| give_array(out, len, handle(result)?.errors_minus()))
}

/// The `dim * dim` usual one-sigma covariance, whatever the method and the level.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_result_covariance(result: *const Fit, out: *mut f64, len: usize) -> Status {
    guard(|| give_matrix(out, len, &handle(result)?.covariance()?))
}

/// The `dim * dim` usual PDF correlations, whatever the method. The ellipsoid's own may differ.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_result_sample_correlation(
    result: *const Fit,
    out: *mut f64,
    len: usize,
) -> Status {
    guard(|| give_matrix(out, len, &handle(result)?.sample_correlation()?))
}

/// Makes the ellipsoid of the central values and the usual covariance, at one standard deviation.
/// This is the one to condition or to widen, whatever the method.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_result_gaussian(result: *const Fit, out: *mut *mut Ellipsoid) -> Status {
    guard(|| give(out, || Ok(boxed(handle(result)?.gaussian()?))))
}

/// The central values and their errors as the text of a table for a paper, in one of
/// `ELLFIT_TABLE_FORMAT_*`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_result_table(
    result: *const Fit,
    format: i32,
    out: *mut c_char,
    len: usize,
    count: *mut usize,
) -> Status {
    guard(|| give_text(out, len, count, &crate::fit_table(handle(result)?, TABLE_FORMATS.value(format)?)?))
}

/// The `dim * 3` percentiles of the points, at 15.87, 50 and 84.13 for each column. Not applicable
/// to Hessian members and to unequal weights.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_sample_percentiles(
    sample: *const SampleHandle,
    out: *mut f64,
    len: usize,
) -> Status {
    guard(|| {
        let percentiles = applicable(
            sample_of(sample)?.percentiles()?,
            "Hessian members and points of unequal weight have no percentiles",
        )?;
        give_array(out, len, percentiles.as_flattened())
    })
}

/// The `dim` one-sigma errors. It fails unless the ellipsoid is a plain covariance fit or was built
/// from a covariance; a result has errors whatever its method.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_ellipsoid_errors(
    ellipsoid: *const Ellipsoid,
    out: *mut f64,
    len: usize,
) -> Status {
    guard(|| give_array(out, len, &handle(ellipsoid)?.errors()?))
}

/// The `dim * dim` one-sigma covariance, under the same condition as the errors.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_ellipsoid_covariance(
    ellipsoid: *const Ellipsoid,
    out: *mut f64,
    len: usize,
) -> Status {
    guard(|| give_matrix(out, len, &handle(ellipsoid)?.covariance()?))
}

/// Makes the same contour after another one-sigma `dim * dim` covariance, such as that of a scale
/// error, is added to its own. The condition is that of the errors.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_ellipsoid_widened(
    ellipsoid: *const Ellipsoid,
    covariance: *const f64,
    len: usize,
    out: *mut *mut Ellipsoid,
) -> Status {
    guard(|| {
        give(out, || {
            let (ellipsoid, dim) = handle(ellipsoid).map(|ellipsoid| (ellipsoid, ellipsoid.dim()))?;
            Ok(boxed(ellipsoid.widened(&matrix(covariance, len, [dim, dim], [dim, 1])?)?))
        })
    })
}

/// The method that made it: one of `ELLFIT_METHOD_*`. One built from a covariance counts as a
/// covariance fit. Not applicable if that is not known.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_ellipsoid_method(ellipsoid: *const Ellipsoid, out: *mut i32) -> Status {
    guard(|| {
        give(out, || {
            Ok(METHODS
                .code(applicable(handle(ellipsoid)?.method(), "the origin of this ellipsoid is unknown")?))
        })
    })
}

/// The factor by which a predictive or a calibrated fit multiplied its shape. Not applicable to
/// others.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_ellipsoid_calibration(ellipsoid: *const Ellipsoid, out: *mut f64) -> Status {
    guard(|| {
        give(out, || {
            applicable(handle(ellipsoid)?.calibration(), "this ellipsoid was not scaled to its coverage")
        })
    })
}

/// The number of reasons to doubt that its shape over its squared radius is the one-sigma
/// covariance, as conditioning takes it to be.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_ellipsoid_n_warnings(ellipsoid: *const Ellipsoid, out: *mut usize) -> Status {
    guard(|| give(out, || Ok(handle(ellipsoid)?.warnings().len())))
}

/// One of them: its kind, one of `ELLFIT_WARNING_*`, and its message, as text.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_ellipsoid_warning(
    ellipsoid: *const Ellipsoid,
    index: usize,
    kind: *mut i32,
    out: *mut c_char,
    len: usize,
    count: *mut usize,
) -> Status {
    guard(|| give_warning(&handle(ellipsoid)?.warnings(), index, kind, out, len, count))
}
