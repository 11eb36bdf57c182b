//! The ellipsoid as an object.

use std::f64::consts::PI;

use ellfit::{Ellipsoid, ErrorKind, Method, Options, Scope, fit};
use nalgebra::{DMatrix, DVector};
use proptest::prelude::*;

use crate::support::*;

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn its_matrices_agree(seed in any::<u64>(), dim in 1_usize..20, len in 2_usize..40) {
        let rows = Random::new(seed).correlated(Shape::Gaussian, len, dim);
        let ellipsoid = fitted(&sample(&rows), &one_sigma());
        let [shape, form, axes, factor] = [ellipsoid.shape(), ellipsoid.quadratic_form(), ellipsoid.axes(), ellipsoid.factor()].map(|it| dense(&it.unwrap()));
        let squares = DMatrix::from_diagonal(&DVector::from(ellipsoid.semi_axes().unwrap()).map(|length| length * length));
        for (found, expected) in [
            (&factor * factor.transpose(), &shape),
            (axes.transpose() * squares * &axes, &shape),
            (&shape * &form * &shape, &shape),
            (&axes * axes.transpose(), &DMatrix::identity(dim, dim)),
        ] {
            prop_assert!((found - expected).norm() < 1e-9 * expected.norm());
        }
        prop_assert!(ellipsoid.semi_axes().unwrap().is_sorted_by(|a, b| a >= b));
        prop_assert!(axes.row_iter().all(|axis| axis.max() >= -axis.min() - 1e-12));

        let offsets = rows.iter().map(|row| DVector::from_column_slice(row) - DVector::from_column_slice(ellipsoid.center()));
        let expected: Vec<f64> = offsets.map(|offset| offset.dot(&(&form * &offset)).sqrt()).collect();
        assert_close(&ellipsoid.distances(&sample(&rows), &Options::default()).unwrap(), &expected, 1e-7);

        let rebuilt = Ellipsoid::from_shape(ellipsoid.center(), &ellipsoid.shape().unwrap()).unwrap();
        prop_assert_eq!(rebuilt.rank(), ellipsoid.rank());
        assert_same(&rebuilt, &ellipsoid, 1e-12);
    }

    #[test]
    fn coverage_counts_what_each_projection_contains(seed in any::<u64>(), len in 20_usize..600, is_flat in any::<bool>()) {
        let mut random = Random::new(seed);
        let mut rows = random.correlated(Shape::Gamma(2.0), len, 3);
        if is_flat {
            rows.iter_mut().for_each(|row| row.extend([-2.0 * row[0], 7.0]));
        }
        let (mut points, weights): (_, Vec<f64>) = (sample(&rows), (0..len).map(|_| random.uniform()).collect());
        points.set_weights(&weights).unwrap();
        let (ellipsoid, dim, options) = (fitted(&points, &one_sigma()), points.dim(), Options::default());
        let held = |columns: Vec<usize>| {
            let inside = ellipsoid.project(&columns).unwrap().contains(&points.project(&columns).unwrap(), &options).unwrap();
            inside.iter().zip(&weights).map(|(&inside, weight)| f64::from(inside) * weight).sum::<f64>() / weights.iter().sum::<f64>()
        };
        let planes: Vec<_> = (0..dim).flat_map(|j| (0..j).map(move |i| vec![i, j])).collect();
        for (scope, projections) in [(Scope::Axis, (0..dim).map(|j| vec![j]).collect()), (Scope::Plane, planes), (Scope::Joint, vec![(0..dim).collect()])] {
            let count = projections.len() as f64;
            assert_close(&[ellipsoid.coverage(&points, scope, &options).unwrap()], &[projections.into_iter().map(held).sum::<f64>() / count], 1e-12);
        }
    }
}

#[test]
fn calibration_finds_the_least_factor() {
    let replicas = bundled(REPLICAS);
    for (chosen, scope) in [
        (Method::Hull, Scope::Plane),
        (Method::Hull, Scope::Joint),
        (Method::Covariance, Scope::Axis),
        (Method::Robust, Scope::Plane),
    ] {
        let mut options = method(chosen);
        (options.level, options.scope) = (Some(0.9), Some(scope));
        let plain = fitted(&replicas, &options);
        options.calibrate = true;
        let calibrated = fit(&replicas, &options).unwrap();
        let radius = (plain.radius_squared().unwrap() * calibrated.calibration().unwrap()).sqrt();
        assert_same(calibrated.ellipsoid(), &plain.at_sigmas(radius).unwrap(), 1e-12);
        let excess = calibrated.robust().map_or(&[][..], |robust| &robust.excess_outliers);
        let mut judged = replicas.clone();
        let weights: Vec<_> = (0..judged.n_rows()).map(|row| f64::from(!excess.contains(&row))).collect();
        judged.set_weights(&weights).unwrap();
        let coverage =
            |ellipsoid: &Ellipsoid| ellipsoid.coverage(&judged, scope, &Options::default()).unwrap();
        assert!(
            coverage(calibrated.ellipsoid()) >= 0.9
                && coverage(&plain.at_sigmas(radius * (1.0 - 1e-8)).unwrap()) < 0.9
        );
    }
    let calibrate = with(|options: &mut Options| options.calibrate = true);
    assert_refused(
        fit(&replicas.project(&[0]).unwrap(), &calibrate),
        ErrorKind::InvalidOptions,
        &["--scope axis"],
    );
    assert_refused(fit(&bundled(HESSIAN), &calibrate), ErrorKind::InvalidOptions, &["--calibrate"]);
}

