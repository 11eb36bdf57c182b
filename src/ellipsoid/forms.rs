//! The quadratic forms of points in an ellipsoid's projections. A form is at most 1 inside.

use std::ops::Range;

use super::body::Ellipsoid;
use super::distance::Thickness;
use crate::base::error::Result;
use crate::base::memory;
use crate::base::pairs::pair_index;
use crate::base::work::{Job, Work};
use crate::linalg::Matrix;
use crate::options::Scope;
use crate::plane::Shear;
use crate::quantile::{Keys, See};
use crate::sample::{Cloud, TILE, tiles};

const STAGE: &str = "measuring coverage";

/// The points are shared out in at most this many parts.
const PARTS: usize = 256;

/// The number of projections that a scope has in `dim` dimensions.
pub(crate) fn projection_count(scope: Scope, dim: usize) -> usize {
    match scope {
        Scope::Axis => dim,
        Scope::Plane => pair_index(0, dim),
        Scope::Joint => 1,
    }
}

/// The quadratic forms of a cloud's points in each projection of a scope.
pub(crate) struct Forms<'a> {
    ellipsoid: &'a Ellipsoid,
    cloud: &'a Cloud<'a>,
    projection_count: usize,
    thickness: Thickness,
    projections: Projections,
}

enum Projections {
    Axes,
    Planes(Vec<Shear>),
    Whole(Vec<f64>),
}

impl<'a> Forms<'a> {
    pub fn new(ellipsoid: &'a Ellipsoid, cloud: &'a Cloud<'a>, scope: Scope, work: Work<'a>) -> Result<Self> {
        let projections = match scope {
            Scope::Axis => Projections::Axes,
            Scope::Joint => Projections::Whole(ellipsoid.forms(cloud, work)?),
            Scope::Plane => {
                let loadings = ellipsoid.unit_loadings()?;
                let mut shears = memory::with_capacity(pair_index(0, ellipsoid.dim()))?;
                for j in 0..ellipsoid.dim() {
                    work.report(STAGE, j, ellipsoid.dim())?;
                    shears.extend(
                        (0..j).map(|i| Shear::between(loadings.padded_row(i), loadings.padded_row(j))),
                    );
                }
                Projections::Planes(shears)
            }
        };
        let projection_count = projection_count(scope, ellipsoid.dim());
        Ok(Self { ellipsoid, cloud, projection_count, thickness: ellipsoid.thickness()?, projections })
    }

    pub fn total_weight(&self) -> f64 {
        self.cloud.total_weight() * self.projection_count as f64
    }

    fn part_len(&self) -> usize {
        self.cloud.len().div_ceil(PARTS).next_multiple_of(TILE)
    }

    /// Shows `see` the forms of one part's points, a tile and a projection at a time, with the points' numbers.
    pub fn visit_points(
        &self,
        part: usize,
        work: Work<'_>,
        see: &mut dyn FnMut(&[f64], Range<usize>),
    ) -> Result<()> {
        let (cloud, part_len) = (self.cloud, self.part_len());
        let mut tiles = tiles(part * part_len..cloud.len().min((part + 1) * part_len));
        if let Projections::Whole(forms) = &self.projections {
            tiles.for_each(|points| see(&forms[points.clone()], points));
            return Ok(());
        }
        let (mut scaled, mut squares) = (cloud.new_tile(cloud.dim())?, cloud.new_tile(cloud.dim())?);
        tiles.try_for_each(|points| {
            cloud.load(points.clone(), self.ellipsoid.center(), &mut scaled);
            self.standardise(&mut scaled, &mut squares);
            self.visit_tile(&scaled, &squares, points.len(), work, &mut |forms| see(forms, points.clone()))
        })
    }

    /// Divides offsets by the half-widths, and sets `squares` to the forms on the axes.
    fn standardise(&self, offsets: &mut Matrix, squares: &mut Matrix) {
        for (j, (offsets, squares)) in offsets.rows_mut().zip(squares.rows_mut()).enumerate() {
            for (offset, square) in offsets.iter_mut().zip(squares) {
                *square = self.thickness.stray(j, *offset);
                *offset *= self.thickness.scales[j];
            }
        }
    }

    fn visit_tile(
        &self,
        scaled: &Matrix,
        squares: &Matrix,
        len: usize,
        work: Work<'_>,
        visit: &mut impl FnMut(&[f64]),
    ) -> Result<()> {
        let forms = &mut [0.0; TILE][..len];
        for j in 0..scaled.rows() {
            let Projections::Planes(shears) = &self.projections else {
                visit(&squares.row(j)[..len]);
                continue;
            };
            work.report(STAGE, j, scaled.rows())?;
            for (i, &Shear { along, across }) in shears[pair_index(0, j)..][..j].iter().enumerate() {
                let residuals = scaled.row(i).iter().zip(scaled.row(j)).map(|(x, y)| (y - along * x).powi(2));
                let terms = forms.iter_mut().zip(squares.row(i)).zip(residuals);
                if self.thickness.scales[j] == 0.0 {
                    terms.zip(squares.row(j)).for_each(|(((form, first), _), second)| *form = first + second);
                } else if across > 2.0 * self.ellipsoid.rank_tolerance() {
                    let scale = across.powi(-2);
                    // `min` turns a NaN from an overflow into infinity.
                    terms.for_each(|((form, first), residual)| {
                        *form = (first + residual * scale).min(f64::INFINITY)
                    });
                } else {
                    let on_line = |first: f64, residual| {
                        if self.thickness.admits(residual / 2.0, first) { first } else { f64::INFINITY }
                    };
                    terms.for_each(|((form, &first), residual)| *form = on_line(first, residual));
                }
                visit(forms);
            }
        }
        Ok(())
    }
}

impl Keys for Forms<'_> {
    fn job(&self) -> Job {
        Job { stage: STAGE, nanoseconds: self.count() }
    }

    fn parts(&self) -> usize {
        self.cloud.len().div_ceil(self.part_len())
    }

    fn count(&self) -> usize {
        self.cloud.len() * self.projection_count
    }

    /// They are quick to compute again.
    fn worth_storing(&self) -> usize {
        1 << 18
    }

    fn visit(&self, part: usize, work: Work<'_>, see: &mut See<'_>) -> Result<()> {
        self.visit_points(part, work, &mut |forms, points| {
            see(forms, self.cloud.weights().map(|weights| &weights[points]))
        })
    }
}
