//! Which of the top lines is the header, and where the numbers start.

use super::cells::Cell;
use super::dialect::{Dialect, Line, Top};
use super::number::{self, counts_up_from};
use super::survey::{Survey, has_quoted_label};
use crate::base::error::{Error, Result, error};
use crate::base::names::excerpt;
use crate::options::Delimiter;
use crate::options::TableOptions;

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

impl Layout {
    pub fn of(top: &Top, dialect: &Dialect, name: &str, options: &TableOptions) -> Result<Self> {
        let survey = Survey::of(top, dialect, name)?;
        let mut first_row =
            top.lines.iter().position(|line| survey.is_row(line)).unwrap_or(top.lines.len() - 1);
        let (first, below) = (&top.lines[first_row], &top.lines[first_row + 1..]);
        let preamble: Vec<&Line> =
            top.lines[..first_row].iter().filter(|line| !is_rule(&line.bytes)).collect();
        let above = preamble.last().copied();
        let names_above = above.and_then(|above| survey.names_in(&above.bytes, first));
        let commented = first.comment_above.as_ref().and_then(|comment| survey.names_in_comment(comment));
        let mut first_as_header = || {
            first_row += 1;
            survey
                .names_in(&first.bytes, below.first().unwrap_or(first))
                .ok_or_else(|| misfit(&survey, first))
        };

        let mut titles = preamble.len();
        let header = match (options.header, names_above, above) {
            (Some(false), names_above, _) => {
                // A line that is as wide as the table is then a row, and a bad one.
                first_row -= usize::from(names_above.is_some());
                None
            }
            (_, Some(names), Some(above)) => {
                titles -= 1;
                check_single_header(&survey, preamble[..titles].last().copied(), above, first)?;
                Some(names)
            }
            (Some(true), ..) if !matches!(verdict(&survey, first, below), Verdict::Row) => {
                Some(first_as_header()?)
            }
            (Some(true), ..) if commented.is_some() => commented,
            (Some(true), _, Some(above)) => {
                titles -= 1;
                Some(survey.names_in_comment(&above.bytes).ok_or_else(|| misfit(&survey, above))?)
            }
            (Some(true), ..) => Some(first_as_header()?),
            (None, ..) => match (verdict(&survey, first, below), above) {
                (Verdict::Header, _) => Some(first_as_header()?),
                (Verdict::Either(doubt), _) => {
                    let number = first.number;
                    return Err(error!(
                        Parse,
                        "{name}, line {number}: this may be a header or a point, since {doubt}; give --header yes or --header no"
                    ));
                }
                (_, Some(above)) if commented.is_none() && survey.cells(&above.bytes).len() > 1 => {
                    return Err(misfit(&survey, above));
                }
                _ => commented,
            },
        };

        let is_foreign = |line: &Line| {
            [Some(&line.bytes), line.comment_above.as_ref()]
                .into_iter()
                .flatten()
                .any(|text| str::from_utf8(text).is_err())
        };
        let has_row_names = header.as_ref().is_some_and(|names| names[0].is_empty())
            && top.lines.get(first_row).is_some_and(|line| has_quoted_label(&survey.cells(&line.bytes)));
        let width = header.as_ref().map_or(survey.width(), Vec::len);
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

/// Whether the line is drawn under or over the names.
fn is_rule(line: &[u8]) -> bool {
    line.iter().all(|byte| b"-=_+ \t".contains(byte))
        && line.windows(3).any(|run| run == b"---" || run == b"===")
}

/// What the first line with numbers is, when no names stand above it.
enum Verdict {
    Row,
    Header,
    /// With the reason to doubt that it is a row.
    Either(String),
}

fn verdict(survey: &Survey<'_>, line: &Line, below: &[Line]) -> Verdict {
    let (cells, width) = (survey.cells(&line.bytes), survey.width());
    let below: Vec<_> =
        below.iter().map(|line| survey.cells(&line.bytes)).filter(|row| row.len() == width).collect();
    let integers = |cells: &[Cell<'_>]| {
        cells
            .iter()
            .map(|cell| cell.text().parse().ok().map(|integer: u32| f64::from(integer)))
            .collect::<Option<Vec<_>>>()
    };
    let counts_from = |cells: &[Cell<'_>]| counts_up_from(integers(cells)?.into_iter());
    let has_text_labels = !survey.is_numeric[0] && below.iter().any(|row| number::is_text(row[0].bytes));
    if cells.len() + 1 == width && has_text_labels && counts_from(&cells).is_some() {
        return Verdict::Header;
    }
    if cells.len() != width || below.is_empty() {
        return Verdict::Row;
    }

    // A word that every line starts with, as in `member 0 …`, is no name.
    let has_corner = !number::is_number(cells[0].bytes) && below[0][0].bytes != cells[0].bytes;
    let corner = cells[0].text();
    let is_missing_number = corner.is_empty() && survey.is_numeric[0] && !survey.first_column_counts();
    let is_named_corner = Naming::of(&corner) != Naming::Other && !is_missing_number;
    if has_corner
        && (is_named_corner || (counts_from(&cells[1..]).is_some() && (width > 3 || survey.is_numeric[0])))
    {
        return Verdict::Header;
    }

    let numeric = || (0..width).filter(|&column| survey.is_numeric[column]);
    if let Some(column) = numeric().find(|&column| number::is_text(cells[column].bytes)) {
        return Verdict::Either(format!(
            "column {} holds the text {:?}, but others hold numbers",
            column + 1,
            excerpt(&cells[column].text())
        ));
    }
    let is_fraction =
        |cell: &Cell<'_>| survey.dialect.notation.parse(cell.bytes).is_some_and(|value| value.fract() != 0.0);
    let are_default_names = counts_from(&cells)
        .is_some_and(|start| start == 0.0 || (start == 1.0 && width > 3))
        || (width == 1 && corner == "0");
    // Energies, masses or replica numbers, above values of which none is whole.
    let rise = integers(&numeric().map(|column| cells[column]).collect::<Vec<_>>())
        .is_some_and(|values| values.len() > 1 && values.is_sorted_by(|a, b| a < b));
    let stand_apart = below.len() >= 2
        && below
            .iter()
            .all(|row| 2 * numeric().filter(|&column| is_fraction(&row[column])).count() > numeric().count());
    match (are_default_names && below.iter().flatten().any(is_fraction)) || (rise && stand_apart) {
        true => Verdict::Either("its numbers are whole and rise, unlike those below".to_owned()),
        false => Verdict::Row,
    }
}

/// Two lines of names, such as names and units, leave open which is which.
fn check_single_header(
    survey: &Survey<'_>,
    title: Option<&Line>,
    header: &Line,
    first_row: &Line,
) -> Result<()> {
    // A title of two words is too common to be taken for names.
    let least_width = if survey.dialect.delimiter == Delimiter::Blanks { 3 } else { 2 };
    let is_as_wide = |line: &&Line| {
        survey.width() >= least_width
            && line.number + 1 == header.number
            && survey.cells(&line.bytes).len() == survey.width()
    };
    // Pandas writes a second level of names beside an empty index cell.
    let has_second_level = survey.cells(&first_row.bytes).first().is_some_and(|cell| cell.bytes.is_empty())
        && survey.cells(&header.bytes).first().is_some_and(|cell| cell.bytes.is_empty())
        && survey.first_column_counts();
    let Some([upper, lower]) = title
        .filter(is_as_wide)
        .map(|title| [title, header])
        .or(has_second_level.then_some([header, first_row]))
    else {
        return Ok(());
    };
    let (name, upper, lower) = (survey.name, upper.number, lower.number);
    Err(error!(
        Parse,
        "{name}: lines {upper} and {lower} could both be the header; put a # before the one that is not, or give --skip-lines \
         {upper} to use the second"
    ))
}

fn misfit(survey: &Survey<'_>, line: &Line) -> Error {
    error!(
        Parse,
        "{}, line {}: as a header this has {} names, but the rows have {} cells separated by {}; quote names that hold \
         the separator, give --delimiter, or give --header no or --skip-lines {} if it is a title",
        survey.name,
        line.number,
        survey.cells(&line.bytes).len(),
        survey.width(),
        survey.dialect.delimiter,
        line.number
    )
}
