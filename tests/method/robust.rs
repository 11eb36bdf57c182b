//! The robust fit.

use ellfit::{ErrorKind, Method, Options, Scope, TableOptions, fit};
use nalgebra::DMatrix;

use crate::plain::moments;
use crate::support::*;

#[test]
fn the_subset_is_the_best_of_all() {
    for seed in 0..12 {
        let rows = Random::new(seed).correlated(Shape::Student(3.0), 13, 2);
        let log_determinant = |subset: &Vec<usize>| {
            moments(&DMatrix::from_fn(8, 2, |k, j| rows[subset[k]][j]), &[1.0; 8]).1.determinant().ln()
        };
        let subsets = (0_u32..1 << 13)
            .filter(|bits| bits.count_ones() == 8)
            .map(|bits| (0..13).filter(|row| bits >> row & 1 == 1).collect());
        let best = subsets.min_by(|a, b| log_determinant(a).total_cmp(&log_determinant(b))).unwrap();
        let fit = fit(&sample(&rows), &method(Method::Robust)).unwrap();
        assert_eq!(fit.robust().unwrap().subset, best);
        assert!((fit.robust().unwrap().log_determinant - log_determinant(&best)).abs() < 1e-10);
    }
}

#[test]
fn a_far_cluster_is_flagged_and_moves_nothing() {
    for (seed, distance) in [(0, 100.0), (1, 100.0), (2, 100.0), (3, 1e12), (4, 1e30)] {
        let mut rows = Random::new(seed).points(Shape::Gaussian, 1000, 5);
        rows[750..].iter_mut().flatten().for_each(|value| *value += distance / 5_f64.sqrt());
        let fit = fit(&sample(&rows), &method(Method::Robust)).unwrap();
        let (center, outliers) = (fit.ellipsoid().center(), &fit.robust().unwrap().outliers);
        assert!((750..1000).all(|row| outliers.contains(&row)) && outliers.len() < 290);
        assert!(dot(center, center).sqrt() < 0.2 && fit.ellipsoid().rank() == 5);
    }
}

#[test]
fn an_exact_fit_in_an_oblique_plane_or_at_a_point() {
    let mut rows = Random::new(1).correlated(Shape::Ball, 900, 3);
    rows[..600].iter_mut().for_each(|row| row[2] = 0.3 * row[0] - 1.7 * row[1] + 40.0);
    let flat = fit(&sample(&rows), &method(Method::Robust)).unwrap();
    assert_eq!(flat.ellipsoid().rank(), 2);
    assert!((600..900).all(|row| flat.robust().unwrap().outliers.contains(&row)));

    rows[..600].fill(vec![1.0, 2.0, 3.0]);
    let point = fit(&sample(&rows), &method(Method::Robust)).unwrap();
    assert_eq!((point.ellipsoid().rank(), point.ellipsoid().center()), (0, &[1.0, 2.0, 3.0][..]));
    assert_eq!(point.robust().unwrap().outliers, (600..900).collect::<Vec<_>>());
}

#[test]
fn the_seed_decides_and_the_threads_do_not() {
    let points = sample(&Random::new(2).points(Shape::Gaussian, 3000, 12));
    let subset = |seed, threads| {
        let options =
            with(|it: &mut Options| (it.method, it.seed, it.threads) = (Some(Method::Robust), seed, threads));
        fit(&points, &options).unwrap().robust().unwrap().subset.clone()
    };
    assert_eq!(subset(None, 1), subset(Some(0), 5));
    // Two seeds may well find the same subset, but not all of them do.
    let usual = subset(None, 1);
    assert!((1..6).any(|seed| subset(Some(seed), 1) != usual));
}

#[test]
fn a_small_subset_of_many_points() {
    let points = sample(&Random::new(4).points(Shape::Gaussian, 1000, 10));
    for size in [11, 30] {
        let options =
            with(|it: &mut Options| (it.method, it.subset_size) = (Some(Method::Robust), Some(size)));
        let fit = fit(&points, &options).unwrap();
        assert_eq!((fit.robust().unwrap().subset.len(), fit.ellipsoid().rank()), (size, 10));
    }
}

