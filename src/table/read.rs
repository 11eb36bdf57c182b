//! All stages in order, from a stream to the parts of a sample.

use std::collections::HashSet;
use std::io::Read;

use super::body::Body;
use super::defined::{Definitions, Numbers};
use super::dialect::Dialect;
use super::grid::Grid;
use super::header::Layout;
use super::headings::Headings;
use super::lines::Lines;
use super::reading::Reading;
use super::roles::Roles;
use super::texts::Texts;
use super::top::Top;
use super::{bad_rows, clues, counters, fill, member_order, member_type, orientation, summary, transpose};
use crate::base::error::{Error, Result};
use crate::base::memory;
use crate::base::names::excerpt;
use crate::base::warning::Warning;
use crate::members::{Clues, LARGEST_SET, Members};
use crate::options::TableOptions;

pub(crate) struct Table {
    /// One row after another.
    pub values: Vec<f64>,
    pub names: Vec<String>,
    pub has_header: bool,
    pub weights: Option<Vec<f64>>,
    /// `None` if nothing states them.
    pub members: Option<Members>,
    pub clues: Clues,
    pub reading: Reading,
}

/// `size` is the stream's length in bytes, or 0 if that is not known.
pub(crate) fn read(stream: &mut dyn Read, size: u64, name: &str, options: &TableOptions) -> Result<Table> {
    let at_file = |error: Error| error.at(name);
    let (mut grid, dialect, form) = read_grid(stream, size, name, options)?;
    grid.chosen.check_within(grid.file_rows).map_err(at_file)?;
    let definitions = Definitions::new(&options.define, &mut grid.headings).map_err(at_file)?;
    let roles = Roles::of(&grid, &definitions, options).map_err(at_file)?;
    let mut remarks = Vec::new();
    let (stated, clues, warnings) = judge_rows(&grid, &roles, options, &mut remarks).map_err(at_file)?;
    let members = stated.clone().unwrap_or_default();

    let in_file =
        roles.coordinates.iter().copied().chain(roles.weights).filter(|&column| column < grid.width());
    let used = memory::collect(in_file.chain(definitions.inputs()))?;
    let dropped = bad_rows::find(&grid, &used, &members, dialect, name, options)?;
    let kept = (0..grid.rows).filter(|row| dropped.binary_search(row).is_err());
    let label_column = roles.label.map(|column| labels(&grid, column, kept.clone())).transpose()?;
    let Numbers { values, weights, are_weights_scaled } = match definitions.is_empty() {
        true => take_numbers(&mut grid, kept, &roles)?,
        false => definitions.numbers(&grid, kept, &roles.coordinates, roles.weights).map_err(at_file)?,
    };
    remarks.extend(are_weights_scaled.then(|| "the weights divided by the largest".to_owned()));
    let names = distinct_names(&grid.headings, &roles.coordinates, &mut remarks);

    let summary = summary::line(&grid, &roles, &members, dropped.len(), &form, &remarks);
    let reading = Reading { summary, warnings, chosen: options.rows, dropped, label_column };
    Ok(Table {
        values,
        names,
        has_header: grid.headings.header.is_some(),
        weights,
        members: stated,
        clues,
        reading,
    })
}

/// The grid, its dialect, and what a report should say about the file's form.
fn read_grid(
    stream: &mut dyn Read,
    size: u64,
    name: &str,
    options: &TableOptions,
) -> Result<(Grid, Dialect, Vec<String>)> {
    let mut source = Lines::new(stream, name)?;
    let top = Top::read(&mut source, options.skip_lines)?;
    let dialect = Dialect::of(&top, name, options)?;
    let mut layout = Layout::of(&top, dialect, name, options)?;
    let form = (dialect.remarks(layout.width))
        .chain(source.is_utf16().then(|| "UTF-16".to_owned()))
        .chain(layout.remarks.drain(..))
        .chain(options.transpose.then(|| "transposed".to_owned()))
        .collect();
    let body = Body { top, first_row: layout.first_row, source, size, work: options.work() };
    let grid = match options.transpose {
        true => transpose::grid(body, dialect, layout, options),
        false => fill::grid(body, dialect, layout, options),
    };
    Ok((grid?, dialect, form))
}

