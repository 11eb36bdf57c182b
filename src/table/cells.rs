//! From a line to its cells.

use std::borrow::Cow;

use super::encoding::{decode, excerpt_of};
use crate::options::Delimiter;

/// What stands between cells. The user can state four of these; the others are only ever found in the file.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Separator {
    Comma,
    Semicolon,
    Tab,
    /// Runs of tabs, which line the columns up.
    Tabs,
    /// Runs of spaces and tabs.
    Blanks,
    /// The bars of a Markdown table, where a line may start with one too.
    Pipe,
}

impl Separator {
    /// The byte that ends a cell, if each one does.
    pub fn byte(self) -> Option<u8> {
        match self {
            Self::Comma => Some(b','),
            Self::Semicolon => Some(b';'),
            Self::Tab => Some(b'\t'),
            Self::Pipe => Some(b'|'),
            Self::Tabs | Self::Blanks => None,
        }
    }

    pub fn name(self) -> &'static str {
        match self {
            Self::Comma => "comma",
            Self::Semicolon => "semicolon",
            Self::Tab | Self::Tabs => "tab",
            Self::Blanks => "blanks",
            Self::Pipe => "pipe",
        }
    }
}

impl From<Delimiter> for Separator {
    fn from(delimiter: Delimiter) -> Self {
        match delimiter {
            Delimiter::Comma => Self::Comma,
            Delimiter::Semicolon => Self::Semicolon,
            Delimiter::Tab => Self::Tab,
            Delimiter::Blanks => Self::Blanks,
        }
    }
}

/// What a spreadsheet writes in place of a number. At the start of a line it is no comment.
const SPREADSHEET_ERRORS: [&str; 8] =
    ["#N/A", "#DIV/0!", "#VALUE!", "#REF!", "#NAME?", "#NUM!", "#NULL!", "#NV"];

const TRAILING_COMMENT: &[u8] = b"# ";

/// A cell without its padding and its quotation marks.
#[derive(Clone, Copy)]
pub(super) struct Cell<'a> {
    pub bytes: &'a [u8],
    pub is_quoted: bool,
}

impl<'a> Cell<'a> {
    pub const EMPTY: Self = Self::plain(b"");

    pub const fn plain(bytes: &'a [u8]) -> Self {
        Self { bytes, is_quoted: false }
    }

    pub fn excerpt(self) -> String {
        excerpt_of(self.bytes)
    }

    /// The text on one line, with a doubled quotation mark made single.
    pub fn text(self) -> Cow<'a, str> {
        let text = decode(self.bytes);
        let is_plain = |c: char| c.is_ascii_graphic() && c != '"';
        if text.chars().all(is_plain) {
            return text;
        }
        let text = if self.is_quoted { text.replace("\"\"", "\"") } else { text.into_owned() };
        Cow::Owned(text.replace("\r\n", " ").replace(char::is_control, " ").trim().to_owned())
    }
}

/// The cells of a line, up to a trailing comment.
pub(super) fn split(line: &[u8], separator: Separator) -> Cells<'_> {
    let opened = (separator == Separator::Pipe).then(|| line.trim_ascii_start().strip_prefix(b"|")).flatten();
    Cells { rest: Some(opened.unwrap_or(line)), separator }
}

/// The number of cells, without the empty ones that trailing separators make.
pub(super) fn count<'a>(cells: impl Iterator<Item = Cell<'a>>) -> usize {
    cells.zip(1..).filter(|(cell, _)| !cell.bytes.is_empty()).last().map_or(0, |(_, count)| count)
}

#[derive(Clone)]
pub(super) struct Cells<'a> {
    rest: Option<&'a [u8]>,
    separator: Separator,
}

impl<'a> Cells<'a> {
    /// The text of the cells that are not yet taken.
    pub fn rest(&self) -> &'a [u8] {
        self.rest.unwrap_or_default()
    }
}

impl<'a> Iterator for Cells<'a> {
    type Item = Cell<'a>;

