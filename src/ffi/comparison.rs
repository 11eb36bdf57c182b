//! `ellfit_sets` and `ellfit_comparison`: sets against one another and against measurements.

use libc::c_char;

use super::call_status::{Outcome, Status, invalid};
use super::codes::TABLE_FORMATS;
use super::guard::guard;
use super::messages::give_warning;
use super::pointers::*;
use super::sample_handle::SampleHandle;
use crate::{Agreement, ComparedPair, ComparedSet, Comparison, Ellipsoid, Measurements, Options, Sets};

/// Makes an empty list of sets.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_sets_new(out: *mut *mut Sets<'static>) -> Status {
    guard(|| give(out, || Ok(boxed(Sets::default()))))
}

/// Makes an independent copy of a list of sets.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_sets_clone(
    sets: *const Sets<'static>,
    out: *mut *mut Sets<'static>,
) -> Status {
    guard(|| give(out, || cloned(sets)))
}

/// Releases a list of sets. NULL is allowed.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_sets_free(sets: *mut Sets<'static>) {
    free(sets);
}

/// Adds a copy of a set's members. Labels must differ.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_sets_add_sample(
    sets: *mut Sets<'static>,
    label: *const c_char,
    sample: *const SampleHandle,
) -> Status {
    guard(|| Ok(handle_mut(sets)?.add_sample(text(label, "the label")?, &handle(sample)?.owned()?)?))
}

/// Adds the Gaussian that an ellipsoid stands for.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_sets_add_ellipsoid(
    sets: *mut Sets<'static>,
    label: *const c_char,
    ellipsoid: *const Ellipsoid,
) -> Status {
    guard(|| Ok(handle_mut(sets)?.add_ellipsoid(text(label, "the label")?, handle(ellipsoid)?)?))
}

/// Chooses the observables to compare, in this order. Default: the measured ones, or else those
/// that all sets share.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_sets_set_observables(
    sets: *mut Sets<'static>,
    names: *const *const c_char,
    len: usize,
) -> Status {
    guard(|| Ok(handle_mut(sets)?.set_observables(texts(names, len, "the names")?)?))
}

/// Compares the sets' central values and usual covariances with one another. `options` may be NULL;
/// it may set the rank tolerance, and the variations, which apply to the sets that have them.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_sets_compare(
    sets: *const Sets<'static>,
    options: *const Options,
    out: *mut *mut Comparison,
) -> Status {
    guard(|| give(out, || Ok(boxed(crate::compare(handle(sets)?, None, &or_default(options)?)?))))
}

/// Compares the sets with one another and with the measurements. `options` may be NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_sets_compare_with(
    sets: *const Sets<'static>,
    measurements: *const Measurements,
    options: *const Options,
    out: *mut *mut Comparison,
) -> Status {
    guard(|| {
        give(out, || {
            Ok(boxed(crate::compare(handle(sets)?, Some(handle(measurements)?), &or_default(options)?)?))
        })
    })
}

/// Makes an independent copy of a comparison.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_comparison_clone(
    comparison: *const Comparison,
    out: *mut *mut Comparison,
) -> Status {
    guard(|| give(out, || cloned(comparison)))
}

/// Releases a comparison. NULL is allowed.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_comparison_free(comparison: *mut Comparison) {
    free(comparison);
}

/// The number of observables.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_comparison_dim(comparison: *const Comparison, out: *mut usize) -> Status {
    guard(|| give(out, || Ok(handle(comparison)?.names.len())))
}

/// The name of one, as text.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_comparison_name(
    comparison: *const Comparison,
    index: usize,
    out: *mut c_char,
    len: usize,
    count: *mut usize,
) -> Status {
    guard(|| give_text(out, len, count, item(&handle(comparison)?.names, index, "observable")?))
}

/// The number of sets.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_comparison_n_sets(comparison: *const Comparison, out: *mut usize) -> Status {
    guard(|| give(out, || Ok(handle(comparison)?.sets.len())))
}

/// The label of a set, as text.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_comparison_label(
    comparison: *const Comparison,
    index: usize,
    out: *mut c_char,
    len: usize,
    count: *mut usize,
) -> Status {
    guard(|| give_text(out, len, count, &set(comparison, index)?.label))
}

/// A set's `dim` central values.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_comparison_central(
    comparison: *const Comparison,
    index: usize,
    out: *mut f64,
    len: usize,
) -> Status {
    guard(|| give_array(out, len, &set(comparison, index)?.central))
}

/// A set's `dim` one-sigma errors.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_comparison_errors(
    comparison: *const Comparison,
    index: usize,
    out: *mut f64,
    len: usize,
) -> Status {
    guard(|| give_array(out, len, &set(comparison, index)?.errors))
}

