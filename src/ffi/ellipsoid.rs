//! `ellfit_ellipsoid`: making one, and asking about it.

use libc::c_char;

use super::call_status::{Outcome, Status};
use super::codes::SCOPES;
use super::guard::guard;
use super::pointers::{self, *};
use super::sample_handle::SampleHandle;
use crate::base::limits;
use crate::language::Language;
use crate::{Ellipsoid, Matrix, Options};

/// Makes an ellipsoid from its center and its symmetric, positive semi-definite `dim * dim` shape.
/// It has no level.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_ellipsoid_from_shape(
    center: *const f64,
    dim: usize,
    shape: *const f64,
    len: usize,
    out: *mut *mut Ellipsoid,
) -> Status {
    guard(|| give(out, || construct(Ellipsoid::from_shape, center, dim, shape, len)))
}

/// Makes the contour at one standard deviation of a Gaussian with this mean and `dim * dim`
/// covariance.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_ellipsoid_from_covariance(
    center: *const f64,
    dim: usize,
    covariance: *const f64,
    len: usize,
    out: *mut *mut Ellipsoid,
) -> Status {
    guard(|| give(out, || construct(Ellipsoid::from_covariance, center, dim, covariance, len)))
}

/// Makes an ellipsoid from its center and its symmetric, positive definite `dim * dim` quadratic
/// form. It has no level.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_ellipsoid_from_quadratic_form(
    center: *const f64,
    dim: usize,
    quadratic_form: *const f64,
    len: usize,
    out: *mut *mut Ellipsoid,
) -> Status {
    guard(|| give(out, || construct(Ellipsoid::from_quadratic_form, center, dim, quadratic_form, len)))
}

/// Reads an ellipsoid that `ellfit_ellipsoid_save` or `ellfit fit --json` wrote, bit for bit.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_ellipsoid_load(path: *const c_char, out: *mut *mut Ellipsoid) -> Status {
    guard(|| give(out, || Ok(boxed(Ellipsoid::load(pointers::path(path)?)?))))
}

/// Writes the ellipsoid with its names and its level, as JSON. If that fails, any old file is left
/// whole.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_ellipsoid_save(ellipsoid: *const Ellipsoid, path: *const c_char) -> Status {
    guard(|| Ok(handle(ellipsoid)?.save(pointers::path(path)?)?))
}

/// Makes an independent copy of an ellipsoid.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_ellipsoid_clone(
    ellipsoid: *const Ellipsoid,
    out: *mut *mut Ellipsoid,
) -> Status {
    guard(|| give(out, || cloned(ellipsoid)))
}

/// Releases an ellipsoid. NULL is allowed.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_ellipsoid_free(ellipsoid: *mut Ellipsoid) {
    free(ellipsoid);
}

/// Names the `dim` coordinates. Names must differ.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_ellipsoid_set_names(
    ellipsoid: *mut Ellipsoid,
    names: *const *const c_char,
    len: usize,
) -> Status {
    guard(|| Ok(handle_mut(ellipsoid)?.set_names(texts(names, len, "the names")?)?))
}

/// Sets how far a point may be from a flat ellipsoid's subspace. A loaded ellipsoid has the
/// default, 1e-10.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_ellipsoid_set_rank_tolerance(
    ellipsoid: *mut Ellipsoid,
    rank_tolerance: f64,
) -> Status {
    guard(|| Ok(handle_mut(ellipsoid)?.set_rank_tolerance(rank_tolerance)?))
}

/// How far a point may be from a flat ellipsoid's subspace.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_ellipsoid_rank_tolerance(
    ellipsoid: *const Ellipsoid,
    out: *mut f64,
) -> Status {
    guard(|| give(out, || Ok(handle(ellipsoid)?.rank_tolerance())))
}

/// The number of coordinates.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_ellipsoid_dim(ellipsoid: *const Ellipsoid, out: *mut usize) -> Status {
    guard(|| give(out, || Ok(handle(ellipsoid)?.dim())))
}

/// The number of semi-axes that are not zero.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_ellipsoid_rank(ellipsoid: *const Ellipsoid, out: *mut usize) -> Status {
    guard(|| give(out, || Ok(handle(ellipsoid)?.rank())))
}

/// The name of a coordinate, as text.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_ellipsoid_name(
    ellipsoid: *const Ellipsoid,
    coordinate: usize,
    out: *mut c_char,
    len: usize,
    count: *mut usize,
) -> Status {
    guard(|| give_text(out, len, count, item(handle(ellipsoid)?.names(), coordinate, "coordinate")?))
}

