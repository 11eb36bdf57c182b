//! Failures. A message names the cause, the place and the way out.
//!
//! Messages are worded once, with options written as flags, as in "give --method covariance". The
//! `language` stage respells those for the caller, so that is where errors and warnings get `Display`.

use std::fmt;

/// The result of a call that can fail.
pub type Result<T> = std::result::Result<T, Error>;

/// The kind of a failure, for programs that react to it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ErrorKind {
    /// A size, index or name that cannot be right.
    InvalidArgument,
    /// An option is out of range, contradicts another, or would be ignored.
    InvalidOptions,
    /// The numbers cannot be used: not finite, a negative weight, a matrix that is no shape.
    InvalidData,
    /// There are too few points, in the sample or at the level asked for.
    TooFewPoints,
    /// The projections belong to no ellipsoid.
    Inconsistent,
    /// The input does not single out one answer.
    Undetermined,
    /// The question has no valid answer for this sample or ellipsoid.
    NotApplicable,
    /// The text of a file is malformed or ambiguous.
    Parse,
    /// A file could not be read or written.
    Io,
    /// A saved ellipsoid has a later format than this version knows.
    UnsupportedFormat,
    /// The input is past one of the [`limits`](crate::limits).
    LimitExceeded,
    /// Memory could not be had.
    OutOfMemory,
    /// The progress callback asked to stop.
    Cancelled,
    /// An iteration did not reach the accuracy asked for.
    NoConvergence,
}

/// A failure, with a message for people.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Error {
    kind: ErrorKind,
    pub(crate) message: String,
    /// It comes from reading a table, so the member type that it speaks of is a table option.
    pub(crate) is_of_table: bool,
}

impl Error {
    pub(crate) fn new(kind: ErrorKind, message: String) -> Self {
        Self { kind, message, is_of_table: false }
    }

    /// `action` is a verb, such as "read".
    pub(crate) fn io(action: &str, file: impl fmt::Display, cause: &std::io::Error) -> Self {
        Self::new(ErrorKind::Io, format!("cannot {action} {file}: {cause}"))
    }

    /// What kind of failure this is.
    pub fn kind(&self) -> ErrorKind {
        self.kind
    }

    /// Prefixes the message with the place where the failure happened.
    pub(crate) fn at(self, place: impl fmt::Display) -> Self {
        Self { message: format!("{place}: {}", self.message), ..self }
    }

    pub(crate) fn of_table(self) -> Self {
        Self { is_of_table: true, ..self }
    }

    pub(crate) fn with_kind(self, kind: ErrorKind) -> Self {
        Self { kind, ..self }
    }
}

/// Makes an [`Error`] of the given kind, with a formatted message.
macro_rules! error {
    ($kind:ident, $($message:tt)+) => {
        $crate::base::error::Error::new($crate::base::error::ErrorKind::$kind, format!($($message)+))
    };
}

/// Returns an [`Error`] of the given kind unless the condition holds. A comparison with NaN fails.
macro_rules! ensure {
    ($condition:expr, $kind:ident, $($message:tt)+) => {{
        let holds: bool = $condition;
        if !holds {
            return Err($crate::base::error::error!($kind, $($message)+).into());
        }
    }};
}

pub(crate) use {ensure, error};
