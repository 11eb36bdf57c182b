//! Numbers and tables as text.

use std::io::{self, Write};

use ellfit::{Ellipsoid, Scope};

/// The most observables, axes or pairs that a list shows before it points to `--json`.
pub const LISTED: usize = 12;

/// `value` with the digits that show `scale` to `digits` significant ones.
pub fn like(value: f64, scale: f64, digits: i32) -> String {
    if !scale.is_normal() || !value.is_finite() {
        return if value == 0.0 || (1e-4..1e9).contains(&value.abs()) {
            value.to_string()
        } else {
            format!("{value:e}")
        };
    }
    let order = |number: f64| number.abs().log10().floor() as i32;
    let last = order(scale) - digits + 1;
    match (-8..=4).contains(&last) {
        true => format!("{value:.0$}", (-last).max(0) as usize),
        false => format!("{value:.0$e}", order(value).saturating_sub(last).clamp(0, 16) as usize),
    }
}

pub fn significant(value: f64, digits: i32) -> String {
    like(value, value, digits)
}

/// With at most two decimals, unless that would round it to 100.
pub fn percent(fraction: f64) -> String {
    let scale = if fraction > 0.9999 && fraction < 1.0 { 1e7 } else { 1e2 };
    format!("{}%", (fraction * 100.0 * scale).round() / scale)
}

/// The contour that an ellipsoid stands for, as in "68.27% in each plane".
pub fn contour(ellipsoid: &Ellipsoid) -> Option<String> {
    let sigmas = ellipsoid.radius_squared()?.sqrt();
    Some(match ellipsoid.level().zip(ellipsoid.scope()) {
        Some((level, Scope::Axis)) => format!("{} on each axis", percent(level)),
        Some((level, Scope::Joint)) => format!("{} jointly", percent(level)),
        Some((level, _)) if ellipsoid.rank() == 1 => format!("{} along its line", percent(level)),
        Some((level, _)) => format!("{} in each plane", percent(level)),
        None => format!("{}σ", (sigmas * 1e4).round() / 1e4),
    })
}

/// Writes rows in columns. `alignment` has a `<` or a `>` for each column, and its last one repeats.
pub fn table(
    out: &mut dyn Write,
    alignment: &str,
    rows: impl IntoIterator<Item = Vec<String>>,
) -> io::Result<()> {
    // A name from a saved file could hold a terminal's escape codes.
    let printable =
        |row: Vec<String>| row.iter().map(|cell| cell.replace(char::is_control, "\u{fffd}")).collect();
    let rows: Vec<Vec<String>> = rows.into_iter().map(printable).collect();
    let mut widths = vec![0; rows.iter().map(Vec::len).max().unwrap_or(0)];
    for row in &rows {
        widths.iter_mut().zip(row).for_each(|(width, cell)| *width = cell.chars().count().max(*width));
    }
    writeln!(out)?;
    for row in rows {
        let mut line = String::new();
        for (column, (cell, width)) in row.iter().zip(&widths).enumerate() {
            let padding = " ".repeat(width - cell.chars().count());
            let is_left = alignment.as_bytes()[column.min(alignment.len() - 1)] == b'<';
            line.extend(if is_left { ["  ", cell, &padding] } else { ["  ", &padding, cell] });
        }
        writeln!(out, "{}", line.trim_end())?;
    }
    Ok(())
}

/// A row of a [`table`], from anything that can be displayed.
macro_rules! row {
    ($($cell:expr),* $(,)?) => {
        vec![$($cell.to_string()),*]
    };
}
pub(crate) use row;

/// The largest components of a direction, as in "+0.71 Wp −0.70 Wm".
pub fn leading_components(direction: &[f64], names: &[String]) -> String {
    let mut order: Vec<usize> = (0..direction.len()).collect();
    order.sort_by(|&a, &b| direction[b].abs().total_cmp(&direction[a].abs()));
    let shown = order.iter().take(3).filter(|&&j| direction[j].abs() >= 0.1 * direction[order[0]].abs());
    shown.map(|&j| format!("{:+.2} {}", direction[j], names[j])).collect::<Vec<_>>().join("  ")
}
