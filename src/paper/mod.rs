//! Tables that can go straight into a paper.

mod csv;
mod latex;
mod latex_text;
mod rounding;

pub use csv::csv_text;

use crate::base::choice::choice;
use crate::base::error::Result;
use crate::compare::Comparison;
use crate::fit::Fit;

choice! {
    /// The language of a table. In both, values and errors are rounded by the Particle Data Group's rule.
    TableFormat {
        /// `tabular` environments that need no package.
        Latex = "latex",
        /// Comma-separated values with a header.
        Csv = "csv",
    }
}

/// A fit's central values with their 1σ errors and, in LaTeX, the usual correlations of up to 12 observables.
pub fn fit_table(fit: &Fit, format: TableFormat) -> Result<String> {
    match format {
        TableFormat::Latex => latex::of_fit(fit),
        TableFormat::Csv => Ok(csv::of_fit(fit)),
    }
}

/// The measurements and each set's predictions, with their χ².
pub fn comparison_table(comparison: &Comparison, format: TableFormat) -> String {
    match format {
        TableFormat::Latex => latex::of_comparison(comparison),
        TableFormat::Csv => csv::of_comparison(comparison),
    }
}
