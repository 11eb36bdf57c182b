//! What the Rust tests share: seeded samples, and comparisons that say how far off they are.
#![allow(dead_code, reason = "each test program uses its own part")]

use std::path::PathBuf;

use ellfit::{Ellipsoid, ErrorKind, Matrix, Method, Options, Sample, Selection, TableOptions};
use rand::{RngExt, SeedableRng};
use rand_distr::{Distribution, Gamma, StandardNormal};
use rand_xoshiro::Xoshiro256PlusPlus;

pub type Rows = Vec<Vec<f64>>;

pub const REPLICAS: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/examples/data/lhc_nnpdf23.csv");
pub const HESSIAN: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/examples/data/lhc_ct10.csv");
/// Small tables on which it is easy to get a plausible wrong number.
pub const FAULTS: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/faults");

/// A file of the reference suite, whose tests are `#[ignore]`d unless `tests/run` finds the folder.
pub fn reference(path: &str) -> PathBuf {
    PathBuf::from(std::env::var_os("ELLFIT_REFERENCE_DIR").expect("ELLFIT_REFERENCE_DIR is set")).join(path)
}

/// A fixed seed, and no files of past failures.
pub fn seeded(cases: u32) -> proptest::test_runner::Config {
    let rng_seed = proptest::test_runner::RngSeed::Fixed(2019);
    proptest::test_runner::Config {
        cases,
        rng_seed,
        failure_persistence: None,
        max_shrink_iters: 50,
        ..Default::default()
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Shape {
    Gaussian,
    /// Multivariate, with these degrees of freedom.
    Student(f64),
    LogNormal(f64),
    Gamma(f64),
    Ball,
    Sphere,
    /// One point in a hundred is four times as far out.
    Contaminated,
    Clustered,
}

pub struct Random(pub Xoshiro256PlusPlus);

impl Random {
    pub fn new(seed: u64) -> Self {
        Self(Xoshiro256PlusPlus::seed_from_u64(seed))
    }

    pub fn normal(&mut self) -> f64 {
        StandardNormal.sample(&mut self.0)
    }

    pub fn uniform(&mut self) -> f64 {
        self.0.random()
    }

    pub fn below(&mut self, end: usize) -> usize {
        self.0.random_range(0..end)
    }

    /// Uncorrelated points.
    pub fn points(&mut self, shape: Shape, len: usize, dim: usize) -> Rows {
        (0..len).map(|row| self.point(shape, row, dim)).collect()
    }

    /// Points mixed by a random matrix.
    pub fn correlated(&mut self, shape: Shape, len: usize, dim: usize) -> Rows {
        let mut mixing = self.points(Shape::Gaussian, dim, dim);
        (0..dim).for_each(|j| mixing[j][j] += 3.0);
        mapped(&self.points(shape, len, dim), &mixing)
    }

    /// A Metropolis chain on a standard Gaussian, which stays where it is when a step is rejected.
    pub fn metropolis(&mut self, len: usize, dim: usize, step: f64) -> Rows {
        let mut here = self.point(Shape::Gaussian, 0, dim);
        let next = |_| {
            let proposed: Vec<f64> = here.iter().map(|value| value + step * self.normal()).collect();
            if 2.0 * self.uniform().ln() < dot(&here, &here) - dot(&proposed, &proposed) {
                here = proposed;
            }
            here.clone()
        };
        (0..len).map(next).collect()
    }

    /// Standard Gaussian points, each with this correlation to the one `lag` before it.
    pub fn autoregressive(&mut self, len: usize, dim: usize, correlation: f64, lag: usize) -> Rows {
        let mut rows = self.points(Shape::Gaussian, len, dim);
        for (k, j) in (lag..len).flat_map(|k| (0..dim).map(move |j| (k, j))) {
            rows[k][j] =
                correlation * rows[k - lag][j] + (1.0 - correlation * correlation).sqrt() * rows[k][j];
        }
        rows
    }

    fn point(&mut self, shape: Shape, row: usize, dim: usize) -> Vec<f64> {
        let normal: Vec<f64> = (0..dim).map(|_| self.normal()).collect();
        let length = dot(&normal, &normal).sqrt();
        let scale = match shape {
            Shape::Student(dof) => (dof / Gamma::new(dof / 2.0, 2.0).unwrap().sample(&mut self.0)).sqrt(),
            Shape::Ball => self.uniform().powf(1.0 / dim as f64) / length,
            Shape::Sphere => 1.0 / length,
            Shape::Contaminated if row.is_multiple_of(100) => 4.0,
            _ => 1.0,
        };
        let coordinate = |(j, value): (usize, f64)| match shape {
            Shape::LogNormal(sigma) => (sigma * value).exp(),
            Shape::Gamma(order) => Gamma::new(order, 1.0).unwrap().sample(&mut self.0),
            Shape::Clustered => 0.3 * value + ((row % 3 + 1) * (j + 2) % 5) as f64,
            _ => scale * value,
        };
        normal.into_iter().enumerate().map(coordinate).collect()
    }
}

pub fn dot(a: &[f64], b: &[f64]) -> f64 {
    a.iter().zip(b).map(|(a, b)| a * b).sum()
}

/// Each point times a matrix.
pub fn mapped(points: &[Vec<f64>], matrix: &[Vec<f64>]) -> Rows {
    points.iter().map(|point| matrix.iter().map(|row| dot(row, point)).collect()).collect()
}

pub fn sample<R: AsRef<[f64]>>(rows: &[R]) -> Sample<'static> {
    Sample::new(rows.iter().flat_map(|row| row.as_ref()).copied().collect(), rows[0].as_ref().len()).unwrap()
}

pub fn matrix<R: AsRef<[f64]>>(rows: &[R]) -> Matrix {
    let values: Vec<f64> = rows.iter().flat_map(|row| row.as_ref()).copied().collect();
    Matrix::new(rows.len(), rows[0].as_ref().len(), &values).unwrap()
}

pub fn dense(matrix: &Matrix) -> nalgebra::DMatrix<f64> {
    nalgebra::DMatrix::from_fn(matrix.rows(), matrix.columns(), |i, j| matrix[(i, j)])
}

pub fn rows_of(matrix: &Matrix) -> Rows {
    (0..matrix.rows()).map(|i| matrix.row(i).to_vec()).collect()
}

pub fn values_of(sample: &Sample<'_>) -> Rows {
    (0..sample.n_rows())
        .map(|row| (0..sample.dim()).map(|column| sample.value(row, column)).collect())
        .collect()
}

pub fn bundled(path: &str) -> Sample<'static> {
    Sample::read(path, &TableOptions::default()).unwrap()
}

