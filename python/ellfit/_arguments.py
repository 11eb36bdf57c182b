"""From Python's values to C's. ctypes alone would wrap a negative count around, or cut a text at a NUL.

Each function takes a value, and its name for the message. Those for arrays give an address and a length.
"""

from __future__ import annotations

import ctypes
import difflib
import numbers
import operator
import os
from collections.abc import Callable, Iterable, Mapping
from typing import Any, Union

import numpy as np
from numpy.typing import NDArray

from ._errors import ArgumentTypeError
from ._generated.errors import InvalidArgumentError
from ._numbers import as_reals

Path = Union[str, bytes, "os.PathLike[str]", "os.PathLike[bytes]"]


def wrong_type(value: object, name: str, wanted: str) -> ArgumentTypeError:
    shown = repr(value) if isinstance(value, (str, float, int)) else f"a {type(value).__name__}"
    return ArgumentTypeError(f"`{name}` must be {wanted}, not {shown}")


def suggestion(word: str, known: Iterable[str]) -> str:
    return "".join(f"; did you mean {near!r}?" for near in difflib.get_close_matches(word, list(known), 1))


def real(value: Any, name: str) -> float:
    if type(value) is float:
        return value
    if isinstance(value, bool) or not isinstance(value, numbers.Real):
        raise wrong_type(value, name, "a number")
    try:
        return float(value)
    except OverflowError:
        raise InvalidArgumentError(f"`{name}` is too large for a float") from None


def whole(value: Any, name: str, c_type: Any) -> int:
    if isinstance(value, (bool, np.bool_)) or not isinstance(value, numbers.Integral):
        raise wrong_type(value, name, "a whole number")
    number, bits = operator.index(value), 8 * ctypes.sizeof(c_type)
    if not 0 <= number < 2**bits:
        raise InvalidArgumentError(f"`{name}` must be from 0 to 2**{bits} - 1, not {number}")
    return number


def count(value: object, name: str) -> int:
    return whole(value, name, ctypes.c_size_t)


def seed(value: object, name: str) -> int:
    return whole(value, name, ctypes.c_uint64)


def count_or(word: str, code: int) -> Callable[[Any, str], int]:
    """For a count that C overloads with one special value."""

    def convert(value: object, name: str) -> int:
        if isinstance(value, str) and value == word:
            return code
        if isinstance(value, str):
            raise wrong_type(value, name, f'a whole number or "{word}"')
        if (number := count(value, name)) == code:
            raise InvalidArgumentError(f'`{name}` cannot be {code}; give another number, or "{word}"')
        return number

    return convert


def flag(value: object, name: str) -> int:
    if not isinstance(value, (bool, np.bool_)):
        raise wrong_type(value, name, "True or False")
    return int(value)


def choice(codes: Mapping[Any, int]) -> Callable[[Any, str], int]:
    def convert(value: object, name: str) -> int:
        if isinstance(value, str) and value in codes:
            return codes[value]
        wanted = "one of " + ", ".join(f'"{word}"' for word in codes)
        if isinstance(value, str):
            raise InvalidArgumentError(f"`{name}` must be {wanted}, not {value!r}")
        raise wrong_type(value, name, wanted)

    return convert


def without_nul(encoded: bytes, name: str) -> bytes:
    if b"\0" in encoded:
        raise InvalidArgumentError(f"`{name}` holds a NUL character, in {encoded!r}")
    return encoded


def text(value: object, name: str) -> bytes:
    if not isinstance(value, str):
        raise wrong_type(value, name, "text")
    try:
        return without_nul(value.encode(), name)
    except UnicodeEncodeError:
        raise InvalidArgumentError(f"`{name}` is not valid Unicode: {value!r}") from None


def path(value: object, name: str) -> bytes:
    if not isinstance(value, (str, bytes, os.PathLike)):
        raise wrong_type(value, name, "the path of a file")
    return without_nul(os.fsencode(value), name)


def items(values: object, name: str) -> list[Any]:
    """A single text is a list of one, and not of its letters. A set has no order to go by."""
    if isinstance(values, str):
        return [values]
    if isinstance(values, (set, frozenset, bytes)) or not isinstance(values, Iterable):
        raise wrong_type(values, name, "a list")
    return list(values)


def c_array(c_type: Any, values: list[Any]) -> tuple[Any, int]:
    return (c_type * len(values))(*values), len(values)


def texts(values: object, name: str) -> tuple[Any, int]:
    return c_array(ctypes.c_char_p, [text(v, f"{name}[{i}]") for i, v in enumerate(items(values, name))])


def counts(values: object, name: str) -> tuple[Any, int]:
    return c_array(ctypes.c_size_t, [count(v, f"{name}[{i}]") for i, v in enumerate(items(values, name))])


def shaped(values: object, name: str, *shape: int | None) -> NDArray[np.float64]:
    """A private copy, row by row, which no other thread can resize. None is a side of any length."""
    array = np.array(as_reals(values, f"`{name}`"), order="C")
    if array.ndim != len(shape) or any(side not in (None, has) for side, has in zip(shape, array.shape)):
        wanted = ", ".join("n" if side is None else str(side) for side in shape) + "," * (len(shape) == 1)
        raise InvalidArgumentError(f"`{name}` must have the shape ({wanted}), not {array.shape}")
    return array


def buffer(array: NDArray[Any]) -> tuple[Any, int]:
    """The address keeps the array alive."""
    return array.ctypes, array.size


def reals(values: object, name: str) -> tuple[Any, int]:
    return buffer(shaped(values, name, None))
