"""From C's outputs to Python's values. Each function calls `function` with `inputs` and then the outputs."""

from __future__ import annotations

import ctypes
import math
from collections.abc import Callable, Mapping, Sequence
from typing import TYPE_CHECKING, Any, Generic, NamedTuple, TypeVar

import numpy as np
from numpy.typing import NDArray

from ._errors import FitWarning
from ._generated import codes
from ._generated.errors import NotApplicableError, OutOfMemoryError
from ._library import Function, respelled

T = TypeVar("T")

if TYPE_CHECKING:
    IntervalArray = np.recarray[Any, np.dtype[np.record]]
else:
    IntervalArray = np.recarray


class Interval(NamedTuple):
    """A value, with the low and the high end of its range."""

    value: float
    low: float
    high: float


class Element(Generic[T]):
    """What an array holds: C's type, how many of those make one element, and how Python sees them."""

    def __init__(self, c_type: type, width: int, finish: Callable[[NDArray[Any]], T]) -> None:
        self.c_type, self.width, self.finish = c_type, width, finish


def as_intervals(triples: NDArray[Any]) -> IntervalArray:
    records = triples.view([(field, np.float64) for field in Interval._fields])
    return records[..., 0].view(np.recarray)


REALS: Element[NDArray[np.float64]] = Element(np.float64, 1, lambda values: values[..., 0])
INDICES: Element[NDArray[np.intp]] = Element(np.intp, 1, lambda values: values[..., 0])
FLAGS: Element[NDArray[np.bool_]] = Element(np.int32, 1, lambda values: values[..., 0].astype(bool))
INTERVALS: Element[IntervalArray] = Element(np.float64, 3, as_intervals)


def nothing(function: Function, *inputs: object) -> None:
    function(*inputs)


def scalar(c_type: Any, function: Function, inputs: Sequence[object]) -> Any:
    out = c_type()
    function(*inputs, ctypes.byref(out))
    return out.value


def real(function: Function, *inputs: object) -> float:
    return float(scalar(ctypes.c_double, function, inputs))


def count(function: Function, *inputs: object) -> int:
    return int(scalar(ctypes.c_size_t, function, inputs))


def seed(function: Function, *inputs: object) -> int:
    return int(scalar(ctypes.c_uint64, function, inputs))


def flag(function: Function, *inputs: object) -> bool:
    return bool(scalar(ctypes.c_int32, function, inputs))


def word_for(words: Mapping[T, int], code: int) -> T:
    return next(word for word in words if words[word] == code)


def word(words: Mapping[T, int], function: Function, *inputs: object) -> T:
    return word_for(words, scalar(ctypes.c_int32, function, inputs))


def encoded(function: Function, *inputs: object) -> bytes:
    out = ctypes.create_string_buffer(count(function, *inputs, None, 0))
    count(function, *inputs, out, len(out))
    return out.value


def text(function: Function, *inputs: object) -> str:
    return encoded(function, *inputs).decode()


def message(function: Function, *inputs: object) -> str:
    return respelled(encoded(function, *inputs))


def allocated(element: Element[Any], shape: Sequence[int]) -> NDArray[Any]:
    try:
        return np.empty([*shape, element.width], element.c_type)
    except (MemoryError, ValueError, OverflowError):
        raise OutOfMemoryError(f"there is no memory for an array of the shape {tuple(shape)}") from None


def array(element: Element[T], shape: Sequence[int], function: Function, *inputs: object) -> T:
    out = allocated(element, shape)
    function(*inputs, out.ctypes, out.size)
    return element.finish(out)


def listed(element: Element[T], row: Sequence[int], function: Function, *inputs: object) -> T:
    """A list of any length, whose items have the shape `row`."""
    out = allocated(element, [count(function, *inputs, None, 0) // (math.prod(row) * element.width), *row])
    count(function, *inputs, out.ctypes, out.size)
    return element.finish(out)


def interval(function: Function, *inputs: object) -> Interval:
    return Interval(*array(REALS, [len(Interval._fields)], function, *inputs).tolist())


def warnings(counter: Function, function: Function, pointer: object) -> tuple[FitWarning, ...]:
    doubts = []
    for index in range(count(counter, pointer)):
        kind = ctypes.c_int32()
        said = message(function, pointer, index, ctypes.byref(kind))
        doubts.append(FitWarning(said, word_for(codes.WARNING, kind.value)))
    return tuple(doubts)


def optional(fetch: Callable[..., T]) -> Callable[..., T | None]:
    """Like `fetch`, with None for a value that the object does not have."""

    def fetch_if_applicable(*inputs: object) -> T | None:
        try:
            return fetch(*inputs)
        except NotApplicableError:
            return None

    return fetch_if_applicable
