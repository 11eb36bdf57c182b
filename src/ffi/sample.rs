//! `ellfit_sample`: rows of numbers.

use libc::c_char;

use super::call_status::{Failure, Outcome, Status, invalid};
use super::codes::flag;
use super::guard::guard;
use super::messages::give_warning;
use super::pointers::{self, *};
use super::sample_handle::SampleHandle;
use crate::base::memory;
use crate::{Members, Reading, Sample, TableOptions};

/// Makes a sample from a copy of `values`, an array of `len` finite numbers. Coordinate j of point
/// i is `values[i * point_stride + j * coord_stride]`: the strides are `dim` and 1 for a C array of
/// rows, and 1 and `n_points` for a Fortran array `p(n_points, dim)`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_sample_new(
    values: *const f64,
    len: usize,
    n_points: usize,
    dim: usize,
    point_stride: usize,
    coord_stride: usize,
    out: *mut *mut SampleHandle,
) -> Status {
    guard(|| {
        give(out, || {
            Ok(boxed_sample(
                Sample::view(array(values, len, "the values")?, n_points, dim, point_stride, coord_stride)?
                    .to_owned()?,
            ))
        })
    })
}

/// Like `ellfit_sample_new`, without the copy. The array must outlive the sample and its clones,
/// though not the results made from them. It may be refilled between calls, but not during one.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_sample_view(
    values: *const f64,
    len: usize,
    n_points: usize,
    dim: usize,
    point_stride: usize,
    coord_stride: usize,
    out: *mut *mut SampleHandle,
) -> Status {
    guard(|| {
        give(out, || {
            Ok(boxed(SampleHandle::viewing(
                array(values, len, "the values")?,
                [n_points, dim, point_stride, coord_stride],
            )?))
        })
    })
}

/// Reads a table file with one row for each point or member. `options` may be NULL. Where the file
/// is ambiguous, the message names the option that settles it.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_sample_read(
    path: *const c_char,
    options: *const TableOptions,
    out: *mut *mut SampleHandle,
) -> Status {
    guard(|| give(out, || Ok(boxed_sample(Sample::read(pointers::path(path)?, &or_default(options)?)?))))
}

/// Makes an independent copy of a sample.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_sample_clone(
    sample: *const SampleHandle,
    out: *mut *mut SampleHandle,
) -> Status {
    guard(|| give(out, || cloned(sample)))
}

/// Releases a sample. NULL is allowed.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_sample_free(sample: *mut SampleHandle) {
    free(sample);
}

/// Names the `dim` columns, which are "x1", "x2", ... until then. Names must differ.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_sample_set_names(
    sample: *mut SampleHandle,
    names: *const *const c_char,
    len: usize,
) -> Status {
    guard(|| Ok(handle_mut(sample)?.described.set_names(texts(names, len, "the names")?)?))
}

/// Gives each of the `n_rows` rows a weight. A weight of 0 drops its row; a negative one is an
/// error.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_sample_set_weights(
    sample: *mut SampleHandle,
    weights: *const f64,
    len: usize,
) -> Status {
    guard(|| Ok(handle_mut(sample)?.described.set_weights(array(weights, len, "the weights")?)?))
}

/// States what the rows are. `error_type` is "points" or LHAPDF's ErrorType:
/// "replicas", "symmhessian" or "hessian", with suffixes such as "+as". `confidence_level` is that
/// of Hessian members as a fraction, or 0 for one sigma; for other types it must be 0.
/// `no_central_member` is 1 for replicas stored without member 0, and otherwise 0. Rows of no stated
/// type are points, with a warning if they look like the members of a set.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_sample_set_members(
    sample: *mut SampleHandle,
    error_type: *const c_char,
    confidence_level: f64,
    no_central_member: i32,
) -> Status {
    guard(|| {
        let mut members: Members = text(error_type, "the error type")?.parse()?;
        if confidence_level != 0.0 {
            members = members.with_confidence_level(confidence_level)?;
        }
        if flag(no_central_member)? {
            members = members.without_central_member()?;
        }
        Ok(handle_mut(sample)?.described.set_members(members)?)
    })
}

/// What the rows are taken for, as text: "points", or an error type with its suffixes.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_sample_members(
    sample: *const SampleHandle,
    out: *mut c_char,
    len: usize,
    count: *mut usize,
) -> Status {
    guard(|| give_text(out, len, count, &sample_of(sample)?.members().to_string()))
}

/// The confidence level of Hessian members, as a fraction. Not applicable unless one was stated.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_sample_members_cl(sample: *const SampleHandle, out: *mut f64) -> Status {
    guard(|| {
        let level = sample_of(sample)?.members().confidence_level();
        give(out, || applicable(level, "no confidence level was stated for the members"))
    })
}

/// 1 if the first row is member 0.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_sample_has_central_member(
    sample: *const SampleHandle,
    out: *mut i32,
) -> Status {
    guard(|| give(out, || Ok(sample_of(sample)?.members().has_central_member().into())))
}

/// The number of rows, member 0 and trailing members included.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_sample_n_rows(sample: *const SampleHandle, out: *mut usize) -> Status {
    guard(|| give(out, || Ok(sample_of(sample)?.n_rows())))
}

/// The number of columns.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_sample_dim(sample: *const SampleHandle, out: *mut usize) -> Status {
    guard(|| give(out, || Ok(sample_of(sample)?.dim())))
}

