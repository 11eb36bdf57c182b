//! The corner plot: a panel for each pair of observables, and a histogram of each on the diagonal.

use ellfit::{Options, Sample};

use super::axis::Axis;
use super::curve::{Curve, Figure, Request, points_label, warnings};
use super::legend::{Legend, Symbol};
use super::panel::{BOTTOM_MARGIN, OUTLINE_POINTS, Panel, left_margin};
use super::scene::{Mark, Marker, Scene, Stroke};
use crate::failure::{Failure, Result};

/// With more observables, the panels are too small to read on a page.
const MOST_COLUMNS: usize = 12;

const GAP: f64 = 6.0;

pub fn corner(sample: &Sample<'_>, options: &Options, request: &Request<'_>) -> Result<Figure> {
    let dim = sample.dim();
    if dim > MOST_COLUMNS {
        return Err(Failure::Usage(format!(
            "a corner plot of {dim} observables would be unreadable; choose up to {MOST_COLUMNS} with --columns, or two with --plane"
        )));
    }
    let curves = request.curves(sample, options)?;
    let side = if dim <= 3 { 150.0 } else { 118.0 };
    let axes: Vec<_> = (0..dim)
        .map(|j| Axis::new(sample, j, curves.iter().map(Curve::ellipsoid), side, request.is_relative))
        .collect();
    let is_dense = sample.n_rows() > 2000;
    let dot = Marker {
        color: if is_dense { [0xb0; 3] } else { [0x50; 3] },
        size: if sample.n_rows() > 300 && !is_dense { 1.4 } else { 2.0 },
        is_square: false,
    };
    let lines = curves.iter().map(|curve| (Symbol::Line(curve.stroke), curve.label.clone()));
    let legend = Legend([(Symbol::Marker(dot), points_label(sample))].into_iter().chain(lines).collect());

    let (left, pitch) = (left_margin(&axes[1..]), side + GAP);
    let right = left + dim as f64 * pitch;
    // The legend takes the empty upper right corner.
    let legend_left = (right - GAP - legend.width()).max(left + pitch + GAP);
    let mut scene = Scene {
        size: [right.max(legend_left + legend.width() + GAP), dim as f64 * pitch + BOTTOM_MARGIN],
        marks: Vec::new(),
    };
    legend.draw(&mut scene, [legend_left, GAP]);
    for (row, column) in (0..dim).flat_map(|row| (0..=row).map(move |column| (row, column))) {
        let top_left = [left + column as f64 * pitch, GAP + row as f64 * pitch];
        let panel = Panel { top_left, side, x: &axes[column], y: (row != column).then_some(&axes[row]) };
        if row == column {
            histogram(&mut scene, &panel, sample, column, &curves);
        } else {
            panel.markers(
                &mut scene,
                sample.point_rows().map(|point| [column, row].map(|j| sample.value(point, j))),
                dot,
            );
            for curve in &curves {
                panel.line(
                    &mut scene,
                    curve.ellipsoid().project(&[column, row])?.outline(OUTLINE_POINTS)?,
                    curve.stroke,
                );
            }
        }
        panel.frame(&mut scene);
        if column == 0 {
            panel.label_y(&mut scene);
        }
        if row == dim - 1 {
            panel.label_x(&mut scene);
        }
    }
    Ok(Figure { scene, warnings: warnings(&curves) })
}

/// The points' distribution, with each ellipsoid's extent as a bar above it.
fn histogram(scene: &mut Scene, panel: &Panel<'_>, sample: &Sample<'_>, column: usize, curves: &[Curve]) {
    const BAR_PITCH: f64 = 0.04;
    let bins = ((sample.n_rows() as f64).sqrt() as usize + 4).min(40);
    let mut heights = vec![0.0; bins];
    let heaviest = sample
        .weights()
        .map_or(1.0, |weights| sample.point_rows().map(|row| weights[row]).fold(0.0, f64::max));
    for row in sample.point_rows() {
        let bin = (panel.x.place(sample.value(row, column)) * bins as f64) as usize;
        heights[bin.min(bins - 1)] += sample.weights().map_or(1.0, |weights| weights[row] / heaviest);
    }
    let scale = (0.92 - BAR_PITCH * (curves.len() + 1) as f64) / heights.iter().copied().fold(0.0, f64::max);
    let steps = heights
        .iter()
        .enumerate()
        .flat_map(|(bin, height)| [bin, bin + 1].map(|edge| [edge as f64 / bins as f64, height * scale]));
    let outline: Vec<_> =
        [[0.0, 0.0]].into_iter().chain(steps).chain([[1.0, 0.0]]).map(|point| panel.on_page(point)).collect();
    scene.marks.push(Mark::Area(outline.clone(), [0xe0; 3]));
    scene.line(outline, Stroke { color: [0x50; 3], width: 0.6, dashes: &[] });

    for (place, curve) in curves.iter().enumerate() {
        let (center, half_width) =
            (curve.ellipsoid().center()[column], curve.ellipsoid().half_widths()[column]);
        let height = 0.93 - BAR_PITCH * place as f64;
        panel.line(scene, [[center - half_width, height], [center + half_width, height]], curve.stroke);
    }
}
