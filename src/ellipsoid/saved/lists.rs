//! JSON lists whose length is limited, and whose allocation may fail.

use std::fmt;

use serde::Deserialize;
use serde::de::{self, DeserializeSeed, Deserializer, SeqAccess, Visitor};

use crate::base::{limits, memory};

/// Serde carries only text, so these tell our own errors from its.
pub(super) const NO_MEMORY: &str = "out of memory";
pub(super) const TOO_LONG: &str = "a list is longer than the limit";

/// A list with at most one item for each column.
pub(super) struct List<T>(pub Vec<T>);

/// A list of lists of numbers, read into one vector: many small ones could take the very last of the memory.
#[derive(Default)]
pub(super) struct Rows {
    pub values: Vec<f64>,
    pub lengths: Vec<usize>,
}

/// Adds a list's items to a vector, and gives their number.
struct Append<'a, T>(&'a mut Vec<T>);

/// Adds an item to a list that had `start` items before it was opened.
fn push<T, E: de::Error>(items: &mut Vec<T>, start: usize, item: T) -> Result<(), E> {
    if items.len() - start == limits::COLUMNS {
        return Err(E::custom(format_args!("{TOO_LONG} of {} columns", limits::COLUMNS)));
    }
    // A name is allocated plainly, so the margin must keep ahead of the list.
    memory::expect_columns((items.len() - start).next_power_of_two())
        .and_then(|()| memory::push(items, item))
        .map_err(|_| E::custom(NO_MEMORY))
}

impl<'de, T: Deserialize<'de>> Visitor<'de> for Append<'_, T> {
    type Value = usize;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a list")
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut source: A) -> Result<usize, A::Error> {
        let start = self.0.len();
        while let Some(item) = source.next_element()? {
            push(self.0, start, item)?;
        }
        Ok(self.0.len() - start)
    }
}

impl<'de, T: Deserialize<'de>> DeserializeSeed<'de> for Append<'_, T> {
    type Value = usize;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<usize, D::Error> {
        deserializer.deserialize_seq(self)
    }
}

impl<'de, T: Deserialize<'de>> Deserialize<'de> for List<T> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let mut items = Vec::new();
        deserializer.deserialize_seq(Append(&mut items))?;
        Ok(Self(items))
    }
}

impl<'de> Visitor<'de> for Rows {
    type Value = Self;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a list of lists")
    }

    fn visit_seq<A: SeqAccess<'de>>(mut self, mut source: A) -> Result<Self, A::Error> {
        while let Some(length) = source.next_element_seed(Append(&mut self.values))? {
            push(&mut self.lengths, 0, length)?;
        }
        Ok(self)
    }
}

impl<'de> Deserialize<'de> for Rows {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_seq(Self::default())
    }
}
