//! A map of the usual correlations between all observables.

use ellfit::shell::Group;
use ellfit::{Matrix, Method, Options, Sample};

use super::appearance::{Appearance, COLUMN_WIDTH, EDGE};
use super::axis::TICK_SIZE;
use super::fitting::{first_given, varied};
use super::font;
use super::grid::FRAME;
use super::members::points_label;
use super::scene::{Anchor, BLACK, Color, Figure, Image, Mark, Point, Scene, Stroke, Text, WHITE, rectangle};
use super::text::{Block, LINE_HEIGHT, MIDDLE, SMALLEST_SIZE};
use crate::failure::{Failure, Result, worded};

/// With more observables, a cell is smaller than a printer's dot.
const MOST_OBSERVABLES: usize = 2000;

/// Up to this many observables each cell is a shape. A larger map is an image, with a byte for each cell.
const MOST_AS_SHAPES: usize = 48;

/// The colours at −1, −½, 0, ½ and 1, and the number of shades between two of them.
const STOPS: [Color; 5] =
    [[0x1b, 0x4f, 0x9c], [0x88, 0xb6, 0xdc], [0xf8, 0xf8, 0xf8], [0xf2, 0xa0, 0x7e], [0xa8, 0x1c, 0x24]];
const SHADES_PER_STOP: usize = 25;
const SHADES: usize = (STOPS.len() - 1) * SHADES_PER_STOP + 1;

/// The colour of a constant observable, which has no correlation. It follows the shades in the palette.
const UNDEFINED: Color = [0x90; 3];

/// On a correlation stronger than this, the ink is white.
const DARK_FROM: f64 = 0.72;

/// Values are left out if they would be smaller than this.
const SMALLEST_VALUE_SIZE: f64 = 5.5;

/// The names take at most this share of the width.
const MOST_FOR_NAMES: f64 = 0.36;

const GAP: f64 = 3.5;
const TICK_LENGTH: f64 = 2.0;
const BAR_HEIGHT: f64 = 6.0;

pub fn correlation(sample: &Sample<'_>, options: &Options, appearance: &Appearance) -> Result<Figure> {
    let mut options = options.clone();
    let is_covariance = *options.method.get_or_insert(Method::Covariance) == Method::Covariance;
    let idle = first_given(&options, |it| {
        it.group == Group::Variations || (it.group == Group::Method && is_covariance)
    });
    if let Some(flag) = idle.or(appearance.first_about_values()) {
        return Err(Failure::Usage(format!(
            "--{flag} means nothing to --correlation, which shows the usual correlations; leave it out"
        )));
    }
    let (names, dim) = (sample.names(), sample.dim());
    if !(2..=MOST_OBSERVABLES).contains(&dim) {
        return Err(Failure::Usage(format!(
            "a correlation map takes from 2 to {MOST_OBSERVABLES} observables, not {dim}; choose them with --columns"
        )));
    }
    let titles = appearance.titles(names)?;
    let titles: Vec<&str> = titles.iter().zip(names).map(|(title, name)| title.unwrap_or(name)).collect();
    let fit = ellfit::fit(sample, &options)?;

    let mut scene = appearance.page(COLUMN_WIDTH);
    let width = scene.size[0];
    let widest = titles.iter().map(|title| font::width(title, SMALLEST_SIZE)).fold(0.0, f64::max);
    let name_width = widest.ceil().min(MOST_FOR_NAMES * width);
    let (left, right) = (EDGE + name_width + GAP, width - EDGE - 1.0);
    let added = if options.variations { format!(" + {}", varied(sample.members())) } else { String::new() };
    let top =
        draw_key(&mut scene, &format!("Correlation, from {}{added}", points_label(sample)), [left, right]);

    let correlations = fit.sample_correlation()?;
    let map =
        Map { correlations, errors: fit.errors(), top_left: [left, top], cell: (right - left) / dim as f64 };
    match dim <= MOST_AS_SHAPES {
        true => map.draw_cells(&mut scene),
        false => map.draw_image(&mut scene),
    }
    map.draw_names(&mut scene, &titles, name_width);
    scene.size[1] = map.at(dim as f64, 0.0)[1] + GAP + name_width + EDGE;

    let mut warnings: Vec<_> = fit.warnings().iter().map(worded).collect();
    warnings.extend(fit.errors().iter().position(|&error| error == 0.0).map(|j| {
        format!("a constant observable, such as {:?}, has no correlations, so its cells are grey", names[j])
    }));
    Ok(Figure { scene, warnings })
}

/// The shades from −1 to 1, and then [`UNDEFINED`].
fn palette() -> Vec<Color> {
    let shade = |place: usize| {
        let [from, to] = [place / SHADES_PER_STOP, place.div_ceil(SHADES_PER_STOP)].map(|stop| STOPS[stop]);
        let share = (place % SHADES_PER_STOP) as f64 / SHADES_PER_STOP as f64;
        [0, 1, 2].map(|k| (f64::from(from[k]) * (1.0 - share) + f64::from(to[k]) * share).round() as u8)
    };
    (0..SHADES).map(shade).chain([UNDEFINED]).collect()
}

/// A correlation's place in the palette.
fn shade(correlation: Option<f64>) -> u8 {
    correlation.map_or(SHADES as u8, |value| (value.midpoint(1.0) * (SHADES - 1) as f64).round() as u8)
}

