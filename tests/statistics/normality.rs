//! The normality test's numbers and refusals. Its size and power are in the study.

use ellfit::{ErrorKind, Options, normality};
use nalgebra::DMatrix;

use crate::support::*;

fn quick() -> Options {
    with(|options: &mut Options| options.simulations = Some(199))
}

#[test]
fn mardias_statistics_follow_their_definition() {
    let rows = Random::new(1).correlated(Shape::Gamma(3.0), 80, 4);
    let mut centered = DMatrix::from_fn(80, 4, |k, j| rows[k][j]);
    centered.column_iter_mut().for_each(|mut column| column.add_scalar_mut(-column.mean()));
    let products =
        &centered * (centered.transpose() * &centered / 80.0).try_inverse().unwrap() * centered.transpose();
    let expected = [
        products.map(|product| product.powi(3)).mean(),
        products.diagonal().map(|square| square * square).mean(),
    ];
    let outcome = normality(&sample(&rows), &quick()).unwrap();
    assert_close(&[6, 7].map(|k| outcome.statistics[k].range.value), &expected, 1e-11);
}

#[test]
fn its_table_holds_the_two_fits() {
    let replicas = bundled(REPLICAS).project(&[0, 1, 2, 3, 4]).unwrap().relative().unwrap();
    let outcome = normality(&replicas, &quick()).unwrap();
    for level in &outcome.levels {
        let mut options = with(|options: &mut Options| options.level = Some(level.level));
        let hull = ellfit::fit(&replicas, &options).unwrap();
        let values: Vec<f64> = level.hull_semi_axes.iter().map(|interval| interval.value).collect();
        assert_close(&values, &hull.ellipsoid().semi_axes().unwrap(), 1e-10);
        let offset: Vec<f64> =
            (0..5).map(|j| (hull.ellipsoid().center()[j] - hull.central()[j]) / hull.errors()[j]).collect();
        assert_close(&level.offset, &offset, 1e-8);
        options.method = Some(ellfit::Method::Covariance);
        assert_close(&level.covariance_semi_axes, &fitted(&replicas, &options).semi_axes().unwrap(), 1e-10);
    }
    let [inner, outer] = [0, 1].map(|level| outcome.levels[level].hull_semi_axes[0].value);
    assert_eq!(outcome.axis_ratios[0].value, outer / inner);
}

#[test]
fn it_says_what_departs() {
    for (shape, words) in [
        (Shape::Gaussian, "are compatible"),
        (Shape::LogNormal(0.5), "skewed"),
        (Shape::Student(4.0), "are not compatible"),
    ] {
        let summary =
            normality(&sample(&Random::new(2).correlated(shape, 600, 3)), &quick()).unwrap().summary;
        assert!(summary.contains(words) && summary.matches(". ").count() == 0, "{summary}");
    }
    // Only the last coordinate has heavy tails, so there the 68% region is small for the variance.
    let mut random = Random::new(3);
    let rows: Rows =
        (0..3000).map(|_| vec![random.normal(), random.normal(), random.normal().powi(3)]).collect();
    let inner = &normality(&sample(&rows), &quick()).unwrap().levels[0];
    assert!(inner.variance_ratio.value < inner.variance_ratio.low && inner.direction[2] > 0.7, "{inner:?}");
}

#[test]
fn one_observable_can_be_tested() {
    let p_value =
        |shape| normality(&sample(&Random::new(4).points(shape, 300, 1)), &quick()).unwrap().p_value;
    assert!(p_value(Shape::Gaussian) > 0.05 && p_value(Shape::Ball) < 0.02);
}

#[test]
fn the_seed_decides_and_the_threads_do_not() {
    let run = |seed, threads| {
        normality(
            &bundled(REPLICAS),
            &with(|it: &mut Options| (it.seed, it.threads, it.simulations) = (seed, threads, Some(99))),
        )
        .unwrap()
    };
    assert_eq!(run(None, 1), run(Some(0), 7));
    assert_ne!(run(None, 1).statistics, run(Some(1), 1).statistics);
}

#[test]
fn samples_with_no_valid_test_are_refused() {
    assert_refused(
        normality(&bundled(HESSIAN), &quick()),
        ErrorKind::NotApplicable,
        &["hessian", "replicas"],
    );
    assert_refused(
        normality(&sample(&Random::new(5).points(Shape::Gaussian, 8, 2)), &quick()),
        ErrorKind::TooFewPoints,
        &["8 points", "20"],
    );
    assert_refused(normality(&sample(&[[1.0]; 30]), &quick()), ErrorKind::NotApplicable, &["coincide"]);
    let mut weighted = bundled(REPLICAS);
    weighted.set_weights(&[2.0; 101]).unwrap();
    assert!(normality(&weighted, &quick()).is_ok());
    weighted.set_weights(&(1..=101).map(f64::from).collect::<Vec<_>>()).unwrap();
    assert_refused(normality(&weighted, &quick()), ErrorKind::NotApplicable, &["unequal weight"]);
    assert_refused(normality(&bundled(REPLICAS), &one_sigma()), ErrorKind::InvalidOptions, &["--method"]);
}
