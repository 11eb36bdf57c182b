//! Small inputs of the kinds that break other fitters, with answers worked out exactly.

use ellfit::{
    Ellipsoid, ErrorKind, Members, Method, Options, Sample, Scope, Selection, WarningKind, fit, fit_ellipse,
};

use crate::support::*;

type Points = Vec<[f64; 2]>;

const CROSS: [[f64; 2]; 4] = [[1.0, 2.0], [-1.0, -2.0], [2.0, 1.0], [-2.0, -1.0]];
const CROSS_COVARIANCE: [[f64; 2]; 2] = [[10.0 / 3.0, 8.0 / 3.0], [8.0 / 3.0, 10.0 / 3.0]];

/// atan(3/4) in degrees.
const TILT: f64 = 36.869_897_645_844_02;

/// Each point with all four signs, once.
fn signed(points: &[[f64; 2]]) -> Points {
    let mut all = Vec::new();
    for point in points.iter().flat_map(|&[x, y]| [[x, y], [-x, y], [x, -y], [-x, -y]]) {
        if !all.contains(&point) {
            all.push(point);
        }
    }
    all
}

fn map(points: &[[f64; 2]], to: impl Fn(f64, f64) -> [f64; 2]) -> Points {
    points.iter().map(|&[x, y]| to(x, y)).collect()
}

fn circle() -> Points {
    signed(&[[5.0, 0.0], [0.0, 5.0], [3.0, 4.0], [4.0, 3.0]])
}

fn upright() -> Points {
    map(&circle(), |x, y| [2.0 * x, y])
}

fn tilt(points: &[[f64; 2]]) -> Points {
    map(points, |x, y| [4.0 * x - 3.0 * y, 3.0 * x + 4.0 * y])
}

#[track_caller]
fn assert_ellipse(ellipse: &Ellipsoid, center: [f64; 2], semi_axes: [f64; 2], degrees: f64, tolerance: f64) {
    assert_close(&ellipse.semi_axes().unwrap(), &semi_axes, tolerance);
    assert_close(&[ellipse.angle().unwrap().to_degrees()], &[degrees], tolerance);
    for ((found, expected), width) in ellipse.center().iter().zip(center).zip(ellipse.half_widths()) {
        assert!(
            (found - expected).abs() <= tolerance * width,
            "a center coordinate is {found}, expected {expected}"
        );
    }
}

/// The direct fit, and the hull of all points in both frames.
#[track_caller]
fn assert_fits(points: &[[f64; 2]], center: [f64; 2], semi_axes: [f64; 2], degrees: f64) {
    let (sample, mut options) = (sample(points), selecting(Selection::All));
    assert_ellipse(&fit_ellipse(&sample).unwrap(), center, semi_axes, degrees, 1e-9);
    for frame in [ellfit::Frame::Principal, ellfit::Frame::Input] {
        options.frame = Some(frame);
        assert_ellipse(&fitted(&sample, &options), center, semi_axes, degrees, 1e-9);
    }
}

#[test]
fn far_from_the_origin() {
    assert_fits(&map(&tilt(&upright()), |x, y| [x + 1e9, y - 1e9]), [1e9, -1e9], [50.0, 25.0], TILT);
    let moved = fitted(&sample(&map(&CROSS, |x, y| [x + 1e9, y + 1e9])), &one_sigma());
    assert_shape(&moved.shape().unwrap(), &CROSS_COVARIANCE, 1e-14);
}

#[test]
fn any_scale() {
    for scale in [-100, 0, 100].map(|power| 2_f64.powi(power)) {
        assert_fits(
            &map(&tilt(&upright()), |x, y| [x * scale, y * scale]),
            [0.0; 2],
            [50.0 * scale, 25.0 * scale],
            TILT,
        );
    }
}

#[test]
fn mixed_units() {
    let unit = 2_f64.powi(30);
    assert_fits(&map(&upright(), |x, y| [x * unit, y / unit]), [0.0; 2], [10.0 * unit, 5.0 / unit], 0.0);
}

#[test]
fn thin() {
    assert_fits(&tilt(&map(&circle(), |x, y| [x * 2_f64.powi(20), y])), [0.0; 2], [26_214_400.0, 25.0], TILT);
}

#[test]
fn a_circle_and_repeated_points() {
    assert_fits(&circle(), [0.0; 2], [5.0, 5.0], 0.0);
    assert_fits(&circle().repeat(20), [0.0; 2], [5.0, 5.0], 0.0);
}

