//! Whether Markov chains are noticed and cured by the thinning that is advised, and independent rows left alone.

use ellfit::Options;

use crate::bounds::Misses;
use crate::support::*;

#[test]
fn thinned_as_advised_gaussian_chains_pass_the_normality_test() {
    const TRIALS: u64 = 300;
    type Chain = fn(&mut Random) -> Rows;
    let chains: [(&str, Chain); 4] = [
        ("Metropolis, 1000 × 3", |random| random.metropolis(1000, 3, 1.4)),
        ("Metropolis with small steps, 10000 × 2", |random| random.metropolis(10_000, 2, 0.4)),
        ("autoregressive, 2000 × 5", |random| random.autoregressive(2000, 5, 0.8, 1)),
        ("16 walkers, 3200 × 2", |random| random.autoregressive(3200, 2, 0.8, 16)),
    ];
    let (mut table, mut misses) =
        ("| Chain | Noticed | Rejected after thinning |\n|---|---|---|\n".to_owned(), Misses::default());
    for (name, chain) in chains {
        let (mut noticed, mut tested, mut rejected) = (0.0, 0.0, 0.0);
        for trial in 0..TRIALS {
            let rows = chain(&mut Random::new(trial));
            let Some(step) = dependence(&rows).and_then(|dependence| dependence.thinning) else { continue };
            let options = with(|it: &mut Options| (it.seed, it.simulations) = (Some(trial), Some(99)));
            noticed += 1.0;
            // A short chain may leave too few rows, which is an error and no verdict.
            if let Ok(outcome) =
                ellfit::normality(&sample(&rows.iter().step_by(step).collect::<Vec<_>>()), &options)
            {
                (tested, rejected) = (tested + 1.0, rejected + f64::from(outcome.p_value <= 0.05));
            }
        }
        misses.check(&format!("{name}, noticed"), 100.0 * noticed / TRIALS as f64, 99.0..=100.0);
        misses.check(&format!("{name}, tested"), 100.0 * tested / noticed, 75.0..=100.0);
        misses.check(&format!("{name}, rejected"), 100.0 * rejected / tested, 0.0..=10.0);
        table += &format!(
            "| {name} | {:.1} | {:.1} of {tested} |\n",
            100.0 * noticed / TRIALS as f64,
            100.0 * rejected / tested
        );
    }
    misses.report(&table);
}

#[test]
fn independent_rows_are_seldom_doubted() {
    let (mut table, mut misses) =
        ("| Size | Points | Doubted |\n|---|---|---|\n".to_owned(), Misses::default());
    for shape in [Shape::Gaussian, Shape::Student(5.0), Shape::LogNormal(0.5)] {
        for (len, dim, trials) in [(30, 1, 4000), (100, 2, 4000), (100, 10, 4000), (1000, 5, 1000)] {
            let doubted = (0..trials)
                .filter(|&trial| dependence(&Random::new(trial).correlated(shape, len, dim)).is_some());
            let percent = 100.0 * doubted.count() as f64 / trials as f64;
            misses.check(&format!("{shape:?}, {len} × {dim}"), percent, 0.0..=1.0);
            table += &format!("| {len} × {dim} | {shape:?} | {percent:.2} |\n");
        }
    }
    misses.report(&table);
}