/// The coordinate with this name. If there is none, the message suggests a near one.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_ellipsoid_index_of(
    ellipsoid: *const Ellipsoid,
    name: *const c_char,
    out: *mut usize,
) -> Status {
    guard(|| give(out, || Ok(handle(ellipsoid)?.index_of(text(name, "the name")?)?)))
}

/// The `dim` coordinates of the center.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_ellipsoid_center(
    ellipsoid: *const Ellipsoid,
    out: *mut f64,
    len: usize,
) -> Status {
    guard(|| give_array(out, len, handle(ellipsoid)?.center()))
}

/// The `dim` extents along the coordinates, sqrt(S_ii). These are not one-sigma errors.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_ellipsoid_half_widths(
    ellipsoid: *const Ellipsoid,
    out: *mut f64,
    len: usize,
) -> Status {
    guard(|| give_array(out, len, handle(ellipsoid)?.half_widths()))
}

/// Computes now what the axes, the volume and distances need. In thousands of dimensions that takes
/// seconds, and the getters themselves cannot be cancelled. `options` may be NULL; only its threads and
/// its progress callback are used.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_ellipsoid_decompose(
    ellipsoid: *const Ellipsoid,
    options: *const Options,
) -> Status {
    guard(|| Ok(handle(ellipsoid)?.decompose(&or_default(options)?)?))
}

/// The `dim` semi-axes, longest first. Those beyond the rank are 0.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_ellipsoid_semi_axes(
    ellipsoid: *const Ellipsoid,
    out: *mut f64,
    len: usize,
) -> Status {
    guard(|| give_array(out, len, &handle(ellipsoid)?.semi_axes()?))
}

/// The `dim * dim` axes. Row k is the unit vector along semi-axis k, with its largest component
/// positive.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_ellipsoid_axes(
    ellipsoid: *const Ellipsoid,
    out: *mut f64,
    len: usize,
) -> Status {
    guard(|| give_matrix(out, len, &handle(ellipsoid)?.axes()?))
}

/// The `dim * dim` shape S. For the covariance method it is the squared radius times the
/// covariance.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_ellipsoid_shape(
    ellipsoid: *const Ellipsoid,
    out: *mut f64,
    len: usize,
) -> Status {
    guard(|| give_matrix(out, len, &handle(ellipsoid)?.shape()?))
}

/// The `dim * dim` quadratic form: the inverse of the shape or, for a flat ellipsoid, its pseudo-
/// inverse in units of the half-widths.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_ellipsoid_quadratic_form(
    ellipsoid: *const Ellipsoid,
    out: *mut f64,
    len: usize,
) -> Status {
    guard(|| give_matrix(out, len, &handle(ellipsoid)?.quadratic_form()?))
}

/// The `dim * dim` correlations. A constant coordinate has 1 on the diagonal and 0 elsewhere.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_ellipsoid_correlation(
    ellipsoid: *const Ellipsoid,
    out: *mut f64,
    len: usize,
) -> Status {
    guard(|| give_matrix(out, len, &handle(ellipsoid)?.correlation()?))
}

/// A `dim * rank` matrix B with S = B B^T.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_ellipsoid_factor(
    ellipsoid: *const Ellipsoid,
    out: *mut f64,
    len: usize,
) -> Status {
    guard(|| give_matrix(out, len, &handle(ellipsoid)?.factor()?))
}

/// The volume, 0 if the ellipsoid is flat. In many dimensions it may not fit a double; that is an
/// error.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_ellipsoid_volume(ellipsoid: *const Ellipsoid, out: *mut f64) -> Status {
    guard(|| give(out, || Ok(handle(ellipsoid)?.volume()?)))
}

/// The natural logarithm of the volume, -INFINITY if the ellipsoid is flat.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_ellipsoid_log_volume(ellipsoid: *const Ellipsoid, out: *mut f64) -> Status {
    guard(|| give(out, || Ok(handle(ellipsoid)?.log_volume()?)))
}

/// The probability that names its contour. Not applicable if none does.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_ellipsoid_level(ellipsoid: *const Ellipsoid, out: *mut f64) -> Status {
    guard(|| give(out, || applicable(handle(ellipsoid)?.level(), NO_LEVEL)))
}

