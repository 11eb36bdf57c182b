//! The report of `ellfit fit`.

use std::io::Write;

use ellfit::{Ellipsoid, Fit, HullFit, Matrix, Method, Options, Sample, Scope};

use super::format::LISTED;
use super::format::{self, leading_components, like, percent, row, significant, table};
use super::inputs::variations;
use crate::coverage::Coverage;
use crate::failure::Result;

pub fn fit(
    out: &mut dyn Write,
    sample: &Sample<'_>,
    fit: &Fit,
    coverage: Option<Coverage>,
    options: &Options,
) -> Result<()> {
    let ellipsoid = fit.ellipsoid();
    variations(out, sample, options)?;
    headline(out, fit)?;
    observables(out, fit)?;
    correlations(out, ellipsoid.names(), &fit.sample_correlation()?)?;
    axes(out, ellipsoid)?;

    writeln!(out)?;
    fit.hull().map(|hull| hull_details(out, hull, ellipsoid.rank())).transpose()?;
    if let Some(enclosing) = fit.enclosing() {
        writeln!(
            out,
            "Every point is inside. The volume exceeds the least possible by at most {:.1e} of it.",
            enclosing.volume_excess
        )?;
        writeln!(out, "Support points: {}.", listed_rows(&enclosing.support, sample))?;
    }
    if let Some(robust) = fit.robust() {
        writeln!(
            out,
            "Raw subset: {} points, log determinant {:.6}.",
            robust.subset.len(),
            robust.log_determinant
        )?;
        writeln!(out, "Outliers: {}.", listed_rows(&robust.outliers, sample))?;
        writeln!(out, "The central values and 1σ errors include the outliers; the ellipsoid does not.")?;
        match robust.excess_outliers.len() {
            0 => writeln!(out, "Chance alone puts about 2.5% of Gaussian points that far out."),
            count => {
                writeln!(out, "Coverage leaves out the farthest {count}, which chance does not explain.")
            }
        }?;
    }
    if let Some(surface) = fit.surface() {
        let residual = significant(100.0 * surface.residual, 2);
        writeln!(out, "The points miss the surface by {residual}% of its radius (root mean square).")?;
        if surface.uncertainty < 1.0 {
            let uncertainty = significant(100.0 * surface.uncertainty, 2);
            writeln!(out, "They fix its center and axes to about {uncertainty}% of its size.")?;
        }
        writeln!(out, "Set aside as far off the surface: {}.", listed_rows(&surface.outliers, sample))?;
        // About half of the points are inside any surface that is fitted to them, so coverage says nothing.
        return Ok(writeln!(
            out,
            "The central values and 1σ errors are those of the points, not of the surface."
        )?);
    }
    if let Some(factor) = fit.calibration() {
        let scaled =
            format!("the shape is multiplied by {factor:.4}, and so each length by {:.4}", factor.sqrt());
        match fit.held_out_coverage() {
            Some(held) => writeln!(
                out,
                "Predictive: the fit held {:.1}% of points left out of it in turn, so {scaled}.",
                100.0 * held
            ),
            None => writeln!(out, "Calibrated: {scaled}."),
        }?;
    }
    match coverage {
        Some(coverage) => measured_coverage(out, fit, coverage, options),
        None => {
            Ok(writeln!(out, "Hessian members are no random sample, so there is no coverage to measure.")?)
        }
    }
}

/// The method, the level and the size of the problem.
pub(super) fn headline(out: &mut dyn Write, fit: &Fit) -> Result<()> {
    let ellipsoid = fit.ellipsoid();
    let (dim, rank) = (ellipsoid.dim(), ellipsoid.rank());
    let level = format::contour(ellipsoid).map(|contour| format!(", at {contour}")).unwrap_or_default();
    let radius = ellipsoid
        .level()
        .and(ellipsoid.radius_squared())
        .map(|squared| format!(" (radius {:.3}σ)", squared.sqrt()));
    let flat = if rank < dim { format!(", flat with rank {rank}") } else { String::new() };
    let (method, points) = (fit.method(), fit.n_points());
    Ok(writeln!(
        out,
        "\nEllipsoid of {points} points in {dim}-D{flat}, by the {method} method{level}{}",
        radius.unwrap_or_default()
    )?)
}

/// The numbers to quote, and then the ellipsoid's own.
fn observables(out: &mut dyn Write, fit: &Fit) -> Result<()> {
    let ellipsoid = fit.ellipsoid();
    let is_asymmetric = fit.errors_plus() != fit.errors() || fit.errors_minus() != fit.errors();
    let line = |first: Vec<String>, asymmetric: Vec<String>, last: Vec<String>| {
        [first, if is_asymmetric { asymmetric } else { Vec::new() }, last].concat()
    };
    let observable = |j: usize| {
        let (central, error, width) = (fit.central()[j], fit.errors()[j], ellipsoid.half_widths()[j]);
        let relative = Some(100.0 * error / central.abs()).filter(|relative| relative.is_finite());
        line(
            row![
                ellipsoid.names()[j],
                like(central, error, 4),
                "±",
                significant(error, 4),
                relative.map(|it| significant(it, 3)).unwrap_or_default()
            ],
            row![
                format!("+{}", like(fit.errors_plus()[j], error, 4)),
                format!("-{}", like(fit.errors_minus()[j], error, 4))
            ],
            row![like(ellipsoid.center()[j], width, 4), significant(width, 4)],
        )
    };
    let heading = line(
        row!["observable", "central", "±", "1σ error", "in %"],
        row!["up", "down"],
        row!["center", "half-width"],
    );
    Ok(table(out, "<>><>", [heading].into_iter().chain((0..ellipsoid.dim()).map(observable)))?)
}

