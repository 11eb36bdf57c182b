//! Which columns are labels, weights and coordinates, and which rows stay.

use std::collections::HashSet;

use super::grid::{Column, Grid};
use super::header::Naming;
use super::lookup::{find_column, find_columns};
use super::number::{counts_up_from, starts_like_a_value};
use super::reading::{Labels, Reading};
use super::{Table, member_type};
use crate::base::error::{Result, ensure, error};
use crate::base::names::excerpt;
use crate::base::{limits, memory};
use crate::members::{Clues, LARGEST_SET, Members, Pairs, counts_from_zero};
use crate::options::TableOptions;

/// A column that counts up by one over this many rows is no observable.
const SUSPICIOUS_ROWS: usize = 10;

/// This many columns named 0, 1, 2, … are more likely members than observables.
const SUSPICIOUS_COLUMNS: usize = 20;

struct Roles {
    label: Option<usize>,
    weights: Option<usize>,
    coordinates: Vec<usize>,
}

pub(super) fn assign(grid: Grid, name: &str, options: &TableOptions) -> Result<Table> {
    let at_file = |error: crate::base::error::Error| error.at(name);
    let roles = Roles::of(&grid, options).map_err(at_file)?;
    let mut remarks = Vec::new();
    let members = member_type::resolve(&grid.statement, grid.rows, options, &mut remarks).map_err(at_file)?;
    member_type::check_numbering(&grid, members.as_ref(), &mut remarks).map_err(at_file)?;
    let (stated, members) = (members.clone(), members.unwrap_or_default());

    let used: Vec<usize> = roles.coordinates.iter().copied().chain(roles.weights).collect();
    let dropped = bad_rows(&grid, &used, name, options)?;
    check_droppable(&dropped, grid.rows, &members).map_err(at_file)?;
    let kept = || (0..grid.rows).filter(|row| dropped.binary_search(row).is_err());
    let value = |row: usize, column: usize| grid.values[row * grid.columns.len() + column];
    let weights =
        roles.weights.map(|column| memory::collect(kept().map(|row| value(row, column)))).transpose()?;
    let label_column = roles.label.map(|column| labels_of(&grid, column, kept())).transpose()?;
    let names = distinct_names(&grid.columns, &roles.coordinates, &mut remarks);

    let summary = summarise(&grid, &roles, &members, dropped.len(), &remarks);
    let reading = Reading { summary, warnings: Vec::new(), dropped_rows: dropped.len(), label_column };
    let (clues, has_header) =
        (member_clues(&grid, &roles), grid.columns.iter().any(|column| column.name.is_some()));
    let values = compact(grid, &roles.coordinates, &dropped);
    Ok(Table { values, names, has_header, weights, members: stated, clues, reading })
}

/// What all the columns, used or not, say about the member type.
fn member_clues(grid: &Grid, roles: &Roles) -> Clues {
    if grid.rows > LARGEST_SET {
        return Clues::default();
    }
    let width = grid.columns.len();
    let counter = (0..width).find(|&column| counts_from_zero(grid.column(column))).map(|column| {
        match grid.columns[column].name.as_deref() {
            None | Some("") => format!("column {}", column + 1),
            Some(name) => format!("the column {:?}", excerpt(name)),
        }
    });
    let value =
        |row, column| if roles.label == Some(column) { 0.0 } else { grid.values[row * width + column] };
    Clues { counter, pairs: Some(std::sync::Arc::new(Pairs::of(grid.rows, width, value))) }
}

impl Roles {
    fn of(grid: &Grid, options: &TableOptions) -> Result<Self> {
        let find = |wanted: &Option<String>| {
            wanted.as_ref().map(|wanted| find_column(&grid.columns, wanted)).transpose()
        };
        let (named_label, weights) = (find(&options.label_column)?, find(&options.weights)?);
        let mut coordinates = Vec::new();
        for wanted in &options.columns {
            let columns = find_columns(&grid.columns, wanted)?;
            limits::check_columns(coordinates.len() + columns.clone().count())?;
            coordinates.extend(columns);
        }
        let mut taken = HashSet::new();
        if let Some(twice) = coordinates
            .iter()
            .copied()
            .chain(named_label)
            .chain(weights)
            .find(|&column| !taken.insert(column))
        {
            let name = grid.columns[twice].shown_name(twice);
            return Err(error!(
                InvalidOptions,
                "the column {name:?} is given twice in --columns, --weights and --label-column"
            ));
        }

        let is_label = !taken.contains(&0) && is_label(grid, options.columns.is_empty())?;
        if options.columns.is_empty() {
            // Separators before and between the columns make ones with nothing in them.
            let is_void =
                |column: &Column| !column.is_filled && column.name.as_ref().is_none_or(String::is_empty);
            let free = (usize::from(is_label)..grid.columns.len()).filter(|column| !taken.contains(column));
            coordinates = memory::collect(free.filter(|&column| !is_void(&grid.columns[column])))?;
            limits::check_columns(coordinates.len())?;
            ensure!(
                !coordinates.is_empty(),
                Parse,
                "no column is left to fit besides the labels and the weights; give --columns"
            );
            check_orientation(grid, &coordinates, options)?;
            check_not_numbering(grid, &coordinates)?;
        }
        Ok(Self { label: named_label.or(is_label.then_some(0)), weights, coordinates })
    }
}

