"""From an array, a data frame or a dict of columns to the array that a sample looks at."""

from __future__ import annotations

import os
import weakref
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

from . import _arguments as arguments
from ._errors import ArgumentTypeError
from ._generated.errors import InvalidArgumentError, InvalidDataError
from ._numbers import Place, as_reals, first

FLOAT64 = np.dtype(np.float64)
ITEM_BYTES = FLOAT64.itemsize


def address_of(array: NDArray[Any]) -> int:
    address: int = array.__array_interface__["data"][0]
    return address


class Borrowed:
    """An array whose memory stays where it is for as long as this object lives.

    A reference keeps the owner of the memory alive, but lets it be resized or closed. NumPy refuses to resize
    an array that has a weak reference, even with `refcheck=False`, and any other owner refuses while it has
    a memoryview. Only `__setstate__` gets past both, and `check` notices that.
    """

    def __init__(self, array: NDArray[np.float64]) -> None:
        # A private view, since the caller may give the array itself another shape.
        self.array, self.owner = array.view(), array
        self.guards: list[object] = []
        link: Any = array
        while link is not None:
            if isinstance(link, np.ndarray):
                self.owner = link
                self.guards.append(weakref.ref(link))
            else:
                self.hold_buffer(link)
            link = link.obj if isinstance(link, memoryview) else getattr(link, "base", None)
        self.address = address_of(array)
        self.extent = (self.address if self.owner is array else address_of(self.owner)), self.owner.nbytes

    def hold_buffer(self, exporter: Any) -> None:
        try:
            self.guards.append(memoryview(exporter))
        except TypeError:
            pass  # It is no buffer, so the array's reference to it is all that can be had.
        except ValueError:
            raise InvalidDataError("the array's memory has been closed or released") from None

    def check(self) -> None:
        if (address_of(self.owner), self.owner.nbytes) != self.extent:
            raise InvalidDataError("the sample's array has been given other memory; make the sample again")

    def layout(self) -> tuple[int, ...]:
        """The arguments of ellfit_sample_view."""
        n_rows, dim = self.array.shape
        down, across = self.array.strides
        down, across = max(down // ITEM_BYTES, 1), max(across // ITEM_BYTES, 1)
        span = (n_rows - 1) * down + (dim - 1) * across + 1 if n_rows and dim else 0
        return self.address, span, n_rows, dim, down, across


def viewable(array: NDArray[np.float64]) -> NDArray[np.float64]:
    """C cannot step backwards, stand still, or read a double that is not aligned."""
    flags = array.flags
    if flags.aligned and (
        flags.c_contiguous
        or all(
            side == 1 or (step > 0 and step % ITEM_BYTES == 0)
            for side, step in zip(array.shape, array.strides)
        )
    ):
        return array
    return array.copy()


def place_among(names: Sequence[str] | None, column: int | None = None) -> Place:
    """In the library's own words. With `column`, an index gives only the row."""

    def place(index: Sequence[int]) -> str:
        row, own = (*index, 0, 0)[:2]
        at = own if column is None else column
        name = f' ("{names[at]}")' if names and at < len(names) else ""
        return f"row {row + 1}, column {at + 1}{name}, counting from 1"

    return place


def check_finite(array: NDArray[np.float64], names: Sequence[str] | None) -> None:
    """The library finds this too, but before it knows the names."""
    if not (is_finite := np.isfinite(array)).all():
        index = first(~is_finite)
        fault = f"{array[tuple(index)]} is not a finite number; mend or remove that row"
        raise InvalidDataError(f"{place_among(names)(index)}: {fault}") from None


def is_frame(data: object) -> bool:
    return hasattr(data, "columns") and hasattr(data, "to_numpy")


def keys_of(data: Any) -> list[Any] | None:
    """What its columns are fetched by, if it has columns of its own."""
    if isinstance(data, np.ndarray):
        return list(data.dtype.names) if data.dtype.names else None
    if isinstance(data, Mapping):
        return list(data)
    return list(data.columns) if is_frame(data) else None


def position(name: str, names: Sequence[str], keyword: str) -> int:
    arguments.text(name, keyword)
    if name not in names:
        raise InvalidArgumentError(
            f"`{keyword}`: there is no column {name!r}{arguments.suggestion(name, names)}"
        )
    if names.count(name) > 1:
        raise InvalidArgumentError(f"`{keyword}`: several columns are called {name!r}")
    return names.index(name)


def stacked(columns: Sequence[object], names: Sequence[str]) -> NDArray[np.float64]:
    array = np.empty((0, 0))
    for at, (name, values) in enumerate(zip(names, columns)):
        column = as_reals(values, f"column {name!r}", place_among(names, at))
        if column.ndim > 1:
            raise InvalidDataError(
                f"column {name!r} has the shape {column.shape}, not one number for each row"
            )
        if at == 0:
            array = np.empty((column.size, len(names)), order="F")
        if column.size != len(array):
            raise InvalidDataError(
                f"column {name!r} has {column.size} rows, but {names[0]!r} has {len(array)}"
            )
        array[:, at] = column
    return array


def as_rows(data: Any, names: Sequence[str] | None) -> NDArray[np.float64]:
    is_known = isinstance(data, Sequence) or hasattr(data, "__array__")
    if not (is_known or (hasattr(data, "__len__") and hasattr(data, "__getitem__"))):
        raise arguments.wrong_type(data, "data", "a sample, an array, a data frame or a dict of columns")
    array = as_reals(data, "the data", place_among(names))
    if array.ndim not in (1, 2):
        raise InvalidArgumentError(
            f"the data have the shape {array.shape}; give a row for each point, a column for each observable"
        )
    # Nothing can keep a foreign container, such as a C++ vector in PyROOT, from moving its memory.
    array = array if is_known else array.copy()
    return array if array.ndim == 2 else array[:, None]


def own_names(data: Any, keys: list[Any] | None) -> list[str] | None:
    """pandas numbers the columns that have no names."""
    if keys is None:
        name = getattr(data, "name", None)
        return [name] if isinstance(name, str) else None
    return None if is_frame(data) and keys == list(range(len(keys))) else [str(key) for key in keys]


def table_of(
    data: Any, names: Sequence[str] | None, columns: Sequence[str] | None, weights: Any
) -> tuple[NDArray[np.float64], Sequence[str] | None, Any]:
    """The chosen columns, their names if they have any, and the weights. A frame's index plays no part."""
    is_choice = columns is not None or isinstance(weights, str)
    if type(data) is np.ndarray and data.ndim == 2 and data.dtype == FLOAT64 and not is_choice:
        return data, names, weights
    if isinstance(data, (str, os.PathLike)):
        raise ArgumentTypeError(f"a Sample takes numbers; for a file, call ellfit.read({str(data)!r})")
    keys = keys_of(data)
    if names is None:
        names = own_names(data, keys)
    if keys is None or (is_frame(data) and not is_choice and all(kind == np.float64 for kind in data.dtypes)):
        array = as_rows(data if keys is None else data.to_numpy(), names)
        if not is_choice:
            return array, names, weights
        data, keys = array.T, list(range(array.shape[1]))

    known = list(names or (f"x{at + 1}" for at in range(len(keys))))
    if len(known) != len(keys):
        raise InvalidArgumentError(f"{len(known)} names were given for {len(keys)} columns")

    def column(at: int) -> object:
        return data.iloc[:, at] if hasattr(data, "iloc") else data[keys[at]]

    chosen = list(range(len(keys)))
    if columns is not None:
        chosen = [position(name, known, "columns") for name in arguments.items(columns, "columns")]
    if isinstance(weights, str):
        if columns is not None and weights in arguments.items(columns, "columns"):
            raise InvalidArgumentError(f"the column {weights!r} is given in both `columns` and `weights`")
        at = position(weights, known, "weights")
        weights, chosen = column(at), [other for other in chosen if other != at]
    known = [known[at] for at in chosen]
    return stacked(list(map(column, chosen)), known), known if names or is_choice else None, weights