/// The sample's usual ones, whatever the method.
fn correlations(out: &mut dyn Write, names: &[String], correlation: &Matrix) -> Result<()> {
    let dim = names.len();
    if dim > LISTED {
        let pair = |(i, j): (usize, usize)| row![names[i], names[j], format!("{:.5}", correlation[(i, j)])];
        let heading = row!["strongest correlations", "(--json has all)"];
        table(
            out,
            "<<>",
            [heading]
                .into_iter()
                .chain(strongest_pairs(dim, |i, j| correlation[(i, j)]).into_iter().map(pair)),
        )?;
    } else if dim > 1 {
        let heading = [row!["", "correlation"], (1..=dim).map(|j| j.to_string()).collect()].concat();
        let line = |i: usize| {
            [row![i + 1, names[i]], (0..=i).map(|j| format!("{:.3}", correlation[(i, j)])).collect()].concat()
        };
        table(out, "><>", [heading].into_iter().chain((0..dim).map(line)))?;
    }
    Ok(())
}

/// The pairs of largest correlation, as many as a list shows.
pub(super) fn strongest_pairs(dim: usize, correlation: impl Fn(usize, usize) -> f64) -> Vec<(usize, usize)> {
    let mut best: Vec<(usize, usize)> = Vec::new();
    for (i, j) in (0..dim).flat_map(|i| (i + 1..dim).map(move |j| (i, j))) {
        best.insert(
            best.partition_point(|&(a, b)| correlation(a, b).abs() >= correlation(i, j).abs()),
            (i, j),
        );
        best.truncate(LISTED);
    }
    best
}

fn axes(out: &mut dyn Write, ellipsoid: &Ellipsoid) -> Result<()> {
    let (lengths, axes, dim) = (ellipsoid.semi_axes()?, ellipsoid.axes()?, ellipsoid.dim());
    let axis = |k: usize| {
        row![k + 1, significant(lengths[k], 4), leading_components(axes.row(k), ellipsoid.names())]
    };
    let more = (dim > LISTED).then(|| row!["…", "", format!("{} more in --json", dim - LISTED)]);
    let heading = row!["axis", "semi-axis", "largest components"];
    Ok(table(out, ">><", [heading].into_iter().chain((0..dim.min(LISTED)).map(axis)).chain(more))?)
}

fn hull_details(out: &mut dyn Write, hull: &HullFit, rank: usize) -> Result<()> {
    if hull.components < rank {
        let (count, share) = (hull.components, percent(hull.variance_share));
        writeln!(
            out,
            "Hulls were fitted in the {count} leading of {rank} principal components, which hold {share} of the variance;"
        )?;
        writeln!(out, "the other components keep the covariance ellipsoid.")?;
    }
    if let Some(consistency) = &hull.consistency {
        writeln!(
            out,
            "Consistency ratio of the planes: {:.3} (geometric mean; 0 is perfect).",
            consistency.geometric_mean
        )?;
    }
    match hull.repair {
        Some(0.0) => writeln!(out, "No repair was needed."),
        Some(share) => writeln!(
            out,
            "Repaired: {} of the reference ellipsoid is mixed in (t = {share:.6}).",
            percent(share)
        ),
        None => Ok(()),
    }?;
    Ok(())
}

fn measured_coverage(out: &mut dyn Write, fit: &Fit, coverage: Coverage, options: &Options) -> Result<()> {
    let ellipsoid = fit.ellipsoid();
    let shown = |fraction: f64| format!("{:.1}%", 100.0 * fraction);
    let plane = coverage.plane.map(|plane| format!("{} in a plane, ", shown(plane))).unwrap_or_default();
    writeln!(
        out,
        "Measured coverage: {} on an axis, {plane}{} jointly.",
        shown(coverage.axis),
        shown(coverage.joint)
    )?;
    let measured = match ellipsoid.scope() {
        Some(Scope::Joint) => coverage.joint,
        Some(Scope::Plane) => coverage.plane.unwrap_or(coverage.axis),
        _ => coverage.axis,
    };
    let Some(level) = ellipsoid.level().filter(|_| !options.predictive && !options.variations) else {
        return Ok(());
    };
    if matches!(fit.method(), Method::Hull | Method::Covariance) {
        let instead = if options.calibrate { ", in place of --calibrate," } else { "" };
        writeln!(out, "New points fall inside less often than those that were fitted.")?;
        writeln!(
            out,
            "--predictive{instead} scales the ellipsoid to hold {} of new points.",
            percent(level)
        )?;
    } else if measured < level - 1e-9 {
        let (measured, level) = (percent(measured), percent(level));
        writeln!(
            out,
            "The coverage of {measured} falls short of the level of {level}; --calibrate scales the ellipsoid to reach it."
        )?;
    }
    Ok(())
}

/// Rows by their labels, or else by their numbers from 1.
fn listed_rows(rows: &[usize], sample: &Sample<'_>) -> String {
    const MOST: usize = 50;
    let reading = sample.reading().filter(|reading| reading.label_column().is_some());
    let name = |&row: &usize| {
        reading
            .and_then(|reading| reading.label(row))
            .map_or_else(|| sample.row_number(row).to_string(), str::to_owned)
    };
    let names = rows.iter().take(MOST).map(name).collect::<Vec<_>>().join(", ");
    match rows.len() {
        0 => "none".to_owned(),
        count => format!(
            "{count}, {} {names}{}",
            if reading.is_some() { "labelled" } else { "in rows" },
            if count > MOST { ", … (--json has all)" } else { "" }
        ),
    }
}
