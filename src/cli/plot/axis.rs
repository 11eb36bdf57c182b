//! An observable's range, its ticks and its title.

use ellfit::{Ellipsoid, Sample};

use super::font;

pub const TICK_SIZE: f64 = 8.0;

/// A tick label has at most this many digits. What more it would need moves to the title.
const MOST_DIGITS: i32 = 6;

pub struct Tick {
    /// From 0 to 1 along the axis.
    pub place: f64,
    pub label: String,
}

pub struct Axis {
    low: f64,
    span: f64,
    pub ticks: Vec<Tick>,
    pub title: String,
}

impl Axis {
    /// An axis of `length` points that shows a column's points and the extents of the ellipsoids.
    pub fn new<'a>(
        sample: &Sample<'_>,
        column: usize,
        ellipsoids: impl Iterator<Item = &'a Ellipsoid>,
        length: f64,
        is_relative: bool,
    ) -> Self {
        let extents = ellipsoids
            .flat_map(|it| [-1.0, 1.0].map(|side| it.center()[column] + side * it.half_widths()[column]));
        let values = sample.point_rows().map(|row| sample.value(row, column)).chain(extents);
        let (low, high) =
            values.fold((f64::MAX, f64::MIN), |(low, high), value| (low.min(value), high.max(value)));
        let margin = match high - low {
            0.0 if low.abs() < 1e-300 => 1.0,
            0.0 => 0.1 * low.abs(),
            span => (0.07 * span).max(1e-14 * low.abs()),
        };
        let name = &sample.names()[column];
        let name = if is_relative { format!("{name} / central") } else { name.clone() };
        Self::spanning(low - margin, high - low + 2.0 * margin, &name, length)
    }

    /// From 0 to 1 along the axis.
    pub fn place(&self, value: f64) -> f64 {
        (value - self.low) / self.span
    }

    pub fn widest_label(&self) -> f64 {
        self.ticks.iter().map(|tick| font::width(&tick.label, TICK_SIZE)).fold(0.0, f64::max)
    }

    /// Takes the finest step of 1, 2 or 5 whose labels do not crowd. If that leaves fewer than two
    /// labels, and so no scale, it takes a finer one and labels only some of its ticks.
    fn spanning(low: f64, span: f64, name: &str, length: f64) -> Self {
        let finest = (span / 10.0).log10().floor() as i32;
        let mut chosen = Self::with_step(low, span, name, 1.0, finest);
        chosen.thin_labels(length);
        for (digit, order) in (finest..).flat_map(|order| [(2.0, order), (5.0, order), (1.0, order + 1)]) {
            let mut axis = Self::with_step(low, span, name, digit, order);
            let is_roomy = digit * 10_f64.powi(order) / span * length >= axis.label_pitch();
            axis.thin_labels(length);
            if axis.ticks.iter().filter(|tick| !tick.label.is_empty()).count() < 2 {
                break;
            }
            chosen = axis;
            if is_roomy {
                break;
            }
        }
        chosen
    }

    fn label_pitch(&self) -> f64 {
        (self.widest_label() + 5.0).max(24.0)
    }

    /// Clears the labels that would touch the one before, or reach into the next panel's.
    fn thin_labels(&mut self, length: f64) {
        let (pitch, overhang) = (self.label_pitch() / length, (self.widest_label() / 2.0 - 2.0) / length);
        let mut free_from = overhang;
        for tick in &mut self.ticks {
            match (free_from..=1.0 - overhang).contains(&tick.place) {
                true => free_from = tick.place + pitch,
                false => tick.label.clear(),
            }
        }
    }

    /// Ticks at the multiples of `digit · 10^order`.
    fn with_step(low: f64, span: f64, name: &str, digit: f64, order: i32) -> Self {
        let (unit, largest) = (10_f64.powi(order), low.abs().max((low + span).abs()));
        // From here on values count in `unit`s, and so are whole numbers.
        let multiples = (low / unit / digit).ceil() as i64..=((low + span) / unit / digit).floor() as i64;
        let values: Vec<i64> = multiples.map(|multiple| multiple * digit as i64).collect();
        let needs_offset = largest / unit >= 10_f64.powi(MOST_DIGITS);
        let offset = if needs_offset { (low / unit / 1000.0).round() as i64 * 1000 } else { 0 };
        let magnitude = values.iter().map(|value| (value - offset).abs()).max().unwrap_or(1).max(1).ilog10()
            as i32
            + order;
        let exponent = if order < 1 - MOST_DIGITS || magnitude >= MOST_DIGITS { magnitude } else { 0 };

        let mut title = name.to_owned();
        if needs_offset {
            let origin: f64 = format!("{}e{order}", offset.abs()).parse().expect("it is spelled as a number");
            let origin =
                if (1e-4..1e12).contains(&origin) { origin.to_string() } else { format!("{origin:e}") };
            title = format!("{title} {} {origin}", if offset < 0 { '+' } else { '−' });
        }
        if exponent != 0 {
            title = format!(
                "{} / 10{}",
                if needs_offset { format!("({title})") } else { title },
                superscript(exponent)
            );
        }
        let tick = |value: i64| {
            let label = format!(
                "{:.1$}",
                (value - offset) as f64 * 10_f64.powi(order - exponent),
                (exponent - order).max(0) as usize
            );
            Tick { place: (value as f64 * unit - low) / span, label: label.replace('-', "−") }
        };
        Self { low, span, ticks: values.into_iter().map(tick).collect(), title }
    }
}

fn superscript(number: i32) -> String {
    let raised =
        |c: char| c.to_digit(10).and_then(|digit| "⁰¹²³⁴⁵⁶⁷⁸⁹".chars().nth(digit as usize)).unwrap_or('⁻');
    number.to_string().chars().map(raised).collect()
}
