//! Each job beside its peers, with the answers checked to agree.

use std::fmt::Write;
use std::hint::black_box;
use std::path::PathBuf;

use ellfit::{Method, Sample, TableOptions};

use crate::data::Points;
use crate::measure::{median_reports, medians, once, peak_bytes, shown};
use crate::python::Peer;
use crate::{ours, peers};

/// The seconds spent on each row, unless five rounds take longer.
pub const BUDGET: f64 = 2.0;

pub fn row(job: &str, points: &Points, own: f64, peer: &str, theirs: f64, notes: &str) {
    println!(
        "| {job}, {} | {} | {peer} | {} | {:.1} | {notes} |",
        points.name,
        shown(own),
        shown(theirs),
        theirs / own
    );
}

/// Every C++ peer once on a small input, to show that they build and agree.
pub fn quick() {
    let points = Points::gaussian(300, 4);
    hull_on(&points, 0.0);
    covariance_on(&points, 0.0);
    enclosing_on(&points, 1e-2);
    root_robust(&points);
}

pub fn hull() {
    for points in [
        Points::gaussian(100, 2),
        Points::gaussian(100, 5),
        Points::gaussian(100, 10),
        Points::gaussian(1000, 5),
        Points::skewed(1000, 5),
        Points::heavy_tailed(1000, 5),
        Points::gaussian(1000, 100),
    ] {
        hull_on(&points, BUDGET);
    }
    match std::env::var_os("ELLFIT_REFERENCE_DIR") {
        Some(folder) => {
            hull_on(&Points::of_table(&PathBuf::from(folder).join("data/tables/nnpdf40_lhc.csv")), BUDGET)
        }
        None => {
            println!("| Hull, 100 × 30, real replicas | | | | | left out: ELLFIT_REFERENCE_DIR is not set |")
        }
    }
}

pub fn hull_tall() {
    [Points::gaussian, Points::skewed, Points::heavy_tailed]
        .into_iter()
        .for_each(|draw| hull_on(&draw(1_000_000, 10), BUDGET));
}

/// A branch predictor learns a small array by heart, so small synthetic jobs cycle through many.
fn hull_on(points: &Points, budget: f64) {
    let (options, dim, others) = (ours::options(Method::Hull, 1), points.dim, points.others_like_it());
    let own = |points: &Points| ours::fit(points, &options).ellipsoid().shape().unwrap();
    let (shape, components) = (own(points), ours::fit(points, &options).hull().unwrap().components);
    let (mut cgal, mut opencv) = (vec![0.0; dim * dim], vec![0.0; dim * dim]);
    let [mut first, mut second, mut third] = [(); 3].map(|()| others.iter().chain([points]).cycle());
    let times = medians(
        budget,
        [
            &mut || drop(black_box(own(first.next().unwrap()))),
            &mut || peers::cgal_hull_fit(&second.next().unwrap().values, dim, components, &mut cgal),
            &mut || peers::opencv_hull_fit(&third.next().unwrap().values, dim, components, &mut opencv),
        ],
    );
    if !others.is_empty() {
        peers::cgal_hull_fit(&points.values, dim, components, &mut cgal);
        peers::opencv_hull_fit(&points.values, dim, components, &mut opencv);
    }
    // Single precision changes a few of a large hull's vertices.
    for (theirs, tolerance) in [(cgal, 1e-8), (opencv, 1e-4)] {
        for (i, j) in (0..dim).flat_map(|i| (0..dim).map(move |j| (i, j))) {
            let error = (theirs[i * dim + j] - shape[(i, j)]).abs() / (shape[(i, i)] * shape[(j, j)]).sqrt();
            assert!(error < tolerance, "{}: a peer's shape differs by {error:e}", points.name);
        }
    }
    let copies = peak_bytes(|| own(points)) / size_of_val(&points.values[..]) as f64;
    let notes = format!("OpenCV {}; memory {copies:.1} arrays", shown(times[2]));
    row("Hull", points, times[0], "CGAL + Eigen", times[1], &notes);
}

