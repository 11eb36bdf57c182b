//! Text that has to fit a width.

use super::font;
use super::scene::{Anchor, Point, Scene, Text};

/// Journals ask for lettering of about this many points or more.
pub const SMALLEST_SIZE: f64 = 6.5;

/// From one baseline to the next, and from a baseline to the middle of a digit, at size 1.
pub const LINE_HEIGHT: f64 = 1.25;
pub const MIDDLE: f64 = 0.36;

/// No block has room for more characters than this.
const MOST_CHARACTERS: usize = 400;

/// Lines of text, one under another.
pub struct Block {
    lines: Vec<String>,
    size: f64,
}

impl Block {
    /// Breaks the text into lines. If that gives too many it cuts out the middle, since the end may hold a scale
    /// or a level.
    pub fn wrapped(text: &str, size: f64, width: f64, most_lines: usize) -> Self {
        let characters: Vec<char> = text.chars().collect();
        let cut = |kept: usize| match kept < characters.len() {
            true => {
                [&characters[..kept / 2], &['…'], &characters[characters.len() - kept.div_ceil(2)..]].concat()
            }
            false => characters.clone(),
        };
        let mut attempts =
            (0..=characters.len().min(MOST_CHARACTERS)).rev().map(|kept| wrap(&cut(kept), width / size));
        Self { lines: attempts.find(|lines| lines.len() <= most_lines).unwrap_or_default(), size }
    }

    /// The same, after making the text smaller to keep it on one line.
    pub fn shrunk(text: &str, size: f64, width: f64, most_lines: usize) -> Self {
        let fitting = (10.0 * width / font::width(text, 1.0)).floor() / 10.0;
        Self::wrapped(text, fitting.clamp(SMALLEST_SIZE, size), width, most_lines)
    }

    pub fn width(&self) -> f64 {
        self.lines.iter().map(|line| font::width(line, self.size)).fold(0.0, f64::max)
    }

    pub fn line_count(&self) -> usize {
        self.lines.len()
    }

    pub fn height(&self) -> f64 {
        self.line_count() as f64 * LINE_HEIGHT * self.size
    }

    /// Draws it with its top at `y`.
    pub fn draw(&self, scene: &mut Scene, [x, y]: Point, anchor: Anchor) {
        self.baselines()
            .for_each(|(line, depth)| scene.text(Text::new(line, [x, y + depth], self.size, anchor)));
    }

    /// Draws it reading upwards, with its top at `x`.
    pub fn draw_upright(&self, scene: &mut Scene, [x, y]: Point, anchor: Anchor) {
        for (line, depth) in self.baselines() {
            scene.text(Text::new(line, [x + depth, y], self.size, anchor).upright());
        }
    }

    fn baselines(&self) -> impl Iterator<Item = (&String, f64)> {
        self.lines.iter().zip((0..).map(|k| (LINE_HEIGHT * (f64::from(k) + 0.5) + MIDDLE) * self.size))
    }
}

/// Lines of this width at size 1. They end between words if they can, else after a separator, else anywhere.
fn wrap(mut rest: &[char], width: f64) -> Vec<String> {
    let mut lines = Vec::new();
    while !rest.is_empty() {
        let mut used = 0.0;
        let is_within = |&&character: &&char| {
            used += font::character_width(character);
            used <= width
        };
        let fitting = rest.iter().take_while(is_within).count().max(1);
        let after = |marks: &str, reach: usize| (1..=reach).rev().find(|&end| marks.contains(rest[end - 1]));
        let end = match fitting < rest.len() {
            true => after(" ", fitting + 1).or_else(|| after("_-/,", fitting)).unwrap_or(fitting),
            false => fitting,
        };
        lines.push(String::from_iter(&rest[..end]).trim_end().to_owned());
        rest = &rest[end..];
    }
    lines
}
