//! Fitting every coordinate plane of a cloud.

use nalgebra::Matrix2;

use super::{PlaneFit, PlaneFitter, Points, Rule, stream};
use crate::base::error::Result;
use crate::base::memory;
use crate::base::work::{Job, Work};
use crate::frame::Projection;
use crate::kernels;
use crate::linalg::Matrix;
use crate::sample::Cloud;

pub(super) const STAGE: &str = "fitting planes";

/// The planes `(i, j)` with `i < j < count`, ordered by `j` and then by `i`.
pub(crate) fn pairs(count: usize) -> impl Iterator<Item = (usize, usize)> {
    pairs_from(0).take(pair_index(0, count))
}

/// The place of a plane among the [`pairs`].
pub(crate) fn pair_index(i: usize, j: usize) -> usize {
    j * j.saturating_sub(1) / 2 + i
}

fn pairs_from(index: usize) -> impl Iterator<Item = (usize, usize)> {
    let j = (8 * index + 1).isqrt().div_ceil(2);
    std::iter::successors(Some((index - pair_index(0, j), j)), |&(i, j)| {
        Some(if i + 1 < j { (i + 1, j) } else { (0, j + 1) })
    })
}

/// How a plane's second coordinate follows from whitened ones: `second = along·x + across·y`.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Shear {
    pub along: f64,
    pub across: f64,
}

impl Shear {
    /// From the two coordinates' unit loadings. Their difference keeps the digits that `1 − ρ²` loses.
    pub fn between(first: &[f64], second: &[f64]) -> Self {
        let along = kernels::dot(first, second);
        let squared = match along.abs() < 0.99 {
            true => 1.0 - along * along,
            false => first.iter().zip(second).map(|(first, second)| (second - along * first).powi(2)).sum(),
        };
        Self { along, across: squared.sqrt() }
    }

    /// The map from whitened coordinates to the plane's own.
    pub fn matrix(self) -> Matrix2<f64> {
        Matrix2::new(1.0, 0.0, self.along, self.across)
    }
}

/// Standardised coordinates whose planes are to be fitted.
#[derive(Clone, Copy)]
pub(crate) struct Axes<'a> {
    pub projection: Projection<'a>,
    /// If they are correlated: for each a unit row, whose dot products are the correlations.
    pub loadings: Option<&'a Matrix>,
}

impl Axes<'_> {
    pub fn shear(&self, i: usize, j: usize) -> Option<Shear> {
        self.loadings.map(|loadings| Shear::between(loadings.padded_row(i), loadings.padded_row(j)))
    }
}

impl<'a> Points<'a> {
    /// The plane of two padded rows of coordinates. `scratch` takes the whitened second one.
    pub fn new(
        cloud: &'a Cloud<'_>,
        [x, second]: [&'a [f64]; 2],
        shear: Option<Shear>,
        scratch: &'a mut Vec<f64>,
    ) -> Result<Self> {
        let y = match shear {
            None => second,
            Some(Shear { along, across }) => {
                memory::refill(
                    scratch,
                    x.iter().zip(second).map(|(x, second)| (second - along * x) / across),
                )?;
                scratch
            }
        };
        Ok(Self { x, y, second, len: cloud.len(), weights: cloud.weights() })
    }
}

/// The fits of all planes, in the order of the [`pairs`].
pub(crate) fn fit_planes(
    cloud: &Cloud<'_>,
    axes: Axes<'_>,
    rule: Rule,
    work: Work<'_>,
) -> Result<Vec<PlaneFit>> {
    let mut fits = memory::filled(None, pair_index(0, axes.projection.count))?;
    if stream::suits(cloud, axes, rule) {
        stream::fit_planes(cloud, axes.projection, rule, work, &mut fits)?;
    }
    if fits.contains(&None) {
        fit_remaining(cloud, axes, rule, work, &mut fits)?;
    }
    Ok(fits.into_iter().map(|fit| fit.expect("every plane is fitted")).collect())
}

/// The general route: all coordinates are stored, and each plane reads its two.
pub(super) fn fit_remaining(
    cloud: &Cloud<'_>,
    axes: Axes<'_>,
    rule: Rule,
    work: Work<'_>,
    fits: &mut [Option<PlaneFit>],
) -> Result<()> {
    let (len, remaining) = (cloud.len(), fits.iter().filter(|fit| fit.is_none()).count());
    let columns = axes.projection.columns(cloud, work)?;
    let each = 800 + len;
    let job = Job { stage: STAGE, nanoseconds: remaining * each };
    let batch = (30_000 / each).max(1);
    let scratch = || Ok((PlaneFitter::new(rule, len), Vec::new()));
    // A thread's scratch is about three columns, and all of it must stay below twice the sample.
    let work = work.at_most(cloud.dim() * 2 / 3);
    work.for_each(job, fits.chunks_mut(batch).enumerate(), scratch, |(fitter, whitened), (index, fits)| {
        for (fit, (i, j)) in fits.iter_mut().zip(pairs_from(index * batch)).filter(|(fit, _)| fit.is_none()) {
            let points = Points::new(
                cloud,
                [columns.padded_row(i), columns.padded_row(j)],
                axes.shear(i, j),
                whitened,
            )?;
            *fit = Some(fitter.fit(&points)?);
        }
        Ok(())
    })
}
