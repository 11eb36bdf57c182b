//! How a table's rows are drawn.
//!
//! Replicas and plain points are draws, so they are dots and have a histogram. Hessian members are steps from
//! member 0 along the eigenvectors, and their density means nothing. So they are lines from the center, and their
//! distribution is the Gaussian that they stand for.

use ellfit::{Fit, Sample};

use super::fitting::varied;
use super::legend::{Legend, Symbol};
use super::palette::GREEN;
use super::panel::Panel;
use super::scene::{Color, Marker, Point, Stroke};
use crate::report::format::percent;

const DARK: Color = [0x50; 3];
const SHADE: Color = [0xe0; 3];
const PROFILE: Stroke = Stroke::solid(DARK, 0.5);
const STEP: Stroke = Stroke::solid([0x98; 3], 0.35);
const VARIATION: Stroke = Stroke::solid(GREEN, 0.6);
const VARIATION_END: Marker = Marker { color: GREEN, size: 2.6, is_square: true };

/// Above these numbers of points the dots get smaller, and then so dense that they get paler instead.
const MANY_POINTS: usize = 300;
const DENSE_POINTS: usize = 2000;

/// The diameters of weighted dots. Each takes the one nearest to the root of its weight over the mean weight.
const WEIGHTED_SIZES: [f64; 5] = [0.5, 1.0, 1.5, 2.0, 2.5];

const MOST_BINS: usize = 40;

/// An axis shows a Gaussian out to this many standard deviations. It is traced twice as far, in this many steps
/// on each side.
const GAUSSIAN_REACH: f64 = 2.3;
const GAUSSIAN_STEPS: i32 = 48;

/// The height of a member's tick under its Gaussian, as a share of the panel's.
const RUG_HEIGHT: f64 = 0.09;

pub struct Rows<'a> {
    sample: &'a Sample<'a>,
    fit: &'a Fit,
    /// The trailing members, if they count.
    variations: std::ops::Range<usize>,
    dot: Marker,
    /// For weighted points, each row's place in [`WEIGHTED_SIZES`].
    size_classes: Option<Vec<u8>>,
    is_corner: bool,
}

impl<'a> Rows<'a> {
    pub fn new(sample: &'a Sample<'a>, fit: &'a Fit, has_variations: bool, is_corner: bool) -> Self {
        let trailing = if has_variations { sample.members().trailing_members() } else { 0 };
        let size = if is_corner || sample.members().is_hessian() { 1.4 } else { 2.1 };
        let dot = match sample.n_rows() {
            0..=MANY_POINTS => Marker::dot(DARK, size),
            count if count <= DENSE_POINTS => Marker::dot(DARK, 0.7 * size),
            _ => Marker::dot([0xb0; 3], size),
        };
        let variations = sample.n_rows() - trailing..sample.n_rows();
        Self { sample, fit, variations, dot, size_classes: size_classes(sample), is_corner }
    }

    /// The values that a column's axis has to show.
    pub fn values(&self, column: usize) -> impl Iterator<Item = f64> {
        let has_gaussian = self.is_corner && self.sample.members().is_hessian();
        let tails = [-GAUSSIAN_REACH, GAUSSIAN_REACH].into_iter().filter(move |_| has_gaussian);
        let rows = self.sample.point_rows().chain(self.variations.clone());
        rows.map(move |row| self.sample.value(row, column))
            .chain(tails.map(move |pull| self.at_pull(column, pull)))
    }

    pub fn describe(&self, legend: &mut Legend) {
        let (members, label) = (self.sample.members(), points_label(self.sample));
        if members.is_hessian() {
            let level =
                members.confidence_level().map_or("1σ".to_owned(), |level| format!("{} CL", percent(level)));
            legend.add(Symbol::Displacement(STEP, self.dot), format!("{label}: displacements at {level}"));
            if self.is_corner {
                legend.add(Symbol::Line(PROFILE), "their Gaussian");
            }
        } else {
            let sized = if self.size_classes.is_some() { ", larger if heavier" } else { "" };
            legend.add(Symbol::Marker(self.dot), format!("{label}{sized}"));
        }
        if !self.variations.is_empty() {
            legend.add(
                Symbol::Displacement(VARIATION, VARIATION_END),
                format!("members for {}", varied(members)),
            );
        }
    }

