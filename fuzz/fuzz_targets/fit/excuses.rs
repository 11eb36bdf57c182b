//! Which errors an input can excuse. Any other is a fault.

use ellfit::shell::{Described, Language};
use ellfit::{Error, ErrorKind, Frame, Method, Options, Sample, Selection};

/// The name of an option that is set, and that the error says cannot be used here.
pub fn refused_option(error: &Error, options: &Options) -> Option<&'static str> {
    let message = error.message(Language::CommandLine);
    let named = Options::SETTINGS.iter().filter(|setting| setting.is_set(options));
    let first =
        named.filter_map(|setting| Some((message.find(&format!("--{}", setting.flag))?, setting.name))).min();
    first.filter(|_| error.kind() == ErrorKind::InvalidOptions).map(|(_, name)| name)
}

pub fn is_excused(error: &Error, sample: &Sample<'_>, options: &Options, is_healthy: bool) -> bool {
    let weights: Vec<f64> = sample.point_rows().map(|row| sample.weights().unwrap()[row]).collect();
    let heaviest = weights.iter().copied().fold(0.0, f64::max);
    let has_negligible_weights = weights.iter().any(|&weight| weight < 1e-11 * heaviest);
    let is_extreme = |value: f64| value != 0.0 && !(1e-100..1e100).contains(&value.abs());
    let has_extremes =
        (0..sample.n_rows()).any(|row| (0..sample.dim()).any(|j| is_extreme(sample.value(row, j))));
    let has_usual_level = options.level.is_none_or(|level| (0.3..=0.95).contains(&level))
        && options.sigmas.is_none_or(|sigmas| sigmas >= 1.0);
    let method = options.method.unwrap_or(Method::Hull);
    let is_scaled = options.calibrate || options.predictive;

    match error.kind() {
        ErrorKind::LimitExceeded => has_extremes || has_negligible_weights,
        ErrorKind::TooFewPoints => !is_healthy || !has_usual_level || options.subset_size.is_some(),
        // In the input frame of a nearly flat sample, one variance can be so large that the repaired one is lost in
        // its rounding.
        ErrorKind::Inconsistent => {
            method == Method::Hull
                && (!options.repair || (options.frame == Some(Frame::Input) && !is_healthy))
        }
        ErrorKind::Undetermined => method == Method::Surface,
        ErrorKind::NotApplicable => {
            let counts_points =
                matches!(method, Method::Robust | Method::Surface) || options.simulations.is_some();
            (counts_points && weights.iter().any(|&weight| weight != heaviest))
                || ((is_scaled || options.frame == Some(Frame::Input))
                    && (!is_healthy || options.rank_tolerance.is_some()))
        }
        // Points of negligible weight can lie so far outside the weighted frame that they cannot be enclosed in
        // it, and so can points in the directions that a coarse rank cut drops. Each message names its way out.
        ErrorKind::NoConvergence => match method {
            Method::Enclosing => options.rank_tolerance.is_some_and(|tolerance| tolerance >= 0.1),
            _ => options.selection == Some(Selection::All) && has_negligible_weights,
        },
        _ => false,
    }
}
