//! Rows that are not independent: that they are noticed, and what they are said to be worth.

use ellfit::{Method, Options, WarningKind};

use crate::support::*;

/// The mean of N such rows has the variance of N(1 − ρ)/(1 + ρ) independent ones.
#[test]
fn an_autoregressive_chain_is_worth_what_theory_says() {
    for (len, correlation, walkers) in [(4000, 0.8, 1), (20_000, 0.8, 8), (300_000, 0.995, 1)] {
        let found = dependence(&Random::new(1).autoregressive(len, 2, correlation, walkers)).unwrap();
        let time = (1.0 + correlation) / (1.0 - correlation);
        assert_close(&[found.effective_points], &[len as f64 / time], 0.35);
        let step = found.thinning.unwrap();
        assert!(correlation.powi(step as i32) < 0.15 && (walkers == 1 || step % 2 == 1), "{step}");
    }
}

#[test]
fn repeated_rows_are_told_from_rounded_ones() {
    let mut random = Random::new(2);
    let distinct = random.correlated(Shape::Gaussian, 400, 3);
    let mut thrice = [&distinct[..]; 3].concat();
    (1..thrice.len()).for_each(|k| thrice.swap(k, random.below(k + 1)));
    let found = dependence(&thrice).unwrap();
    assert_eq!((found.effective_points, found.thinning), (400.0, None));

    for dim in [1, 2, 3] {
        let mut rounded = random.correlated(Shape::Gaussian, 1000, dim);
        rounded.iter_mut().flatten().for_each(|value| *value = value.round() + 0.0);
        assert_eq!(dependence(&rounded), None);
    }
}

#[test]
fn no_verdict_is_given_on_sorted_rows_until_they_are_declared_independent() {
    let mut rows = Random::new(3).points(Shape::Gaussian, 200, 3);
    let mut options = with(|it: &mut Options| it.simulations = Some(99));
    let unsorted = ellfit::normality(&sample(&rows), &options).unwrap();
    rows.sort_by(|a, b| a[1].total_cmp(&b[1]));
    let sorted = ellfit::normality(&sample(&rows), &options).unwrap();
    assert!(sorted.summary.starts_with("No verdict") && sorted.p_value == unsorted.p_value);
    assert_eq!(sorted.warnings[0].kind(), WarningKind::DependentRows);
    options.independent = true;
    let declared = ellfit::normality(&sample(&rows), &options).unwrap();
    assert_eq!((declared.summary, declared.warnings), (unsorted.summary, vec![]));

    options.method = Some(Method::Covariance);
    assert_eq!(ellfit::intervals(&sample(&rows), &options).unwrap().warnings, []);
    options.independent = false;
    assert_eq!(
        ellfit::intervals(&sample(&rows), &options).unwrap().warnings[0].kind(),
        WarningKind::DependentRows
    );
}