#[test]
fn exactly_five_points() {
    assert_fits(
        &[[40.0, 30.0], [12.0, 34.0], [-36.0, -2.0], [-23.0, -36.0], [15.0, -20.0]],
        [0.0; 2],
        [50.0, 25.0],
        TILT,
    );
}

#[test]
fn four_distinct_points() {
    let sample = sample(&signed(&[[2.0, 1.0]]).repeat(3));
    assert_refused(fit_ellipse(&sample), ErrorKind::Undetermined, &["not unique"]);
    assert_ellipse(
        &fitted(&sample, &method(Method::Enclosing)),
        [0.0; 2],
        [8_f64.sqrt(), 2_f64.sqrt()],
        0.0,
        1e-9,
    );
}

#[test]
fn a_line() {
    let points: Points = (0..6).map(f64::from).map(|k| [k, 2.0 * k + 1.0]).collect();
    assert_fits(&points, [2.5, 6.0], [31.25_f64.sqrt(), 0.0], 2_f64.atan().to_degrees());
    assert_eq!(fit_ellipse(&sample(&points)).unwrap().rank(), 1);
}

#[test]
fn no_best_ellipse() {
    let parabola: Points = (-3..=3).map(f64::from).map(|k| [k, k * k]).collect();
    let cases = [
        (parabola, [0.0, 6.0], [6.0, 12_f64.sqrt()]),
        (signed(&[[0.0, 1.0], [1.0, 1.0]]), [0.0; 2], [2_f64.sqrt(); 2]),
    ];
    for (points, center, semi_axes) in cases {
        assert_refused(fit_ellipse(&sample(&points)), ErrorKind::Undetermined, &["no best ellipse"]);
        let fit = fit(&sample(&points), &selecting(Selection::All)).unwrap();
        assert_eq!(
            fit.warnings().iter().map(ellfit::Warning::kind).collect::<Vec<_>>(),
            [WarningKind::EnclosingEllipse]
        );
        assert_close(&fit.ellipsoid().semi_axes().unwrap(), &semi_axes, 1e-6);
        assert_close(fit.ellipsoid().center(), &center, 1e-6);
    }
}

#[test]
fn short_arcs_are_refused_and_longer_ones_fitted() {
    let arc = |degrees: f64| {
        sample(
            &(0..20)
                .map(|k| (degrees.to_radians() * f64::from(k) / 19.0).sin_cos().into())
                .collect::<Points>(),
        )
    };
    assert_refused(fit_ellipse(&arc(5.0)), ErrorKind::Undetermined, &["arc"]);
    assert_close(&fit_ellipse(&arc(20.0)).unwrap().semi_axes().unwrap(), &[1.0, 1.0], 1e-7);
}

#[test]
fn on_a_hyperbola() {
    let points = [[1.0, 4.0], [-1.0, -4.0], [2.0, 2.0], [-2.0, -2.0], [4.0, 1.0], [-4.0, -1.0]];
    assert_ellipse(&fit_ellipse(&sample(&points)).unwrap(), [0.0; 2], [14_f64.sqrt(); 2], 0.0, 1e-12);
}

#[test]
fn angle_quadrants() {
    assert_fits(&map(&upright(), |x, y| [y, x]), [0.0; 2], [10.0, 5.0], 90.0);
    assert_fits(&map(&upright(), |x, y| [-x - y, x - y]), [0.0; 2], [200_f64.sqrt(), 50_f64.sqrt()], 135.0);
    let given = Ellipsoid::from_shape(&[0.0; 2], &matrix(&[[5.0, -2.0], [-2.0, 2.0]])).unwrap();
    assert_ellipse(&given, [0.0; 2], [6_f64.sqrt(), 1.0], 180.0 - 0.5_f64.atan().to_degrees(), 1e-12);
}

#[test]
fn fitting_is_not_enclosing() {
    let sample = sample(&signed(&[[2.0, 0.0], [0.0, 2.0], [1.25, 1.25]]));
    assert_ellipse(&fit_ellipse(&sample).unwrap(), [0.0; 2], [1.887_458_609; 2], 0.0, 1e-9);
    assert_close(&fitted(&sample, &method(Method::Enclosing)).semi_axes().unwrap(), &[2.0; 2], 1e-9);
}