/// What holds that probability: one of `ELLFIT_SCOPE_*`. Not applicable without a level.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_ellipsoid_scope(ellipsoid: *const Ellipsoid, out: *mut i32) -> Status {
    guard(|| give(out, || Ok(SCOPES.code(applicable(handle(ellipsoid)?.scope(), NO_LEVEL)?))))
}

/// The squared radius, in standard deviations, of the Gaussian contour that it stands for. Not
/// applicable if it stands for none.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_ellipsoid_radius_squared(
    ellipsoid: *const Ellipsoid,
    out: *mut f64,
) -> Status {
    guard(|| give(out, || Ok(handle(ellipsoid)?.required_radius_squared()?)))
}

/// For an ellipse: the angle in radians, in [0, pi), from +x to the major axis; 0 for a circle.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_ellipsoid_angle(ellipsoid: *const Ellipsoid, out: *mut f64) -> Status {
    guard(|| give(out, || Ok(handle(ellipsoid)?.angle()?)))
}

/// For an ellipse: the `n_points * 2` coordinates of points on it, counter-clockwise. The last
/// point repeats the first.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_ellipsoid_outline(
    ellipsoid: *const Ellipsoid,
    n_points: usize,
    out: *mut f64,
    len: usize,
) -> Status {
    guard(|| {
        limits::check_points(n_points)?;
        let buffer = Buffer::new(out, len, 2 * n_points)?;
        buffer.set(handle(ellipsoid)?.outline(n_points)?.into_iter().flatten());
        Ok(())
    })
}

/// The Mahalanobis distance of each of the `n_rows` rows of `points`, in units of the ellipsoid: 1
/// on its surface, and INFINITY off a flat one's subspace. Columns are matched by name, or by
/// position if the points or the ellipsoid have no names of their own. `options` may be NULL; only its
/// threads and its progress callback are used.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_ellipsoid_distances(
    ellipsoid: *const Ellipsoid,
    points: *const SampleHandle,
    options: *const Options,
    out: *mut f64,
    len: usize,
) -> Status {
    guard(|| give_array(out, len, &handle(ellipsoid)?.distances(&sample_of(points)?, &or_default(options)?)?))
}

/// For each of the `n_rows` rows of `points`, 1 if its squared distance is at most 1 + 1e-9, and
/// otherwise 0.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_ellipsoid_contains(
    ellipsoid: *const Ellipsoid,
    points: *const SampleHandle,
    options: *const Options,
    out: *mut i32,
    len: usize,
) -> Status {
    guard(|| {
        let inside = handle(ellipsoid)?.contains(&sample_of(points)?, &or_default(options)?)?;
        Buffer::new(out, len, inside.len())?.set(inside.into_iter().map(i32::from));
        Ok(())
    })
}

/// The weighted fraction of a sample's points inside the ellipsoid (`ELLFIT_SCOPE_JOINT`), or its
/// mean over the projections on the coordinate planes or on the coordinates. Not applicable to
/// Hessian members. The columns and `options` are as for `ellfit_ellipsoid_distances`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_ellipsoid_coverage(
    ellipsoid: *const Ellipsoid,
    sample: *const SampleHandle,
    scope: i32,
    options: *const Options,
    out: *mut f64,
) -> Status {
    guard(|| {
        give(out, || {
            Ok(handle(ellipsoid)?.coverage(
                &sample_of(sample)?,
                SCOPES.value(scope)?,
                &or_default(options)?,
            )?)
        })
    })
}

/// A warning, as text, that the columns of `points` are matched to the coordinates by position,
/// although names suggest an order. Not applicable if there is no such doubt.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_ellipsoid_match_warning(
    ellipsoid: *const Ellipsoid,
    points: *const SampleHandle,
    out: *mut c_char,
    len: usize,
    count: *mut usize,
) -> Status {
    guard(|| {
        let warning = handle(ellipsoid)?.match_warning(&sample_of(points)?);
        give_text(
            out,
            len,
            count,
            &applicable(warning, "the columns are matched beyond doubt")?.message(Language::C),
        )
    })
}

const NO_LEVEL: &str = "no probability names this ellipsoid's contour";

unsafe fn construct(
    make: fn(&[f64], &Matrix) -> crate::Result<Ellipsoid>,
    center: *const f64,
    dim: usize,
    values: *const f64,
    len: usize,
) -> Outcome<*mut Ellipsoid> {
    let center = per_column(center, dim, "the center")?;
    Ok(boxed(make(center, &matrix(values, len, [dim, dim], [dim, 1])?)?))
}
