//! The quick way through a line that holds nothing but numbers.

use super::cells::Separator;
use super::decimal;
use super::dialect::Dialect;
use crate::base::error::Result;
use crate::base::memory;
use crate::options::Decimal;

/// Adds the numbers of `text` if it has exactly `count` plain ones, each ended by the separator, and says whether
/// it did. That is nearly every line of a large file, and parsing finds the numbers' ends without a search.
#[inline]
pub(super) fn push_plain_numbers(
    values: &mut Vec<f64>,
    text: &[u8],
    count: usize,
    dialect: Dialect,
) -> Result<bool> {
    if dialect.notation.decimal != Decimal::Point {
        return Ok(false);
    }
    let (start, separator) = (values.len(), dialect.separator.byte());
    let ends_a_cell = |byte: u8| match separator {
        Some(separator) => byte == separator,
        None => byte == b'\t' || (byte == b' ' && dialect.separator == Separator::Blanks),
    };
    memory::reserve(values, count)?;
    let mut at = 0;
    for _ in 0..count {
        if separator.is_none() {
            at = text.len() - text[at..].trim_ascii_start().len();
        }
        let Some((value, end)) = decimal::parse_at(text, at) else { break };
        if text.get(end).is_some_and(|&byte| !ends_a_cell(byte)) {
            break;
        }
        values.push(value);
        at = text.len().min(end + 1);
    }
    let is_plain = at == text.len() && values.len() - start == count;
    if !is_plain {
        values.truncate(start);
    }
    Ok(is_plain)
}