/// Whether the first column holds labels. If it is named like them but does not count, and
/// `must_decide`, that is an error.
fn is_label(grid: &Grid, must_decide: bool) -> Result<bool> {
    let first = &grid.columns[0];
    let is_named_so =
        first.is_filled && first.name.as_deref().is_some_and(|name| Naming::of(name) != Naming::Other);
    let counts = grid.rows == 1 || counts_up_from(grid.column(0)).is_some();
    let is_damaged = || {
        grid.label_column == Some(0) && (0..grid.rows).all(|row| starts_like_a_value(grid.labels.get(row)))
    };
    let is_text = first.texts > 0 && grid.column(0).all(f64::is_nan) && !is_damaged();
    if is_text || grid.has_row_names || (is_named_so && (counts || first.texts > 0)) {
        return Ok(true);
    }
    ensure!(
        !(is_named_so && must_decide),
        Parse,
        "the first column is {}, like a column of labels, but does not count up by one; give --label-column 1 if it \
         holds labels, or choose the columns with --columns",
        first
            .name
            .as_ref()
            .filter(|name| !name.is_empty())
            .map_or("unnamed".to_owned(), |name| format!("named {name:?}"))
    );
    Ok(false)
}

fn check_not_numbering(grid: &Grid, coordinates: &[usize]) -> Result<()> {
    let counts =
        |column: usize| grid.rows >= SUSPICIOUS_ROWS && counts_up_from(grid.column(column)).is_some();
    let is_named_so = |column: usize| {
        grid.columns[column]
            .name
            .as_deref()
            .is_some_and(|name| !name.is_empty() && Naming::of(name) != Naming::Other)
    };
    let is_numbering = |&column: &usize| {
        counts(column) || (is_named_so(column) && grid.column(column).all(|value| value.fract() == 0.0))
    };
    let Some(column) = coordinates.iter().copied().find(is_numbering) else { return Ok(()) };
    let observables: Vec<_> = coordinates.iter().copied().filter(|column| !is_numbering(column)).collect();
    let run = observables.chunk_by(|a, b| a + 1 == *b).last().unwrap_or(&[0]);
    Err(error!(
        Parse,
        "column {number} ({:?}) {}, so it looks like a row number, not an observable; give --label-column \
         {number}, or choose the columns, as in --columns {}-{}",
        excerpt(&grid.columns[column].shown_name(column)),
        if counts(column) { "counts up by one" } else { "holds only whole numbers" },
        run[0] + 1,
        run[run.len() - 1] + 1,
        number = column + 1
    ))
}

fn check_orientation(grid: &Grid, coordinates: &[usize], options: &TableOptions) -> Result<()> {
    let number = |&column: &usize| {
        grid.columns[column].name.as_ref().and_then(|name| name.parse().ok()).unwrap_or(f64::INFINITY)
    };
    let is_corner_member = grid.columns[0]
        .name
        .as_deref()
        .is_some_and(|name| matches!(Naming::of(name), Naming::Member | Naming::Replica));
    let may_be_members =
        coordinates.len() >= SUSPICIOUS_COLUMNS || (is_corner_member && grid.columns[0].texts > 0);
    ensure!(
        options.transpose
            || options.header.is_some()
            || !may_be_members
            || counts_up_from(coordinates.iter().map(number)).is_none(),
        Parse,
        "the {} columns are numbered like the members of a set; give --transpose if each line is an observable, or \
         --header yes if each line is a point",
        coordinates.len()
    );
    Ok(())
}

