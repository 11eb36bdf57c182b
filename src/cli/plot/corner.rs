//! A table with its fits: one panel for two observables, and otherwise a corner plot, which has a panel for each
//! pair and each one's distribution on the diagonal.

use ellfit::{Options, Sample};

use super::axis::extent;
use super::curve::{Request, reach, warnings};
use super::grid::{Grid, check_size};
use super::legend::{Legend, Symbol};
use super::members::Rows;
use super::scene::Figure;
use crate::failure::Result;

/// Over each distribution, bars show the ellipsoids' extents: this far below the frame and apart, in points.
const BAR_INSET: f64 = 5.0;
const BAR_PITCH: f64 = 2.6;

/// In a small panel, the bars move closer to take no more than this share of it.
const MOST_FOR_BARS: f64 = 0.35;

pub fn corner(sample: &Sample<'_>, options: &Options, request: &Request<'_>) -> Result<Figure> {
    check_size(sample.dim())?;
    let (curves, has_diagonal) = (request.curves(sample, options)?, sample.dim() != 2);
    let rows = Rows::new(sample, &curves[0].fit, options.variations, has_diagonal);
    let shown =
        |j: usize| extent(rows.values(j).chain(curves.iter().flat_map(|curve| reach(curve.ellipsoid(), j))));
    let extents: Vec<_> = (0..sample.dim()).map(shown).collect();
    let scales = request.appearance.scales(sample.names(), &extents, request.is_relative)?;

    let mut legend = Legend::default();
    rows.describe(&mut legend);
    curves.iter().for_each(|curve| legend.add(Symbol::Line(curve.stroke), &curve.label));

    let grid = Grid { appearance: request.appearance, scales: &scales, has_diagonal, legend: &legend };
    let scene = grid.draw(|panel, pair @ [x, y]| {
        if x != y {
            rows.draw_pair(panel, pair);
            return curves
                .iter()
                .try_for_each(|curve| panel.ellipse(&curve.ellipsoid().project(&pair)?, curve.stroke));
        }
        let (first, pitch) =
            (1.0 - BAR_INSET / panel.side, (BAR_PITCH / panel.side).min(MOST_FOR_BARS / curves.len() as f64));
        let height = |bar: usize| first - pitch * bar as f64;
        rows.draw_distribution(panel, x, height(curves.len() + 1));
        for (bar, curve) in curves.iter().enumerate() {
            panel.line(reach(curve.ellipsoid(), x).map(|end| [end, height(bar)]), curve.stroke);
        }
        Ok(())
    })?;
    Ok(Figure { scene, warnings: warnings(&curves) })
}
