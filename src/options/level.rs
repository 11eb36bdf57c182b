//! From a level and a scope to the radius of a Gaussian contour.

use super::choices::Scope;
use super::computation::Options;
use crate::base::gaussian::{ONE_SIGMA, chi2_quantile};

/// The Gaussian contour that an ellipsoid stands for.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Contour {
    pub radius_squared: f64,
    /// The probability and what holds it, unless the contour was named in standard deviations.
    pub level: Option<(f64, Scope)>,
}

impl Contour {
    pub fn of_sigmas(sigmas: f64) -> Self {
        Self { radius_squared: sigmas * sigmas, level: None }
    }

    pub fn of_level(level: f64, scope: Scope, rank: usize) -> Self {
        let radius_squared = chi2_quantile(level, degrees_of_freedom(scope, rank));
        Self { radius_squared, level: Some((level, scope)) }
    }

    pub fn of_options(options: &Options, rank: usize) -> Self {
        match options.sigmas {
            Some(sigmas) => Self::of_sigmas(sigmas),
            None => Self::of_level(
                options.level.unwrap_or(ONE_SIGMA),
                options.scope.unwrap_or(Scope::Plane),
                rank,
            ),
        }
    }

    /// The same contour after a map has changed the rank. It keeps its level only if that still holds.
    pub fn after_rank_change(self, before: usize, after: usize) -> Self {
        let holds = |&(_, scope): &(f64, Scope)| {
            degrees_of_freedom(scope, before) == degrees_of_freedom(scope, after)
        };
        Self { level: self.level.filter(holds), ..self }
    }
}

fn degrees_of_freedom(scope: Scope, rank: usize) -> usize {
    match scope {
        Scope::Axis => 1,
        Scope::Plane if rank == 1 => 1,
        Scope::Plane => 2,
        Scope::Joint => rank.max(1),
    }
}
