//! The separator and the decimal mark, as the top of the file shows them.

use super::cells::{self, Cell, Separator};
use super::encoding::excerpt_of;
use super::number::{self, Notation};
use super::top::{Line, Top};
use crate::base::error::{Result, ensure, error};
use crate::base::{limits, memory};
use crate::options::{Decimal, TableOptions};

/// This many cells of a line are enough to tell its separator.
const CELLS_LOOKED_AT: usize = 2000;

#[derive(Clone, Copy)]
pub(super) struct Dialect {
    pub separator: Separator,
    pub notation: Notation,
    /// Nothing speaks for the decimal mark: it was not stated, and no number at the top has one.
    is_mark_assumed: bool,
}

impl Dialect {
    pub fn of(top: &Top, name: &str, options: &TableOptions) -> Result<Self> {
        let separator =
            options.delimiter.map_or_else(|| find_separator(top, name, options), |it| Ok(it.into()))?;
        for line in &top.lines {
            let width = cells::split(&line.bytes, separator).take(limits::LINE_CELLS + 1).count();
            ensure!(
                width <= limits::LINE_CELLS,
                LimitExceeded,
                "{name}, line {}: the line has more cells than the limit of {}; write one point on each line",
                line.number,
                limits::LINE_CELLS
            );
            memory::expect_columns(width.min(limits::COLUMNS))?;
        }
        let notation = match options.decimal {
            Some(decimal) => Some(Notation { decimal, groups_thousands: true }),
            None => find_notation(top, separator, name)?,
        };
        let assumed = Notation { decimal: Decimal::Point, groups_thousands: false };
        Ok(Self { separator, notation: notation.unwrap_or(assumed), is_mark_assumed: notation.is_none() })
    }

    /// What is wrong with a cell that gave no number, and how to mend it.
    pub fn complaint(&self, cell: &[u8]) -> String {
        let text = excerpt_of(cell);
        let misspelled = format!("{text:?} is not spelled like the file's other numbers");
        let Notation { decimal, .. } = self.notation;
        let is_grouped = Notation { decimal, groups_thousands: true }.parse(cell).is_some();
        // Stating the other mark would turn the file's own decimals into thousands, so that is offered only
        // where the file has none.
        match number::readings(cell) {
            _ if text.is_empty() => "the cell is empty; fill it in".to_owned(),
            [None, None] => format!("{text:?} is not a number; mend it"),
            _ if is_grouped => {
                format!("{misspelled}; give --decimal {decimal} if its mark separates thousands, or mend it")
            }
            _ if self.is_mark_assumed => format!("{misspelled}; give --decimal comma, or mend it"),
            _ => format!("{misspelled}, which have a decimal {decimal}; mend it"),
        }
    }

    /// What a report should say about it, for a table of `width` columns.
    pub fn remarks(&self, width: usize) -> impl Iterator<Item = String> + use<> {
        let separated = match self.separator {
            Separator::Blanks => "separated by blanks".to_owned(),
            Separator::Tabs => "separated by runs of tabs".to_owned(),
            separator => format!("{}-separated", separator.name()),
        };
        let commas = (self.notation.decimal == Decimal::Comma).then(|| "decimal commas".to_owned());
        (width > 1).then_some(separated).into_iter().chain(commas)
    }
}

/// How well a separator splits the rows.
#[derive(Clone, Copy)]
struct Tally {
    separator: Separator,
    numbers: usize,
    texts: usize,
}

impl Tally {
    /// `None` if it splits nothing, or leaves no number.
    fn of(top: &Top, separator: Separator) -> Option<Self> {
        let (mut numbers, mut texts, mut is_split) = (0, 0, false);
        for line in top.body() {
            for (place, cell) in cells::split(&line.bytes, separator).take(CELLS_LOOKED_AT).enumerate() {
                let is_number = number::is_number(cell.bytes);
                numbers += usize::from(is_number);
                texts += usize::from(!is_number && !number::is_missing(cell.bytes));
                is_split |= place > 0;
            }
        }
        (numbers > 0 && is_split).then_some(Self { separator, numbers, texts })
    }

    /// Whether it leaves less text for each number.
    fn is_better_than(self, other: Self) -> bool {
        self.texts * other.numbers < other.texts * self.numbers
    }
}

/// The separator that leaves the least text among the numbers.
fn find_separator(top: &Top, name: &str, options: &TableOptions) -> Result<Separator> {
    let best = [Separator::Tab, Separator::Semicolon, Separator::Comma, Separator::Pipe]
        .into_iter()
        .filter_map(|separator| Tally::of(top, separator))
        .reduce(|best, next| if next.is_better_than(best) { next } else { best });
    // Blanks must do strictly better, since they would also split names and hide empty cells.
    let separator = match (best, Tally::of(top, Separator::Blanks)) {
        (Some(best), Some(blanks)) if blanks.texts < best.texts && blanks.is_better_than(best) => {
            Separator::Blanks
        }
        (Some(best), _) => best.separator,
        (None, Some(_)) => Separator::Blanks,
        // One column. This keeps a name with spaces whole.
        (None, None) => Separator::Tab,
    };
    let is_one_number = |line: &Line| number::readings(line.bytes.trim_ascii())[1].is_some();
    match separator {
        Separator::Comma if top.body().iter().all(is_one_number) => one_column_or_two(top, name, options),
        Separator::Tab if are_tabs_padding(top) => Ok(Separator::Tabs),
        _ => Ok(separator),
    }
}

