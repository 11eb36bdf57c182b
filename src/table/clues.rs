//! What all the columns, used or not, say about the member type. The sample weighs it when no type is stated.

use std::sync::Arc;

use super::counters::Counter;
use super::grid::Grid;
use crate::members::{Clues, LARGEST_SET, Layout, Pairs};

pub(super) fn gather(grid: &Grid, counters: &[Counter], label: Option<usize>) -> Clues {
    if grid.rows > LARGEST_SET {
        return Clues::default();
    }
    let counter = counters.iter().filter(|counter| !counter.is_out_of_order).find_map(|counter| {
        let column = grid.headings.called(counter.column);
        let column =
            if grid.headings.own_name(counter.column).is_some() { format!("the {column}") } else { column };
        // Some rows of a long chain are no set, but some rows of a set still are its members.
        let is_whole_file_small = grid.file_rows <= LARGEST_SET;
        let counts_from_zero = counter.start == (grid.chosen.first - 1) as f64 && is_whole_file_small;
        if counts_from_zero || (counter.start == 0.0 && grid.chosen.step == 1) {
            Some(format!("{column} counts from 0"))
        } else {
            (counter.start > 0.0 && counter.starts_at_member_zero() && is_whole_file_small)
                .then(|| format!("{column} counts from {}, which may be an LHAPDF ID", counter.start))
        }
    });

    // A bad cell counts as its column's mean, so that the rows around it keep their partners.
    let mean = |column: usize| {
        let numbers = grid.column(column).filter(|value| !value.is_nan());
        numbers.clone().sum::<f64>() / numbers.count() as f64
    };
    let is_numbering = |column: usize| label == Some(column) || counters.iter().any(|it| it.column == column);
    let value = |row: usize, column: usize| match grid.row(row)[column] {
        _ if is_numbering(column) => 0.0,
        value if value.is_nan() => mean(column),
        value => value,
    };
    Clues {
        counter,
        pairs: Some(Arc::new(Layout::BOTH.map(|layout| Pairs::of(layout, grid.rows, grid.width(), value)))),
    }
}
