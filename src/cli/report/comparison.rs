//! The report of `ellfit compare`.

use std::io::Write;

use ellfit::{ComparedSet, Comparison};

use super::format::{LISTED, like, row, significant, table};
use crate::failure::Result;

/// With more observables than this, only those with the largest pulls are shown.
const MOST_SHOWN: usize = 40;

pub fn comparison(out: &mut dyn Write, comparison: &Comparison) -> Result<()> {
    if comparison.data.is_some() {
        writeln!(out, "\nEach set against the data")?;
        let line = |set: &ComparedSet| {
            let agreement = set.agreement.as_ref()?;
            let [total, data_only] =
                [agreement.chi_squared, agreement.chi_squared_data_only].map(|it| format!("{it:.1}"));
            Some(row![label(set), total, agreement.dof, p_value(agreement.p_value), data_only])
        };
        let heading = row!["set", "χ²", "points", "p", "χ² with the data's errors alone"];
        table(out, "<>", [heading].into_iter().chain(comparison.sets.iter().filter_map(line)))?;
    }
    values(out, comparison)?;
    if !comparison.pairs.is_empty() {
        writeln!(
            out,
            "\nThe sets against one another. They are fitted to much the same data, so this is only indicative."
        )?;
        let lines = comparison.pairs.iter().map(|pair| {
            row![
                pair.labels[0],
                pair.labels[1],
                format!("{:.1}", pair.chi_squared),
                pair.dof,
                p_value(pair.p_value)
            ]
        });
        table(out, "<<>", [row!["set", "set", "χ²", "dof", "p"]].into_iter().chain(lines))?;
    }
    Ok(())
}

fn values(out: &mut dyn Write, Comparison { names, data, sets, .. }: &Comparison) -> Result<()> {
    let pulls =
        |j: usize| sets.iter().flat_map(|set| &set.agreement).map(move |agreement| agreement.pulls[j]);
    let mut shown: Vec<usize> = (0..names.len()).collect();
    let pulled =
        if data.is_some() { ", and pulls: data less set, over the error of that difference" } else { "" };
    writeln!(out, "\nCentral values ± 1σ errors{pulled}")?;
    if shown.len() > MOST_SHOWN {
        let largest = |j: usize| pulls(j).fold(0.0, |largest: f64, pull| largest.max(pull.abs()));
        shown.sort_by(|&a, &b| largest(b).total_cmp(&largest(a)));
        shown.truncate(LISTED);
        let which = if data.is_some() { "with the largest pulls" } else { "that come first" };
        writeln!(out, "These are the {LISTED} observables {which}; --json has all {}.", names.len())?;
    }
    let with_error =
        |value: f64, error: f64| format!("{} ± {}", like(value, error, 2), significant(error, 2));
    let pull_heading = data.as_ref().map(|_| "pull".to_owned());
    let mut heading = row!["observable"];
    heading.extend(data.as_ref().map(|_| "data".to_owned()));
    heading.extend(sets.iter().flat_map(|set| [Some(label(set)), pull_heading.clone()]).flatten());
    let line = |j: usize| {
        let mut line = row![names[j]];
        line.extend(data.as_ref().map(|data| match data.names().iter().position(|name| *name == names[j]) {
            Some(i) => with_error(data.values()[i], data.errors()[i]),
            None => String::new(),
        }));
        for set in sets {
            line.push(with_error(set.central[j], set.errors[j]));
            let pull = set.agreement.as_ref().map(|agreement| agreement.pulls[j]);
            line.extend(pull.map(|pull| if pull.is_nan() { String::new() } else { format!("{pull:+.1}") }));
        }
        line
    };
    Ok(table(out, "<>", [heading].into_iter().chain(shown.into_iter().map(line)))?)
}

fn label(set: &ComparedSet) -> String {
    format!("{}{}", set.label, if set.has_variations { " + variations" } else { "" })
}

fn p_value(p_value: f64) -> String {
    if p_value < 1e-4 { "< 0.0001".to_owned() } else { significant(p_value, 2) }
}
