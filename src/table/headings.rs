//! The columns' names, and finding the columns that an option speaks of.

use std::ops::RangeInclusive;

use super::naming::Naming;
use super::texts::Texts;
use crate::base::error::{Error, Result, ensure, error};
use crate::base::limits;
use crate::base::names::{default_name, excerpt, unknown_name};

pub(super) struct Headings {
    pub header: Option<Texts>,
    /// The number of columns in the file.
    pub width: usize,
    /// The names of the defined columns, which follow those.
    pub defined: Vec<String>,
}

impl Headings {
    pub fn new(header: Option<Texts>, width: usize) -> Self {
        Self { header, width, defined: Vec::new() }
    }

    pub fn len(&self) -> usize {
        self.width + self.defined.len()
    }

    /// `None` without a header; empty if the header leaves the column unnamed.
    pub fn name(&self, column: usize) -> Option<&str> {
        match column.checked_sub(self.width) {
            Some(definition) => Some(&self.defined[definition]),
            None => self.header.as_ref().map(|names| names.get(column)),
        }
    }

    pub fn own_name(&self, column: usize) -> Option<&str> {
        self.name(column).filter(|name| !name.is_empty())
    }

    pub fn naming(&self, column: usize) -> Naming {
        self.name(column).map_or(Naming::Other, Naming::of)
    }

    /// Its name in a sample.
    pub fn shown_name(&self, column: usize) -> String {
        self.own_name(column).map_or_else(|| default_name(column + 1), str::to_owned)
    }

    /// `column "Z"`, or `column 3` if it has no name.
    pub fn called(&self, column: usize) -> String {
        match self.own_name(column) {
            Some(name) => format!("column {:?}", excerpt(name)),
            None => format!("column {}", column + 1),
        }
    }

    /// The columns meant by a name, a number, a range of numbers, or a list such as `1,3-5`.
    pub fn find_all(&self, wanted: &str) -> Result<Vec<RangeInclusive<usize>>> {
        let unknown = match self.find(wanted) {
            Ok(column) => return Ok(vec![column..=column]),
            Err(error) => error,
        };
        let range = |part: &str| {
            let (first, last) = part.split_once('-').unwrap_or((part, part));
            Some((first.parse::<usize>().ok()?, last.parse::<usize>().ok()?))
                .filter(|(first, last)| first <= last)
        };
        let ranges = wanted.split(',').map(range).collect::<Option<Vec<_>>>();
        let ranges = ranges.filter(|_| wanted.contains([',', '-'])).ok_or(unknown)?;
        ranges.into_iter().map(|(first, last)| Ok(self.numbered(first)?..=self.numbered(last)?)).collect()
    }

    /// The column meant by a name or a number.
    pub fn find(&self, wanted: &str) -> Result<usize> {
        let wanted = wanted.trim();
        match (self.named(wanted)?, wanted.strip_prefix('#').unwrap_or(wanted).parse()) {
            (Some(column), _) => Ok(column),
            (None, Ok(number)) => self.numbered(number),
            _ => Err(self.unknown(wanted)),
        }
    }

    /// The column with this name. One that has none answers to `x1`, `x2` and so on.
    pub fn named(&self, wanted: &str) -> Result<Option<usize>> {
        let mut named = (0..self.len()).filter(|&column| self.name(column) == Some(wanted));
        match (named.next(), named.next()) {
            (Some(first), Some(second)) => Err(error!(
                InvalidArgument,
                "columns {} and {} are both named {wanted:?}; rename one, or choose by number",
                first + 1,
                second + 1
            )),
            (Some(column), None) => Ok(Some(column)),
            _ => {
                let column =
                    wanted.strip_prefix('x').and_then(|number| number.parse::<usize>().ok()?.checked_sub(1));
                Ok(column.filter(|&column| column < self.width && self.shown_name(column) == wanted))
            }
        }
    }

    pub fn unknown(&self, wanted: &str) -> Error {
        if self.header.is_none() {
            return error!(
                InvalidArgument,
                "there is no header, so no column is named {wanted:?}; the columns are x1 to x{}", self.width
            );
        }
        let names = (0..self.len()).filter_map(|column| self.own_name(column)).take(limits::COLUMNS);
        unknown_name(wanted, &names.map(excerpt).collect::<Vec<_>>())
    }

    fn numbered(&self, number: usize) -> Result<usize> {
        let count = self.len();
        ensure!(
            (1..=count).contains(&number),
            InvalidArgument,
            "there is no column {number}; they are numbered from 1 to {count}"
        );
        Ok(number - 1)
    }
}

/// Refuses more observables than a sample can have, where the user has not chosen them.
pub(super) fn check_observables(count: usize, is_transposed: bool) -> Result<()> {
    ensure!(
        count <= limits::COLUMNS,
        LimitExceeded,
        "{count} columns are more than the limit of {}; choose fewer with --columns, or {}",
        limits::COLUMNS,
        match is_transposed {
            true => "leave out --transpose if each line is a point",
            false => "give --transpose if each line is an observable",
        }
    );
    Ok(())
}
