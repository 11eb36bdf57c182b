//! What names and labels say about a column.

use std::fmt;

/// Names of a column that numbers the members of a set, in lower case and without punctuation.
const MEMBER_NAMES: [&str; 7] = ["member", "members", "mem", "imem", "imember", "pdfmember", "memberid"];
const REPLICA_NAMES: [&str; 4] = ["replica", "replicas", "rep", "irep"];
const INDEX_NAMES: [&str; 11] =
    ["", "index", "idx", "id", "row", "rownames", "rowname", "entry", "unnamed0", "label", "name"];

/// What a column's name says about it.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Naming {
    Member,
    Replica,
    Index,
    Other,
}

impl Naming {
    pub fn of(name: &str) -> Self {
        const LONGER_THAN_ANY: usize = 16;
        let letters = name.chars().filter(|c| !" ._:#-".contains(*c));
        let bare: String = letters.take(LONGER_THAN_ANY).flat_map(char::to_lowercase).collect();
        [(Self::Member, &MEMBER_NAMES[..]), (Self::Replica, &REPLICA_NAMES), (Self::Index, &INDEX_NAMES)]
            .into_iter()
            .find_map(|(naming, names)| names.contains(&bare.as_str()).then_some(naming))
            .unwrap_or(Self::Other)
    }

    pub fn is_of_a_set(self) -> bool {
        matches!(self, Self::Member | Self::Replica)
    }
}

/// A label with a number in it, such as `member_7` or `CT18NNLO_0007.dat`.
#[derive(Clone, Copy)]
pub(super) struct Numbered<'a> {
    /// What stands before the last digits.
    pub stem: &'a str,
    pub number: f64,
    digits: &'a str,
}

impl<'a> Numbered<'a> {
    pub fn of(label: &'a str) -> Option<Self> {
        let through_digits = label.trim_end_matches(|c: char| !c.is_ascii_digit());
        let stem = through_digits.trim_end_matches(|c: char| c.is_ascii_digit());
        let digits = &through_digits[stem.len()..];
        Some(Self { stem, number: digits.parse().ok()?, digits })
    }

    /// Whether it is called a member, or has the four digits of LHAPDF's file names.
    pub fn is_like_a_member(self) -> bool {
        let mut words = self.stem.split(|c: char| !c.is_alphabetic());
        words.any(|word| Naming::of(word).is_of_a_set() || word.eq_ignore_ascii_case("pdf"))
            || (self.stem.ends_with('_') && self.digits.len() == 4 && self.digits.starts_with('0'))
    }
}

/// The role of a column whose name says that it describes the sampling, and is no observable.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd, Eq, Ord)]
pub(crate) enum Role {
    Weight,
    LogWeight,
    LogLikelihood,
}

/// In lower case and without punctuation. "w" is not among them, since that is a boson.
const WEIGHTS: [&str; 5] = ["wt", "wgt", "wgts", "wght", "evtwgt"];
const LOG_WEIGHTS: [&str; 6] = ["logw", "lnw", "logwt", "lnwt", "logwgt", "lnwgt"];
const LOG_LIKELIHOODS: [&str; 9] = ["lp", "lnp", "logp", "lnl", "logl", "nll", "2lnl", "2logl", "like"];
const PARTS_OF_LOG_LIKELIHOODS: [&str; 7] =
    ["loglik", "lnlik", "likelihood", "logpost", "lnpost", "logprob", "lnprob"];

impl Role {
    /// The column that matters most among those with a role.
    pub fn find(names: &[String]) -> Option<(Self, usize)> {
        names.iter().enumerate().filter_map(|(column, name)| Some((Self::of(name)?, column))).min()
    }

    pub fn of(name: &str) -> Option<Self> {
        let bare: String =
            name.chars().filter(|c| c.is_alphanumeric()).flat_map(char::to_lowercase).collect();
        let has_weight = bare.contains("weight") && !bare.contains("weighted");
        if LOG_WEIGHTS.contains(&&*bare) || (has_weight && (bare.contains("log") || bare.starts_with("ln"))) {
            Some(Self::LogWeight)
        } else if has_weight || WEIGHTS.contains(&&*bare) {
            Some(Self::Weight)
        } else {
            (LOG_LIKELIHOODS.contains(&&*bare)
                || PARTS_OF_LOG_LIKELIHOODS.iter().any(|part| bare.contains(part)))
            .then_some(Self::LogLikelihood)
        }
    }
}

impl fmt::Display for Role {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Weight => "a weight",
            Self::LogWeight => "the logarithm of a weight",
            Self::LogLikelihood => "a log-likelihood",
        })
    }
}
