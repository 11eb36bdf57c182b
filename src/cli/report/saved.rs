//! The output of the commands that work on a saved ellipsoid.

use std::io::Write;

use ellfit::{Conditioned, Ellipsoid, Sample};

use super::format::{like, row, significant, table};
use crate::failure::Result;

pub fn conditioned(
    out: &mut dyn Write,
    before: &Ellipsoid,
    measured: &[String],
    after: &Conditioned,
    tolerance: f64,
) -> Result<()> {
    writeln!(out, "The Gaussian that the ellipsoid stands for, before and after the measurements")?;
    if tolerance != 1.0 {
        writeln!(
            out,
            "The tolerance multiplies their errors by {tolerance} in the update, but not in the χ²."
        )?;
    }
    let observable = |j: usize| {
        let (old, new) = (after.errors_before[j], after.errors_after[j]);
        let change =
            if old > 0.0 { format!("{:.1}%", 100.0 * (1.0 - new / old).max(0.0)) } else { String::new() };
        let mark = if measured.contains(&before.names()[j]) { "measured" } else { "" };
        let centers = [before.center()[j], after.ellipsoid.center()[j]].map(|center| like(center, old, 4));
        row![
            before.names()[j],
            centers[0],
            significant(old, 4),
            centers[1],
            significant(new, 4),
            change,
            mark
        ]
    };
    let heading =
        row!["observable", "center before", "error before", "center after", "error after", "reduction"];
    table(out, "<>>>>><", [heading].into_iter().chain((0..before.dim()).map(observable)))?;
    Ok(writeln!(
        out,
        "\nTension with the ellipsoid: χ² = {:.2} for {} measured.",
        after.chi_squared,
        measured.len()
    )?)
}

/// CSV with a line for each row: its number from 1, its label if it has one, and where it lies.
pub fn distances(out: &mut dyn Write, sample: &Sample<'_>, distances: &[f64], inside: &[bool]) -> Result<()> {
    let reading = sample.reading().filter(|reading| reading.label_column().is_some());
    writeln!(out, "row,{}distance,inside", if reading.is_some() { "label," } else { "" })?;
    for (row, (distance, inside)) in distances.iter().zip(inside).enumerate() {
        let label = reading.and_then(|reading| reading.label(row)).map(|label| csv_label(label) + ",");
        writeln!(
            out,
            "{},{}{distance:?},{}",
            sample.row_number(row),
            label.unwrap_or_default(),
            u8::from(*inside)
        )?;
    }
    Ok(())
}

/// A number stays one, and anything else is quoted.
fn csv_label(label: &str) -> String {
    match ellfit::shell::csv_text(label) {
        _ if label.parse::<f64>().is_ok() => label.to_owned(),
        text if text.starts_with('"') => text,
        text => format!("\"{text}\""),
    }
}
