//! Several sets against one another, and against measurements.

mod agreement;
mod outcome;
mod pair;
mod prediction;
mod sets;

pub use outcome::{Agreement, ComparedPair, ComparedSet, Comparison};
use prediction::Prediction;
pub use sets::Sets;

use crate::base::error::{Result, ensure};
use crate::base::warning::Warning;
use crate::measurements::Measurements;
use crate::options::{Group, Options};

/// Compares the sets' central values and usual covariances with one another, and with `data` if there is any.
///
/// The observables are those [chosen](Sets::set_observables), else the measured ones, else those that all sets
/// share. Of the options it takes `rank_tolerance`, and `variations`, which applies to the sets that have them.
pub fn compare(sets: &Sets<'_>, data: Option<&Measurements>, options: &Options) -> Result<Comparison> {
    options.check(&[Group::Variations], "a comparison")?;
    ensure!(
        sets.len() >= if data.is_some() { 1 } else { 2 },
        InvalidArgument,
        "a comparison needs two sets, or a set and measurements"
    );
    let names = sets.observables(data)?;
    let predictions = sets.predictions(&names, options)?;
    let measured = data.map(|data| agreement::Measured::among(&names, data)).transpose()?;

    let mut warnings: Vec<Warning> = data.map(|data| data.warnings().to_vec()).unwrap_or_default();
    let mut compared = Vec::new();
    for (k, prediction) in predictions.iter().enumerate() {
        options.work().report("comparing sets", k, predictions.len())?;
        warnings.extend_from_slice(&prediction.warnings);
        let agreement =
            measured.as_ref().map(|measured| measured.agreement(prediction, &mut warnings)).transpose()?;
        let Prediction { label, central, errors, has_variations, .. } = prediction;
        compared.push(ComparedSet {
            label: label.clone(),
            central: central.clone(),
            errors: errors.clone(),
            has_variations: *has_variations,
            agreement,
        });
    }
    let mut pairs = Vec::new();
    for (k, first) in predictions.iter().enumerate() {
        for second in &predictions[k + 1..] {
            pairs.push(pair::tension([first, second], &names, options, &mut warnings)?);
        }
    }
    Ok(Comparison {
        names: names.to_vec(),
        data: measured.map(|measured| measured.data),
        sets: compared,
        pairs,
        warnings: options.heard(warnings),
    })
}
