//! One set against measurements.

use std::collections::HashMap;

use super::outcome::Agreement;
use super::prediction::{Prediction, REPLICAS_PER_DIRECTION};
use crate::base::error::{Result, ensure, error};
use crate::base::gaussian::chi2_tail;
use crate::base::names::Names;
use crate::base::warning::{Warning, warning};
use crate::base::work::Work;
use crate::linalg::{Cholesky, Matrix};
use crate::measurements::Measurements;
use crate::sample::Cloud;

/// The replicas from which the number of directions that they dominate is estimated.
const PROBES: usize = 16;

/// The measurements of a comparison's observables.
pub(super) struct Measured {
    pub data: Measurements,
    /// The observable that each one is.
    places: Vec<usize>,
}

impl Measured {
    pub fn among(names: &Names, data: &Measurements) -> Result<Self> {
        let rows: HashMap<_, usize> = data.names().iter().zip(0..).collect();
        let (places, rows): (Vec<usize>, Vec<usize>) =
            names.iter().enumerate().filter_map(|(place, name)| Some((place, *rows.get(name)?))).unzip();
        ensure!(
            !places.is_empty(),
            InvalidArgument,
            "none of the chosen observables is among the measured ones"
        );
        Ok(Self { data: data.select(&rows)?, places })
    }

    pub fn agreement(&self, set: &Prediction<'_>, warnings: &mut Vec<Warning>) -> Result<Agreement> {
        let Self { data, places } = self;
        let totals: Vec<f64> =
            places.iter().zip(data.errors()).map(|(&j, &error)| libm::hypot(set.errors[j], error)).collect();
        let factor = self.factor_of_sum(set, &totals)?;
        let chi_squared_of = |values: &dyn Fn(usize) -> f64| {
            let pulls = (0..places.len()).map(|i| (values(i) - set.central[places[i]]) / totals[i]);
            factor.whiten(pulls).iter().map(|pull| pull * pull).sum::<f64>()
        };

        if let Some((sample, count)) = &set.replicas {
            // The replicas' own mean χ² is the trace of C(C + V)⁻¹, which counts the directions where C matters.
            let cloud = Cloud::of(sample)?;
            let probes = (0..cloud.len()).step_by(cloud.len().div_ceil(PROBES));
            let weighted = |point| cloud.weight(point) * chi_squared_of(&|i| cloud.value(point, places[i]));
            let directions = probes.clone().map(weighted).sum::<f64>()
                / probes.map(|point| cloud.weight(point)).sum::<f64>();
            warnings.extend((directions.min(places.len() as f64) * REPLICAS_PER_DIRECTION > *count).then(|| {
                warning!(
                    FewReplicas,
                    "{:?}: its {count:.0} replicas are too few for the {directions:.0} or more directions in which its \
                     error exceeds that of the data, so its χ² is unreliable and tends to be too large; compare fewer \
                     observables, or use more replicas or a Hessian set",
                    set.label
                )
            }));
        }

        let mut pulls = vec![f64::NAN; set.central.len()];
        for (i, &j) in places.iter().enumerate() {
            pulls[j] = (data.values()[i] - set.central[j]) / totals[i];
        }
        let chi_squared = chi_squared_of(&|i| data.values()[i]);
        let chi_squared_data_only = data.chi_squared(places.iter().map(|&j| set.central[j]));
        ensure!(
            chi_squared_data_only.is_finite(),
            InvalidData,
            "{:?} is absurdly far from the measurements; check their units",
            set.label
        );
        Ok(Agreement {
            chi_squared,
            dof: places.len(),
            p_value: chi2_tail(chi_squared, places.len()),
            chi_squared_data_only,
            pulls,
        })
    }

    /// The Cholesky factor of C + V, in units of the total errors.
    fn factor_of_sum(&self, set: &Prediction<'_>, totals: &[f64]) -> Result<Cholesky> {
        let scales: Vec<f64> = totals.iter().map(|total| total.recip()).collect();
        let mut shifts = set.rows.transposed()?.select_rows(self.places.iter().copied())?;
        shifts.scale_rows(|i| scales[i]);
        let mut sum: Matrix = self.data.covariance().try_clone()?;
        sum.scale_both_sides(&scales);
        sum.add_lower_gram(shifts.whole(), Work::SERIAL)?;
        // Rounding C costs the χ² about 1e-16 over the least variance that an observable has of its own.
        let is_sound = |factor: &Cholesky| (0..totals.len()).all(|i| factor.lower[(i, i)] > 1e-6);
        Cholesky::of(&sum)?.filter(is_sound).ok_or_else(|| {
            error!(
                InvalidData,
                "{:?}: the measurements' errors are lost in the rounding of the set's; check their units, or leave out \
                 an observable that follows from the others",
                set.label
            )
        })
    }
}
