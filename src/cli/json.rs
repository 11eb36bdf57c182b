//! The objects that `--json` prints. Rows count from 1 here, and what is not finite is null.

use std::io::{self, Write};

use ellfit::shell::{Described, Group};
use ellfit::{
    Conditioned, Ellipsoid, Fit, Frame, Interval, Intervals, Matrix, Normality, Options, Sample, Selection,
    Warning,
};
use serde::Serialize;
use serde_json::{Value, json};

use crate::coverage::Coverage;
use crate::failure::{Result, worded};

pub fn write(out: &mut dyn Write, object: &impl Serialize) -> Result<()> {
    serde_json::to_writer(&mut *out, object).map_err(io::Error::from)?;
    Ok(writeln!(out)?)
}

/// Two objects as one.
#[derive(Serialize)]
struct Both<A, B> {
    #[serde(flatten)]
    first: A,
    #[serde(flatten)]
    second: B,
}

/// An ellipsoid's own keys, and what follows from them.
fn described(ellipsoid: &Ellipsoid) -> Result<impl Serialize> {
    #[derive(Serialize)]
    struct Derived<'a> {
        dim: usize,
        rank: usize,
        shape: Matrix,
        quadratic_form: Matrix,
        semi_axes: Vec<f64>,
        axes: Matrix,
        half_widths: &'a [f64],
        correlation: Matrix,
    }
    let derived = Derived {
        dim: ellipsoid.dim(),
        rank: ellipsoid.rank(),
        shape: ellipsoid.shape()?,
        quadratic_form: ellipsoid.quadratic_form()?,
        semi_axes: ellipsoid.semi_axes()?,
        axes: ellipsoid.axes()?,
        half_widths: ellipsoid.half_widths(),
        correlation: ellipsoid.correlation()?,
    };
    Ok(Both { first: ellipsoid, second: derived })
}

pub fn fit(fit: &Fit, coverage: Option<Coverage>, settings: Value) -> Result<impl Serialize> {
    let from_one = |rows: &[usize]| rows.iter().map(|row| row + 1).collect::<Vec<_>>();
    let (hull, enclosing, robust) = (fit.hull(), fit.enclosing(), fit.robust());
    let consistency = hull.and_then(|hull| hull.consistency.as_ref());
    let own = json!({
        "method": fit.method().to_string(),
        "n_points": fit.n_points(),
        "central": fit.central(),
        "errors": fit.errors(),
        "components": hull.map(|hull| hull.components),
        "variance_share": hull.map(|hull| hull.variance_share),
        "repair": hull.and_then(|hull| hull.repair),
        "consistency": consistency.map(|it| json!({"ratios": it.ratios, "geometric_mean": it.geometric_mean})),
        "support": enclosing.map(|enclosing| from_one(&enclosing.support)),
        "volume_excess": enclosing.map(|enclosing| enclosing.volume_excess),
        "outliers": robust.map(|robust| from_one(&robust.outliers)),
        "subset": robust.map(|robust| from_one(&robust.subset)),
        "log_determinant": robust.map(|robust| robust.log_determinant),
        "calibration": fit.calibration(),
        "coverage": coverage,
        "warnings": messages(fit.warnings()),
        "settings": settings,
    });
    Ok(Both { first: described(fit.ellipsoid())?, second: own })
}

pub fn normality<'a>(
    outcome: &'a Normality,
    sample: &Sample<'_>,
    settings: Value,
) -> impl Serialize + use<'a> {
    Both {
        first: outcome,
        second: json!({"names": sample.names(), "warnings": messages(&outcome.warnings), "settings": settings}),
    }
}

pub fn intervals<'a>(
    intervals: &'a Intervals,
    warnings: &[Warning],
    settings: Value,
) -> impl Serialize + use<'a> {
    #[derive(Serialize)]
    struct Large<'a> {
        correlation: &'a [Vec<Interval>],
    }
    let small = json!({
        "names": intervals.fit.ellipsoid().names(),
        "method": intervals.fit.method().to_string(),
        "n_points": intervals.fit.n_points(),
        "confidence": intervals.confidence,
        "center": intervals.center,
        "errors": intervals.errors,
        "half_widths": intervals.half_widths,
        "semi_axes": intervals.semi_axes,
        "resamples": intervals.resamples,
        "failed": intervals.failed,
        "warnings": messages(warnings),
        "settings": settings,
    });
    Both { first: small, second: Large { correlation: &intervals.correlation } }
}

pub fn conditioned(conditioned: &Conditioned) -> Result<impl Serialize> {
    let Conditioned { ellipsoid, errors_before, errors_after, chi_squared, .. } = conditioned;
    let own =
        json!({"errors_before": errors_before, "errors_after": errors_after, "chi_squared": chi_squared});
    Ok(Both { first: described(ellipsoid)?, second: own })
}

/// What it takes to repeat the run. An option that was left to its default is null, but for the
/// hull's selection and frame.
pub fn settings(sample: &Sample<'_>, options: &Options, relative: bool, fit: Option<&Fit>) -> Value {
    let mut settings = json!({
        "version": env!("CARGO_PKG_VERSION"),
        "table": sample.reading().map(ellfit::Reading::summary),
        "dropped_rows": sample.reading().map(ellfit::Reading::dropped_rows),
        "members": sample.members().to_string(),
        "members_cl": sample.members().confidence_level(),
        "central_member": sample.members().has_central_member(),
        "weighted": sample.weights().is_some(),
        "relative": relative,
    });
    let mut options = options.clone();
    if fit.and_then(Fit::hull).is_some() {
        options.selection.get_or_insert(Selection::Distance);
        options.frame.get_or_insert(Frame::Principal);
    }
    for setting in Options::SETTINGS.iter().filter(|setting| setting.group != Group::Machine) {
        settings[setting.key()] = setting.to_json(&options);
    }
    settings
}

fn messages(warnings: &[Warning]) -> Vec<String> {
    warnings.iter().map(worded).collect()
}
