//! Quantiles, found without sorting.

mod stored;
mod streamed;

pub(crate) use stored::{Guess, nth_least, weighted_quantile};
pub(crate) use streamed::{Keys, See, least_key_reaching, weight_up_to};
