"""An exception for each status.

Generated from ellfit.h by tools/regenerate; do not edit.
"""

from .._errors import Error

__all__ = [
    "NullPointerError",
    "ShortBufferError",
    "InvalidArgumentError",
    "InvalidOptionsError",
    "InvalidDataError",
    "TooFewPointsError",
    "InconsistentError",
    "UndeterminedError",
    "NotApplicableError",
    "ParseError",
    "FileError",
    "UnsupportedFormatError",
    "LimitExceededError",
    "OutOfMemoryError",
    "CancelledError",
    "NoConvergenceError",
    "InternalError",
]


class NullPointerError(Error):
    """A pointer that must not be NULL was NULL."""


class ShortBufferError(Error):
    """An output buffer is too short."""


class InvalidArgumentError(Error, ValueError):
    """A size, stride, index, name or enumeration value cannot be right."""


class InvalidOptionsError(Error, ValueError):
    """An option is out of range, contradicts another, or would be ignored."""


class InvalidDataError(Error, ValueError):
    """The numbers cannot be used: not finite, a negative weight, a matrix that is no shape."""


class TooFewPointsError(Error, ValueError):
    """There are too few points, in the sample or at the level asked for."""


class InconsistentError(Error):
    """The projections belong to no ellipsoid."""


class UndeterminedError(Error):
    """The input does not single out one answer."""


class NotApplicableError(Error):
    """This object has no such value, or the question has no valid answer for it."""


class ParseError(Error, ValueError):
    """The text of a file is malformed or ambiguous."""


class FileError(Error, OSError):
    """A file could not be read or written."""


class UnsupportedFormatError(Error):
    """A saved ellipsoid has a later format than this version knows."""


class LimitExceededError(Error):
    """The input is past a stated limit."""


class OutOfMemoryError(Error, MemoryError):
    """Memory could not be had."""


class CancelledError(Error):
    """The progress callback asked to stop."""


class NoConvergenceError(Error):
    """An iteration did not reach the accuracy asked for."""


class InternalError(Error):
    """A bug in ellfit. The process is unharmed; please report it."""


BY_STATUS: dict[int, type[Error]] = {
    1: NullPointerError,
    2: ShortBufferError,
    3: InvalidArgumentError,
    4: InvalidOptionsError,
    5: InvalidDataError,
    6: TooFewPointsError,
    7: InconsistentError,
    8: UndeterminedError,
    9: NotApplicableError,
    10: ParseError,
    11: FileError,
    12: UnsupportedFormatError,
    13: LimitExceededError,
    14: OutOfMemoryError,
    15: CancelledError,
    16: NoConvergenceError,
    17: InternalError,
}
