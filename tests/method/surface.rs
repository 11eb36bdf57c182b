//! The surface fit, and the doubts of `--select all` about surfaces.

use std::f64::consts::TAU;

use ellfit::{ErrorKind, Fit, Method, Sample, Selection, WarningKind, fit};
use nalgebra::{DMatrix, DVector};

use crate::support::*;

const CENTER: [f64; 3] = [10.0, -20.0, 30.0];

fn surface(rows: &Rows) -> ellfit::Result<Fit> {
    fit(&sample(rows), &method(Method::Surface))
}

/// Points of the sphere of radius 50 about `CENTER` whose heights, from −1 to 1, are given by `height`.
fn zone(seed: u64, len: usize, noise: f64, height: impl Fn(f64) -> f64) -> Rows {
    let mut random = Random::new(seed);
    let mut point = || {
        let (z, angle) = (height(random.uniform()), TAU * random.uniform());
        let radius = (1.0 - z * z).sqrt();
        let unit = [radius * angle.cos(), radius * angle.sin(), z];
        (0..3).map(|j| CENTER[j] + 50.0 * (unit[j] + noise * random.normal())).collect()
    };
    (0..len).map(|_| point()).collect()
}

fn above(lowest: f64) -> impl Fn(f64) -> f64 {
    move |share| lowest + (1.0 - lowest) * share
}

/// The largest error of the center and the semi-axes, over the radius.
fn error(fit: &Fit) -> f64 {
    let (center, lengths) = (fit.ellipsoid().center(), fit.ellipsoid().semi_axes().unwrap());
    (0..3).map(|j| (center[j] - CENTER[j]).abs().max((lengths[j] - 50.0).abs()) / 50.0).fold(0.0, f64::max)
}

/// The error's message, or else those of the warnings.
fn doubts(outcome: ellfit::Result<Fit>) -> String {
    match outcome {
        Ok(fit) => fit.warnings().iter().map(ToString::to_string).collect(),
        Err(error) => {
            assert_eq!(error.kind(), ErrorKind::Undetermined);
            error.to_string()
        }
    }
}

fn fault(name: &str) -> Sample<'static> {
    bundled(&format!("{FAULTS}/{name}.csv"))
}

#[test]
fn half_a_sphere_and_a_spiked_one() {
    let half = fit(&fault("sphere_top_half"), &method(Method::Surface)).unwrap();
    assert!(error(&half) < 1e-4 && half.warnings().is_empty() && half.outliers() == Some(&[]), "{half:?}");
    let spiked = fit(&fault("sphere_one_spike"), &method(Method::Surface)).unwrap();
    let off_the_sphere = |row: &Vec<f64>| {
        ((0..3).map(|j| (row[j] - CENTER[j]).powi(2)).sum::<f64>().sqrt() - 50.0).abs() > 5.0
    };
    let spike = values_of(&fault("sphere_one_spike")).iter().position(off_the_sphere).unwrap();
    assert!(error(&spiked) < 0.01 && spiked.warnings().is_empty() && spiked.outliers() == Some(&[spike]));
}

#[test]
fn exact_points_give_their_ellipsoid_in_any_dimension_and_units() {
    for dim in [1, 2, 3, 5, 9] {
        let mut random = Random::new(dim as u64);
        let mut factor = random.points(Shape::Gaussian, dim, dim);
        for (j, row) in factor.iter_mut().enumerate() {
            row[j] += 3.0;
            row.iter_mut().for_each(|value| *value *= 1e3_f64.powi(j as i32 % 3));
        }
        let mut rows = mapped(&random.points(Shape::Sphere, 40 * dim, dim), &factor);
        rows[7].iter_mut().for_each(|value| *value *= 3.0);
        rows[20][0] = 1e30;
        let fit = surface(&rows).unwrap();
        assert_shape(&fit.ellipsoid().shape().unwrap(), &mapped(&factor, &factor), 1e-8);
        assert!(fit.outliers() == Some(&[7, 20]) && fit.warnings().is_empty(), "{dim}: {fit:?}");
        assert!(fit.surface().unwrap().residual < 1e-8 && fit.ellipsoid().level().is_none());
    }
}

#[test]
fn the_residual_is_that_of_the_distances() {
    let rows = zone(1, 400, 0.02, above(-1.0));
    let fit = surface(&rows).unwrap();
    let distances = fit.ellipsoid().distances(&sample(&rows), &ellfit::Options::default()).unwrap();
    let mean_square = distances.iter().map(|distance| (distance - 1.0).powi(2)).sum::<f64>() / 400.0;
    assert_close(&[fit.surface().unwrap().residual], &[mean_square.sqrt()], 1e-9);
    assert_close(&[mean_square.sqrt()], &[0.02], 0.1);
}

