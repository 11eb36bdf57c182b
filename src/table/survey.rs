//! What the rows look like, and how a line of names can be split to match them.

use super::cells::{self, Cell};
use super::dialect::{Dialect, Line, Top};
use super::lines::decode;
use super::number::{self, counts_up_from};
use crate::base::error::{Result, ensure};
use crate::base::names::excerpt;
use crate::options::Delimiter;

pub(super) struct Survey<'a> {
    top: &'a Top,
    pub dialect: &'a Dialect,
    pub name: &'a str,
    /// For each column, whether the body has a number in it.
    pub is_numeric: Vec<bool>,
}

impl<'a> Survey<'a> {
    pub fn of(top: &'a Top, dialect: &'a Dialect, name: &'a str) -> Result<Self> {
        let mut survey = Self { top, dialect, name, is_numeric: Vec::new() };
        survey.survey_body().map(|()| survey)
    }

    pub fn width(&self) -> usize {
        self.is_numeric.len()
    }

    /// The cells of a line, without those that trailing separators make.
    pub fn cells<'l>(&self, line: &'l [u8]) -> Vec<Cell<'l>> {
        let mut cells: Vec<_> = cells::split(line, self.dialect.delimiter).collect();
        cells.truncate(cells.iter().rposition(|cell| !cell.bytes.is_empty()).map_or(0, |last| last + 1));
        cells
    }

    /// Takes the usual width of the body's lines, and sees which columns hold numbers.
    fn survey_body(&mut self) -> Result<()> {
        let has_number =
            |line: &&Line| self.cells(&line.bytes).iter().any(|cell| number::is_number(cell.bytes));
        let rows: Vec<_> = self.top.body().iter().filter(has_number).collect();
        let last = &self.top.lines[self.top.lines.len() - 1];
        ensure!(
            !rows.is_empty(),
            Parse,
            "{}, line {}: no number was found in {:?} or the lines just above; a table needs rows of numbers, separated \
             by commas, semicolons, tabs or blanks",
            self.name,
            last.number,
            excerpt(&decode(&last.bytes))
        );
        let widths: Vec<_> = rows.iter().map(|line| self.cells(&line.bytes).len()).collect();
        let all_widths: Vec<_> = self.top.lines.iter().map(|line| self.cells(&line.bytes).len()).collect();
        let frequency = |width: usize| all_widths.iter().filter(|&&other| other == width).count();
        let width = widths.into_iter().max_by_key(|&width| (frequency(width), width)).unwrap_or(1);
        let mut is_numeric = vec![false; width];
        for line in rows {
            is_numeric
                .iter_mut()
                .zip(self.cells(&line.bytes))
                .for_each(|(seen, cell)| *seen |= number::is_number(cell.bytes));
        }
        self.is_numeric = is_numeric;
        Ok(())
    }

    /// Whether the line is a row of numbers, however damaged, rather than a title or names.
    pub fn is_row(&self, line: &Line) -> bool {
        let cells = self.cells(&line.bytes);
        let in_numeric_columns = || {
            cells
                .iter()
                .zip(&self.is_numeric)
                .filter(|(_, is_numeric)| **is_numeric)
                .map(|(cell, _)| cell.bytes)
        };
        let texts = in_numeric_columns().filter(|cell| number::is_text(cell)).count();
        let numbers = in_numeric_columns().filter(|cell| number::is_number(cell)).count();
        match cells.len() == self.is_numeric.len() {
            true => texts <= numbers,
            false => numbers > texts || (texts == 0 && cells.iter().all(|cell| !number::is_text(cell.bytes))),
        }
    }

    /// The names in `line`, if some way to split it gives one for each column.
    pub fn names_in(&self, line: &[u8], first_row: &Line) -> Option<Vec<String>> {
        let width = self.is_numeric.len();
        let own: Vec<String> = self.cells(line).into_iter().map(|cell| cell.text().into_owned()).collect();
        let row: Vec<_> = cells::split(&first_row.bytes, self.dialect.delimiter).collect();
        // A named column may be empty throughout.
        let fits = (width..=row.len()).contains(&own.len()) || own.len() == width;
        let respelled = self
            .other_splittings(line)
            .into_iter()
            .find(|names| names.len() == width && !line.contains(&b'"'));
        if own.len() == 1 && own[0].contains(['/', ':']) && respelled.is_some() {
            return respelled;
        }
        // R and pandas leave the row names without a name.
        let starts_with_label = has_quoted_label(&row)
            || !self.is_numeric[0]
            || self.first_column().all(|value| value.fract() == 0.0);
        let is_title = own.len() == 1 && !has_quoted_label(&row) && !self.first_column_counts();
        match respelled {
            _ if fits => Some(own),
            Some(names) if self.dialect.delimiter == Delimiter::Blanks => Some(names),
            _ if own.len() + 1 == width && starts_with_label && !is_title => {
                Some([vec![String::new()], own].concat())
            }
            _ => None,
        }
    }

    /// The names in a comment such as `numpy.savetxt` writes, whose delimiter need not be the table's.
    pub fn names_in_comment(&self, comment: &[u8]) -> Option<Vec<String>> {
        let comment = &comment[comment.iter().take_while(|&&byte| byte == b'#').count()..];
        let by = |delimiter| cells::split(comment, delimiter).map(|cell| cell.text().into_owned()).collect();
        let own = self.cells(comment).into_iter().map(|cell| cell.text().into_owned()).collect();
        let mut splittings =
            [own, by(Delimiter::Comma), by(Delimiter::Tab)].into_iter().chain(self.other_splittings(comment));
        // A row that was commented out names nothing.
        splittings.find(|names: &Vec<String>| {
            names.len() == self.is_numeric.len()
                && !names.iter().any(|name| number::is_number(name.as_bytes()))
        })
    }

    /// A `TTree::ReadFile` descriptor; names two or more blanks apart; names followed by units.
    fn other_splittings(&self, line: &[u8]) -> [Vec<String>; 3] {
        let text = decode(line);
        let text = text.trim();
        let branch = |branch: &str| match branch.rsplit_once('/') {
            Some((name, code)) if code.len() == 1 && "BbSsIiFfDdLlGgOC".contains(code) => name.to_owned(),
            _ => branch.to_owned(),
        };
        let descriptor = if text.contains(char::is_whitespace) {
            Vec::new()
        } else {
            text.split(':').map(branch).collect()
        };
        let spaced =
            text.split('\t').flat_map(|part| part.split("  ")).map(str::trim).filter(|name| !name.is_empty());
        let mut with_units: Vec<String> = Vec::new();
        for word in text.split_whitespace() {
            match with_units.last_mut() {
                Some(name) if word.starts_with(['[', '(']) => name.extend([" ", word]),
                _ => with_units.push(word.to_owned()),
            }
        }
        [descriptor, spaced.map(str::to_owned).collect(), with_units]
    }

    pub fn first_column_counts(&self) -> bool {
        counts_up_from(self.first_column()).is_some()
    }

    fn first_column(&self) -> impl Iterator<Item = f64> {
        let first = move |line: &Line| {
            cells::split(&line.bytes, self.dialect.delimiter)
                .next()
                .and_then(|cell| self.dialect.notation.parse(cell.bytes))
        };
        let rows = self.top.lines.iter().skip_while(|line| !self.is_row(line));
        rows.map(move |line| first(line).unwrap_or(f64::NAN))
    }
}

pub(super) fn has_quoted_label(row: &[Cell<'_>]) -> bool {
    matches!(row, [Cell { is_quoted: true, .. }, Cell { is_quoted: false, .. }, ..])
}
