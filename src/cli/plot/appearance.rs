//! The flags that say how a figure looks.

use clap::Args;

use super::axis::{Extent, Scale};
use super::scene::{Anchor, Scene};
use super::text::Block;
use crate::failure::{Failure, Result};
use crate::report::format::like;

pub const POINTS_PER_CM: f64 = 72.0 / 2.54;

/// A journal's column, in points.
pub const COLUMN_WIDTH: f64 = 241.0;

/// The blank edge of a page.
pub const EDGE: f64 = 3.0;

const TITLE_SIZE: f64 = 9.5;
const MOST_TITLE_LINES: usize = 4;

/// A range must be at least this share of its ends, or no tick could be placed in it.
const NARROWEST_RANGE: f64 = 1e-14;

/// No end of a range is larger than this, and no range is shorter than its reciprocal.
const LARGEST_VALUE: f64 = 1e290;

#[derive(Args)]
#[command(next_help_heading = "Figure")]
pub struct Appearance {
    /// A title over the figure
    #[arg(long, value_name = "TEXT")]
    title: Option<String>,
    /// An observable's title, instead of its name. Repeat it for each
    #[arg(long, value_name = "NAME=TEXT")]
    axis_title: Vec<String>,
    /// Fix an observable's axis, in the unit that is drawn. What lies outside is cut off
    #[arg(long, value_name = "NAME=LOW,HIGH")]
    range: Vec<String>,
    /// Multiply the values on all axes or on one, as 0.001 turns pb into nb
    #[arg(long, value_name = "[NAME=]FACTOR")]
    unit_factor: Vec<String>,
    /// The width in cm. The text keeps its size [default: 8.5, or what a large corner needs]
    #[arg(long, value_name = "CM", value_parser = width)]
    width: Option<f64>,
}

impl Appearance {
    /// One of these flags that was given, if any was.
    pub fn first_given(&self) -> Option<&'static str> {
        let others = [
            ("title", self.title.is_some()),
            ("axis-title", !self.axis_title.is_empty()),
            ("width", self.width.is_some()),
        ];
        self.first_about_values().or(others.iter().find(|(_, is_given)| *is_given).map(|&(flag, _)| flag))
    }

    /// The same among those that need an axis of values.
    pub fn first_about_values(&self) -> Option<&'static str> {
        (!self.range.is_empty())
            .then_some("range")
            .or((!self.unit_factor.is_empty()).then_some("unit-factor"))
    }

    /// A page that has only the title, and is as high as that. What is added below must make it higher.
    pub fn page(&self, default_width: f64) -> Scene {
        let width = self.width.unwrap_or(default_width).round();
        let text = self.title.as_deref().unwrap_or_default();
        let title = Block::wrapped(text, TITLE_SIZE, width - 2.0 * EDGE, MOST_TITLE_LINES);
        let gap = if text.is_empty() { 0.0 } else { EDGE };
        let mut scene = Scene { size: [width, EDGE + title.height() + gap], marks: Vec::new() };
        title.draw(&mut scene, [width / 2.0, EDGE], Anchor::Middle);
        scene
    }

    /// The title that was given for each observable.
    pub fn titles(&self, names: &[String]) -> Result<Vec<Option<&str>>> {
        by_name("axis-title", "TEXT", &self.axis_title, names)
    }

    /// The scale of each observable, from the extent of what there is to show of it.
    pub fn scales(&self, names: &[String], extents: &[Extent], is_relative: bool) -> Result<Vec<Scale>> {
        let (titles, factors) = (self.titles(names)?, self.factors(names)?);
        let ranges = by_name("range", "LOW,HIGH", &self.range, names)?;
        let scale = |j: usize| {
            let (name, factor) = (&names[j], factors[j]);
            let title = titles[j].map_or_else(|| default_title(name, factor, is_relative), str::to_owned);
            let [low, high] = extents[j].map(|end| end * factor);
            if low.abs().max(high.abs()) > LARGEST_VALUE {
                return Err(Failure::Data(format!(
                    "{name:?} is too large to draw; give a small --unit-factor"
                )));
            }
            let Some(text) = ranges[j] else { return Ok(Scale::around(title, factor, [low, high])) };
            let scale = Scale::fixed(title, factor, range(text)?);
            if !scale.meets(extents[j]) {
                let [low, high] = [low, high].map(|end| like(end, high - low, 2));
                return Err(Failure::Usage(format!(
                    "--range {text} would show nothing, since {name:?} runs from {low} to {high} in the unit that is drawn"
                )));
            }
            Ok(scale)
        };
        (0..names.len()).map(scale).collect()
    }

    /// A factor for one observable wins over that for all.
    fn factors(&self, names: &[String]) -> Result<Vec<f64>> {
        let (own, common): (Vec<_>, Vec<_>) =
            self.unit_factor.iter().cloned().partition(|text| text.contains('='));
        if common.len() > 1 {
            return Err(Failure::Usage(
                "--unit-factor is given twice for all axes; write NAME=FACTOR for one".to_owned(),
            ));
        }
        let common = common.first().map_or(Ok(1.0), |text| factor(text))?;
        by_name("unit-factor", "FACTOR", &own, names)?
            .into_iter()
            .map(|own| own.map_or(Ok(common), factor))
            .collect()
    }
}

