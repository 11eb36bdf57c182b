//! Noticing a table whose columns are the members of a set, so that it should have been transposed.

use super::grid::Grid;
use super::naming::Numbered;
use super::number::counts_up_from;
use crate::base::error::{Result, ensure};
use crate::base::warning::{Warning, warning};
use crate::members::{Kind, Members};
use crate::options::TableOptions;

/// This many columns named 0, 1, 2, … are more likely members than observables.
const SUSPICIOUS_COLUMNS: usize = 20;

/// Refuses columns that are numbered like members, unless an option says how to read them. Options can be
/// mistaken too, so there is then a warning.
pub(super) fn check(
    grid: &Grid,
    coordinates: &[usize],
    members: Option<&Members>,
    options: &TableOptions,
) -> Result<Option<Warning>> {
    if options.transpose {
        return Ok(None);
    }
    let columns = coordinates.iter().copied().filter(|&column| column < grid.width());
    let counts = |number: &dyn Fn(usize) -> Option<f64>| {
        counts_up_from(columns.clone().map(|column| number(column).unwrap_or(f64::INFINITY)), 1).is_some()
    };
    let (count, name) = (columns.clone().count(), |column: usize| grid.headings.name(column));
    let is_corner_of_a_set = grid.headings.naming(grid.first_column).is_of_a_set();
    let has_text_labels = grid.columns[grid.first_column].has_text;
    let are_many = count >= SUSPICIOUS_COLUMNS;
    let are_numbers =
        (are_many || (is_corner_of_a_set && has_text_labels)) && counts(&|it| name(it)?.parse().ok());
    ensure!(
        !are_numbers || options.header.is_some() || !options.columns.is_empty(),
        Parse,
        "the {count} columns are numbered like the members of a set; give --transpose if each line is an observable, \
         or --header yes if each line is a point"
    );

    // The first may be called "central".
    let member_number = |column: usize| match Numbered::of(name(column)?) {
        Some(numbered) => numbered.is_like_a_member().then_some(numbered.number),
        None => (column == coordinates[0]).then_some(f64::NAN),
    };
    let has_numbers_as_a_row =
        || grid.headings.header.is_none() && counts(&|column| Some(grid.values[column]));
    let are_rows_members = is_corner_of_a_set && grid.counts(grid.first_column);
    if are_rows_members || !(are_numbers || (are_many && (counts(&member_number) || has_numbers_as_a_row())))
    {
        return Ok(None);
    }
    let doubt = format!(
        "the {count} columns are numbered like the members of a set, but are taken as observables; give --transpose \
         if each line is an observable"
    );
    Ok(match members.map(|members| members.kind) {
        None => Some(warning!(UnstatedMembers, "{doubt}, or --members points if each line is a plain point")),
        Some(Kind::Points) => None,
        Some(_) => Some(warning!(MemberType, "{doubt}, or --silence member-type if each line is a member")),
    })
}
