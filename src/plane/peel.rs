//! Selection by peeling convex hulls.
//!
//! Taking each hull afresh would cost up to the square of the points. Instead the points, sorted by
//! x, are the leaves of a tree whose nodes keep the hull of what is left beneath them. A layer then
//! costs only the nodes above its vertices.

use super::hull::{self, Point};
use super::points::{Points, TIE};
use crate::base::error::Result;
use crate::base::memory;

/// The places under a node of the lowest level, and the children of any other node.
const LEAF: usize = 16;
const FAN: usize = 4;

/// Coincident points, which are peeled together.
#[derive(Clone, Copy)]
struct Place {
    at: Point,
    key: f64,
    weight: f64,
    is_peeled: bool,
}

#[derive(Default)]
struct Level {
    /// A node's vertices, in the order of the places, start where its places start.
    vertices: Vec<u32>,
    counts: Vec<usize>,
}

#[derive(Default)]
pub(super) struct Peeler {
    order: Vec<u32>,
    places: Vec<Place>,
    levels: Vec<Level>,
    /// The nodes whose hulls are out of date, in order.
    stale: Vec<usize>,
    candidates: Vec<u32>,
    hull: Vec<u32>,
}

impl Peeler {
    /// Peels while at least `fraction` of the weight would be left. `keys` are the squared distances,
    /// and become infinite for the peeled points.
    pub fn peel(&mut self, points: &Points<'_>, fraction: f64, keys: &mut [f64]) -> Result<()> {
        let at = |point: u32| points.at(point as usize);
        memory::refill(&mut self.order, 0..points.len as u32)?;
        self.order.sort_unstable_by(|&a, &b| hull::lexical(&at(a), &at(b)));
        let coincide = |a: &u32, b: &u32| at(*a) == at(*b);
        let weight = |&point: &u32| points.weights.map_or(1.0, |weights| weights[point as usize]);
        let places = self.order.chunk_by(coincide).map(|group| Place {
            at: at(group[0]),
            key: keys[group[0] as usize],
            weight: group.iter().map(weight).sum(),
            is_peeled: false,
        });
        memory::refill(&mut self.places, places)?;

        let total: f64 = self.places.iter().map(|place| place.weight).sum();
        let mut spare = total - fraction * total;
        memory::refill(&mut self.stale, 0..self.places.len().div_ceil(LEAF))?;
        loop {
            self.update_hulls()?;
            if !self.peel_layer(&mut spare)? {
                break;
            }
        }
        for (group, _) in self.order.chunk_by(coincide).zip(&self.places).filter(|(_, place)| place.is_peeled)
        {
            group.iter().for_each(|&point| keys[point as usize] = f64::INFINITY);
        }
        Ok(())
    }

    /// Removes the vertices of the current hull, farthest first. False if it had to stop.
    fn peel_layer(&mut self, spare: &mut f64) -> Result<bool> {
        let Self { places, hull, stale, .. } = self;
        hull::drop_collinear(hull, |place| places[place as usize].at);
        hull.sort_unstable_by(|&a, &b| places[b as usize].key.total_cmp(&places[a as usize].key));
        let mut rest = &hull[..];
        while let Some(&farthest) = rest.first() {
            let cut = places[farthest as usize].key * (1.0 - TIE);
            let (tied, nearer) =
                rest.split_at(rest.partition_point(|&place| places[place as usize].key >= cut));
            *spare -= tied.iter().map(|&place| places[place as usize].weight).sum::<f64>();
            if *spare < 0.0 {
                return Ok(false);
            }
            tied.iter().for_each(|&place| places[place as usize].is_peeled = true);
            rest = nearer;
        }
        memory::refill(stale, hull.iter().map(|&place| place as usize / LEAF))?;
        stale.sort_unstable();
        Ok(!hull.is_empty())
    }

    /// Rebuilds the stale nodes from the leaves up, and leaves the root's hull in `self.hull`.
    fn update_hulls(&mut self) -> Result<()> {
        let Self { places, levels, stale, candidates, hull, .. } = self;
        let mut width = LEAF;
        for depth in 0.. {
            if levels.len() == depth {
                levels.push(Level::default());
            }
            let (lower, upper) = levels.split_at_mut(depth);
            let level = &mut upper[0];
            memory::grow(&mut level.vertices, places.len())?;
            memory::grow(&mut level.counts, places.len().div_ceil(width))?;
            stale.dedup();
            for &node in stale.iter() {
                let beneath = node * width..places.len().min((node + 1) * width);
                match lower.last() {
                    None => memory::refill(
                        candidates,
                        beneath.filter(|&place| !places[place].is_peeled).map(|place| place as u32),
                    ),
                    Some(children) => {
                        let child = |start: usize| {
                            &children.vertices[start..][..children.counts[start / (width / FAN)]]
                        };
                        memory::refill(candidates, beneath.step_by(width / FAN).flat_map(child).copied())
                    }
                }?;
                hull::hull_of_sorted(candidates, |place| places[place as usize].at, hull)?;
                let vertices = &mut level.vertices[node * width..][..hull.len()];
                vertices.copy_from_slice(hull);
                vertices.sort_unstable();
                level.counts[node] = hull.len();
            }
            if width >= places.len() {
                break;
            }
            width *= FAN;
            stale.iter_mut().for_each(|node| *node /= FAN);
        }
        Ok(())
    }
}
