//! What the lines between the rows say: comments and empty rows are passed over, but not unread.

use super::cells::{self, Separator};
use super::encoding::excerpt_of;
use super::number;
use super::statement::Statement;
use super::survey::Content;
use crate::base::error::{Result, error};
use crate::base::memory;
use crate::base::warning::{Warning, warning};
use crate::options::RowRange;

/// What samplers write between the warm-up and the draws, in lower case and without punctuation. The first is Stan's.
const ENDS_OF_WARM_UP: [&str; 10] = [
    "adaptationterminated",
    "endofburnin",
    "endofwarmup",
    "endofadaptation",
    "burnincomplete",
    "burninfinished",
    "burnindone",
    "warmupcomplete",
    "warmupfinished",
    "warmupdone",
];

/// A place where a row may be missing.
#[derive(Clone, Copy)]
pub(super) struct Gap {
    pub kind: GapKind,
    /// The number of its line; in a transposed table, of its cell in each line.
    pub place: usize,
    /// The file's rows before it, chosen or not.
    pub rows_before: usize,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum GapKind {
    /// Separators with nothing between them, as programs write a row of missing values.
    EmptyRow,
    /// A comment or a heading that looks like a row.
    RowPassedOver,
}

struct WarmUp {
    line: usize,
    comment: String,
    rows_before: usize,
}

#[derive(Default)]
pub(super) struct Notes {
    pub statement: Statement,
    pub gaps: Vec<Gap>,
    /// The first comment that may be a row after all, whose name starts with `#` as ROOT's Greek letters do.
    hashed_row: Option<usize>,
    warm_up: Option<WarmUp>,
    /// Stan ends its adaptation before the first row unless it saves the warm-up. More such lines then only
    /// mean that several chains were joined.
    is_warm_up_unsaved: bool,
}

/// What a row of the table looks like.
pub(super) struct RowShape<'a> {
    pub separator: Separator,
    pub contents: &'a [Content],
    /// The number of the last line that is a title or a header.
    pub last_heading: usize,
}

impl RowShape<'_> {
    fn fits(&self, text: &[u8]) -> bool {
        let cells = cells::split(text, self.separator);
        let is_number = |cell: &[u8]| number::is_number(cell.strip_suffix(b"%").unwrap_or(cell));
        cells::count(cells.clone()) == self.contents.len()
            && cells
                .zip(self.contents)
                .all(|(cell, content)| *content != Content::Numbers || is_number(cell.bytes))
    }

    /// A blank line is no row, but tabs alone are one where they separate cells.
    fn is_empty_row(&self, line: &[u8]) -> bool {
        let has_cells = self.separator == Separator::Tab && self.contents.len() > 1 && line.contains(&b'\t');
        cells::is_empty_row(line) && (has_cells || !line.trim_ascii().is_empty())
    }
}

impl Notes {
    pub fn new(statement: Statement) -> Self {
        Self { statement, ..Self::default() }
    }

    /// Takes a comment or an empty row.
    pub fn take(
        &mut self,
        number: usize,
        line: &[u8],
        rows_before: usize,
        shape: &RowShape<'_>,
    ) -> Result<()> {
        let comment = cells::comment(line);
        let kind = match comment {
            Some(comment) if shape.fits(comment) => {
                if comment.first().is_some_and(u8::is_ascii_alphabetic) {
                    self.hashed_row.get_or_insert(number);
                }
                GapKind::RowPassedOver
            }
            Some(comment) => {
                self.look_for_warm_up(number, comment, rows_before);
                return Ok(());
            }
            None if shape.is_empty_row(line) => GapKind::EmptyRow,
            None => return Ok(()),
        };
        if number > shape.last_heading {
            memory::push(&mut self.gaps, Gap { kind, place: number, rows_before })?;
        }
        Ok(())
    }

    fn look_for_warm_up(&mut self, line: usize, comment: &[u8], rows_before: usize) {
        const BYTES_LOOKED_AT: usize = 100;
        let letters = comment.iter().take(BYTES_LOOKED_AT).filter(|byte| byte.is_ascii_alphabetic());
        let letters: String = letters.map(|byte| char::from(byte.to_ascii_lowercase())).collect();
        match ENDS_OF_WARM_UP.iter().position(|end| letters.contains(end)) {
            Some(0) if rows_before == 0 => self.is_warm_up_unsaved = true,
            Some(_) if !self.is_warm_up_unsaved => {
                self.warm_up = Some(WarmUp { line, comment: excerpt_of(comment.trim_ascii()), rows_before });
            }
            _ => {}
        }
    }

    /// For a table whose rows have text labels.
    pub fn check_hashed_rows(&self, name: &str) -> Result<()> {
        self.hashed_row.map_or(Ok(()), |number| {
            Err(error!(
                Parse,
                "{name}, line {number}: this may be a comment or a row whose name starts with #; put a blank after \
                 the # of a comment, or remove the # from the name"
            ))
        })
    }

    /// A warning if some of the chosen rows come before the end of a sampler's warm-up.
    pub fn warm_up_doubt(&self, chosen: RowRange, file_rows: usize) -> Option<Warning> {
        let WarmUp { line, comment, rows_before } =
            self.warm_up.as_ref().filter(|it| it.rows_before >= chosen.first)?;
        let last = chosen.last.filter(|last| last > rows_before);
        let way_out = match *rows_before < file_rows {
            true => format!(
                "give --rows {} to leave them out",
                RowRange { first: rows_before + 1, last, ..chosen }
            ),
            false => "run the sampler for longer".to_owned(),
        };
        Some(warning!(
            WarmUp,
            "line {line} of the table says {comment:?}, so the {rows_before} rows above it seem to be the sampler's \
             warm-up, which does not follow the distribution; {way_out}, or give --silence warm-up"
        ))
    }
}
