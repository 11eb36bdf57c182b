//! New ellipsoids from old ones.

use super::call_status::{Outcome, Status, invalid};
use super::codes::SCOPES;
use super::guard::guard;
use super::pointers::*;
use super::sample_handle::SampleHandle;
use crate::base::{limits, memory};
use crate::{Conditioned, Ellipsoid, Measurement, Measurements};

/// Makes the shadow on the given coordinates, in the given order. It keeps the radius, and the
/// level unless the lower rank makes that untrue.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_ellipsoid_project(
    ellipsoid: *const Ellipsoid,
    coordinates: *const usize,
    len: usize,
    out: *mut *mut Ellipsoid,
) -> Status {
    guard(|| {
        give(out, || {
            Ok(boxed(handle(ellipsoid)?.project(per_column(coordinates, len, "the coordinates")?)?))
        })
    })
}

/// Makes the image under a linear map. Element (i, j) of the `n_rows * dim` Jacobian is `jacobian[i
/// * row_stride + j * column_stride]`. With `center_len` 0 the new center is the Jacobian times the
/// old one, as for sums. For a ratio or another smooth function, give its derivatives and its
/// `n_rows` values at the old center.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_ellipsoid_propagate(
    ellipsoid: *const Ellipsoid,
    jacobian: *const f64,
    len: usize,
    n_rows: usize,
    row_stride: usize,
    column_stride: usize,
    center: *const f64,
    center_len: usize,
    out: *mut *mut Ellipsoid,
) -> Status {
    guard(|| {
        give(out, || {
            let (ellipsoid, center) = (handle(ellipsoid)?, per_column(center, center_len, "the center")?);
            limits::check_columns(n_rows)?;
            let jacobian = matrix(jacobian, len, [n_rows, ellipsoid.dim()], [row_stride, column_stride])?;
            Ok(boxed(ellipsoid.propagate(&jacobian, (center_len > 0).then_some(center))?))
        })
    })
}

/// Makes the contour of the same Gaussian at another level and scope. This is exact for the
/// covariance and robust methods; a hull fit at the new level would select other points.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_ellipsoid_at_level(
    ellipsoid: *const Ellipsoid,
    level: f64,
    scope: i32,
    out: *mut *mut Ellipsoid,
) -> Status {
    guard(|| give(out, || Ok(boxed(handle(ellipsoid)?.at_level(level, SCOPES.value(scope)?)?))))
}

/// Like `ellfit_ellipsoid_at_level`, for a radius in standard deviations.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_ellipsoid_at_sigmas(
    ellipsoid: *const Ellipsoid,
    sigmas: f64,
    out: *mut *mut Ellipsoid,
) -> Status {
    guard(|| give(out, || Ok(boxed(handle(ellipsoid)?.at_sigmas(sigmas)?))))
}

/// Makes the ellipsoid after `n_measured` independent measurements, each a coordinate, a value and
/// a one-sigma error; an error of 0 fixes the coordinate. It also gives the `dim` standard
/// deviations before and after, in two buffers of length `len`, and the chi-squared of the
/// measurements against the old ellipsoid.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_ellipsoid_condition(
    ellipsoid: *const Ellipsoid,
    coordinates: *const usize,
    values: *const f64,
    errors: *const f64,
    n_measured: usize,
    errors_before: *mut f64,
    errors_after: *mut f64,
    len: usize,
    chi_squared: *mut f64,
    out: *mut *mut Ellipsoid,
) -> Status {
    guard(|| {
        give_conditioned(ellipsoid, [errors_before, errors_after], len, chi_squared, out, |ellipsoid| {
            let coordinates = per_column(coordinates, n_measured, "the coordinates")?;
            let (values, errors) =
                (array(values, n_measured, "the values")?, array(errors, n_measured, "the errors")?);
            let measured =
                |k: usize| Measurement { coordinate: coordinates[k], value: values[k], error: errors[k] };
            Ok(ellipsoid.condition(&(0..n_measured).map(measured).collect::<Vec<_>>())?)
        })
    })
}

/// Like `ellfit_ellipsoid_condition`, for measurements whose errors may be correlated. They are
/// matched by name. The square of `tolerance` is the change of chi-squared that stands for one
/// standard deviation; 1 is plain statistics. It scales the measurements' errors in the update, but
/// not in `chi_squared`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_ellipsoid_condition_on(
    ellipsoid: *const Ellipsoid,
    measurements: *const Measurements,
    tolerance: f64,
    errors_before: *mut f64,
    errors_after: *mut f64,
    len: usize,
    chi_squared: *mut f64,
    out: *mut *mut Ellipsoid,
) -> Status {
    guard(|| {
        give_conditioned(ellipsoid, [errors_before, errors_after], len, chi_squared, out, |ellipsoid| {
            Ok(ellipsoid.condition_on(handle(measurements)?, tolerance)?)
        })
    })
}