#[test]
fn a_sum_rounded_in_a_file() {
    let replicas = values_of(&bundled(REPLICAS)).split_off(1);
    for unit in [1.0, 1e-3, 1e3, 7.3] {
        let half_widths = |round: &dyn Fn(f64) -> f64| {
            let rows: Vec<_> = replicas
                .iter()
                .map(|row| [row[0], row[1], row[0] + row[1], row[2], row[3]].map(|value| round(value * unit)))
                .collect();
            fitted(&sample(&rows), &Options::default()).half_widths().to_vec()
        };
        let exact = half_widths(&|value| value);
        assert_close(&half_widths(&|value| f64::from(value as f32)), &exact, 0.03);
        for digits in 5..=8 {
            assert_close(
                &half_widths(&|value| format!("{value:.0$e}", digits - 1).parse().unwrap()),
                &exact,
                0.03,
            );
        }
    }
}

#[test]
fn uncorrelated_columns() {
    let mut random = Random::new(3);
    let raw = random.points(Shape::Gaussian, 300, 4);
    let points = nalgebra::DMatrix::from_fn(300, 4, |k, j| raw[k][j]);
    let (mean, covariance) = crate::plain::moments(&points, &[1.0; 300]);
    let lower = covariance.cholesky().unwrap().l();
    let mut white: Rows = points
        .row_iter()
        .map(|row| lower.solve_lower_triangular(&(row.transpose() - &mean)).unwrap().as_slice().to_vec())
        .collect();

    let expected = fitted(&sample(&white), &Options::default());
    (1..300).for_each(|k| white.swap(k, random.below(k + 1)));
    assert_same(&fitted(&sample(&white), &Options::default()), &expected, 1e-9);
    white.iter_mut().for_each(|row| row[1] *= 1e3);
    let rescaled = fitted(&sample(&white), &Options::default());
    assert_close(rescaled.correlation().unwrap().row(1), expected.correlation().unwrap().row(1), 1e-7);
    assert_close(&[rescaled.half_widths()[1]], &[1e3 * expected.half_widths()[1]], 1e-9);
}

#[test]
fn inconsistent_projections() {
    let [plus, minus] =
        [0.9, -0.9].map(|rho| Ellipsoid::from_shape(&[0.0; 2], &matrix(&[[1.0, rho], [rho, 1.0]])).unwrap());
    let outcome = ellfit::assemble(&[([0, 1], &plus), ([0, 2], &plus), ([1, 2], &minus)]);
    assert_refused(outcome, ErrorKind::Inconsistent, &["inconsistent projections", "eigenvalue -0.8;"]);
}

#[test]
fn one_sigma_is_not_68_percent() {
    for (dim, held, squared_at_95) in [(2, 0.393_469, 5.991_465), (3, 0.198_748, 7.814_728)] {
        let identity: Rows = (0..dim).map(|i| (0..dim).map(|j| f64::from(i == j)).collect()).collect();
        let ball = Ellipsoid::from_covariance(&vec![0.0; dim], &matrix(&identity)).unwrap();
        let squared =
            |level: f64| ball.at_level(level, Scope::Joint).unwrap().semi_axes().unwrap()[0].powi(2);
        assert_close(&[squared(held), squared(0.95)], &[1.0, squared_at_95], 3e-6);
    }
}

#[test]
fn a_half_filled_matrix() {
    let outcome = Ellipsoid::from_shape(&[0.0; 2], &matrix(&[[2.5, 0.0], [2.0, 2.5]]));
    assert_refused(outcome, ErrorKind::InvalidData, &["not symmetric", "(2, 1)"]);
}

#[test]
fn member_zero_is_no_replica() {
    for (members, trailing) in [("replicas", &[][..]), ("replicas+as", &[[90.0, 9.0], [-70.0, 7.0]])] {
        let mut sample = sample(&[&[[5.0, 5.0]], &CROSS[..], trailing].concat());
        sample.set_members(members.parse().unwrap()).unwrap();
        let fit = fit(&sample, &one_sigma()).unwrap();
        assert_eq!((fit.n_points(), fit.central()), (4, &[0.0, 0.0][..]));
        assert_shape(&fit.ellipsoid().shape().unwrap(), &CROSS_COVARIANCE, 1e-14);
    }
}