/// The member type if one is stated, the clues to it, and the doubts about what the rows are.
fn judge_rows(
    grid: &Grid,
    roles: &Roles,
    options: &TableOptions,
    remarks: &mut Vec<String>,
) -> Result<(Option<Members>, Clues, Vec<Warning>)> {
    let stated = member_type::resolve(&grid.notes.statement, options, remarks)?;
    let members = stated.as_ref().map(|stated| stated.members.clone());
    let turned = orientation::check(grid, &roles.coordinates, members.as_ref(), options)?;
    if options.columns.is_empty() {
        roles.check_not_numbering(grid)?;
    }
    let counters =
        if stated.is_some() || grid.rows <= LARGEST_SET { counters::find(grid)? } else { Vec::new() };
    let misplaced = match &stated {
        Some(stated) => member_order::check(grid, &counters, stated, options)?,
        None => member_order::check_unstated(grid).map(|()| None)?,
    };
    let warm_up = grid.notes.warm_up_doubt(grid.chosen, grid.file_rows).filter(|_| !options.transpose);
    let warnings = [turned, misplaced, warm_up].into_iter().flatten().collect();
    Ok((members, clues::gather(grid, &counters, roles.label), warnings))
}

/// The label column's name, and the labels of the given rows. A number is spelled out again.
fn labels(grid: &Grid, column: usize, rows: impl Iterator<Item = usize>) -> Result<(String, Texts)> {
    let (mut labels, texts) = (Texts::default(), grid.texts_of(column));
    for row in rows {
        match (grid.row(row)[column], texts) {
            (value, Some(texts)) if value.is_nan() => labels.push(texts.get(row)),
            (value, _) => labels.push(value.to_string()),
        }?;
    }
    Ok((grid.headings.name(column).unwrap_or("").to_owned(), labels))
}

/// Takes the grid's values, and keeps in place the coordinates of the given rows.
fn take_numbers(
    grid: &mut Grid,
    rows: impl Iterator<Item = usize> + Clone,
    roles: &Roles,
) -> Result<Numbers> {
    let weights_in = |column: usize| memory::collect(rows.clone().map(|row| grid.row(row)[column]));
    let weights = roles.weights.map(weights_in).transpose()?;
    let (mut values, width, dim) = (std::mem::take(&mut grid.values), grid.width(), roles.coordinates.len());
    let (mut point, mut len) = (memory::filled(0.0, dim)?, 0);
    let has_all_columns = roles.coordinates.iter().copied().eq(0..width);
    for row in rows {
        if has_all_columns && len == row * width {
            len += dim;
            continue;
        }
        point
            .iter_mut()
            .zip(&roles.coordinates)
            .for_each(|(value, column)| *value = values[row * width + column]);
        values[len..len + dim].copy_from_slice(&point);
        len += dim;
    }
    values.truncate(len);
    values.shrink_to_fit();
    Ok(Numbers { values, weights, are_weights_scaled: false })
}

fn distinct_names(headings: &Headings, coordinates: &[usize], remarks: &mut Vec<String>) -> Vec<String> {
    let mut names: Vec<String> = coordinates.iter().map(|&column| headings.shown_name(column)).collect();
    let (mut known, mut seen): (HashSet<String>, _) = (names.iter().cloned().collect(), HashSet::new());
    let mut renamed = Vec::new();
    for (name, column) in names.iter_mut().zip(coordinates).filter(|(name, _)| !seen.insert(name.to_string()))
    {
        while known.contains(name) {
            name.push_str(&format!("#{}", column + 1));
        }
        known.insert(name.clone());
        renamed.push(excerpt(name));
    }
    if let Some(first) = renamed.first() {
        remarks.push(format!("{} repeated names given their column numbers, as in {first:?}", renamed.len()));
    }
    names
}