/// Whether doubled tabs only line the columns up, and leave no empty cells. Every row must then have as many
/// filled cells as the next, and single tabs must fail: the rows would be ragged, or out of line with the names.
fn are_tabs_padding(top: &Top) -> bool {
    fn filled(line: &[u8]) -> impl Iterator<Item = usize> {
        let cells = cells::split(line, Separator::Tab).enumerate();
        cells.filter(|(_, cell)| !cell.bytes.is_empty()).map(|(place, _)| place)
    }
    let has_number =
        |line: &[u8]| cells::split(line, Separator::Tabs).any(|cell| number::is_number(cell.bytes));
    let rows = || top.lines.iter().filter(|line| has_number(&line.bytes));
    let Some(first) = rows().next() else { return false };
    let count = filled(&first.bytes).count();
    if count < 2 || rows().any(|row| filled(&row.bytes).count() != count) {
        return false;
    }
    let span = |line: &Line| (cells::split(&line.bytes, Separator::Tab).count(), filled(&line.bytes).last());
    let (cells_of_first, last_of_first) = span(first);
    if rows().map(span).any(|(cells, last)| cells != cells_of_first && last != last_of_first) {
        return true;
    }
    let above = top.lines.iter().take_while(|line| line.number < first.number).last();
    let comments = top.comments(0..first.number).map(|(_, comment)| comment.trim_ascii_start());
    let mut headers =
        above.map(|line| &line.bytes[..]).into_iter().chain(comments.filter(|_| above.is_none()));
    // A header that starts with a tab or a quotation mark may have no name for a column of labels.
    headers.any(|names| {
        !names.starts_with(b"\t")
            && !names.starts_with(b"\"")
            && filled(names).count() == count
            && rows().any(|row| !filled(&row.bytes).eq(filled(names)))
    })
}

/// For a file whose every line, such as `12,5`, is also one number with a decimal comma.
fn one_column_or_two(top: &Top, name: &str, options: &TableOptions) -> Result<Separator> {
    let has_text =
        |line: &&Line| cells::split(&line.bytes, Separator::Comma).any(|cell| number::is_text(cell.bytes));
    let comment = top.comments(0..top.lines[0].number).next_back().map(|(_, comment)| comment);
    let header = top.lines.iter().rfind(has_text).map(|line| &line.bytes[..]).or(comment);
    let looks_like_decimals = |line: &&Line| {
        let second = cells::split(&line.bytes, Separator::Comma).nth(1).unwrap_or(Cell::EMPTY).bytes;
        second.len() >= 3 || (second.len() == 2 && second[0] == b'0')
    };
    match (options.decimal, top.body().iter().find(looks_like_decimals)) {
        (Some(Decimal::Comma), _) => Ok(Separator::Tab),
        (None, Some(line)) if !header.is_some_and(|header| header.contains(&b',')) => Err(error!(
            Parse,
            "{name}, line {}: {:?} may be two numbers or one with a decimal comma; give --delimiter comma or \
             --decimal comma",
            line.number,
            excerpt_of(&line.bytes)
        )),
        _ => Ok(Separator::Comma),
    }
}

/// The mark that more cells need, or `None` if no number has one. A cell such as `1,234` needs neither mark and
/// cannot decide, but one such as `55,225.605` shows that it is a whole number.
fn find_notation(top: &Top, separator: Separator, name: &str) -> Result<Option<Notation>> {
    let (mut points, mut commas, mut has_groups) = (0_usize, 0_usize, false);
    let (mut has_marks, mut doubtful) = (false, None);
    for line in &top.lines {
        let has_mark = |cell: &Cell<'_>| memchr::memchr2(b'.', b',', cell.bytes).is_some();
        for cell in cells::split(&line.bytes, separator).filter(has_mark) {
            let has_comma = cell.bytes.contains(&b',');
            match number::readings(cell.bytes) {
                [None, None] => continue,
                [Some(_), None] => (points, has_groups) = (points + 1, has_groups || has_comma),
                [None, Some(_)] => {
                    (commas, has_groups) = (commas + 1, has_groups || cell.bytes.contains(&b'.'))
                }
                // Only where decimal commas are usual is 1.234 in doubt.
                _ if separator == Separator::Semicolon || has_comma => {
                    doubtful = doubtful.or(Some((line.number, cell)));
                }
                _ => {}
            }
            has_marks = true;
        }
    }
    if let Some((number, cell)) = doubtful.filter(|_| points + commas == 0) {
        return Err(error!(
            Parse,
            "{name}, line {number}: in {:?} the mark may be decimal or may separate thousands; say which mark is \
             decimal with --decimal comma or --decimal point",
            cell.excerpt()
        ));
    }
    let decimal = if commas > points { Decimal::Comma } else { Decimal::Point };
    Ok(has_marks.then_some(Notation { decimal, groups_thousands: has_groups && points.min(commas) == 0 }))
}
