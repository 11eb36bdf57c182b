//! What the rows look like, and how a line of names can be split to match them.

use std::iter::{Take, once};

use super::cells::{self, Cell, Cells, Separator};
use super::dialect::Dialect;
use super::encoding::{decode_long, excerpt_of};
use super::number::{self, counts_up_from};
use super::texts::Texts;
use super::top::{Line, Top};
use crate::base::error::{Result, ensure};
use crate::base::memory;

/// The most that a column's cells hold.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Content {
    Nothing,
    Text,
    Numbers,
}

pub(super) struct Survey<'a> {
    pub top: &'a Top,
    pub dialect: Dialect,
    pub name: &'a str,
    /// For each column, as the body of the top shows it.
    pub contents: Vec<Content>,
}

impl<'a> Survey<'a> {
    /// Takes the usual width of the body's lines, and sees which columns hold numbers.
    pub fn of(top: &'a Top, dialect: Dialect, name: &'a str) -> Result<Self> {
        let split = |line: &'a Line| cells::split(&line.bytes, dialect.separator);
        let has_number = |line: &&'a Line| split(line).any(|cell| number::is_number(cell.bytes));
        let rows: Vec<_> = top.body().iter().filter(has_number).collect();
        let last = &top.lines[top.lines.len() - 1];
        ensure!(
            !rows.is_empty(),
            Parse,
            "{name}, line {}: no number was found in {:?} or the lines just above; a table needs rows of numbers, \
             separated by commas, semicolons, tabs or blanks",
            last.number,
            excerpt_of(&last.bytes)
        );
        let all_widths: Vec<_> = top.lines.iter().map(|line| cells::count(split(line))).collect();
        let frequency = |width: usize| all_widths.iter().filter(|&&other| other == width).count();
        let widths = rows.iter().map(|line| cells::count(split(line)));
        let width = widths.max_by_key(|&width| (frequency(width), width)).unwrap_or(1);
        let mut contents = memory::filled(Content::Nothing, width)?;
        for line in rows {
            for (content, cell) in contents.iter_mut().zip(split(line)) {
                if *content != Content::Numbers && !cell.bytes.is_empty() {
                    *content = if number::is_number(cell.bytes) { Content::Numbers } else { Content::Text };
                }
            }
        }
        Ok(Self { top, dialect, name, contents })
    }

    pub fn width(&self) -> usize {
        self.contents.len()
    }

    pub fn starts_with_numbers(&self) -> bool {
        self.contents[0] == Content::Numbers
    }

