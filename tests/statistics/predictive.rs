//! Predictive regions, against cross-validation done the long way.

use ellfit::{Components, Ellipsoid, ErrorKind, Method, Options, Sample, Scope};

use crate::support::*;

fn weighted(rows: &[Vec<f64>], weights: &[f64]) -> Sample<'static> {
    let mut sample = sample(rows);
    sample.set_weights(weights).unwrap();
    sample
}

/// A point's form in each projection, from the inverse of that projection's shape.
fn forms(ellipsoid: &Ellipsoid, point: &[f64], scope: Scope) -> Vec<f64> {
    let (shape, dim) = (dense(&ellipsoid.shape().unwrap()), point.len());
    let projections: Vec<Vec<usize>> = match scope {
        Scope::Axis => (0..dim).map(|j| vec![j]).collect(),
        Scope::Plane => (0..dim).flat_map(|j| (0..j).map(move |i| vec![i, j])).collect(),
        _ => vec![(0..dim).collect()],
    };
    let form = |kept: &Vec<usize>| {
        let offset = nalgebra::DVector::from_iterator(
            kept.len(),
            kept.iter().map(|&j| point[j] - ellipsoid.center()[j]),
        );
        offset.dot(&(shape.select_rows(kept).select_columns(kept).try_inverse().unwrap() * &offset))
    };
    projections.iter().map(form).collect()
}

/// The factor on the shape, and the held-out coverage.
fn the_long_way(rows: &Rows, weights: &[f64], options: &Options) -> [f64; 2] {
    let groups = rows.len().min(100);
    let mut held_out = Vec::new();
    for group in 0..groups {
        let others: Vec<f64> =
            weights.iter().enumerate().map(|(k, &weight)| f64::from(k % groups != group) * weight).collect();
        let ellipsoid = fitted(&weighted(rows, &others), options);
        for k in (group..rows.len()).step_by(groups) {
            held_out.extend(
                forms(&ellipsoid, &rows[k], options.scope.unwrap())
                    .into_iter()
                    .map(|form| (form, weights[k])),
            );
        }
    }
    held_out.sort_by(|a, b| a.0.total_cmp(&b.0));
    let (level, effective) =
        (options.level.unwrap(), weights.iter().sum::<f64>().powi(2) / dot(weights, weights));
    let weight_up_to = |limit: f64| held_out.iter().filter(|it| it.0 <= limit).map(|it| it.1).sum::<f64>();
    let total = weight_up_to(f64::INFINITY);
    let place = held_out.partition_point(|it| {
        weight_up_to(it.0) < (level + (level - 0.5) / effective) * total * (1.0 - 1e-12)
    });
    [held_out[place].0, weight_up_to(1.0) / total]
}

#[test]
fn the_factor_is_the_quantile_of_held_out_forms() {
    let mut random = Random::new(1);
    for (len, is_weighted) in [(45, false), (45, true), (230, false), (230, true)] {
        let rows = random.correlated(Shape::Student(5.0), len, 4);
        let weights: Vec<f64> =
            (0..len).map(|_| if is_weighted { 0.2 + random.uniform() } else { 1.0 }).collect();
        for (kind, scope) in [Method::Covariance, Method::Hull]
            .into_iter()
            .flat_map(|kind| [Scope::Axis, Scope::Plane, Scope::Joint].map(|scope| (kind, scope)))
        {
            let mut options = with(|it: &mut Options| {
                (it.method, it.level, it.scope) = (Some(kind), Some(0.7), Some(scope))
            });
            if kind == Method::Hull {
                (options.components, options.repair) = (Some(Components::Count(3)), true);
            }
            let (expected, plain) =
                (the_long_way(&rows, &weights, &options), fitted(&weighted(&rows, &weights), &options));
            options.predictive = true;
            let fit = ellfit::fit(&weighted(&rows, &weights), &options).unwrap();
            assert_close(&[fit.calibration().unwrap(), fit.held_out_coverage().unwrap()], &expected, 1e-9);
            assert_close(
                &[(fit.ellipsoid().half_widths()[0] / plain.half_widths()[0]).powi(2)],
                &expected[..1],
                1e-9,
            );
            assert_close(&[fit.covariance().unwrap()[(1, 1)].sqrt()], &fit.errors()[1..2], 1e-12);
        }
    }
}

#[test]
fn threads_do_not_change_it_and_one_column_needs_no_scope() {
    let points = sample(&Random::new(2).correlated(Shape::Gaussian, 300, 6));
    let [one, three] =
        [1, 3].map(|threads| with(|it: &mut Options| (it.predictive, it.threads) = (true, threads)));
    assert_eq!(fitted(&points, &one).half_widths(), fitted(&points, &three).half_widths());
    let on_axis = with(|it: &mut Options| (it.predictive, it.scope) = (true, Some(Scope::Axis)));
    let column = points.project(&[0]).unwrap();
    assert_eq!(fitted(&column, &one).half_widths(), fitted(&column, &on_axis).half_widths());
}

#[test]
fn what_cannot_be_promised_is_refused() {
    let predictive = |change: fn(&mut Options)| {
        with(|it: &mut Options| {
            it.predictive = true;
            change(it)
        })
    };
    let points = |len, dim| sample(&Random::new(3).points(Shape::Gaussian, len, dim));
    let at_99 = predictive(|it| (it.method, it.level) = (Some(Method::Covariance), Some(0.99)));
    assert_refused(ellfit::fit(&points(48, 2), &at_99), ErrorKind::TooFewPoints, &["at least 49 points"]);
    assert!(ellfit::fit(&points(49, 2), &at_99).is_ok());
    let joint = predictive(|it| (it.method, it.scope) = (Some(Method::Covariance), Some(Scope::Joint)));
    assert_refused(
        ellfit::fit(&points(31, 30), &joint),
        ErrorKind::TooFewPoints,
        &["subspace", "at least 32 points"],
    );
    assert!(ellfit::fit(&points(32, 30), &joint).is_ok());
    for change in [
        |it: &mut Options| it.calibrate = true,
        |it: &mut Options| it.sigmas = Some(1.0),
        |it: &mut Options| it.method = Some(Method::Robust),
    ] {
        assert_refused(
            ellfit::fit(&points(50, 2), &predictive(change)),
            ErrorKind::InvalidOptions,
            &["--predictive"],
        );
    }
    assert_refused(
        ellfit::fit(&bundled(HESSIAN), &predictive(|_| ())),
        ErrorKind::InvalidOptions,
        &["no random sample"],
    );
    assert_refused(
        ellfit::intervals(&points(50, 2), &predictive(|_| ())),
        ErrorKind::InvalidOptions,
        &["--predictive"],
    );
}
