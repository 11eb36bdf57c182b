//! Any points give a fit that is finite and right, or an error that is the input's fault.
#![no_main]

mod excuses;
mod job;

use ellfit::shell::Described;
use ellfit::{ErrorKind, Fit, Method, Options, Sample, Selection};
use libfuzzer_sys::arbitrary::Unstructured;

use crate::job::Job;

libfuzzer_sys::fuzz_target!(|input: &[u8]| {
    let Ok(Job { sample: Ok(sample), mut options, is_healthy }) = job::job(&mut Unstructured::new(input))
    else {
        return;
    };
    // These take a hundred times as long as the rest, so only some of their inputs are run.
    let is_slow = options.method == Some(Method::Robust)
        || options.simulations.is_some()
        || sample.n_rows()
            > if options.method == Some(Method::Surface) || options.predictive { 30 } else { 1000 };
    if is_slow && !input.iter().fold(0_u8, |sum, byte| sum.wrapping_add(*byte)).is_multiple_of(32) {
        return;
    }
    // An option that is refused is dropped, so that the others are still reached.
    loop {
        let error = match run(&sample, &options) {
            Ok(fit) => return check(&fit, &sample, &options),
            Err(error) => error,
        };
        let Some(name) = excuses::refused_option(&error, &options) else {
            let shown = (sample.n_rows() < 200).then_some(&sample);
            return assert!(
                excuses::is_excused(&error, &sample, &options, is_healthy),
                "{error}: {shown:?} {options:?}"
            );
        };
        options.unset(name).unwrap();
    }
});

/// The options of resampling are reached through the intervals, where those are offered and are quick.
fn run(sample: &Sample<'_>, options: &Options) -> ellfit::Result<Fit> {
    let has_intervals = matches!(options.method, Some(Method::Hull | Method::Covariance))
        && options.selection != Some(Selection::All)
        && !(options.predictive || options.variations);
    match options.simulations.is_some() && has_intervals && sample.n_rows() < 200 {
        true => ellfit::intervals(sample, options).map(|intervals| intervals.fit),
        false => ellfit::fit(sample, options),
    }
}

fn check(fit: &Fit, sample: &Sample<'_>, options: &Options) {
    let (ellipsoid, defaults) = (fit.ellipsoid(), Options::default());
    ellfit_fuzz::check_ellipsoid(ellipsoid);
    if sample.n_rows() < 200 && !options.variations {
        check_errors(fit, sample);
    }
    if let Some(outliers) = fit.outliers() {
        assert!(outliers.is_sorted() && outliers.iter().all(|&row| sample.weights().unwrap()[row] > 0.0));
    }
    if let Some(surface) = fit.surface() {
        assert!(surface.residual.is_finite() && surface.uncertainty >= 0.0, "{surface:?}");
    }
    if let Some(enclosing) = fit.enclosing() {
        let inside = ellipsoid.contains(sample, &defaults).unwrap();
        assert!(sample.point_rows().all(|row| inside[row]) && enclosing.volume_excess.is_finite());
    }
    // A replay takes the general route, so it also checks a fit that was streamed.
    if let Some(hull) = fit.hull().filter(|hull| hull.components >= 2) {
        match hull.plane(sample, 0, 1) {
            Ok(plane) => {
                assert!(
                    plane.hull.len() >= 3
                        && plane.fitted.iter().all(|row| plane.selected.binary_search(row).is_ok())
                )
            }
            Err(error) => assert_eq!(error.kind(), ErrorKind::LimitExceeded, "{error}"),
        }
    }
    if let (true, Some(level), Some(scope)) = (options.calibrate, options.level, options.scope) {
        assert!(fit.coverage(sample, scope, &defaults).unwrap() >= level - 1e-9, "{sample:?} {options:?}");
    }
}

/// The variance is half the mean squared difference of two points, which needs no mean to subtract.
fn check_errors(fit: &Fit, sample: &Sample<'_>) {
    let weights = sample.weights().unwrap();
    let heaviest = sample.point_rows().map(|row| weights[row]).fold(0.0, f64::max);
    let pairs =
        || sample.point_rows().flat_map(|a| sample.point_rows().filter(move |&b| b < a).map(move |b| (a, b)));
    let root_weight =
        |(a, b): (usize, usize)| (weights[a] / heaviest).sqrt() * (weights[b] / heaviest).sqrt();
    let total: f64 = pairs().map(|pair| root_weight(pair).powi(2)).sum();
    for (j, &error) in fit.errors().iter().enumerate().filter(|(_, error)| **error > 0.0) {
        let squares = pairs()
            .map(|(a, b)| (root_weight((a, b)) * (sample.value(a, j) - sample.value(b, j)) / error).powi(2));
        let ratio = squares.sum::<f64>() / (2.0 * total);
        assert!((ratio - 1.0).abs() < 1e-9, "the variance of column {j} is off by {ratio}: {sample:?}");
    }
}