#[test]
fn volume_outline_and_containment() {
    let ellipsoid = Ellipsoid::from_quadratic_form(
        &[1.0, 2.0, 3.0],
        &matrix(&[[0.25, 0.0, 0.0], [0.0, 1.0, 0.0], [0.0, 0.0, 1e-8]]),
    )
    .unwrap();
    assert_close(&[ellipsoid.volume().unwrap()], &[4.0 / 3.0 * PI * 2e4], 1e-13);
    let probes = [[3.0, 2.0, 3.0], [3.0 + 9e-10, 2.0, 3.0], [3.0 + 2e-9, 2.0, 3.0], [1e308, -1e308, 0.0]];
    assert_eq!(
        ellipsoid.contains(&sample(&probes), &Options::default()).unwrap(),
        [true, true, false, false]
    );
    assert_refused(ellipsoid.angle(), ErrorKind::NotApplicable, &["project"]);

    for columns in [[0, 3], [0, 1]] {
        let ellipse = fitted(&bundled(REPLICAS), &one_sigma()).project(&columns).unwrap();
        let outline = ellipse.outline(2001).unwrap();
        assert_eq!(outline[0], outline[2000]);
        assert_close(
            &ellipse.distances(&sample(&outline), &Options::default()).unwrap(),
            &[1.0; 2001],
            1e-12,
        );
        let signed_area: f64 =
            outline.windows(2).map(|side| (side[0][0] * side[1][1] - side[1][0] * side[0][1]) / 2.0).sum();
        assert_close(&[signed_area], &[ellipse.volume().unwrap()], 1e-5);
    }
    let huge =
        Ellipsoid::from_shape(&[0.0; 3], &matrix(&[[1e260, 0.0, 0.0], [0.0, 1e260, 0.0], [0.0, 0.0, 1e260]]))
            .unwrap();
    assert_refused(huge.volume(), ErrorKind::LimitExceeded, &["logarithm"]);
    assert_close(&[huge.log_volume().unwrap()], &[(4.0 / 3.0 * PI).ln() + 390.0 * 10_f64.ln()], 1e-13);
}

#[test]
fn points_are_matched_by_name() {
    let (replicas, options) = (bundled(REPLICAS), Options::default());
    let ellipse = fitted(&replicas, &one_sigma()).project(&[3, 0]).unwrap();
    let expected =
        ellipse.distances(&sample(&values_of(&replicas.project(&[3, 0]).unwrap())), &options).unwrap();
    assert_eq!(ellipse.distances(&replicas, &options).unwrap(), expected);
    assert_eq!(ellipse.distances(&replicas.project(&[0, 3]).unwrap(), &options).unwrap(), expected);
    assert_refused(
        ellipse.distances(&replicas.project(&[0, 1]).unwrap(), &options),
        ErrorKind::InvalidArgument,
        &["\"ggH_8TeV\""],
    );
    assert_refused(ellipse.index_of("wp_8tev"), ErrorKind::InvalidArgument, &["did you mean \"Wp_8TeV\""]);
}

#[test]
fn levels_follow_the_ellipsoid_while_they_are_true() {
    let at = |level, scope| {
        with(|it: &mut Options| {
            (it.method, it.level, it.scope) = (Some(Method::Covariance), Some(level), Some(scope))
        })
    };
    let (planes, joint) = (
        fitted(&bundled(REPLICAS), &at(0.68, Scope::Plane)),
        fitted(&bundled(REPLICAS), &at(0.95, Scope::Joint)),
    );
    assert_same(&planes.at_level(0.95, Scope::Joint).unwrap(), &joint, 1e-14);
    assert_eq!(planes.project(&[0, 1]).unwrap().level(), Some(0.68));
    let shadow = joint.project(&[0, 1]).unwrap();
    assert_eq!((shadow.level(), shadow.radius_squared()), (None, joint.radius_squared()));
    assert_refused(
        fitted(&bundled(REPLICAS), &method(Method::Enclosing)).at_sigmas(2.0),
        ErrorKind::NotApplicable,
        &["no contour"],
    );
}

#[test]
fn matrices_that_are_no_ellipsoid() {
    let from = |rows: [[f64; 2]; 2]| Ellipsoid::from_shape(&[0.0; 2], &matrix(&rows));
    assert_refused(from([[1.0, 2.0], [2.0, 1.0]]), ErrorKind::InvalidData, &["eigenvalue -1.000"]);
    assert_refused(from([[-1e-30, 0.0], [0.0, 1.0]]), ErrorKind::InvalidData, &["not positive"]);
    assert_refused(from([[0.0, 1e-9], [1e-9, 1.0]]), ErrorKind::InvalidData, &["not positive"]);
    assert_refused(from([[1.0, f64::NAN], [0.0, 1.0]]), ErrorKind::InvalidData, &["not finite"]);
    assert_refused(
        Ellipsoid::from_quadratic_form(&[0.0; 2], &matrix(&[[1.0; 2]; 2])),
        ErrorKind::InvalidData,
        &["singular"],
    );
    assert_refused(
        Ellipsoid::from_shape(&[0.0; 3], &matrix(&[[1.0; 2]; 2])),
        ErrorKind::InvalidArgument,
        &["2 × 2"],
    );
}
