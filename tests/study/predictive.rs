//! How many new points a predictive region holds, on average over samples.

use ellfit::{Ellipsoid, Method, Options, Sample, Scope, TableOptions};

use crate::bounds::Misses;
use crate::support::*;

const LEVELS: [f64; 2] = [0.6827, 0.95];
const SCOPES: [Scope; 3] = [Scope::Axis, Scope::Plane, Scope::Joint];

/// Trials go on until the nearer bound is this many standard errors from the level.
const PRECISION: f64 = 5.0;

/// Fits in few dimensions are cheap, and come nearest to the bounds, so they get more trials than that needs.
fn fewest_trials(dim: usize) -> usize {
    (3200 / dim.pow(2)).max(60)
}

/// A row of the table: the mean coverage at each level, in each scope.
/// It must be within `bounds` points of the level.
fn coverages(
    what: &str,
    bounds: [f64; 2],
    misses: &mut Misses,
    draw: impl Fn(u64) -> [Sample<'static>; 2],
) -> String {
    let mut samples = vec![draw(0)];
    let fewest = fewest_trials(samples[0][0].dim());
    let mut row = format!("| {what} ");
    for kind in [Method::Hull, Method::Covariance] {
        for level in LEVELS {
            let means = SCOPES.map(|scope| {
                let options = with(|it: &mut Options| {
                    (it.method, it.level, it.scope) = (Some(kind), Some(level), Some(scope));
                    (it.predictive, it.repair, it.threads) = (true, kind == Method::Hull, 1);
                });
                let held = |region: Ellipsoid, new: &Sample<'_>| {
                    100.0 * region.coverage(new, scope, &options).unwrap()
                };
                let mean = precise_mean(fewest, -bounds[0] / PRECISION, |trial| {
                    samples.extend((trial == samples.len()).then(|| draw(trial as u64)));
                    held(fitted(&samples[trial][0], &options), &samples[trial][1])
                });
                let [low, high] = bounds.map(|bound| 100.0 * level + bound);
                misses.check(&format!("{what}, {kind} at {level}, {scope}"), mean, low..=high);
                format!("{mean:.1}")
            });
            row += &format!("| {} ", means.join(", "));
        }
    }
    row + "|\n"
}

fn precise_mean(fewest: usize, standard_error: f64, mut trial: impl FnMut(usize) -> f64) -> f64 {
    let (mut count, mut sum, mut squares) = (0.0, 0.0, 0.0);
    while count < fewest as f64 || (squares - sum * sum / count) / (count * count) > standard_error.powi(2) {
        let value = trial(count as usize);
        (count, sum, squares) = (count + 1.0, sum + value, squares + value * value);
    }
    sum / count
}

const HEADING: &str =
    "| Points | Hull, 68.27% | Hull, 95% | Covariance, 68.27% | Covariance, 95% |\n|---|---|---|---|---|\n";

fn study(dims: &[usize], shapes: &[(&str, Shape)], is_weighted: bool) {
    let (mut table, mut misses) = (HEADING.to_owned(), Misses::default());
    for (&(name, shape), &dim) in shapes.iter().flat_map(|shape| dims.iter().map(move |dim| (shape, dim))) {
        table += &coverages(&format!("{name}, {dim}-D"), [-1.5, 1.5], &mut misses, |seed| {
            let mut random = Random::new(seed);
            let rows = random.correlated(shape, 1100, dim);
            let mut fitted = sample(&rows[..100]);
            if is_weighted {
                // Squares of uniform numbers, which are worth 5/9 as many equal weights.
                fitted.set_weights(&(0..100).map(|_| random.uniform().powi(2)).collect::<Vec<_>>()).unwrap();
            }
            [fitted, sample(&rows[100..])]
        });
    }
    misses.report(&table);
}

const SHAPES: [(&str, Shape); 3] = [
    ("Gaussian", Shape::Gaussian),
    ("Student t(5)", Shape::Student(5.0)),
    ("log-normal, σ = 0.5", Shape::LogNormal(0.5)),
];

#[test]
fn equal_weights() {
    study(&[2, 5, 10], &SHAPES, false);
}

#[test]
fn unequal_weights() {
    study(&[2, 5, 10], &SHAPES, true);
}

#[test]
#[ignore = "reference suite: needs ELLFIT_REFERENCE_DIR"]
fn halves_of_real_replicas() {
    let replicas = Sample::read(reference("data/tables/nnpdf40_lhc.csv"), &TableOptions::default()).unwrap();
    let (rows, mut misses) = (values_of(&replicas), Misses::default());
    let row = coverages("NNPDF4.0, 50 × 30", [-3.0, 4.5], &mut misses, |seed| {
        let (mut random, mut rows) = (Random::new(seed), rows.clone());
        (1..rows.len()).for_each(|k| rows.swap(k, random.below(k + 1)));
        [sample(&rows[..50]), sample(&rows[50..])]
    });
    misses.report(&format!("{HEADING}{row}"));
}
