//! From a line to its cells.

use std::borrow::Cow;

use super::lines::decode;
use crate::base::choice::choice;

choice! {
    /// What separates the cells of a table.
    Delimiter {
        /// One tab.
        Tab = "tab",
        /// A semicolon.
        Semicolon = "semicolon",
        /// A comma.
        Comma = "comma",
        /// Any run of spaces and tabs.
        Blanks = "blanks",
    }
}

/// What a spreadsheet writes in place of a number. At the start of a line it is no comment.
const SPREADSHEET_ERRORS: [&str; 8] =
    ["#N/A", "#DIV/0!", "#VALUE!", "#REF!", "#NAME?", "#NUM!", "#NULL!", "#NV"];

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
    let separator = match delimiter {
        Delimiter::Tab => Some(b'\t'),
        Delimiter::Semicolon => Some(b';'),
        Delimiter::Comma => Some(b','),
        Delimiter::Blanks => None,
    };
    let mut rest = Some(line);
    std::iter::from_fn(move || {
        let line = rest?;
        let padding =
            line.iter().take_while(|&&byte| byte.is_ascii_whitespace() && Some(byte) != separator).count();
        let line = &line[padding..];
        if separator.is_none() && (line.is_empty() || is_trailing_comment(line)) {
            return None;
        }
        let closing = closing_quote(line);
        let after = closing.map_or(0, |closing| closing + 1);
        let end = match separator {
            Some(separator) => memchr::memchr(separator, &line[after..]),
            None => memchr::memchr2(b' ', b'\t', &line[after..]),
        };
        rest = end.map(|end| &line[after + end + 1..]);
        let mut bytes = &line[..end.map_or(line.len(), |end| after + end)];
        if separator.is_some() && rest.is_none() {
            let comment = memchr::memchr_iter(b'#', &bytes[after..]).map(|at| after + at).find(|&at| {
                at > 0
                    && bytes[at - 1].is_ascii_whitespace()
                    && bytes[..at].iter().any(u8::is_ascii_digit)
                    && is_trailing_comment(&bytes[at..])
            });
            bytes = &bytes[..comment.unwrap_or(bytes.len())];
        }
        let bytes = bytes.trim_ascii_end();
        Some(match closing {
            Some(closing) if closing + 1 == bytes.len() => {
                Cell { bytes: bytes[1..closing].trim_ascii(), is_quoted: true }
            }
            _ => Cell { bytes, is_quoted: false },
        })
    })
}

fn is_trailing_comment(rest: &[u8]) -> bool {
    rest.starts_with(b"# ")
}

/// If `text` opens a quoted cell, the place of the mark that closes it.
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
