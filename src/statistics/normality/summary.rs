//! The test's verdict in words.

use super::outcome::{Normality, Statistic};
use crate::sample::Sample;

const SIGNIFICANCE: f64 = 0.05;

pub(super) fn sentence(outcome: &Normality, sample: &Sample<'_>, rank: usize) -> String {
    let Normality { p_value, n_points, components, simulations, .. } = *outcome;
    let points = if *sample.members() == Default::default() { "points" } else { "replicas" };
    let observables = match sample.dim() {
        1 => "this observable".to_owned(),
        dim => format!("these {dim} observables"),
    };
    let tested = match components < rank {
        true => format!(
            "In the {components} leading principal components of {observables}, the {n_points} {points}"
        ),
        false => format!("The {n_points} {points} of {observables}"),
    };
    if let Some(dependence) = outcome.dependence {
        return format!(
            "No verdict: the {n_points} rows are not independent, and are worth about {:.0} points.",
            dependence.effective_points
        );
    }
    // No simulation was as extreme, so the p-value is only a bound.
    let relation = if p_value * (simulations + 1) as f64 <= 1.5 { '≤' } else { '=' };
    let decimals = (1.0 - p_value.log10().floor()) as usize;
    let evidence =
        format!("p {relation} {p_value:.decimals$}, from {simulations} simulated Gaussian samples");
    if p_value > SIGNIFICANCE {
        return format!(
            "{tested} are compatible with a Gaussian distribution at the 5% significance level ({evidence})."
        );
    }
    let excess = |Statistic { range, .. }: &Statistic| {
        (range.value - range.low.midpoint(range.high)).abs() / (range.high - range.low)
    };
    let by_strength = |a: &&Statistic, b: &&Statistic| {
        a.p_value.total_cmp(&b.p_value).then(excess(b).total_cmp(&excess(a)))
    };
    let strongest = outcome.statistics.iter().min_by(by_strength).map(departure).unwrap_or_default();
    format!(
        "{tested} are not compatible with a Gaussian distribution at the 5% significance level ({evidence}): {strongest}."
    )
}

fn departure(Statistic { name, range, .. }: &Statistic) -> String {
    let is_high = range.value > range.low.midpoint(range.high);
    match name.split_once('_').unwrap_or((name, "")) {
        ("size", level) => format!(
            "their {level}% region is {} than their covariance implies",
            if is_high { "larger" } else { "smaller" }
        ),
        ("spread", level) => format!("their {level}% region has another shape than their covariance implies"),
        ("offset", level) => format!("their {level}% region is not centered on their mean"),
        ("skewness", _) => "they are skewed".to_owned(),
        _ => format!("their tails are too {}", if is_high { "heavy" } else { "light" }),
    }
}
