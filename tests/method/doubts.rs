//! Warnings about the sample itself: that they come when they should, and hardly ever otherwise.

use ellfit::WarningKind::{MemberType, OverlappingElements, UnstatedMembers, WeightColumn};
use ellfit::{Method, Options, Sample, TableOptions, WarningKind};

use crate::support::*;

fn doubts(sample: &Sample<'_>) -> Vec<WarningKind> {
    ellfit::fit(sample, &method(Method::Covariance)).unwrap().warnings().iter().map(|it| it.kind()).collect()
}

fn stated(rows: &Rows, members: &str) -> Sample<'static> {
    let mut sample = sample(rows);
    sample.set_members(members.parse().unwrap()).unwrap();
    sample
}

/// Member 0 at the origin, then Gaussian members.
fn unpaired(random: &mut Random, len: usize, dim: usize) -> Rows {
    [vec![vec![0.0; dim]], random.correlated(Shape::Gaussian, len, dim)].concat()
}

#[test]
fn hessian_pairs_are_seen_in_a_bare_array() {
    let rows = values_of(&bundled(HESSIAN));
    assert_eq!(doubts(&sample(&rows)), [UnstatedMembers]);
    assert_eq!(doubts(&stated(&rows, "replicas")), [MemberType]);
    assert_eq!(doubts(&stated(&rows, "points")), []);
    for column in 0..rows[0].len() {
        assert_eq!(doubts(&sample(&rows).project(&[column]).unwrap()), [UnstatedMembers]);
        assert_eq!(doubts(&stated(&rows, "hessian").project(&[column]).unwrap()), []);
    }
}

/// A gap near the middle leaves too few pairs in either alignment to be sure.
#[test]
fn a_set_that_lacks_a_member_is_doubted_whatever_it_is_called() {
    let rows = values_of(&bundled(HESSIAN));
    for missing in (0..20).chain(33..rows.len()) {
        let rest = [&rows[..missing], &rows[missing + 1..]].concat();
        assert_eq!(doubts(&stated(&rest, "symmhessian")), [MemberType], "without member {missing}");
    }
    assert_eq!(doubts(&sample(&rows[1..])), [UnstatedMembers]);
    let symmetric: Rows =
        rows.iter().flat_map(|row| [row.clone(), row.iter().map(|value| -value).collect()]).collect();
    assert_eq!(doubts(&sample(&symmetric)), []);
}

#[test]
fn the_members_numbers_are_not_fitted_in_silence() {
    let rows = values_of(&bundled(HESSIAN));
    let numbered: Rows =
        rows.iter().zip(0..).map(|(row, number)| [&[f64::from(number)], &row[..]].concat()).collect();
    assert_eq!(doubts(&sample(&numbered)), [UnstatedMembers]);
    assert_eq!(doubts(&stated(&numbered, "hessian")), [MemberType]);
    assert_eq!(doubts(&stated(&numbered, "hessian").project(&[1, 2]).unwrap()), []);
}

#[test]
fn symmetric_members_stated_as_pairs_are_doubted_even_beside_a_large_variation() {
    let mut random = Random::new(1);
    let mut caught = 0;
    for _ in 0..100 {
        let rows = [unpaired(&mut random, 100, 5), vec![vec![30.0; 5], vec![-30.0; 5]]].concat();
        caught += usize::from(doubts(&stated(&rows, "hessian+as")) == [MemberType]);
        let without_the_last = [&rows[..61], &rows[101..]].concat();
        caught += usize::from(doubts(&stated(&without_the_last, "hessian")) == [MemberType]);
    }
    assert!(caught >= 180, "{caught} of 200");
}

#[test]
fn gaussian_samples_are_doubted_less_than_once_in_a_hundred() {
    let mut random = Random::new(2);
    for (len, dim, trials) in [(30, 1, 3000), (30, 2, 3000), (100, 1, 3000), (100, 10, 1000), (1000, 30, 100)]
    {
        let mut alarms = [0; 2];
        for _ in 0..trials {
            let rows = unpaired(&mut random, len, dim);
            alarms[0] += sample(&rows[1..]).warnings().len();
            alarms[1] += stated(&rows, "replicas").warnings().len();
        }
        assert!(alarms.iter().all(|count| 100 * count <= trials), "{len} × {dim}: {alarms:?} of {trials}");
    }
}

#[test]
#[ignore = "needs the reference data"]
fn no_column_of_a_correctly_stated_real_set_is_doubted() {
    for table in [
        "tables/lhc_ct10",
        "tables/lhc_ct18",
        "tables/lhc_pdf4lhc21",
        "tables/lhc_nnpdf23",
        "tables/nnpdf40_lhc",
        "atlas_wz/ct18_members",
    ] {
        let set = Sample::read(reference(&format!("data/{table}.csv")), &TableOptions::default()).unwrap();
        assert_eq!(set.warnings(), [], "{table}");
        for column in 0..set.dim() {
            let rows = values_of(&set.project(&[column]).unwrap());
            let mut alone = sample(&rows);
            alone.set_members(set.members().clone()).unwrap();
            assert_eq!(alone.warnings(), [], "{table}, column {column}");
        }
        let bare = sample(&values_of(&set)).warnings().len();
        assert_eq!(bare, usize::from(set.members().to_string() == "hessian"), "{table}");
    }
}

#[test]
fn overlapping_strides_are_doubted_and_still_work() {
    let values: Vec<f64> = Random::new(3).points(Shape::Gaussian, 1000, 3).concat();
    let view = |len, strides: [usize; 2]| Sample::view(&values, len, 3, strides[0], strides[1]).unwrap();
    for strides in [[1, 3], [1, 1], [2, 1], [1, 999]] {
        assert_eq!(doubts(&view(1000, strides)), [OverlappingElements]);
    }
    for (len, strides) in [(1000, [3, 1]), (1000, [1, 1000]), (3, [2, 3]), (400, [6, 2])] {
        assert_eq!(doubts(&view(len, strides)), []);
    }
    let window = with(|options: &mut Options| options.silence = vec![OverlappingElements]);
    let copy: Vec<&[f64]> = values.windows(3).take(1000).collect();
    let fit = ellfit::fit(&view(1000, [1, 1]), &window).unwrap();
    assert_eq!(fit.warnings(), []);
    assert_same(fit.ellipsoid(), &fitted(&sample(&copy), &window), 1e-12);
}

#[test]
fn only_names_of_weights_and_likelihoods_are_doubted() {
    let mut points = sample(&Random::new(4).points(Shape::Gaussian, 50, 2));
    for (names, expected) in [
        (
            &["Weight", "genWeight", "weights*", "log_weight", "lp__", "minuslogpost", "lnL", "loglike"][..],
            &[WeightColumn][..],
        ),
        (&["W", "w", "Wp", "weighted_mean", "logA", "L"], &[]),
    ] {
        for name in names {
            points.set_names(["a", name]).unwrap();
            assert_eq!(doubts(&points), expected, "{name}");
            assert_eq!(doubts(&points.project(&[0]).unwrap()), []);
        }
    }
}
