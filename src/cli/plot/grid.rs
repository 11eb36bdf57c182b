//! The layout of one panel, or of a corner of panels, with its axes and its legend.
//!
//! A figure is laid out at the width at which it will be printed, so its text has a known size. The legend stands
//! above the panels, or in the empty half of a corner, and so never covers anything.

use super::appearance::{Appearance, COLUMN_WIDTH, EDGE, POINTS_PER_CM};
use super::axis::{Axis, Room, Scale, TICK_SIZE};
use super::legend::Legend;
use super::panel::Panel;
use super::scene::{Anchor, BLACK, Point, Scene, Stroke, Text, rectangle};
use super::text::{Block, MIDDLE};
use crate::failure::{Failure, Result};

/// With more observables, the panels are too small to read on a page.
const MOST_OBSERVABLES: usize = 12;

/// A corner is made wider than a column to give each panel, with its gap, this much.
const USUAL_PITCH: f64 = 64.0;
const USUAL_MARGINS: f64 = 49.0;

/// A width that leaves less for a panel is refused. The longest labels and titles need the widest margins.
const SMALLEST_SIDE: f64 = 30.0;
const WIDEST_MARGINS: f64 = 100.0;

/// The labels under a panel narrower than this read upwards.
const NARROW_SIDE: f64 = 85.0;

const PANEL_GAP: f64 = 4.0;
const LABEL_GAP: f64 = 3.0;
const TICK_LENGTH: f64 = 2.5;
const TITLE_SIZE: f64 = 9.0;
const MOST_TITLE_LINES: usize = 4;

pub const FRAME: Stroke = Stroke::solid(BLACK, 0.5);

/// Refuses a corner that would be too large, before any work is spent on it.
pub fn check_size(observables: usize) -> Result<()> {
    match observables <= MOST_OBSERVABLES {
        true => Ok(()),
        false => Err(Failure::Usage(format!(
            "a corner plot of {observables} observables would be unreadable; choose up to {MOST_OBSERVABLES} with \
             --columns, or see them all with `ellfit plot --correlation`"
        ))),
    }
}

pub struct Grid<'a> {
    pub appearance: &'a Appearance,
    pub scales: &'a [Scale],
    /// Each observable has a panel of its own, besides those of the pairs.
    pub has_diagonal: bool,
    pub legend: &'a Legend,
}

/// An axis along the left or the bottom of the grid.
struct Titled {
    axis: Axis,
    title: Block,
}

struct Layout {
    left: f64,
    side: f64,
    has_upright_labels: bool,
    /// The axis under each column, and that beside each row.
    columns: Vec<Titled>,
    rows: Vec<Option<Titled>>,
}

impl Grid<'_> {
    /// Calls `fill` with each panel and its two observables, which are the same on the diagonal.
    pub fn draw(&self, mut fill: impl FnMut(&mut Panel<'_>, [usize; 2]) -> Result<()>) -> Result<Scene> {
        let count = self.count();
        let mut scene = self.appearance.page(COLUMN_WIDTH.max(USUAL_MARGINS + count as f64 * USUAL_PITCH));
        let layout = self.layout(scene.size[0])?;
        let (top, pitch) = (self.place_legend(&mut scene, &layout), layout.side + PANEL_GAP);
        for (row, column) in (0..count).flat_map(|row| (0..=row).map(move |column| (row, column))) {
            let (x, y) = (column, self.observable_of_row(row));
            let mut panel = Panel {
                scene: &mut scene,
                top_left: [layout.left + column as f64 * pitch, top + row as f64 * pitch],
                side: layout.side,
                x: &self.scales[x],
                y: (x != y).then_some(&self.scales[y]),
            };
            fill(&mut panel, [x, y])?;
            frame(&mut panel, &layout.columns[column], layout.rows[row].as_ref().filter(|_| x != y));
        }
        layout.label_rows(&mut scene, top);
        scene.size[1] = layout.label_columns(&mut scene, top + count as f64 * pitch - PANEL_GAP) + EDGE;
        Ok(scene)
    }

    /// The panels along the bottom.
    fn count(&self) -> usize {
        self.scales.len() - usize::from(!self.has_diagonal)
    }

    fn observable_of_row(&self, row: usize) -> usize {
        row + usize::from(!self.has_diagonal)
    }

    /// The margins depend on the labels, and those on the room that the margins leave. So the margins grow
    /// until they are enough.
    fn layout(&self, width: f64) -> Result<Layout> {
        let (count, mut margins) = (self.count(), [EDGE; 2]);
        loop {
            let side = (width - margins[0] - margins[1] + PANEL_GAP) / count as f64 - PANEL_GAP;
            if side < SMALLEST_SIDE {
                let enough = (WIDEST_MARGINS + count as f64 * (SMALLEST_SIDE + PANEL_GAP)) / POINTS_PER_CM;
                return Err(Failure::Usage(format!(
                    "the panels would be too small to read; give --width {}, or fewer --columns",
                    enough.ceil()
                )));
            }
            let layout = self.with_side(margins[0], side);
            let needed = layout.needed_margins();
            if needed[0] <= margins[0] && needed[1] <= margins[1] {
                return Ok(layout);
            }
            margins = [0, 1].map(|k| margins[k].max(needed[k].ceil()));
        }
    }

    fn with_side(&self, left: f64, side: f64) -> Layout {
        let (count, has_upright_labels) = (self.count(), side < NARROW_SIDE);
        let titled = |j: usize, is_across: bool| {
            let axis =
                Axis::new(&self.scales[j], Room { length: side, is_across, has_neighbours: count > 1 });
            let size = if count > 1 { TICK_SIZE } else { TITLE_SIZE };
            Titled { title: Block::shrunk(&axis.title, size, side, MOST_TITLE_LINES), axis }
        };
        let rows =
            (0..count).map(|row| self.observable_of_row(row)).map(|j| (j > 0).then(|| titled(j, true)));
        let columns = (0..count).map(|j| titled(j, has_upright_labels)).collect();
        Layout { left, side, has_upright_labels, columns, rows: rows.collect() }
    }

    /// Draws the legend, and returns where the panels start.
    fn place_legend(&self, scene: &mut Scene, layout: &Layout) -> f64 {
        let ([width, top], count, pitch) = (scene.size, self.count(), layout.side + PANEL_GAP);
        // Right of the first `rows` panels of the diagonal, the page is empty.
        let empty = |rows: usize| {
            let taken = rows as f64 * pitch;
            [width - EDGE - layout.left - taken - LABEL_GAP, taken - PANEL_GAP]
        };
        let in_corner = |most_lines| (1..count).find_map(|rows| self.legend.within(empty(rows), most_lines));
        if let Some(legend) = in_corner(1).or_else(|| in_corner(2)) {
            legend.draw(scene, [width - EDGE - legend.size[0], top]);
            return top;
        }
        let legend = self.legend.arranged(width - 2.0 * EDGE);
        legend.draw(scene, [layout.left.min(width - EDGE - legend.size[0]), top]);
        top + legend.size[1] + PANEL_GAP
    }
}

