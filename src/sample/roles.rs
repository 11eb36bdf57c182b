//! Columns whose names say that they describe the sampling, and are no observables.

use std::fmt;

#[derive(Clone, Copy, Debug, PartialEq, PartialOrd, Eq, Ord)]
pub(super) enum Role {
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

    fn of(name: &str) -> Option<Self> {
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
