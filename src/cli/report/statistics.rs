//! The reports of `ellfit normality` and `ellfit intervals`.

use std::io::Write;

use ellfit::{Interval, Intervals, Normality, Sample};

use super::fit::{headline, strongest_pairs};
use super::format::LISTED;
use super::format::{leading_components, like, percent, row, significant, table};
use crate::failure::Result;

/// The value and its range, with two digits of the range's width.
fn cells(Interval { value, low, high }: Interval) -> Vec<String> {
    let shown =
        |number| like(number, if high > low { (high - low).min(value.abs().max(low.abs())) } else { 0.0 }, 2);
    row![shown(value), format!("[{}, {}]", shown(low), shown(high))]
}

pub fn normality(out: &mut dyn Write, sample: &Sample<'_>, outcome: &Normality) -> Result<()> {
    if outcome.dependence.is_some() {
        return Ok(writeln!(out, "\n{}", outcome.summary)?);
    }
    let Normality { components, n_points, simulations, .. } = outcome;
    let share = percent(outcome.variance_share);
    writeln!(
        out,
        "\nNormality of {n_points} points in {components} principal components ({share} of the variance)"
    )?;
    writeln!(out, "Each range holds 95% of {simulations} simulated Gaussian samples of this size.")?;
    let statistics = outcome.statistics.iter().map(|statistic| {
        let name = match statistic.name.split_once('_') {
            Some(("size", level)) => format!("hull/covariance variance at {level}%, mean"),
            Some(("spread", level)) => format!("hull/covariance variance at {level}%, spread"),
            Some((_, level)) => format!("offset of the hull's center at {level}%, in σ"),
            None => format!("Mardia's {}", statistic.name),
        };
        [vec![name], cells(statistic.range), row![significant(statistic.p_value, 2)]].concat()
    });
    let parts = [("hull against covariance", outcome.hull_p_value), ("all together", outcome.p_value)];
    let parts = parts.map(|(name, p_value)| row![name, "", "", significant(p_value, 2)]);
    table(
        out,
        "<><>",
        [row!["statistic", "value", "Gaussian range", "p"]].into_iter().chain(statistics).chain(parts),
    )?;

    writeln!(out, "\nWhere the hull departs most, in units of each observable's 1σ error")?;
    let departures = outcome.levels.iter().flat_map(|level| {
        let ratio = cells(level.variance_ratio).join(" ");
        [
            row![
                percent(level.level),
                format!("variance ratio {ratio} along"),
                leading_components(&level.direction, sample.names())
            ],
            row!["", "center offset", leading_components(&level.offset, sample.names())],
        ]
    });
    table(out, "<", departures)?;

    writeln!(out, "\nSemi-axes of the tested components (a dash: the hull's projections are inconsistent)")?;
    let or_dash = |interval: Option<&Interval>| interval.map_or(row!["-", ""], |&interval| cells(interval));
    let mut heading = row!["axis"];
    for level in outcome.levels.iter().map(|level| percent(level.level)) {
        heading.extend(row![format!("covariance {level}"), format!("hull {level}"), "Gaussian range"]);
    }
    heading.extend(row!["hull 95%/68%", "Gaussian range"]);
    let axis = |k: usize| {
        let levels = outcome.levels.iter().map(|level| {
            [row![significant(level.covariance_semi_axes[k], 3)], or_dash(level.hull_semi_axes.get(k))]
        });
        [row![k + 1], levels.flatten().flatten().collect(), or_dash(outcome.axis_ratios.get(k))].concat()
    };
    table(out, ">>><>><><", [heading].into_iter().chain((0..*components).map(axis)))?;
    Ok(writeln!(out, "\n{}", outcome.summary)?)
}

pub fn intervals(out: &mut dyn Write, intervals: &Intervals) -> Result<()> {
    let Intervals { resamples, failed, correlation, .. } = intervals;
    let (names, dim) = (intervals.fit.ellipsoid().names(), intervals.center.len());
    headline(out, &intervals.fit)?;
    if let Some(dependence) = intervals.dependence {
        let effective = dependence.effective_points;
        return Ok(writeln!(
            out,
            "No intervals: the rows are not independent, and are worth about {effective:.0} points."
        )?);
    }
    let confidence = percent(intervals.confidence);
    writeln!(
        out,
        "{confidence} intervals for the fit of a very large sample, from {resamples} resamples, of which {failed} failed"
    )?;

    let observable = |j: usize| {
        [
            row![names[j]],
            cells(intervals.center[j]),
            cells(intervals.errors[j]),
            cells(intervals.half_widths[j]),
        ]
        .concat()
    };
    let heading = row!["observable", "center", "", "1σ error", "", "half-width"];
    table(out, "<><><><", [heading].into_iter().chain((0..dim).map(observable)))?;

    let (title, pairs) = match dim > LISTED {
        true => {
            ("strongest correlations (--json has all)", strongest_pairs(dim, |i, j| correlation[i][j].value))
        }
        false => ("correlation", (0..dim).flat_map(|i| (i + 1..dim).map(move |j| (i, j))).collect()),
    };
    if !pairs.is_empty() {
        let pair = |(i, j): (usize, usize)| {
            [row![format!("{}, {}", names[i], names[j])], cells(correlation[i][j])].concat()
        };
        table(out, "<><", [row![title]].into_iter().chain(pairs.into_iter().map(pair)))?;
    }

    let (lengths, rank) = (intervals.fit.ellipsoid().semi_axes()?, intervals.fit.ellipsoid().rank());
    let without = |k: usize| {
        row![significant(lengths[k], 3), "no valid interval: too close to a neighbour, or too few points"]
    };
    let axis = |k: usize| [row![k + 1], intervals.semi_axes[k].map_or_else(|| without(k), cells)].concat();
    Ok(table(out, ">><", [row!["axis", "semi-axis"]].into_iter().chain((0..rank).map(axis)))?)
}