/// Without a title to name the unit, the axis says what was done to the values.
fn default_title(name: &str, factor: f64, is_relative: bool) -> String {
    let name = if is_relative { format!("{name} / central") } else { name.to_owned() };
    if factor == 1.0 { name } else { format!("{name} × {}", like(factor, 0.0, 0)) }
}

/// What a repeated flag gives for each name. Both a name and a value may hold an equals sign, so the longest
/// name that fits decides.
fn by_name<'a>(
    flag: &str,
    form: &str,
    given: &'a [String],
    names: &[String],
) -> Result<Vec<Option<&'a str>>> {
    let mut values = vec![None; names.len()];
    for text in given {
        let value_for = |j: usize| Some((j, text.strip_prefix(&names[j])?.strip_prefix('=')?));
        let (j, value) =
            (0..names.len()).filter_map(value_for).min_by_key(|(_, value)| value.len()).ok_or_else(|| {
                let example = format!("{}={form}", names[0]);
                Failure::Usage(format!(
                    "--{flag} {text:?} names no observable of the figure; write it like {example:?}"
                ))
            })?;
        if values[j].replace(value).is_some() {
            return Err(Failure::Usage(format!("--{flag} is given twice for {:?}", names[j])));
        }
    }
    Ok(values)
}

fn number_in(text: &str, least: f64, most: f64) -> Option<f64> {
    text.trim().parse().ok().filter(|number| (least..=most).contains(number))
}

fn range(text: &str) -> Result<Extent> {
    let end = |text| number_in(text, -LARGEST_VALUE, LARGEST_VALUE);
    let ends = text.split_once(',').and_then(|(low, high)| Some([end(low)?, end(high)?]));
    ends.filter(|[low, high]| high - low > (NARROWEST_RANGE * low.abs()).max(LARGEST_VALUE.recip()))
        .ok_or_else(|| {
            Failure::Usage(format!(
                "--range takes a low and a higher number, as in Z=27.5,30.5, not {text:?}"
            ))
        })
}

fn factor(text: &str) -> Result<f64> {
    number_in(text, 1e-100, 1e100).ok_or_else(|| {
        Failure::Usage(format!("--unit-factor takes a number from 1e-100 to 1e100, not {text:?}"))
    })
}

fn width(text: &str) -> std::result::Result<f64, &'static str> {
    let centimetres = number_in(text.trim_end_matches("cm"), 5.0, 100.0);
    centimetres.map(|width| width * POINTS_PER_CM).ok_or("write a width in cm, from 5 to 100")
}