#[test]
fn hessian_at_90_percent() {
    let mut sample = sample(&[[10.0, 20.0], [13.0, 21.0], [7.0, 19.0], [10.0, 22.0], [10.0, 18.0]]);
    sample.set_members("hessian".parse::<Members>().unwrap().with_confidence_level(0.9).unwrap()).unwrap();
    assert_shape(
        &fitted(&sample, &one_sigma()).shape().unwrap(),
        &[[3.326_504, 1.108_835], [1.108_835, 1.848_058]],
        1e-6,
    );
}

#[test]
fn column_major() {
    let ellipsoid = fitted(
        &Sample::view(&[1.0, 2.0, 3.0, 4.0, 10.0, 30.0, 20.0, 40.0], 4, 2, 1, 4).unwrap(),
        &one_sigma(),
    );
    assert_eq!(ellipsoid.center(), [2.5, 25.0]);
    assert_shape(&ellipsoid.shape().unwrap(), &[[5.0 / 3.0, 40.0 / 3.0], [40.0 / 3.0, 500.0 / 3.0]], 1e-14);
}

#[test]
fn axes_are_rows() {
    let points = [[6.0, 6.0, -3.0], [-2.0, 4.0, 4.0], [2.0, -1.0, 2.0]]
        .map(|point| [point, point.map(|value: f64| -value)]);
    let ellipsoid = fitted(&sample(points.as_flattened()), &one_sigma());
    assert_close(&ellipsoid.semi_axes().unwrap(), &[32.4, 14.4, 3.6].map(f64::sqrt), 1e-14);
    assert_close(
        &rows_of(&ellipsoid.axes().unwrap()).concat(),
        &[2.0, 2.0, -1.0, -1.0, 2.0, 2.0, 2.0, -1.0, 2.0].map(|value| value / 3.0),
        1e-13,
    );
}

#[test]
fn already_optimal() {
    let cube: Vec<_> =
        (0..8).map(|corner| [1, 2, 4].map(|bit| if corner & bit == 0 { -1.0 } else { 1.0 })).collect();
    assert_close(
        &fitted(&sample(&cube), &method(Method::Enclosing)).semi_axes().unwrap(),
        &[3_f64.sqrt(); 3],
        1e-9,
    );
}

#[test]
fn an_exact_robust_fit() {
    let points: Points = (0..8).map(|k| [f64::from(k), 0.0]).chain([[2.0, 5.0], [5.0, -7.0]]).collect();
    let fit = fit(&sample(&points), &method(Method::Robust)).unwrap();
    let (ellipsoid, robust) = (fit.ellipsoid(), fit.robust().unwrap());
    assert_eq!((ellipsoid.rank(), ellipsoid.center(), ellipsoid.half_widths()[1]), (1, &[3.5, 0.0][..], 0.0));
    assert_eq!((&robust.outliers[..], robust.log_determinant), (&[8, 9][..], f64::NEG_INFINITY));
    assert_eq!(fit.warnings()[0].kind(), WarningKind::ExactFit);
}

#[test]
fn the_robust_fit_has_no_bias() {
    let (points, mut options) = (Random::new(5).points(Shape::Gaussian, 100_000, 2), method(Method::Robust));
    options.sigmas = Some(1.0);
    for scale in [1.0, 1e-5] {
        let ellipsoid = fitted(&sample(&mapped(&points, &[vec![scale, 0.0], vec![0.0, scale]])), &options);
        // Three standard errors of a reweighted variance.
        assert_shape(&ellipsoid.shape().unwrap(), &[[scale * scale, 0.0], [0.0, scale * scale]], 0.018);
    }
}

#[test]
fn bad_calls() {
    assert_refused(
        Sample::new(vec![1.0, 2.0, 3.0, f64::NAN], 2),
        ErrorKind::InvalidData,
        &["row 2, column 2", "NaN"],
    );
    assert_refused(Sample::new(Vec::new(), 2), ErrorKind::TooFewPoints, &["no points"]);
    assert_refused(Sample::view(&[1.0; 7], 4, 2, 2, 1), ErrorKind::InvalidArgument, &["need 8", "has 7"]);
    assert_refused(Sample::view(&[1.0; 8], 4, 2, usize::MAX, 1), ErrorKind::InvalidArgument, &["strides"]);
    assert_refused(
        fit(&sample(&[[1.0, 2.0]]), &Options::default()),
        ErrorKind::TooFewPoints,
        &["at least 2"],
    );
}
