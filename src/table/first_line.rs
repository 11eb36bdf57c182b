//! Whether the first line with numbers is a row, or a header whose names are numbers.

use super::cells::{self, Cell, Separator};
use super::naming::Naming;
use super::number::{self, counts_up_from};
use super::survey::Survey;
use super::top::Line;

/// Up to this many numbers can count up by chance.
const CHANCE_COUNT: usize = 3;

/// What the first line with numbers is, when no names stand above it.
pub(super) enum Verdict {
    Row,
    Header,
    /// With the reason to doubt that it is a row.
    Either(String),
}

pub(super) fn verdict(survey: &Survey<'_>, line: &Line, below: &[Line]) -> Verdict {
    if survey.dialect.separator == Separator::Pipe
        && below.first().is_some_and(|next| cells::is_rule(&next.bytes))
    {
        return Verdict::Header;
    }
    let (cells, count, width) = (survey.cells(&line.bytes), survey.count(&line.bytes), survey.width());
    let below: Vec<&[u8]> =
        below.iter().map(|line| &line.bytes[..]).filter(|row| survey.count(row) == width).collect();
    let counts_from = |skipped: usize| counts_up_from(cells.clone().skip(skipped).map(whole_number), 1);
    let has_text_labels = !survey.starts_with_numbers()
        && below.iter().any(|row| number::is_text(survey.first_cell(row).bytes));
    if count + 1 == width && has_text_labels && counts_from(0).is_some() {
        return Verdict::Header;
    }
    if count != width || below.is_empty() {
        return Verdict::Row;
    }

    // The corner is the first cell. A word that every line starts with, as in `member 0 …`, is no name.
    let corner = survey.first_cell(&line.bytes);
    let has_corner = !number::is_number(corner.bytes) && survey.first_cell(below[0]).bytes != corner.bytes;
    let is_missing_number =
        corner.bytes.is_empty() && survey.starts_with_numbers() && !survey.first_column_counts();
    let is_named_corner = Naming::of(&corner.excerpt()) != Naming::Other && !is_missing_number;
    let is_numbered = counts_from(1).is_some() && (width > CHANCE_COUNT || survey.starts_with_numbers());
    if has_corner && (is_named_corner || is_numbered) {
        return Verdict::Header;
    }

    let numeric = survey.among_numbers(&line.bytes);
    if let Some((column, cell)) = numeric.clone().find(|(_, cell)| number::is_text(cell.bytes)) {
        let (column, text) = (column + 1, cell.excerpt());
        return Verdict::Either(format!("column {column} holds the text {text:?}, but others hold numbers"));
    }
    let are_default_names = counts_from(0)
        .is_some_and(|start| start == 0.0 || (start == 1.0 && width > CHANCE_COUNT))
        || (width == 1 && corner.bytes == b"0");
    let has_fraction = |row: &&[u8]| survey.split(row).any(|cell| is_fraction(survey, cell));
    // Energies, masses or replica numbers, above values of which most are not whole.
    let values = numeric.map(|(_, cell)| whole_number(cell));
    let columns = values.clone().count();
    let rise = columns > 1 && values.clone().all(f64::is_finite) && values.is_sorted_by(|a, b| a < b);
    let is_mostly_fractions = |row: &&[u8]| {
        2 * survey.among_numbers(row).filter(|(_, cell)| is_fraction(survey, *cell)).count() > columns
    };
    match (are_default_names && below.iter().any(has_fraction))
        || (rise && below.len() >= 2 && below.iter().all(is_mostly_fractions))
    {
        true => Verdict::Either("its numbers are whole and rise, unlike those below".to_owned()),
        false => Verdict::Row,
    }
}

/// Infinity unless the cell is all digits.
fn whole_number(cell: Cell<'_>) -> f64 {
    str::from_utf8(cell.bytes).ok().and_then(|text| text.parse::<u32>().ok()).map_or(f64::INFINITY, f64::from)
}

pub(super) fn is_fraction(survey: &Survey<'_>, cell: Cell<'_>) -> bool {
    survey.dialect.notation.parse(cell.bytes).is_some_and(|value| value.fract() != 0.0)
}
