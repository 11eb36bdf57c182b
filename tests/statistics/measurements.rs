//! Measurements, and what is done with them, against the textbook formulas in nalgebra.

use ellfit::{Ellipsoid, ErrorKind, Measurements, Method, Options, Reweighting, Sample, Sets, WarningKind};
use nalgebra::{DMatrix, DVector};

use crate::support::*;

fn covariance_of(rows: &Rows) -> (DVector<f64>, DMatrix<f64>) {
    let points = dense(&matrix(rows));
    let mean = points.row_mean();
    let centered = DMatrix::from_fn(points.nrows(), points.ncols(), |i, j| points[(i, j)] - mean[j]);
    (mean.transpose(), centered.transpose() * &centered / (rows.len() - 1) as f64)
}

/// Of `x3` and `x1`, in that order, with a shared error.
fn measured() -> (Measurements, DMatrix<f64>, DVector<f64>, DMatrix<f64>) {
    let data =
        Measurements::from_errors(["x3", "x1"], &[1.5, -2.0], &[2.0, 1.0], Some(&matrix(&[[3.0], [-2.0]])))
            .unwrap();
    let choice = DMatrix::from_row_slice(2, 3, &[0.0, 0.0, 1.0, 1.0, 0.0, 0.0]);
    (
        data,
        choice,
        DVector::from([1.5, -2.0].to_vec()),
        DMatrix::from_row_slice(2, 2, &[13.0, -6.0, -6.0, 5.0]),
    )
}

fn chi_squared(residual: &DVector<f64>, covariance: DMatrix<f64>) -> f64 {
    residual.dot(&(covariance.try_inverse().unwrap() * residual))
}

fn kinds(warnings: &[ellfit::Warning]) -> Vec<WarningKind> {
    warnings.iter().map(|warning| warning.kind()).collect()
}

#[test]
fn conditioning_is_the_gaussian_update_whatever_the_tolerance() {
    let rows = Random::new(1).correlated(Shape::Gaussian, 60, 3);
    let ((mean, prior), (data, choice, values, errors)) = (covariance_of(&rows), measured());
    let (residual, seen) = (values - &choice * &mean, &choice * &prior * choice.transpose());
    for tolerance in [1.0, 2.5] {
        let gain =
            &prior * choice.transpose() * (&seen + &errors * tolerance * tolerance).try_inverse().unwrap();
        let after =
            fitted(&sample(&rows), &method(Method::Covariance)).condition_on(&data, tolerance).unwrap();
        assert_close(after.ellipsoid.center(), (&mean + &gain * &residual).as_slice(), 1e-11);
        assert_close(
            dense(&after.ellipsoid.covariance().unwrap()).as_slice(),
            (&prior - gain * &choice * &prior).as_slice(),
            1e-11,
        );
        assert_close(&[after.chi_squared], &[chi_squared(&residual, &seen + &errors)], 1e-11);
        assert_eq!(after.warnings, []);
    }
}

#[test]
fn a_comparison_is_the_textbook_chi_squared() {
    let mut random = Random::new(2);
    let (first, second) =
        (random.correlated(Shape::Gaussian, 60, 3), random.correlated(Shape::Gaussian, 11, 3));
    let (data, choice, values, errors) = measured();
    let mut sets = Sets::default();
    sets.add_sample("first", &sample(&first)).unwrap();
    sets.add_ellipsoid("second", &fitted(&sample(&second), &method(Method::Covariance))).unwrap();
    let found = ellfit::compare(&sets, Some(&data), &Options::default()).unwrap();
    let moments = [&first, &second]
        .map(covariance_of)
        .map(|(mean, covariance)| (&choice * mean, &choice * covariance * choice.transpose()));
    for (set, (mean, covariance)) in found.sets.iter().zip(&moments) {
        let (agreement, residual) = (set.agreement.as_ref().unwrap(), &values - mean);
        let total = chi_squared(&residual, covariance + &errors);
        assert_close(&[agreement.chi_squared, agreement.p_value], &[total, (-total / 2.0).exp()], 1e-11);
        assert_close(&[agreement.chi_squared_data_only], &[chi_squared(&residual, errors.clone())], 1e-11);
        assert_close(&agreement.pulls[1..], &[residual[1] / (covariance[(1, 1)] + 5.0).sqrt()], 1e-11);
    }
    let between = chi_squared(&(&moments[0].0 - &moments[1].0), &moments[0].1 + &moments[1].1);
    assert_close(&[found.pairs[0].chi_squared, found.pairs[0].dof as f64], &[between, 2.0], 1e-11);
    assert_eq!(found.warnings, []);

    sets.set_observables(["x1", "x2"]).unwrap();
    let partly =
        ellfit::compare(&sets, Some(&data), &Options::default()).unwrap().sets[0].agreement.clone().unwrap();
    assert_close(&[partly.chi_squared], &[found.sets[0].agreement.as_ref().unwrap().pulls[1].powi(2)], 1e-11);
    assert!(partly.dof == 1 && partly.pulls[1].is_nan());
}

