//! Hundreds of observables: the blocked decompositions against exact arithmetic and known answers.

use std::f64::consts::PI;
use std::ops::ControlFlow;
use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use ellfit::{Ellipsoid, ErrorKind, Method, Options, Progress, Sample};
use nalgebra::{DMatrix, DVector};
use num_bigint::BigInt;
use proptest::prelude::*;

use crate::exact::{Spectrum, integer};
use crate::support::*;

/// Rounding the points alone would cost more, were the standardised ones worse conditioned than they are here.
const ACCURACY: f64 = 1e-13;

/// Mixtures of directions of the given strengths, plus noise. The values are whole numbers of about 30 bits.
fn mixtures(len: usize, dim: usize, strengths: &[f64], noise: f64) -> Rows {
    let mut random = Random::new((len + dim) as u64);
    let mut loadings = random.points(Shape::Gaussian, dim, strengths.len());
    let scale = dot(strengths, strengths).sqrt().max(1.0);
    loadings.iter_mut().for_each(|row| row.iter_mut().zip(strengths).for_each(|(it, by)| *it *= by / scale));
    let mut rows = mapped(&random.points(Shape::Gaussian, len, strengths.len()), &loadings);
    rows.iter_mut()
        .flatten()
        .for_each(|value| *value = (1e9 * (5.0 + *value + noise * random.normal())).round());
    rows
}

/// Powers of two that are spread over `decades`, so that a change to these units is exact.
fn exponents(dim: usize, decades: f64) -> Vec<i32> {
    let mut random = Random::new(0);
    (0..dim).map(|_| (decades * 10_f64.log2() * random.uniform()) as i32).collect()
}

fn in_units(rows: &Rows, exponents: &[i32]) -> Sample<'static> {
    let scaled =
        |row: &Vec<f64>| row.iter().zip(exponents).map(|(value, &it)| value * 2_f64.powi(it)).collect();
    sample(&rows.iter().map(scaled).collect::<Rows>())
}

/// `spectrum` is that of `factor` times the shape.
#[track_caller]
fn assert_exact(ellipsoid: &Ellipsoid, spectrum: &Spectrum, factor: usize) {
    for (k, length) in ellipsoid.semi_axes().unwrap()[..ellipsoid.rank()].iter().enumerate() {
        let above = |error: f64| spectrum.count_above((length * (1.0 + error)).powi(2), factor);
        assert!(above(ACCURACY) <= k && above(-ACCURACY) > k, "semi-axis {k}, {length:e}, is off");
    }
}

/// The axes are orthonormal, and with the semi-axes they give each element of the shape in its own units.
#[track_caller]
fn assert_axes_give_shape(ellipsoid: &Ellipsoid) {
    let (axes, dim, widths) = (dense(&ellipsoid.axes().unwrap()), ellipsoid.dim(), ellipsoid.half_widths());
    assert!((&axes * axes.transpose() - DMatrix::identity(dim, dim)).amax() < 2e-12);
    let rows = DMatrix::from_diagonal(&DVector::from_vec(ellipsoid.semi_axes().unwrap())) * axes;
    let errors = rows.transpose() * rows - dense(&ellipsoid.shape().unwrap());
    assert!(
        errors.map_with_location(|i, j, error| error / (widths[i] * widths[j]).max(1e-300)).amax() < 1e-13
    );
}

fn check_against_exact(rows: &Rows, decades: f64) {
    let (len, dim) = (rows.len(), rows[0].len());
    let exponents = exponents(dim, decades);
    let ellipsoid = fitted(&in_units(rows, &exponents), &one_sigma());
    assert_eq!(ellipsoid.rank(), dim.min(len - 1));
    let sums: Vec<i128> = (0..dim).map(|j| rows.iter().map(|row| row[j] as i128).sum()).collect();
    let spectrum = Spectrum::of(dim, |i, j| {
        let products: i128 =
            rows.iter().map(|row| i128::from(row[i] as i64) * i128::from(row[j] as i64)).sum();
        BigInt::from(len as i128 * products - sums[i] * sums[j]) << (exponents[i] + exponents[j])
    });
    assert_exact(&ellipsoid, &spectrum, len * (len - 1));
    assert_axes_give_shape(&ellipsoid);
    assert_close(
        ellipsoid.center(),
        &Vec::from_iter((0..dim).map(|j| sums[j] as f64 / len as f64 * 2_f64.powi(exponents[j]))),
        1e-15,
    );
}

