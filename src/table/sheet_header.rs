//! The header of a table of measurements, which is known by its column `value`.

use super::cells::{self, Cell};
use super::naming::Naming;
use super::number::is_number;
use super::survey::{Content, Survey};
use super::texts::Texts;
use super::top::Line;
use super::units::{are_dashes, are_units, in_brackets, is_unit};
use crate::base::error::{Result, ensure, error};
use crate::base::limits;

const VALUE_NAMES: [&str; 2] = ["value", "values"];
const OBSERVABLE_NAMES: [&str; 4] = ["observable", "observables", "name", "names"];
const REMARK_NAMES: [&str; 10] = [
    "remark",
    "remarks",
    "note",
    "notes",
    "comment",
    "comments",
    "description",
    "reference",
    "unit",
    "units",
];

/// The columns that a sheet may have besides one for each observable: an index, the names and the values.
const OTHER_COLUMNS: usize = 3;

pub(super) struct SheetHeader {
    pub names: Texts,
    /// The line of units under the names, if there is one.
    pub units: Texts,
    pub line: usize,
    /// The place among the top lines of the first row.
    pub first_row: usize,
    pub name_column: usize,
    pub value_column: usize,
    /// The columns that are named like remarks and hold text. Text in any other may be a mistyped error.
    pub remark_columns: Vec<usize>,
}

impl SheetHeader {
    /// `lines` are the survey's, with their percent signs.
    pub fn find(survey: &Survey<'_>, lines: &[Line]) -> Result<Self> {
        let name = survey.name;
        let (names, line) = find_names(survey, lines)?.ok_or_else(|| {
            error!(
                Parse,
                "{name} has no header with a column \"value\"; start it with a line such as observable,value,error, and \
                 write a row for each measurement"
            )
        })?;
        ensure!(
            names.len() <= limits::COLUMNS + OTHER_COLUMNS,
            LimitExceeded,
            "{name}, line {line}: {} columns are more than the limit of {}; combine some of the sources",
            names.len(),
            limits::COLUMNS
        );
        let value_column = names.iter().position(is_value).expect("the header was known by it");
        let name_column = find_name_column(&names, value_column).ok_or_else(|| {
            error!(Parse, "{name}, line {line}: no column names the observables; put one before \"value\"")
        })?;

        let is_heading = |other: &&Line| other.number <= line || cells::is_rule(&other.bytes);
        let mut first_row = lines.iter().take_while(is_heading).count();
        let units = lines.get(first_row).filter(|line| {
            let cells = survey.split(&line.bytes);
            let has_value = cells.clone().nth(value_column).is_some_and(|cell| is_number(cell.bytes));
            survey.count(&line.bytes) <= names.len()
                && !has_value
                && (are_units(cells.clone()) || are_dashes(cells))
        });
        first_row += usize::from(units.is_some());
        // Between blanks, the columns that have no unit leave no cell, and those come first.
        let units = units.map_or(Ok(Texts::default()), |line| {
            let lacking =
                survey.dialect.separator.byte().map_or(names.len() - survey.count(&line.bytes), |_| 0);
            Texts::of_cells(std::iter::repeat_n(Cell::EMPTY, lacking).chain(survey.cells(&line.bytes)))
        })?;
        let holds_remarks = |&column: &usize| {
            is_among(&REMARK_NAMES, names.get(column))
                && survey.contents.get(column) != Some(&Content::Numbers)
                && column != name_column
        };
        let remark_columns = (0..names.len()).filter(holds_remarks).collect();
        Ok(Self { names, units, line, first_row, name_column, value_column, remark_columns })
    }

    /// A column's unit, from the line of units or from brackets after its name.
    pub fn unit(&self, column: usize) -> Option<&str> {
        let stated = self.units.get(column);
        let units = [in_brackets(stated).unwrap_or(stated), split_unit(self.names.get(column)).1];
        units.into_iter().find(|unit| is_unit(unit))
    }
}

/// The names and the number of their line: the last line or comment above the numbers that has `value` in it.
fn find_names(survey: &Survey<'_>, lines: &[Line]) -> Result<Option<(Texts, usize)>> {
    let has_value = |names: &Texts| names.iter().any(is_value);
    // Names that are numbers make the header pass for the first row.
    let first_row = survey.top.lines.iter().position(|line| survey.is_row(line)).unwrap_or(lines.len() - 1);
    let last = &lines[lines.len() - 1];
    for line in lines[..=first_row].iter().rev() {
        let own = Texts::of_cells(survey.cells(&line.bytes))?;
        // R leaves the column of names without a heading. Any other header that is one short lacks a name.
        let is_whole = |names: &Texts| names.len() != own.len() + 1 || is_value(names.get(1));
        let names = survey.names_in(&line.bytes, last)?.filter(has_value).filter(is_whole);
        if let Some(names) = names.or(Some(own).filter(has_value)) {
            return Ok(Some((names, line.number)));
        }
    }
    for (number, comment) in survey.top.comments(0..lines[first_row].number).rev() {
        let own = Some(Texts::of_cells(survey.cells(comment))?).filter(|own| own.len() >= survey.width());
        if let Some(names) = survey.names_in_comment(comment)?.or(own).filter(has_value) {
            return Ok(Some((names, number)));
        }
    }
    Ok(None)
}

/// The column that is called so, or else the first before the values that is no index.
fn find_name_column(names: &Texts, value_column: usize) -> Option<usize> {
    (names.iter().position(|name| is_among(&OBSERVABLE_NAMES, name)))
        .or_else(|| names.iter().take(value_column).position(|name| Naming::of(name) != Naming::Index))
        .or(value_column.checked_sub(1))
}

fn is_value(name: &str) -> bool {
    is_among(&VALUE_NAMES, split_unit(name).0)
}

fn is_among(known: &[&str], name: &str) -> bool {
    known.iter().any(|known| known.eq_ignore_ascii_case(name))
}

/// `value` and `pb` for `value [pb]`.
fn split_unit(name: &str) -> (&str, &str) {
    let parts =
        name.rfind(['[', '(']).and_then(|at| Some((name[..at].trim_end(), in_brackets(&name[at..])?)));
    parts.unwrap_or((name, ""))
}
