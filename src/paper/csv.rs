//! Tables as comma-separated values.

use super::rounding::{Rounded, percent};
use crate::compare::Comparison;
use crate::fit::Fit;

/// Quotes a name where it needs that, and keeps a spreadsheet from running it as a formula.
pub fn csv_text(text: &str) -> String {
    let guard = if text.trim_start().starts_with(['=', '+', '-', '@']) { "'" } else { "" };
    match text.chars().all(|c| c.is_alphanumeric() || c == '_') {
        true => text.to_owned(),
        false => format!("\"{guard}{}\"", text.replace('"', "\"\"")),
    }
}

/// The cells of a value and its errors.
fn cells<const N: usize>(value: f64, errors: [f64; N]) -> Vec<String> {
    let rounded = Rounded::new(value, errors);
    [&rounded.value].into_iter().chain(&rounded.errors).map(|digits| rounded.standing_alone(digits)).collect()
}

pub(super) fn of_fit(fit: &Fit) -> String {
    let mut table = "observable,central,error,error_plus,error_minus,error_percent\n".to_owned();
    for (j, name) in fit.ellipsoid().names().iter().enumerate() {
        let (central, error) = (fit.central()[j], fit.errors()[j]);
        let numbers = cells(central, [error, fit.errors_plus()[j], fit.errors_minus()[j]]).join(",");
        table += &format!("{},{numbers},{}\n", csv_text(name), percent(error, central));
    }
    table
}

/// A row for each set and observable. A set's χ² is repeated in each of its rows.
pub(super) fn of_comparison(comparison: &Comparison) -> String {
    let mut table = "set,observable,central,error".to_owned();
    let Some(data) = &comparison.data else {
        table.push('\n');
        return table + &rows_of_sets(comparison);
    };
    table += ",pull,chi_squared,dof,p_value\n";
    for (i, name) in data.names().iter().enumerate() {
        table += &format!(
            "data,{},{},,,,\n",
            csv_text(name),
            cells(data.values()[i], [data.errors()[i]]).join(",")
        );
    }
    table + &rows_of_sets(comparison)
}

fn rows_of_sets(comparison: &Comparison) -> String {
    let mut rows = String::new();
    for set in &comparison.sets {
        for (j, name) in comparison.names.iter().enumerate() {
            rows += &[vec![csv_text(&set.label), csv_text(name)], cells(set.central[j], [set.errors[j]])]
                .concat()
                .join(",");
            if let Some(agreement) = &set.agreement {
                let pull =
                    Some(agreement.pulls[j]).filter(|pull| !pull.is_nan()).map(|pull| format!("{pull:.2}"));
                rows += &format!(
                    ",{},{:.1},{},{:.1e}",
                    pull.unwrap_or_default(),
                    agreement.chi_squared,
                    agreement.dof,
                    agreement.p_value
                );
            }
            rows.push('\n');
        }
    }
    rows
}
