//! Any points give a fit that is finite and right, or an error that is the input's fault.
#![no_main]

use ellfit::{ErrorKind, Fit, Frame, Method, Options, Sample, Scope, Selection};
use libfuzzer_sys::arbitrary::{Result, Unstructured};

const UNITS: [f64; 12] = [1.0, 1.0, 1.0, 0.1, 1e-9, 1e12, 1e134, 1e-134, 1e300, 1e-300, 5e-324, 1e306];

libfuzzer_sys::fuzz_target!(|input: &[u8]| {
    let Ok((sample, options)) = job(&mut Unstructured::new(input)) else { return };
    let Ok(sample) = sample else { return };
    // The robust search takes a hundred times as long as the rest.
    if options.method == Some(Method::Robust)
        && !input.iter().fold(0_u8, |sum, byte| sum.wrapping_add(*byte)).is_multiple_of(64)
    {
        return;
    }
    match ellfit::fit(&sample, &options) {
        Ok(fit) => check(&fit, &sample, &options),
        // Points of negligible weight can lie so far outside the weighted frame that they cannot be
        // enclosed in it. The message says to drop them.
        Err(_) if options.selection == Some(Selection::All) && has_negligible_weights(&sample) => {}
        Err(error) => assert_ne!(error.kind(), ErrorKind::NoConvergence, "{error}: {sample:?} {options:?}"),
    }
});

fn has_negligible_weights(sample: &Sample<'_>) -> bool {
    let weights = sample.weights().unwrap();
    let heaviest = weights.iter().copied().fold(0.0, f64::max);
    weights.iter().any(|&weight| weight > 0.0 && weight < 1e-11 * heaviest)
}

/// Small whole numbers make ties and collinear runs, which units and offsets then round.
fn job(source: &mut Unstructured<'_>) -> Result<(ellfit::Result<Sample<'static>>, Options)> {
    let mut options = Options::default();
    let method = *source.choose(&[
        Method::Hull,
        Method::Hull,
        Method::Hull,
        Method::Covariance,
        Method::Enclosing,
        Method::Robust,
    ])?;
    options.method = Some(method);
    if method == Method::Hull {
        options.selection =
            Some(*source.choose(&[Selection::Distance, Selection::Box, Selection::Peel, Selection::All])?);
        options.frame = Some(*source.choose(&[Frame::Principal, Frame::Input])?);
        (options.band, options.repair) = (*source.choose(&[None, None, Some(0.25)])?, source.arbitrary()?);
    }
    if method != Method::Enclosing && options.selection != Some(Selection::All) {
        options.level = Some(*source.choose(&[0.68, 0.9, 0.3, 1.0 - 1e-12])?);
        (options.scope, options.calibrate) =
            (Some(*source.choose(&[Scope::Plane, Scope::Joint, Scope::Axis])?), source.ratio(1, 8)?);
    }

    let (dim, is_weighted) = (source.int_in_range(1..=5)?, source.ratio(1, 5)?);
    let columns =
        (0..dim).map(|_| Ok((*source.choose(&UNITS)?, *source.choose(&[0.0, 0.0, 1e3, 1e9, 1e15])?)));
    let columns = columns.collect::<Result<Vec<_>>>()?;
    let (mut values, mut weights) = (Vec::new(), Vec::new());
    while !source.is_empty() && weights.len() < 80 {
        for &(unit, offset) in &columns {
            let back = |steps: usize| values.len().checked_sub(steps).map_or(0.0, |place| values[place]);
            values.push(match source.arbitrary::<i8>()? {
                127 => source.arbitrary()?,
                126 => back(1) + back(2),
                125 => 2.0 * back(dim) - back(2 * dim),
                124 => f64::next_up(back(dim)),
                small => unit * (offset + f64::from(small)),
            });
        }
        weights.push(if is_weighted { *source.choose(&[1.0, 0.0, 3.0, 1e-12, 1e-300, 1e300])? } else { 1.0 });
    }
    Ok((
        Sample::new(values, dim).and_then(|mut sample| sample.set_weights(&weights).map(|()| sample)),
        options,
    ))
}

fn check(fit: &Fit, sample: &Sample<'_>, options: &Options) {
    let (ellipsoid, defaults) = (fit.ellipsoid(), Options::default());
    ellfit_fuzz::check_ellipsoid(ellipsoid);
    check_errors(fit, sample);
    if let Some(enclosing) = fit.enclosing() {
        let inside = ellipsoid.contains(sample, &defaults).unwrap();
        assert!(sample.point_rows().all(|row| inside[row]) && enclosing.volume_excess.is_finite());
    }
    if let Some(hull) = fit.hull().filter(|hull| hull.components >= 2) {
        match hull.plane(sample, 0, 1) {
            Ok(plane) => {
                assert!(plane.hull.len() >= 3 && plane.fitted.iter().all(|row| plane.selected.contains(row)))
            }
            Err(error) => assert_eq!(error.kind(), ErrorKind::LimitExceeded, "{error}"),
        }
    }
    if let (true, Some(level), Some(scope)) = (options.calibrate, options.level, options.scope) {
        assert!(
            ellipsoid.coverage(sample, scope, &defaults).unwrap() >= level - 1e-9,
            "{sample:?} {options:?}"
        );
    }
}

/// The variance is half the mean squared difference of two points, which needs no mean to subtract.
fn check_errors(fit: &Fit, sample: &Sample<'_>) {
    let weights = sample.weights().unwrap();
    let heaviest = weights.iter().copied().fold(0.0, f64::max);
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
