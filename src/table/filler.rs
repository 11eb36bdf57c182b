//! Adding lines to a grid.

use super::cells::{self, Cell};
use super::dialect::Dialect;
use super::grid::{Column, Grid};
use crate::base::error::{Result, ensure};
use crate::base::{limits, memory};
use crate::options::TableOptions;

pub(super) struct Filler<'a> {
    pub grid: Grid,
    /// When transposing: what each line will be as a column.
    pub observables: Vec<Column>,
    pub name: &'a str,
    pub dialect: &'a Dialect,
    pub options: &'a TableOptions,
}

impl Filler<'_> {
    /// Adds a line that has nothing but plain numbers, each ended by the separator. That is nearly
    /// every line of a large file, and parsing finds their ends without a search. Any other line
    /// is left for [`add`](Self::add).
    pub fn add_plain(&mut self, line: &[u8]) -> Result<bool> {
        let Self { grid, dialect, options, .. } = self;
        if options.transpose
            || dialect.notation.decimal != crate::options::Decimal::Point
            || grid.rows >= limits::POINTS
        {
            return Ok(false);
        }
        let (start, separator) = (grid.values.len(), dialect.delimiter.separator());
        memory::reserve(&mut grid.values, grid.columns.len())?;
        let mut rest = line;
        for _ in &grid.columns {
            let cell = if separator.is_some() { rest } else { rest.trim_ascii_start() };
            let Ok((value, len)) = fast_float2::parse_partial::<f64, _>(cell) else { break };
            let (end, after) =
                cell[len..].split_first().map_or((None, &[][..]), |(&end, after)| (Some(end), after));
            if !value.is_finite()
                || end.is_some_and(|end| {
                    separator.map_or(end != b' ' && end != b'\t', |separator| end != separator)
                })
            {
                break;
            }
            grid.values.push(value);
            rest = after;
        }
        if !rest.is_empty() || grid.values.len() - start < grid.columns.len() {
            grid.values.truncate(start);
            return Ok(false);
        }
        grid.columns.iter_mut().for_each(|column| column.is_filled = true);
        grid.labels.push("")?;
        grid.rows += 1;
        Ok(true)
    }

    pub fn add(&mut self, number: usize, line: &[u8]) -> Result<()> {
        let Self { grid, dialect, options, name, .. } = self;
        let (row, width) = (grid.rows, grid.columns.len());
        limits::check_points(row + 1).map_err(|error| error.at(&name))?;
        memory::reserve(&mut grid.values, width)?;
        let (mut cells, mut label) = (cells::split(line, dialect.delimiter), None);
        let mut observable = Column { is_filled: true, ..Column::default() };
        for (place, (column, cell)) in grid.columns.iter_mut().zip(&mut cells).enumerate() {
            let value = column.take(cell, dialect.notation, row, number);
            grid.values.push(value);
            if Some(place) == grid.label_column {
                // A number is spelled out again if it turns out to be a label.
                label = (value.is_nan() || options.transpose).then_some(cell);
            } else if options.transpose && value.is_nan() {
                observable.take(cell, dialect.notation, place, number);
            }
        }
        grid.labels.push(&label.map(Cell::text).unwrap_or_default())?;

        let surplus = cells
            .enumerate()
            .filter(|(_, cell)| !cell.bytes.is_empty())
            .last()
            .map_or(0, |(last, _)| last + 1);
        let found = grid.values.len() - row * width + surplus;
        if found != width {
            let missing = grid
                .columns
                .get(found)
                .map(|column| format!(" (the first to have none is {:?})", column.shown_name(found)));
            ensure!(
                options.drop_bad_rows && !options.transpose,
                Parse,
                "{name}, line {number}: the row has {found} cell{}, but the table has {width} columns{}; mend it{}",
                if found == 1 { "" } else { "s" },
                missing.unwrap_or_default(),
                if options.transpose { "" } else { ", or give --drop-bad-rows" }
            );
            grid.values.truncate(row * width);
            grid.values.resize((row + 1) * width, f64::NAN);
            memory::push(&mut grid.ragged, row)?;
        }
        grid.rows += 1;
        if options.transpose {
            memory::push(&mut self.observables, observable)?;
        }
        Ok(())
    }
}