    pub fn split<'l>(&self, line: &'l [u8]) -> Cells<'l> {
        cells::split(line, self.dialect.separator)
    }

    /// The number of a line's cells, without those that trailing separators make.
    pub fn count(&self, line: &[u8]) -> usize {
        cells::count(self.split(line))
    }

    /// Those cells.
    pub fn cells<'l>(&self, line: &'l [u8]) -> Take<Cells<'l>> {
        self.split(line).take(self.count(line))
    }

    pub fn first_cell<'l>(&self, line: &'l [u8]) -> Cell<'l> {
        self.split(line).next().unwrap_or(Cell::EMPTY)
    }

    /// The cells of a line that stand in columns of numbers, with their places.
    pub fn among_numbers<'l>(&self, line: &'l [u8]) -> impl Iterator<Item = (usize, Cell<'l>)> + Clone {
        let cells = self.split(line).take(self.width()).enumerate();
        cells.filter(|(place, _)| self.contents[*place] == Content::Numbers)
    }

    /// Whether the line is a row of numbers, however damaged, rather than a title or names.
    pub fn is_row(&self, line: &Line) -> bool {
        let tally =
            |is: fn(&[u8]) -> bool| self.among_numbers(&line.bytes).filter(|(_, it)| is(it.bytes)).count();
        let (texts, numbers) = (tally(number::is_text), tally(number::is_number));
        match self.count(&line.bytes) == self.width() {
            _ if self.dialect.separator == Separator::Pipe && cells::is_rule(&line.bytes) => false,
            true => texts <= numbers,
            false => numbers > texts || !self.split(&line.bytes).any(|cell| number::is_text(cell.bytes)),
        }
    }

    /// The names in `line`, if some way to split it gives one for each column.
    pub fn names_in(&self, line: &[u8], first_row: &Line) -> Result<Option<Texts>> {
        let (width, own) = (self.width(), self.count(line));
        // A named column may be empty throughout.
        let fits = (width..=self.split(&first_row.bytes).count()).contains(&own) || own == width;
        let respelled = || if line.contains(&b'"') { Ok(None) } else { self.split_otherwise(line) };
        let is_descriptor = own == 1 && self.first_cell(line).bytes.iter().any(|byte| b"/:".contains(byte));
        if (is_descriptor || (!fits && self.dialect.separator == Separator::Blanks))
            && let Some(names) = respelled()?
        {
            return Ok(Some(names));
        }
        if fits {
            return Texts::of_cells(self.cells(line)).map(Some);
        }
        // R and pandas leave the row names without a name.
        let is_quoted = self.has_quoted_label(&first_row.bytes);
        let starts_with_label =
            is_quoted || !self.starts_with_numbers() || self.first_column().all(|value| value.fract() == 0.0);
        let is_title = own == 1 && !is_quoted && !self.first_column_counts();
        (own + 1 == width && starts_with_label && !is_title)
            .then(|| Texts::of_cells(once(Cell::EMPTY).chain(self.cells(line))))
            .transpose()
    }

    /// The names in a comment such as `numpy.savetxt` writes, whose separator need not be the table's.
    pub fn names_in_comment(&self, comment: &[u8]) -> Result<Option<Texts>> {
        let by = |separator| cells::split(comment, separator).take(usize::MAX);
        let mut splittings = [self.cells(comment), by(Separator::Comma), by(Separator::Tab)].into_iter();
        match splittings.find(|cells| cells.clone().count() == self.width()) {
            Some(cells) => Texts::of_cells(cells).map(Some),
            None => self.split_otherwise(comment),
        }
    }

    /// As a `TTree::ReadFile` descriptor; as names two or more blanks apart; or as names followed by units.
    fn split_otherwise(&self, line: &[u8]) -> Result<Option<Texts>> {
        fn branch_name(branch: &str) -> &str {
            match branch.rsplit_once('/') {
                Some((name, code)) if code.len() == 1 && "BbSsIiFfDdLlGgOC".contains(code) => name,
                _ => branch,
            }
        }
        let text = decode_long(line)?;
        let text = text.trim();
        if !text.contains(char::is_whitespace) && text.split(':').count() == self.width() {
            return Texts::of(text.split(':').map(branch_name)).map(Some);
        }
        let spaced =
            text.split('\t').flat_map(|part| part.split("  ")).map(str::trim).filter(|name| !name.is_empty());
        if spaced.clone().count() == self.width() {
            return Texts::of(spaced).map(Some);
        }
        let mut names = Texts::default();
        for word in text.split_whitespace() {
            if names.len() > 0 && word.starts_with(['[', '(']) {
                names.extend_last(b" ")?;
                names.extend_last(word.as_bytes())?;
            } else {
                names.push(word)?;
            }
        }
        Ok((names.len() == self.width()).then_some(names))
    }

    /// Whether the row's first cell is in quotes and the next is not, as R writes row names.
    pub fn has_quoted_label(&self, row: &[u8]) -> bool {
        self.split(row).take(2).map(|cell| cell.is_quoted).eq([true, false])
    }

    pub fn first_column_counts(&self) -> bool {
        counts_up_from(self.first_column(), 1).is_some()
    }

    fn first_column(&self) -> impl Iterator<Item = f64> {
        let rows = self.top.lines.iter().skip_while(|line| !self.is_row(line));
        rows.map(|line| self.dialect.notation.parse(self.first_cell(&line.bytes).bytes).unwrap_or(f64::NAN))
    }
}