/// Draws the caption and the colour scale under what the page has, and returns where they end.
fn draw_key(scene: &mut Scene, caption: &str, [left, right]: [f64; 2]) -> f64 {
    let caption = Block::shrunk(caption, TICK_SIZE, right - left, usize::MAX);
    caption.draw(scene, [left.midpoint(right), scene.size[1]], Anchor::Middle);
    let top = scene.size[1] + caption.height() + 1.0;
    let (size, pixels) = ([right - left, BAR_HEIGHT], (0..SHADES as u8).collect());
    scene.marks.push(Mark::Image(Image {
        top_left: [left, top],
        size,
        columns: SHADES,
        pixels,
        palette: palette(),
    }));

    let bottom = top + BAR_HEIGHT;
    let mut lines = vec![rectangle([left, top], [right, bottom])];
    let labels = [
        ("−1", Anchor::Start),
        ("−0.5", Anchor::Middle),
        ("0", Anchor::Middle),
        ("0.5", Anchor::Middle),
        ("1", Anchor::End),
    ];
    for (k, &(label, anchor)) in labels.iter().enumerate() {
        let x = left + size[0] * k as f64 / (labels.len() - 1) as f64;
        lines.push(vec![[x, bottom], [x, bottom + TICK_LENGTH]]);
        scene.text(Text::new(label, [x, bottom + TICK_LENGTH + TICK_SIZE], TICK_SIZE, anchor));
    }
    scene.lines(lines, FRAME);
    bottom + TICK_LENGTH + TICK_SIZE + 1.5 * GAP
}

struct Map<'a> {
    correlations: Matrix,
    errors: &'a [f64],
    top_left: Point,
    /// The side of a cell.
    cell: f64,
}

impl Map<'_> {
    fn dim(&self) -> usize {
        self.errors.len()
    }

    /// From a place that counts in cells to the page.
    fn at(&self, row: f64, column: f64) -> Point {
        [self.top_left[0] + column * self.cell, self.top_left[1] + row * self.cell]
    }

    /// Each cell's row, column and correlation, in reading order.
    fn cells(&self) -> impl Iterator<Item = (f64, f64, Option<f64>)> {
        (0..self.dim()).flat_map(move |i| {
            let value =
                move |j: usize| (self.errors[i].min(self.errors[j]) > 0.0).then(|| self.correlations[(i, j)]);
            (0..self.dim()).map(move |j| (i as f64, j as f64, value(j)))
        })
    }

    fn draw_image(&self, scene: &mut Scene) {
        let (columns, pixels) = (self.dim(), self.cells().map(|(_, _, value)| shade(value)).collect());
        let size = [self.cell * columns as f64; 2];
        scene.marks.push(Mark::Image(Image {
            top_left: self.top_left,
            size,
            columns,
            pixels,
            palette: palette(),
        }));
    }

    /// Where the values do not fit, a negative one still gets its minus sign, which grey print needs.
    fn draw_cells(&self, scene: &mut Scene) {
        let (palette, end) = (palette(), self.dim() as f64);
        for (row, column, value) in self.cells() {
            // Each reaches under its later neighbours, or viewers would show seams between them.
            let far = self.at(end.min(row + 1.5), end.min(column + 1.5));
            scene.area(rectangle(self.at(row, column), far), palette[usize::from(shade(value))]);
        }
        let size = (0.92 * self.cell / font::width("−0.00", 1.0)).min(TICK_SIZE);
        for (row, column, value) in self.cells() {
            let Some(rounded) = value.map(|value| (100.0 * value).round() / 100.0 + 0.0) else { continue };
            let color = if rounded.abs() > DARK_FROM { WHITE } else { BLACK };
            let [x, y] = self.at(row + 0.5, column + 0.5);
            if size >= SMALLEST_VALUE_SIZE {
                let content = format!("{rounded:.2}").replace('-', "−");
                scene.text(Text {
                    color,
                    ..Text::new(&content, [x, y + MIDDLE * size], size, Anchor::Middle)
                });
            } else if rounded < 0.0 {
                let sign = [-0.2, 0.2].map(|reach| [x + reach * self.cell, y]);
                scene.lines(vec![sign.into()], Stroke::solid(color, 0.4));
            }
        }
    }

    /// Draws the frame and the names, or every so many of them if they would crowd.
    fn draw_names(&self, scene: &mut Scene, names: &[&str], width: f64) {
        let (end, line) = (self.dim() as f64, LINE_HEIGHT * SMALLEST_SIZE);
        let mut lines = vec![rectangle(self.top_left, self.at(end, end))];
        for (j, name) in names.iter().enumerate().step_by((line / self.cell).ceil() as usize) {
            let name = Block::wrapped(name, SMALLEST_SIZE, width, ((self.cell / line) as usize).max(1));
            let ([left, y], [x, bottom]) = (self.at(j as f64 + 0.5, 0.0), self.at(end, j as f64 + 0.5));
            name.draw(scene, [left - GAP, y - name.height() / 2.0], Anchor::End);
            name.draw_upright(scene, [x - name.height() / 2.0, bottom + GAP], Anchor::End);
            lines.extend([
                vec![[left, y], [left - TICK_LENGTH, y]],
                vec![[x, bottom], [x, bottom + TICK_LENGTH]],
            ]);
        }
        scene.lines(lines, FRAME);
    }
}
