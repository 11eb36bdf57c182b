//! All cells as numbers, before the columns have roles.

use super::cells::{self, Cell};
use super::dialect::{Dialect, Top};
use super::filler::Filler;
use super::header::Layout;
use super::lines::Lines;
use super::lookup::find_column;
use super::member_type::Statement;
use super::number::{self, Notation};
use super::reading::Labels;
use crate::base::error::{Result, ensure};
use crate::base::names::{default_name, excerpt};
use crate::base::work::Work;
use crate::base::{limits, memory};
use crate::options::Delimiter;
use crate::options::TableOptions;

/// A cell that holds no number.
#[derive(Clone)]
pub(super) struct BadCell {
    pub row: usize,
    pub line: usize,
    /// What is wrong with it, and the way out.
    pub complaint: String,
}

/// What is known about a column besides its numbers.
#[derive(Clone, Default)]
pub(super) struct Column {
    /// `None` without a header; empty if the header leaves it unnamed.
    pub name: Option<String>,
    pub first_bad: Option<Box<BadCell>>,
    /// How many cells hold text, and whether any holds anything at all.
    pub texts: usize,
    pub is_filled: bool,
}

impl Column {
    pub fn shown_name(&self, place: usize) -> String {
        self.name.clone().filter(|name| !name.is_empty()).unwrap_or_else(|| default_name(place + 1))
    }

    /// Reads one of the column's cells. NaN stands for a bad one.
    #[inline(always)]
    pub fn take(&mut self, cell: Cell<'_>, notation: Notation, row: usize, line: usize) -> f64 {
        self.is_filled |= !cell.bytes.is_empty();
        notation.parse(cell.bytes).unwrap_or_else(|| {
            self.texts += usize::from(number::is_text(cell.bytes));
            self.first_bad.get_or_insert_with(|| Box::new(BadCell { row, line, complaint: complaint(cell) }));
            f64::NAN
        })
    }
}

#[cold]
fn complaint(cell: Cell<'_>) -> String {
    let text = excerpt(&cell.text());
    match number::readings(cell.bytes) {
        _ if text.is_empty() => "the cell is empty; fill it in".to_owned(),
        [None, None] => format!("{text:?} is not a number; mend it"),
        _ => format!(
            "{text:?} is not spelled like the file's other numbers; give --decimal point or --decimal comma, mend it"
        ),
    }
}

/// A row for each point and a column for each observable, even if the file had them the other way.
pub(super) struct Grid {
    pub values: Vec<f64>,
    pub rows: usize,
    pub columns: Vec<Column>,
    /// The column that might hold labels, if there is such a one, and its text.
    pub label_column: Option<usize>,
    pub labels: Labels,
    /// The first column is marked as labels, whatever it holds.
    pub has_row_names: bool,
    /// The rows that had the wrong number of cells; their values are NaN.
    pub ragged: Vec<usize>,
    pub statement: Statement,
    /// Remarks on the file's form, for the report.
    pub form: Vec<String>,
}

impl Grid {
    pub fn read(
        top: Top,
        source: &mut Lines<'_>,
        size: u64,
        dialect: &Dialect,
        layout: Layout,
        options: &TableOptions,
    ) -> Result<Self> {
        let name = source.name;
        if !options.transpose && options.columns.is_empty() {
            // Up to three more may be labels and weights.
            limits::check_columns(if layout.width > limits::COLUMNS + 3 { layout.width } else { 0 })
                .map_err(|error| error.at(name))?;
        }
        let names = layout.header.iter().flatten().cloned().map(Some).chain(std::iter::repeat(None));
        let columns =
            memory::collect(names.take(layout.width).map(|name| Column { name, ..Column::default() }))?;
        let label_column = match &options.label_column {
            Some(wanted) if !options.transpose => {
                find_column(&columns, wanted).map_err(|error| error.at(name))?
            }
            _ => 0,
        };
        let (form, statement) = (describe_form(source, dialect, &layout, options), top.statement);
        let grid = Self {
            values: Vec::new(),
            rows: 0,
            columns,
            label_column: Some(label_column),
            labels: Labels::default(),
            has_row_names: layout.has_row_names,
            ragged: Vec::new(),
            statement,
            form,
        };
        let mut filler = Filler { grid, observables: Vec::new(), name, dialect, options };

        for line in &top.lines[layout.first_row..] {
            filler.add(line.number, &line.bytes)?;
        }
        let mut hashed = top.hashed;
        let work = Work::new(1, options.progress.as_ref());
        while let Some((number, line)) = source.next(true)? {
            if !filler.add_plain(line)? {
                hashed.note(number, line);
                if !filler.grid.statement.take_from(line, name, number)?
                    && cells::comment(line).is_none()
                    && !cells::is_empty_row(line)
                {
                    filler.add(number, line)?;
                }
            }
            if number % 1024 == 0 {
                work.report("reading the table", source.bytes_read.min(size) as usize, size as usize)?;
            }
        }
        ensure!(filler.grid.rows > 0, TooFewPoints, "{name} has a header, but no rows of numbers");
        if filler.grid.columns[0].texts > 0 {
            hashed.check(dialect.delimiter, layout.width, name)?;
        }
        if options.transpose {
            filler.grid.transposed(filler.observables, name, dialect.notation)
        } else {
            Ok(filler.grid)
        }
    }

    pub fn column(&self, column: usize) -> impl Iterator<Item = f64> + Clone {
        self.values.iter().copied().skip(column).step_by(self.columns.len())
    }
}

fn describe_form(
    source: &Lines<'_>,
    dialect: &Dialect,
    layout: &Layout,
    options: &TableOptions,
) -> Vec<String> {
    let titles = layout.titles + options.skip_lines;
    let separated = match dialect.delimiter {
        Delimiter::Blanks => "separated by blanks".to_owned(),
        delimiter => format!("{delimiter}-separated"),
    };
    let remarks = [
        (layout.width > 1, separated),
        (dialect.notation.decimal == crate::options::Decimal::Comma, "decimal commas".to_owned()),
        (source.is_utf16(), "UTF-16".to_owned()),
        (layout.is_windows_1252, "text read as Windows-1252".to_owned()),
        (layout.header.is_none(), "no header".to_owned()),
        (titles > 0, format!("{titles} title line{} passed over", if titles == 1 { "" } else { "s" })),
        (options.transpose, "transposed".to_owned()),
    ];
    remarks.into_iter().filter_map(|(applies, remark)| applies.then_some(remark)).collect()
}
