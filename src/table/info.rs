//! LHAPDF's `.info` files: the few top-level keys that describe the members.

use std::path::Path;

use super::encoding::decode_long;
use super::lines::{Lines, open};
use super::statement::Statement;
use crate::base::error::{Result, ensure};

pub(super) fn read(path: &Path) -> Result<Statement> {
    let (mut file, _, name) = open(path)?;
    let mut lines = Lines::new(&mut file, &name)?;
    let mut statement = Statement::default();
    // A quoted description may run over many lines, and say anything in them.
    let mut open_quote = None;
    while let Some((number, line)) = lines.next(false)? {
        let line = decode_long(line)?;
        if let Some(quote) = open_quote {
            open_quote = open_quote.filter(|_| closing(&line, quote).is_none());
            continue;
        }
        let Some((key, value)) = line.split_once(':').filter(|_| !line.starts_with([' ', '\t', '#'])) else {
            continue;
        };
        let value = value.trim();
        let value = match value.chars().next() {
            Some(quote @ ('"' | '\'')) => {
                let end = closing(&value[1..], quote);
                open_quote = end.is_none().then_some(quote);
                &value[1..][..end.unwrap_or(0)]
            }
            _ => value.split(" #").next().unwrap_or(value),
        };
        statement
            .set(key.trim_end(), value.trim())
            .map_err(|error| error.at(format_args!("{name}, line {number}")))?;
    }
    ensure!(
        statement.members.is_some(),
        Parse,
        "{name} has no ErrorType; leave out --info, and state the type with --members"
    );
    Ok(statement)
}

/// Where a YAML string in these quotes ends. `\"` and `''` do not end one.
fn closing(text: &str, quote: char) -> Option<usize> {
    let mut chars = text.char_indices().peekable();
    while let Some((at, c)) = chars.next() {
        let is_escape = match quote {
            '"' => c == '\\',
            _ => c == quote && chars.peek().is_some_and(|&(_, next)| next == quote),
        };
        if is_escape {
            chars.next();
        } else if c == quote {
            return Some(at);
        }
    }
    None
}
