//! `ellfit_options`: what to compute, and how.

use std::ffi::CString;
use std::ops::ControlFlow;

use libc::{c_char, c_void};

use super::call_status::{Outcome, Status};
use super::codes::*;
use super::guard::guard;
use super::host;
use super::pointers::*;
use crate::options::Described;
use crate::{Components, Options, Progress};

/// Makes options that are all at their defaults. Each setter checks its own value; options that
/// contradict each other, or that a computation would ignore, are refused when they are used.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_options_new(out: *mut *mut Options) -> Status {
    guard(|| give(out, || Ok(boxed(Options::default()))))
}

/// Makes an independent copy of options.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_options_clone(options: *const Options, out: *mut *mut Options) -> Status {
    guard(|| give(out, || cloned(options)))
}

/// Releases options. NULL is allowed.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_options_free(options: *mut Options) {
    free(options);
}

/// Gives an option its default again. `name` is what follows `_set_` in its setter, as in "level".
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_options_unset(options: *mut Options, name: *const c_char) -> Status {
    guard(|| Ok(handle_mut(options)?.unset(text(name, "the name")?)?))
}

/// One of `ELLFIT_METHOD_*`. Default: hull, or covariance for Hessian members.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_options_set_method(options: *mut Options, method: i32) -> Status {
    guard(|| set(options, Some(METHODS.value(method)?), |options| &mut options.method))
}

/// The probability that names the contour, between 0 and 1. Default: 0.682689...
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_options_set_level(options: *mut Options, level: f64) -> Status {
    guard(|| set(options, Some(level), |options| &mut options.level))
}

/// What holds that probability: one of `ELLFIT_SCOPE_*`. Default: each plane.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_options_set_scope(options: *mut Options, scope: i32) -> Status {
    guard(|| set(options, Some(SCOPES.value(scope)?), |options| &mut options.scope))
}

/// The contour's radius in standard deviations, instead of a level and a scope.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_options_set_sigmas(options: *mut Options, sigmas: f64) -> Status {
    guard(|| set(options, Some(sigmas), |options| &mut options.sigmas))
}

/// Hull method: one of `ELLFIT_SELECTION_*`. Default: distance.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_options_set_selection(options: *mut Options, selection: i32) -> Status {
    guard(|| set(options, Some(SELECTIONS.value(selection)?), |options| &mut options.selection))
}

/// Hull method: one of `ELLFIT_FRAME_*`. Default: principal.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_options_set_frame(options: *mut Options, frame: i32) -> Status {
    guard(|| set(options, Some(FRAMES.value(frame)?), |options| &mut options.frame))
}

/// Hull method and normality test: how many principal components to use, from 2 to the rank, or
/// `ELLFIT_COMPONENTS_ALL`. Default: at most one for every ten points.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_options_set_components(options: *mut Options, components: usize) -> Status {
    guard(|| {
        set(
            options,
            Some(if components == ELLFIT_COMPONENTS_ALL {
                Components::All
            } else {
                Components::Count(components)
            }),
            |options| &mut options.components,
        )
    })
}

/// Hull method: fit all points in this outer fraction of the hull, not only its vertices.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_options_set_band(options: *mut Options, band: f64) -> Status {
    guard(|| set(options, Some(band), |options| &mut options.band))
}

/// Hull method: 1 to mend inconsistent projections by mixing in the covariance ellipsoid.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_options_set_repair(options: *mut Options, repair: i32) -> Status {
    guard(|| set(options, flag(repair)?, |options| &mut options.repair))
}

/// 1 to scale the ellipsoid until its measured coverage reaches the level.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_options_set_calibrate(options: *mut Options, calibrate: i32) -> Status {
    guard(|| set(options, flag(calibrate)?, |options| &mut options.calibrate))
}

/// 1 to scale the ellipsoid so that it holds the level's share of new points, as measured on points
/// that are left out of the fit in turn. It is for the hull and covariance methods.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_options_set_predictive(options: *mut Options, predictive: i32) -> Status {
    guard(|| set(options, flag(predictive)?, |options| &mut options.predictive))
}

/// 1 if the rows are independent draws, although their order or their repeats suggest otherwise. It
/// is for a normality test, intervals and a predictive fit.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_options_set_independent(options: *mut Options, independent: i32) -> Status {
    guard(|| set(options, flag(independent)?, |options| &mut options.independent))
}