/// Makes a "symmhessian" sample: member 0 is the center, and member k lies one standard deviation
/// along axis k. Only the longest axes are kept that together hold `variance_share` of the sum of
/// squared semi-axes; 1 keeps all.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_ellipsoid_to_members(
    ellipsoid: *const Ellipsoid,
    variance_share: f64,
    out: *mut *mut SampleHandle,
) -> Status {
    guard(|| give(out, || Ok(boxed_sample(handle(ellipsoid)?.to_members(variance_share)?))))
}

/// Makes an ellipsoid from one ellipse for every pair of its `dim` coordinates. `pairs` holds two
/// coordinates for each ellipse: those that its x and y are. `ratios` gets the `dim` consistency
/// ratios; in two dimensions there are none, and it may be NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_assemble(
    ellipses: *const *const Ellipsoid,
    n_ellipses: usize,
    pairs: *const usize,
    pairs_len: usize,
    ratios: *mut f64,
    ratios_len: usize,
    out: *mut *mut Ellipsoid,
) -> Status {
    guard(|| {
        let (out, (pairs, odd)) = (Out::new(out)?, array(pairs, pairs_len, "the pairs")?.as_chunks::<2>());
        if pairs.len() != n_ellipses || !odd.is_empty() {
            return Err(invalid(format!(
                "{n_ellipses} ellipses need two coordinates each, not {pairs_len} in all"
            )));
        }
        let assembly =
            crate::assemble(&memory::collect(pairs.iter().copied().zip(parts(ellipses, n_ellipses)?))?)?;
        give_array(
            ratios,
            ratios_len,
            assembly.consistency.as_ref().map_or(&[], |consistency| &consistency.ratios),
        )?;
        out.set(boxed(assembly.ellipsoid));
        Ok(())
    })
}

/// Makes the `dim`-dimensional ellipsoid whose projections are nearest, by least squares, to the
/// given ellipsoids. `maps` holds their projection matrices stacked into one, with a row for each
/// coordinate of each ellipsoid in turn; element (i, j) is `maps[i * row_stride + j *
/// column_stride]`. `residuals` gets each projection's relative misfit. A set that leaves the
/// ellipsoid open gives `ELLFIT_ERROR_UNDETERMINED`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_reconstruct(
    ellipsoids: *const *const Ellipsoid,
    n_ellipsoids: usize,
    maps: *const f64,
    len: usize,
    dim: usize,
    row_stride: usize,
    column_stride: usize,
    residuals: *mut f64,
    residuals_len: usize,
    out: *mut *mut Ellipsoid,
) -> Status {
    guard(|| {
        let (out, residuals) = (Out::new(out)?, Buffer::new(residuals, residuals_len, n_ellipsoids)?);
        let parts = parts(ellipsoids, n_ellipsoids)?;
        let stacked =
            matrix(maps, len, [parts.iter().map(|part| part.dim()).sum(), dim], [row_stride, column_stride])?;
        let mut rows = 0..stacked.rows();
        let maps = memory::try_collect(
            parts.iter().map(|part| stacked.select_rows(rows.by_ref().take(part.dim()))),
        )?;
        let reconstruction = crate::reconstruct(&memory::collect(maps.iter().zip(parts))?)?;
        residuals.set(reconstruction.residuals);
        out.set(boxed(reconstruction.ellipsoid));
        Ok(())
    })
}

unsafe fn parts<'a>(ellipsoids: *const *const Ellipsoid, count: usize) -> Outcome<Vec<&'a Ellipsoid>> {
    memory::try_collect(
        array(ellipsoids, count, "the ellipsoids")?.iter().map(|&ellipsoid| handle(ellipsoid)),
    )
}

unsafe fn give_conditioned(
    ellipsoid: *const Ellipsoid,
    [errors_before, errors_after]: [*mut f64; 2],
    len: usize,
    chi_squared: *mut f64,
    out: *mut *mut Ellipsoid,
    condition: impl FnOnce(&Ellipsoid) -> Outcome<Conditioned>,
) -> Outcome {
    let (ellipsoid, chi_squared, out) = (handle(ellipsoid)?, Out::new(chi_squared)?, Out::new(out)?);
    let (before, after) =
        (Buffer::new(errors_before, len, ellipsoid.dim())?, Buffer::new(errors_after, len, ellipsoid.dim())?);
    let conditioned = condition(ellipsoid)?;
    before.set(conditioned.errors_before);
    after.set(conditioned.errors_after);
    chi_squared.set(conditioned.chi_squared);
    out.set(boxed(conditioned.ellipsoid));
    Ok(())
}
