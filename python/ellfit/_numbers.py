"""From whatever holds numbers to an array of float64, or to an error that names the place."""

from __future__ import annotations

import numbers
from collections.abc import Callable, Sequence
from decimal import Decimal
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ._generated.errors import InvalidDataError

Place = Callable[[Sequence[int]], str]

REAL_KINDS = "fiub"
MASKED = "the value is masked; fill it, or remove that row"


def place_in(what: str) -> Place:
    def place(index: Sequence[int]) -> str:
        sides = ["row", "column"] if len(index) == 2 else ["element"] * len(index)
        steps = [f"{side} {at + 1}" for side, at in zip(sides, index)]
        return ", ".join([what, *steps, "counting from 1"]) if steps else what

    return place


def first(is_bad: NDArray[np.bool_]) -> list[int]:
    return [int(at) for at in np.unravel_index(np.argmax(is_bad), is_bad.shape)]


def check_rows(rows: Sequence[Any], what: str, place: Place) -> None:
    """NumPy would drop the masks of a list's rows, and old versions accept rows of unequal length."""
    width = None
    for at, row in enumerate(rows):
        if isinstance(row, np.ma.MaskedArray) and np.ma.getmaskarray(row).any():
            raise InvalidDataError(f"{place([at, *first(np.ma.getmaskarray(row))])}: {MASKED}")
        is_row = isinstance(row, (list, tuple)) or (isinstance(row, np.ndarray) and row.ndim > 0)
        length = len(row) if is_row else 1
        if width not in (None, length):
            raise InvalidDataError(
                f"{what}, row {at + 1}, counting from 1: it has {length} values, but the first has {width}"
            )
        width = length


def fault_of(value: object) -> str | None:
    if isinstance(value, (str, bytes)):
        shown = str(value) if isinstance(value, str) else bytes(value)
        return f"{shown!r} is text, not a number; convert it, or leave out that column"
    if isinstance(value, (numbers.Real, Decimal, np.bool_)) and not isinstance(value, np.timedelta64):
        return None
    if isinstance(value, numbers.Complex) and not isinstance(value, np.timedelta64):
        return f"{value} is complex; give the real and the imaginary parts as columns of their own"
    return MASKED if value is np.ma.masked else f"{value!r} is not a number; mend or remove that row"


def from_objects(objects: NDArray[Any], place: Place) -> NDArray[np.float64]:
    reals = np.empty(objects.shape)
    for index, value in np.ndenumerate(objects):
        if fault := fault_of(value):
            raise InvalidDataError(f"{place(index)}: {fault}")
        try:
            reals[index] = value
        except (OverflowError, ValueError):
            raise InvalidDataError(f"{place(index)}: the number does not fit a float") from None
    return reals


def as_reals(values: Any, what: str, place: Place | None = None) -> NDArray[np.float64]:
    """The array itself if it is float64 already. NaN and infinity pass, for the library to judge."""
    if type(values) is np.ndarray and values.dtype == np.float64:
        return values
    place, is_list = place or place_in(what), isinstance(values, (list, tuple))
    if is_list:
        check_rows(values, what, place)
    elif isinstance(values, np.ma.MaskedArray) and np.ma.getmaskarray(values).any():
        raise InvalidDataError(f"{place(first(np.ma.getmaskarray(values)))}: {MASKED}")
    try:
        array = np.asarray(values)
    except (TypeError, ValueError) as error:
        raise InvalidDataError(f"{what} cannot be taken as an array of numbers: {error}") from None
    if array.dtype.kind in REAL_KINDS:
        with np.errstate(over="ignore"):
            return array.astype(np.float64, copy=False)
    if array.dtype.kind == "c" and array.imag.any():
        index = first(array.imag != 0)
        raise InvalidDataError(f"{place(index)}: {fault_of(array[tuple(index)])}")
    # One text among a list's numbers has made text of them all.
    return from_objects(np.array(values, dtype=object) if is_list else array, place)
