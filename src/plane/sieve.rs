//! The default selection, found from squared coordinates that are rounded to 16 bits.
//!
//! A plane needs only the radius that holds the level's share of the points, and the ring of points just inside it.
//! The sum of two rounded squares is within one step of the squared radius, so counting such sums finds both, but for
//! the few points within a step of the limit. Only the ring is then looked at in full precision. The general route
//! gives the same bits, and takes over a plane whose ring is too far out or too full.

use super::axes::Axes;
use super::fitter::{PlaneFit, PlaneFitter, STAGE};
use super::outline::Gathered;
use super::select::{Rule, gaussian_guess, points_to_keep};
use crate::base::error::Result;
use crate::base::memory;
use crate::base::work::{Job, Work};
use crate::frame::Projection;
use crate::kernels::{self, CAP, WORD};
use crate::linalg::Matrix;
use crate::options::Selection;
use crate::quantile::Guess;
use crate::sample::{Cloud, TILE, tiles};

/// The steps reach to this many times the Gaussian limit, or to where no Gaussian point is.
const REACH: f64 = 4.0;
const FARTHEST_LIMIT: f64 = 50.0;

/// Each square is off by half a step, and by this at most for rounding and for ties.
const SLACK: f64 = 0.01;

pub(super) fn suits(cloud: &Cloud<'_>, axes: Axes<'_>, rule: Rule) -> bool {
    rule.selection == Selection::Distance
        && rule.band.is_none()
        && rule.fraction > 0.0
        && cloud.weights().is_none()
        && axes.loadings.is_none()
}

/// The rounded squares of all coordinates.
pub(super) struct Squares {
    /// A padded row for each coordinate.
    values: Vec<i16>,
    len: usize,
    /// The steps in a unit of squared radius.
    scale: f64,
}

impl Squares {
    /// From a row for each coordinate.
    pub fn of_columns(columns: &Matrix, rule: Rule) -> Result<Self> {
        let mut squares = Self::padding(columns.rows(), columns.columns(), rule)?;
        for (k, row) in squares.values.chunks_mut(squares.len.next_multiple_of(WORD)).enumerate() {
            kernels::coarse_squares(columns.row(k), squares.scale, row);
        }
        Ok(squares)
    }

    /// From the points, whose coordinates are not kept.
    pub fn of_cloud(cloud: &Cloud<'_>, axes: Projection<'_>, rule: Rule, work: Work<'_>) -> Result<Self> {
        const SHARE: usize = 64 * TILE;
        let (len, mut squares) = (cloud.len(), Self::padding(axes.count, cloud.len(), rule)?);
        let (scale, rows) = (squares.scale, squares.values.chunks_mut(len.next_multiple_of(WORD)));
        let mut pieces = memory::collect(rows.map(|row| row.chunks_mut(SHARE)))?;
        let shares = (0..len)
            .step_by(SHARE)
            .map(|start| (start, Vec::from_iter(pieces.iter_mut().flat_map(Iterator::next))));
        let job = Job { stage: STAGE, nanoseconds: len * cloud.dim() * (axes.count + 40) / 32 };
        let scratch = || Ok((cloud.new_tile(cloud.dim())?, cloud.new_tile(axes.count)?));
        work.for_each(job, shares, scratch, |(tile, whitened), (start, mut rows)| {
            for points in tiles(start..len.min(start + SHARE)) {
                axes.load(cloud, points.clone(), tile, whitened)?;
                for (k, row) in rows.iter_mut().enumerate() {
                    kernels::coarse_squares(
                        &whitened.row(k)[..points.len()],
                        scale,
                        &mut row[points.start - start..],
                    );
                }
            }
            Ok(())
        })?;
        Ok(squares)
    }

    fn padding(count: usize, len: usize, rule: Rule) -> Result<Self> {
        let scale = f64::from(CAP) / (REACH * rule.radius_squared.min(FARTHEST_LIMIT));
        Ok(Self { values: memory::filled_large(CAP, count * len.next_multiple_of(WORD))?, len, scale })
    }