#[test]
fn a_comparison_says_when_replicas_are_too_few_or_miss_a_direction() {
    let mut random = Random::new(3);
    let names: Vec<String> = (1..=30).map(|number| format!("x{number}")).collect();
    let mut sets = Sets::default();
    sets.add_sample("a", &sample(&random.points(Shape::Gaussian, 12, 30))).unwrap();
    let against = |sets: &Sets<'_>, error: f64| {
        let data = Measurements::from_errors(&names, &[0.0; 30], &[error; 30], None).unwrap();
        kinds(&ellfit::compare(sets, Some(&data), &Options::default()).unwrap().warnings)
    };
    assert_eq!((against(&sets, 0.3), against(&sets, 30.0)), (vec![WarningKind::FewReplicas], vec![]));
    sets.add_sample("b", &sample(&random.points(Shape::Gaussian, 12, 30))).unwrap();
    let between = ellfit::compare(&sets, None, &Options::default()).unwrap();
    assert_eq!(
        (between.pairs[0].dof, kinds(&between.warnings)),
        (22, vec![WarningKind::OffSubspace, WarningKind::FewReplicas])
    );
}

#[test]
fn reweighting_many_replicas_agrees_with_conditioning() {
    let (replicas, (data, ..)) =
        (sample(&Random::new(4).correlated(Shape::Gaussian, 100_000, 3)), measured());
    let reweighted = replicas.reweighted(&data, Reweighting::GieleKeller).unwrap();
    let after = ellfit::fit(&reweighted, &one_sigma()).unwrap();
    let conditioned = fitted(&replicas, &one_sigma()).condition_on(&data, 1.0).unwrap();
    let weights = reweighted.weights().unwrap();
    let sampling_error = dot(weights, weights).sqrt() / weights.iter().sum::<f64>();
    assert_same(after.ellipsoid(), &conditioned.ellipsoid, 4.0 * sampling_error);
    assert!(sampling_error < 0.01 && conditioned.errors_after[0] < 0.7 * conditioned.errors_before[0]);
}

/// The χ² of the rows are 1000² + 1 and 1000² + 4, so their likelihoods alone would underflow.
#[test]
fn weights_follow_each_rule_however_large_the_chi_squared() {
    let mut replicas: Sample<'_> = sample(&[[0.0, 1000.0, 0.0], [1000.0, 1.0, 0.0], [1000.0, 0.0, 2.0]]);
    replicas.set_members("replicas".parse().unwrap()).unwrap();
    let data = Measurements::from_errors(["x1", "x2", "x3"], &[0.0; 3], &[1.0; 3], None).unwrap();
    for (rule, ratio) in [(Reweighting::GieleKeller, 1.0), (Reweighting::Nnpdf, (1e6 + 4.0) / (1e6 + 1.0))] {
        let (reweighted, ratio) = (replicas.reweighted(&data, rule).unwrap(), ratio * (-1.5_f64).exp());
        assert_close(reweighted.weights().unwrap(), &[0.0, 1.0, ratio], 1e-9);
        let shares = [1.0 / (1.0 + ratio), ratio / (1.0 + ratio)];
        assert_close(
            &[reweighted.effective_replicas().unwrap()],
            &[shares.iter().map(|share: &f64| share.powf(-share)).product()],
            1e-9,
        );
        assert_eq!(kinds(&reweighted.warnings()), [WarningKind::FewReplicas]);
    }
    assert_refused(
        bundled(HESSIAN).reweighted(&data, Reweighting::Nnpdf),
        ErrorKind::NotApplicable,
        &["condition"],
    );
}

