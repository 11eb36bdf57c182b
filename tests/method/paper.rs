//! The paper's two applications, as medians over seeded samples.

use ellfit::{Ellipsoid, Frame, Method, Options, Selection};
use nalgebra::Matrix5;

use crate::support::*;

const A3: [[f64; 3]; 3] = [[1.439, -1.607, 0.626], [-1.607, 2.685, -0.631], [0.626, -0.631, 0.432]];

/// The median over seeds of the largest relative error in A₃, from 1000 points.
fn error_in_a3(shape: Shape, options: &Options) -> f64 {
    let factor = rows_of(&Ellipsoid::from_quadratic_form(&[0.0; 3], &matrix(&A3)).unwrap().factor().unwrap());
    let error = |seed: u64| {
        let form = fitted(&sample(&mapped(&Random::new(seed).points(shape, 1000, 3), &factor)), options)
            .quadratic_form()
            .unwrap();
        rows_of(&form)
            .concat()
            .iter()
            .zip(A3.as_flattened())
            .map(|(found, given)| (found / given - 1.0).abs())
            .fold(0.0, f64::max)
    };
    median((0..61).map(error).collect())
}

#[test]
fn the_solid_ellipsoid_from_its_surface() {
    for frame in [Frame::Principal, Frame::Input] {
        let mut options = selecting(Selection::All);
        options.frame = Some(frame);
        assert!(error_in_a3(Shape::Sphere, &options) < 0.015);
    }
}

#[test]
fn the_solid_ellipsoid_from_its_volume() {
    assert!(error_in_a3(Shape::Ball, &method(Method::Enclosing)) < 0.015);
}

/// Gaussian points with the covariance of the printed 68% matrix. Three digits left that with a
/// negative eigenvalue, which Table 1's longest axis restores.
fn like_the_papers(seed: u64, len: usize) -> ellfit::Sample<'static> {
    let printed = [
        [61.5, 42.3, -96.2, -8.16, 0.178],
        [42.3, 30.9, -66.5, -7.0, 0.119],
        [-96.2, -66.5, 170.0, -8.59, 0.172],
        [-8.16, -7.0, -8.59, 25.4, -0.411],
        [0.178, 0.119, 0.172, -0.411, 0.371],
    ];
    let eigen = (Matrix5::from(printed) * 1e4).symmetric_eigen();
    let lengths = eigen.eigenvalues.map(|value: f64| if value < 0.0 { 0.038 } else { value.powf(-0.5) });
    let factor: Rows =
        (0..5).map(|i| (0..5).map(|k| eigen.eigenvectors[(i, k)] * lengths[k]).collect()).collect();
    let points = mapped(&Random::new(seed).points(Shape::Gaussian, len, 5), &factor);
    sample(&points.iter().map(|point| point.iter().map(|value| 1.0 + value).collect()).collect::<Rows>())
}

fn the_papers_recipe(sigmas: f64, band: Option<f64>) -> Options {
    let mut options = selecting(Selection::Box);
    (options.frame, options.sigmas, options.band) = (Some(Frame::Input), Some(sigmas), band);
    options
}

#[test]
fn table_1() {
    for (sigmas, printed, ratio) in
        [(1.0, [0.032, 0.023, 0.020, 0.013], 0.13), (2.0, [0.070, 0.038, 0.031, 0.017], 0.1)]
    {
        let fits = |band| {
            (0..101).filter_map(move |seed| {
                ellfit::fit(&like_the_papers(seed, 1000), &the_papers_recipe(sigmas, band)).ok()
            })
        };
        let semi_axes: Rows = fits(None).map(|fit| fit.ellipsoid().semi_axes().unwrap()).collect();
        assert!(semi_axes.len() > 80);
        assert_close(
            &[0, 1, 2, 3].map(|k| median(semi_axes.iter().map(|lengths| lengths[k]).collect())),
            &printed,
            0.15,
        );

        let mean_ratio = |band| {
            median(
                fits(band)
                    .map(|fit| fit.hull().unwrap().consistency.as_ref().unwrap().geometric_mean)
                    .collect(),
            )
        };
        assert_close(&[mean_ratio(None)], &[ratio], 0.15);
        assert!(mean_ratio(Some(0.1)) < 0.75 * mean_ratio(None), "a band improves the consistency");
    }
}

#[test]
fn a_hundred_points_defeat_the_papers_frame_but_not_the_principal_one() {
    let failures = |options: &Options| {
        (0..100).filter(|&seed| ellfit::fit(&like_the_papers(seed, 100), options).is_err()).count()
    };
    assert!(failures(&the_papers_recipe(2.0, None)) > 50);
    assert_eq!(failures(&Options::default()), 0);
}
