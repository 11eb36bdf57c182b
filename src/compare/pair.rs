//! Two sets against each other.

use super::outcome::ComparedPair;
use super::prediction::{Prediction, REPLICAS_PER_DIRECTION};
use crate::base::error::Result;
use crate::base::gaussian::chi2_tail;
use crate::base::names::Names;
use crate::base::warning::{Warning, warning};
use crate::ellipsoid::Ellipsoid;
use crate::frame::PrincipalFrame;
use crate::options::Options;
use crate::sample::{Cloud, Sample};

pub(super) fn tension(
    sets: [&Prediction<'_>; 2],
    names: &Names,
    options: &Options,
    warnings: &mut Vec<Warning>,
) -> Result<ComparedPair> {
    let ([first, second], work) = (sets, options.work());
    let rows = first.rows.stacked(&second.rows)?;
    let frame = PrincipalFrame::of_factor(first.central.clone(), rows, names, options.rank_cut(), work)?;
    let difference: Vec<f64> =
        second.central.iter().zip(&first.central).map(|(second, first)| second - first).collect();
    let (chi_squared, dof) =
        (frame.whitening.apply(&difference).iter().map(|pull| pull * pull).sum(), frame.rank());
    let both = format!("{:?} and {:?}", first.label, second.label);

    if dof < names.len() {
        let sum = Ellipsoid::of_rows(names.clone(), frame.center, frame.loadings, None, options.rank_cut())?;
        let other = Sample::view(&second.central, 1, names.len(), names.len(), 1)?;
        warnings.extend(sum.forms(&Cloud::of_all_rows(&other), work)?[0].is_infinite().then(|| {
            warning!(
                OffSubspace,
                "{both} differ in directions in which neither has any uncertainty, since together they span only {dof} \
                 of {}; their χ² leaves that part out, so compare fewer observables",
                names.len()
            )
        }));
    }
    let fewest =
        sets.iter().filter_map(|set| set.replicas.as_ref()).map(|(_, count)| *count).reduce(f64::min);
    if let Some(count) = fewest.filter(|&count| dof as f64 * REPLICAS_PER_DIRECTION > count) {
        warnings.push(warning!(
            FewReplicas,
            "{both}: {count:.0} replicas are too few to invert a covariance in {dof} directions, so their χ² is \
             unreliable and tends to be too large; compare fewer observables"
        ));
    }
    let p_value = if dof == 0 { 1.0 } else { chi2_tail(chi_squared, dof) };
    Ok(ComparedPair { labels: sets.map(|set| set.label.clone()), chi_squared, dof, p_value })
}
