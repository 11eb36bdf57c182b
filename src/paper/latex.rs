//! Tables in LaTeX.

use super::latex_text::text;
use super::rounding::{Rounded, percent};
use crate::base::error::Result;
use crate::compare::{Agreement, Comparison};
use crate::fit::Fit;

/// A wider correlation matrix fits no page.
const MOST_CORRELATED: usize = 12;
/// Tables that follow one another would otherwise touch.
const GAP: &str = "\n\\medskip\n";

/// A column of text, then columns of numbers. A rule is drawn after each group of rows.
fn tabular(groups: &[Vec<Vec<String>>]) -> String {
    let mut table = format!("\\begin{{tabular}}{{l{}}}\n\\hline\n", "r".repeat(groups[0][0].len() - 1));
    for rows in groups.iter().filter(|rows| !rows.is_empty()) {
        rows.iter().for_each(|row| table += &format!("{} \\\\\n", row.join(" & ")));
        table += "\\hline\n";
    }
    table + "\\end{tabular}\n"
}

fn with_errors(value: f64, plus: f64, minus: f64) -> String {
    let Rounded { value, errors: [plus, minus], exponent } = Rounded::new(value, [plus, minus]);
    let digits = if plus == minus {
        format!("{value} \\pm {plus}")
    } else {
        format!("{value}^{{+{plus}}}_{{-{minus}}}")
    };
    if exponent == 0 { format!("${digits}$") } else { format!("$({digits}) \\times 10^{{{exponent}}}$") }
}

fn p_value(p_value: f64) -> String {
    if p_value < 1e-3 {
        "$< 0.001$".to_owned()
    } else {
        format!("${p_value:.0$}$", if p_value < 0.1 { 3 } else { 2 })
    }
}

fn row(first: impl Into<String>, rest: impl IntoIterator<Item = String>) -> Vec<String> {
    [first.into()].into_iter().chain(rest).collect()
}

pub(super) fn of_fit(fit: &Fit) -> Result<String> {
    let (names, dim) = (fit.ellipsoid().names(), fit.central().len());
    let observable = |j: usize| {
        let (central, error) = (fit.central()[j], fit.errors()[j]);
        row(
            text(&names[j]),
            [with_errors(central, fit.errors_plus()[j], fit.errors_minus()[j]), percent(error, central)],
        )
    };
    let heading = row("Observable", ["Value with $1\\sigma$ error", "Error (\\%)"].map(str::to_owned));
    let mut tables = tabular(&[vec![heading], (0..dim).map(observable).collect()]);
    if fit.errors_plus() != fit.errors_minus() {
        // Raised and lowered errors need taller rows.
        tables = format!("{{\\renewcommand{{\\arraystretch}}{{1.3}}%\n{tables}}}\n");
    }
    if (2..=MOST_CORRELATED).contains(&dim) {
        let correlation = fit.sample_correlation()?;
        let cell =
            |i: usize, j: usize| if j <= i { format!("${:.3}$", correlation[(i, j)]) } else { String::new() };
        let line = |i: usize| row(format!("({}) {}", i + 1, text(&names[i])), (0..dim).map(|j| cell(i, j)));
        let heading = row("Correlation", (1..=dim).map(|number| format!("({number})")));
        tables += &format!("{GAP}{}", tabular(&[vec![heading], (0..dim).map(line).collect()]));
    }
    Ok(tables)
}

pub(super) fn of_comparison(comparison: &Comparison) -> String {
    let Comparison { names, data, sets, pairs, .. } = comparison;
    let labels =
        sets.iter().map(|set| text(&set.label) + if set.has_variations { " (with variations)" } else { "" });
    let heading = row("Observable", data.iter().map(|_| "Data".to_owned()).chain(labels));
    let observable = |(j, name): (usize, &String)| {
        let measured =
            data.iter().map(|data| match data.names().iter().position(|measured| measured == name) {
                Some(i) => with_errors(data.values()[i], data.errors()[i], data.errors()[i]),
                None => String::new(),
            });
        row(
            text(name),
            measured.chain(sets.iter().map(|set| with_errors(set.central[j], set.errors[j], set.errors[j]))),
        )
    };
    let summary = |title: &str, cell: &dyn Fn(&Agreement) -> String| {
        row(title, [String::new()].into_iter().chain(sets.iter().flat_map(|set| &set.agreement).map(cell)))
    };
    let summaries = data.iter().flat_map(|_| {
        [
            summary("$\\chi^2/N$, data errors only", &|it| {
                format!("${:.1}/{}$", it.chi_squared_data_only, it.dof)
            }),
            summary("$\\chi^2/N$, with the set's errors", &|it| {
                format!("${:.1}/{}$", it.chi_squared, it.dof)
            }),
            summary("$p$-value", &|it| p_value(it.p_value)),
        ]
    });
    let mut tables =
        tabular(&[vec![heading], names.iter().enumerate().map(observable).collect(), summaries.collect()]);
    if !pairs.is_empty() {
        let heading = row("Sets, taken as independent", ["$\\chi^2/N$", "$p$-value"].map(str::to_owned));
        let rows = pairs.iter().map(|pair| {
            let labels = format!("{} and {}", text(&pair.labels[0]), text(&pair.labels[1]));
            row(labels, [format!("${:.1}/{}$", pair.chi_squared, pair.dof), p_value(pair.p_value)])
        });
        tables += &format!("{GAP}{}", tabular(&[vec![heading], rows.collect()]));
    }
    tables
}
