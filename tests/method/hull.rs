//! The hull method's rules, options and records.

use ellfit::{
    Components, ErrorKind, Frame, Method, Options, Scope, Selection, WarningKind, convex_hull, fit,
    fit_ellipse,
};

use crate::support::*;

fn warnings(sample: &ellfit::Sample<'_>, options: &Options) -> Vec<WarningKind> {
    fit(sample, options).unwrap().warnings().iter().map(ellfit::Warning::kind).collect()
}

/// The extremes, over directions, of one ellipsoid's variance over another's.
fn variance_ratios(ellipsoid: &ellfit::Ellipsoid, reference: &ellfit::Ellipsoid) -> nalgebra::DVector<f64> {
    let relative =
        dense(&reference.factor().unwrap()).try_inverse().unwrap() * dense(&ellipsoid.factor().unwrap());
    (&relative * relative.transpose()).symmetric_eigenvalues()
}

#[test]
fn the_hull_by_itself() {
    let square =
        [[1.0, 1.0], [0.0, 2.0], [2.0, 2.0], [1.0, 0.0], [0.0, 0.0], [2.0, 0.0], [0.0, 0.0], [2.0, 1.0]];
    assert_eq!(convex_hull(&sample(&square)).unwrap(), [4, 5, 2, 1]);
    // In binary these are not quite on a line.
    assert_eq!(convex_hull(&sample(&[[0.2, 0.6], [0.1, 0.3], [0.7, 2.1], [0.3, 0.9]])).unwrap(), [1, 2]);
    assert_eq!(convex_hull(&sample(&[[1.0, 2.0], [1.0, 2.0]])).unwrap(), [0]);
    assert_refused(convex_hull(&bundled(REPLICAS)), ErrorKind::InvalidArgument, &["10 columns"]);
}

#[test]
fn a_plane_shows_what_was_fitted() {
    let replicas = bundled(REPLICAS).project(&[0, 3, 4]).unwrap();
    for (frame, band, names) in
        [(Frame::Input, None, ["Wp_8TeV", "ttbar_8TeV"]), (Frame::Principal, Some(0.2), ["PC1", "PC3"])]
    {
        let fit = fit(
            &replicas,
            &with(|options: &mut Options| (options.frame, options.band) = (Some(frame), band)),
        )
        .unwrap();
        let plane = fit.hull().unwrap().plane(&replicas, 0, 2).unwrap();
        assert_eq!((plane.points.len(), plane.selected.len()), (101, 69));
        assert_eq!(plane.ellipse.names(), names);
        assert!(!plane.selected.contains(&0), "member 0 is no point");

        let among = |rows: &[usize]| sample(&rows.iter().map(|&row| plane.points[row]).collect::<Vec<_>>());
        let vertices: Vec<usize> =
            convex_hull(&among(&plane.selected)).unwrap().iter().map(|&k| plane.selected[k]).collect();
        assert_eq!(plane.hull, vertices);
        assert_eq!(plane.fitted.len() > plane.hull.len(), band.is_some());
        assert_same(&plane.ellipse, &fit_ellipse(&among(&plane.fitted)).unwrap(), 1e-10);

        let other = bundled(REPLICAS).project(&[1, 3, 4]).unwrap();
        assert_refused(
            fit.hull().unwrap().plane(&other, 0, 2),
            ErrorKind::InvalidArgument,
            &["not the sample"],
        );
        assert_refused(
            fit.hull().unwrap().plane(&replicas, 1, 3),
            ErrorKind::InvalidArgument,
            &["no plane (2, 4)"],
        );
    }
}

#[test]
fn components_beyond_those_fitted_keep_their_covariance() {
    let points = sample(&Random::new(1).correlated(Shape::Gaussian, 45, 7));
    let fit = fit(&points, &Options::default()).unwrap();
    assert_eq!(fit.hull().unwrap().components, 4);
    let reference = fitted(&points, &method(Method::Covariance));
    let ratios = variance_ratios(fit.ellipsoid(), &reference);
    assert_eq!(ratios.iter().filter(|ratio| (*ratio - 1.0).abs() < 1e-9).count(), 3);

    let mut variances = dense(&reference.correlation().unwrap()).symmetric_eigenvalues().as_slice().to_vec();
    variances.sort_by(f64::total_cmp);
    assert_close(&[fit.hull().unwrap().variance_share], &[variances[3..].iter().sum::<f64>() / 7.0], 1e-12);
    let eight = with(|options: &mut Options| options.components = Some(Components::Count(8)));
    assert_refused(ellfit::fit(&points, &eight), ErrorKind::InvalidOptions, &["--components is 8", "7"]);
}

#[test]
fn repair_leaves_the_least_variance_at_a_tenth() {
    let (replicas, mut options) =
        (bundled(REPLICAS).project(&[0, 1, 2, 3, 4]).unwrap(), selecting(Selection::Box));
    (options.frame, options.sigmas) = (Some(Frame::Input), Some(2.0));
    assert_refused(fit(&replicas, &options), ErrorKind::Inconsistent, &["--frame principal", "--repair"]);
    options.repair = true;
    let repaired = fit(&replicas, &options).unwrap();
    let reference = fitted(&replicas, &one_sigma()).at_sigmas(2.0).unwrap();
    assert_close(&[variance_ratios(repaired.ellipsoid(), &reference).min()], &[0.1], 1e-7);
    assert!(repaired.warnings().iter().any(|warning| warning.kind() == ellfit::WarningKind::Repaired));
    assert!(repaired.hull().unwrap().repair.is_some_and(|share| share > 0.0 && share < 1.0));
}

