//! One plane of a hull fit, replayed to show its points.

use nalgebra::{Matrix2, Vector2};

use super::details::HullFit;
use crate::base::error::{ErrorKind, Result, ensure};
use crate::base::memory;
use crate::base::names::Names;
use crate::base::pairs::pair_index;
use crate::base::work::Work;
use crate::ellipsoid::{Ellipsoid, Origin};
use crate::frame::Projection;
use crate::linalg::Matrix;
use crate::options::{Contour, DEFAULT_RANK_TOLERANCE, Method, Selection};
use crate::plane::hull::{self, Point};
use crate::plane::{Ellipse, PlaneFitter, Points, Shear};
use crate::sample::{Cloud, Sample};

/// What happened in one plane of a hull fit.
///
/// In the input frame its coordinates are two columns, in their own units. In the principal frame
/// they are two components of unit variance, named `PC1`, `PC2` and so on.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Plane {
    /// The plane's own ellipse, before assembly and any scaling to a joint level.
    pub ellipse: Ellipsoid,
    /// Every row of the sample, in the plane's coordinates.
    pub points: Vec<[f64; 2]>,
    /// The rows that were selected, in order.
    pub selected: Vec<usize>,
    /// The rows at the vertices of their convex hull, counter-clockwise.
    pub hull: Vec<usize>,
    /// The rows to which the ellipse was fitted: the vertices, or the band.
    pub fitted: Vec<usize>,
}

impl HullFit {
    /// The plane of the frame coordinates `i < j`, both below [`components`](Self::components).
    ///
    /// A fit does not keep the points, so this needs the sample that was fitted. Another is an error.
    pub fn plane(&self, sample: &Sample<'_>, i: usize, j: usize) -> Result<Plane> {
        let planes = &*self.planes;
        ensure!(
            i < j && j < planes.count,
            InvalidArgument,
            "there is no plane ({}, {}), counting from 1: give two of the {} fitted coordinates, the lower first",
            i as u128 + 1,
            j as u128 + 1,
            planes.count
        );
        let check_same = |is_same: bool| {
            ensure!(
                is_same,
                InvalidArgument,
                "this is not the sample that was fitted; pass that one, unchanged"
            );
            Ok(())
        };
        check_same(sample.dim() == planes.frame.center.len())?;
        sample.check_finite()?;

        let (axes, cloud) = (planes.axes(), Cloud::of(sample)?);
        let map = axes.projection.map.select_rows([i, j].into_iter())?;
        let projection = Projection { map: &map, count: 2, ..axes.projection };
        let columns = projection.columns(&cloud, Work::SERIAL)?;
        let (mut fitter, mut scratch) = (PlaneFitter::new(planes.rule, cloud.len()), Vec::new());
        let points = Points::new(
            &cloud,
            [columns.padded_row(0), columns.padded_row(1)],
            axes.shear(i, j),
            &mut scratch,
        )?;
        let fit = planes.fits[pair_index(i, j)];
        match fitter.fit(&points, Work::SERIAL) {
            Err(error) if error.kind() == ErrorKind::OutOfMemory => return Err(error),
            replayed => check_same(replayed == Ok(fit))?,
        }

        let (names, ellipse, coordinates) = match &planes.input {
            Some(input) => {
                let pair = [input.columns[i], input.columns[j]];
                let [center, errors] = [&planes.frame.center, &planes.frame.errors]
                    .map(|all| Vector2::from(pair.map(|k| all[k])));
                let map = Matrix2::from_diagonal(&errors)
                    * axes.shear(i, j).map_or(Matrix2::identity(), Shear::matrix);
                let coordinates =
                    memory::collect((0..sample.n_rows()).map(|row| pair.map(|k| sample.value(row, k))))?;
                (sample.shared_names().select(&pair)?, ellipse_rows(&fit.ellipse, &map, center)?, coordinates)
            }
            None => {
                let all = projection.columns(&Cloud::of_all_rows(sample), Work::SERIAL)?;
                let coordinates =
                    memory::collect((0..sample.n_rows()).map(|row| [all[(0, row)], all[(1, row)]]))?;
                let names = Names::new([i, j].map(|k| format!("PC{}", k + 1)), 2)?;
                (names, ellipse_rows(&fit.ellipse, &Matrix2::identity(), Vector2::zeros())?, coordinates)
            }
        };
        let contour = Contour { radius_squared: planes.rule.radius_squared, level: None };
        let contour = (planes.rule.selection != Selection::All).then_some(contour);

        let mut located =
            memory::collect(fitter.selected().map(|point| (points.at(point), cloud.row(point))))?;
        located.sort_unstable_by(|a, b| hull::lexical(&a.0, &b.0).then(a.1.cmp(&b.1)));
        let first_row_at =
            |at: &Point| located[located.partition_point(|(other, _)| hull::lexical(other, at).is_lt())].1;
        Ok(Plane {
            ellipse: Ellipsoid::of_rows(names, ellipse.0, ellipse.1, contour, DEFAULT_RANK_TOLERANCE)?
                .with_origin(Some(Origin { method: Method::Hull, calibration: None })),
            points: coordinates,
            selected: memory::collect(fitter.selected().map(|point| cloud.row(point)))?,
            hull: memory::collect(fitter.hull().iter().map(first_row_at))?,
            fitted: match planes.rule.band {
                Some(_) => memory::collect(fitter.band(&points).map(|point| cloud.row(point)))?,
                None => memory::collect(fitter.hull().iter().map(first_row_at))?,
            },
        })
    }
}

/// The center and the transposed factor of an ellipse's image under `x ↦ offset + map · x`.
fn ellipse_rows(ellipse: &Ellipse, map: &Matrix2<f64>, offset: Vector2<f64>) -> Result<(Vec<f64>, Matrix)> {
    let factor = map * ellipse.factor();
    Ok(((offset + map * ellipse.center).as_slice().to_vec(), Matrix::from_fn(2, 2, |k, j| factor[(j, k)])?))
}
