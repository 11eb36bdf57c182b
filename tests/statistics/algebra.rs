//! Reconstruction, conditioning, propagation and export, against their closed forms.

use ellfit::{Ellipsoid, ErrorKind, Matrix, Measurement, Method, Options, assemble, reconstruct};
use nalgebra::{DMatrix, DVector};
use proptest::prelude::*;

use crate::support::*;

/// The covariance ellipsoid at the default level. It is flat if `len` is at most `dim`.
fn random_ellipsoid(random: &mut Random, len: usize, dim: usize) -> Ellipsoid {
    fitted(&sample(&random.correlated(Shape::Gaussian, len, dim)), &method(Method::Covariance))
}

fn identity(dim: usize) -> Rows {
    (0..dim).map(|i| (0..dim).map(|j| f64::from(i == j)).collect()).collect()
}

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn projecting_and_reconstructing_returns_the_ellipsoid(seed in any::<u64>(), len in 3_usize..20, dim in 1_usize..7) {
        let mut random = Random::new(seed);
        let ellipsoid = random_ellipsoid(&mut random, len, dim);
        let maps: Vec<Matrix> = (0..dim * (dim + 1) / 2 + 2).map(|k| matrix(&random.points(Shape::Gaussian, 1 + k % 3, dim))).collect();
        let shadows: Vec<_> = maps.iter().map(|map| ellipsoid.propagate(map, None).unwrap()).collect();
        let found = reconstruct(&maps.iter().zip(&shadows).collect::<Vec<_>>()).unwrap();
        assert_same(&found.ellipsoid, &ellipsoid, 1e-9);
        prop_assert_eq!(found.ellipsoid.rank(), ellipsoid.rank());
        prop_assert!(found.residuals.len() == maps.len() && found.residuals.iter().all(|&residual| residual < 1e-9));
    }

    #[test]
    fn exported_members_read_back_as_the_ellipsoid(seed in any::<u64>(), len in 2_usize..20, dim in 1_usize..9) {
        let ellipsoid = random_ellipsoid(&mut Random::new(seed), len, dim);
        let members = ellipsoid.to_members(1.0).unwrap();
        prop_assert_eq!(members.n_rows(), ellipsoid.rank() + 1);
        assert_same(&fitted(&members, &Options::default()), &ellipsoid, 1e-12);
    }

    #[test]
    fn conditioning_agrees_with_the_closed_form(seed in any::<u64>(), dim in 3_usize..8, count in 1_usize..4, is_exact in any::<bool>()) {
        let mut random = Random::new(seed);
        let prior = random_ellipsoid(&mut random, 30, dim);
        let measure = |coordinate| Measurement { coordinate, value: 3.0 * random.normal(), error: if is_exact && coordinate == 0 { 0.0 } else { 5.0 * random.uniform() } };
        let measurements: Vec<_> = (0..count).rev().map(measure).collect();
        let found = prior.condition(&measurements).unwrap();

        let covariance = dense(&prior.shape().unwrap()) / prior.radius_squared().unwrap();
        let picks = DMatrix::from_fn(count, dim, |k, j| f64::from(measurements[k].coordinate == j));
        let noise = DMatrix::from_diagonal(&DVector::from_fn(count, |k, _| measurements[k].error.powi(2)));
        let weight = (&picks * &covariance * picks.transpose() + noise).try_inverse().unwrap();
        let surprise = DVector::from_fn(count, |k, _| measurements[k].value - prior.center()[measurements[k].coordinate]);
        let gain = &covariance * picks.transpose() * &weight;
        let (shift, posterior) = (&gain * &surprise, &covariance - &gain * picks * &covariance);

        let shape = dense(&found.ellipsoid.shape().unwrap()) / prior.radius_squared().unwrap();
        prop_assert!((shape - &posterior).norm() < 1e-11 * covariance.norm());
        assert_close(found.ellipsoid.center(), (DVector::from_column_slice(prior.center()) + shift).as_slice(), 1e-8);
        assert_close(&[found.chi_squared], &[surprise.dot(&(weight * &surprise))], 1e-10);
        assert_close(&found.errors_before, covariance.diagonal().map(f64::sqrt).as_slice(), 1e-12);
        prop_assert!((DVector::from(found.errors_after).map(|error| error * error) - posterior.diagonal()).norm() < 1e-11 * covariance.norm());
        prop_assert_eq!(found.ellipsoid.rank(), dim - usize::from(is_exact));
    }
}

