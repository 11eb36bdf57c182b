//! An observable's range, its ticks and its title.

use super::font;

pub const TICK_SIZE: f64 = 7.5;

/// A tick label has at most this many digits. What more it would need moves to the title.
const MOST_DIGITS: i32 = 6;

/// The room beyond what an axis has to show, as a share of that on each side.
const MARGIN: f64 = 0.07;

/// A tick that rounding puts this little beyond the end of a fixed range is kept.
const ROUNDING: f64 = 1e-9;

/// A value far off the page is taken to be this many axis lengths away, so that clipping stays finite.
const FARTHEST: f64 = 1e12;

/// The least and the greatest of some values.
pub type Extent = [f64; 2];

pub fn extent(values: impl IntoIterator<Item = f64>) -> Extent {
    values.into_iter().fold([f64::MAX, f64::MIN], |[low, high], value| [low.min(value), high.max(value)])
}

/// What an axis shows, whatever its length. The range is in the drawn unit.
pub struct Scale {
    pub title: String,
    factor: f64,
    low: f64,
    span: f64,
}

impl Scale {
    pub fn fixed(title: String, factor: f64, [low, high]: Extent) -> Self {
        Self { title, factor, low, span: high - low }
    }

    /// Shows the extent with a margin.
    pub fn around(title: String, factor: f64, [low, high]: Extent) -> Self {
        let margin = match high - low {
            0.0 if low.abs() < 1e-300 => 1.0,
            0.0 => 0.1 * low.abs(),
            span => (MARGIN * span).max(1e-14 * low.abs()),
        };
        Self { title, factor, low: low - margin, span: high - low + 2.0 * margin }
    }

    /// From a value in the table's unit to a place from 0 to 1 along the axis.
    pub fn place(&self, value: f64) -> f64 {
        ((value * self.factor - self.low) / self.span).clamp(-FARTHEST, FARTHEST)
    }

    /// Whether any of an extent in the table's unit is on the axis.
    pub fn meets(&self, [low, high]: Extent) -> bool {
        self.place(low) <= 1.0 && self.place(high) >= 0.0
    }
}

/// The room for an axis and its labels.
#[derive(Clone, Copy)]
pub struct Room {
    pub length: f64,
    /// The labels stand across the axis, as those of a vertical one do.
    pub is_across: bool,
    /// Other panels adjoin it, so no label may reach beyond its ends.
    pub has_neighbours: bool,
}

pub struct Tick {
    /// From 0 to 1 along the axis.
    pub place: f64,
    pub label: String,
}

pub struct Axis {
    pub ticks: Vec<Tick>,
    /// The scale's title, with any offset and power of ten that the labels leave out.
    pub title: String,
}

impl Axis {
    /// Takes the finest step of 1, 2 or 5 whose labels do not crowd. If that leaves fewer than two
    /// labels, and so no scale, it takes a finer one and labels only some of its ticks.
    pub fn new(scale: &Scale, room: Room) -> Self {
        let finest = (scale.span / 10.0).log10().floor() as i32;
        let mut chosen = Self::with_step(scale, 1.0, finest);
        chosen.thin_labels(room);
        for (digit, order) in (finest..).flat_map(|order| [(2.0, order), (5.0, order), (1.0, order + 1)]) {
            let mut axis = Self::with_step(scale, digit, order);
            let is_roomy = digit * 10_f64.powi(order) / scale.span * room.length >= axis.label_pitch(room);
            axis.thin_labels(room);
            if axis.labelled().count() < 2 {
                break;
            }
            chosen = axis;
            if is_roomy {
                break;
            }
        }
        chosen
    }

    pub fn labelled(&self) -> impl Iterator<Item = &Tick> {
        self.ticks.iter().filter(|tick| !tick.label.is_empty())
    }

    pub fn widest_label(&self) -> f64 {
        self.ticks.iter().map(|tick| font::width(&tick.label, TICK_SIZE)).fold(0.0, f64::max)
    }

    /// How much of the axis a label covers.
    fn label_length(&self, room: Room) -> f64 {
        if room.is_across { TICK_SIZE } else { self.widest_label() }
    }

    fn label_pitch(&self, room: Room) -> f64 {
        const LEAST_GAP: f64 = 5.0;
        const MOST_LABELS: f64 = 9.0;
        (self.label_length(room) + LEAST_GAP).max(room.length / MOST_LABELS)
    }

    /// Clears the labels that would touch the one before, or reach into the next panel's.
    fn thin_labels(&mut self, room: Room) {
        let pitch = self.label_pitch(room) / room.length;
        let inset =
            if room.has_neighbours { (self.label_length(room) / 2.0 - 1.0) / room.length } else { 0.0 };
        let mut free_from = inset;
        for tick in &mut self.ticks {
            match (free_from - ROUNDING..=1.0 - inset + ROUNDING).contains(&tick.place) {
                true => free_from = tick.place + pitch,
                false => tick.label.clear(),
            }
        }
    }

    /// Ticks at the multiples of `digit · 10^order`.
    fn with_step(scale: &Scale, digit: f64, order: i32) -> Self {
        let &Scale { low, span, .. } = scale;
        let (unit, largest) = (10_f64.powi(order), low.abs().max((low + span).abs()));
        // From here on values count in `unit`s, and so are whole numbers.
        let [first, last] = [low, low + span].map(|end| end / unit / digit);
        let multiples = (first - ROUNDING).ceil() as i64..=(last + ROUNDING).floor() as i64;
        let values: Vec<i64> = multiples.map(|multiple| multiple * digit as i64).collect();
        let needs_offset = largest / unit >= 10_f64.powi(MOST_DIGITS);
        let offset = if needs_offset { (low / unit / 1000.0).round() as i64 * 1000 } else { 0 };
        let magnitude = values.iter().map(|value| (value - offset).abs()).max().unwrap_or(1).max(1).ilog10()
            as i32
            + order;
        let exponent = if order < 1 - MOST_DIGITS || magnitude >= MOST_DIGITS { magnitude } else { 0 };

        let mut title = scale.title.clone();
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
        Self { ticks: values.into_iter().map(tick).collect(), title }
    }
}

fn superscript(number: i32) -> String {
    let raised =
        |c: char| c.to_digit(10).and_then(|digit| "⁰¹²³⁴⁵⁶⁷⁸⁹".chars().nth(digit as usize)).unwrap_or('⁻');
    number.to_string().chars().map(raised).collect()
}
