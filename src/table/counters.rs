//! The columns that number the rows: plain counters, LHAPDF's IDs, and labels such as `member_7`.

use std::ops::{Range, RangeInclusive};

use super::grid::Grid;
use super::naming::{Naming, Numbered};
use crate::base::error::Result;
use crate::base::memory;

/// Fewer numbers than this count up by chance. A name like a counter's is worth one of them.
const FEWEST_NUMBERS: usize = 3;

/// A counter may jump, as where rows were dropped, but at most once in this many rows.
const ROWS_PER_JUMP: usize = 3;

/// LHAPDF numbers a set's members upwards from the set's ID, which is in this range and nearly always round.
const SET_IDS: RangeInclusive<f64> = 10_000.0..=5_000_000.0;
const SET_ID_SPACING: f64 = 50.0;

pub(super) struct Counter {
    pub column: usize,
    /// The number of the first row, even if its cell is bad or says "central".
    pub start: f64,
    /// The first row that does not go on counting.
    pub first_jump: Option<Jump>,
    /// The count falls somewhere, and not to a member 0. Dropping rows does not do that.
    pub is_out_of_order: bool,
    /// If the count starts again at a member 0, the most rows that count up from one.
    pub longest_set: Option<Range<usize>>,
    /// Its name or its labels say that it counts the members of a set.
    pub is_of_members: bool,
    is_named_like_ids: bool,
}

#[derive(Clone, Copy)]
pub(super) struct Jump {
    pub found: f64,
    pub expected: f64,
}

/// The grid's counters.
pub(super) fn find(grid: &Grid) -> Result<Vec<Counter>> {
    let mut counters = Vec::new();
    for column in 0..grid.width() {
        Counter::of(grid, column).map_or(Ok(()), |counter| memory::push(&mut counters, counter))?;
    }
    Ok(counters)
}

impl Counter {
    fn of(grid: &Grid, column: usize) -> Option<Self> {
        let (texts, naming) = (grid.texts_of(column), grid.headings.naming(column));
        let label = |row: usize| Numbered::of(texts?.get(row));
        // The last label sets the pattern, since the first may be special.
        let pattern = label(grid.rows - 1);
        let from_label = |row| label(row).filter(|it| pattern.is_some_and(|pattern| pattern.stem == it.stem));
        let numbers = grid.column(column).enumerate().filter_map(|(row, value)| match value.is_nan() {
            true => Some((row, from_label(row)?.number)),
            false => Some((row, value)),
        });

        let name = grid.headings.name(column).unwrap_or("");
        let has = |part: &[u8]| name.as_bytes().windows(part.len()).any(|it| it.eq_ignore_ascii_case(part));
        let mut counter = Self {
            column,
            start: f64::NAN,
            first_jump: None,
            is_out_of_order: false,
            longest_set: None,
            is_of_members: naming == Naming::Member
                || pattern.is_some_and(|it| it.is_like_a_member() && !it.stem.to_lowercase().contains("rep")),
            is_named_like_ids: has(b"pdf") || has(b"lha") || naming == Naming::Member,
        };
        let (count, jumps) = counter.follow(numbers, grid.rows, grid.chosen.step as f64)?;
        let fewest = if naming == Naming::Other { FEWEST_NUMBERS } else { FEWEST_NUMBERS - 1 };
        (count >= fewest && 2 * count > grid.rows && jumps * ROWS_PER_JUMP < count).then_some(counter)
    }

    /// Goes through the rows that have a number. Returns how many have, and how often the count jumps; or `None`
    /// if one is not whole.
    fn follow(
        &mut self,
        numbers: impl Iterator<Item = (usize, f64)>,
        rows: usize,
        step: f64,
    ) -> Option<(usize, usize)> {
        let (mut count, mut jumps, mut has_restarted) = (0, 0, false);
        let (mut origin, mut set_start, mut longest) = (f64::NAN, None, 0..0);
        let mut close_set = |start: Option<usize>, end: usize| {
            longest = start
                .map(|start| start..end)
                .filter(|set| set.len() > longest.len())
                .unwrap_or(longest.clone());
        };
        for (row, found) in numbers {
            if found.fract() != 0.0 {
                return None;
            }
            let expected = origin + row as f64 * step;
            origin = found - row as f64 * step;
            if count == 0 {
                (self.start, set_start) = (origin, self.is_member_zero(origin).then_some(0));
            } else if found != expected {
                jumps += 1;
                self.first_jump.get_or_insert(Jump { found, expected });
                close_set(set_start, row);
                set_start = self.is_member_zero(found).then_some(row);
                self.is_out_of_order |= set_start.is_none() && found < expected;
                has_restarted |=
                    set_start.is_some() && (found < expected || found > expected + SET_ID_SPACING);
            }
            count += 1;
        }
        close_set(set_start, rows);
        self.longest_set = has_restarted.then_some(longest);
        Some((count, jumps))
    }

    fn is_member_zero(&self, number: f64) -> bool {
        number == 0.0
            || (SET_IDS.contains(&number) && (number % SET_ID_SPACING == 0.0 || self.is_named_like_ids))
    }

    /// Whether it starts at 0, or at what may be a set's ID.
    pub fn starts_at_member_zero(&self) -> bool {
        self.is_member_zero(self.start) && !self.starts_at_member_one()
    }

    /// Whether it starts just after that, and is known to count members.
    pub fn starts_at_member_one(&self) -> bool {
        (self.start == 1.0 && self.is_of_members)
            || (SET_IDS.contains(&self.start) && self.start % SET_ID_SPACING == 1.0)
    }

    pub fn is_unbroken(&self) -> bool {
        self.first_jump.is_none()
    }
}
