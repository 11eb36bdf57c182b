//! Filling a grid from a file that has a line for each observable.
//!
//! The file's header becomes the grid's first column, and the first cell of each line may be its name.

use super::body::Body;
use super::cells::{self, Cell};
use super::dialect::Dialect;
use super::grid::{Grid, Place};
use super::header::Layout;
use super::headings::Headings;
use super::naming::Naming;
use super::notes::{Gap, GapKind, RowShape};
use super::number::{self, counts_up_from};
use super::texts::Texts;
use crate::base::error::{Result, ensure};
use crate::base::memory;
use crate::options::TableOptions;

/// A first cell that counts up by one over this many lines is no point.
const SUSPICIOUS_LINES: usize = 10;

/// The cells as the file has them.
#[derive(Default)]
struct Observables {
    width: usize,
    /// One line after another, with NaN for a cell that holds no number.
    values: Vec<f64>,
    line_numbers: Vec<usize>,
    /// The first cell of each line, past any empty margin.
    first_cells: Texts,
    /// The cells that hold no number: their places in `values`, and their bytes.
    bad_places: Vec<usize>,
    bad_texts: Texts,
}

pub(super) fn grid(body: Body<'_>, dialect: Dialect, layout: Layout, options: &TableOptions) -> Result<Grid> {
    let (name, margin) = (body.source.name, layout.first_filled());
    let mut file = Observables { width: layout.width, ..Observables::default() };
    let shape = RowShape {
        separator: dialect.separator,
        contents: &layout.contents,
        last_heading: layout.last_heading,
    };
    let (lines, mut notes) = body.for_each_row(&shape, &mut |number, line: &[u8]| {
        file.add(number, line, margin, dialect)
            .map_err(|error| error.at(format_args!("{name}, line {number}")))
    })?;
    if file.first_cells.iter().any(|cell| number::is_text(cell.as_bytes())) {
        notes.check_hashed_rows(name)?;
    }
    let has_names = file.has_names(&layout, margin, name)?;
    let first_point = if has_names { margin + 1 } else { 0 };
    ensure!(layout.width > first_point, TooFewPoints, "{name} has names, but no numbers");

    // Here a missing point is an empty column of the file, and the lines between the rows say nothing of points.
    let header = layout.header.as_ref();
    let mut points = Vec::new();
    notes.gaps.clear();
    for cell in first_point..layout.width {
        if header.is_none_or(|labels| labels.get(cell).is_empty()) && file.is_empty(cell) {
            memory::push(
                &mut notes.gaps,
                Gap { kind: GapKind::EmptyRow, place: cell + 1, rows_before: points.len() },
            )?;
        } else {
            memory::push(&mut points, cell)?;
        }
    }

    let corner = header.map(|labels| if has_names { labels.get(margin) } else { "" });
    let names = (0..lines).map(|line| if has_names { file.first_cells.get(line) } else { "" });
    let names =
        (has_names || header.is_some()).then(|| Texts::of(corner.into_iter().chain(names))).transpose()?;
    let first_observable = usize::from(header.is_some());
    let mut grid =
        Grid::new(Headings::new(names, first_observable + lines), options.rows.unwrap_or_default())?;
    // A header over points can only be their labels.
    grid.has_row_names = header.is_some();
    let named = options.label_column.as_ref().and_then(|wanted| grid.headings.find(wanted).ok());
    grid.labels = named.into_iter().chain([0]).map(|column| (column, Texts::default())).collect();

    let chosen = grid.chosen;
    for (&cell, _) in points.iter().zip(1..).filter(|(_, number)| chosen.contains(*number)) {
        memory::reserve(&mut grid.values, first_observable + lines)?;
        let label = header.map(|labels| labels.bytes(cell));
        let label = label.map(|text| (dialect.notation.parse(text).ok_or(text), layout.last_heading));
        let numbers = (0..lines).map(|line| (file.cell(line, cell), file.line_numbers[line]));
        for (column, (value, line)) in label.into_iter().chain(numbers).enumerate() {
            grid.values.push(value.unwrap_or(f64::NAN));
            match value {
                Ok(_) => grid.columns[column].is_filled = true,
                Err(text) => {
                    grid.note_bad_cell(grid.rows, column, Cell::plain(text), Place { line, cell: cell + 1 })?
                }
            }
        }
        grid.rows += 1;
    }
    Ok(Grid { file_rows: points.len(), notes, ..grid })
}

impl Observables {
    fn add(&mut self, number: usize, line: &[u8], margin: usize, dialect: Dialect) -> Result<()> {
        let (start, width) = (self.values.len(), self.width);
        memory::reserve(&mut self.values, width)?;
        memory::push(&mut self.line_numbers, number)?;
        let mut cells = cells::split(line, dialect.separator);
        for (place, cell) in (0..width).zip(&mut cells) {
            if place == margin {
                self.first_cells.push_cell(cell)?;
            }
            let value = dialect.notation.parse(cell.bytes);
            if value.is_none() {
                memory::push(&mut self.bad_places, self.values.len())?;
                self.bad_texts.push(cell.bytes)?;
            }
            self.values.push(value.unwrap_or(f64::NAN));
        }
        let found = self.values.len() - start + cells::count(cells);
        ensure!(
            found == width,
            Parse,
            "the row has {found} cell{}, but the table has {width} columns; mend it",
            if found == 1 { "" } else { "s" }
        );
        Ok(())
    }

    /// A cell's number, or else its bytes.
    fn cell(&self, line: usize, cell: usize) -> std::result::Result<f64, &[u8]> {
        let place = line * self.width + cell;
        match self.values[place] {
            value if value.is_nan() => {
                Err(self.bad_texts.bytes(self.bad_places.partition_point(|&bad| bad < place)))
            }
            value => Ok(value),
        }
    }

    /// Whether this cell is empty in every line.
    fn is_empty(&self, cell: usize) -> bool {
        (0..self.line_numbers.len()).all(|line| self.cell(line, cell).is_err_and(<[u8]>::is_empty))
    }

    /// Whether the first cell of each line is its name.
    fn has_names(&self, layout: &Layout, margin: usize, name: &str) -> Result<bool> {
        let lines = self.line_numbers.len();
        let texts = self.first_cells.iter().filter(|cell| number::is_text(cell.as_bytes())).count();
        let counts =
            counts_up_from(self.values.iter().copied().skip(margin).step_by(self.width), 1).is_some();
        let corner_says_so = layout.header.as_ref().map(|labels| labels.get(margin)).is_some_and(|corner| {
            Naming::of(corner) != Naming::Other || (counts && !number::is_number(corner.as_bytes()))
        });
        let has_names = layout.has_row_names || 2 * texts > lines || corner_says_so;
        ensure!(
            has_names || lines < SUSPICIOUS_LINES || !counts,
            Parse,
            "{name}: the first cell of each line counts up by one, so it looks like a label, not a point; add a \
             header that starts with \"index\", or remove that column"
        );
        Ok(has_names)
    }
}
