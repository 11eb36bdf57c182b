//! Real samples: weights, member types, flat and constant columns, and few points.

use std::ops::ControlFlow;
use std::sync::{Arc, Mutex};

use ellfit::{ErrorKind, Frame, Members, Method, Options, Progress, Scope, WarningKind, fit};
use nalgebra::DMatrix;

use crate::plain::moments;
use crate::support::*;

const METHODS: [Method; 4] = [Method::Hull, Method::Covariance, Method::Enclosing, Method::Robust];

#[test]
fn weighted_moments_in_any_layout_of_rows_and_columns() {
    for (len, dim) in [(3, 8), (8, 8), (9, 8), (2000, 3), (700, 33)] {
        let mut random = Random::new(len as u64);
        let rows = random.correlated(Shape::Gamma(2.0), len, dim);
        let weights: Vec<f64> =
            (0..len).map(|row| if row == 1 { 0.0 } else { 1e200 * random.uniform().powi(4) }).collect();
        let mut sample = sample(&rows);
        sample.set_weights(&weights).unwrap();
        let fit = fit(&sample, &one_sigma()).unwrap();
        let (mean, covariance) = moments(
            &DMatrix::from_fn(len, dim, |k, j| rows[k][j]),
            &weights.iter().map(|weight| weight / 1e200).collect::<Vec<_>>(),
        );
        assert_eq!((fit.n_points(), fit.ellipsoid().rank()), (len - 1, dim.min(len - 2)));
        assert_close(fit.central(), mean.as_slice(), 1e-12);
        assert_shape(
            &fit.ellipsoid().shape().unwrap(),
            &covariance.as_slice().chunks(dim).collect::<Vec<_>>(),
            1e-11,
        );
    }
}

#[test]
fn a_far_first_row_does_not_spoil_the_moments() {
    let mut rows = [[1.0], [-1.0]].repeat(500_000);
    rows[0] = [1e6 + 1.0];
    // Σx = 1e6 and Σx² = 1e12 + 3e6, so the variance is (1e12 + 2e6)/999999.
    assert_close(
        fit(&sample(&rows), &one_sigma()).unwrap().errors(),
        &[((1e12 + 2e6) / 999_999.0_f64).sqrt()],
        1e-13,
    );
}

#[test]
fn bad_weights() {
    let mut points = sample(&[[1.0], [2.0], [4.0]]);
    assert_refused(points.set_weights(&[1.0, -1.0, 1.0]), ErrorKind::InvalidData, &["row 2", "negative"]);
    assert_refused(points.set_weights(&[1.0]), ErrorKind::InvalidArgument, &["1 weights", "3 rows"]);
    points.set_weights(&[0.0, 1.0, 0.0]).unwrap();
    assert_refused(fit(&points, &one_sigma()), ErrorKind::TooFewPoints, &["positive weight"]);
    assert_refused(bundled(HESSIAN).set_weights(&[1.0; 53]), ErrorKind::InvalidOptions, &["no weights"]);
}

#[test]
fn sums_and_constants_make_a_flat_ellipsoid_with_every_method() {
    let rows: Vec<_> = values_of(&bundled(REPLICAS))
        .iter()
        .map(|row| [row[0], 0.1, row[1], row[0] + row[1], row[3]])
        .collect();
    for chosen in METHODS {
        let flat = fitted(&sample(&rows), &method(chosen));
        assert_eq!((flat.rank(), flat.center()[1], flat.half_widths()[1]), (3, 0.1, 0.0));
        assert_eq!((&flat.semi_axes().unwrap()[3..], flat.volume().unwrap()), (&[0.0, 0.0][..], 0.0));
        assert_eq!(flat.quadratic_form().unwrap().row(1), [0.0; 5]);
        assert_eq!(flat.propagate(&matrix(&[[1.0, 0.0, 1.0, -1.0, 0.0]]), None).unwrap().rank(), 0);

        let mut probes = [rows[0]; 3];
        (probes[1][3], probes[2][1]) = (rows[0][3] + 1e-3, 0.100_000_1);
        assert_eq!(flat.contains(&sample(&probes), &Options::default()).unwrap(), [true, false, false]);
    }
    let input = with(|options: &mut Options| options.frame = Some(Frame::Input));
    assert_refused(fit(&sample(&rows), &input), ErrorKind::NotApplicable, &["--frame principal"]);
    assert_eq!(fitted(&sample(&rows).project(&[0, 1, 4]).unwrap(), &input).rank(), 2);
}

