//! How many clean Gaussian points the robust fit flags, and how right its variances are, by simulation.

use ellfit::Method;

use crate::support::*;

/// Each size has at least 1500 points in all, so a rate of 2.5% is measured to about 0.4. The variances are
/// compared with each sample's plain ones, which are unbiased, and that takes out most of their scatter.
#[test]
fn study_of_the_robust_fit_on_small_samples() {
    let mut options = method(Method::Robust);
    options.sigmas = Some(1.0);
    let mut misses = Vec::new();
    for (len, dim, trials) in
        [(38, 5, 60), (50, 2, 60), (50, 10, 30), (100, 10, 20), (100, 30, 15), (300, 5, 8)]
    {
        let (mut flagged, mut robust, mut plain) = (0, 0.0, 0.0);
        for trial in 0..trials {
            let fit =
                ellfit::fit(&sample(&Random::new(trial as u64).points(Shape::Gaussian, len, dim)), &options)
                    .unwrap();
            flagged += fit.outliers().unwrap().len();
            robust += dot(fit.ellipsoid().half_widths(), fit.ellipsoid().half_widths());
            plain += dot(fit.errors(), fit.errors());
        }
        let (rate, ratio) = (100.0 * flagged as f64 / (len * trials) as f64, robust / plain);
        let row = format!("{len} × {dim}: {rate:.1}% flagged, variances × {ratio:.3}");
        println!("{row}");
        misses.extend((!(1.0..=4.0).contains(&rate) || (ratio - 1.0).abs() > 0.05).then_some(row));
    }
    assert!(misses.is_empty(), "{misses:#?}");
}