/// 1 to include a set's trailing variations, such as those of "+as", in the errors and the
/// ellipsoid. This makes covariance the default method.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_options_set_variations(options: *mut Options, variations: i32) -> Status {
    guard(|| set(options, flag(variations)?, |options| &mut options.variations))
}

/// Robust method: the points in the raw subset. Default: (N + rank + 1) / 2.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_options_set_subset_size(options: *mut Options, subset_size: usize) -> Status {
    guard(|| set(options, Some(subset_size), |options| &mut options.subset_size))
}

/// Enclosing method: the fraction by which the volume may exceed the least. Default: 1e-7.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_options_set_volume_tolerance(
    options: *mut Options,
    volume_tolerance: f64,
) -> Status {
    guard(|| set(options, Some(volume_tolerance), |options| &mut options.volume_tolerance))
}

/// Standardised singular values up to this fraction of the largest are zero. Default: 1e-10.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_options_set_rank_tolerance(
    options: *mut Options,
    rank_tolerance: f64,
) -> Status {
    guard(|| set(options, Some(rank_tolerance), |options| &mut options.rank_tolerance))
}

/// The seed of the robust search, a normality test or resampling. Default: 0.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_options_set_seed(options: *mut Options, seed: u64) -> Status {
    guard(|| set(options, Some(seed), |options| &mut options.seed))
}

/// The simulations of a normality test, or the resamples for intervals: at least 99. Default: 999.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_options_set_simulations(options: *mut Options, simulations: usize) -> Status {
    guard(|| set(options, Some(simulations), |options| &mut options.simulations))
}

/// Intervals: how often each should hold the true value. Default: 0.9.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_options_set_confidence(options: *mut Options, confidence: f64) -> Status {
    guard(|| set(options, Some(confidence), |options| &mut options.confidence))
}

/// Leaves out the warnings of one of `ELLFIT_WARNING_*`. Call it once for each kind.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_options_set_silence(options: *mut Options, kind: i32) -> Status {
    guard(|| {
        let (silence, kind) = (&mut handle_mut(options)?.silence, WARNINGS.value(kind)?);
        silence.extend((!silence.contains(&kind)).then_some(kind));
        Ok(())
    })
}

/// The most threads to use. 0, the default, is automatic: the CPU affinity, capped by
/// ELLFIT_NUM_THREADS or else OMP_NUM_THREADS. Results do not depend on it.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_options_set_threads(options: *mut Options, threads: usize) -> Status {
    guard(|| set(options, threads, |options| &mut options.threads))
}

/// Hears how far a long job has come: the name of its current stage, and the fraction of that which
/// is done. It runs often, and only on the thread that made the call. Return 0 to go on, or anything
/// else to cancel. It must not throw or jump out.
pub type ProgressCallback =
    Option<unsafe extern "C" fn(stage: *const c_char, fraction: f64, context: *mut c_void) -> i32>;

/// Sets the progress callback, or removes it with NULL. `context` is passed to it as it is.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_options_set_progress(
    options: *mut Options,
    callback: ProgressCallback,
    context: *mut c_void,
) -> Status {
    guard(|| set(options, progress(callback, context), |options| &mut options.progress))
}

/// Changes one field, unless its new value is out of range.
pub(super) unsafe fn set<O: Handle + Described, T>(
    options: *mut O,
    value: T,
    field: fn(&mut O) -> &mut T,
) -> Outcome {
    let options = handle_mut(options)?;
    let mut changed = options.clone();
    *field(&mut changed) = value;
    changed.check_ranges()?;
    *options = changed;
    Ok(())
}

pub(super) unsafe fn progress(callback: ProgressCallback, context: *mut c_void) -> Option<Progress> {
    // We never look behind the context. Whether it may be shared between threads is the host's affair.
    let (callback, context) = (callback?, context.expose_provenance());
    Some(Progress::new(move |stage, fraction| {
        let (stage, mut answer) = (CString::new(stage).unwrap_or_default(), 0);
        host::as_host(&mut || {
            answer = callback(stage.as_ptr(), fraction, std::ptr::with_exposed_provenance_mut(context))
        });
        if answer == 0 { ControlFlow::Continue(()) } else { ControlFlow::Break(()) }
    }))
}