#[test]
fn every_semi_axis_has_its_own_precision_whatever_the_units() {
    let falling: Vec<f64> = (0..80).map(|k| 0.93_f64.powi(k)).collect();
    for decades in [0.0, 10.0, 50.0] {
        check_against_exact(&mixtures(100, 12, &[1.0; 4], 0.005), decades);
        check_against_exact(&mixtures(400, 80, &[], 1.0), decades);
        check_against_exact(&mixtures(400, 80, &[1.0; 20], 0.01), decades);
        check_against_exact(&mixtures(140, 80, &falling, 0.005), decades);
        check_against_exact(&mixtures(70, 95, &[1.0; 20], 0.1), decades);
    }
}

#[test]
fn strong_directions_far_above_the_noise_cost_it_no_digits() {
    check_against_exact(&mixtures(600, 204, &[1.0; 30], 0.003), 0.0);
}

#[test]
fn units_over_the_whole_allowed_range_cost_no_digits() {
    let (rows, exponents) = (mixtures(300, 70, &[1.0; 10], 0.01), exponents(70, 120.0));
    check_against_exact(&rows, 120.0);
    // The determinant changes by the product of the units.
    let doubled: Vec<i32> = exponents.iter().map(|exponent| 2 * exponent - 420).collect();
    let log_size = |exponents: &[i32]| {
        let semi_axes = fitted(&in_units(&rows, exponents), &one_sigma()).semi_axes().unwrap();
        semi_axes.iter().map(|length| length.log2()).sum::<f64>() - f64::from(exponents.iter().sum::<i32>())
    };
    assert_close(&[log_size(&doubled)], &[log_size(&[0; 70])], 1e-13);
}

#[test]
fn a_given_shape_keeps_its_short_axes() {
    let sample = in_units(&mixtures(400, 90, &[1.0; 20], 0.5), &exponents(90, 50.0));
    let shape = fitted(&sample, &one_sigma()).shape().unwrap();
    let ellipsoid = Ellipsoid::from_shape(&[0.0; 90], &shape).unwrap();
    assert_exact(&ellipsoid, &Spectrum::of(90, |i, j| integer(shape[(i, j)], 0)), 1);
    assert_axes_give_shape(&ellipsoid);
}

#[test]
fn known_spectra_with_ties_clusters_and_zeros() {
    let from = |size: usize, element: &dyn Fn(usize, usize) -> f64| {
        let shape: Rows = (0..size).map(|i| (0..size).map(|j| element(i, j)).collect()).collect();
        Ellipsoid::from_shape(&vec![0.0; size], &matrix(&shape))
    };
    let check = |size: usize, element: &dyn Fn(usize, usize) -> f64, variance: &dyn Fn(usize) -> f64| {
        let ellipsoid = from(size, element).unwrap();
        let expected: Vec<f64> = (0..size).map(|k| variance(k).sqrt()).collect();
        assert_close(&ellipsoid.semi_axes().unwrap(), &expected, 1e-12);
        assert_axes_give_shape(&ellipsoid);
    };
    let string = |size: usize, k: usize| 3.0 + 2.0 * (PI * (k + 1) as f64 / (size + 1) as f64).cos();
    let band = |i: usize, j: usize| [3.0, 1.0, 0.0][i.abs_diff(j).min(2)];
    check(450, &band, &|k| string(450, k));
    check(450, &|i, j| (i.min(j) + 1) as f64, &|k| (2.0 * ((k as f64 + 0.5) * PI / 901.0).sin()).powi(-2));
    for size in [65, 130, 225] {
        check(size, &|i, j| f64::from(i == j), &|_| 1.0);
        check(size, &band, &|k| string(size, k));
        check(size, &|i, j| if i / (size / 5) == j / (size / 5) { band(i, j) } else { 0.0 }, &|k| {
            string(size / 5, k / 5)
        });
        check(size, &|i, j| 4.0 + f64::from(i == j), &|k| if k == 0 { 4.0 * size as f64 + 1.0 } else { 1.0 });
        check(size, &|i, j| f64::from(i % 5 == j % 5), &|k| if k < 5 { (size / 5) as f64 } else { 0.0 });
        let indefinite = from(size, &|i, j| band(i, j) - 1.1 * f64::from(i == j));
        assert_refused(indefinite, ErrorKind::InvalidData, &["not positive semi-definite"]);
    }
}

