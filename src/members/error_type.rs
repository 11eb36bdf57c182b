//! LHAPDF's `ErrorType`: the kind of a set's members, and their order.

use std::fmt;
use std::ops::Range;
use std::str::FromStr;

use crate::base::error::{Error, Result, ensure, error};
use crate::base::gaussian::chi2_quantile;
use crate::base::limits::check_fraction;
use crate::base::names::excerpt;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Kind {
    #[default]
    Points,
    Replicas,
    SymmHessian,
    Hessian,
}

/// Trailing members that vary one parameter.
#[derive(Clone, Copy)]
pub(crate) enum Variation {
    /// One member in each direction.
    Pair,
    /// One member, whose shift counts in both directions.
    Single,
}

const KINDS: [(&str, Kind); 4] = [
    ("points", Kind::Points),
    ("replicas", Kind::Replicas),
    ("symmhessian", Kind::SymmHessian),
    ("hessian", Kind::Hessian),
];

/// The type of a sample's rows. The default is plain points.
///
/// It is parsed from LHAPDF's `ErrorType`, in any letter case: `replicas`, `symmhessian` or
/// `hessian`, with suffixes such as `+as` for trailing members that are not part of the cloud.
///
/// ```
/// let members = "hessian".parse::<ellfit::Members>()?.with_confidence_level(0.9)?;
/// assert!(members.is_hessian());
/// # Ok::<(), ellfit::Error>(())
/// ```
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Members {
    pub(crate) kind: Kind,
    suffixes: String,
    trailing: usize,
    confidence_level: Option<f64>,
    lacks_central: bool,
}

impl Members {
    /// States the confidence level of Hessian members as a fraction. Without it they are at 1σ.
    pub fn with_confidence_level(mut self, level: f64) -> Result<Self> {
        check_fraction("the members' confidence level", level)?;
        ensure!(
            self.is_hessian(),
            InvalidOptions,
            "a confidence level is for Hessian members; {self} always give 1σ errors, so leave it out"
        );
        self.confidence_level = Some(level);
        Ok(self)
    }

    /// States that replicas are stored without member 0, so that the first row is a replica too.
    pub fn without_central_member(mut self) -> Result<Self> {
        ensure!(
            self.kind == Kind::Replicas,
            InvalidOptions,
            "only replicas can be stored without member 0, not {self}: Hessian members need member 0, and plain points have none"
        );
        self.lacks_central = true;
        Ok(self)
    }

    /// Whether the rows are eigenvector members, which are no random sample.
    pub fn is_hessian(&self) -> bool {
        matches!(self.kind, Kind::SymmHessian | Kind::Hessian)
    }

    /// The confidence level of Hessian members, if one was stated.
    pub fn confidence_level(&self) -> Option<f64> {
        self.confidence_level
    }

    /// Whether the first row is member 0.
    pub fn has_central_member(&self) -> bool {
        self.kind != Kind::Points && !self.lacks_central
    }

    /// Whether the order of the rows after member 0 matters, or the lack of one.
    pub(crate) fn depends_on_order(&self) -> bool {
        self.is_hessian() || self.trailing > 0
    }

    /// The number of members after the cloud, which vary a parameter such as α_s.
    pub fn trailing_members(&self) -> usize {
        self.trailing
    }

    /// Those variations, in order. Each must have a symmetric shift to add to a covariance.
    pub(crate) fn variations(&self) -> Result<Vec<Variation>> {
        ensure!(
            self.trailing > 0,
            InvalidOptions,
            "{self} members have no variations; state them with a suffix such as +as, or leave out --variations"
        );
        let variation = |name: &str| {
            ensure!(
                !name.contains(['#', '*']),
                NotApplicable,
                "the variation {name:?} is one-sided or an envelope, so it has no covariance; leave out --variations"
            );
            Ok(if name.starts_with('$') { Variation::Single } else { Variation::Pair })
        };
        self.suffixes.split('+').skip(1).map(str::trim).map(variation).collect()
    }

    /// The standard deviations by which a Hessian member stands off.
    pub(crate) fn sigmas(&self) -> f64 {
        self.confidence_level.map_or(1.0, |level| chi2_quantile(level, 1).sqrt())
    }

    /// Which of `rows` rows are neither member 0 nor trailing.
    pub(crate) fn core_rows(&self, rows: usize) -> Result<Range<usize>> {
        let first = usize::from(self.has_central_member());
        let trailing = self.trailing;
        ensure!(
            rows > first + trailing,
            TooFewPoints,
            "{rows} rows leave no member of {self} after {first} central and {trailing} trailing ones; check --members"
        );
        let core = first..rows - trailing;
        ensure!(
            self.kind != Kind::Hessian || core.len().is_multiple_of(2),
            InvalidData,
            "hessian members come in pairs, but {rows} rows leave {} after member 0 and {trailing} trailing ones; \
             find the one that is missing, or look up whether the set's ErrorType is symmhessian",
            core.len()
        );
        Ok(core)
    }
}

impl FromStr for Members {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        let unknown = || {
            error!(
                InvalidOptions,
                "{:?} is no member type; use points, replicas, symmhessian or hessian, the last three with \
                 suffixes such as +as",
                excerpt(text)
            )
        };
        let spelling = text.trim().to_lowercase();
        let (base, suffixes) = spelling.split_at(spelling.find('+').unwrap_or(spelling.len()));
        let &(_, kind) = KINDS.iter().find(|(name, _)| *name == base.trim_end()).ok_or_else(unknown)?;
        let mut trailing = 0;
        for term in suffixes.split(['+', '*']).skip(1).map(str::trim) {
            if kind == Kind::Points
                || term.is_empty()
                || term.contains(|c: char| c.is_whitespace() || c.is_control())
            {
                return Err(unknown());
            }
            trailing += if term.starts_with(['#', '$']) { 1 } else { 2 };
        }
        Ok(Self { kind, suffixes: suffixes.to_owned(), trailing, ..Self::default() })
    }
}

impl fmt::Display for Members {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let base = KINDS.iter().find(|(_, kind)| *kind == self.kind).map_or("", |(name, _)| name);
        write!(f, "{base}{}", self.suffixes)
    }
}
