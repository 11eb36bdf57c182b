//! Where the numbers start, how many columns there are, and what they are called.

use super::TableOptions;
use super::cells::{self, Cell, Delimiter};
use super::dialect::{Dialect, Line, Top};
use super::lines::decode;
use super::number::{self, counts_up_from};
use crate::base::error::{Error, Result, ensure, error};
use crate::base::names::excerpt;

/// Names of a column that numbers the members of a set, in lower case and without punctuation.
const MEMBER_NAMES: [&str; 7] = ["member", "members", "mem", "imem", "imember", "pdfmember", "memberid"];
const REPLICA_NAMES: [&str; 4] = ["replica", "replicas", "rep", "irep"];
const INDEX_NAMES: [&str; 11] =
    ["", "index", "idx", "id", "row", "rownames", "rowname", "entry", "unnamed0", "label", "name"];

/// What a column's name says about it.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Naming {
    Member,
    Replica,
    Index,
    Other,
}

impl Naming {
    pub fn of(name: &str) -> Self {
        let bare: String =
            name.chars().filter(|c| !" ._:#-".contains(*c)).flat_map(char::to_lowercase).collect();
        [(Self::Member, &MEMBER_NAMES[..]), (Self::Replica, &REPLICA_NAMES), (Self::Index, &INDEX_NAMES)]
            .into_iter()
            .find_map(|(naming, names)| names.contains(&bare.as_str()).then_some(naming))
            .unwrap_or(Self::Other)
    }
}

pub(super) struct Layout {
    /// The place among the top lines of the first row of numbers.
    pub first_row: usize,
    pub width: usize,
    /// One name for each column, some perhaps empty.
    pub header: Option<Vec<String>>,
    /// The lines above the header that were passed over.
    pub titles: usize,
    /// The first column is unnamed and in quotes where the next is not, as R writes row names.
    pub has_row_names: bool,
    pub is_windows_1252: bool,
}

struct Reader<'a> {
    top: &'a Top,
    dialect: &'a Dialect,
    name: &'a str,
    /// For each column, whether the body has a number in it.
    is_numeric: Vec<bool>,
}

impl Layout {
    pub fn of(top: &Top, dialect: &Dialect, name: &str, options: &TableOptions) -> Result<Self> {
        let mut reader = Reader { top, dialect, name, is_numeric: Vec::new() };
        reader.survey_body()?;
        let mut first_row =
            top.lines.iter().position(|line| reader.is_row(line)).unwrap_or(top.lines.len() - 1);
        let first = &top.lines[first_row];
        let above = first_row.checked_sub(1).map(|above| &top.lines[above]);
        let names_above = above.and_then(|above| reader.names_in(&above.bytes, first));
        let commented = first.comment_above.as_ref().and_then(|comment| reader.names_in_comment(comment));

        let mut titles = first_row;
        let header = if options.header == Some(false) {
            // A line that is as wide as the table is then a row, and a bad one.
            first_row -= usize::from(names_above.is_some());
            titles = first_row;
            None
        } else if let (Some(names), Some(above)) = (names_above, above) {
            titles -= 1;
            reader.check_single_header(&top.lines[..titles], above)?;
            Some(names)
        } else if (options.header == Some(true) && commented.is_none())
            || reader.is_numeric_header(first_row)?
        {
            first_row += 1;
            Some(
                reader
                    .names_in(&first.bytes, top.lines.get(first_row).unwrap_or(first))
                    .ok_or_else(|| reader.misfit(first))?,
            )
        } else {
            match above.filter(|above| commented.is_none() && reader.cells(&above.bytes).len() > 1) {
                Some(above) => return Err(reader.misfit(above)),
                None => commented,
            }
        };
        let width = header.as_ref().map_or(reader.is_numeric.len(), Vec::len);
        let is_foreign = |line: &Line| {
            [Some(&line.bytes), line.comment_above.as_ref()]
                .into_iter()
                .flatten()
                .any(|text| str::from_utf8(text).is_err())
        };
        let quoting = top.lines.get(first_row).map(|line| reader.cells(&line.bytes)).unwrap_or_default();
        let has_row_names =
            header.as_ref().is_some_and(|names| names[0].is_empty()) && has_quoted_label(&quoting);
        Ok(Self {
            first_row,
            width,
            header,
            titles,
            has_row_names,
            is_windows_1252: top.lines.iter().any(is_foreign),
        })
    }
}

