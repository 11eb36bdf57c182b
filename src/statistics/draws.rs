//! What the normality test and the intervals ask of a sample.

use crate::base::error::{Result, ensure};
use crate::sample::{Cloud, Sample};

pub(super) const DEFAULT_SIMULATIONS: usize = 999;

/// With fewer points, neither a test nor an interval means anything.
const FEWEST_POINTS: usize = 20;

/// The points of a sample, if they can stand for independent draws from one distribution.
pub(super) fn random_draws<'a>(sample: &'a Sample<'a>, purpose: &str) -> Result<Cloud<'a>> {
    let members = sample.members();
    ensure!(
        !members.is_hessian(),
        NotApplicable,
        "{members} members are built from an assumed Gaussian, not drawn at random, so {purpose} would mean nothing; use \
         a set of replicas"
    );
    let cloud = Cloud::of(sample)?;
    ensure!(
        cloud.weights().is_none(),
        NotApplicable,
        "points of unequal weight are not independent draws from their distribution, so {purpose} would not be valid; \
         unweight or thin the sample first"
    );
    ensure!(
        cloud.len() >= FEWEST_POINTS,
        TooFewPoints,
        "{} points are too few for {purpose}; at least {FEWEST_POINTS} are needed",
        cloud.len()
    );
    Ok(cloud)
}
