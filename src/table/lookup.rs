//! Finding the columns that an option names.

use std::ops::RangeInclusive;

use super::grid::Column;
use crate::base::error::{Result, ensure, error};
use crate::base::names::unknown_name;

/// The columns meant by a name, a number or a range of numbers.
pub(super) fn find_columns(columns: &[Column], wanted: &str) -> Result<RangeInclusive<usize>> {
    let range = wanted
        .split_once('-')
        .and_then(|(first, last)| Some((first.parse::<usize>().ok()?, last.parse::<usize>().ok()?)));
    match (find_column(columns, wanted), range) {
        (Err(_), Some((first, last))) if first <= last => {
            Ok(numbered(columns, first)?..=numbered(columns, last)?)
        }
        (column, _) => column.map(|column| column..=column),
    }
}

/// The column meant by a name or a number.
pub(super) fn find_column(columns: &[Column], wanted: &str) -> Result<usize> {
    let wanted = wanted.trim();
    let mut named = (0..columns.len()).filter(|&column| columns[column].name.as_deref() == Some(wanted));
    match (named.next(), named.next(), wanted.strip_prefix('#').unwrap_or(wanted).parse()) {
        (Some(column), None, _) => Ok(column),
        (Some(first), Some(second), _) => Err(error!(
            InvalidArgument,
            "columns {} and {} are both named {wanted:?}; choose by number",
            first + 1,
            second + 1
        )),
        (None, _, Ok(number)) => numbered(columns, number),
        _ => {
            let names: Vec<_> = columns
                .iter()
                .filter_map(|column| column.name.clone())
                .filter(|name| !name.is_empty())
                .collect();
            ensure!(
                !names.is_empty(),
                InvalidArgument,
                "there is no header, so no column is named {wanted:?}; choose by number"
            );
            Err(unknown_name(wanted, &names))
        }
    }
}

fn numbered(columns: &[Column], number: usize) -> Result<usize> {
    let count = columns.len();
    ensure!(
        (1..=count).contains(&number),
        InvalidArgument,
        "there is no column {number}; they are numbered from 1 to {count}"
    );
    Ok(number - 1)
}
