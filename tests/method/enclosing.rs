//! The enclosing ellipsoid and its certificate.

use ellfit::{Method, Options, fit};
use proptest::prelude::*;

use crate::support::*;

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn every_point_is_inside_and_the_support_decides(
        (seed, len, dim) in (any::<u64>(), 2_usize..400, 1_usize..8),
        shape in prop::sample::select(&[Shape::Gaussian, Shape::Sphere, Shape::Ball, Shape::Student(1.0), Shape::Clustered][..]),
        (digits, is_flat) in (prop::option::of(1_i32..9), any::<bool>()),
    ) {
        let mut rows = Random::new(seed).correlated(shape, len, dim);
        if let Some(scale) = digits.map(|digits| 10_f64.powi(digits)) {
            rows.iter_mut().flatten().for_each(|value| *value = (*value * scale).round() / scale);
        }
        if is_flat {
            rows.iter_mut().for_each(|row| row.push(row.iter().sum::<f64>() + 1e3));
        }
        let whole = fit(&sample(&rows), &method(Method::Enclosing)).unwrap();
        let certificate = whole.enclosing().unwrap();
        prop_assert!(whole.ellipsoid().contains(&sample(&rows), &Options::default()).unwrap().iter().all(|&inside| inside));
        prop_assert!(certificate.volume_excess <= 1e-7);

        let support: Rows = certificate.support.iter().map(|&row| rows[row].clone()).collect();
        assert_same(&fitted(&sample(&support), &method(Method::Enclosing)), whole.ellipsoid(), 1e-3);
    }
}

/// John's theorem: the least ellipsoid around a simplex has `dim²/(dim + 1)` times its covariance.
#[test]
fn the_bound_on_the_volume_holds_around_a_filled_simplex() {
    for (dim, tolerance) in [(2, 1e-1), (5, 1e-3), (12, 1e-7), (30, 1e-9)] {
        let mut random = Random::new(dim as u64);
        let corners = random.correlated(Shape::Gaussian, dim + 1, dim);
        let least = fitted(&sample(&corners), &one_sigma())
            .at_sigmas(dim as f64 / (dim as f64 + 1.0).sqrt())
            .unwrap();
        let mut rows = corners.clone();
        rows.extend(random.points(Shape::Gamma(0.2), 2000, dim + 1).iter().map(|shares| {
            (0..dim)
                .map(|j| {
                    shares.iter().zip(&corners).map(|(share, corner)| share * corner[j]).sum::<f64>()
                        / shares.iter().sum::<f64>()
                })
                .collect()
        }));
        let mut options = method(Method::Enclosing);
        options.volume_tolerance = Some(tolerance);
        let found = fit(&sample(&rows), &options).unwrap();
        let (excess, bound) = (
            (found.ellipsoid().log_volume().unwrap() - least.log_volume().unwrap()).exp_m1(),
            found.enclosing().unwrap().volume_excess,
        );
        assert!(
            -1e-11 < excess && excess <= bound + 1e-11 && bound <= tolerance,
            "{excess} within {bound} in {dim} dimensions"
        );
    }
}

#[test]
fn points_of_no_weight_may_stay_outside() {
    let mut points = sample(&[[-1.0], [50.0], [3.0], [0.0]]);
    points.set_weights(&[1e-9, 0.0, 1.0, 5.0]).unwrap();
    let fit = fit(&points, &method(Method::Enclosing)).unwrap();
    assert_close(&[fit.ellipsoid().center()[0], fit.ellipsoid().half_widths()[0]], &[1.0, 2.0], 1e-9);
    assert_eq!(fit.enclosing().unwrap().support, [0, 2]);
}

#[test]
fn points_of_very_little_weight_are_enclosed() {
    let square = [[1.0, 1.0], [-1.0, -1.0], [1.0, -1.0], [-1.0, 1.0]];
    let mut points = sample(&square);
    points.set_weights(&[1.0, 1.0, 1e-40, 1e-40]).unwrap();
    assert_close(&fitted(&points, &method(Method::Enclosing)).semi_axes().unwrap(), &[2_f64.sqrt(); 2], 1e-9);
}
