//! Each shortcut against the long way, on seeded inputs that are seen to need its fallback.

use rand_distr::{Distribution, StandardNormal};

use super::bridges::ShrinkingHull;
use super::outline::{Outliner, ring_ratio};
use super::*;
use crate::base::random;
use crate::base::work::Work;
use crate::frame::PrincipalFrame;
use crate::kernels::{MOST_STAR_POINTS, Star};
use crate::options::Selection;
use crate::sample::{Cloud, Sample};

fn rule() -> Rule {
    Rule::new(Selection::Distance, 2.3, None, 2)
}

/// Gaussian for a skew of 0, and ever more one-sided beyond.
fn skewed(seed: usize, len: usize, dim: usize, skew: f64) -> Sample<'static> {
    let bend = |value: f64| if skew == 0.0 { value } else { (skew * value).exp() };
    Sample::new(
        StandardNormal.sample_iter(random::generator(None, seed)).take(len * dim).map(bend).collect(),
        dim,
    )
    .unwrap()
}

#[test]
fn a_ring_is_widened_until_it_proves_the_hull() {
    let (mut enough, mut widened) = (0, 0);
    for seed in 0..200 {
        let sample = skewed(seed, 100 + 7 * seed, 2, 0.4 * (seed % 4) as f64);
        let cloud = Cloud::of(&sample).unwrap();
        let columns = PrincipalFrame::of_cloud(&cloud, 1e-10, Work::SERIAL)
            .unwrap()
            .leading(2)
            .columns(&cloud, Work::SERIAL)
            .unwrap();
        let (x, y) = (columns.padded_row(0), columns.padded_row(1));
        let points = Points { x, y, second: y, len: cloud.len(), weights: None };
        let mut fitter = PlaneFitter::new(rule(), cloud.len());
        fitter.fit(&points, Work::SERIAL).unwrap();

        let (mut selected, mut expected): (Vec<_>, _) =
            (fitter.selected().map(|point| points.at(point)).collect(), Vec::new());
        selected.sort_by(hull::lexical);
        hull::hull_of_sorted(&selected, |point| point, &mut expected).unwrap();
        assert_eq!(fitter.hull(), expected);

        let (mut ring, inner) =
            (Outliner::default(), ring_ratio(cloud.len(), rule().radius_squared) * fitter.limit);
        ring.outline(&points, &fitter.selector.keys, inner..=fitter.limit).unwrap();
        ring.tidy();
        *(if ring.hull == expected { &mut enough } else { &mut widened }) += 1;
    }
    assert!(enough > 40 && widened > 40, "the first ring was enough {enough} times, and not {widened} times");
}

#[test]
fn the_sieve_gives_the_same_bits_or_leaves_the_plane() {
    let (mut sieved_planes, mut left_planes) = (0, 0);
    for seed in 0..240 {
        let len = if seed < 12 { 40_001 } else { 8 + seed * seed / 20 };
        let mut sample = skewed(seed, len, 3, 0.8 * (seed % 3) as f64);
        if seed % 4 == 3 {
            let values = (0..3 * len).map(|at| (4.0 * sample.value(at / 3, at % 3)).round());
            sample = Sample::new(values.collect(), 3).unwrap();
        }
        let cloud = Cloud::of(&sample).unwrap();
        let frame = PrincipalFrame::of_cloud(&cloud, 1e-10, Work::SERIAL).unwrap();
        let axes = Axes { projection: frame.leading(3), loadings: None };
        let rule = Rule::new(Selection::Distance, [2.3, 6.0, 1.0, 2.3, 30.0][seed % 5], None, 3);
        let [mut general, mut stored, mut unstored] = [[None; 3]; 3];
        let outcome = sweep::fit_stored(&cloud, axes, rule, false, Work::SERIAL, &mut general);
        assert_eq!(sweep::fit_stored(&cloud, axes, rule, true, Work::SERIAL, &mut stored), outcome);
        assert_eq!(stored, general);
        if outcome.is_ok() {
            sweep::fit_unstored(&cloud, axes.projection, rule, Work::SERIAL, &mut unstored).unwrap();
            for (found, expected) in unstored.iter().zip(&general) {
                assert!(found.is_none() || found == expected);
                *(if found.is_some() { &mut sieved_planes } else { &mut left_planes }) += 1;
            }
        }
    }
    assert!(sieved_planes > 500 && left_planes > 20, "{sieved_planes} were sieved, and {left_planes} left");
}

#[test]
fn a_star_gives_the_exact_hull_or_gives_up() {
    let (mut star, mut expected, mut sure) = (Star::default(), Vec::new(), [0; 5]);
    for seed in 0..1500 {
        let (len, kind) = (3 + seed % (MOST_STAR_POINTS - 2), seed % 5);
        let sample = skewed(seed, len, 2, 0.0);
        let point = |row: usize| {
            let [x, y] = [0, 1].map(|j| sample.value(if kind == 1 { row / 3 } else { row }, j));
            // Plain, repeated, in line with one another, within rounding of a circle, and beside the origin.
            [
                [x, y],
                [x, y],
                [x.round(), y.round()],
                [x / libm::hypot(x, y), y / libm::hypot(x, y)],
                [x.abs() + 0.1, y],
            ][kind]
        };
        let mut points: Vec<_> = (0..len).map(point).collect();
        let [x, y] = [0, 1].map(|j| Vec::from_iter(points.iter().map(|point| point[j]).chain([0.0; 16])));
        let Some(found) = star.hull(&x, &y, len) else { continue };
        let mut vertices: Vec<_> = found.vertices().map(|vertex| points[vertex]).collect();
        points.sort_by(hull::lexical);
        hull::hull_of_sorted(&points, |point| point, &mut expected).unwrap();
        let first = vertices.iter().position(|vertex| *vertex == expected[0]).unwrap();
        vertices.rotate_left(first);
        assert_eq!(vertices, expected);
        let distance = |(a, b)| hull::turn(a, b, [0.0; 2]).powi(2) / hull::squared_length(a, b);
        let covered = hull::sides(&expected).map(distance).fold(f64::MAX, f64::min);
        assert!(found.covered < covered && found.covered > 0.0);
        sure[kind] += 1;
    }
    assert!(sure[0] > 250 && sure[1] > 250 && sure[2] < 150 && sure[3] < 200 && sure[4] == 0, "{sure:?}");
}

#[test]
fn a_shrinking_hull_is_the_hull_of_what_is_left() {
    let (mut tree, mut found, mut expected) = (ShrinkingHull::default(), Vec::new(), Vec::new());
    for seed in 0..120 {
        // Coarse grids give many points in line, and many with the same x.
        let (sample, fineness) = (skewed(seed, 1 + 3 * seed, 2, 0.0), [1.0, 3.0, 1e6][seed % 3]);
        let at = |row| [0, 1].map(|j| (fineness * sample.value(row, j)).round());
        let mut points: Vec<_> = (0..sample.n_rows()).map(at).collect();
        points.sort_by(hull::lexical);
        points.dedup();
        tree.reset(points.iter().copied()).unwrap();
        let mut left: Vec<u32> = (0..points.len() as u32).collect();
        loop {
            tree.vertices(&mut found).unwrap();
            hull::hull_of_sorted(&left, |point| points[point as usize], &mut expected).unwrap();
            assert_eq!(found, expected);
            if left.is_empty() {
                break;
            }
            let removed: Vec<_> = found.iter().copied().step_by(1 + seed % 2).collect();
            left.retain(|point| !removed.contains(point));
            tree.remove(&removed).unwrap();
        }
    }
}