/// The rows to drop, in order. Unless that was asked for, a bad cell in a used column is an error.
fn bad_rows(grid: &Grid, used: &[usize], name: &str, options: &TableOptions) -> Result<Vec<usize>> {
    let bad_cells =
        used.iter().filter_map(|&column| Some((grid.columns[column].first_bad.as_ref()?, column)));
    let Some((bad, column)) = bad_cells.min_by_key(|(bad, column)| (bad.line, *column)) else {
        return Ok(grid.ragged.clone());
    };
    let rows = grid.values.chunks_exact(grid.columns.len()).enumerate();
    let rows = memory::collect(
        rows.filter(|(_, values)| used.iter().any(|&column| values[column].is_nan())).map(|(row, _)| row),
    )?;
    let place = match (&grid.columns[column].name, options.transpose) {
        (_, true) => format!("cell {}", bad.row + 1),
        (Some(name), _) if !name.is_empty() => format!("column {:?}", excerpt(name)),
        _ => format!("column {}", column + 1),
    };
    let way_out = match rows.len() == grid.rows {
        true => "choose other --columns, or give --label-column if it holds labels",
        false => "or give --drop-bad-rows",
    };
    ensure!(
        options.drop_bad_rows && rows.len() < grid.rows,
        Parse,
        "{name}, line {}, {place}: {}, {way_out}",
        bad.line,
        bad.complaint
    );
    Ok(rows)
}

/// Members are told apart by their place, so only replicas and plain points can be dropped.
fn check_droppable(dropped: &[usize], rows: usize, members: &Members) -> Result<()> {
    let Some(first) = dropped.first() else { return Ok(()) };
    let core = members.core_rows(rows)?;
    let fixed =
        if members.is_hessian() { Some(first) } else { dropped.iter().find(|row| !core.contains(row)) };
    fixed.map_or(Ok(()), |row| {
        Err(error!(Parse, "row {} is bad, but {members} members cannot do without it; mend it", row + 1))
    })
}

fn labels_of(grid: &Grid, column: usize, rows: impl Iterator<Item = usize>) -> Result<(String, Labels)> {
    let mut labels = Labels::default();
    for row in rows {
        match grid.values[row * grid.columns.len() + column] {
            value if value.is_nan() && Some(column) == grid.label_column => labels.push(grid.labels.get(row)),
            value => labels.push(&value.to_string()),
        }?;
    }
    Ok((grid.columns[column].name.clone().unwrap_or_default(), labels))
}

fn distinct_names(columns: &[Column], coordinates: &[usize], remarks: &mut Vec<String>) -> Vec<String> {
    let mut names: Vec<String> =
        coordinates.iter().map(|&column| columns[column].shown_name(column)).collect();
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

fn summarise(grid: &Grid, roles: &Roles, members: &Members, dropped: usize, remarks: &[String]) -> String {
    let called = |column: usize| match &grid.columns[column].name {
        Some(name) if !name.is_empty() => format!("{:?}", excerpt(name)),
        _ => format!("column {}", column + 1),
    };
    let mut parts = vec![format!("{} rows, {} columns", grid.rows - dropped, roles.coordinates.len())];
    parts.extend(
        (dropped > 0).then(|| format!("{dropped} bad row{} dropped", if dropped == 1 { "" } else { "s" })),
    );
    parts.push(
        roles.label.map_or("no label column".to_owned(), |column| format!("labels in {}", called(column))),
    );
    parts.extend(roles.weights.map(|column| format!("weights in {}", called(column))));
    let level = members.confidence_level().map(|level| format!(" at {}% CL", (level * 1e8).round() / 1e6));
    let central =
        if *members == Members::default() || members.has_central_member() { "" } else { " without member 0" };
    parts.push(format!("members: {members}{}{central}", level.unwrap_or_default()));
    parts.extend((!grid.form.is_empty()).then(|| grid.form.join(", ")));
    [&parts, remarks].concat().join("; ")
}

/// Keeps the coordinates of the kept rows, in place.
fn compact(grid: Grid, coordinates: &[usize], dropped: &[usize]) -> Vec<f64> {
    let (mut values, width, dim) = (grid.values, grid.columns.len(), coordinates.len());
    let (mut point, mut len) = (vec![0.0; dim], 0);
    for row in (0..grid.rows).filter(|row| dropped.binary_search(row).is_err()) {
        point.iter_mut().zip(coordinates).for_each(|(value, column)| *value = values[row * width + column]);
        values[len..len + dim].copy_from_slice(&point);
        len += dim;
    }
    values.truncate(len);
    values.shrink_to_fit();
    values
}
