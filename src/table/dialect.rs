//! The delimiter and the decimal mark, as the top of the file shows them.

use super::cells;
use super::lines::{Lines, decode};
use super::member_type::Statement;
use super::number::{self, Notation};
use crate::base::error::{Result, ensure, error};
use crate::base::names::excerpt;
use crate::base::{limits, memory};
use crate::options::TableOptions;
use crate::options::{Decimal, Delimiter};

/// A line that is neither empty nor a comment.
pub(super) struct Line {
    pub number: usize,
    pub bytes: Vec<u8>,
    /// The last comment between the previous such line and this one, if it might name columns.
    pub comment_above: Option<Vec<u8>>,
}

/// The first lines of the file.
pub(super) struct Top {
    pub lines: Vec<Line>,
    pub statement: Statement,
    pub hashed: Hashed,
}

impl Top {
    pub fn read(source: &mut Lines<'_>, options: &TableOptions) -> Result<Self> {
        let name = source.name;
        let (mut top, mut comment_above, mut size) =
            (Self { lines: Vec::new(), statement: Statement::default(), hashed: Hashed::default() }, None, 0);
        let mut skipping = options.skip_lines > 0;
        while top.lines.len() < 200 && (size < 1 << 20 || top.lines.len() < 6) {
            let Some((number, line)) = source.next(!skipping)? else { break };
            let is_skipped = number <= options.skip_lines;
            skipping = number < options.skip_lines;
            if top.statement.take_from(line, name, number)? || is_skipped || cells::is_empty_row(line) {
                continue;
            }
            ensure!(
                !(line.starts_with(b"*") && line[1..].trim_ascii_start().starts_with(b"Row ")),
                Parse,
                "{name} is the output of TTree::Scan; remove its stars, as with tr -d '*', and check that its numbers have enough digits"
            );
            top.hashed.note(number, line);
            match cells::comment(line) {
                Some(comment)
                    if comment.iter().any(|&byte| byte.is_ascii_alphanumeric() || !byte.is_ascii()) =>
                {
                    comment_above = Some(memory::collect(comment.iter().copied())?);
                }
                Some(_) => {}
                None => {
                    size += line.len();
                    top.lines.push(Line {
                        number,
                        bytes: memory::collect(line.iter().copied())?,
                        comment_above: comment_above.take(),
                    });
                }
            }
        }
        ensure!(
            !top.lines.is_empty(),
            TooFewPoints,
            "{name} is empty, or holds only comments; it needs a row of numbers for each point"
        );
        Ok(top)
    }

    /// The later half, which is past any title and header.
    pub fn body(&self) -> &[Line] {
        &self.lines[self.lines.len() / 2..]
    }
}

/// Comments that may be rows after all, whose names start with `#` as ROOT's Greek letters do.
#[derive(Default)]
pub(super) struct Hashed(Vec<(usize, Vec<u8>)>);

impl Hashed {
    pub fn note(&mut self, number: usize, line: &[u8]) {
        let is_word =
            cells::comment(line).is_some_and(|comment| comment.first().is_some_and(u8::is_ascii_alphabetic));
        if is_word
            && self.0.len() < 16
            && line.len() < 1 << 20
            && line.trim_ascii_end().last().is_some_and(u8::is_ascii_digit)
        {
            self.0.push((number, line.to_vec()));
        }
    }

    /// For a table of `width` columns whose rows have text labels.
    pub fn check(&self, delimiter: Delimiter, width: usize, name: &str) -> Result<()> {
        for (number, line) in &self.0 {
            let numbers =
                cells::split(line, delimiter).skip(1).filter(|cell| number::is_number(cell.bytes)).count();
            ensure!(
                numbers + 1 != width,
                Parse,
                "{name}, line {number}: this may be a comment or a row whose name starts with #; put a blank after the # of a \
                 comment, or remove the # from the name"
            );
        }
        Ok(())
    }
}

pub(super) struct Dialect {
    pub delimiter: Delimiter,
    pub notation: Notation,
}

impl Dialect {
    pub fn of(top: &Top, name: &str, options: &TableOptions) -> Result<Self> {
        let delimiter = options.delimiter.map_or_else(|| find_delimiter(top, name, options), Ok)?;
        for line in &top.lines {
            ensure!(
                cells::split(&line.bytes, delimiter).nth(limits::LINE_CELLS).is_none(),
                LimitExceeded,
                "{name}, line {}: the line has more cells than the limit of {}; write one point on each line",
                line.number,
                limits::LINE_CELLS
            );
        }
        let decimal = options.decimal.map_or_else(|| find_decimal(top, delimiter, name), Ok)?;
        Ok(Self { delimiter, notation: Notation { decimal, is_stated: options.decimal.is_some() } })
    }
}