impl<'a> Reader<'a> {
    /// The cells of a line, without those that trailing separators make.
    fn cells<'l>(&self, line: &'l [u8]) -> Vec<Cell<'l>> {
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
    fn is_row(&self, line: &Line) -> bool {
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
    fn names_in(&self, line: &[u8], first_row: &Line) -> Option<Vec<String>> {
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
        let starts_with_label = has_quoted_label(&row) || !self.is_numeric[0] || self.first_column_counts();
        let is_title = own.len() == 1 && own[0].contains(' ');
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
    fn names_in_comment(&self, comment: &[u8]) -> Option<Vec<String>> {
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

    fn first_column_counts(&self) -> bool {
        let first = |line: &Line| {
            cells::split(&line.bytes, self.dialect.delimiter)
                .next()
                .and_then(|cell| self.dialect.notation.parse(cell.bytes))
        };
        let rows = self.top.lines.iter().skip_while(|line| !self.is_row(line));
        counts_up_from(rows.map(|line| first(line).unwrap_or(f64::NAN))).is_some()
    }

    /// Whether the first line with numbers is a header all the same, as for columns 0, 1, 2, …
    fn is_numeric_header(&self, place: usize) -> Result<bool> {
        let (line, below) = (&self.top.lines[place], &self.top.lines[place + 1..]);
        let cells = self.cells(&line.bytes);
        if cells.len() < 2 || below.is_empty() || cells.len() != self.is_numeric.len() {
            return Ok(false);
        }
        let integer =
            |cell: &Cell<'_>| str::from_utf8(cell.bytes).ok().and_then(|text| text.parse::<u32>().ok());
        let counts_from = |cells: &[Cell<'_>]| {
            counts_up_from(cells.iter().map(|cell| integer(cell).map_or(f64::INFINITY, f64::from)))
        };
        let corner = cells[0].text();
        let has_corner = !number::is_number(cells[0].bytes)
            && (!corner.is_empty() || self.is_numeric[0] || self.has_text_labels(below));
        let is_named_corner = Naming::of(&corner) != Naming::Other
            && !(corner.is_empty() && self.is_numeric[0] && !self.first_column_counts());
        if has_corner
            && (is_named_corner
                || (counts_from(&cells[1..]).is_some() && (cells.len() > 3 || self.is_numeric[0])))
        {
            return Ok(true);
        }
        let has_fractions = || {
            below
                .iter()
                .flat_map(|line| self.cells(&line.bytes))
                .any(|cell| self.dialect.notation.parse(cell.bytes).is_some_and(|value| value.fract() != 0.0))
        };
        let may_be_numbering = counts_from(&cells)
            .is_some_and(|start| start == 0.0 || (start == 1.0 && cells.len() > 3))
            && has_fractions();
        let text = cells
            .iter()
            .zip(&self.is_numeric)
            .position(|(cell, &is_numeric)| is_numeric && number::is_text(cell.bytes));
        let doubt = match text {
            Some(column) => format!(
                "column {} holds the text {:?}, but others hold numbers",
                column + 1,
                excerpt(&cells[column].text())
            ),
            None => "its numbers count up by one".to_owned(),
        };
        ensure!(
            text.is_none() && !may_be_numbering,
            Parse,
            "{}, line {}: this may be a header or a point, since {doubt}; give --header yes or --header no",
            self.name,
            line.number
        );
        Ok(false)
    }

    fn has_text_labels(&self, rows: &[Line]) -> bool {
        rows.iter().any(|line| {
            cells::split(&line.bytes, self.dialect.delimiter)
                .next()
                .is_some_and(|cell| number::is_text(cell.bytes))
        })
    }

    /// Two lines of names, such as names and units, leave open which is which.
    fn check_single_header(&self, titles: &[Line], header: &Line) -> Result<()> {
        let width = self.is_numeric.len();
        let rival = titles.last().filter(|line| {
            width > 2 && line.number + 1 == header.number && self.cells(&line.bytes).len() == width
        });
        let Some(rival) = rival else { return Ok(()) };
        Err(error!(
            Parse,
            "{}: lines {} and {} could both be the header; put a # before the one that is not, or give --skip-lines {} to \
             use the second",
            self.name,
            rival.number,
            header.number,
            rival.number
        ))
    }

    fn misfit(&self, line: &Line) -> Error {
        error!(
            Parse,
            "{}, line {}: as a header this has {} names, but the rows have {} cells separated by {}; quote names that hold \
             the separator, give --delimiter, or give --header no if it is a title",
            self.name,
            line.number,
            self.cells(&line.bytes).len(),
            self.is_numeric.len(),
            self.dialect.delimiter
        )
    }
}

fn has_quoted_label(row: &[Cell<'_>]) -> bool {
    matches!(row, [Cell { is_quoted: true, .. }, Cell { is_quoted: false, .. }, ..])
}
