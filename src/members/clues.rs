//! What the numbers themselves say about the member type.
//!
//! The two members of a Hessian pair step away from member 0 in opposite directions, so their offsets from
//! the first row nearly cancel. Replicas and symmetric Hessian members have no such partners. Real sets are far
//! from linear, and one observable alone can hide the pairs, so all columns are pooled, each in units of its own
//! spread. Between a clear yes and a clear no there is a wide gap, in which we say nothing.

use std::sync::Arc;

/// The rows of the largest PDF sets: 1000 replicas, member 0 and some variations.
pub(crate) const LARGEST_SET: usize = 1100;

/// More pairs or columns than these would cost time and decide nothing more.
const PAIRS_USED: usize = 50;
const COLUMNS_USED: usize = 32;

/// The first glance takes this many, and goes on if their mean correlation is below [`WORTH_A_LOOK`]. Neighbouring
/// rows of a column that counts have one above [`COUNTING`].
const PAIRS_GLANCED_AT: usize = 32;
const COLUMNS_GLANCED_AT: usize = 4;
const WORTH_A_LOOK: f64 = -0.15;
const COUNTING: f64 = 0.9;

/// With fewer pairs, chance can give any pattern.
const FEWEST_PAIRS: usize = 4;

/// Pairs mirror if their cancellation is this many standard deviations beyond chance, which random rows reach
/// about 3 times in 1000, and their pooled correlation is below [`MIRRORED_BELOW`]. Real sets give −0.5 to −0.8.
const SIGNIFICANCE: f64 = 2.7;
const MIRRORED_BELOW: f64 = -0.3;

/// A few pairs cannot reach that significance, but they mirror all the same if they cancel this well on average.
const NEARLY_EXACT: f64 = -0.9;

/// Only points that were built symmetric cancel this well. A set without member 0 must be told from those.
const EXACT: f64 = -1.0 + 1e-9;

/// Pairs do not mirror if their pooled correlation is above this. One observable of a real set reaches −0.24.
const UNRELATED_ABOVE: f64 = -0.15;

/// What was seen of the rows in columns that a sample no longer has.
#[derive(Clone, Debug, Default)]
pub(crate) struct Clues {
    /// Which column numbers the rows as a set's members are numbered, as a clause: "column 1 counts from 0".
    pub counter: Option<String>,
    /// For each [`Layout`].
    pub pairs: Option<Arc<[Pairs; 2]>>,
}

/// Where the pairs would be.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Layout {
    /// Rows 1 and 2, 3 and 4, and so on, about row 0.
    AfterMember0,
    /// Rows 0 and 1, 2 and 3, and so on, about their mean, as in a set that has lost member 0.
    WithoutMember0,
}

impl Layout {
    pub(crate) const BOTH: [Self; 2] = [Self::AfterMember0, Self::WithoutMember0];

