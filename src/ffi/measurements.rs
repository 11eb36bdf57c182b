//! `ellfit_measurements`: measured values with correlated errors, and what they are used for.

use libc::c_char;

use super::call_status::{Status, invalid};
use super::codes::REWEIGHTINGS;
use super::guard::guard;
use super::messages::give_warning;
use super::pointers::{self, *};
use super::sample_handle::SampleHandle;
use crate::{Ellipsoid, Measurements, TableOptions};

/// Makes measurements from their names, their values and their one-sigma covariance, whose elements
/// come row by row. It must be symmetric and positive definite.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_measurements_from_covariance(
    names: *const *const c_char,
    names_len: usize,
    values: *const f64,
    dim: usize,
    covariance: *const f64,
    len: usize,
    out: *mut *mut Measurements,
) -> Status {
    guard(|| {
        give(out, || {
            let (names, values) =
                (texts(names, names_len, "the names")?, per_column(values, dim, "the values")?);
            Ok(boxed(Measurements::from_covariance(
                names,
                values,
                &matrix(covariance, len, [dim, dim], [dim, 1])?,
            )?))
        })
    })
}

/// Makes measurements from their names, their values, their uncorrelated one-sigma errors, and any
/// number of sources of error that are each fully correlated between the values. `sources` holds
/// the signed shifts of all values for the first source, then for the second, and so on.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_measurements_from_errors(
    names: *const *const c_char,
    names_len: usize,
    values: *const f64,
    dim: usize,
    errors: *const f64,
    errors_len: usize,
    sources: *const f64,
    sources_len: usize,
    out: *mut *mut Measurements,
) -> Status {
    guard(|| {
        give(out, || {
            let (names, values) =
                (texts(names, names_len, "the names")?, per_column(values, dim, "the values")?);
            if !sources_len.is_multiple_of(dim) {
                return Err(invalid(format!(
                    "{sources_len} shifts do not make whole sources for {dim} values"
                )));
            }
            let sources = (sources_len > 0)
                .then(|| matrix(sources, sources_len, [dim, sources_len / dim], [1, dim]))
                .transpose()?;
            Ok(boxed(Measurements::from_errors(
                names,
                values,
                per_column(errors, errors_len, "the errors")?,
                sources.as_ref(),
            )?))
        })
    })
}

/// Reads a table with a row for each observable: its name, "value", and then either "error" and any
/// fully correlated sources, or the covariance in a column named after each observable. `options`
/// may be NULL; only its delimiter, decimal mark, lines to skip and progress callback may be set.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_measurements_read(
    path: *const c_char,
    options: *const TableOptions,
    out: *mut *mut Measurements,
) -> Status {
    guard(|| give(out, || Ok(boxed(Measurements::read(pointers::path(path)?, &or_default(options)?)?))))
}

/// Makes an independent copy of measurements.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_measurements_clone(
    measurements: *const Measurements,
    out: *mut *mut Measurements,
) -> Status {
    guard(|| give(out, || cloned(measurements)))
}

/// Releases measurements. NULL is allowed.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_measurements_free(measurements: *mut Measurements) {
    free(measurements);
}

/// The number of measured observables.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_measurements_dim(
    measurements: *const Measurements,
    out: *mut usize,
) -> Status {
    guard(|| give(out, || Ok(handle(measurements)?.dim())))
}

/// The name of one, as text.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_measurements_name(
    measurements: *const Measurements,
    index: usize,
    out: *mut c_char,
    len: usize,
    count: *mut usize,
) -> Status {
    guard(|| give_text(out, len, count, item(handle(measurements)?.names(), index, "measurement")?))
}

/// The `dim` measured values.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_measurements_values(
    measurements: *const Measurements,
    out: *mut f64,
    len: usize,
) -> Status {
    guard(|| give_array(out, len, handle(measurements)?.values()))
}

/// The `dim` total one-sigma errors.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_measurements_errors(
    measurements: *const Measurements,
    out: *mut f64,
    len: usize,
) -> Status {
    guard(|| give_array(out, len, handle(measurements)?.errors()))
}

/// The `dim * dim` one-sigma covariance.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_measurements_covariance(
    measurements: *const Measurements,
    out: *mut f64,
    len: usize,
) -> Status {
    guard(|| give_matrix(out, len, handle(measurements)?.covariance()))
}

/// Makes their contour at one standard deviation.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_measurements_ellipsoid(
    measurements: *const Measurements,
    out: *mut *mut Ellipsoid,
) -> Status {
    guard(|| give(out, || Ok(boxed(Ellipsoid::from_measurements(handle(measurements)?)?))))
}

/// How their file was read and which errors were taken as correlated, as one line of text. Not
/// applicable to measurements made from arrays.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_measurements_summary(
    measurements: *const Measurements,
    out: *mut c_char,
    len: usize,
    count: *mut usize,
) -> Status {
    guard(|| {
        give_text(
            out,
            len,
            count,
            applicable(handle(measurements)?.summary(), "the measurements were not read from a file")?,
        )
    })
}

/// The number of reasons to doubt that their file was read as it was meant.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_measurements_n_warnings(
    measurements: *const Measurements,
    out: *mut usize,
) -> Status {
    guard(|| give(out, || Ok(handle(measurements)?.warnings().len())))
}

/// One of them: its kind, one of `ELLFIT_WARNING_*`, and its message, as text.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_measurements_warning(
    measurements: *const Measurements,
    index: usize,
    kind: *mut i32,
    out: *mut c_char,
    len: usize,
    count: *mut usize,
) -> Status {
    guard(|| give_warning(handle(measurements)?.warnings(), index, kind, out, len, count))
}

/// Makes a copy whose replicas are weighted by how well they agree with the measurements, which are
/// matched to the columns by name. `rule` is one of `ELLFIT_REWEIGHTING_*`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_sample_reweighted(
    sample: *const SampleHandle,
    measurements: *const Measurements,
    rule: i32,
    out: *mut *mut SampleHandle,
) -> Status {
    guard(|| {
        give(out, || {
            Ok(boxed_sample(sample_of(sample)?.reweighted(handle(measurements)?, REWEIGHTINGS.value(rule)?)?))
        })
    })
}

/// The exponential of the entropy of the normalised weights. Not applicable unless the sample was
/// reweighted.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_sample_effective_replicas(
    sample: *const SampleHandle,
    out: *mut f64,
) -> Status {
    guard(|| {
        give(out, || applicable(sample_of(sample)?.effective_replicas(), "the sample was not reweighted"))
    })
}

/// The `n_rows` weights. Not applicable if the sample has none.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_sample_weights(
    sample: *const SampleHandle,
    out: *mut f64,
    len: usize,
) -> Status {
    guard(|| give_array(out, len, applicable(sample_of(sample)?.weights(), "the sample has no weights")?))
}
