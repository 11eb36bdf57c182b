//! The fast hull fit gives what the plain one gives, on any number of threads and in any layout.

use ellfit::{ErrorKind, Frame, Method, Options, Sample, Selection};
use proptest::prelude::*;

use crate::plain::{self, Outcome, Settings};
use crate::support::*;

const SHAPES: [Shape; 6] = [
    Shape::Gaussian,
    Shape::LogNormal(1.0),
    Shape::Student(2.5),
    Shape::Clustered,
    Shape::Ball,
    Shape::Gamma(1.0),
];

#[derive(Clone, Copy, Debug)]
enum Damage {
    None,
    /// To a coarse grid, which makes collinear and coincident points.
    Rounded,
    /// Every point has its mirror image, so distances tie.
    Mirrored,
    Repeated,
}

fn damaged(mut rows: Rows, damage: Damage) -> Rows {
    match damage {
        Damage::None => {}
        Damage::Rounded => rows.iter_mut().flatten().for_each(|value| *value = (*value * 2.0).round()),
        Damage::Mirrored => {
            rows.extend(rows.iter().map(|row| row.iter().map(|value| -value).collect()).collect::<Rows>())
        }
        Damage::Repeated => rows.extend(rows[..rows.len() / 2].to_vec()),
    }
    rows
}

fn check_against_plain(rows: &Rows, weights: &[f64], settings: Settings) {
    let mut sample = sample(rows);
    sample.set_weights(weights).unwrap();
    let mut options = selecting(settings.selection);
    options.frame = Some(if settings.is_input_frame { Frame::Input } else { Frame::Principal });
    options.sigmas = (settings.selection != Selection::All).then_some(settings.sigmas);
    options.band = settings.band;
    match (ellfit::fit(&sample, &options), plain::hull_fit(rows, weights, settings)) {
        (Ok(fit), Outcome::Ellipsoid { center, shape, used_enclosing }) => {
            let expected = ellfit::Ellipsoid::from_shape(&center, &matrix(&shape)).unwrap();
            // The plain enclosing ellipse converges slowly.
            assert_same(fit.ellipsoid(), &expected, if used_enclosing { 1e-4 } else { 1e-8 });
        }
        (Err(error), Outcome::TooFewPoints) => assert_eq!(error.kind(), ErrorKind::TooFewPoints),
        (Err(error), Outcome::Inconsistent) => assert_eq!(error.kind(), ErrorKind::Inconsistent),
        (ours, _) => panic!("only one of the two failed: {:?}", ours.err()),
    }
}

proptest! {
    #![proptest_config(seeded(600))]

    #[test]
    fn agrees_with_the_plain_version(
        (seed, len, dim) in (any::<u64>(), 15_usize..500, 2_usize..6),
        shape in prop::sample::select(&SHAPES[..]),
        damage in prop::sample::select(&[Damage::None, Damage::Rounded, Damage::Mirrored, Damage::Repeated][..]),
        selection in prop::sample::select(&[Selection::Distance, Selection::Distance, Selection::Box, Selection::Peel, Selection::All][..]),
        (is_input_frame, is_weighted, sigmas) in (prop::bool::weighted(0.3), prop::bool::weighted(0.2), 0.5..3.0),
        band in prop::option::weighted(0.2, 0.02..0.5),
    ) {
        let mut random = Random::new(seed);
        let rows = damaged(random.correlated(shape, len, dim), damage);
        let weights: Vec<f64> = rows.iter().map(|_| if is_weighted { 0.1 + random.uniform() } else { 1.0 }).collect();
        check_against_plain(&rows, &weights, Settings { selection, is_input_frame, sigmas, band });
    }
}

#[test]
fn tall_clouds_agree_with_the_plain_version() {
    let settings =
        Settings { selection: Selection::Distance, is_input_frame: false, sigmas: 1.5, band: None };
    for (seed, shape) in (0..).zip(SHAPES) {
        let rows = damaged(
            Random::new(seed).correlated(shape, 60_000, 3),
            if seed % 2 == 0 { Damage::None } else { Damage::Rounded },
        );
        check_against_plain(&rows, &vec![1.0; rows.len()], settings);
    }
}

#[test]
fn ill_conditioned_replicas_agree_with_the_plain_version() {
    let rows = values_of(&bundled(REPLICAS)).split_off(1);
    check_against_plain(
        &rows,
        &[1.0; 100],
        Settings { selection: Selection::Distance, is_input_frame: false, sigmas: 1.5, band: None },
    );
}

#[test]
fn bits_do_not_depend_on_threads_or_layout() {
    for (len, dim, shape) in
        [(120_000, 4, Shape::Gaussian), (70_000, 4, Shape::LogNormal(1.0)), (1500, 40, Shape::Student(5.0))]
    {
        let rows = Random::new(1).correlated(shape, len, dim);
        let by_columns: Vec<f64> = (0..dim).flat_map(|j| rows.iter().map(move |row| row[j])).collect();
        let samples = [sample(&rows), Sample::view(&by_columns, len, dim, 1, len).unwrap()];
        for chosen in [Method::Hull, Method::Covariance] {
            let on = |threads: usize| {
                with(|options: &mut Options| (options.method, options.threads) = (Some(chosen), threads))
            };
            let expected = fitted(&samples[0], &on(1));
            for (sample, threads) in [(&samples[0], 2), (&samples[0], 7), (&samples[1], 1)] {
                let found = fitted(sample, &on(threads));
                assert_eq!((found.center(), found.factor()), (expected.center(), expected.factor()));
            }
        }
    }
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn units_and_offsets_change_the_result_by_just_that(
        seed in any::<u64>(),
        chosen in prop::sample::select(&[Method::Hull, Method::Covariance, Method::Enclosing][..]),
        changes in prop::collection::vec((-100.0..100.0_f64, any::<bool>(), -1e4..1e4_f64), 4),
    ) {
        let rows = Random::new(seed).correlated(Shape::Gamma(5.0), 150, 4);
        let unit = |j: usize| 10_f64.powf(changes[j].0) * if changes[j].1 { -1.0 } else { 1.0 };
        let change = |point: &[f64]| (0..4).map(|j| unit(j) * (point[j] + changes[j].2)).collect::<Vec<_>>();
        let before = fitted(&sample(&rows), &method(chosen));
        let after = fitted(&sample(&rows.iter().map(|row| change(row)).collect::<Rows>()), &method(chosen));
        let scaling: Rows = (0..4).map(|i| (0..4).map(|j| if i == j { unit(i) } else { 0.0 }).collect()).collect();
        assert_same(&after, &before.propagate(&matrix(&scaling), Some(&change(before.center()))).unwrap(), 1e-7);

        // Their product is the volume, which needs even the shortest to its own precision.
        let log_size = |ellipsoid: &ellfit::Ellipsoid| ellipsoid.semi_axes().unwrap().iter().map(|length| length.ln()).sum::<f64>();
        assert!((log_size(&after) - log_size(&before) - (0..4).map(|j| unit(j).abs().ln()).sum::<f64>()).abs() < 1e-7);
    }
}