    pub fn draw_pair(&self, panel: &mut Panel<'_>, pair: [usize; 2]) {
        let (center, at) =
            (pair.map(|j| self.fit.central()[j]), |row: usize| pair.map(|j| self.sample.value(row, j)));
        if self.sample.members().is_hessian() {
            panel.lines(self.sample.point_rows().map(|row| [center, at(row)]), STEP);
        }
        match &self.size_classes {
            None => panel.markers(self.sample.point_rows().map(at), self.dot),
            Some(classes) => {
                for (class, size) in (0..).zip(WEIGHTED_SIZES) {
                    let rows = self.sample.point_rows().filter(|&row| classes[row] == class);
                    panel.markers(rows.map(at), Marker { size: size * self.dot.size, ..self.dot });
                }
            }
        }
        panel.lines(self.variations.clone().map(|row| [center, at(row)]), VARIATION);
        panel.markers(self.variations.clone().map(at), VARIATION_END);
    }

    /// Draws one column's distribution, with its peak at this share of the panel's height.
    pub fn draw_distribution(&self, panel: &mut Panel<'_>, column: usize, peak: f64) {
        let is_hessian = self.sample.members().is_hessian();
        let profile = if is_hessian { self.gaussian(panel, column) } else { self.histogram(panel, column) };
        let outline: Vec<_> = profile.into_iter().map(|[x, height]| [x, height * peak]).collect();
        panel.fill(outline.clone(), SHADE);
        panel.trace(vec![outline], PROFILE);
        let tick = |row: usize| [0.0, RUG_HEIGHT].map(|height| [self.sample.value(row, column), height]);
        panel
            .lines(self.sample.point_rows().filter(|_| is_hessian).map(tick), Stroke { color: DARK, ..STEP });
        panel.lines(self.variations.clone().map(tick), VARIATION);
    }

    fn at_pull(&self, column: usize, pull: f64) -> f64 {
        self.fit.central()[column] + pull * self.fit.errors()[column]
    }

    /// An outline in fractions of the panel's sides.
    fn gaussian(&self, panel: &Panel<'_>, column: usize) -> Vec<Point> {
        let pulls = (-GAUSSIAN_STEPS..=GAUSSIAN_STEPS)
            .map(|step| 2.0 * GAUSSIAN_REACH * f64::from(step) / f64::from(GAUSSIAN_STEPS));
        pulls.map(|pull| [panel.x.place(self.at_pull(column, pull)), (-pull * pull / 2.0).exp()]).collect()
    }

    /// The same for the points that are within the axis.
    fn histogram(&self, panel: &Panel<'_>, column: usize) -> Vec<Point> {
        let bins = (self.sample.n_rows().isqrt() + 4).min(MOST_BINS);
        let (mut heights, weight) = (vec![0.0; bins], relative_weights(self.sample));
        for row in self.sample.point_rows() {
            let place = panel.x.place(self.sample.value(row, column));
            if (0.0..=1.0).contains(&place) {
                heights[((place * bins as f64) as usize).min(bins - 1)] += weight(row);
            }
        }
        let highest = heights.iter().copied().fold(f64::MIN_POSITIVE, f64::max);
        let steps = (0..bins)
            .flat_map(|bin| [bin, bin + 1].map(|edge| [edge as f64 / bins as f64, heights[bin] / highest]));
        [[0.0, 0.0]].into_iter().chain(steps).chain([[1.0, 0.0]]).collect()
    }
}

/// Each row's weight over the heaviest, so that no sum of them overflows.
fn relative_weights(sample: &Sample<'_>) -> impl Fn(usize) -> f64 {
    let weights = sample.weights();
    let heaviest =
        weights.map_or(1.0, |weights| sample.point_rows().map(|row| weights[row]).fold(0.0, f64::max));
    move |row| weights.map_or(1.0, |weights| weights[row] / heaviest)
}

fn size_classes(sample: &Sample<'_>) -> Option<Vec<u8>> {
    sample.weights()?;
    let weight = relative_weights(sample);
    let mean = sample.point_rows().map(&weight).sum::<f64>() / sample.point_rows().count() as f64;
    let class = |row: usize| {
        let size = (weight(row) / mean).sqrt();
        WEIGHTED_SIZES.windows(2).filter(|pair| size > pair[0].midpoint(pair[1])).count() as u8
    };
    Some((0..sample.n_rows()).map(class).collect())
}

/// What the points are, as in "100 replicas".
pub fn points_label(sample: &Sample<'_>) -> String {
    let members = sample.members();
    let noun = match members.to_string() {
        _ if members.is_hessian() => "Hessian members",
        kind if kind.starts_with("replicas") => "replicas",
        _ => "points",
    };
    format!(
        "{} {}{noun}",
        sample.point_rows().count(),
        if sample.weights().is_some() { "weighted " } else { "" }
    )
}
