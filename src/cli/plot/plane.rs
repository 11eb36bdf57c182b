//! One plane's own hull fit, step by step, like the paper's Figure 5.

use ellfit::{Frame, Options, Sample, Selection};

use super::axis::Axis;
use super::curve::{Curve, Figure, ORANGE, Request, points_label, warnings};
use super::legend::{Legend, Symbol};
use super::panel::{BOTTOM_MARGIN, OUTLINE_POINTS, Panel, left_margin};
use super::scene::{BLACK, Marker, Scene, Stroke};
use crate::failure::{Failure, Result};

const SIDE: f64 = 280.0;
const GAP: f64 = 10.0;

const LEFT_OUT: Marker = Marker { color: [0xbb; 3], size: 2.8, is_square: false };
const SELECTED: Marker = Marker { color: [0x40; 3], size: 2.8, is_square: false };
const FITTED: Marker = Marker { color: ORANGE, size: 5.5, is_square: true };
const HULL: Stroke = Stroke { color: BLACK, width: 0.5, dashes: &[] };
const BOX: Stroke = Stroke { color: BLACK, width: 0.6, dashes: &[1.0, 2.0] };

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

    let axes =
        [0, 1].map(|j| Axis::new(sample, j, curves.iter().map(Curve::ellipsoid), SIDE, request.is_relative));
    let panel =
        Panel { top_left: [left_margin([&axes[1]]), GAP], side: SIDE, x: &axes[0], y: Some(&axes[1]) };
    let mut scene = Scene { size: [0.0, GAP + SIDE + BOTTOM_MARGIN], marks: Vec::new() };
    let at = |&row: &usize| plane.points[row];
    let left_out = sample.point_rows().filter(|row| plane.selected.binary_search(row).is_err());
    panel.markers(&mut scene, left_out.map(|row| at(&row)), LEFT_OUT);
    panel.markers(&mut scene, plane.fitted.iter().map(at), FITTED);
    panel.markers(&mut scene, plane.selected.iter().map(at), SELECTED);
    // A hull with more vertices than this is a smooth curve on the page.
    let vertices = plane.hull.iter().step_by(plane.hull.len().div_ceil(2000));
    panel.line(&mut scene, vertices.chain(&plane.hull[..1]).map(at), HULL);
    let mut entries = vec![
        (Symbol::Marker(SELECTED), format!("selected: {} of {}", plane.selected.len(), points_label(sample))),
        (Symbol::Marker(LEFT_OUT), "left out".to_owned()),
        (Symbol::Marker(FITTED), format!("fitted: {}", plane.fitted.len())),
        (Symbol::Line(HULL), "convex hull".to_owned()),
    ];
    if let (Some(Selection::Box), Some(squared)) = (options.selection, plane.ellipse.radius_squared()) {
        let corner =
            |sides: [f64; 2]| [0, 1].map(|j| fit.central()[j] + sides[j] * squared.sqrt() * fit.errors()[j]);
        panel.line(
            &mut scene,
            [[-1.0, -1.0], [1.0, -1.0], [1.0, 1.0], [-1.0, 1.0], [-1.0, -1.0]].map(corner),
            BOX,
        );
        entries.push((Symbol::Line(BOX), "selection box".to_owned()));
    }
    for curve in &curves {
        panel.line(&mut scene, curve.ellipsoid().outline(OUTLINE_POINTS)?, curve.stroke);
        entries.push((Symbol::Line(curve.stroke), curve.label.clone()));
    }
    panel.frame(&mut scene);
    panel.label_x(&mut scene);
    panel.label_y(&mut scene);

    let (legend, legend_left) = (Legend(entries), panel.top_left[0] + SIDE + GAP);
    legend.draw(&mut scene, [legend_left, GAP]);
    scene.size[0] = legend_left + legend.width() + GAP;
    Ok(Figure { scene, warnings: warnings(&curves) })
}