/// The name of a column, as text.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_sample_name(
    sample: *const SampleHandle,
    column: usize,
    out: *mut c_char,
    len: usize,
    count: *mut usize,
) -> Status {
    guard(|| give_text(out, len, count, item(sample_of(sample)?.names(), column, "column")?))
}

/// The column with this name. If there is none, the message suggests a near one.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_sample_index_of(
    sample: *const SampleHandle,
    name: *const c_char,
    out: *mut usize,
) -> Status {
    guard(|| give(out, || Ok(sample_of(sample)?.index_of(text(name, "the name")?)?)))
}

/// The `n_rows * dim` numbers, one row after another.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_sample_values(
    sample: *const SampleHandle,
    out: *mut f64,
    len: usize,
) -> Status {
    guard(|| {
        let sample = sample_of(sample)?;
        let (rows, dim) = (sample.n_rows(), sample.dim());
        Buffer::new(out, len, rows * dim)?.set((0..rows * dim).map(|at| sample.value(at / dim, at % dim)));
        Ok(())
    })
}

/// A list of the rows that a fit uses as points: not member 0, trailing members or rows of weight
/// 0.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_sample_point_rows(
    sample: *const SampleHandle,
    out: *mut usize,
    len: usize,
    count: *mut usize,
) -> Status {
    guard(|| give_list(out, len, count, &memory::collect(sample_of(sample)?.point_rows())?))
}

/// Makes a sample from a copy of the given columns, in the given order.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_sample_project(
    sample: *const SampleHandle,
    columns: *const usize,
    len: usize,
    out: *mut *mut SampleHandle,
) -> Status {
    guard(|| {
        give(out, || {
            Ok(boxed_sample(sample_of(sample)?.project(per_column(columns, len, "the columns")?)?))
        })
    })
}

/// Makes a sample with one more column, computed for each row from the others. `definition` is
/// "NAME=EXPRESSION", as in "R=Wp/Wm". An expression has numbers, the columns' names, the four
/// operations, ^ for powers, brackets, sqrt, exp, log and abs. A name goes in double quotes unless
/// it is an identifier.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_sample_define(
    sample: *const SampleHandle,
    definition: *const c_char,
    out: *mut *mut SampleHandle,
) -> Status {
    guard(|| give(out, || Ok(boxed_sample(sample_of(sample)?.define(text(definition, "the definition")?)?))))
}

/// Makes a sample with each column divided by its central value, sign included. Set the weights and
/// the members first.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_sample_relative(
    sample: *const SampleHandle,
    out: *mut *mut SampleHandle,
) -> Status {
    guard(|| give(out, || Ok(boxed_sample(sample_of(sample)?.relative()?))))
}

/// The number of reasons to doubt that the rows and the columns are what they are taken for. A fit
/// repeats them.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_sample_n_warnings(sample: *const SampleHandle, out: *mut usize) -> Status {
    guard(|| give(out, || Ok(sample_of(sample)?.warnings().len())))
}

/// One of them: its kind, one of `ELLFIT_WARNING_*`, and its message, as text.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_sample_warning(
    sample: *const SampleHandle,
    index: usize,
    kind: *mut i32,
    out: *mut c_char,
    len: usize,
    count: *mut usize,
) -> Status {
    guard(|| give_warning(&sample_of(sample)?.warnings(), index, kind, out, len, count))
}

/// How the table was read, as one line of text: rows, columns, label column, member type and
/// dialect. Not applicable to a sample made from an array.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_sample_summary(
    sample: *const SampleHandle,
    out: *mut c_char,
    len: usize,
    count: *mut usize,
) -> Status {
    guard(|| give_text(out, len, count, reading(sample)?.summary()))
}

/// The number of bad rows that were dropped on request. Not applicable to a sample made from an
/// array.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_sample_dropped_rows(sample: *const SampleHandle, out: *mut usize) -> Status {
    guard(|| give(out, || Ok(reading(sample)?.dropped_rows())))
}

/// Gives the number by which messages call a row, where the first is 1. If rows were chosen from a
/// table, this is its number in the whole table.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_sample_row_number(
    sample: *const SampleHandle,
    row: usize,
    out: *mut usize,
) -> Status {
    guard(|| {
        let sample = sample_of(sample)?;
        give(out, || if row < sample.n_rows() { Ok(sample.row_number(row)) } else { Err(no_row(row)) })
    })
}

/// A row's label, as text. Not applicable unless the sample's table had a label column.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_sample_label(
    sample: *const SampleHandle,
    row: usize,
    out: *mut c_char,
    len: usize,
    count: *mut usize,
) -> Status {
    guard(|| {
        let reading = reading(sample)?;
        applicable(reading.label_column(), "the table has no label column")?;
        let label = reading.label(row).ok_or_else(|| no_row(row))?;
        give_text(out, len, count, label)
    })
}

/// A list of the rows at the strict vertices of a two-column sample's convex hull, counter-
/// clockwise from the leftmost. Points on a line give its two ends.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_convex_hull(
    sample: *const SampleHandle,
    out: *mut usize,
    len: usize,
    count: *mut usize,
) -> Status {
    guard(|| give_list(out, len, count, &crate::convex_hull(&sample_of(sample)?)?))
}

fn no_row(row: usize) -> Failure {
    invalid(format!("there is no row {} (counting from 1)", row as u128 + 1))
}

unsafe fn reading<'a>(sample: *const SampleHandle) -> Outcome<&'a Reading> {
    applicable(handle(sample)?.described.reading(), "the sample was not read from a table")
}
