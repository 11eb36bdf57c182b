//! The size and the power of the normality test.

use ellfit::Options;

use crate::bounds::{Misses, is_full, sizes};
use crate::support::*;

#[test]
fn size_and_power() {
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
        Misses::default(),
    );
    for (&(len, dim), (name, shape)) in sizes().iter().flat_map(|size| shapes.map(|shape| (size, shape))) {
        let trials = if shape == Shape::Gaussian { 2000 } else { 400 };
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
        misses.check(&format!("{name} at {len} × {dim}"), test, bounds);
    }
    misses.report(&table);
}
