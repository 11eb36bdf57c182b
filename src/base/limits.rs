//! The largest inputs that are accepted. Larger ones are refused before any work is done.

use super::error::{Result, ensure};
use super::memory;

/// Coordinates of a sample or an ellipsoid.
pub const COLUMNS: usize = 20_000;

/// Rows of a sample.
pub const POINTS: usize = 2_000_000_000;

/// Bytes in one line of a table.
pub const LINE_BYTES: usize = 64 << 20;

/// Cells in one line of a table, whether or not they are used.
pub const LINE_CELLS: usize = 2_000_000;

/// Bytes in the definition of a column, `NAME=EXPRESSION`.
pub const EXPRESSION_BYTES: usize = 10_000;

/// Levels of brackets, signs and powers inside one another in an expression.
pub const EXPRESSION_DEPTH: usize = 50;

/// Coordinates of an ellipsoid that is reconstructed from general projections.
pub const RECONSTRUCTED_COLUMNS: usize = 100;

/// Levels of nested arrays and objects in a saved ellipsoid.
pub const JSON_DEPTH: usize = 100;

/// Simulations of a normality test, or resamples for intervals.
pub const SIMULATIONS: usize = 1_000_000;

/// Lengths are squared and inverted, and a thin direction may be 1e-14 of the whole. This range
/// keeps all of that within double precision.
pub(crate) const EXTENT: std::ops::RangeInclusive<f64> = 1e-135..=1e135;

/// Refuses more columns than the limit, or than there is memory to name.
pub(crate) fn check_columns(columns: usize) -> Result<()> {
    ensure!(
        columns <= COLUMNS,
        LimitExceeded,
        "{columns} columns are more than the limit of {COLUMNS}; choose fewer, or transpose the table if each \
         observable is a row"
    );
    memory::expect_columns(columns)
}

pub(crate) fn check_points(points: usize) -> Result<()> {
    ensure!(
        points <= POINTS,
        LimitExceeded,
        "{points} points are more than the limit of {POINTS}; fit a subsample"
    );
    Ok(())
}

/// Refuses a coordinate whose nonzero extent (its error or half-width) is outside [`EXTENT`].
pub(crate) fn check_extent(extent: f64, name: &str) -> Result<()> {
    ensure!(
        EXTENT.contains(&extent),
        LimitExceeded,
        "the spread of {name:?} is outside {:e} to {:e}, so its square cannot be held in double \
         precision; change its unit",
        EXTENT.start(),
        EXTENT.end()
    );
    Ok(())
}

/// Refuses a value that is not strictly between 0 and 1.
pub(crate) fn check_fraction(subject: impl std::fmt::Display, value: f64) -> Result<()> {
    let hint = match value > 1.0 && value < 100.0 {
        true => format!("; for {value}% give {}", value / 100.0),
        false => String::new(),
    };
    ensure!(
        value > 0.0 && value < 1.0,
        InvalidOptions,
        "{subject} must be between 0 and 1, not {value:?}{hint}"
    );
    Ok(())
}
