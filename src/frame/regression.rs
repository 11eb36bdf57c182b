//! Taking a cloud's strong directions out of its columns, so that one pass finds the thin ones too.
//!
//! Many observables are mostly combinations of a few, and their correlation matrix is then too ill conditioned to
//! trust. What is left of each after a regression on those few is not. Any coefficients would do, since the change
//! of coordinates is undone exactly, so they come from a small pilot sample.

use super::scales::reciprocals;
use crate::base::error::Result;
use crate::base::work::Work;
use crate::kernels::{self, Panels, padded};
use crate::linalg::{self, Cholesky, Matrix, Pivoted, Product};
use crate::sample::{Cloud, TILE};

/// A pilot in which every column keeps this share of its variance shows no need for a regression.
const AMPLE_SHARE: f64 = 0.02;

/// The pivots end where their own variances are within this factor of the least that the pilot can show.
const PLATEAU: f64 = 16.0;

pub(super) enum Pilot {
    WellConditioned,
    FewStrongDirections(Regression),
    /// The variances keep falling, as far as the pilot can see.
    ManyScales,
}

/// The map `y = x − coefficients · (the pivots among x)`, with the pivots moved to the front.
pub(super) struct Regression {
    /// The pilot's mean.
    pub origin: Vec<f64>,
    /// Place `k` is exchanged with place `exchanges[k]`, in turn.
    exchanges: Vec<usize>,
    /// The column at each place.
    pub order: Vec<usize>,
    coefficients: Matrix,
    /// The inverse map is `x = y + undoing · (the pivots among y)`.
    undoing: Matrix,
}

impl Pilot {
    pub fn of(cloud: &Cloud<'_>, work: Work<'_>) -> Result<Self> {
        let (len, dim) = (cloud.len().min(TILE), cloud.dim());
        let pilot = cloud.subset((0..len).map(|k| k * cloud.len() / len))?;
        let (origin, mut tile) = (pilot.mean(1), pilot.new_tile(dim)?);
        pilot.load(0..len, &origin, &mut tile);
        let extents: Vec<f64> = (0..dim).map(|j| tile.row_norm(j)).collect();
        let scales = reciprocals(&extents);
        tile.scale_rows(|j| scales[j]);
        if !tile.is_finite() {
            return Ok(Self::ManyScales);
        }
        let mut correlation = Matrix::zeros(dim, dim)?;
        correlation.add_lower_gram(tile.whole(), work)?;
        let wanted = dim.min(len / 2);
        let Pivoted { mut rows, order } = Pivoted::leading(correlation, wanted, f64::EPSILON, work)?;
        if rows.rows() < wanted {
            return Ok(Self::ManyScales);
        }

        let share = |k: usize| rows[(k, order[k])].powi(2);
        let count = (0..wanted).take_while(|&k| share(k) > PLATEAU * share(wanted - 1)).count();
        if share(wanted - 1) > AMPLE_SHARE {
            return Ok(Self::WellConditioned);
        }
        if wanted < dim && 4 * count > 3 * wanted {
            return Ok(Self::ManyScales);
        }
        rows.truncate(count);
        rows.scale_columns(&extents);
        Regression::new(origin, &rows, &order[..count]).map(Self::FewStrongDirections)
    }
}

impl Regression {
    /// From the first rows of a pivoted Cholesky factor.
    fn new(origin: Vec<f64>, rows: &Matrix, pivots: &[usize]) -> Result<Self> {
        let (dim, count) = (origin.len(), pivots.len());
        let mut order: Vec<usize> = (0..dim).collect();
        let mut exchanges = Vec::with_capacity(count);
        for (k, pivot) in pivots.iter().enumerate() {
            exchanges.push(order.iter().position(|column| column == pivot).expect("a pivot is a column"));
            order.swap(k, exchanges[k]);
        }
        let mut undoing = Matrix::from_fn(dim, count, |i, k| rows[(k, order[i])] / rows[(k, pivots[k])])?;
        let inverse = Cholesky { lower: undoing.select_rows(0..count)? }.inverse_lower()?;
        (0..count).for_each(|k| undoing[(k, k)] = 0.0);
        let mut coefficients = Matrix::zeros(dim, count)?;
        Product::of(undoing.all(), inverse.all()).add_to(coefficients.all_mut(), Work::SERIAL)?;
        Ok(Self { origin, exchanges, order, coefficients, undoing })
    }

    /// Maps the first `len` points of a tile.
    pub fn apply(&self, tile: &mut Matrix, len: usize, work: Work<'_>) -> Result<()> {
        self.exchanges.iter().enumerate().for_each(|(k, &place)| tile.swap_rows(k, place));
        self.add(-1.0, &self.coefficients, tile, padded(len), work)
    }

    /// Applies the inverse map, but for the order, to the first `count` columns.
    pub fn undo(&self, vectors: &mut Matrix, count: usize, work: Work<'_>) -> Result<()> {
        self.add(1.0, &self.undoing, vectors, count, work)
    }

    /// Adds `scale · mixing` times the pivots' rows, in the first `count` columns.
    fn add(
        &self,
        scale: f64,
        mixing: &Matrix,
        rows: &mut Matrix,
        count: usize,
        work: Work<'_>,
    ) -> Result<()> {
        let mut pivots = Panels::default();
        pivots.pack(self.pivots(), count, |k| rows.padded_row(k))?;
        let out = rows.all_mut().part(0..self.order.len(), 0..count);
        linalg::add_packed(out, scale, mixing.all(), &pivots, None, work)
    }

    pub fn pivots(&self) -> usize {
        self.exchanges.len()
    }

    /// A bound on how much the map stretches any vector, from units of `before` to units of `after`.
    pub fn stretch(&self, before: &[f64], after: &[f64]) -> f64 {
        let own = kernels::largest_magnitude(&Vec::from_iter(before.iter().zip(after).map(|(x, y)| x / y)));
        let squares = after.iter().enumerate().map(|(i, after)| {
            self.coefficients
                .row(i)
                .iter()
                .zip(before)
                .map(|(c, before)| (c * before / after).powi(2))
                .sum::<f64>()
        });
        own + squares.sum::<f64>().sqrt()
    }
}
