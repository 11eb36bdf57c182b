//! Applying a change of coordinates to many points.

use std::ops::Range;

use crate::base::error::Result;
use crate::base::memory;
use crate::base::work::{Job, Work};
use crate::kernels::{self, padded};
use crate::linalg::{Matrix, Product, SMALL};
use crate::sample::{Cloud, TILE, tiles};

/// The first `count` coordinates of `map · (x − origin)`.
///
/// A point gets the same bits whichever tile it is in and however many coordinates are asked for.
#[derive(Clone, Copy)]
pub(crate) struct Projection<'a> {
    pub origin: &'a [f64],
    pub map: &'a Matrix,
    pub count: usize,
}

impl Projection<'_> {
    /// Fills a row of `out` for each coordinate of a tile of points. It leaves `x − origin` in `tile`.
    pub fn load(
        &self,
        cloud: &Cloud<'_>,
        points: Range<usize>,
        tile: &mut Matrix,
        out: &mut Matrix,
    ) -> Result<()> {
        self.load_rows(cloud, points, tile, &mut memory::collect(out.rows_mut().take(self.count))?)
    }

    /// A matrix with a row for each coordinate and a column for each point.
    pub fn columns(&self, cloud: &Cloud<'_>, work: Work<'_>) -> Result<Matrix> {
        let mut columns = Matrix::zeros(self.count, cloud.len())?;
        let mut pieces = memory::collect(columns.rows_mut().map(|row| row.chunks_mut(TILE)))?;
        let tasks = tiles(0..cloud.len())
            .map(|points| (points, pieces.iter_mut().filter_map(Iterator::next).collect::<Vec<_>>()));
        let job = Job {
            stage: "changing coordinates",
            nanoseconds: cloud.len() * cloud.dim() * (self.count + 16) / 32,
        };
        work.for_each(
            job,
            tasks,
            || cloud.new_tile(cloud.dim()),
            |tile, (points, mut out)| self.load_rows(cloud, points, tile, &mut out),
        )?;
        Ok(columns)
    }

    fn load_rows(
        &self,
        cloud: &Cloud<'_>,
        points: Range<usize>,
        tile: &mut Matrix,
        out: &mut [&mut [f64]],
    ) -> Result<()> {
        let (dim, width) = (cloud.dim(), padded(points.len()));
        cloud.load(points, self.origin, tile);
        if dim <= SMALL {
            kernels::combine(self.map.corner(self.count, dim), tile.corner(dim, width), out);
            return Ok(());
        }
        let mut images = Matrix::zeros(self.count, width)?;
        Product::of(self.map.all().part(0..self.count, 0..dim), tile.all().part(0..dim, 0..width))
            .add_to(images.all_mut(), Work::SERIAL)?;
        out.iter_mut().enumerate().for_each(|(k, row)| row[..width].copy_from_slice(images.row(k)));
        Ok(())
    }
}
