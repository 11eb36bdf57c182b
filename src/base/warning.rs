//! Doubts that come with a result.

use std::fmt;

/// The kind of a warning, for programs that react to it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum WarningKind {
    /// All points coincide, so the ellipsoid is a point.
    SinglePoint,
    /// A selection left out so few points that the hull follows the sample's extremes.
    FewPointsLeftOut,
    /// Some planes had no best ellipse, and their smallest enclosing one was used.
    EnclosingEllipse,
    /// In some direction the hull's variance is under a tenth or over ten times the reference.
    VarianceMismatch,
    /// The robust fit found most of the points in a subspace.
    ExactFit,
    /// Some resamples could not be fitted.
    FailedResamples,
}

/// A reason to doubt a result, with a message for people.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Warning {
    kind: WarningKind,
    message: String,
}

impl Warning {
    pub(crate) fn new(kind: WarningKind, message: String) -> Self {
        Self { kind, message }
    }

    /// What kind of doubt this is.
    pub fn kind(&self) -> WarningKind {
        self.kind
    }
}

impl fmt::Display for Warning {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.message)
    }
}
