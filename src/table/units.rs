//! Telling a line of units from a line of names.

use super::cells::Cell;
use super::encoding::decode;

/// The units that take a prefix, and those that do not.
const PREFIXED: [&str; 17] =
    ["b", "barn", "eV", "m", "s", "g", "T", "G", "V", "A", "W", "J", "N", "Hz", "Pa", "pc", "rad"];
const PREFIXES: [&str; 13] = ["", "a", "f", "p", "n", "u", "µ", "μ", "m", "c", "k", "M", "G"];
const OTHERS: [&str; 18] = [
    "TeV", "%", "K", "c", "C", "°", "°C", "deg", "sr", "min", "h", "yr", "Gyr", "mag", "gauss", "counts",
    "events", "ppm",
];

/// What stands in a line of units under a label or a pure number.
const NO_UNIT: [&str; 9] = ["", "-", "--", "–", "1", "#", "unit", "units", "none"];

const LONGEST_UNIT: usize = 32;

/// Whether the cells are units. One letter alone, such as `m` or `T`, is as likely a name, and does not decide.
pub(super) fn are_units<'a>(cells: impl Iterator<Item = Cell<'a>>) -> bool {
    let (mut is_decided, mut previous) = (false, None);
    for cell in cells {
        if cell.bytes.len() > LONGEST_UNIT {
            return false;
        }
        let text = decode(cell.bytes);
        if NO_UNIT.iter().any(|nothing| nothing.eq_ignore_ascii_case(&text)) {
            continue;
        }
        if in_brackets(&text).is_none() && !is_unit(&text) {
            return false;
        }
        is_decided |= cell.bytes.len() > 1 || text == "%" || previous == Some(cell.bytes);
        previous = Some(cell.bytes);
    }
    is_decided
}

/// Whether the cells say only that no column has a unit. They could also be a row of missing values.
pub(super) fn are_dashes<'a>(mut cells: impl Iterator<Item = Cell<'a>>) -> bool {
    cells.all(|cell| ["", "-", "–"].iter().any(|dash| dash.as_bytes() == cell.bytes))
}

pub(super) fn in_brackets(text: &str) -> Option<&str> {
    text.strip_prefix(['[', '('])?.strip_suffix([']', ')'])
}

/// A unit, or a product of their powers such as `pb/GeV` or `fb^-1`. A bare digit, as in `m2`, makes a name.
pub(super) fn is_unit(text: &str) -> bool {
    let is_factor = |factor: &str| {
        let base = factor.split_once('^').map_or(factor, |(base, _)| base);
        let base = base.strip_suffix("-1").unwrap_or(base).trim_end_matches(['⁻', '¹', '²', '³']);
        OTHERS.contains(&base)
            || PREFIXES
                .iter()
                .filter_map(|prefix| base.strip_prefix(prefix))
                .any(|rest| PREFIXED.contains(&rest))
    };
    text.strip_prefix("1/").unwrap_or(text).split(['/', '*', '·', ' ']).all(is_factor)
}
