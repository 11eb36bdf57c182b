//! Selection by peeling convex hulls.
//!
//! The vertices of the hull are removed, then those of the hull of what is left, and so on, like the layers
//! of an onion. What remains has the cloud's own shape, even if that is skewed. The last layer is removed
//! only in part, farthest point first, so that the level's share of the weight is just left. Taking each
//! hull afresh would cost up to the square of the points, so one hull is updated as points leave it.

use super::bridges::ShrinkingHull;
use super::hull;
use super::points::{Points, TIE};
use crate::base::error::Result;
use crate::base::memory;
use crate::base::work::Work;

/// Coincident points, which are peeled together.
#[derive(Clone, Copy)]
struct Site {
    key: f64,
    weight: f64,
    is_peeled: bool,
}

#[derive(Default)]
pub(super) struct Peeler {
    order: Vec<u32>,
    sites: Vec<Site>,
    remaining: ShrinkingHull,
    layer: Vec<u32>,
}

impl Peeler {
    /// Peels while at least `fraction` of the weight would be left. `keys` are the squared distances,
    /// and become infinite for the peeled points.
    pub fn peel(
        &mut self,
        points: &Points<'_>,
        fraction: f64,
        keys: &mut [f64],
        work: Work<'_>,
    ) -> Result<()> {
        let at = |point: u32| points.at(point as usize);
        memory::refill(&mut self.order, 0..points.len as u32)?;
        self.order.sort_unstable_by(|&a, &b| hull::lexical(&at(a), &at(b)));
        let coincide = |a: &u32, b: &u32| at(*a) == at(*b);
        let weight = |&point: &u32| points.weights.map_or(1.0, |weights| weights[point as usize]);
        let sites = self.order.chunk_by(coincide).map(|group| Site {
            key: keys[group[0] as usize],
            weight: group.iter().map(weight).sum(),
            is_peeled: false,
        });
        memory::refill(&mut self.sites, sites)?;

        let total: f64 = self.sites.iter().map(|site| site.weight).sum();
        let mut spare = total - fraction * total;
        let to_peel = spare;
        self.remaining.reset(self.order.chunk_by(coincide).map(|group| at(group[0])))?;
        self.remaining.vertices(&mut self.layer)?;
        while self.peel_layer(&mut spare) {
            work.report("peeling hulls", (1000.0 * (1.0 - spare / to_peel)) as usize, 1000)?;
            self.remaining.remove(&self.layer)?;
            self.remaining.vertices(&mut self.layer)?;
        }
        for (group, _) in self.order.chunk_by(coincide).zip(&self.sites).filter(|(_, site)| site.is_peeled) {
            group.iter().for_each(|&point| keys[point as usize] = f64::INFINITY);
        }
        Ok(())
    }

    /// Removes the vertices of the current hull, farthest first. False if it had to stop.
    fn peel_layer(&mut self, spare: &mut f64) -> bool {
        let Self { sites, remaining, layer, .. } = self;
        hull::drop_collinear(layer, |site| remaining.at(site));
        layer.sort_unstable_by(|&a, &b| sites[b as usize].key.total_cmp(&sites[a as usize].key));
        let mut rest = &layer[..];
        while let Some(&farthest) = rest.first() {
            let cut = sites[farthest as usize].key * (1.0 - TIE);
            let (tied, nearer) = rest.split_at(rest.partition_point(|&site| sites[site as usize].key >= cut));
            *spare -= tied.iter().map(|&site| sites[site as usize].weight).sum::<f64>();
            if *spare < 0.0 {
                return false;
            }
            tied.iter().for_each(|&site| sites[site as usize].is_peeled = true);
            rest = nearer;
        }
        !layer.is_empty()
    }
}
