//! From a cell to a number.

use super::encoding::decode;
use crate::options::Decimal;

/// What programs write for a value that they do not have, in lower case.
const MISSING: [&str; 12] =
    ["", "nan", "na", "n/a", "null", "none", "inf", "infinity", "?", "#n/a", "#div/0!", "#value!"];

/// Any double can be written out in fewer bytes.
const LONGEST_NUMBER: usize = 2000;

/// How a table spells its numbers.
#[derive(Clone, Copy)]
pub(super) struct Notation {
    pub decimal: Decimal,
    /// The other mark is known to separate thousands, so `1,234` or `1.234` with it is a whole number.
    pub groups_thousands: bool,
}

impl Notation {
    /// The finite number in the cell, if it holds one.
    #[inline(always)]
    pub fn parse(self, cell: &[u8]) -> Option<f64> {
        let plain = (self.decimal == Decimal::Point).then(|| fast_float2::parse(cell).ok()).flatten();
        plain.or_else(|| self.parse_respelled(cell)).filter(|value: &f64| value.is_finite())
    }

    /// Decimal commas, thousands separators, Fortran's exponents and the typographic minus.
    fn parse_respelled(self, cell: &[u8]) -> Option<f64> {
        if cell.len() > LONGEST_NUMBER {
            return None;
        }
        let (mark, other) = if self.decimal == Decimal::Point { ('.', ',') } else { (',', '.') };
        let text = decode(cell);
        let text = text.trim();
        let is_sign = |c: char| matches!(c, '+' | '-' | '−');
        let unsigned = text.strip_prefix(is_sign).unwrap_or(text);
        let (mantissa, exponent) = unsigned
            .split_at(unsigned.find(|c| is_sign(c) || "eEdDqQ".contains(c)).unwrap_or(unsigned.len()));
        let (whole, fraction) =
            mantissa.split_once(mark).map_or((mantissa, None), |(whole, fraction)| (whole, Some(fraction)));

        let is_separator = |c: char| {
            matches!(c, '\'' | '’' | '\u{a0}' | '\u{202f}' | '\u{2009}')
                || (c == other && (self.groups_thousands || fraction.is_some()))
        };
        let is_whole = is_digits(whole) || is_grouped(whole, is_separator);
        // "1," is more likely a cell that kept its delimiter.
        if !is_whole
            || !fraction.is_none_or(|fraction| is_digits(fraction) && (mark == '.' || !fraction.is_empty()))
        {
            return None;
        }
        // Fortran drops the letter to make room for a third digit.
        let is_bare = exponent.starts_with(is_sign);
        if is_bare && (whole.len() > 1 || fraction.is_none() || exponent.chars().count() != 4) {
            return None;
        }

        let ascii_sign = |c: char| if c == '−' { '-' } else { c };
        let mut plain = String::with_capacity(text.len() + 2);
        plain.extend(text[..text.len() - unsigned.len()].chars().map(ascii_sign));
        plain.extend(whole.chars().filter(char::is_ascii_digit));
        plain.extend([".", fraction.unwrap_or(""), if exponent.is_empty() { "" } else { "e" }]);
        plain.extend(exponent.chars().skip(usize::from(!is_bare)).map(ascii_sign));
        fast_float2::parse(plain).ok()
    }
}

fn is_digits(text: &str) -> bool {
    text.bytes().all(|byte| byte.is_ascii_digit())
}

/// Whether `text` is one to three digits, then groups of three.
fn is_grouped(text: &str, is_separator: impl Fn(char) -> bool) -> bool {
    let mut groups = text.split(is_separator);
    let leads = groups
        .next()
        .is_some_and(|first| (1..=3).contains(&first.len()) && is_digits(first) && !first.starts_with('0'));
    leads && groups.all(|group| group.len() == 3 && is_digits(group))
}

/// The values of a cell with a decimal point and with a decimal comma, thousands separators allowed.
pub(super) fn readings(cell: &[u8]) -> [Option<f64>; 2] {
    [Decimal::Point, Decimal::Comma].map(|decimal| Notation { decimal, groups_thousands: true }.parse(cell))
}

/// Whether the cell is a number in some notation.
pub(super) fn is_number(cell: &[u8]) -> bool {
    fast_float2::parse::<f64, _>(cell).is_ok_and(f64::is_finite) || readings(cell) != [None, None]
}

/// Whether the cell stands for a value that is not there.
pub(super) fn is_missing(cell: &[u8]) -> bool {
    let unsigned = cell.strip_prefix(b"-").or(cell.strip_prefix(b"+")).unwrap_or(cell);
    MISSING.iter().any(|missing| missing.as_bytes().eq_ignore_ascii_case(unsigned))
        || cell.iter().all(|&byte| byte == b'*')
}

/// Whether the cell is neither a number nor a missing one.
pub(super) fn is_text(cell: &[u8]) -> bool {
    !is_missing(cell) && !is_number(cell)
}

/// Whether the text starts like a measured value, as `10.5 pb` and `46 007,5` do.
pub(super) fn starts_like_a_value(text: &str) -> bool {
    let unsigned = text.trim_start_matches(['+', '-', '−']);
    let rest = unsigned.trim_start_matches(|c: char| c.is_ascii_digit());
    rest.len() < unsigned.len()
        && rest
            .strip_prefix(['.', ',', ' '])
            .is_some_and(|rest| rest.starts_with(|c: char| c.is_ascii_digit()))
}

/// The first of two or more whole numbers that go up by `step`. NaN, a bad cell, is passed over.
pub(super) fn counts_up_from(values: impl Iterator<Item = f64>, step: usize) -> Option<f64> {
    let mut starts = values
        .enumerate()
        .filter(|(_, value)| !value.is_nan())
        .map(|(place, value)| value - place as f64 * step as f64);
    let first = starts.next().filter(|first| first.fract() == 0.0)?;
    (starts.next() == Some(first) && starts.all(|start| start == first)).then_some(first)
}
