//! Each shortcut against the long way, on seeded inputs that are seen to need its fallback.

use rand_distr::{Distribution, StandardNormal};

use super::bridges::ShrinkingHull;
use super::outline::{Outliner, ring_ratio};
use super::*;
use crate::base::random;
use crate::base::work::Work;
use crate::frame::PrincipalFrame;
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
        *(if ring.hull == expected { &mut enough } else { &mut widened }) += 1;
    }
    assert!(enough > 40 && widened > 40, "the first ring was enough {enough} times, and not {widened} times");
}

#[test]
fn streaming_gives_the_same_bits_or_leaves_the_plane() {
    for (skew, is_proved) in [(0.0, true), (1.5, false)] {
        let sample = skewed(1, 80_001, 3, skew);
        let cloud = Cloud::of(&sample).unwrap();
        let frame = PrincipalFrame::of_cloud(&cloud, 1e-10, Work::SERIAL).unwrap();
        let axes = Axes { projection: frame.leading(3), loadings: None };
        assert!(stream::suits(&cloud, axes, rule()));
        let (mut streamed, mut stored) = ([None; 3], [None; 3]);
        stream::fit_planes(&cloud, axes.projection, rule(), Work::SERIAL, &mut streamed).unwrap();
        sweep::fit_remaining(&cloud, axes, rule(), Work::SERIAL, &mut stored).unwrap();
        assert_eq!(streamed.iter().all(Option::is_some), is_proved);
        assert!(
            streamed.iter().zip(&stored).all(|(streamed, stored)| streamed.is_none() || streamed == stored)
        );
    }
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
