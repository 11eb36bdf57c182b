//! Which columns are labels, weights and coordinates.

use std::collections::HashSet;

use super::defined::Definitions;
use super::grid::Grid;
use super::headings::check_observables;
use super::naming::{Naming, Role};
use super::number::starts_like_a_value;
use crate::base::error::{Result, ensure, error};
use crate::base::names::excerpt;
use crate::base::{limits, memory};
use crate::options::TableOptions;

/// A column that counts up by one over this many rows is no observable.
const SUSPICIOUS_ROWS: usize = 10;

/// A hint lists the observables if they make at most this many ranges.
const RANGES_LISTED: usize = 8;

pub(super) struct Roles {
    pub label: Option<usize>,
    pub weights: Option<usize>,
    pub coordinates: Vec<usize>,
    /// The named columns that were not taken as coordinates, although the user chose none.
    pub left_out: Vec<(usize, Reason)>,
    /// The coordinates that were not chosen, and that the weights are computed from.
    pub also_in_weights: Vec<usize>,
}

/// Why a column is no observable.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Reason {
    IsEmpty,
    NumbersTheRows,
    GivesTheWeights,
}

impl Roles {
    pub fn of(grid: &Grid, definitions: &Definitions, options: &TableOptions) -> Result<Self> {
        let (mut roles, taken) = Self::as_stated(grid, options)?;
        let is_label =
            !taken.contains(&grid.first_column) && starts_with_labels(grid, options.columns.is_empty())?;
        let first = is_label.then_some(grid.first_column);
        roles.label = roles.label.or(first);
        if options.columns.is_empty() {
            let free =
                (0..grid.headings.len()).filter(|column| !taken.contains(column) && Some(*column) != first);
            roles.take_observables(grid, definitions, free)?;
            check_observables(roles.coordinates.len(), options.transpose)?;
        }
        Ok(roles)
    }

    /// The roles that the options give, and all columns that have one.
    fn as_stated(grid: &Grid, options: &TableOptions) -> Result<(Self, HashSet<usize>)> {
        let headings = &grid.headings;
        let find = |wanted: &Option<String>| wanted.as_ref().map(|wanted| headings.find(wanted)).transpose();
        let (label, weights) = (find(&options.label_column)?, find(&options.weights)?);
        ensure!(
            label.is_none_or(|column| column < grid.width()),
            InvalidOptions,
            "a defined column cannot hold the labels; give one of the file's own as --label-column"
        );
        let mut coordinates = Vec::new();
        for wanted in &options.columns {
            for columns in headings.find_all(wanted)? {
                limits::check_columns(coordinates.len() + columns.clone().count())?;
                coordinates.extend(columns);
            }
        }
        let mut taken = HashSet::new();
        let mut given = coordinates.iter().copied().chain(label).chain(weights);
        if let Some(twice) = given.find(|&column| !taken.insert(column)) {
            return Err(error!(
                InvalidOptions,
                "the column {:?} is given twice in --columns, --weights and --label-column",
                headings.shown_name(twice)
            ));
        }
        Ok((Self { label, weights, coordinates, left_out: Vec::new(), also_in_weights: Vec::new() }, taken))
    }

    /// Takes the free columns as coordinates, but for those that are plainly something else.
    fn take_observables(
        &mut self,
        grid: &Grid,
        definitions: &Definitions,
        free: impl Iterator<Item = usize>,
    ) -> Result<()> {
        let sources =
            self.weights.map(|column| definitions.sources_of(column)).transpose()?.unwrap_or_default();
        for column in free {
            let (name, is_source) = (grid.headings.own_name(column), sources.binary_search(&column).is_ok());
            let reason = match grid.columns.get(column) {
                Some(known) if !known.is_filled => Some(Reason::IsEmpty),
                Some(_) if name.is_some() && numbers_the_rows(grid, column) => Some(Reason::NumbersTheRows),
                _ => (is_source && name.and_then(Role::of).is_some()).then_some(Reason::GivesTheWeights),
            };
            match reason {
                Some(Reason::NumbersTheRows) if self.label.is_none() => self.label = Some(column),
                // Separators before and between the columns make ones with no name and nothing in them.
                Some(_) if name.is_none() => {}
                Some(reason) => memory::push(&mut self.left_out, (column, reason))?,
                None => {
                    memory::push(&mut self.coordinates, column)?;
                    self.also_in_weights.extend(is_source.then_some(column));
                }
            }
        }
        ensure!(
            !self.coordinates.is_empty(),
            Parse,
            "no column is left to fit besides the labels and the weights; choose some with --columns"
        );
        Ok(())
    }

    /// Refuses a coordinate that looks like a row number, where the user has not chosen the columns.
    pub fn check_not_numbering(&self, grid: &Grid) -> Result<()> {
        let counts = |column: usize| grid.rows >= SUSPICIOUS_ROWS && grid.counts(column);
        let is_named_so = |column: usize| {
            grid.headings.own_name(column).is_some_and(|name| Naming::of(name) != Naming::Other)
        };
        let is_whole = |column: usize| grid.column(column).all(|value| value.fract() == 0.0);
        let is_numbering = |&column: &usize| {
            column < grid.width() && (counts(column) || (is_named_so(column) && is_whole(column)))
        };
        let Some(column) = self.coordinates.iter().copied().find(is_numbering) else { return Ok(()) };

        let observables: Vec<_> =
            self.coordinates.iter().copied().filter(|column| !is_numbering(column)).collect();
        let runs = observables.chunk_by(|a, b| a + 1 == *b);
        let ranges: Vec<_> = runs.map(|run| format!("{}-{}", run[0] + 1, run[run.len() - 1] + 1)).collect();
        let choice = match ranges.len() {
            1..=RANGES_LISTED => format!(", as in --columns {}", ranges.join(",")),
            _ => " with --columns".to_owned(),
        };
        Err(error!(
            Parse,
            "column {number} ({:?}) {}, so it looks like a row number, not an observable; give --label-column \
             {number}, or choose the columns{choice}",
            excerpt(&grid.headings.shown_name(column)),
            if counts(column) { "counts up by one" } else { "holds only whole numbers" },
            number = column + 1
        ))
    }
}

/// Whether a column is named like a row number and counts, or is named like the members and holds text.
fn numbers_the_rows(grid: &Grid, column: usize) -> bool {
    let naming = grid.headings.naming(column);
    (naming != Naming::Other && grid.counts(column))
        || (naming.is_of_a_set() && grid.columns[column].has_text)
}

/// Whether the first column holds labels. If it is named like them but does not count, and
/// `must_decide`, that is an error.
fn starts_with_labels(grid: &Grid, must_decide: bool) -> Result<bool> {
    let column = grid.first_column;
    let first = &grid.columns[column];
    let is_named_so = first.is_filled && grid.headings.naming(column) != Naming::Other;
    let counts = grid.rows == 1 || grid.counts(column);
    let is_damaged = || {
        grid.texts_of(column)
            .is_some_and(|texts| (0..grid.rows).all(|row| starts_like_a_value(texts.get(row))))
    };
    let is_text = first.has_text && grid.column(column).all(f64::is_nan) && !is_damaged();
    if is_text || grid.has_row_names || (is_named_so && (counts || first.has_text)) {
        return Ok(true);
    }
    ensure!(
        !(is_named_so && must_decide),
        Parse,
        "the first column is {}, like a column of labels, but does not count up by one; give --label-column {} if \
         it holds labels, or choose the columns with --columns",
        grid.headings.own_name(column).map_or("unnamed".to_owned(), |name| format!("named {name:?}")),
        column + 1
    );
    Ok(false)
}
