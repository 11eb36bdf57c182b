//! The size and power of the normality test and the coverage of the intervals, by simulation.
//!
//! `ELLFIT_STUDY=full cargo test --release --test statistics study -- --nocapture` prints the tables
//! of `docs/statistics.md`. Without the variable it runs few trials at the smallest size, and allows
//! each bound two standard errors of that small count.

use std::ops::RangeInclusive;

use ellfit::{Fit, Interval, Method, Options, Selection};

use crate::support::*;

const SIZES: [(usize, usize); 3] = [(100, 5), (100, 30), (1000, 5)];

fn is_full() -> bool {
    std::env::var("ELLFIT_STUDY").is_ok_and(|value| value == "full")
}

fn sizes() -> &'static [(usize, usize)] {
    if is_full() { &SIZES } else { &SIZES[..1] }
}

/// Notes a rate, in percent of `trials`, that is outside its bounds.
fn check(misses: &mut Vec<String>, what: &str, rate: f64, trials: u64, bounds: RangeInclusive<f64>) {
    let allowance = if is_full() { 0.0 } else { 2.0 * (rate * (100.0 - rate) / trials as f64).sqrt() };
    if !(bounds.start() - allowance..=bounds.end() + allowance).contains(&rate) {
        misses.push(format!("{what}: {rate:.1}% is outside {bounds:?}"));
    }
}

#[test]
fn study_of_the_normality_test() {
    let shapes = [
        ("Gaussian", Shape::Gaussian),
        ("Student t(10)", Shape::Student(10.0)),
        ("log-normal, σ = 0.25", Shape::LogNormal(0.25)),
        ("uniform ball", Shape::Ball),
        ("1% scaled by 4", Shape::Contaminated),
        ("mixed gamma(10)", Shape::Gamma(10.0)),
    ];
    let (mut table, mut misses) = (
        "| Size | Points | Trials | The test | Hull | Skewness | Kurtosis |\n|---|---|---|---|---|---|---|\n"
            .to_owned(),
        Vec::new(),
    );
    for (&(len, dim), (name, shape)) in sizes().iter().flat_map(|size| shapes.map(|shape| (size, shape))) {
        let trials = if shape == Shape::Gaussian { [200, 2000] } else { [40, 400] }[usize::from(is_full())];
        let mut rejected = [0.0; 4];
        for trial in 0..trials {
            let options = with(|it: &mut Options| {
                (it.seed, it.simulations) = (Some(trial), Some(if is_full() { 399 } else { 99 }))
            });
            let outcome =
                ellfit::normality(&sample(&Random::new(trial).correlated(shape, len, dim)), &options)
                    .unwrap();
            let p_values = [
                outcome.p_value,
                outcome.hull_p_value,
                outcome.statistics[6].p_value,
                outcome.statistics[7].p_value,
            ];
            rejected
                .iter_mut()
                .zip(p_values)
                .for_each(|(count, p_value)| *count += f64::from(p_value <= 0.05));
        }
        let [test, hull, skewness, kurtosis] = rejected.map(|count| 100.0 * count / trials as f64);
        table += &format!(
            "| {len} × {dim} | {name} | {trials} | {test:.1} | {hull:.1} | {skewness:.1} | {kurtosis:.1} |\n"
        );
        let bounds = if shape == Shape::Gaussian {
            3.5..=6.5
        } else {
            hull.max(skewness).max(kurtosis) - 10.0..=100.0
        };
        check(&mut misses, &format!("{name} at {len} × {dim}"), test, trials, bounds);
    }
    println!("{table}");
    assert!(misses.is_empty(), "{misses:#?}");
}

/// A fixed mixing whose semi-axes fall by `ratio` from each to the next.
fn mixing(dim: usize, ratio: f64) -> Rows {
    let rotation = nalgebra::DMatrix::from_row_slice(
        dim,
        dim,
        &Random::new(77).points(Shape::Gaussian, dim, dim).concat(),
    )
    .qr()
    .q();
    (0..dim).map(|i| (0..dim).map(|k| rotation[(i, k)] * ratio.powi(-(k as i32))).collect()).collect()
}