#[test]
fn disagreeing_planes_are_averaged_by_both_routes() {
    let ellipse = |center: [f64; 2], xx: f64, xy: f64, yy: f64| {
        Ellipsoid::from_shape(&center, &matrix(&[[xx, xy], [xy, yy]])).unwrap()
    };
    let planes = [
        ([0, 1], ellipse([1.0, 2.0], 4.0, 1.0, 9.0)),
        ([2, 0], ellipse([5.0, 3.0], 1.0, -0.5, 6.0)),
        ([1, 2], ellipse([2.0, 5.0], 9.0, 0.3, 3.0)),
    ];
    let expected = Ellipsoid::from_shape(
        &[2.0, 2.0, 5.0],
        &matrix(&[[5.0, 1.0, -0.5], [1.0, 9.0, 0.3], [-0.5, 0.3, 2.0]]),
    )
    .unwrap();
    let given: Vec<_> = planes.iter().map(|(pair, ellipse)| (*pair, ellipse)).collect();
    let assembly = assemble(&given).unwrap();
    assert_same(&assembly.ellipsoid, &expected, 1e-13);
    assert_close(
        &assembly.consistency.unwrap().ratios,
        &[2_f64.sqrt() / 5.0, 0.0, 2_f64.sqrt() / 2.0],
        1e-13,
    );

    let maps = planes.each_ref().map(|(pair, _)| matrix(&pair.map(|k| identity(3)[k].clone())));
    let projections: Vec<_> = maps.iter().zip(planes.iter().map(|(_, ellipse)| ellipse)).collect();
    let reconstruction = reconstruct(&projections).unwrap();
    assert_same(&reconstruction.ellipsoid, &expected, 1e-13);
    // The first plane's shape is off by 1 in a norm of √99, and its center by 1.
    assert_close(&reconstruction.residuals[..1], &[(1.0 / 99.0 + 1.0 / 99_f64.sqrt()).sqrt()], 1e-12);

    assert_refused(assemble(&given[..2]), ErrorKind::Undetermined, &["coordinates 2 and 3"]);
    assert_refused(assemble(&[given[0], given[0]]), ErrorKind::InvalidArgument, &["repeats"]);
    assert_refused(reconstruct(&projections[..2]), ErrorKind::Undetermined, &["1 of 6", "element (2, 3)"]);
    assert_refused(reconstruct(&projections[..1]), ErrorKind::Undetermined, &["center of coordinate 3"]);
}

#[test]
fn a_ratio_is_propagated_by_its_derivatives() {
    let pair = Ellipsoid::from_covariance(&[6.0, 3.0], &matrix(&[[0.36, 0.09], [0.09, 0.09]])).unwrap();
    let ratio = pair.propagate(&matrix(&[[1.0 / 3.0, -6.0 / 9.0]]), Some(&[2.0])).unwrap();
    // Both are known to 10% and are 50% correlated, so their ratio is known to 10% too.
    assert_close(&[ratio.center()[0], ratio.half_widths()[0]], &[2.0, 0.2], 1e-14);
    assert_refused(pair.propagate(&matrix(&[[1.0; 3]]), None), ErrorKind::InvalidArgument, &["1 × 3"]);
}

#[test]
fn exporting_keeps_the_share_asked_for() {
    let ellipsoid =
        Ellipsoid::from_covariance(&[0.0; 3], &matrix(&[[1.0, 0.0, 0.0], [0.0, 16.0, 0.0], [0.0, 0.0, 3.0]]))
            .unwrap();
    assert_eq!([0.5, 0.9, 0.96].map(|share| ellipsoid.to_members(share).unwrap().n_rows()), [2, 3, 4]);
    assert_close(&values_of(&ellipsoid.to_members(0.5).unwrap())[1], &[0.0, 4.0, 0.0], 1e-14);
}

#[test]
fn exact_measurements_of_a_sum_and_its_parts() {
    let rows: Vec<_> =
        values_of(&bundled(REPLICAS)).iter().map(|row| [row[0], row[1], row[0] + row[1], row[3]]).collect();
    let prior = fitted(&sample(&rows), &one_sigma());
    let exactly = |values: [f64; 3]| {
        prior.condition(&[0, 1, 2].map(|coordinate| Measurement {
            coordinate,
            value: values[coordinate],
            error: 0.0,
        }))
    };
    let agreeing = exactly([46_000.0, 31_000.0, 77_000.0]).unwrap();
    assert_eq!((agreeing.ellipsoid.rank(), &agreeing.errors_after[..3]), (1, &[0.0; 3][..]));
    assert_refused(
        exactly([46_000.0, 31_000.0, 77_001.0]),
        ErrorKind::InvalidData,
        &["\"x3\"", "already fixed"],
    );
}
