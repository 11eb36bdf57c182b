"""Sharing a call's keywords between its data and its computation."""

from __future__ import annotations

import os
from collections.abc import Iterable, Mapping, Sequence
from typing import Any, TypedDict

import numpy as np
from numpy.typing import ArrayLike

from . import _arguments as arguments
from ._errors import ArgumentTypeError, FitWarning
from ._generated import codes, keywords
from ._keywords import Progress
from ._sample import Data, Sample


class SampleOptions(TypedDict, total=False):
    """The keywords of `Sample`, which the functions that take data accept too."""

    names: Sequence[str] | None
    columns: Sequence[str] | None
    weights: ArrayLike | str | None
    members: str | None
    members_cl: float | None
    no_central_member: bool | None
    relative: bool | None


class FitOptions(keywords.Options, SampleOptions, total=False):
    """The keywords of `Options` and of `Sample`."""


class MeasureOptions(SampleOptions, total=False):
    """The keywords of `Sample`, and the options for measuring points against an ellipsoid."""

    silence: Sequence[codes.Warning] | None
    threads: int | None
    progress: Progress | bool | None


SAMPLE_KEYWORDS = frozenset(SampleOptions.__annotations__)
TABLE_KEYWORDS = frozenset(keywords.TableOptions.__annotations__) - {"progress", "threads"}
FIT_KEYWORDS = frozenset(keywords.Options.__annotations__)
MEASURE_KEYWORDS = frozenset(MeasureOptions.__annotations__)


def sample_from(
    data: Data, given: Mapping[str, Any], accepted: frozenset[str] = frozenset()
) -> tuple[Sample, dict[str, Any]]:
    """The sample that the data and their keywords make, and the other keywords, which must be `accepted`."""
    left = dict(given)
    if (
        isinstance(data, (np.ndarray, Sample))
        and accepted.issuperset(left)
        and SAMPLE_KEYWORDS.isdisjoint(left)
    ):
        return data if isinstance(data, Sample) else Sample(data), left
    if isinstance(data, (str, os.PathLike)):
        reading = {name: left.pop(name) for name in given if name in TABLE_KEYWORDS}
        data = Sample.read(data, progress=left.get("progress"), threads=left.get("threads"), **reading)
    own = {name: left.pop(name) for name in SAMPLE_KEYWORDS.intersection(left)}
    for name in left:
        if name in TABLE_KEYWORDS:
            raise ArgumentTypeError(f"`{name}` is for reading a file; give it to ellfit.read")
        if name not in accepted:
            near = arguments.suggestion(name, [*accepted, *SAMPLE_KEYWORDS])
            raise ArgumentTypeError(f"there is no keyword {name!r} here{near}")
    return data if isinstance(data, Sample) and not own else Sample(data, **own), left


def unsilenced(doubts: Iterable[FitWarning], silence: object) -> tuple[FitWarning, ...]:
    """For the warnings that come from a call without options."""
    kinds = [] if silence is None else arguments.items(silence, "silence")
    for kind in kinds:
        arguments.choice(codes.WARNING)(kind, "silence")
    return tuple(doubt for doubt in doubts if doubt.kind not in kinds)
