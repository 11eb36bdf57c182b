//! Which of the top lines is the header, and where the numbers start.

use super::cells::{self, Cells, Separator};
use super::commented_header::{self, CommentedHeader};
use super::dialect::Dialect;
use super::first_line::{Verdict, is_fraction, verdict};
use super::number;
use super::survey::{Content, Survey};
use super::texts::Texts;
use super::top::{Line, Top};
use super::units::{are_dashes, are_units};
use crate::base::error::{Error, Result, error};
use crate::options::TableOptions;

pub(super) struct Layout {
    /// The place among the top lines of the first row of numbers.
    pub first_row: usize,
    pub width: usize,
    /// One name for each column, some perhaps empty.
    pub header: Option<Texts>,
    /// The number of the last line that is a title or a header, or 0.
    pub last_heading: usize,
    /// That line has a measured value in it, or only dashes, so it may be a damaged row.
    pub may_have_lost_a_row: bool,
    /// What the columns hold. Empty ones at the end are not listed.
    pub contents: Vec<Content>,
    /// The first column is unnamed and in quotes where the next is not, as R writes row names.
    pub has_row_names: bool,
    /// What a report should say about the top of the file.
    pub remarks: Vec<String>,
}

impl Layout {
    pub fn of(top: &Top, dialect: Dialect, name: &str, options: &TableOptions) -> Result<Self> {
        let survey = Survey::of(top, dialect, name)?;
        let mut preamble = Preamble::of(&survey, options)?;
        let (header, source) = preamble.find_header(&survey, options)?;
        let Preamble { lines: titles, units, first_row } = preamble;

        let last_line = top.lines[..first_row].last();
        let last_heading = last_line.map_or(0, |line| line.number).max(source);
        let may_be_a_row = |line: &Line| {
            let has_fraction = |mut cells: Cells<'_>| cells.any(|cell| is_fraction(&survey, cell));
            match line.number {
                number if units == Some(number) => are_dashes(survey.split(&line.bytes)),
                number if number == source => survey.is_row(line) && has_fraction(survey.split(&line.bytes)),
                _ => [dialect.separator, Separator::Blanks]
                    .iter()
                    .any(|&it| has_fraction(cells::split(&line.bytes, it))),
            }
        };
        let has_row_names = header.as_ref().is_some_and(|names| names.get(0).is_empty())
            && top.lines.get(first_row).is_some_and(|line| survey.has_quoted_label(&line.bytes));

        let mut texts = (top.lines.iter().map(|line| &line.bytes[..]))
            .chain(top.asides(source..source + 1).map(|(_, line)| line));
        let titles = titles.len().saturating_add(options.skip_lines);
        let remarks = [
            texts.any(|text| str::from_utf8(text).is_err()).then(|| "text read as Windows-1252".to_owned()),
            header.is_none().then(|| "no header".to_owned()),
            (titles > 0)
                .then(|| format!("{titles} title line{} passed over", if titles == 1 { "" } else { "s" })),
            units.map(|line| format!("the units in line {line} passed over")),
        ];
        Ok(Self {
            first_row,
            width: header.as_ref().map_or(survey.width(), Texts::len),
            header,
            last_heading,
            may_have_lost_a_row: last_line
                .is_some_and(|line| line.number == last_heading && may_be_a_row(line)),
            has_row_names,
            remarks: remarks.into_iter().flatten().collect(),
            contents: survey.contents,
        })
    }

    /// The first column with anything in it. A spreadsheet's table need not start in its first column.
    pub fn first_filled(&self) -> usize {
        let is_named =
            |column: usize| self.header.as_ref().is_some_and(|names| !names.get(column).is_empty());
        (0..self.contents.len())
            .find(|&column| self.contents[column] != Content::Nothing || is_named(column))
            .unwrap_or(0)
    }
}

/// What stands above the numbers.
struct Preamble<'a> {
    /// Titles, and the header until it is found. Rules and units are left out.
    lines: Vec<&'a Line>,
    /// The number of the line of units.
    units: Option<usize>,
    first_row: usize,
}

impl<'a> Preamble<'a> {
    fn of(survey: &Survey<'a>, options: &TableOptions) -> Result<Self> {
        let all = &survey.top.lines;
        let first_row = all.iter().position(|line| survey.is_row(line)).unwrap_or(all.len() - 1);
        let lines = all[..first_row].iter().filter(|line| !cells::is_rule(&line.bytes)).collect();
        let mut preamble = Self { lines, units: None, first_row };
        if options.header != Some(false) {
            preamble.set_units_aside(survey, options)?;
        }
        Ok(preamble)
    }