/// By the definition, in nalgebra.
fn covariance(rows: &Rows, weights: &[f64]) -> DMatrix<f64> {
    let (points, weights) = (dense(&matrix(rows)), DVector::from_column_slice(weights));
    let mean = weights.transpose() * &points / weights.sum();
    let deviations = points.map_with_location(|i, j, value| (value - mean[j]) * weights[i].sqrt());
    deviations.transpose() * deviations / (weights.sum() - weights.norm_squared() / weights.sum())
}

#[test]
fn weights_constants_and_sum_rules_give_the_covariance_and_its_rank() {
    let mut random = Random::new(2);
    for (len, dim) in [(70, 150), (100, 100), (130, 100), (500, 100), (1700, 100)] {
        for is_flat in [false, true] {
            let mut rows = mixtures(len, dim, &[1.0; 20], 0.01);
            for row in rows.iter_mut().filter(|_| is_flat) {
                (row[3], row[40], row[41]) = (0.0, row[5] + row[6], row[9]);
            }
            let weights: Vec<f64> =
                (0..len).map(|row| f64::from(row != 8) * (0.1 + random.uniform())).collect();
            let mut sample = sample(&rows);
            sample.set_weights(&weights).unwrap();
            let expected = covariance(&rows, &weights);
            for options in
                [one_sigma(), with(|it: &mut Options| it.components = Some(ellfit::Components::Count(3)))]
            {
                let fit = ellfit::fit(&sample, &options).unwrap();
                assert_eq!(fit.ellipsoid().rank(), (dim - 3 * usize::from(is_flat)).min(len - 2));
                assert!((dense(&fit.covariance().unwrap()) - &expected).amax() < 1e-13 * expected.amax());
                assert_close(fit.errors(), expected.diagonal().map(f64::sqrt).as_slice(), 1e-13);
                assert_axes_give_shape(fit.ellipsoid());
            }
        }
    }
}

#[test]
fn many_copies_of_a_column_count_once() {
    for (len, distinct) in [(90, 1), (90, 3), (200, 2), (200, 70)] {
        let drawn = mixtures(len, distinct, &[], 1.0);
        let rows: Rows = drawn.iter().map(|row| (0..240).map(|j| row[j % distinct]).collect()).collect();
        for scale in [0, -470] {
            let ellipsoid = fitted(&in_units(&rows, &[scale; 240]), &one_sigma());
            assert_eq!(ellipsoid.rank(), distinct);
            let shape = dense(&ellipsoid.shape().unwrap()) * 2_f64.powi(-2 * scale);
            assert!((shape - covariance(&rows, &vec![1.0; len])).amax() < 1e-13 * 1e18);
        }
    }
}

#[test]
fn the_rank_tolerance_cuts_where_the_singular_values_say() {
    let strengths: Vec<f64> = (0..90).map(|k| 0.8_f64.powi(k)).collect();
    for (len, dim) in [(80, 120), (400, 100), (1700, 100)] {
        let rows = mixtures(len, dim, &strengths, 0.0);
        let mut deviations = dense(&matrix(&rows));
        for mut column in deviations.column_iter_mut() {
            column.add_scalar_mut(-column.mean());
            column.normalize_mut();
        }
        let lengths = deviations.singular_values();
        for tolerance in [1e-2, 1e-5, 1e-8, 1e-12] {
            let options = with(|it: &mut Options| {
                (it.method, it.rank_tolerance) = (Some(Method::Covariance), Some(tolerance))
            });
            let expected = lengths.iter().filter(|&&length| length > tolerance * lengths.max()).count();
            assert_eq!(fitted(&sample(&rows), &options).rank(), expected, "{len} × {dim} at {tolerance}");
        }
    }
}

#[test]
fn a_pilot_that_misleads_changes_nothing() {
    // The pilot takes every fifth of these rows, and so misses the wild ones.
    let mut rows = mixtures(1200, 80, &[1.0; 20], 0.01);
    rows[1].iter_mut().enumerate().for_each(|(j, value)| *value += 3e10 * (j % 7) as f64);
    rows[2] = rows[1].iter().map(|value| value - 1e10).collect();
    check_against_exact(&rows, 0.0);
}

#[test]
fn a_column_past_the_limits_is_named() {
    let mut rows = mixtures(300, 80, &[1.0; 20], 0.01);
    rows[17][70] = 1e200;
    assert_refused(ellfit::fit(&sample(&rows), &one_sigma()), ErrorKind::LimitExceeded, &["x71"]);
}

