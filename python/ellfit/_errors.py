"""Failures and doubts."""

from __future__ import annotations

import os
import sys
import warnings
from collections.abc import Iterable
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from types import FrameType

    from ._generated.codes import Warning as WarningKind

PACKAGE_FOLDER = os.path.dirname(__file__) + os.sep


class Error(Exception):
    """Any failure of ellfit. The message names the cause, the place and the way out."""


class ArgumentTypeError(Error, TypeError):
    """An argument has the wrong type, or there is no such keyword."""


class FitWarning(UserWarning):
    """A reason to doubt a result. `silence=[kind]` leaves out the warnings of one kind."""

    def __init__(self, message: str, kind: WarningKind | None = None) -> None:
        super().__init__(message)
        self.kind = kind

    def __eq__(self, other: object) -> bool:
        return isinstance(other, FitWarning) and (self.args, self.kind) == (other.args, other.kind)

    def __hash__(self) -> int:
        return hash((self.args, self.kind))


def warn(doubts: Iterable[FitWarning]) -> None:
    """Issues the warnings in the name of the user's line that called into the package."""
    for doubt in doubts:
        frame: FrameType | None = sys._getframe()
        level = 1
        while frame is not None and frame.f_code.co_filename.startswith(PACKAGE_FOLDER):
            frame, level = frame.f_back, level + 1
        # A copy, since a filter may raise it, which would attach a traceback to the result's own.
        warnings.warn(FitWarning(str(doubt), doubt.kind), stacklevel=level)
