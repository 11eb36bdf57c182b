//! Filling a grid from a file that has a line for each point.

use super::body::{Body, Taker};
use super::cells;
use super::dialect::Dialect;
use super::grid::{Grid, Place};
use super::header::Layout;
use super::headings::{Headings, check_observables};
use super::lines::Lines;
use super::lookahead::Lookahead;
use super::notes::{Gap, GapKind, RowShape};
use super::plain::push_plain_numbers;
use super::survey::Content;
use super::texts::Texts;
use crate::base::error::{Result, ensure};
use crate::base::work::Work;
use crate::base::{limits, memory};
use crate::options::TableOptions;

/// The columns of labels and weights that a table may have besides the most observables.
const OTHER_COLUMNS: usize = 3;

/// Text is kept for at most this many columns, besides the first and the one named as the labels.
const TEXT_COLUMNS: usize = 3;

/// A long file gets room for its numbers at once, judged from its first rows, and this much more.
const ROOM_TO_SPARE: f64 = 1.05;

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

    let lookahead = options.rows.is_none().then(|| Lookahead::new(dialect, width));
    let mut filler = Filler {
        grid,
        name,
        dialect,
        options,
        lookahead,
        size: body.size,
        has_guessed_size: false,
        file_row: 0,
        has_plain_rows: false,
    };
    let shape = RowShape { separator: dialect.separator, contents: &contents, last_heading };
    let (file_rows, mut notes) = body.for_each_row(&shape, &mut filler)?;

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
    options: &'a TableOptions,
    /// If all rows are wanted.
    lookahead: Option<Lookahead>,
    /// The length of the file in bytes, or 0.
    size: u64,
    has_guessed_size: bool,
    file_row: usize,
    has_plain_rows: bool,
}

impl Taker for Filler<'_> {
    fn take(&mut self, number: usize, line: &[u8]) -> Result<()> {
        self.file_row += 1;
        if self.options.rows.is_none_or(|chosen| chosen.contains(self.file_row)) && !self.add_plain(line)? {
            self.add(number, line)?;
        }
        Ok(())
    }

    fn take_many(&mut self, source: &mut Lines<'_>, work: Work<'_>) -> Result<usize> {
        let Self { grid, lookahead: Some(lookahead), .. } = self else { return Ok(0) };
        let values = lookahead.take(source, work)?;
        if values.is_empty() {
            return Ok(0);
        }
        let rows = values.len() / grid.width();
        limits::check_points(grid.rows + rows).map_err(|error| error.at(self.name))?;
        if !std::mem::replace(&mut self.has_guessed_size, true) {
            let expected =
                (grid.values.len() + values.len()) as f64 * self.size as f64 / source.position() as f64;
            memory::expect_large(&mut grid.values, (ROOM_TO_SPARE * expected) as usize);
        }
        memory::reserve(&mut grid.values, values.len())?;
        grid.values.extend_from_slice(values);
        grid.rows += rows;
        self.has_plain_rows = true;
        Ok(rows)
    }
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
                self.options.drop_bad_rows,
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