/// The default value, changed by `change`.
pub fn with<T: Default>(change: impl FnOnce(&mut T)) -> T {
    let mut value = T::default();
    change(&mut value);
    value
}

pub fn method(method: Method) -> Options {
    with(|options: &mut Options| options.method = Some(method))
}

/// The covariance method at one standard deviation, whose shape is the covariance.
pub fn one_sigma() -> Options {
    with(|options: &mut Options| (options.method, options.sigmas) = (Some(Method::Covariance), Some(1.0)))
}

pub fn selecting(selection: Selection) -> Options {
    with(|options: &mut Options| options.selection = Some(selection))
}

#[track_caller]
pub fn fitted(sample: &Sample<'_>, options: &Options) -> Ellipsoid {
    ellfit::fit(sample, options).unwrap().ellipsoid().clone()
}

/// What a predictive fit finds of the rows' dependence on one another.
pub fn dependence(rows: &[Vec<f64>]) -> Option<ellfit::Dependence> {
    let options = with(|it: &mut Options| (it.method, it.predictive) = (Some(Method::Covariance), true));
    ellfit::fit(&sample(rows), &options).unwrap().dependence()
}

pub fn median(mut values: Vec<f64>) -> f64 {
    values.sort_by(f64::total_cmp);
    values[values.len() / 2]
}

/// Each value to `tolerance` of the one expected, or absolutely where that is 0.
#[track_caller]
pub fn assert_close(found: &[f64], expected: &[f64], tolerance: f64) {
    let is_close = |(found, expected): (&f64, &f64)| {
        (found - expected).abs() <= tolerance * if *expected == 0.0 { 1.0 } else { expected.abs() }
    };
    assert!(
        found.len() == expected.len() && found.iter().zip(expected).all(is_close),
        "found {found:?}, expected {expected:?}"
    );
}

/// Each element to `tolerance` of √(SᵢᵢSⱼⱼ).
#[track_caller]
pub fn assert_shape<R: AsRef<[f64]>>(found: &Matrix, expected: &[R], tolerance: f64) {
    assert_eq!(found.rows(), expected.len());
    for (i, row) in expected.iter().map(AsRef::as_ref).enumerate() {
        for (j, &element) in row.iter().enumerate() {
            let scale = row[i].sqrt() * expected[j].as_ref()[j].sqrt();
            assert!(
                (found[(i, j)] - element).abs() <= tolerance * scale,
                "element ({i}, {j}) is {}, expected {element}",
                found[(i, j)]
            );
        }
    }
}

/// The shapes as in [`assert_shape`], and the centers to `tolerance` of the half-widths.
#[track_caller]
pub fn assert_same(found: &Ellipsoid, expected: &Ellipsoid, tolerance: f64) {
    assert_shape(&found.shape().unwrap(), &rows_of(&expected.shape().unwrap()), tolerance);
    for ((found, center), width) in found.center().iter().zip(expected.center()).zip(expected.half_widths()) {
        assert!(
            (found - center).abs() <= tolerance * width,
            "a center coordinate is {found}, expected {center}"
        );
    }
}

#[track_caller]
pub fn assert_refused<T>(outcome: ellfit::Result<T>, kind: ErrorKind, phrases: &[&str]) {
    let Err(error) = outcome else { panic!("it was accepted, but should fail with {phrases:?}") };
    assert!(
        error.kind() == kind
            && phrases
                .iter()
                .all(|phrase| error.message(ellfit::shell::Language::CommandLine).contains(phrase)),
        "{:?}: {error}",
        error.kind()
    );
}
