//! The intervals' numbers and refusals. Their coverage is in the study.

use ellfit::{ErrorKind, Frame, Interval, Method, Options, Selection, WarningKind, intervals};

use crate::support::*;

fn resampling(chosen: Method, count: usize) -> Options {
    with(|options: &mut Options| (options.method, options.simulations) = (Some(chosen), Some(count)))
}

#[test]
fn gaussian_samples_get_the_textbook_widths() {
    let rows = mapped(&Random::new(1).points(Shape::Gaussian, 2000, 2), &[vec![3.0, 0.0], vec![0.8, 0.6]]);
    let found = intervals(&sample(&rows), &resampling(Method::Covariance, 999)).unwrap();
    let half_width = |Interval { low, high, .. }: Interval| (high - low) / 2.0;
    let standard_errors = [3.0, 3.0 / 2_f64.sqrt(), 1.0 - 0.8 * 0.8].map(|error| error / 2000_f64.sqrt());
    assert_close(
        &[found.center[0], found.errors[0], found.correlation[1][0]].map(half_width),
        &standard_errors.map(|error| 1.645 * error),
        0.1,
    );
}

#[test]
fn the_hulls_bias_is_taken_out() {
    let points = sample(&Random::new(2).points(Shape::Gaussian, 100, 4));
    let found = intervals(&points, &resampling(Method::Hull, 199)).unwrap();
    assert!(found.half_widths.iter().all(|width| width.low.midpoint(width.high) > 1.04 * width.value));
    assert_eq!(found.errors, intervals(&points, &resampling(Method::Covariance, 199)).unwrap().errors);
    assert_eq!(found.semi_axes, [None; 4], "equal semi-axes have no valid intervals");
}

#[test]
fn flat_and_constant_columns() {
    let rows: Vec<_> =
        values_of(&bundled(REPLICAS)).iter().map(|row| [row[0], row[1], row[0] + row[1], 2.5]).collect();
    for chosen in [Method::Hull, Method::Covariance] {
        let found = intervals(&sample(&rows), &resampling(chosen, 99)).unwrap();
        let exactly = |value| Interval { value, low: value, high: value };
        assert_eq!([found.center[3], found.errors[3], found.correlation[0][3]], [2.5, 0.0, 0.0].map(exactly));
        assert_eq!(
            found.semi_axes.iter().map(Option::is_some).collect::<Vec<_>>(),
            [true, true, false, false]
        );
        assert!(found.center[2].low < found.center[2].value && found.center[2].value < found.center[2].high);
    }
}

#[test]
fn failed_resamples_are_counted() {
    let mut options = resampling(Method::Hull, 199);
    (options.frame, options.selection, options.sigmas) =
        (Some(Frame::Input), Some(Selection::Box), Some(1.0));
    let found = intervals(&bundled(REPLICAS).project(&[0, 1, 2, 3, 4]).unwrap(), &options).unwrap();
    assert!(found.failed > 0 && found.resamples == 199, "{} failed", found.failed);
    assert_eq!(found.warnings[0].kind(), WarningKind::FailedResamples);
}

#[test]
fn the_seed_decides_and_the_threads_do_not() {
    let run = |seed, threads| {
        let mut options = resampling(Method::Hull, 99);
        (options.seed, options.threads) = (seed, threads);
        intervals(&bundled(REPLICAS), &options).unwrap().correlation
    };
    assert_eq!(run(None, 1), run(Some(0), 7));
    assert_ne!(run(None, 1), run(Some(1), 1));
}

#[test]
fn what_has_no_known_coverage_is_not_offered() {
    for options in [method(Method::Enclosing), method(Method::Robust), selecting(Selection::All)] {
        assert_refused(
            intervals(&bundled(REPLICAS), &options),
            ErrorKind::NotApplicable,
            &["--method covariance"],
        );
    }
    assert_refused(intervals(&bundled(HESSIAN), &Options::default()), ErrorKind::NotApplicable, &["hessian"]);
}
