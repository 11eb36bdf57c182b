"""Showing an object as tables, in a terminal and in Jupyter."""

from __future__ import annotations

import html
import math
from collections.abc import Iterable, Sequence
from itertools import islice
from typing import NamedTuple, Union

MOST_ROWS = 20
ERROR_DIGITS = 4


class Table(NamedTuple):
    """The first column holds names, and the others numbers."""

    header: Sequence[str]
    rows: Sequence[Sequence[str]]


Part = Union[str, Table]


def table(header: Sequence[str], rows: Iterable[Sequence[str]], n_rows: int) -> Table:
    """A long one is cut short."""
    shown = list(islice(rows, MOST_ROWS))
    if n_rows > len(shown):
        shown.append([f"… {n_rows - len(shown)} more", *[""] * (len(header) - 1)])
    return Table(header, shown)


def to_precision(value: float, error: float) -> str:
    """The value, to the last digit that is shown of its error."""
    if not (0 < error < math.inf and math.isfinite(value)):
        return f"{value:.6g}"
    decimals = ERROR_DIGITS - 1 - math.floor(math.log10(error))
    if -3 <= decimals <= 9 and abs(value) < 1e9:
        return f"{value:.{max(decimals, 0)}f}"
    digits = decimals + 1 + math.floor(math.log10(abs(value))) if value else 1
    return f"{value:.{min(max(digits, 1), 17)}g}"


def percent(fraction: float) -> str:
    """With enough digits to tell a level from 100%."""
    return f"{100 * fraction:.{max(4, 1 - math.floor(math.log10(1 - fraction)))}g}%"


def printable(text: str) -> str:
    """A name must not break a line or steer the terminal."""
    return "".join(letter if letter.isprintable() else repr(letter)[1:-1] for letter in text)


def as_text(part: Part) -> str:
    if isinstance(part, str):
        return printable(part)
    rows = [[printable(cell) for cell in row] for row in [part.header, *part.rows]]
    first, *widths = (max(map(len, column)) for column in zip(*rows))
    lines = ("  ".join(["", name.ljust(first), *map(str.rjust, cells, widths)]) for name, *cells in rows)
    return "\n".join(line.rstrip() for line in lines)


def as_html(part: Part) -> str:
    def tagged(tag: str, cells: Iterable[str]) -> str:
        return "".join(f"<{tag}>{html.escape(cell)}</{tag}>" for cell in cells)

    if isinstance(part, str):
        return tagged("p", [part])
    body = "".join(f"<tr>{tagged('th', row[:1])}{tagged('td', row[1:])}</tr>" for row in part.rows)
    return f"<table><thead><tr>{tagged('th', part.header)}</tr></thead><tbody>{body}</tbody></table>"


def text_of(parts: Iterable[Part]) -> str:
    return "\n\n".join(map(as_text, parts))


def html_of(parts: Iterable[Part]) -> str:
    return f"<div>{''.join(map(as_html, parts))}</div>"


def doubts(warnings: Iterable[Warning]) -> list[Part]:
    return [f"Warning: {warning}" for warning in warnings]


class Displayed:
    def _parts(self) -> list[Part]:
        return [object.__repr__(self)]

    def __repr__(self) -> str:
        return text_of(self._parts())

    def _repr_html_(self) -> str:
        return html_of(self._parts())
