"""Choosing columns or coordinates by name or by index."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import Any, Protocol, Union

import numpy as np

from . import _arguments as arguments
from ._generated.errors import InvalidArgumentError

Column = Union[str, int]


class Named(Protocol):
    @property
    def dim(self) -> int: ...

    def index_of(self, name: str) -> int: ...


def index_in(owner: Named, column: Column) -> int:
    """For a name, or for an index that may count from the end."""
    if isinstance(column, str):
        return owner.index_of(column)
    if isinstance(column, bool) or not isinstance(column, (int, np.integer)):
        raise arguments.wrong_type(column, "column", "a name or an index")
    if not -owner.dim <= column < owner.dim:
        raise InvalidArgumentError(f"there is no index {column}; they are 0 to {owner.dim - 1}")
    return int(column) % owner.dim


def indices_in(owner: Named, columns: Sequence[Any]) -> list[int]:
    """For columns that are given one by one, or as one list."""
    if len(columns) == 1 and isinstance(columns[0], Iterable):
        columns = arguments.items(columns[0], "columns")
    return [index_in(owner, column) for column in columns]
