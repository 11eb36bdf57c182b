//! Filling a grid from a file that has a line for each point.

use super::body::Body;
use super::cells::{self, Separator};
use super::dialect::Dialect;
use super::grid::{Grid, Place};
use super::header::Layout;
use super::headings::{Headings, check_observables};
use super::notes::{Gap, GapKind, RowShape};
use super::survey::Content;
use super::texts::Texts;
use crate::base::error::{Result, ensure};
use crate::base::{limits, memory};
use crate::options::{Decimal, TableOptions};

/// The columns of labels and weights that a table may have besides the most observables.
const OTHER_COLUMNS: usize = 3;

/// Text is kept for at most this many columns, besides the first and the one named as the labels.
const TEXT_COLUMNS: usize = 3;

pub(super) fn grid(body: Body<'_>, dialect: Dialect, layout: Layout, options: &TableOptions) -> Result<Grid> {
    let name = body.source.name;
    if options.columns.is_empty() && layout.width > limits::COLUMNS + OTHER_COLUMNS {
        check_observables(layout.width, false).map_err(|error| error.at(name))?;
    }
    let first_column = layout.first_filled();
    let Layout { header, width, contents, last_heading, has_row_names, .. } = layout;
    let mut grid = Grid::new(Headings::new(header, width), options.rows.unwrap_or_default())?;
    (grid.first_column, grid.has_row_names) = (first_column, has_row_names);

    let named = options.label_column.as_ref().and_then(|wanted| grid.headings.find(wanted).ok());
    let may_be_text =
        |&column: &usize| contents[column] == Content::Text || grid.headings.naming(column).is_of_a_set();
    let others = (first_column + 1..contents.len()).filter(may_be_text).take(TEXT_COLUMNS);
    grid.labels =
        others.chain(named).chain([first_column]).map(|column| (column, Texts::default())).collect();

    let mut filler =
        Filler { grid, name, dialect, drops_bad_rows: options.drop_bad_rows, has_plain_rows: false };
    let shape = RowShape { separator: dialect.separator, contents: &contents, last_heading };
    let mut file_row = 0;
    let (file_rows, mut notes) = body.for_each_row(&shape, |number, line| {
        file_row += 1;
        if options.rows.is_none_or(|chosen| chosen.contains(file_row)) && !filler.add_plain(line)? {
            filler.add(number, line)?;
        }
        Ok(())
    })?;

    let Filler { mut grid, has_plain_rows, .. } = filler;
    grid.columns.iter_mut().for_each(|column| column.is_filled |= has_plain_rows);
    if grid.columns[first_column].has_text {
        notes.check_hashed_rows(name)?;
    }
    if layout.may_have_lost_a_row {
        memory::push(
            &mut notes.gaps,
            Gap { kind: GapKind::RowPassedOver, place: last_heading, rows_before: 0 },
        )?;
    }
    Ok(Grid { file_rows, notes, ..grid })
}

struct Filler<'a> {
    grid: Grid,
    name: &'a str,
    dialect: Dialect,
    drops_bad_rows: bool,
    has_plain_rows: bool,
}

impl Filler<'_> {
    /// Adds a line that has nothing but plain numbers. Any other is left for [`add`](Self::add).
    fn add_plain(&mut self, line: &[u8]) -> Result<bool> {
        let grid = &mut self.grid;
        let is_added = grid.rows < limits::POINTS
            && push_plain_numbers(&mut grid.values, line, grid.headings.width, self.dialect)?;
        grid.rows += usize::from(is_added);
        self.has_plain_rows |= is_added;
        Ok(is_added)
    }

    fn add(&mut self, number: usize, line: &[u8]) -> Result<()> {
        let Self { grid, dialect, name, .. } = self;
        let (row, width) = (grid.rows, grid.width());
        limits::check_points(row + 1).map_err(|error| error.at(&name))?;
        memory::reserve(&mut grid.values, width)?;
        let mut cells = cells::split(line, dialect.separator);
        for (column, cell) in (0..width).zip(&mut cells) {
            let value = dialect.notation.parse(cell.bytes);
            grid.values.push(value.unwrap_or(f64::NAN));
            match value {
                Some(_) => grid.columns[column].is_filled = true,
                None => grid.note_bad_cell(row, column, cell, Place { line: number, cell: column + 1 })?,
            }
        }

        let found = grid.values.len() - row * width + cells::count(cells);
        if found != width {
            let missing = (found < width)
                .then(|| format!(" (the first to have none is {:?})", grid.headings.shown_name(found)));
            ensure!(
                self.drops_bad_rows,
                Parse,
                "{name}, line {number}: the row has {found} cell{}, but the table has {width} columns{}; mend it, or \
                 give --drop-bad-rows",
                if found == 1 { "" } else { "s" },
                missing.unwrap_or_default()
            );
            grid.values.truncate(row * width);
            grid.values.resize((row + 1) * width, f64::NAN);
            memory::push(&mut grid.ragged, row)?;
        }
        grid.rows += 1;
        Ok(())
    }
}

/// Adds the numbers of `text` if it has exactly `count` plain ones, each ended by the separator, and says whether
/// it did. That is nearly every line of a large file, and parsing finds the numbers' ends without a search.
#[inline]
pub(super) fn push_plain_numbers(
    values: &mut Vec<f64>,
    text: &[u8],
    count: usize,
    dialect: Dialect,
) -> Result<bool> {
    if dialect.notation.decimal != Decimal::Point {
        return Ok(false);
    }
    let (start, separator) = (values.len(), dialect.separator.byte());
    let ends_a_cell = |byte: u8| match separator {
        Some(separator) => byte == separator,
        None => byte == b'\t' || (byte == b' ' && dialect.separator == Separator::Blanks),
    };
    memory::reserve(values, count)?;
    let mut rest = text;
    for _ in 0..count {
        let cell = if separator.is_some() { rest } else { rest.trim_ascii_start() };
        let Ok((value, len)) = fast_float2::parse_partial::<f64, _>(cell) else { break };
        if !value.is_finite() || cell.get(len).is_some_and(|&end| !ends_a_cell(end)) {
            break;
        }
        values.push(value);
        rest = cell.get(len + 1..).unwrap_or_default();
    }
    let is_plain = rest.is_empty() && values.len() - start == count;
    if !is_plain {
        values.truncate(start);
    }
    Ok(is_plain)
}
