//! What the name of a column of errors says about it.
//!
//! Only columns whose names start with `error` are uncorrelated, and any other is a source that shifts all
//! measurements together. A statistical error taken as such a source, or a luminosity error taken as uncorrelated,
//! changes χ² by a large factor and looks no different. So a name that suggests another reading is not let pass.

use std::collections::HashMap;

use crate::base::names::excerpt;

/// Whole names for an error that do not say whether it is correlated.
const BARE_ERRORS: [&str; 14] = [
    "err",
    "errs",
    "unc",
    "uncert",
    "uncertainty",
    "uncertainties",
    "sigma",
    "std",
    "stdev",
    "stddev",
    "sd",
    "delta",
    "dy",
    "yerr",
];
const UNCORRELATED: [&str; 9] =
    ["stat", "stats", "sta", "dstat", "mcstat", "diag", "diagonal", "independent", "poisson"];
const UNCORRELATED_PARTS: [&str; 5] = ["uncor", "statist", "staterr", "statunc", "decorr"];
const TOTALS: [&str; 2] = ["tot", "total"];
const CORRELATED_PARTS: [&str; 2] = ["lumi", "norm"];
const CORRELATED: [&str; 3] = ["cor", "corr", "correlated"];
const RELATIVE: [&str; 7] = ["rel", "relative", "frac", "fractional", "pct", "percent", "perc"];

/// The two sides of an asymmetric error, as words and as endings of words.
const SIDES: [[&str; 2]; 11] = [
    ["+", "-"],
    ["+", "−"],
    ["plus", "minus"],
    ["up", "down"],
    ["up", "dn"],
    ["up", "low"],
    ["upper", "lower"],
    ["high", "low"],
    ["hi", "lo"],
    ["pos", "neg"],
    ["p", "m"],
];

/// A column's name in lower case, and cut into words at punctuation, digits and capitals.
pub(super) struct ErrorName {
    lower: String,
    words: Vec<String>,
}

impl ErrorName {
    pub fn of(name: &str) -> Self {
        let name = excerpt(name);
        let (mut spaced, mut previous) = (String::new(), ' ');
        for c in name.chars() {
            spaced.extend((c.is_uppercase() && previous.is_lowercase()).then_some(' '));
            spaced.push(if c.is_alphabetic() { c } else { ' ' });
            previous = c;
        }
        Self { lower: name.to_lowercase(), words: spaced.split_whitespace().map(str::to_lowercase).collect() }
    }

    fn has_word(&self, known: &[&str]) -> bool {
        self.words.iter().any(|word| known.contains(&word.as_str()))
    }

    fn has_part(&self, known: &[&str]) -> bool {
        known.iter().any(|part| self.lower.contains(part))
    }

    /// Whether the column is taken as uncorrelated.
    pub fn is_error(&self) -> bool {
        self.lower.starts_with("error")
    }

    pub fn suggests_uncorrelated(&self) -> bool {
        let bare = self.lower.split(['[', '(']).next().unwrap_or("").trim_matches([' ', '.']);
        BARE_ERRORS.contains(&bare) || self.has_word(&UNCORRELATED) || self.has_part(&UNCORRELATED_PARTS)
    }

    pub fn suggests_correlated(&self) -> bool {
        self.has_part(&CORRELATED_PARTS)
            || (self.has_word(&CORRELATED) && !self.has_word(&["un", "non", "not"]))
    }

    pub fn suggests_a_total(&self) -> bool {
        self.has_word(&TOTALS)
    }

    /// A name such as `lumi_2%` gives a size, and not a unit.
    pub fn suggests_percent(&self) -> bool {
        let is_unit =
            |(at, _): (usize, &str)| !self.lower[..at].trim_end().ends_with(|c: char| c.is_ascii_digit());
        self.has_word(&RELATIVE) || self.lower.match_indices('%').any(is_unit)
    }

    /// The names that its other side would have, if it is the upper one of a pair.
    fn lower_sides(&self) -> impl Iterator<Item = String> {
        SIDES.iter().flat_map(move |[upper, lower]| {
            let name = &self.lower;
            let stands_apart = move |&(at, _): &(usize, &str)| {
                let (before, after) = (&name[..at], &name[at + upper.len()..]);
                // One letter is a side only as a word of its own, or in `errp`: `eff_Wp` and `eff_Wm` are two sources.
                let is_letter_apart = !before.ends_with(char::is_alphabetic) || before.ends_with("err");
                *upper == "+"
                    || (!after.starts_with(char::is_alphabetic) && (upper.len() > 1 || is_letter_apart))
            };
            let swapped =
                move |(at, _): (usize, &str)| format!("{}{lower}{}", &name[..at], &name[at + upper.len()..]);
            name.match_indices(upper).filter(stands_apart).map(swapped)
        })
    }
}

/// The places of two names that are the plus and the minus side of one error.
pub(super) fn plus_and_minus(names: &[ErrorName]) -> Option<[usize; 2]> {
    let places: HashMap<&str, usize> = names.iter().map(|name| name.lower.as_str()).zip(0..).collect();
    let partner = |name: &ErrorName| name.lower_sides().find_map(|other| places.get(other.as_str()).copied());
    names.iter().enumerate().find_map(|(place, name)| Some([place, partner(name)?]))
}
