//! The objects that `--json` prints. Rows count from 1 here, and what is not finite is null.

use std::io::{self, Write};

use ellfit::shell::{Described, Group};
use ellfit::{
    Comparison, Conditioned, Dependence, Ellipsoid, Fit, Frame, Interval, Intervals, Matrix, Normality,
    Options, Sample, Selection, Warning,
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

pub fn fit(
    fit: &Fit,
    sample: &Sample<'_>,
    coverage: Option<Coverage>,
    settings: Value,
) -> Result<impl Serialize> {
    let from_one = |rows: &[usize]| rows.iter().map(|&row| sample.row_number(row)).collect::<Vec<_>>();
    let (hull, enclosing, robust) = (fit.hull(), fit.enclosing(), fit.robust());
    let consistency = hull.and_then(|hull| hull.consistency.as_ref());
    let own = json!({
        "n_points": fit.n_points(),
        "central": fit.central(),
        "errors": fit.errors(),
        "errors_plus": fit.errors_plus(),
        "errors_minus": fit.errors_minus(),
        "percentiles": sample.percentiles()?,
        "components": hull.map(|hull| hull.components),
        "variance_share": hull.map(|hull| hull.variance_share),
        "repair": hull.and_then(|hull| hull.repair),
        "consistency": consistency.map(|it| json!({"ratios": it.ratios, "geometric_mean": it.geometric_mean})),
        "support": enclosing.map(|enclosing| from_one(&enclosing.support)),
        "volume_excess": enclosing.map(|enclosing| enclosing.volume_excess),
        "residual": fit.surface().map(|surface| surface.residual),
        "uncertainty": fit.surface().map(|surface| surface.uncertainty),
        "outliers": fit.outliers().map(from_one),
        "excess_outliers": robust.map(|robust| from_one(&robust.excess_outliers)),
        "subset": robust.map(|robust| from_one(&robust.subset)),
        "log_determinant": robust.map(|robust| robust.log_determinant),
        "held_out_coverage": fit.held_out_coverage(),
        "effective_replicas": sample.effective_replicas(),
        "coverage": coverage,
        "warnings": messages(fit.warnings()),
        "settings": settings,
    });
    #[derive(Serialize)]
    struct Large {
        sample_correlation: Matrix,
    }
    let own = Both {
        first: with_dependence(own, fit.dependence()),
        second: Large { sample_correlation: fit.sample_correlation()? },
    };
    Ok(Both { first: described(fit.ellipsoid())?, second: own })
}

pub fn normality<'a>(
    outcome: &'a Normality,
    sample: &Sample<'_>,
    settings: Value,
) -> impl Serialize + use<'a> {
    Both {
        first: outcome,
        second: with_dependence(
            json!({"names": sample.names(), "warnings": messages(&outcome.warnings), "settings": settings}),
            outcome.dependence,
        ),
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
    Both {
        first: with_dependence(small, intervals.dependence),
        second: Large { correlation: &intervals.correlation },
    }
}

pub fn conditioned<'a>(
    conditioned: &'a Conditioned,
    tolerance: f64,
    warnings: &[Warning],
) -> Result<impl Serialize + use<'a>> {
    let own = json!({
        "errors_before": conditioned.errors_before,
        "errors_after": conditioned.errors_after,
        "chi_squared": conditioned.chi_squared,
        "tolerance": tolerance,
        "warnings": messages(warnings),
    });
    Ok(Both { first: described(&conditioned.ellipsoid)?, second: own })
}

pub fn comparison(comparison: &Comparison, options: &Options) -> Value {
    let data = comparison.data.as_ref().map(|data| {
        json!({"names": data.names(), "values": data.values(), "errors": data.errors(), "summary": data.summary()})
    });
    json!({
        "names": comparison.names,
        "data": data,
        "sets": comparison.sets,
        "pairs": comparison.pairs,
        "warnings": messages(&comparison.warnings),
        "settings": with_options(json!({}), options),
    })
}

fn with_dependence(mut object: Value, dependence: Option<Dependence>) -> Value {
    object["effective_points"] = json!(dependence.map(|dependence| dependence.effective_points));
    object["thinning"] = json!(dependence.and_then(|dependence| dependence.thinning));
    object
}

/// What it takes to repeat the run. An option that was left to its default is null, but for the
/// hull's selection and frame.
pub fn settings(sample: &Sample<'_>, options: &Options, relative: bool, fit: Option<&Fit>) -> Value {
    let settings = json!({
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
    with_options(settings, &options)
}

fn with_options(mut settings: Value, options: &Options) -> Value {
    settings["version"] = json!(env!("CARGO_PKG_VERSION"));
    for setting in Options::SETTINGS.iter().filter(|setting| setting.group != Group::Machine) {
        settings[setting.key()] = setting.to_json(options);
    }
    settings
}

fn messages(warnings: &[Warning]) -> Vec<String> {
    warnings.iter().map(worded).collect()
}
