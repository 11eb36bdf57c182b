//! A table of measurements as its file has it: named rows whose cells are numbers, percentages or empty.

use std::io::Read;

use super::body::Body;
use super::cells::{self, Cell};
use super::dialect::Dialect;
use super::lines::Lines;
use super::naming::Naming;
use super::notes::RowShape;
use super::number::Notation;
use super::plain::push_plain_numbers;
use super::sheet_header::SheetHeader;
use super::survey::Survey;
use super::texts::Texts;
use super::top::Top;
use crate::base::error::{Error, Result, ensure, error};
use crate::base::names::excerpt;
use crate::base::{limits, memory};
use crate::options::{Decimal, TableOptions};

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Entry {
    Empty,
    Number(f64),
    Percent(f64),
}

pub(crate) struct Sheet<'a> {
    /// What messages call the file.
    file: &'a str,
    header: SheetHeader,
    dialect: Dialect,
    row_names: Texts,
    line_numbers: Vec<usize>,
    /// One row after another, with NaN for an empty cell or a name.
    numbers: Vec<f64>,
    /// The places in `numbers` of the percentages, in order.
    percentages: Vec<usize>,
    is_utf16: bool,
}

impl<'a> Sheet<'a> {
    /// `size` is the stream's length in bytes, or 0 if that is not known.
    pub fn read(stream: &mut dyn Read, size: u64, file: &'a str, options: &TableOptions) -> Result<Self> {
        let mut source = Lines::new(stream, file)?;
        let mut top = Top::read(&mut source, options.skip_lines)?;
        let lines = top.remove_percent_signs()?;
        let dialect = Dialect::of(&top, file, options)?;
        let survey = Survey::of(&top, dialect, file)?;
        let (header, contents) = (SheetHeader::find(&survey, &lines)?, survey.contents);
        top.lines = lines;

        let shape = RowShape { separator: dialect.separator, contents: &contents, last_heading: header.line };
        let (first_row, is_utf16) = (header.first_row, source.is_utf16());
        let mut sheet = Self {
            file,
            header,
            dialect,
            row_names: Texts::default(),
            line_numbers: Vec::new(),
            numbers: Vec::new(),
            percentages: Vec::new(),
            is_utf16,
        };
        let body = Body { top, first_row, source, size, work: options.work() };
        let (_, notes) = body.for_each_row(&shape, &mut |number, line: &[u8]| sheet.add(number, line))?;
        notes.check_hashed_rows(file).map(|()| sheet)
    }

    fn add(&mut self, number: usize, line: &[u8]) -> Result<()> {
        let (file, row, width, name_column) = (self.file, self.rows(), self.width(), self.header.name_column);
        ensure!(
            row < limits::COLUMNS,
            LimitExceeded,
            "{file} has more measurements than the limit of {}; keep fewer",
            limits::COLUMNS
        );
        memory::push(&mut self.line_numbers, number)?;
        memory::reserve(&mut self.numbers, width)?;
        let mut cells = cells::split(line, self.dialect.separator);
        for column in 0..width {
            let cell = cells.next().ok_or_else(|| self.ragged(number, column))?;
            if column != name_column {
                self.add_number(cell, row, column)?;
                continue;
            }
            ensure!(
                !cell.bytes.is_empty(),
                Parse,
                "{}: the observable has no name; fill it in",
                self.place(row, column)
            );
            self.row_names.push_cell(cell)?;
            self.numbers.push(f64::NAN);
            if push_plain_numbers(&mut self.numbers, cells.rest(), width - column - 1, self.dialect)? {
                return Ok(());
            }
        }
        match cells::count(cells) {
            0 => Ok(()),
            surplus => Err(self.ragged(number, width + surplus)),
        }
    }

    fn add_number(&mut self, cell: Cell<'_>, row: usize, column: usize) -> Result<()> {
        let share = cell.bytes.strip_suffix(b"%");
        let number = match share {
            _ if cell.bytes.is_empty() || self.header.remark_columns.contains(&column) => Some(f64::NAN),
            // No percentage is in the thousands, so either mark is decimal.
            Some(digits) => [Decimal::Point, Decimal::Comma]
                .into_iter()
                .find_map(|decimal| Notation { decimal, groups_thousands: false }.parse(digits)),
            None => self.dialect.notation.parse(cell.bytes),
        };
        let complaint =
            || error!(Parse, "{}: {}", self.place(row, column), self.dialect.complaint(cell.bytes));
        let number = number.ok_or_else(complaint)?;
        if share.is_some() {
            memory::push(&mut self.percentages, self.numbers.len())?;
        }
        self.numbers.push(number);
        Ok(())
    }

    fn ragged(&self, line: usize, found: usize) -> Error {
        error!(
            Parse,
            "{}, line {line}: the row has {found} cell{}, but the header has {} names; give each column a name, and \
             write 0 for a source that does not apply",
            self.file,
            if found == 1 { "" } else { "s" },
            self.width()
        )
    }

    pub fn rows(&self) -> usize {
        self.line_numbers.len()
    }

    fn width(&self) -> usize {
        self.header.names.len()
    }

    pub fn row_name(&self, row: usize) -> &str {
        self.row_names.get(row)
    }

    /// Empty if the header leaves the column unnamed.
    pub fn column_name(&self, column: usize) -> &str {
        self.header.names.get(column)
    }

    pub fn unit(&self, column: usize) -> Option<&str> {
        self.header.unit(column)
    }

    pub fn value_column(&self) -> usize {
        self.header.value_column
    }

    /// The columns besides the names and the values. An index before the names is left out, and so are
    /// remarks, and a column with no name and nothing in it.
    pub fn other_columns(&self) -> impl Iterator<Item = usize> {
        let SheetHeader { name_column, value_column, .. } = self.header;
        (0..self.width()).filter(move |&column| {
            let name = self.column_name(column);
            let is_index = column < name_column.min(value_column) && Naming::of(name) == Naming::Index;
            column != name_column
                && column != value_column
                && !is_index
                && !self.header.remark_columns.contains(&column)
                && !(name.is_empty() && self.is_empty(column))
        })
    }

    pub fn is_empty(&self, column: usize) -> bool {
        (0..self.rows()).all(|row| self.entry(row, column) == Entry::Empty)
    }

    #[inline]
    pub fn entry(&self, row: usize, column: usize) -> Entry {
        let place = row * self.width() + column;
        match self.numbers[place] {
            number if number.is_nan() => Entry::Empty,
            number if self.percentages.binary_search(&place).is_ok() => Entry::Percent(number),
            number => Entry::Number(number),
        }
    }

    /// The file and the line of the header, to start a message.
    pub fn header_place(&self) -> String {
        format!("{}, line {}", self.file, self.header.line)
    }

    /// The file and the line of a row.
    pub fn row_place(&self, row: usize) -> String {
        format!("{}, line {}", self.file, self.line_numbers[row])
    }

    /// The file, the line and the column of a cell.
    pub fn place(&self, row: usize, column: usize) -> String {
        match self.column_name(column) {
            "" => format!("{}, column {}", self.row_place(row), column + 1),
            name => format!("{}, column {:?}", self.row_place(row), excerpt(name)),
        }
    }

    /// What a report should say about the dialect and the columns that were not read.
    pub fn form(&self) -> String {
        let remarks = self.dialect.remarks(self.width()).chain(self.is_utf16.then(|| "UTF-16".to_owned()));
        let passed_over = |&column: &usize| format!("{:?} passed over", self.column_name(column));
        remarks.chain(self.header.remark_columns.iter().map(passed_over)).collect::<Vec<_>>().join(", ")
    }
}
