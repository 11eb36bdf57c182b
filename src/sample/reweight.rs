//! Bayesian reweighting of replicas by their agreement with measurements.

use std::sync::Arc;

use super::rows::{Reweighted, Sample};
use crate::base::choice::choice;
use crate::base::error::{Result, ensure};
use crate::base::memory;
use crate::base::warning::{Warning, warning};
use crate::measurements::Measurements;

/// With fewer effective replicas, an error is itself uncertain by more than a sixth.
const FEWEST_EFFECTIVE: f64 = 20.0;

choice! {
    /// How a replica's χ² over m measurements gives its weight.
    Reweighting {
        /// (χ²)^((m − 1)/2) · exp(−χ²/2), as NNPDF reweights.
        Nnpdf = "nnpdf",
        /// exp(−χ²/2), the likelihood itself, as Giele and Keller proposed.
        GieleKeller = "giele-keller",
    }
}

impl Sample<'_> {
    /// A copy whose replicas are weighted by how well they agree with the measurements, which are matched to the
    /// columns by name. Any weights that it has already are multiplied.
    pub fn reweighted(&self, measured: &Measurements, rule: Reweighting) -> Result<Sample<'static>> {
        ensure!(
            !self.members.is_hessian(),
            NotApplicable,
            "{} members are no random sample, so they cannot be reweighted; condition their ellipsoid on the \
             measurements instead",
            self.members
        );
        let mut copy = self.to_owned()?;
        let columns = self
            .names
            .indices_of(measured.names())
            .map_err(|error| error.at("a measured observable is missing"))?;
        let power = if rule == Reweighting::Nnpdf { (columns.len() - 1) as f64 / 2.0 } else { 0.0 };
        let mut weights = memory::filled(f64::NEG_INFINITY, self.rows)?;
        for row in self.point_rows() {
            let chi_squared = measured.chi_squared(columns.iter().map(|&column| self.value(row, column)));
            ensure!(
                chi_squared.is_finite(),
                InvalidData,
                "row {} is absurdly far from the measurements; check their units",
                self.row_number(row)
            );
            let prior = self.weights().map_or(0.0, |weights| weights[row].ln());
            weights[row] =
                prior - chi_squared / 2.0 + if power > 0.0 { power * chi_squared.ln() } else { 0.0 };
        }
        let largest = weights.iter().copied().fold(f64::NEG_INFINITY, f64::max);
        // A replica whose weight underflows is still one of the sample's points.
        let relative =
            |log: f64| if log.is_finite() { (log - largest).exp().max(f64::MIN_POSITIVE) } else { 0.0 };
        weights.iter_mut().for_each(|weight| *weight = relative(*weight));

        let effective_replicas = entropy(&weights).exp();
        ensure!(
            effective_replicas > 1.0 + 1e-9,
            TooFewPoints,
            "reweighting leaves all the weight on one replica, since the measurements are far from the set or much \
             more precise; check their units, or condition the set's ellipsoid on them instead"
        );
        copy.weights = Some(Arc::new(weights));
        copy.reweighting = Some(Arc::new(Reweighted {
            effective_replicas,
            warnings: doubts(self, measured, effective_replicas),
        }));
        Ok(copy)
    }

    /// After [reweighting](Self::reweighted): the exponential of the entropy of the normalised weights.
    pub fn effective_replicas(&self) -> Option<f64> {
        self.reweighting.as_ref().map(|reweighted| reweighted.effective_replicas)
    }
}

fn entropy(weights: &[f64]) -> f64 {
    let total: f64 = weights.iter().sum();
    let shares = weights.iter().map(|weight| weight / total).filter(|&share| share > 0.0);
    -shares.map(|share| share * share.ln()).sum::<f64>()
}

fn doubts(before: &Sample<'_>, measured: &Measurements, effective_replicas: f64) -> Vec<Warning> {
    let few = (effective_replicas < FEWEST_EFFECTIVE).then(|| {
        warning!(
            FewReplicas,
            "reweighting leaves only {effective_replicas:.1} effective replicas, too few for reliable errors; use a \
             set with more replicas, or condition the set's ellipsoid on the measurements instead"
        )
    });
    // Weights hide the pairs of a Hessian set, so that doubt must be carried over.
    (before.member_doubt().into_iter()).chain(measured.warnings().iter().cloned()).chain(few).collect()
}