#[test]
fn a_small_clean_sample_has_few_outliers() {
    let fit = fit(&bundled(&format!("{FAULTS}/clean_gaussian_100x10.csv")), &method(Method::Robust)).unwrap();
    // Of 100 points, chance gives more than 7 in under one sample of 200.
    assert!(fit.outliers().unwrap().len() <= 7 && fit.robust().unwrap().excess_outliers.is_empty());
}

#[test]
fn calibration_and_coverage_leave_out_the_outliers() {
    let points = bundled(&format!("{FAULTS}/outliers35.csv"));
    // The other 65 points are standard normal.
    for (level, radius) in [(0.6827, 1.515), (0.99, 3.035)] {
        let mut options = method(Method::Robust);
        (options.level, options.calibrate) = (Some(level), true);
        let fit = fit(&points, &options).unwrap();
        assert_close(fit.ellipsoid().half_widths(), &[radius; 2], 0.25);
        assert_eq!(fit.robust().unwrap().excess_outliers.len(), 35);
        let judged = fit.coverage(&points, Scope::Plane, &options).unwrap();
        assert_close(&[judged], &[(65.0 * level).ceil() / 65.0], 1e-12);
        assert_close(
            &[fit.ellipsoid().coverage(&points, Scope::Plane, &options).unwrap()],
            &[0.65 * judged],
            1e-12,
        );

        let reversed = sample(&values_of(&points).into_iter().rev().collect::<Rows>());
        assert_refused(
            fit.coverage(&reversed, Scope::Plane, &options),
            ErrorKind::InvalidArgument,
            &["not the sample"],
        );
    }
}

#[test]
fn a_large_clean_sample_has_the_chi_squared_cut_and_is_judged_whole() {
    let (points, mut options) =
        (sample(&Random::new(5).points(Shape::Gaussian, 1000, 2)), method(Method::Robust));
    options.level = Some(0.975);
    let fit = fit(&points, &options).unwrap();
    let inside = fit.ellipsoid().contains(&points, &options).unwrap();
    assert!(fit.outliers().unwrap().iter().copied().eq((0..1000).filter(|&row| !inside[row])));
    assert_eq!(
        fit.coverage(&points, Scope::Joint, &options),
        fit.ellipsoid().coverage(&points, Scope::Joint, &options)
    );
}

#[test]
fn what_it_cannot_fit() {
    let mut points = sample(&Random::new(3).points(Shape::Gaussian, 9, 8));
    assert_refused(fit(&points, &method(Method::Robust)), ErrorKind::TooFewPoints, &["at least 10 points"]);
    let too_few = with(|it: &mut Options| (it.method, it.subset_size) = (Some(Method::Robust), Some(2)));
    assert_refused(
        fit(&points.project(&[0, 1]).unwrap(), &too_few),
        ErrorKind::InvalidOptions,
        &["from 3 to 9"],
    );
    points.set_weights(&[1.0, 2.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0]).unwrap();
    assert_refused(fit(&points, &method(Method::Robust)), ErrorKind::NotApplicable, &["weights"]);
}

#[test]
#[ignore = "reference suite: needs ELLFIT_REFERENCE_DIR"]
fn the_classic_sets_reach_their_published_determinants() {
    for (name, columns, size, published) in [
        ("hbk", "2-4", 39, -1.047_858),
        ("stackloss", "2-4", 12, 5.472_581),
        ("starsCYG", "2-3", 25, -8.031_215),
    ] {
        let options = with(|options: &mut TableOptions| options.columns = vec![columns.to_owned()]);
        let points = ellfit::Sample::read(reference(&format!("data/robust/{name}.csv")), &options).unwrap();
        for seed in 0..10 {
            let fit = fit(
                &points,
                &with(|it: &mut Options| (it.method, it.seed) = (Some(Method::Robust), Some(seed))),
            )
            .unwrap();
            let robust = fit.robust().unwrap();
            assert!(
                robust.subset.len() == size && robust.log_determinant <= published + 1e-6,
                "{name}, seed {seed}: {robust:?}"
            );
            assert!(name != "hbk" || robust.outliers == (0..14).collect::<Vec<_>>());
        }
    }
}
