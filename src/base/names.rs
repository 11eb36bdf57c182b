//! The names of the coordinates.

use std::collections::HashMap;
use std::ops::Deref;
use std::sync::Arc;

use super::error::{Error, Result, ensure, error};

/// Distinct, non-empty names that are cheap to share.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Names(Arc<[String]>);

impl Names {
    /// `x1`, `x2` and so on.
    pub fn numbered(dim: usize) -> Self {
        Self((1..=dim).map(default_name).collect())
    }

    pub fn new<S: Into<String>>(names: impl IntoIterator<Item = S>, dim: usize) -> Result<Self> {
        let names: Arc<[String]> = names.into_iter().map(Into::into).collect();
        ensure!(
            names.len() == dim,
            InvalidArgument,
            "{} names were given for {dim} coordinates",
            names.len()
        );
        let mut seen = HashMap::new();
        for (name, place) in names.iter().zip(1..) {
            ensure!(
                !name.is_empty() && !name.contains('\0'),
                InvalidArgument,
                "name {place} of {dim} is empty or holds a NUL character"
            );
            if let Some(first) = seen.insert(name, place) {
                return Err(error!(
                    InvalidArgument,
                    "{name:?} comes twice, in places {first} and {place} of {dim}; each coordinate \
                     needs a name of its own"
                ));
            }
        }
        Ok(Self(names))
    }

    pub fn index_of(&self, name: &str) -> Result<usize> {
        self.iter().position(|known| known == name).ok_or_else(|| unknown_name(name, self))
    }

    /// The place of each of `wanted`.
    pub fn indices_of(&self, wanted: &[String]) -> Result<Vec<usize>> {
        let places: HashMap<_, _> = self.iter().zip(0..).collect();
        wanted.iter().map(|name| places.get(name).copied().ok_or_else(|| unknown_name(name, self))).collect()
    }

    /// The names at the given indices, which must be in range and distinct.
    pub fn select(&self, indices: &[usize]) -> Result<Self> {
        ensure!(!indices.is_empty(), InvalidArgument, "no coordinates were chosen");
        for &index in indices {
            self.check_index(index)?;
        }
        Self::new(indices.iter().map(|&index| &self[index]), indices.len())
    }

    pub fn check_index(&self, index: usize) -> Result<()> {
        ensure!(
            index < self.len(),
            InvalidArgument,
            "there is no coordinate {} (counting from 1); there are {}",
            index as u128 + 1,
            self.len()
        );
        Ok(())
    }
}

impl Deref for Names {
    type Target = [String];

    fn deref(&self) -> &[String] {
        &self.0
    }
}

/// The name of an unnamed column, whose number counts from 1.
pub(crate) fn default_name(number: usize) -> String {
    format!("x{number}")
}

/// Whether the names are `x1`, `x2` and so on, in order.
pub(crate) fn are_numbered(names: &[String]) -> bool {
    names.iter().zip(1..).all(|(name, number)| *name == default_name(number))
}

/// The error for a name that is not among `known`, with the nearest one as a suggestion.
pub(crate) fn unknown_name(name: &str, known: &[String]) -> Error {
    const LISTED: usize = 12;
    let spelling = |text: &str| excerpt(text).to_lowercase();
    let wanted = spelling(name);
    let nearest = known
        .iter()
        .map(|known| (strsim::jaro_winkler(&wanted, &spelling(known)), known))
        .filter(|(likeness, _)| *likeness > 0.8)
        .reduce(|best, next| if next.0 > best.0 { next } else { best });
    let hint = match nearest {
        Some((_, nearest)) => format!("did you mean {:?}?", excerpt(nearest)),
        None => {
            let listed: Vec<_> = known.iter().take(LISTED).map(|n| format!("{:?}", excerpt(n))).collect();
            let more = if known.len() > LISTED { ", …" } else { "" };
            format!("the names are {}{more}", listed.join(", "))
        }
    };
    error!(InvalidArgument, "there is no column named {:?}; {hint}", excerpt(name))
}

/// The start of a user's text, short enough to quote in a message.
pub(crate) fn excerpt(text: &str) -> String {
    match text.char_indices().nth(60) {
        Some((end, _)) => format!("{}…", &text[..end]),
        None => text.to_owned(),
    }
}