    fn first_row(self) -> usize {
        usize::from(self == Self::AfterMember0)
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Mirroring {
    Mirrored,
    Unrelated,
    Undecided,
}

/// For each pair, whose rows have the offsets `a` and `b`: the sums over the columns of `ab`, `a²` and `b²`.
#[derive(Debug)]
pub(crate) struct Pairs {
    layout: Layout,
    sums: [[f64; PAIRS_USED]; 3],
    count: usize,
}

impl Pairs {
    /// Columns that are constant, that count the rows, or that hold something other than numbers are passed over.
    pub fn of(layout: Layout, rows: usize, columns: usize, value: impl Fn(usize, usize) -> f64) -> Self {
        let start = layout.first_row();
        let count = (rows.saturating_sub(start) / 2).min(PAIRS_USED);
        let mut sums = [[0.0; PAIRS_USED]; 3];
        let (mut first, mut second) = ([0.0; PAIRS_USED], [0.0; PAIRS_USED]);
        let (first, second) = (&mut first[..count], &mut second[..count]);
        for column in (0..columns).step_by(columns.div_ceil(COLUMNS_USED).max(1)) {
            let (origin, mut sum, mut squares) = (value(0, column), 0.0, 0.0);
            for (k, (a, b)) in first.iter_mut().zip(second.iter_mut()).enumerate() {
                (*a, *b) = (value(start + 2 * k, column) - origin, value(start + 2 * k + 1, column) - origin);
                (sum, squares) = (sum + (*a + *b), squares + (*a * *a + *b * *b));
            }
            let center = if start == 0 { sum / (2 * count) as f64 } else { 0.0 };
            let scale = 1.0 / (squares - center * sum);
            let is_counter = (0..count).all(|k| second[k] == (start + 2 * k + 1) as f64);
            if !scale.is_normal() || is_counter {
                continue;
            }
            let [products, firsts, seconds] = &mut sums;
            for k in 0..count {
                let (a, b) = (first[k] - center, second[k] - center);
                products[k] += a * b * scale;
                firsts[k] += a * a * scale;
                seconds[k] += b * b * scale;
            }
        }
        Self { layout, sums, count }
    }

    /// A glance at a few columns, which rules out most samples for a tenth of the cost of [`of`](Self::of). Every
    /// fit of a small sample pays for it.
    pub fn may_mirror(
        layout: Layout,
        rows: usize,
        columns: usize,
        value: impl Fn(usize, usize) -> f64,
    ) -> bool {
        let start = layout.first_row();
        let count = (rows.saturating_sub(start) / 2).min(PAIRS_GLANCED_AT);
        let correlation = |column: usize| {
            let (origin, mut sum, mut products, mut squares) = (value(0, column), 0.0, 0.0, 0.0);
            for row in (start..start + 2 * count).step_by(2) {
                let (a, b) = (value(row, column) - origin, value(row + 1, column) - origin);
                (sum, products, squares) = (sum + (a + b), products + a * b, squares + (a * a + b * b));
            }
            let shift = if start == 0 { sum * sum / (2 * count) as f64 } else { 0.0 };
            (2.0 * products - shift) / (squares - shift)
        };
        // A counter or a constant says nothing, and if all are such the other columns must be asked.
        let telling = (0..columns)
            .step_by(columns.div_ceil(COLUMNS_GLANCED_AT))
            .map(correlation)
            .filter(|&it| it < COUNTING);
        telling.map(|correlation| correlation - WORTH_A_LOOK).sum::<f64>() <= 0.0
    }

    /// The verdict on the pairs within the first `rows` rows.
    pub fn mirroring(&self, rows: usize) -> Mirroring {
        let count = self.count.min((rows - self.layout.first_row()) / 2);
        let [products, firsts, seconds] = self.sums.each_ref().map(|sums| &sums[..count]);
        // Each pair's cancellation runs from −1 for mirror images to 1 for equal rows. By chance its sign is as
        // likely to be either, whatever the members' sizes, so the sum's own squares give its variance.
        let (mut moving, mut sum, mut squares) = (0, 0.0, 0.0);
        for k in (0..count).filter(|&k| firsts[k] + seconds[k] > 0.0) {
            let cancellation = 2.0 * products[k] / (firsts[k] + seconds[k]);
            (moving, sum, squares) = (moving + 1, sum + cancellation, squares + cancellation * cancellation);
        }
        if moving < FEWEST_PAIRS || (self.layout == Layout::WithoutMember0 && sum < EXACT * moving as f64) {
            return Mirroring::Undecided;
        }
        let correlation = |pairs: usize| {
            let total = |sums: &[f64]| sums[..pairs].iter().sum::<f64>();
            total(products) / (total(firsts) * total(seconds)).sqrt()
        };
        let is_significant = sum < -SIGNIFICANCE * f64::sqrt(squares) && correlation(count) < MIRRORED_BELOW;
        if is_significant || sum < NEARLY_EXACT * moving as f64 {
            return Mirroring::Mirrored;
        }
        // The last pair may be a variation of α_s that was not stated, which mirrors in any set.
        let is_unrelated = correlation(count).max(correlation(count - 1)) > UNRELATED_ABOVE;
        if is_unrelated { Mirroring::Unrelated } else { Mirroring::Undecided }
    }
}

/// Whether the values are 0, 1, 2 and so on, as the members of a set are numbered.
pub(crate) fn counts_from_zero(values: impl Iterator<Item = f64>) -> bool {
    const FEWEST_ROWS: usize = 3;
    let mut count = 0;
    values.enumerate().all(|(row, value)| {
        count = row + 1;
        value == row as f64
    }) && count >= FEWEST_ROWS
}