    /// Units count as such only under a line of names.
    fn set_units_aside(&mut self, survey: &Survey<'a>, options: &TableOptions) -> Result<()> {
        let all = &survey.top.lines;
        let is_units = |line: &Line| {
            are_units(survey.split(&line.bytes))
                && survey.among_numbers(&line.bytes).any(|(_, cell)| number::is_text(cell.bytes))
        };
        let names_fit = |line: &Line, row: &Line| -> Result<bool> {
            Ok(!is_units(line) && survey.names_in(&line.bytes, row)?.is_some())
        };
        let (first, second) = (&all[self.first_row], all.get(self.first_row + 1));
        match (&self.lines[..], second) {
            // With a 1 or a dash for each pure number, the units pass for a row.
            ([.., names], Some(row))
                if (is_units(first) || are_dashes(survey.split(&first.bytes))) && names_fit(names, row)? =>
            {
                (self.units, self.first_row) = (Some(first.number), self.first_row + 1);
            }
            ([.., names, units], _) if is_units(units) && names_fit(names, first)? => {
                self.units = self.lines.pop().map(|line| line.number);
            }
            ([units], _)
                if survey.width() > 1
                    && is_units(units)
                    && commented_header::find(survey, units.number - 1..units.number, options)?.is_some() =>
            {
                self.units = self.lines.pop().map(|line| line.number);
            }
            _ => {}
        }
        Ok(())
    }

    /// The names and the number of their line, or 0. What is left of the preamble are titles.
    fn find_header(&mut self, survey: &Survey<'a>, options: &TableOptions) -> Result<(Option<Texts>, usize)> {
        let (first, below) = survey.top.lines[self.first_row..].split_first().expect("there is a first row");
        let above = self.lines.last().copied();
        let names_above = above.map(|above| survey.names_in(&above.bytes, first)).transpose()?.flatten();
        if options.header == Some(false) {
            // A line that is as wide as the table is then a row, and a bad one.
            self.first_row -= usize::from(names_above.is_some());
            return Ok((None, 0));
        }
        if let (Some(names), Some(above)) = (names_above, above) {
            self.lines.pop();
            check_single_header(survey, self.lines.last().copied(), above, first)?;
            return Ok((Some(names), above.number));
        }

        let is_promised = options.header == Some(true);
        match verdict(survey, first, below) {
            Verdict::Either(doubt) if !is_promised => {
                return Err(error!(
                    Parse,
                    "{}, line {}: this may be a header or a point, since {doubt}; give --header yes or --header no",
                    survey.name,
                    first.number
                ));
            }
            Verdict::Either(_) | Verdict::Header => return self.take_first_row(survey),
            Verdict::Row => {}
        }
        let comments = above.map_or(0, |above| above.number)..first.number;
        if let Some(CommentedHeader { line, names }) = commented_header::find(survey, comments, options)? {
            return Ok((Some(names), line));
        }
        match above {
            Some(above) if is_promised => {
                self.lines.pop();
                let names = survey.names_in_comment(&above.bytes)?;
                let names =
                    names.filter(|names| !names.iter().any(|name| number::is_number(name.as_bytes())));
                Ok((Some(names.ok_or_else(|| misfit(survey, above))?), above.number))
            }
            Some(above) if survey.count(&above.bytes) > 1 => Err(misfit(survey, above)),
            None if is_promised => self.take_first_row(survey),
            _ => Ok((None, 0)),
        }
    }

    /// Takes the first line with numbers as the header.
    fn take_first_row(&mut self, survey: &Survey<'a>) -> Result<(Option<Texts>, usize)> {
        let lines = &survey.top.lines;
        let header = &lines[self.first_row];
        self.first_row += 1;
        self.first_row +=
            usize::from(lines.get(self.first_row).is_some_and(|next| cells::is_rule(&next.bytes)));
        let names = survey.names_in(&header.bytes, lines.get(self.first_row).unwrap_or(header))?;
        Ok((Some(names.ok_or_else(|| misfit(survey, header))?), header.number))
    }
}

/// Two lines of names leave open which is the header.
fn check_single_header(
    survey: &Survey<'_>,
    title: Option<&Line>,
    header: &Line,
    first_row: &Line,
) -> Result<()> {
    // A title of two words is too common to be taken for names.
    let least_width = if survey.dialect.separator == Separator::Blanks { 3 } else { 2 };
    let is_as_wide = |line: &&Line| {
        survey.width() >= least_width
            && line.number + 1 == header.number
            && survey.count(&line.bytes) == survey.width()
    };
    // Pandas writes a second level of names beside an empty index cell.
    let has_second_level =
        [header, first_row].iter().all(|line| survey.first_cell(&line.bytes).bytes.is_empty())
            && survey.first_column_counts();
    let rivals = title.filter(is_as_wide).map(|title| [title, header]);
    let Some([upper, lower]) = rivals.or(has_second_level.then_some([header, first_row])) else {
        return Ok(());
    };
    let (name, upper, lower) = (survey.name, upper.number, lower.number);
    Err(error!(
        Parse,
        "{name}: lines {upper} and {lower} could both be the header; put a # before the one that is not, or give \
         --skip-lines {upper} to use the second"
    ))
}

fn misfit(survey: &Survey<'_>, line: &Line) -> Error {
    error!(
        Parse,
        "{}, line {}: as a header this has {} names, but the rows have {} cells separated by {}; quote names that \
         hold the separator, state the separator with --delimiter, or give --header no if the line is a title",
        survey.name,
        line.number,
        survey.count(&line.bytes),
        survey.width(),
        survey.dialect.separator.name()
    )
}
