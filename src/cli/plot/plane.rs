//! One plane's own hull fit, step by step, like the paper's Figure 5.

use ellfit::{Frame, Options, Sample, Selection};

use super::axis::extent;
use super::curve::{Request, reach, warnings};
use super::grid::Grid;
use super::legend::{Legend, Symbol};
use super::members::points_label;
use super::palette::ORANGE;
use super::scene::{BLACK, Figure, Marker, Stroke, rectangle};
use crate::failure::{Failure, Result};

const LEFT_OUT: Marker = Marker::dot([0xbb; 3], 2.2);
const SELECTED: Marker = Marker::dot([0x40; 3], 2.2);
const FITTED: Marker = Marker { color: ORANGE, size: 4.4, is_square: true };
const HULL: Stroke = Stroke::solid(BLACK, 0.45);
const BOX: Stroke = Stroke { color: BLACK, width: 0.6, dashes: &[1.0, 2.0] };

/// A hull with more vertices than this is a smooth curve on the page.
const MOST_VERTICES: usize = 2000;

pub fn plane(sample: &Sample<'_>, options: &Options, request: &Request<'_>) -> Result<Figure> {
    let usage = |message: &str| Failure::Usage(message.to_owned());
    if sample.dim() != 2 || request.levels.len().max(request.sigmas.len()) > 1 {
        return Err(usage("--plane shows two columns at one level, as in --plane Wp,Z --level 95%"));
    }
    if options.frame == Some(Frame::Principal)
        || sample.members().is_hessian()
        || options.method.is_some_and(|method| method != ellfit::Method::Hull)
    {
        return Err(usage(
            "--plane shows the hull method in the input frame; for anything else give the two with --columns",
        ));
    }
    let mut options = options.clone();
    options.frame = Some(Frame::Input);
    let curves = request.curves(sample, &options)?;
    let fit = &curves[0].fit;
    let hull = fit.hull().filter(|hull| hull.components == 2);
    let plane = hull
        .ok_or_else(|| {
            Failure::Data(
                "the points are on a line, so they have no hull; give the two with --columns".to_owned(),
            )
        })?
        .plane(sample, 0, 1)?;

    let selection_box =
        plane.ellipse.radius_squared().filter(|_| options.selection == Some(Selection::Box)).map(|squared| {
            let corner =
                |side: f64| [0, 1].map(|j| fit.central()[j] + side * squared.sqrt() * fit.errors()[j]);
            rectangle(corner(-1.0), corner(1.0))
        });

    let extents = [0, 1].map(|j| {
        let points = sample.point_rows().map(|row| sample.value(row, j));
        extent(points.chain(curves.iter().flat_map(|curve| reach(curve.ellipsoid(), j))))
    });
    let scales = request.appearance.scales(sample.names(), &extents, request.is_relative)?;

    let mut legend = Legend::default();
    legend.add(
        Symbol::Marker(SELECTED),
        format!("selected: {} of {}", plane.selected.len(), points_label(sample)),
    );
    legend.add(Symbol::Marker(LEFT_OUT), "left out");
    legend.add(Symbol::Marker(FITTED), format!("fitted: {}", plane.fitted.len()));
    legend.add(Symbol::Line(HULL), "convex hull");
    if selection_box.is_some() {
        legend.add(Symbol::Line(BOX), "selection box");
    }
    curves.iter().for_each(|curve| legend.add(Symbol::Line(curve.stroke), &curve.label));

    let grid = Grid { appearance: request.appearance, scales: &scales, has_diagonal: false, legend: &legend };
    let scene = grid.draw(|panel, _| {
        let at = |&row: &usize| plane.points[row];
        let left_out = sample.point_rows().filter(|row| plane.selected.binary_search(row).is_err());
        panel.markers(left_out.map(|row| at(&row)), LEFT_OUT);
        panel.markers(plane.fitted.iter().map(at), FITTED);
        panel.markers(plane.selected.iter().map(at), SELECTED);
        let vertices = plane.hull.iter().step_by(plane.hull.len().div_ceil(MOST_VERTICES));
        panel.line(vertices.chain(&plane.hull[..1]).map(at), HULL);
        panel.lines(selection_box.clone(), BOX);
        curves.iter().try_for_each(|curve| panel.ellipse(curve.ellipsoid(), curve.stroke))
    })?;
    Ok(Figure { scene, warnings: warnings(&curves) })
}
