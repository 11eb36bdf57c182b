//! Hundreds and thousands of observables, from the array to the principal axes.

use std::hint::black_box;

use ellfit::{Ellipsoid, Matrix, Method};

use crate::compare::{BUDGET, row};
use crate::data::Points;
use crate::measure::{median_reports, medians, once, peak_bytes, shown};
use crate::ours;
use crate::python::Peer;

const SHAPES: [[usize; 2]; 6] =
    [[1000, 100], [1000, 400], [5000, 1000], [1000, 1000], [1000, 4000], [100, 4000]];

/// The semi-axes, which come with their directions. `axes` only adds a basis for the directions of no extent, which
/// NumPy's thin `svd` leaves out too.
fn principal_axes(points: &Points, threads: usize) -> Vec<f64> {
    let fit = ours::fit(points, &ours::options(Method::Covariance, threads));
    if points.len() >= points.dim {
        black_box(fit.ellipsoid().axes().unwrap());
    }
    fit.ellipsoid().semi_axes().unwrap()
}

pub fn covariance() {
    for decades in [0, 10] {
        for [len, dim] in SHAPES {
            let points = Points::few_strong(len, dim, decades);
            let (job, peer) = if len > dim { ("covariance", "NumPy eigh") } else { ("svd", "NumPy svd") };
            let mut numpy = Peer::start(job, &dim.to_string(), &points.values);
            let own = || principal_axes(&points, 1);
            let hull = || ours::fit(&points, &ours::options(Method::Hull, 1));
            let [time, theirs, hull_time] =
                median_reports(2.0 * BUDGET, [&mut || once(own), &mut || numpy.time(), &mut || once(hull)]);
            assert_same_spectrum(&own(), &numpy.answer());
            let fit = || ours::fit(&points, &ours::options(Method::Covariance, 1));
            let [of_fit, of_hull] = [peak_bytes(fit), peak_bytes(hull)]
                .map(|bytes| bytes / size_of_val(&points.values[..]) as f64);
            let notes =
                format!("memory {of_fit:.1} arrays; hull fit {}, {of_hull:.1} arrays", shown(hull_time));
            row("Covariance", &points, time, peer, theirs, &notes);
        }
    }
}

pub fn from_shape() {
    const DIM: usize = 2000;
    let points = Points::few_strong(2 * DIM, DIM, 0);
    let shape = ours::fit(&points, &ours::options(Method::Covariance, 0)).ellipsoid().shape().unwrap();
    let shape = Points::new((0..DIM).flat_map(|i| shape.row(i)).copied().collect(), DIM, "");
    let mut numpy = Peer::start("eigh", &DIM.to_string(), &shape.values);
    let build =
        || Ellipsoid::from_shape(&[0.0; DIM], &Matrix::new(DIM, DIM, &shape.values).unwrap()).unwrap();
    let [alone, with_axes, theirs] = median_reports(
        BUDGET,
        [&mut || once(build), &mut || once(|| build().axes().unwrap()), &mut || numpy.time()],
    );
    assert_same_spectrum(&build().semi_axes().unwrap(), &numpy.answer());
    row("`from_shape`", &shape, alone, "NumPy eigh", theirs, "");
    row("`from_shape` and its axes", &shape, with_axes, "NumPy eigh", theirs, "");
}

pub fn threads() {
    let points = Points::few_strong(5000, 1000, 0);
    let on = |threads: usize| principal_axes(&points, threads);
    let [two, one] = medians(4.0 * BUDGET, [&mut || drop(on(2)), &mut || drop(on(1))]);
    assert_eq!(on(1), on(2));
    row("Covariance on two threads", &points, two, "one thread", one, "");
}

/// NumPy finds each variance only to the rounding of the largest.
fn assert_same_spectrum(semi_axes: &[f64], variances: &[f64]) {
    assert!(variances.len() > 1);
    for (length, variance) in semi_axes.iter().zip(variances) {
        let (ours, theirs) = ((length / semi_axes[0]).powi(2), variance / variances[0]);
        assert!(
            (ours - theirs).abs() < 1e-12,
            "a variance is {ours:e} of the largest, and NumPy's {theirs:e}"
        );
    }
}
