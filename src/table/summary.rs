//! The line that says how a table was read.

use super::grid::Grid;
use super::roles::{Reason, Roles};
use crate::base::names::excerpt;
use crate::members::Members;

/// `form` describes the file's dialect and header, and `remarks` whatever was overridden or renamed.
pub(super) fn line(
    grid: &Grid,
    roles: &Roles,
    members: &Members,
    dropped: usize,
    form: &[String],
    remarks: &[String],
) -> String {
    let mut parts = vec![format!("{} rows, {} columns", grid.rows - dropped, roles.coordinates.len())];
    if grid.rows < grid.file_rows {
        let (first, last) = (grid.chosen.first, grid.chosen.number(grid.rows - 1));
        let step = (grid.chosen.step > 1).then(|| format!(" in steps of {}", grid.chosen.step));
        parts.push(format!("rows {first} to {last} of {}{}", grid.file_rows, step.unwrap_or_default()));
    }
    parts.extend(
        (dropped > 0).then(|| format!("{dropped} bad row{} dropped", if dropped == 1 { "" } else { "s" })),
    );
    parts.push(
        roles.label.map_or("no label column".to_owned(), |it| format!("labels in {}", listed(grid, [it]))),
    );
    parts.extend(roles.weights.map(|column| format!("weights in {}", listed(grid, [column]))));
    if !roles.also_in_weights.is_empty() {
        let columns = listed(grid, roles.also_in_weights.iter().copied());
        parts.push(format!("{columns} both fitted and used for the weights"));
    }
    for (reason, wording) in [
        (Reason::GivesTheWeights, "used only for the weights"),
        (Reason::NumbersTheRows, "left out as numbering the rows"),
        (Reason::IsEmpty, "left out as empty"),
    ] {
        let columns =
            listed(grid, roles.left_out.iter().filter(|(_, why)| *why == reason).map(|(column, _)| *column));
        parts.extend((!columns.is_empty()).then(|| format!("{columns} {wording}")));
    }

    let level = members.confidence_level().map(|level| format!(" at {}% CL", (level * 1e8).round() / 1e6));
    let central =
        if *members == Members::default() || members.has_central_member() { "" } else { " without member 0" };
    parts.push(format!("members: {members}{}{central}", level.unwrap_or_default()));
    parts.extend((!form.is_empty()).then(|| form.join(", ")));
    [&parts, remarks].concat().join("; ")
}

/// The first few of the columns, by name or else by number.
fn listed(grid: &Grid, columns: impl IntoIterator<Item = usize>) -> String {
    const LISTED: usize = 4;
    let called = |column: usize| match grid.headings.own_name(column) {
        Some(name) => format!("{:?}", excerpt(name)),
        None => format!("column {}", column + 1),
    };
    let mut columns = columns.into_iter();
    let first = columns.by_ref().take(LISTED).map(called).collect::<Vec<_>>().join(", ");
    match columns.count() {
        0 => first,
        more => format!("{first} and {more} more"),
    }
}