/// For the center, the errors, the half-widths, the correlations and the semi-axes: how many
/// intervals held the truth, and how many were offered.
fn tally(found: &ellfit::Intervals, truth: &Fit) -> [[f64; 2]; 5] {
    let (ellipsoid, dim) = (truth.ellipsoid(), truth.central().len());
    let count = |pairs: Vec<(Interval, f64)>| {
        [
            pairs.iter().filter(|(interval, truth)| (interval.low..=interval.high).contains(truth)).count()
                as f64,
            pairs.len() as f64,
        ]
    };
    let paired = |intervals: &[Interval], truths: &[f64]| {
        intervals.iter().copied().zip(truths.iter().copied()).collect()
    };
    let correlation = ellipsoid.correlation().unwrap();
    [
        paired(&found.center, ellipsoid.center()),
        paired(&found.errors, truth.errors()),
        paired(&found.half_widths, ellipsoid.half_widths()),
        (0..dim)
            .flat_map(|i| (0..i).map(move |j| (i, j)))
            .map(|(i, j)| (found.correlation[i][j], correlation[(i, j)]))
            .collect(),
        found
            .semi_axes
            .iter()
            .zip(ellipsoid.semi_axes().unwrap())
            .filter_map(|(interval, truth)| Some(((*interval)?, truth)))
            .collect(),
    ]
    .map(count)
}

#[test]
fn study_of_the_intervals() {
    let (covariance, hull) = (("covariance", method(Method::Covariance)), ("hull", method(Method::Hull)));
    let (spread, close, skewed) = (
        ("Gaussian", Shape::Gaussian, 1.4),
        ("Gaussian, close axes", Shape::Gaussian, 1.1),
        ("gamma(10)", Shape::Gamma(10.0), 1.4),
    );
    let mut cases = Vec::new();
    for (&size, fit) in sizes().iter().flat_map(|size| [(size, covariance.clone()), (size, hull.clone())]) {
        cases.extend(
            [spread, close, skewed]
                .into_iter()
                .take(if is_full() { 3 } else { 1 })
                .map(|points| (size, fit.clone(), points)),
        );
    }
    let variants = [
        ("hull at 90%", with(|it: &mut Options| it.level = Some(0.9))),
        ("hull, band 0.1", with(|it: &mut Options| it.band = Some(0.1))),
        ("hull, calibrated", with(|it: &mut Options| it.calibrate = true)),
        ("hull, box", selecting(Selection::Box)),
        ("hull, peel", selecting(Selection::Peel)),
    ];
    cases.extend(variants.into_iter().filter(|_| is_full()).map(|fit| (SIZES[0], fit, spread)));

    let mut table = "| Size | Fit | Points | Center | Errors | Half-widths | Correlations | Semi-axes (offered) |\n|---|---|---|---|---|---|---|---|\n".to_owned();
    let (trials, mut misses) = (if is_full() { 400 } else { 60 }, Vec::new());
    for ((len, dim), (fit, mut options), (name, shape, ratio)) in cases {
        let draw = |seed: u64, len: usize| {
            sample(&mapped(&Random::new(seed).points(shape, len, dim), &mixing(dim, ratio)))
        };
        let truth =
            ellfit::fit(&draw(u64::MAX, if is_full() { 1_000_000 } else { 100_000 }), &options).unwrap();
        let mut totals = [[0.0; 2]; 5];
        for trial in 0..trials {
            (options.seed, options.simulations) = (Some(trial), Some(199));
            let tally = tally(&ellfit::intervals(&draw(trial, len), &options).unwrap(), &truth);
            totals.iter_mut().flatten().zip(tally.as_flattened()).for_each(|(total, count)| *total += count);
        }
        table += &format!("| {len} × {dim} | {fit} | {name} ");
        for (quantity, [held, offered]) in
            ["center", "errors", "half-widths", "correlations", "semi-axes"].into_iter().zip(totals)
        {
            // A coverage cannot be measured from a handful of intervals.
            if offered < trials as f64 / 2.0 {
                table += "| too few ";
                continue;
            }
            table += &format!("| {:.1} ", 100.0 * held / offered);
            check(
                &mut misses,
                &format!("{quantity}, {fit}, {name}, {len} × {dim}"),
                100.0 * held / offered,
                trials,
                85.0..=95.0,
            );
        }
        table += &format!("({:.0}%) |\n", 100.0 * totals[4][1] / (trials as usize * dim) as f64);
    }
    println!("{table}");
    assert!(misses.is_empty(), "{misses:#?}");
}