#[test]
fn noise_on_a_cap_does_not_shrink_it_in_any_units() {
    let rows = zone(2, 20_000, 0.02, above(0.3));
    let (found, algebraic) = (surface(&rows).unwrap(), algebraic_semi_axes(&rows));
    assert!(error(&found) < 0.01 && algebraic[2] < 49.0, "{} {algebraic:?}", error(&found));

    let rows = zone(3, 500, 0.01, above(-1.0));
    let stretched = surface(&rows.iter().map(|row| vec![1e4 * row[0], row[1], row[2]]).collect()).unwrap();
    assert_close(stretched.ellipsoid().half_widths(), &[50e4, 50.0, 50.0], 0.005);
    assert!(stretched.warnings().is_empty() && stretched.outliers() == Some(&[]));
}

#[test]
fn many_spikes_are_set_aside_with_a_warning() {
    let mut rows = zone(4, 300, 0.005, above(-1.0));
    let mut random = Random::new(5);
    rows[..50].iter_mut().for_each(|row| row[random.below(3)] += 150.0 + 500.0 * random.uniform());
    let fit = surface(&rows).unwrap();
    assert!(error(&fit) < 0.005 && fit.outliers().unwrap().iter().copied().eq(0..50));
    assert_eq!(fit.warnings()[0].kind(), WarningKind::OffSurface);
}

#[test]
fn a_sensor_that_mostly_rests() {
    for jitter in [0.0, 0.05] {
        let (mut rows, mut random) = (zone(6, 200, 0.005, above(-1.0)), Random::new(7));
        let rest = rows[199].clone();
        rows.extend((0..1000).map(|_| rest.iter().map(|value| value + jitter * random.normal()).collect()));
        let fit = surface(&rows).unwrap();
        assert!(error(&fit) < 0.01 && fit.warnings().is_empty(), "{jitter}: {:?}", fit.warnings());
    }
}

#[test]
fn each_kind_of_openness_is_named() {
    for seed in 0..5 {
        let waist = |row: &Vec<f64>| {
            let z = (row[2] - CENTER[2]) / 50.0;
            let stretch = ((1.0 + z * z) / (1.0 - z * z)).sqrt();
            vec![stretch * (row[0] - CENTER[0]), stretch * (row[1] - CENTER[1]), row[2]]
        };
        let cases = [
            (zone(seed, 300, 0.0, |_| 0.3), "one ring"),
            (zone(seed, 300, 0.01, |_| 0.3), "one ring"),
            (
                zone(seed, 3000, 0.01, |share| if share < 0.5 { -0.5 } else { 0.5 }),
                "a few rings|open at both ends",
            ),
            (zone(seed, 300, 0.01, |share| 0.3 * share - 0.15), "band"),
            (zone(seed, 300, 0.003, above(0.8)), "cap"),
            (zone(seed, 300, 0.02, above(0.97)), "cap"),
            (zone(seed, 300, 0.001, |share| share - 0.5).iter().map(waist).collect(), "hyperboloid"),
            (Random::new(seed).points(Shape::Ball, 300, 3), "fill a volume"),
            (Random::new(seed).points(Shape::Gaussian, 300, 3), "fill a volume"),
        ];
        for (rows, phrase) in cases {
            let doubts = doubts(surface(&rows));
            assert!(
                phrase.split('|').any(|words| doubts.contains(words)),
                "seed {seed}: {doubts:?} lacks {phrase:?}"
            );
        }
    }
}

/// Caps of every size, with noise alone and with a smooth error that more points do not average away.
#[test]
fn a_fit_without_a_warning_is_right() {
    let mut silent = 0;
    for seed in 0..240 {
        let mut random = Random::new(1000 + seed);
        let (len, noise) = ([30, 200, 1000][random.below(3)], [0.001, 0.005, 0.02][random.below(3)]);
        let mut rows = zone(seed, len, noise, above(1.9 * random.uniform() - 1.0));
        if seed % 2 == 1 {
            rows.iter_mut().for_each(|row| row[2] += 100.0 * noise * (row[0] / 12.0 + seed as f64).sin());
        }
        if let Some(fit) = surface(&rows).ok().filter(|fit| fit.warnings().is_empty()) {
            assert!(error(&fit) < 0.1, "seed {seed}: off by {}, {:?}", error(&fit), fit.surface());
            silent += 1;
        }
    }
    assert!(silent > 100, "only {silent} fits had no warning");
}

