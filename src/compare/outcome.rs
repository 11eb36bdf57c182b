//! What a comparison returns.

use serde::Serialize;

use crate::base::warning::Warning;
use crate::measurements::Measurements;

/// How sets agree with one another and with measurements.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Comparison {
    /// The observables that were compared.
    pub names: Vec<String>,
    /// The measurements of those observables.
    pub data: Option<Measurements>,
    /// The sets, in the order in which they were added.
    pub sets: Vec<ComparedSet>,
    /// Each two sets: the first with each later one, then the second, and so on. PDF sets are fitted to much the
    /// same data, so these numbers are only indicative.
    pub pairs: Vec<ComparedPair>,
    /// Reasons to doubt the outcome.
    pub warnings: Vec<Warning>,
}

/// One set of a comparison.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct ComparedSet {
    /// What it is called.
    pub label: String,
    /// Its central values.
    pub central: Vec<f64>,
    /// Their 1σ errors.
    pub errors: Vec<f64>,
    /// Whether those include its variations, such as that of α_s.
    #[serde(rename = "variations")]
    pub has_variations: bool,
    /// How it agrees with the measurements, if there are any.
    #[serde(flatten)]
    pub agreement: Option<Agreement>,
}

/// A set against measurements. Below, r is measured less central, C is the set's covariance and V the data's.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Agreement {
    /// rᵀ(C + V)⁻¹r.
    pub chi_squared: f64,
    /// The number of measured observables.
    pub dof: usize,
    /// The probability of a larger χ².
    pub p_value: f64,
    /// rᵀV⁻¹r, which takes the set as exact.
    pub chi_squared_data_only: f64,
    /// For each observable, r/√(C + V) by itself; NaN if it was not measured.
    pub pulls: Vec<f64>,
}

/// Two sets against each other, as if they were independent.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct ComparedPair {
    /// What they are called.
    pub labels: [String; 2],
    /// Δᵀ(C₁ + C₂)⁺Δ for the difference Δ of their central values.
    pub chi_squared: f64,
    /// The rank of C₁ + C₂.
    pub dof: usize,
    /// The probability of a larger χ².
    pub p_value: f64,
}