impl Layout {
    /// On the left and on the right.
    fn needed_margins(&self) -> [f64; 2] {
        let rows = || self.rows.iter().flatten();
        let left = largest(rows().map(|row| row.title.height()))
            + largest(rows().map(|row| row.axis.widest_label()))
            + 2.0 * LABEL_GAP;
        let overhang = match &self.columns[..] {
            [only] => only.axis.widest_label() / 2.0,
            _ => 0.0,
        };
        [EDGE + left.max(overhang), EDGE.max(overhang + 1.0)]
    }

    fn label_rows(&self, scene: &mut Scene, top: f64) {
        let depth = largest(self.rows.iter().flatten().map(|row| row.title.height()));
        for (row, titled) in self.rows.iter().enumerate() {
            let Some(Titled { axis, title }) = titled else { continue };
            let y = |place: f64| top + row as f64 * (self.side + PANEL_GAP) + (1.0 - place) * self.side;
            for tick in axis.labelled() {
                let at = [self.left - LABEL_GAP, y(tick.place) + MIDDLE * TICK_SIZE];
                scene.text(Text::new(&tick.label, at, TICK_SIZE, Anchor::End));
            }
            title.draw_upright(scene, [EDGE + depth - title.height(), y(0.5)], Anchor::Middle);
        }
    }

    /// Returns where the labels end.
    fn label_columns(&self, scene: &mut Scene, bottom: f64) -> f64 {
        let depth = match self.has_upright_labels {
            true => largest(self.columns.iter().map(|column| column.axis.widest_label())),
            false => TICK_SIZE,
        };
        let title_top = bottom + depth + 2.0 * LABEL_GAP;
        for (column, Titled { axis, title }) in self.columns.iter().enumerate() {
            let x = |place: f64| self.left + column as f64 * (self.side + PANEL_GAP) + place * self.side;
            for tick in axis.labelled() {
                let label = |at: Point, anchor| Text::new(&tick.label, at, TICK_SIZE, anchor);
                scene.text(match self.has_upright_labels {
                    true => {
                        label([x(tick.place) + MIDDLE * TICK_SIZE, bottom + LABEL_GAP], Anchor::End).upright()
                    }
                    false => label([x(tick.place), bottom + LABEL_GAP + TICK_SIZE], Anchor::Middle),
                });
            }
            title.draw(scene, [x(0.5), title_top], Anchor::Middle);
        }
        title_top + largest(self.columns.iter().map(|column| column.title.height()))
    }
}

fn largest(lengths: impl Iterator<Item = f64>) -> f64 {
    lengths.fold(0.0, f64::max)
}

/// The box, with ticks pointing inwards on all sides that have an axis.
fn frame(panel: &mut Panel<'_>, x: &Titled, y: Option<&Titled>) {
    let length = TICK_LENGTH / panel.side;
    let mut lines = vec![rectangle([0.0, 0.0], [1.0, 1.0])];
    for (edge, inner) in [(0.0, length), (1.0, 1.0 - length)] {
        lines.extend(x.axis.ticks.iter().map(|tick| vec![[tick.place, edge], [tick.place, inner]]));
        let ticks = y.iter().flat_map(|y| &y.axis.ticks);
        lines.extend(ticks.map(|tick| vec![[edge, tick.place], [inner, tick.place]]));
    }
    panel.trace(lines, FRAME);
}
