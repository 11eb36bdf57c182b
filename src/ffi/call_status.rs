//! How a call ends: its status, whose numbers are fixed for good, and the failure behind it.

use crate::{Error, ErrorKind};

/// The outcome of a call. Later versions may add codes, but never change one.
pub type Status = i32;
/// Success.
pub const ELLFIT_OK: Status = 0;
/// A pointer that must not be NULL was NULL.
pub const ELLFIT_ERROR_NULL_POINTER: Status = 1;
/// An output buffer is too short.
pub const ELLFIT_ERROR_SHORT_BUFFER: Status = 2;
/// A size, stride, index, name or enumeration value cannot be right.
pub const ELLFIT_ERROR_INVALID_ARGUMENT: Status = 3;
/// An option is out of range, contradicts another, or would be ignored.
pub const ELLFIT_ERROR_INVALID_OPTIONS: Status = 4;
/// The numbers cannot be used: not finite, a negative weight, a matrix that is no shape.
pub const ELLFIT_ERROR_INVALID_DATA: Status = 5;
/// There are too few points, in the sample or at the level asked for.
pub const ELLFIT_ERROR_TOO_FEW_POINTS: Status = 6;
/// The projections belong to no ellipsoid.
pub const ELLFIT_ERROR_INCONSISTENT: Status = 7;
/// The input does not single out one answer.
pub const ELLFIT_ERROR_UNDETERMINED: Status = 8;
/// This object has no such value, or the question has no valid answer for it.
pub const ELLFIT_ERROR_NOT_APPLICABLE: Status = 9;
/// The text of a file is malformed or ambiguous.
pub const ELLFIT_ERROR_PARSE: Status = 10;
/// A file could not be read or written.
pub const ELLFIT_ERROR_IO: Status = 11;
/// A saved ellipsoid has a later format than this version knows.
pub const ELLFIT_ERROR_UNSUPPORTED_FORMAT: Status = 12;
/// The input is past a stated limit.
pub const ELLFIT_ERROR_LIMIT_EXCEEDED: Status = 13;
/// Memory could not be had.
pub const ELLFIT_ERROR_OUT_OF_MEMORY: Status = 14;
/// The progress callback asked to stop.
pub const ELLFIT_ERROR_CANCELLED: Status = 15;
/// An iteration did not reach the accuracy asked for.
pub const ELLFIT_ERROR_NO_CONVERGENCE: Status = 16;
/// A bug in ellfit. The process is unharmed; please report it.
pub const ELLFIT_ERROR_INTERNAL: Status = 17;

pub(super) type Outcome<T = ()> = Result<T, Failure>;

pub(super) enum Failure {
    Library(Error),
    /// A mistake in the call itself, so the message will name the function.
    Call(Status, String),
}

impl From<Error> for Failure {
    fn from(error: Error) -> Self {
        Self::Library(error)
    }
}

pub(super) fn invalid(message: String) -> Failure {
    Failure::Call(ELLFIT_ERROR_INVALID_ARGUMENT, message)
}

pub(super) fn status_of(kind: ErrorKind) -> Status {
    match kind {
        ErrorKind::InvalidArgument => ELLFIT_ERROR_INVALID_ARGUMENT,
        ErrorKind::InvalidOptions => ELLFIT_ERROR_INVALID_OPTIONS,
        ErrorKind::InvalidData => ELLFIT_ERROR_INVALID_DATA,
        ErrorKind::TooFewPoints => ELLFIT_ERROR_TOO_FEW_POINTS,
        ErrorKind::Inconsistent => ELLFIT_ERROR_INCONSISTENT,
        ErrorKind::Undetermined => ELLFIT_ERROR_UNDETERMINED,
        ErrorKind::NotApplicable => ELLFIT_ERROR_NOT_APPLICABLE,
        ErrorKind::Parse => ELLFIT_ERROR_PARSE,
        ErrorKind::Io => ELLFIT_ERROR_IO,
        ErrorKind::UnsupportedFormat => ELLFIT_ERROR_UNSUPPORTED_FORMAT,
        ErrorKind::LimitExceeded => ELLFIT_ERROR_LIMIT_EXCEEDED,
        ErrorKind::OutOfMemory => ELLFIT_ERROR_OUT_OF_MEMORY,
        ErrorKind::Cancelled => ELLFIT_ERROR_CANCELLED,
        ErrorKind::NoConvergence => ELLFIT_ERROR_NO_CONVERGENCE,
    }
}