pub fn covariance() {
    for points in [Points::gaussian(1000, 100), Points::gaussian(1_000_000, 10)] {
        covariance_on(&points, BUDGET);
    }
}

fn covariance_on(points: &Points, budget: f64) {
    let mut numpy = Peer::start("covariance", &points.dim.to_string(), &points.values);
    let options = ours::options(Method::Covariance, 1);
    let own = || {
        let fit = ours::fit(points, &options);
        (fit.ellipsoid().semi_axes().unwrap(), fit.ellipsoid().axes().unwrap())
    };
    let mut shares = vec![0.0; points.dim];
    let mut root = || once(|| peers::root_principal(&points.values, points.dim, &mut shares));
    let [own_time, root, theirs] =
        median_reports(budget, [&mut || once(own), &mut root, &mut || numpy.time()]);
    let variances: Vec<f64> = own().0.iter().map(|length| length * length).collect();
    assert_same_shares(&variances, &shares);
    assert_same_shares(&variances, &numpy.answer());
    let ((peer, time), other) = faster(("NumPy eigh", theirs), ("TPrincipal", root));
    row("Covariance", points, own_time, peer, time, &other);
}

fn assert_same_shares(ours: &[f64], theirs: &[f64]) {
    let scale = ours[0] / theirs[0];
    assert!(
        ours.len() == theirs.len()
            && ours.iter().zip(theirs).all(|(ours, theirs)| (scale * theirs / ours - 1.0).abs() < 1e-8)
    );
}

/// The faster peer, and a note on the other.
fn faster<'a>(first: (&'a str, f64), second: (&'a str, f64)) -> ((&'a str, f64), String) {
    let (fast, slow) = if first.1 <= second.1 { (first, second) } else { (second, first) };
    (fast, format!("{} {}", slow.0, shown(slow.1)))
}

pub fn enclosing() {
    // CGAL's time grows as the inverse of the tolerance, so our default is beyond it.
    [3, 10].into_iter().for_each(|dim| enclosing_on(&Points::gaussian(10_000, dim), 1e-2));
}

fn enclosing_on(points: &Points, tolerance: f64) {
    let default = ours::options(Method::Enclosing, 1);
    let mut options = default.clone();
    options.volume_tolerance = Some(tolerance);
    let mut theirs = 0.0;
    let [own, at_default, cgal] = medians(
        0.0,
        [&mut || drop(ours::fit(points, &options)), &mut || drop(ours::fit(points, &default)), &mut || {
            theirs = peers::cgal_enclosing(&points.values, points.dim, tolerance)
        }],
    );
    let log_size: f64 =
        ours::fit(points, &options).ellipsoid().semi_axes().unwrap().iter().map(|length| length.ln()).sum();
    assert!((theirs - log_size).abs() <= tolerance, "the volumes differ: {theirs} and {log_size}");
    row(
        "Enclosing",
        points,
        own,
        "CGAL",
        cgal,
        &format!("both to {tolerance:e} in volume; ellfit to 1e-7 {}", shown(at_default)),
    );
}

pub fn robust() {
    for points in [Points::gaussian(1000, 5), Points::gaussian(100_000, 5)] {
        let (own, root, log_determinants) = root_robust(&points);
        let mut peer = Peer::start("robust", &points.dim.to_string(), &points.values);
        let (sklearn, subset) = (peer.time(), peer.answer());
        let theirs = log_determinant(&points, subset.iter().map(|&row| row as usize));
        let ((peer, time), other) = faster(("TRobustEstimator", root), ("MinCovDet", sklearn));
        let notes = format!(
            "{other}; log det {:.5}, ROOT's {:.5}, scikit-learn's {theirs:.5}",
            log_determinants[0], log_determinants[1]
        );
        row("Robust", &points, own, peer, time, &notes);
    }
}