    fn rows(&self, plane: [usize; 2]) -> [&[i16]; 2] {
        let stride = self.len.next_multiple_of(WORD);
        plane.map(|k| &self.values[k * stride..][..stride])
    }
}

impl PlaneFitter {
    /// `fetch` gathers the coordinates of some points. `None` if the plane needs the general route.
    pub(super) fn fit_sieved(
        &mut self,
        squares: &Squares,
        plane: [usize; 2],
        fetch: impl Fn(&[u32], &mut Gathered) -> Result<()>,
    ) -> Result<Option<PlaneFit>> {
        let (rows, len, scale) = (squares.rows(plane), squares.len, squares.scale);
        let keep = points_to_keep(self.rule.fraction, len);
        let Guess { key, spacing } = gaussian_guess(self.rule.fraction, &self.rule, len);
        let Some([under, over]) =
            steps_around(rows, keep, Guess { key: key * scale, spacing: spacing * scale })
        else {
            return Ok(None);
        };
        // The limit is at most a step above `over`, so a sum of three steps more is beyond it.
        let (mut bottom, top) = ((self.ring * f64::from(under)) as i16, over + 2);
        memory::grow(&mut self.places, len.min(4096 + len / 8) + WORD)?;
        loop {
            let Some((inside, found)) = kernels::find_sums(rows, bottom..=top, &mut self.places) else {
                return Ok(None);
            };
            let ring = &mut self.outliner.gathered;
            fetch(&self.places[..found], ring)?;
            if inside >= keep {
                ring.len = 0;
            } else if inside + found > keep {
                let (rank, spacing) =
                    (keep - inside, spacing.min(f64::from(top - bottom) / scale / found as f64));
                self.selector.set_radii(&ring.points())?;
                let key = f64::from(top) / scale - (found - rank) as f64 * spacing;
                let limit = self.selector.limit_for(rank, Guess { key, spacing })?;
                ring.retain(&self.selector.keys, limit);
            }
            let left_out = len - inside - ring.len;
            self.outliner.outline_gathered()?;
            // If the hull covers all that is inside the ring, none of that is a vertex, or beyond the limit.
            let covered = self.outliner.covered() * scale - SLACK;
            if bottom == 0 || covered >= f64::from(bottom) {
                return self.fit_hull(left_out).map(Some);
            }
            bottom = covered.max(0.0) as i16;
        }
    }
}

/// Two steps near the `keep`-th least sum of the rows, which is at most the second. `None` if it is out of reach.
fn steps_around(rows: [&[i16]; 2], keep: usize, Guess { key, mut spacing }: Guess) -> Option<[i16; 2]> {
    /// After this many counts that follow the density, the rest bisect.
    const AIMED: usize = 10;
    const LAST: i16 = CAP - 4;
    let spare = rows[0].len() / 4096;
    // Each bound is a step and the number of sums up to it.
    let (mut under, mut over) = ((-1, 0), None);
    let mut aim = key;
    for attempt in 0.. {
        let step = (aim as i16).clamp(under.0 + 1, over.map_or(LAST, |(step, _)| step - 1));
        let count = kernels::count_sums(rows, step);
        if count == keep && spare == 0 {
            return Some([step; 2]);
        }
        let is_under = count < keep;
        if is_under {
            under = (step, count)
        } else {
            over = Some((step, count))
        }
        // Aim a little past the target, so that the bounds close in from both sides.
        let missing = keep as f64 - count as f64 + (0.25 * spare as f64).copysign(f64::from(is_under) - 0.5);
        aim = match over {
            Some((high, most)) if high - under.0 == 1 || most - under.1 <= spare => {
                return Some([under.0.max(0), high]);
            }
            Some((high, _)) if attempt >= AIMED => f64::from(under.0.midpoint(high)),
            Some((high, most)) if under.0 >= 0 => {
                f64::from(step) + 0.5 + missing * f64::from(high - under.0) / (most - under.1) as f64
            }
            None if step == LAST => break,
            _ => f64::from(step) + 0.5 + missing * spacing,
        };
        spacing *= 1.5;
    }
    None
}