#[test]
fn a_joint_level_scales_the_fit_of_the_planes() {
    let at = |scope| {
        fitted(
            &bundled(REPLICAS),
            &with(|options: &mut Options| (options.level, options.scope) = (Some(0.95), Some(scope))),
        )
    };
    let scale = (18.307_038_053_275_146_f64 / 5.991_464_547_107_979).sqrt();
    assert_close(
        at(Scope::Joint).half_widths(),
        &at(Scope::Plane).half_widths().iter().map(|width| width * scale).collect::<Vec<_>>(),
        1e-12,
    );
}

#[test]
fn rank_one_selects_along_the_line() {
    let line = [-5.0, -4.5, -4.0, -3.0, -2.0, -1.0, 0.0, 1.0, 6.0, 12.5].map(|x| [x, 1.0 - 2.0 * x]);
    // The mean is 0, the standard deviation 5.47, and seven of ten points hold 68.27%.
    for (selection, low, high) in
        [(Selection::Distance, -4.5, 1.0), (Selection::Box, -5.0, 1.0), (Selection::Peel, -4.5, 1.0)]
    {
        let segment = fitted(&sample(&line), &selecting(selection));
        assert_eq!((segment.rank(), segment.radius_squared()), (1, Some(1.0)));
        assert_close(
            &[segment.center()[0], segment.half_widths()[0]],
            &[f64::midpoint(low, high), (high - low) / 2.0],
            1e-12,
        );
    }
}

#[test]
fn doubts_come_as_warnings() {
    let at_level = |level: f64| with(|options: &mut Options| options.level = Some(level));
    assert_eq!(warnings(&bundled(REPLICAS), &at_level(0.95)), []);
    assert_eq!(warnings(&bundled(REPLICAS), &at_level(0.96)), [WarningKind::FewPointsLeftOut]);
    let mut points = Random::new(2).points(Shape::Gaussian, 200, 2);
    points.extend([vec![300.0, 0.0], vec![-300.0, 0.0]]);
    assert_eq!(warnings(&sample(&points), &selecting(Selection::Peel)), [WarningKind::VarianceMismatch]);
    assert_refused(
        fit(&bundled(REPLICAS), &at_level(0.02)),
        ErrorKind::TooFewPoints,
        &["too few points at this level"],
    );
}

#[test]
fn options_that_clash_or_would_be_ignored_are_refused() {
    type Change = fn(&mut Options);
    let cases: [(&str, Change); 11] = [
        ("--level must be between 0 and 1, not 95.0; for 95% give 0.95", |it| it.level = Some(95.0)),
        ("--sigmas must be", |it| it.sigmas = Some(f64::NAN)),
        ("--sigmas names the contour", |it| (it.sigmas, it.scope) = (Some(1.0), Some(Scope::Axis))),
        ("--level means nothing to --select all", |it| {
            (it.level, it.selection) = (Some(0.9), Some(Selection::All))
        }),
        ("--level means nothing to the enclosing", |it| {
            (it.level, it.method) = (Some(0.9), Some(Method::Enclosing))
        }),
        ("--band means nothing to the covariance", |it| {
            (it.band, it.method) = (Some(0.1), Some(Method::Covariance))
        }),
        ("--components means nothing with --frame input", |it| {
            (it.components, it.frame) = (Some(Components::All), Some(Frame::Input))
        }),
        ("--components must be at least 2", |it| it.components = Some(Components::Count(1))),
        ("--calibrate needs a level", |it| (it.calibrate, it.sigmas) = (true, Some(1.0))),
        ("--seed means nothing to the hull", |it| it.seed = Some(1)),
        ("--subset-size means nothing", |it| it.subset_size = Some(60)),
    ];
    for (message, change) in cases {
        assert_refused(fit(&bundled(REPLICAS), &with(change)), ErrorKind::InvalidOptions, &[message]);
    }
}

/// Each layer is the three tips of the spokes, and the ring inside keeps every partial hull large.
#[test]
fn peeling_a_ring_with_spokes_leaves_the_ring_and_can_be_cancelled() {
    use std::f64::consts::TAU;
    use std::ops::ControlFlow;

    let polar = |radius: f64, turns: f64| [radius * (TAU * turns).cos(), radius * (TAU * turns).sin()];
    let ring = (0..15_000).map(|k| polar(1.0, f64::from(k) / 15e3));
    let spokes = (0..15_000).map(|k| polar(3.0 + f64::from(k / 3) / 5e3, f64::from(k % 3) / 3.0));
    let points = sample(&ring.chain(spokes).collect::<Vec<_>>());
    let mut options = selecting(Selection::Peel);
    options.level = Some(0.5);
    assert_close(&fitted(&points, &options).semi_axes().unwrap(), &[1.0, 1.0], 1e-9);

    options.progress =
        Some(ellfit::Progress::new(|stage, done| match stage == "peeling hulls" && done > 0.1 {
            true => ControlFlow::Break(()),
            false => ControlFlow::Continue(()),
        }));
    assert_refused(fit(&points, &options), ErrorKind::Cancelled, &["peeling"]);
}