#[test]
fn only_a_covariance_fit_passes_for_a_covariance() {
    let (replicas, folder) = (bundled(REPLICAS).project(&[0, 2]).unwrap(), tempfile::tempdir().unwrap());
    let reloaded = |options: &Options| {
        fitted(&replicas, options).save(folder.path().join("fit.json")).unwrap();
        Ellipsoid::load(folder.path().join("fit.json")).unwrap()
    };
    let usual = ellfit::fit(&replicas, &Options::default()).unwrap();
    assert_close(&reloaded(&method(Method::Covariance)).errors().unwrap(), usual.errors(), 1e-12);
    assert_close(&usual.gaussian().unwrap().errors().unwrap(), usual.errors(), 1e-12);
    let calibrated = with(|it: &mut Options| (it.method, it.calibrate) = (Some(Method::Covariance), true));
    let data = Measurements::from_errors(["Z_8TeV"], &[23_000.0], &[100.0], None).unwrap();
    for options in [Options::default(), calibrated] {
        let ellipsoid = reloaded(&options).project(&[1]).unwrap().at_sigmas(1.0).unwrap();
        assert_refused(ellipsoid.errors(), ErrorKind::NotApplicable, &["result"]);
        assert_eq!(
            kinds(&ellipsoid.condition_on(&data, 1.0).unwrap().warnings),
            [WarningKind::NotACovariance]
        );
    }
    let unmarked = r#"{"format": 1, "names": ["Z"], "center": [0], "factor": [[1]], "radius_squared": 1}"#;
    let old = Ellipsoid::load_from(unmarked.as_bytes(), "old.json").unwrap();
    assert_eq!(kinds(&old.warnings()), [WarningKind::UnknownOrigin]);
}

#[test]
fn widening_adds_covariances_and_keeps_the_level() {
    let line = Ellipsoid::from_covariance(&[0.0, 0.0], &matrix(&[[4.0, 2.0], [2.0, 1.0]])).unwrap();
    let widened = line
        .at_level(0.9, ellfit::Scope::Joint)
        .unwrap()
        .widened(&matrix(&[[5.0, 0.0], [0.0, 0.0]]))
        .unwrap();
    assert_shape(&widened.covariance().unwrap(), &[[9.0, 2.0], [2.0, 1.0]], 1e-12);
    assert_close(
        &[widened.level().unwrap(), widened.radius_squared().unwrap()],
        &[0.9, -2.0 * 0.1_f64.ln()],
        1e-12,
    );
}

#[test]
fn a_bad_covariance_is_refused_by_name() {
    let made = |rows: [[f64; 2]; 2]| Measurements::from_covariance(["W", "Z"], &[1.0, 2.0], &matrix(&rows));
    assert_refused(
        made([[1.0, 0.0], [0.5, 1.0]]),
        ErrorKind::InvalidData,
        &["not symmetric", "row \"Z\", column \"W\""],
    );
    assert_refused(made([[1.0, 1.5], [1.5, 1.0]]), ErrorKind::InvalidData, &["not positive"]);
    assert_refused(made([[1.0, 1.0], [1.0, 1.0]]), ErrorKind::InvalidData, &["not positive"]);
    assert_refused(made([[1.0, 0.0], [0.0, -1.0]]), ErrorKind::InvalidData, &["not positive", "\"Z\""]);
}

/// Member 0 is 10. The pair's shifts are 3 and 1, then come a pair of variations at 4 and −2, and a single one at 2.
#[test]
fn asymmetric_errors_and_variations_are_envelopes() {
    let errors = |members: &str, variations: bool| {
        let mut set = sample(&[[10.0], [13.0], [11.0], [14.0], [8.0], [12.0]]);
        set.set_members(members.parse().unwrap()).unwrap();
        let fit = ellfit::fit(&set, &with(|it: &mut Options| it.variations = variations))?;
        Ok([fit.errors()[0], fit.errors_plus()[0], fit.errors_minus()[0]].map(|error| error * error))
    };
    assert_close(&errors("hessian+as+$mc", false).unwrap(), &[1.0, 9.0, 0.0], 1e-12);
    assert_close(
        &errors("hessian+as+$mc", true).unwrap(),
        &[1.0 + 9.0 + 4.0, 9.0 + 16.0 + 4.0, 4.0 + 4.0],
        1e-12,
    );
    // About the replicas' mean of 12.
    assert_close(&errors("replicas+as+$mc", true).unwrap(), &[2.0 + 9.0, 2.0 + 4.0, 2.0 + 16.0], 1e-12);
    assert_refused(errors("hessian+as+#mc", true), ErrorKind::NotApplicable, &["one-sided"]);
    assert_refused(errors("symmhessian", true), ErrorKind::InvalidOptions, &["no variations"]);
}

#[test]
fn percentiles_interpolate_between_the_sorted_points() {
    let mut replicas = sample(&[99.0, 40.0, 0.0, 30.0, 10.0, 20.0].map(|value| [value]));
    replicas.set_members("replicas".parse().unwrap()).unwrap();
    assert_close(&replicas.percentiles().unwrap().unwrap()[0], &[40.0 * 0.1587, 20.0, 40.0 * 0.8413], 1e-12);
    replicas.set_weights(&[1.0, 1.0, 2.0, 1.0, 1.0, 1.0]).unwrap();
    assert_eq!((replicas.percentiles(), bundled(HESSIAN).percentiles()), (Ok(None), Ok(None)));
}
