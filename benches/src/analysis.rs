//! What is built on the fits: predictive regions, and comparisons with measurements.

use ellfit::{Matrix, Measurements, Method, Options, Sample, Sets};

use crate::compare::{BUDGET, row};
use crate::data::Points;
use crate::measure::{median_reports, medians, once};
use crate::ours;
use crate::python::Peer;

/// Beside the number of plain fits that each may cost.
pub fn predictive() {
    let points = Points::gaussian(100, 10);
    let others = points.others_like_it();
    for (method, allowed) in [(Method::Hull, 120), (Method::Covariance, 20)] {
        let (plain, mut predictive) = (ours::options(method, 1), ours::options(method, 1));
        predictive.predictive = true;
        let [mut first, mut second] = [(); 2].map(|()| others.iter().cycle());
        let [own, one] = medians(
            BUDGET,
            [&mut || drop(ours::fit(first.next().unwrap(), &predictive)), &mut || {
                drop(ours::fit(second.next().unwrap(), &plain))
            }],
        );
        let (peer, notes) = (format!("{allowed} plain fits"), format!("costs {:.0}", own / one));
        row(&format!("Predictive {method}"), &points, own, &peer, allowed as f64 * one, &notes);
    }
}

/// From the replicas and the measurements' covariance to both χ².
pub fn comparison() {
    const DIM: usize = 1000;
    let points = Points::gaussian(1000, DIM);
    let values: Vec<f64> = (0..DIM).map(|j| 100.0 + (j as f64).sin()).collect();
    let element =
        |place: usize| 4.0 * 0.9_f64.powi((place / DIM).abs_diff(place % DIM).min(200) as i32) + 0.5;
    let covariance: Vec<f64> = (0..DIM * DIM).map(element).collect();
    let mut options = Options::default();
    options.threads = 1;
    let own = || {
        let (sample, mut sets) =
            (Sample::view(&points.values, points.len(), DIM, DIM, 1).unwrap(), Sets::default());
        let data = Measurements::from_covariance(
            sample.names(),
            &values,
            &Matrix::new(DIM, DIM, &covariance).unwrap(),
        );
        sets.add_sample("replicas", &sample).unwrap();
        ellfit::compare(&sets, Some(&data.unwrap()), &options).unwrap().sets.remove(0).agreement.unwrap()
    };
    let input = [&values[..], &covariance, &points.values].concat();
    let mut peer = Peer::start("compare", &DIM.to_string(), &input);
    let [time, numpy] = median_reports(BUDGET, [&mut || once(own), &mut || peer.time()]);
    let (ours, theirs) = (own(), peer.answer());
    for (ours, theirs) in [ours.chi_squared, ours.chi_squared_data_only].into_iter().zip(theirs) {
        assert!((ours / theirs - 1.0).abs() < 1e-9, "χ² is {ours}, and NumPy's {theirs}");
    }
    row("Comparison", &points, time, "NumPy", numpy, "with 1000 correlated measurements");
}
