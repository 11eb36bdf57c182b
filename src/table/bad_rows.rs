//! The rows that are ragged or lack a number that is needed: an error, unless they may be dropped.

use super::dialect::Dialect;
use super::grid::Grid;
use super::number;
use crate::base::error::{Result, ensure, error};
use crate::base::memory;
use crate::members::Members;
use crate::options::TableOptions;

/// The rows to drop, in order. `used` are the columns whose numbers are needed.
pub(super) fn find(
    grid: &Grid,
    used: &[usize],
    members: &Members,
    dialect: Dialect,
    name: &str,
    options: &TableOptions,
) -> Result<Vec<usize>> {
    let bad_cells = used.iter().filter_map(|&column| Some((grid.columns[column].first_bad?, column)));
    let first = bad_cells.min_by_key(|(bad, _)| bad.place);
    let rows = match first {
        Some(_) => {
            memory::collect((0..grid.rows).filter(|&row| used.iter().any(|&it| grid.row(row)[it].is_nan())))?
        }
        None => memory::collect(grid.ragged.iter().copied())?,
    };
    let needed = first_needed(&rows, grid.rows, members);
    if let Some((bad, column)) = first.filter(|_| !options.drop_bad_rows || rows.len() == grid.rows) {
        let text = grid.bad_texts.bytes(bad.text);
        let place =
            if options.transpose { format!("cell {}", bad.place.cell) } else { grid.headings.called(column) };
        let way_out = match rows.len() == grid.rows {
            true => ", leave the column out with --columns, or give --label-column if it holds labels",
            // Dropping the numbers that are spelled differently, such as all above 1000, would bias the rest.
            false if number::is_number(text) || needed.is_some() => "",
            false => ", or give --drop-bad-rows",
        };
        return Err(error!(
            Parse,
            "{name}, line {}, {place}: {}{way_out}",
            bad.place.line,
            dialect.complaint(text)
        ));
    }
    ensure!(
        needed.is_none(),
        Parse,
        "{name}: row {} is bad, but {members} members cannot do without it; mend it",
        grid.chosen.number(needed.unwrap_or(0))
    );
    Ok(rows)
}

/// The first of the bad rows that is known by its place. Only replicas and plain points are not.
fn first_needed(bad: &[usize], rows: usize, members: &Members) -> Option<usize> {
    let core = members.core_rows(rows).unwrap_or(0..rows);
    bad.iter().copied().find(|row| members.is_hessian() || !core.contains(row))
}
