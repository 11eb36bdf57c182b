//! `ellfit_plane`: what happened in one plane of a hull fit.

use super::call_status::Status;
use super::guard::guard;
use super::pointers::*;
use crate::{Ellipsoid, Plane};

/// Makes an independent copy of a plane.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_plane_clone(plane: *const Plane, out: *mut *mut Plane) -> Status {
    guard(|| give(out, || cloned(plane)))
}

/// Releases a plane. NULL is allowed.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_plane_free(plane: *mut Plane) {
    free(plane);
}

/// Makes a copy of the plane's own ellipse, before assembly. In the input frame its coordinates are
/// two columns in their own units; in the principal frame, two components of unit variance.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_plane_ellipse(plane: *const Plane, out: *mut *mut Ellipsoid) -> Status {
    guard(|| give(out, || Ok(boxed(handle(plane)?.ellipse.clone()))))
}

/// A list in rows of 2: the x and y of every row of the sample, in the plane's coordinates.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_plane_points(
    plane: *const Plane,
    out: *mut f64,
    len: usize,
    count: *mut usize,
) -> Status {
    guard(|| give_list(out, len, count, handle(plane)?.points.as_flattened()))
}

/// A list of the rows that were selected.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_plane_selected(
    plane: *const Plane,
    out: *mut usize,
    len: usize,
    count: *mut usize,
) -> Status {
    guard(|| give_list(out, len, count, &handle(plane)?.selected))
}

/// A list of the rows at the vertices of their convex hull, counter-clockwise.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_plane_hull(
    plane: *const Plane,
    out: *mut usize,
    len: usize,
    count: *mut usize,
) -> Status {
    guard(|| give_list(out, len, count, &handle(plane)?.hull))
}

/// A list of the rows to which the ellipse was fitted: the vertices, or the band.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_plane_fitted(
    plane: *const Plane,
    out: *mut usize,
    len: usize,
    count: *mut usize,
) -> Status {
    guard(|| give_list(out, len, count, &handle(plane)?.fitted))
}