#[test]
fn bits_do_not_depend_on_threads_or_layout() {
    for (len, dim) in [(1100, 330), (300, 500)] {
        let rows = mixtures(len, dim, &[1.0; 30], 0.01);
        let by_columns: Vec<f64> = (0..dim).flat_map(|j| rows.iter().map(move |row| row[j])).collect();
        let samples = [sample(&rows), Sample::view(&by_columns, len, dim, 1, len).unwrap()];
        for chosen in [Method::Hull, Method::Covariance] {
            let [one, many] = [(&samples[0], 1), (&samples[1], 3)].map(|(sample, threads)| {
                let found = fitted(
                    sample,
                    &with(|it: &mut Options| (it.method, it.threads) = (Some(chosen), threads)),
                );
                (found.factor().unwrap(), found.semi_axes().unwrap(), found.axes().unwrap())
            });
            assert!(one == many);
        }
    }
}

#[test]
fn a_decomposition_can_be_cancelled_at_any_point_and_taken_up_again() {
    let points = sample(&mixtures(210, 260, &[1.0; 20], 0.01));
    let stopping_at = |last: usize| {
        let calls = Arc::new(AtomicUsize::new(0));
        let counter = Arc::clone(&calls);
        let progress = Progress::new(move |_, fraction| {
            assert!((0.0..=1.0).contains(&fraction));
            if counter.fetch_add(1, Relaxed) < last {
                ControlFlow::Continue(())
            } else {
                ControlFlow::Break(())
            }
        });
        (with(|it: &mut Options| (it.progress, it.threads) = (Some(progress), 1)), calls)
    };
    let (whole, (options, calls)) = (fitted(&points, &one_sigma()), stopping_at(usize::MAX));
    whole.decompose(&options).unwrap();
    let total = calls.load(Relaxed);
    assert!(total > 400);
    for last in (0..total).step_by(total / 7) {
        let (ellipsoid, (options, calls)) = (fitted(&points, &one_sigma()), stopping_at(last));
        assert_refused(ellipsoid.decompose(&options), ErrorKind::Cancelled, &["cancelled"]);
        assert_eq!(calls.load(Relaxed), last + 1);
        assert_eq!(ellipsoid.semi_axes(), whole.semi_axes());
    }
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn awkward_tables_give_their_covariance_and_true_axes(
        (seed, len, dim) in (any::<u64>(), 66_usize..500, 65_usize..260),
        (strong, decay) in (0_i32..150, prop::sample::select(&[1.0, 0.97, 0.8, 0.1_f64][..])),
        noise in prop::sample::select(&[0.0, 1e-7, 1e-4, 1e-2, 1.0][..]),
        decades in prop::sample::select(&[0.0, 0.0, 3.0, 10.0, 100.0][..]),
        (repeated_rows, repeated_columns) in (prop::bool::weighted(0.2), prop::bool::weighted(0.2)),
        weight_decades in prop::sample::select(&[0.0, 0.0, 1.0, 30.0][..]),
    ) {
        let mut random = Random::new(seed);
        let strengths: Vec<f64> = (0..=strong).map(|k| decay.powi(k)).collect();
        let drawn = mixtures(len, dim, &strengths, noise);
        let mut pick = |count: usize, is_repeated: bool| {
            Vec::from_iter((0..count).map(|k| if is_repeated { random.below(count) } else { k }))
        };
        let (rows, columns) = (pick(len, repeated_rows), pick(dim, repeated_columns));
        let rows: Rows = rows.iter().map(|&i| columns.iter().map(|&j| drawn[i][j]).collect()).collect();
        // Two rows of full weight keep the definition's divisor from cancelling.
        let weight = |row: usize| if row < 2 { 1.0 } else { 10_f64.powf(-weight_decades * random.uniform()) };
        let (weights, exponents) = (Vec::from_iter((0..len).map(weight)), exponents(dim, decades));
        let mut sample = in_units(&rows, &exponents);
        sample.set_weights(&weights).unwrap();

        let expected = covariance(&values_of(&sample), &weights);
        let ellipsoid = fitted(&sample, &one_sigma());
        assert_shape(&ellipsoid.shape().unwrap(), &Vec::from_iter(expected.row_iter().map(|row| Vec::from_iter(row.iter().copied()))), 1e-12);
        assert_axes_give_shape(&ellipsoid);
    }
}