#[test]
fn the_rank_follows_its_tolerance_down_to_rounding() {
    let mut random = Random::new(4);
    let white = random.points(Shape::Gaussian, 400, 6);
    let mixing: Rows = random
        .points(Shape::Gaussian, 6, 6)
        .iter()
        .map(|row| (0..6).map(|k| row[k] * 10_f64.powf(-2.4 * k as f64)).collect())
        .collect();
    let rows = mapped(&white, &mixing);
    let rank = |tolerance| {
        fitted(
            &sample(&rows),
            &with(|it: &mut Options| (it.method, it.rank_tolerance) = (Some(Method::Covariance), tolerance)),
        )
        .rank()
    };
    assert_eq!([Some(1e-4), Some(1e-14)].map(rank), [2, 6]);

    // The distances of a sample's own points do not change under a linear map, however thin.
    let mut options = one_sigma();
    options.rank_tolerance = Some(1e-14);
    let distances =
        |rows: &Rows| fitted(&sample(rows), &options).distances(&sample(rows), &Options::default()).unwrap();
    assert_close(&distances(&rows), &distances(&white), 1e-2);
}

#[test]
fn a_mean_that_rounds_adds_no_direction() {
    let (first, second) = ([1.0, 1_000_000.000_000_001], [0.999_999_999, 999_999.999_999_999_1]);
    for copies in [1, 2, 6] {
        assert_eq!(fitted(&sample(&[vec![first], vec![second; copies]].concat()), &one_sigma()).rank(), 1);
    }
}

#[test]
fn more_observables_than_members() {
    let rows = mapped(
        &Random::new(6).points(Shape::Gaussian, 60, 70),
        &Random::new(7).points(Shape::Gaussian, 300, 70),
    );
    let fit = fit(&sample(&rows), &Options::default()).unwrap();
    assert_eq!((fit.ellipsoid().rank(), fit.hull().unwrap().components), (59, 6));
    // N points that span N − 1 dimensions are a regular simplex in their own metric.
    let distances =
        fitted(&sample(&rows), &one_sigma()).distances(&sample(&rows), &Options::default()).unwrap();
    assert_close(&distances, &[59.0 / 60_f64.sqrt(); 60], 1e-10);
}

#[test]
fn coincident_points_give_that_point() {
    for chosen in METHODS {
        let fit = fit(&sample(&[[0.1, 1e300]; 7]), &method(chosen)).unwrap();
        assert_eq!((fit.ellipsoid().rank(), fit.ellipsoid().center()), (0, &[0.1, 1e300][..]));
        assert_eq!(fit.warnings()[0].kind(), WarningKind::SinglePoint);
        assert_eq!(
            fit.ellipsoid()
                .coverage(&sample(&[[0.1, 1e300], [0.2, 1e300]]), Scope::Axis, &Options::default())
                .unwrap(),
            0.75
        );
    }
}

#[test]
fn weights_that_underflow_are_refused_only_where_they_count() {
    let fit_with = |last: f64, weights: [f64; 3]| {
        let mut sample = sample(&[[1.0], [3.0], [last]]);
        sample.set_weights(&weights).unwrap();
        fit(&sample, &one_sigma())
    };
    assert_close(fit_with(1e6, [1e300, 1e300, 1e-12]).unwrap().errors(), &[2_f64.sqrt()], 1e-15);
    for (last, weights) in [(1e170, [1e300, 1e300, 1e-12]), (7.0, [1e300, 1e-12, 1e-14])] {
        assert_refused(fit_with(last, weights), ErrorKind::LimitExceeded, &["weights below", "1e-12"]);
    }
}

