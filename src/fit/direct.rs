//! The two steps of a plane, by themselves: the convex hull and the direct ellipse fit.

use crate::base::error::{Result, ensure, error};
use crate::base::memory;
use crate::base::work::Work;
use crate::ellipsoid::Ellipsoid;
use crate::frame::PrincipalFrame;
use crate::linalg::Matrix;
use crate::options::DEFAULT_RANK_TOLERANCE;
use crate::plane::hull::{self, Point};
use crate::plane::{Segment, ellipse};
use crate::sample::{Cloud, Sample};

/// The rows at the strict vertices of a two-column sample's convex hull, counter-clockwise from the
/// leftmost. Points on a line give its two ends. Of coincident points, the first is given.
pub fn convex_hull(sample: &Sample<'_>) -> Result<Vec<usize>> {
    let (cloud, _, whitened) = whiten(sample)?;
    let at = |point: usize| [cloud.value(point, 0), cloud.value(point, 1)];
    let mut sorted = memory::collect(0..cloud.len())?;
    sorted.sort_unstable_by(|&a, &b| hull::lexical(&at(a), &at(b)).then(a.cmp(&b)));
    sorted.dedup_by(|a, b| at(*a) == at(*b));
    let mut vertices = Vec::new();
    hull::hull_of_sorted(&sorted, at, &mut vertices)?;
    hull::drop_collinear(&mut vertices, |point| whitened[point]);
    if vertices.len() == 2 {
        // Rounding may have put the leftmost point of a steep line anywhere along it.
        let along = |a: &usize, b: &usize| whitened[*a][0].total_cmp(&whitened[*b][0]);
        vertices = [sorted.iter().copied().min_by(along), sorted.iter().copied().max_by(along)]
            .into_iter()
            .flatten()
            .collect();
        vertices.sort_by(|&a, &b| hull::lexical(&at(a), &at(b)));
    }
    memory::collect(vertices.into_iter().map(|point| cloud.row(point)))
}

/// Fitzgibbon's least-squares ellipse through all points of a two-column sample, as they are.
///
/// Points on a line give the segment between the extreme ones. Fewer than five distinct points, or
/// points that a parabola or two lines fit better, are an error; so are arcs under about 10°.
pub fn fit_ellipse(sample: &Sample<'_>) -> Result<Ellipsoid> {
    let (_, frame, whitened) = whiten(sample)?;
    let (center, factor) = if frame.rank() == 1 {
        let segment = Segment::around(whitened.iter().map(|point| point[0]));
        (vec![segment.center], Matrix::new(1, 1, &[segment.half_length])?)
    } else {
        ensure!(
            ellipse::has_five_distinct(&whitened),
            Undetermined,
            "the best ellipse through fewer than five distinct points is not unique; add points, or use --method enclosing for the smallest ellipse that contains them"
        );
        let best = ellipse::least_squares(&whitened).ok_or_else(|| {
            error!(
                Undetermined,
                "there is no best ellipse: a parabola or two lines fit these points better, or they are too short an \
                 arc; add points around the curve"
            )
        })?;
        let factor = best.factor();
        (best.center.as_slice().to_vec(), Matrix::from_fn(2, 2, |i, j| factor[(i, j)])?)
    };
    let rows = frame.ellipsoid_rows(&factor, 1.0)?;
    Ellipsoid::of_rows(
        sample.shared_names().clone(),
        frame.point_at(&center),
        rows,
        None,
        DEFAULT_RANK_TOLERANCE,
    )
}

/// The points in their principal frame, with zeros beyond its rank. Weights only drop points.
fn whiten<'a>(sample: &'a Sample<'a>) -> Result<(Cloud<'a>, PrincipalFrame, Vec<Point>)> {
    ensure!(sample.dim() == 2, InvalidArgument, "the sample has {} columns; project it on two", sample.dim());
    let cloud = Cloud::of(sample)?.unweighted()?;
    let frame = PrincipalFrame::of_cloud(&cloud, DEFAULT_RANK_TOLERANCE, Work::SERIAL)?;
    let columns = frame.leading(frame.rank()).columns(&cloud, Work::SERIAL)?;
    let coordinate = |k: usize, point: usize| if k < frame.rank() { columns[(k, point)] } else { 0.0 };
    let points = memory::collect((0..cloud.len()).map(|point| [coordinate(0, point), coordinate(1, point)]))?;
    Ok((cloud, frame, points))
}