/// The delimiter that leaves the least text among the numbers.
fn find_delimiter(top: &Top, name: &str, options: &TableOptions) -> Result<Delimiter> {
    const CELLS_LOOKED_AT: usize = 2000;
    let census = |delimiter: Delimiter| {
        let (mut numbers, mut texts, mut is_split) = (0_usize, 0_usize, false);
        for line in top.body() {
            for (place, cell) in cells::split(&line.bytes, delimiter).take(CELLS_LOOKED_AT).enumerate() {
                numbers += usize::from(number::is_number(cell.bytes));
                texts += usize::from(number::is_text(cell.bytes));
                is_split |= place > 0;
            }
        }
        (numbers > 0 && is_split).then_some((delimiter, numbers, texts))
    };
    let marked = [Delimiter::Tab, Delimiter::Semicolon, Delimiter::Comma].into_iter().filter_map(census);
    let best = marked.reduce(|best, next| if next.2 * best.1 < best.2 * next.1 { next } else { best });
    // Blanks must do strictly better, since they would also split names and hide empty cells.
    let delimiter = match (best, census(Delimiter::Blanks)) {
        (Some((_, _, texts)), Some((_, _, fewer))) if fewer < texts => Delimiter::Blanks,
        (Some((delimiter, ..)), _) => delimiter,
        (None, Some(_)) => Delimiter::Blanks,
        // One column. This keeps a name with spaces whole.
        (None, None) => Delimiter::Tab,
    };
    if delimiter == Delimiter::Comma
        && top.body().iter().all(|line| number::readings(line.bytes.trim_ascii())[1].is_some())
    {
        return one_column_or_two(top, name, options);
    }
    Ok(delimiter)
}

/// For a file whose every line, such as `12,5`, is also one number with a decimal comma.
fn one_column_or_two(top: &Top, name: &str, options: &TableOptions) -> Result<Delimiter> {
    let header = top
        .lines
        .iter()
        .rfind(|line| cells::split(&line.bytes, Delimiter::Comma).any(|cell| number::is_text(cell.bytes)));
    let header = header.map(|line| &line.bytes).or(top.lines[0].comment_above.as_ref());
    let looks_like_decimals = |line: &&Line| {
        let second = cells::split(&line.bytes, Delimiter::Comma).nth(1).map_or(&[][..], |cell| cell.bytes);
        second.len() >= 3 || (second.len() == 2 && second[0] == b'0')
    };
    match (options.decimal, top.body().iter().find(looks_like_decimals)) {
        (Some(Decimal::Comma), _) => Ok(Delimiter::Tab),
        (None, Some(line)) if !header.is_some_and(|header| header.contains(&b',')) => Err(error!(
            Parse,
            "{name}, line {}: {:?} may be two numbers or one with a decimal comma; give --delimiter comma or --decimal comma",
            line.number,
            excerpt(&decode(&line.bytes))
        )),
        _ => Ok(Delimiter::Comma),
    }
}

/// The mark that more cells need. A cell such as `1,234` needs neither, and cannot decide.
fn find_decimal(top: &Top, delimiter: Delimiter, name: &str) -> Result<Decimal> {
    let (mut points, mut commas, mut doubtful) = (0_usize, 0_usize, None);
    for line in &top.lines {
        for cell in cells::split(&line.bytes, delimiter)
            .filter(|cell| memchr::memchr2(b'.', b',', cell.bytes).is_some())
        {
            match number::readings(cell.bytes) {
                [Some(_), None] => points += 1,
                [None, Some(_)] => commas += 1,
                // Only where decimal commas are usual is 1.234 in doubt.
                [Some(_), Some(_)] if delimiter == Delimiter::Semicolon || cell.bytes.contains(&b',') => {
                    doubtful = doubtful.or(Some((line.number, cell)));
                }
                _ => {}
            }
        }
    }
    match doubtful {
        Some((number, cell)) if points + commas == 0 => Err(error!(
            Parse,
            "{name}, line {number}: in {:?} the mark may be decimal or may separate thousands; say which mark is \
             decimal with --decimal comma or --decimal point",
            cell.text()
        )),
        _ => Ok(if commas > points { Decimal::Comma } else { Decimal::Point }),
    }
}
