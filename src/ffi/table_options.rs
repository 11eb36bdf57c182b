//! `ellfit_table_options`: how to read a table.

use libc::{c_char, c_void};

use super::call_status::Status;
use super::codes::*;
use super::guard::guard;
use super::options::{ProgressCallback, progress, set};
use super::pointers::{self, *};
use crate::TableOptions;
use crate::options::Described;

/// Makes table options that let the file decide. A column is given by its name, or by its number in
/// the file counted from 1, as in "3".
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_table_options_new(out: *mut *mut TableOptions) -> Status {
    guard(|| give(out, || Ok(boxed(TableOptions::default()))))
}

/// Makes an independent copy of table options.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_table_options_clone(
    options: *const TableOptions,
    out: *mut *mut TableOptions,
) -> Status {
    guard(|| give(out, || cloned(options)))
}

/// Releases table options. NULL is allowed.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_table_options_free(options: *mut TableOptions) {
    free(options);
}

/// Gives an option its default again. `name` is what follows `_set_` in its setter, as in "header".
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_table_options_unset(
    options: *mut TableOptions,
    name: *const c_char,
) -> Status {
    guard(|| Ok(handle_mut(options)?.unset(text(name, "the name")?)?))
}

/// The type of the rows, as for `ellfit_sample_set_members`. It overrides an "# ErrorType:"
/// comment.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_table_options_set_members(
    options: *mut TableOptions,
    error_type: *const c_char,
) -> Status {
    guard(|| set(options, Some(text(error_type, "the error type")?.parse()?), |options| &mut options.members))
}

/// The confidence level of Hessian members, as a fraction. It overrides "# ErrorConfLevel:".
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_table_options_set_members_cl(
    options: *mut TableOptions,
    confidence_level: f64,
) -> Status {
    guard(|| set(options, Some(confidence_level), |options| &mut options.members_cl))
}

/// An LHAPDF .info file that states the type, the confidence level and the number of members.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_table_options_set_info(
    options: *mut TableOptions,
    path: *const c_char,
) -> Status {
    guard(|| set(options, Some(pointers::path(path)?.to_owned()), |options| &mut options.info))
}

/// 1 if the replicas are stored without member 0.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_table_options_set_no_central_member(
    options: *mut TableOptions,
    no_central_member: i32,
) -> Status {
    guard(|| set(options, flag(no_central_member)?, |options| &mut options.no_central_member))
}

/// The columns to use, in this order; "3-7" is a range. None means all.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_table_options_set_columns(
    options: *mut TableOptions,
    columns: *const *const c_char,
    len: usize,
) -> Status {
    guard(|| set(options, texts(columns, len, "the columns")?, |options| &mut options.columns))
}

/// New columns, each computed for every row from the file's columns and from earlier definitions.
/// A definition is "NAME=EXPRESSION", as for `ellfit_sample_define`. The columns and the weights
/// can name them.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_table_options_set_define(
    options: *mut TableOptions,
    definitions: *const *const c_char,
    len: usize,
) -> Status {
    guard(|| set(options, texts(definitions, len, "the definitions")?, |options| &mut options.define))
}

/// The rows of data to use, as "FIRST-LAST:STEP", counted from 1 and with LAST included. "101-"
/// leaves out the first 100, and "1-:10" keeps every tenth.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_table_options_set_rows(
    options: *mut TableOptions,
    rows: *const c_char,
) -> Status {
    guard(|| set(options, Some(text(rows, "the rows")?.parse()?), |options| &mut options.rows))
}

/// The column that holds the weights.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_table_options_set_weights(
    options: *mut TableOptions,
    column: *const c_char,
) -> Status {
    guard(|| set(options, Some(text(column, "the column")?.to_owned()), |options| &mut options.weights))
}

/// The column that holds the rows' labels.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_table_options_set_label_column(
    options: *mut TableOptions,
    column: *const c_char,
) -> Status {
    guard(|| set(options, Some(text(column, "the column")?.to_owned()), |options| &mut options.label_column))
}

/// 1 if there is a line of names, 0 if there is none.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_table_options_set_header(options: *mut TableOptions, header: i32) -> Status {
    guard(|| set(options, Some(flag(header)?), |options| &mut options.header))
}

/// 1 if the file has a line for each observable. All other options speak of the transposed table.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_table_options_set_transpose(
    options: *mut TableOptions,
    transpose: i32,
) -> Status {
    guard(|| set(options, flag(transpose)?, |options| &mut options.transpose))
}

/// What separates the cells: one of `ELLFIT_DELIMITER_*`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_table_options_set_delimiter(
    options: *mut TableOptions,
    delimiter: i32,
) -> Status {
    guard(|| set(options, Some(DELIMITERS.value(delimiter)?), |options| &mut options.delimiter))
}

/// The decimal mark: one of `ELLFIT_DECIMAL_*`. The other mark then separates thousands.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_table_options_set_decimal(
    options: *mut TableOptions,
    decimal: i32,
) -> Status {
    guard(|| set(options, Some(DECIMALS.value(decimal)?), |options| &mut options.decimal))
}

/// The lines to pass over at the top.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_table_options_set_skip_lines(
    options: *mut TableOptions,
    lines: usize,
) -> Status {
    guard(|| set(options, lines, |options| &mut options.skip_lines))
}

/// 1 to drop and count the rows that are ragged or hold something that is no number.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_table_options_set_drop_bad_rows(
    options: *mut TableOptions,
    drop_bad_rows: i32,
) -> Status {
    guard(|| set(options, flag(drop_bad_rows)?, |options| &mut options.drop_bad_rows))
}

/// The most threads to use for a large file. 0, the default, is automatic, as for a fit. Results do not
/// depend on it.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_table_options_set_threads(
    options: *mut TableOptions,
    threads: usize,
) -> Status {
    guard(|| set(options, threads, |options| &mut options.threads))
}

/// Sets the progress callback, or removes it with NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_table_options_set_progress(
    options: *mut TableOptions,
    callback: ProgressCallback,
    context: *mut c_void,
) -> Status {
    guard(|| set(options, progress(callback, context), |options| &mut options.progress))
}
