//! From a line to its cells.

use std::borrow::Cow;

use super::lines::decode;
use crate::options::Delimiter;

impl Delimiter {
    /// `None` for runs of blanks.
    pub(super) fn separator(self) -> Option<u8> {
        match self {
            Self::Tab => Some(b'\t'),
            Self::Semicolon => Some(b';'),
            Self::Comma => Some(b','),
            Self::Blanks => None,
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
pub(super) fn split(line: &[u8], delimiter: Delimiter) -> impl Iterator<Item = Cell<'_>> {
    Cells { rest: Some(line), separator: delimiter.separator() }
}

struct Cells<'a> {
    rest: Option<&'a [u8]>,
    /// `None` for runs of blanks.
    separator: Option<u8>,
}

impl<'a> Iterator for Cells<'a> {
    type Item = Cell<'a>;

    #[inline(always)]
    fn next(&mut self) -> Option<Cell<'a>> {
        let (line, separator) = (self.rest?, self.separator);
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
    line.iter().all(|byte| byte.is_ascii_whitespace() || b",;\"".contains(byte))
}
