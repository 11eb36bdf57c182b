//! How time and memory grow, on ordinary and on awkward inputs.

use std::f64::consts::TAU;
use std::hint::black_box;

use ellfit::{Method, Options, Selection};

use crate::data::Points;
use crate::measure::{medians, peak_bytes, shown};
use crate::ours;

fn seconds(points: &Points, options: &Options) -> f64 {
    medians(0.3, [&mut || drop(ours::fit(points, options))])[0]
}

/// The rows that `python/plot.py` draws.
pub fn curves() {
    println!("\n| Series | Method | Size | Seconds | Peak MB | Array MB |\n|---|---|---|---|---|---|");
    let by_points = [100, 1000, 10_000, 100_000, 1_000_000, 10_000_000].map(|len| ("points", len, len, 10));
    let by_dimensions = [2, 5, 10, 20, 50, 100, 200, 500].map(|dim| ("dimensions", dim, 5000, dim));
    for (series, size, len, dim) in by_points.into_iter().chain(by_dimensions) {
        let points = Points::gaussian(len, dim);
        for method in [Method::Hull, Method::Covariance] {
            let options = ours::options(method, 1);
            let (time, peak) =
                (seconds(&points, &options), peak_bytes(|| ours::fit(&points, &options)) / 1e6);
            println!(
                "| {series} | {method} | {size} | {time:.3e} | {peak:.3} | {:.3} |",
                (8 * len * dim) as f64 / 1e6
            );
        }
    }
}

/// The tall case beside one plain pass over its array.
pub fn plain_pass() {
    println!("\n| Hull fit | Time | Peak memory | One plain pass | Passes |\n|---|---|---|---|---|");
    for points in [1_000_000, 10_000_000].into_iter().map(|len| Points::gaussian(len, 10)) {
        let options = ours::options(Method::Hull, 1);
        let add = |sums: [f64; 8], values: &[f64; 8]| std::array::from_fn(|k| sums[k] + values[k]);
        let mut pass = || _ = black_box(points.values.as_chunks().0.iter().fold([0.0; 8], add));
        let [fit, pass] = medians(1.0, [&mut || drop(ours::fit(&points, &options)), &mut pass]);
        let peak = peak_bytes(|| ours::fit(&points, &options)) / 1e6;
        println!("| {} | {} | {peak:.0} MB | {} | {:.1} |", points.name, shown(fit), shown(pass), fit / pass);
    }
}

/// Inputs that make other hull codes quadratic. Ten times the points would then take a hundred times as long.
pub fn awkward() {
    println!("\n| Points in a plane | Selection | 1e5 | 1e6 | Growth |\n|---|---|---|---|---|");
    let on_spiral = |len: usize, turn: f64, radius: fn(f64) -> f64| {
        let point = |k: usize| (radius(k as f64 / len as f64), (turn * k as f64).sin_cos());
        Points::new(
            (0..len).map(point).flat_map(|(radius, (sin, cos))| [radius * cos, radius * sin]).collect(),
            2,
            "",
        )
    };
    let changed = |len: usize, change: fn(&mut [[f64; 2]])| {
        let mut points = Points::gaussian(len, 2);
        change(points.values.as_chunks_mut().0);
        points
    };
    let inputs: [(&str, &dyn Fn(usize) -> Points); 5] = [
        ("Gaussian", &|len| Points::gaussian(len, 2)),
        ("sorted", &|len| changed(len, |rows| rows.sort_by(|a, b| a[0].total_cmp(&b[0])))),
        ("mostly equal", &|len| {
            changed(len, |rows| {
                rows.as_flattened_mut().iter_mut().for_each(|value| *value = (2.0 * *value).round())
            })
        }),
        ("on a circle", &|len| on_spiral(len, TAU / len as f64, |_| 1.0)),
        ("nested triangles", &|len| on_spiral(len, TAU / 3.0, |along| 1.0 + along)),
    ];
    for (name, make) in inputs {
        let sizes = [make(100_000), make(1_000_000)];
        for selection in [Selection::Distance, Selection::Peel, Selection::All] {
            let mut options = ours::options(Method::Hull, 1);
            options.selection = Some(selection);
            let [small, large] = sizes.each_ref().map(|points| seconds(points, &options));
            println!("| {name} | {selection} | {} | {} | {:.0} |", shown(small), shown(large), large / small);
        }
    }
}