#[test]
fn spreads_whose_squares_do_not_fit_are_refused() {
    for scale in [5e-324, 1e-320, 1e-200, 1e200, 1.7e308] {
        for len in [2, 4] {
            let rows = [[1.0, scale], [2.0, -scale], [4.0, 0.0], [3.0, scale]];
            assert_refused(
                fit(&sample(&rows[..len]), &one_sigma()),
                ErrorKind::LimitExceeded,
                &["\"x2\"", "unit"],
            );
        }
    }
}

#[test]
fn member_types() {
    let rows = [[10.0], [13.0], [6.0], [50.0], [70.0], [90.0]];
    let error = |members: Members, len: usize| {
        let mut sample = sample(&rows[..len]);
        sample.set_members(members).map(|()| fit(&sample, &one_sigma()).unwrap().errors()[0])
    };
    let parsed = |text: &str| text.parse::<Members>().unwrap();
    for (text, len) in [
        ("SymmHessian", 3),
        ("symmhessian+as", 5),
        ("symmhessian+#scale", 4),
        ("symmhessian+as*$mb", 6),
        ("symmhessian+$mb+as", 6),
    ] {
        assert_eq!(error(parsed(text), len), Ok(5.0), "{text}");
    }
    assert_eq!(error(parsed("hessian+as"), 5), Ok(3.5));
    assert_close(
        &[error(parsed("replicas+as").without_central_member().unwrap(), 4).unwrap()],
        &[4.5_f64.sqrt()],
        1e-15,
    );
    assert_refused(error(parsed("hessian"), 4), ErrorKind::InvalidData, &["pairs"]);
    assert_refused(error(parsed("replicas+as"), 3), ErrorKind::TooFewPoints, &["trailing"]);
    for text in ["", "mc", "points+as", "hessian+"] {
        assert_refused(text.parse::<Members>(), ErrorKind::InvalidOptions, &["no member type"]);
    }
    assert_refused(parsed("replicas").with_confidence_level(0.9), ErrorKind::InvalidOptions, &["1σ"]);
    assert_refused(fit(&bundled(HESSIAN), &method(Method::Hull)), ErrorKind::InvalidOptions, &["covariance"]);
    assert_eq!(fit(&bundled(HESSIAN), &Options::default()).unwrap().method(), Method::Covariance);
}

#[test]
fn relative_divides_by_the_central_value_with_its_sign() {
    let relative = sample(&[[1.0, -3.0], [3.0, -5.0]]).relative().unwrap();
    assert_eq!(values_of(&relative), [[0.5, 0.75], [1.5, 1.25]]);
    assert_eq!(values_of(&bundled(HESSIAN).relative().unwrap())[0], [1.0; 10]);
    assert_refused(
        sample(&[[0.1], [0.2], [-0.3]]).relative(),
        ErrorKind::InvalidData,
        &["\"x1\"", "zero to rounding"],
    );
}

#[test]
fn progress_is_heard_on_the_calling_thread_and_can_cancel() {
    let (points, heard) =
        (sample(&Random::new(8).points(Shape::Gaussian, 600, 50)), Arc::new(Mutex::new(Vec::new())));
    let record = Arc::clone(&heard);
    let progress = Progress::new(move |stage, fraction| {
        record.lock().unwrap().push((std::thread::current().id(), fraction));
        if stage == "fitting planes" { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
    });
    let options = with(|options: &mut Options| (options.progress, options.threads) = (Some(progress), 3));
    assert_refused(fit(&points, &options), ErrorKind::Cancelled, &["fitting planes"]);
    assert!(
        heard.lock().unwrap().iter().all(
            |(thread, fraction)| *thread == std::thread::current().id() && (0.0..=1.0).contains(fraction)
        )
    );
}