/// Our time, ROOT's, and the two log determinants.
fn root_robust(points: &Points) -> (f64, f64, [f64; 2]) {
    let options = ours::options(Method::Robust, 1);
    let (subset, mut theirs) = (ours::fit(points, &options).robust().unwrap().subset.clone(), Vec::new());
    let [own, root] = medians(
        0.0,
        [&mut || drop(ours::fit(points, &options)), &mut || {
            theirs = peers::root_robust_subset(&points.values, points.dim, subset.len())
        }],
    );
    (own, root, [subset, theirs].map(|rows| log_determinant(points, rows.into_iter())))
}

fn log_determinant(points: &Points, rows: impl Iterator<Item = usize>) -> f64 {
    let subset = Points::new(
        rows.flat_map(|row| &points.values[row * points.dim..][..points.dim]).copied().collect(),
        points.dim,
        "",
    );
    let fit = ours::fit(&subset, &ours::options(Method::Covariance, 1));
    fit.ellipsoid().at_sigmas(1.0).unwrap().semi_axes().unwrap().iter().map(|length| 2.0 * length.ln()).sum()
}

pub fn threads() {
    for points in [Points::gaussian(1000, 100), Points::gaussian(1_000_000, 10)] {
        let on = |threads: usize| ours::fit(&points, &ours::options(Method::Hull, threads));
        let [two, one] = medians(BUDGET, [&mut || drop(on(2)), &mut || drop(on(1))]);
        assert_eq!(on(1).ellipsoid().factor(), on(2).ellipsoid().factor());
        row("Hull on two threads", &points, two, "one thread", one, "");
    }
}

pub fn normality() {
    let (points, mut options) = (Points::gaussian(1000, 5), ours::options(Method::Hull, 1));
    options.method = None;
    let sample = Sample::new(points.values.clone(), points.dim).unwrap();
    let fits = || (0..5000).for_each(|_| drop(ours::fit(&points, &options)));
    let [test, fits] =
        medians(BUDGET, [&mut || drop(ellfit::normality(&sample, &options).unwrap()), &mut { fits }]);
    row("Normality test", &points, test, "5000 default fits", fits, "999 simulations");
}

pub fn table() {
    let points = Points::gaussian(1_000_000, 10);
    let mut text = "a,b,c,d,e,f,g,h,i,j\n".to_owned();
    for (place, value) in points.values.iter().enumerate() {
        write!(text, "{value}{}", if (place + 1) % points.dim == 0 { '\n' } else { ',' }).unwrap();
    }
    let path = std::env::temp_dir().join(format!("ellfit-bench-{}.csv", std::process::id()));
    std::fs::write(&path, text).unwrap();
    let read = |threads: usize| {
        let mut options = TableOptions::default();
        options.threads = threads;
        Sample::read(&path, &options).unwrap()
    };
    let [mut on_all, mut on_one] =
        ["read_csv", "read_csv_on_one_thread"].map(|job| Peer::start(job, path.to_str().unwrap(), &[]));
    let [own, pandas, own_on_one, pandas_on_one] = median_reports(
        4.0 * BUDGET,
        [&mut || once(|| read(0)), &mut || on_all.time(), &mut || once(|| read(1)), &mut || on_one.time()],
    );
    let (sample, bytes) = (read(0), peak_bytes(|| read(1)));
    std::fs::remove_file(&path).unwrap();
    assert!(
        points
            .values
            .iter()
            .enumerate()
            .all(|(place, &value)| sample.value(place / points.dim, place % points.dim) == value)
    );
    for peer in [on_all, on_one] {
        assert_same_shares(&points.values[points.values.len() - points.dim..], &peer.answer());
    }
    let memory = format!("memory {:.1} arrays", bytes / size_of_val(&points.values[..]) as f64);
    row("Reading a CSV file on all cores", &points, own, "pandas", pandas, "");
    row("Reading a CSV file", &points, own_on_one, "pandas", pandas_on_one, &memory);
}
