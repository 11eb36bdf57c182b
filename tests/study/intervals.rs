//! How often resampling intervals hold the true value.

use ellfit::{Fit, Interval, Method, Options, Selection};

use crate::bounds::{Misses, SIZES, is_full, sizes};
use crate::support::*;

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
fn coverage() {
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
    let (trials, mut misses) = (400, Misses::default());
    for ((len, dim), (fit, mut options), (name, shape, ratio)) in cases {
        let draw = |seed: u64, len: usize| {
            sample(&mapped(&Random::new(seed).points(shape, len, dim), &mixing(dim, ratio)))
        };
        let truth = ellfit::fit(&draw(u64::MAX, 1_000_000), &options).unwrap();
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
            misses.check(
                &format!("{quantity}, {fit}, {name}, {len} × {dim}"),
                100.0 * held / offered,
                85.0..=95.0,
            );
        }
        table += &format!("({:.0}%) |\n", 100.0 * totals[4][1] / (trials as usize * dim) as f64);
    }
    misses.report(&table);
}