#[test]
fn what_it_cannot_fit() {
    assert_refused(surface(&zone(8, 8, 0.0, above(-1.0))), ErrorKind::TooFewPoints, &["at least 9 points"]);
    assert_refused(surface(&vec![vec![1.0, 2.0]; 9]), ErrorKind::Undetermined, &["coincide"]);
    let (mut points, mut options) = (fault("sphere_top_half"), method(Method::Surface));
    options.level = Some(0.9);
    assert_refused(fit(&points, &options), ErrorKind::InvalidOptions, &["--level means nothing"]);
    points.set_weights(&(1..=200).map(f64::from).collect::<Vec<_>>()).unwrap();
    assert_refused(fit(&points, &method(Method::Surface)), ErrorKind::NotApplicable, &["weights"]);
}

#[test]
fn the_hull_of_all_points_doubts_one_side_and_spikes() {
    let kinds = |points: &Sample<'_>| {
        fit(
            points,
            &with(|it: &mut ellfit::Options| (it.selection, it.repair) = (Some(Selection::All), true)),
        )
        .unwrap()
        .warnings()
        .iter()
        .map(|it| it.kind())
        .collect::<Vec<_>>()
    };
    let (mut solid, mut alarms) = (Random::new(9).points(Shape::Ball, 500, 3), 0);
    for clean in [&solid, &zone(9, 500, 0.0, above(-1.0)), &zone(9, 500, 0.03, above(-1.0))] {
        assert_eq!(kinds(&sample(clean)), []);
    }
    for (seed, dim) in (0..200).map(|seed| (seed, 2 + seed as usize % 3)) {
        let shape = if seed < 100 { Shape::Gaussian } else { Shape::Ball };
        let cloud = sample(&Random::new(seed).points(shape, 15 * dim, dim));
        alarms += usize::from(kinds(&cloud).contains(&WarningKind::HullMisfit));
    }
    assert!(alarms <= 2, "{alarms} of 200 small clouds were doubted");
    solid[3][0] = 3.0;
    let noisy_half = sample(&zone(9, 500, 0.01, above(0.0)));
    for spoiled in [fault("sphere_top_half"), fault("sphere_one_spike"), noisy_half, sample(&solid)] {
        assert!(kinds(&spoiled).contains(&WarningKind::HullMisfit));
    }
}

/// From the least-squares solution of `xᵀAx + 2b·x = 1` about the mean, longest first.
fn algebraic_semi_axes(rows: &Rows) -> Vec<f64> {
    let mean = [0, 1, 2].map(|j| rows.iter().map(|row| row[j]).sum::<f64>() / rows.len() as f64);
    let terms = |row: &Vec<f64>| {
        let [x, y, z] = [0, 1, 2].map(|j| row[j] - mean[j]);
        [x * x, y * y, z * z, 2.0 * x * y, 2.0 * x * z, 2.0 * y * z, 2.0 * x, 2.0 * y, 2.0 * z]
    };
    let design = DMatrix::from_row_iterator(rows.len(), 9, rows.iter().flat_map(terms));
    let sums = design.transpose() * DVector::repeat(rows.len(), 1.0);
    let c = (design.transpose() * design).cholesky().unwrap().solve(&sums);
    let form = nalgebra::Matrix3::new(c[0], c[3], c[4], c[3], c[1], c[5], c[4], c[5], c[2]);
    let linear = nalgebra::Vector3::new(c[6], c[7], c[8]);
    let size = 1.0 + linear.dot(&(form.try_inverse().unwrap() * linear));
    let mut lengths: Vec<_> =
        form.symmetric_eigenvalues().iter().map(|value| (size / value).sqrt()).collect();
    lengths.sort_by(|a, b| b.total_cmp(a));
    lengths
}

#[test]
#[ignore = "reference suite: needs ELLFIT_REFERENCE_DIR"]
fn real_compass_logs_agree_with_a_plain_algebraic_fit() {
    for name in ["magnetometer_crlf.csv", "magnetometer_spaces.txt"] {
        let log = bundled(reference(&format!("data/as-saved/{name}")).to_str().unwrap());
        let fit = fit(&log, &method(Method::Surface)).unwrap();
        assert_eq!(fit.warnings(), []);
        assert_close(&fit.ellipsoid().semi_axes().unwrap(), &algebraic_semi_axes(&values_of(&log)), 0.01);
    }
}
