//! Several sets and a measurement: one panel for two observables, and a corner of such panels for more.

use ellfit::Ellipsoid;

use super::appearance::Appearance;
use super::axis::{Extent, extent};
use super::contours::{Contour, Contours};
use super::curve::reach;
use super::grid::{Grid, check_size};
use super::legend::{Legend, Symbol};
use super::palette::{MOST_SETS, SetStyle, measurement};
use super::panel::Panel;
use super::scene::{Figure, Point, rectangle};
use crate::failure::{Failure, Result};

/// Refuses a figure that cannot be drawn, before any work is spent on it.
pub fn check_counts(observables: usize, sets: usize) -> Result<()> {
    if observables < 2 {
        return Err(Failure::Usage(
            "a figure needs two observables or more; choose them with --columns".to_owned(),
        ));
    }
    if sets > MOST_SETS {
        return Err(Failure::Usage(format!(
            "more than {MOST_SETS} sets cannot be told apart in a figure; give fewer"
        )));
    }
    check_size(observables)
}

pub fn comparison(contours: &Contours<'_>, appearance: &Appearance) -> Result<Figure> {
    let names = contours.names;
    let shown =
        |name: &String| extent(contours.all().filter_map(|contour| reach_of(contour, name)).flatten());
    let scales = appearance.scales(names, &Vec::from_iter(names.iter().map(shown)), false)?;
    let styles: Vec<_> =
        (0..contours.sets.len()).map(|place| SetStyle::new(place, names.len() > 2)).collect();

    let mut legend = Legend { note: contours.statement(), ..Legend::default() };
    contours.sets.iter().zip(&styles).for_each(|(set, &style)| legend.add(Symbol::Set(style), &set.label));
    if let Some(data) = &contours.data {
        legend.add(Symbol::Measurement, &data.label);
        if data.ellipsoid.dim() < names.len() {
            legend.note += ". Bands: only one of the pair is measured.";
        }
    }

    let grid = Grid { appearance, scales: &scales, has_diagonal: false, legend: &legend };
    let scene = grid.draw(|panel, pair| {
        let pair = pair.map(|j| names[j].as_str());
        let measured = contours.data.as_ref().map(|data| data.shadow(&pair)).transpose()?.flatten();
        match &measured {
            Some(band) if band.dim() == 1 => draw_band(panel, band, usize::from(band.names()[0] == pair[1])),
            Some(ellipse) => draw_filled(panel, ellipse)?,
            None => {}
        }
        let ellipses = contours.sets.iter().map(|set| set.shadow(&pair)).collect::<Result<Vec<_>>>()?;
        let styled = || ellipses.iter().flatten().zip(&styles);
        styled().try_for_each(|(ellipse, style)| panel.ellipse(ellipse, style.line))?;
        for (ellipse, style) in styled() {
            let (lines, stroke) = style.marker(panel.on_page(panel.place(center(ellipse))));
            panel.overlay(lines, stroke);
        }
        panel.markers(measured.iter().filter(|it| it.dim() == 2).map(center), measurement::CENTER);
        Ok(())
    })?;

    let mut warnings = contours.warnings.clone();
    for (contour, (name, scale)) in
        contours.all().flat_map(|it| names.iter().zip(&scales).map(move |axis| (it, axis)))
    {
        if reach_of(contour, name).is_some_and(|reach| !scale.meets(reach)) {
            warnings.push(format!("{:?} lies wholly outside the --range of {name:?}", contour.label));
        }
    }
    Ok(Figure { scene, warnings })
}

fn reach_of(contour: &Contour, name: &str) -> Option<Extent> {
    contour.ellipsoid.index_of(name).ok().map(|coordinate| reach(&contour.ellipsoid, coordinate))
}

fn center(ellipse: &Ellipsoid) -> Point {
    [ellipse.center()[0], ellipse.center()[1]]
}

fn draw_filled(panel: &mut Panel<'_>, ellipse: &Ellipsoid) -> Result<()> {
    let outline = panel.outline(ellipse)?;
    panel.fill(outline.clone(), measurement::FILL);
    panel.trace(vec![outline], measurement::EDGE);
    Ok(())
}

/// A measurement of only one of the panel's two observables, which is x for `axis` 0.
fn draw_band(panel: &mut Panel<'_>, interval: &Ellipsoid, axis: usize) {
    let across = |value: f64| {
        let place = panel.place([value; 2])[axis];
        [0.0, 1.0].map(|end| if axis == 0 { [place, end] } else { [end, place] })
    };
    let ([low, high], middle) = (reach(interval, 0).map(across), across(interval.center()[0]));
    panel.fill(rectangle(low[0], high[1]), measurement::FILL);
    panel.trace([low, middle, high].map(Vec::from).into(), measurement::EDGE);
}