    #[inline(always)]
    fn next(&mut self) -> Option<Cell<'a>> {
        let (line, separator) = (self.rest?, self.separator.byte());
        let padding =
            line.iter().take_while(|&&byte| byte.is_ascii_whitespace() && Some(byte) != separator).count();
        let line = &line[padding..];
        if separator.is_none() && (line.is_empty() || line.starts_with(TRAILING_COMMENT)) {
            return None;
        }
        let closing = closing_quote(line);
        let after = closing.map_or(0, |closing| closing + 1);
        let end = match separator {
            Some(separator) => memchr::memchr(separator, &line[after..]),
            None if self.separator == Separator::Tabs => memchr::memchr(b'\t', &line[after..]),
            None => memchr::memchr2(b' ', b'\t', &line[after..]),
        };
        self.rest = end.map(|end| &line[after + end + 1..]);
        let bytes =
            end.map_or_else(|| without_comment(line, after), |end| &line[..after + end]).trim_ascii_end();
        let is_quoted = closing.is_some() && after == bytes.len();
        Some(Cell { bytes: if is_quoted { bytes[1..after - 1].trim_ascii() } else { bytes }, is_quoted })
    }
}

/// A line's last cell, without a comment that follows a number and a blank at or past `from`.
fn without_comment(cell: &[u8], from: usize) -> &[u8] {
    let is_comment = |&at: &usize| {
        cell[at..].starts_with(TRAILING_COMMENT)
            && cell[..at].ends_with(b" ")
            && cell[..at].trim_ascii_end().last().is_some_and(u8::is_ascii_digit)
    };
    &cell[..memchr::memchr_iter(b'#', &cell[from..])
        .map(|at| from + at)
        .find(is_comment)
        .unwrap_or(cell.len())]
}

/// If `text` opens a quoted cell, the place of the mark that closes it.
#[inline]
fn closing_quote(text: &[u8]) -> Option<usize> {
    let mut marks = memchr::memchr_iter(b'"', text.strip_prefix(b"\"")?).map(|at| at + 1);
    while let Some(at) = marks.next() {
        if text.get(at + 1) != Some(&b'"') {
            return Some(at);
        }
        marks.next();
    }
    None
}

/// Whether the line stops in the middle of a quoted cell, under any delimiter.
pub(super) fn ends_inside_quotes(line: &[u8]) -> bool {
    let mut from = 0;
    while let Some(at) = memchr::memchr(b'"', &line[from..]).map(|at| from + at) {
        from = at + 1;
        if at == 0 || b",;\t".contains(&line[at - 1]) {
            match closing_quote(&line[at..]) {
                Some(closing) => from += closing,
                None => return !line.trim_ascii_start().starts_with(b"#"),
            }
        }
    }
    false
}

/// What follows the `#` of a comment line. A spreadsheet may have put the comment in quotes.
pub(super) fn comment(line: &[u8]) -> Option<&[u8]> {
    let line = line.trim_ascii_start();
    let unquoted = line.strip_prefix(b"\"").unwrap_or(line);
    let is_cell = || SPREADSHEET_ERRORS.iter().any(|error| unquoted.starts_with(error.as_bytes()));
    unquoted.strip_prefix(b"#").filter(|_| !is_cell())
}

/// Whether the line has nothing but separators and empty cells.
pub(super) fn is_empty_row(line: &[u8]) -> bool {
    line.iter().all(|byte| byte.is_ascii_whitespace() || b",;|\"".contains(byte))
}

/// Whether the line only frames the table: a Markdown fence, or a border such as `+---+---+`.
pub(super) fn is_frame(line: &[u8]) -> bool {
    let line = line.trim_ascii_start();
    line.starts_with(b"```") || line.starts_with(b"~~~") || (line.starts_with(b"+") && is_rule(line))
}

/// Whether the line is drawn under or over the names, as `-----` and `|:--|--:|` are.
pub(super) fn is_rule(line: &[u8]) -> bool {
    let has = |run: &[u8]| line.windows(run.len()).any(|window| window == run);
    line.iter().all(|byte| b"-=_+|: \t".contains(byte))
        && (has(b"---") || has(b"===") || (has(b"|") && (has(b"--") || has(b":") || has(b"|-|"))))
}

/// Whether the line is neither a row nor a header.
pub(super) fn is_aside(line: &[u8]) -> bool {
    is_empty_row(line) || comment(line).is_some() || is_frame(line)
}