/// 1 if a set's errors include its variations.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_comparison_variations(
    comparison: *const Comparison,
    index: usize,
    out: *mut i32,
) -> Status {
    guard(|| give(out, || Ok(set(comparison, index)?.has_variations.into())))
}

/// A set's chi-squared against the measurements, with the errors of both. It fails without
/// measurements, as the next four do.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_comparison_chi_squared(
    comparison: *const Comparison,
    index: usize,
    out: *mut f64,
) -> Status {
    guard(|| give(out, || Ok(agreement(comparison, index)?.chi_squared)))
}

/// The number of degrees of freedom of that chi-squared.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_comparison_dof(
    comparison: *const Comparison,
    index: usize,
    out: *mut usize,
) -> Status {
    guard(|| give(out, || Ok(agreement(comparison, index)?.dof)))
}

/// The probability of a larger one.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_comparison_p_value(
    comparison: *const Comparison,
    index: usize,
    out: *mut f64,
) -> Status {
    guard(|| give(out, || Ok(agreement(comparison, index)?.p_value)))
}

/// A set's chi-squared with the errors of the measurements alone.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_comparison_chi_squared_data_only(
    comparison: *const Comparison,
    index: usize,
    out: *mut f64,
) -> Status {
    guard(|| give(out, || Ok(agreement(comparison, index)?.chi_squared_data_only)))
}

/// A set's `dim` pulls: measured less central, over the error of that difference. An observable
/// that was not measured has NAN.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_comparison_pulls(
    comparison: *const Comparison,
    index: usize,
    out: *mut f64,
    len: usize,
) -> Status {
    guard(|| give_array(out, len, &agreement(comparison, index)?.pulls))
}

/// The chi-squared between two sets, as if they were independent. PDF sets are fitted to much the
/// same data, so it is only indicative.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_comparison_pair_chi_squared(
    comparison: *const Comparison,
    i: usize,
    j: usize,
    out: *mut f64,
) -> Status {
    guard(|| give(out, || Ok(pair(comparison, i, j)?.chi_squared)))
}

/// The number of degrees of freedom of that chi-squared.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_comparison_pair_dof(
    comparison: *const Comparison,
    i: usize,
    j: usize,
    out: *mut usize,
) -> Status {
    guard(|| give(out, || Ok(pair(comparison, i, j)?.dof)))
}

/// The probability of a larger one.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_comparison_pair_p_value(
    comparison: *const Comparison,
    i: usize,
    j: usize,
    out: *mut f64,
) -> Status {
    guard(|| give(out, || Ok(pair(comparison, i, j)?.p_value)))
}

/// The comparison as the text of a table for a paper, in one of `ELLFIT_TABLE_FORMAT_*`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_comparison_table(
    comparison: *const Comparison,
    format: i32,
    out: *mut c_char,
    len: usize,
    count: *mut usize,
) -> Status {
    guard(|| {
        give_text(
            out,
            len,
            count,
            &crate::comparison_table(handle(comparison)?, TABLE_FORMATS.value(format)?),
        )
    })
}

/// The number of reasons to doubt the comparison.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_comparison_n_warnings(
    comparison: *const Comparison,
    out: *mut usize,
) -> Status {
    guard(|| give(out, || Ok(handle(comparison)?.warnings.len())))
}

/// One of them: its kind, one of `ELLFIT_WARNING_*`, and its message, as text.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_comparison_warning(
    comparison: *const Comparison,
    index: usize,
    kind: *mut i32,
    out: *mut c_char,
    len: usize,
    count: *mut usize,
) -> Status {
    guard(|| give_warning(&handle(comparison)?.warnings, index, kind, out, len, count))
}

unsafe fn set<'a>(comparison: *const Comparison, index: usize) -> Outcome<&'a ComparedSet> {
    item(&handle(comparison)?.sets, index, "set")
}

unsafe fn agreement<'a>(comparison: *const Comparison, index: usize) -> Outcome<&'a Agreement> {
    applicable(set(comparison, index)?.agreement.as_ref(), "the sets were not compared with measurements")
}

unsafe fn pair<'a>(comparison: *const Comparison, i: usize, j: usize) -> Outcome<&'a ComparedPair> {
    let labels = [&set(comparison, i.min(j))?.label, &set(comparison, i.max(j))?.label];
    let found = handle(comparison)?.pairs.iter().find(|pair| pair.labels.each_ref() == labels);
    found.ok_or_else(|| invalid("a pair needs two different sets".to_owned()))
}
