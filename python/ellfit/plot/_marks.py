"""Single marks, and the styles that tell them apart."""

from __future__ import annotations

from itertools import cycle
from typing import Any

import matplotlib as mpl
import numpy as np
from matplotlib.axes import Axes
from matplotlib.cbook import is_math_text
from matplotlib.lines import Line2D
from matplotlib.mathtext import MathTextParser
from matplotlib.patches import Polygon
from numpy.typing import ArrayLike

from .._ellipsoid import Ellipsoid

OUTLINE_POINTS = 361
FILL_ALPHA = 0.3
LINE_STYLES = [
    "-",
    "--",
    "-.",
    ":",
    (0, (8, 2)),
    (0, (5, 1.5, 1, 1.5, 1, 1.5)),
    (0, (2, 3)),
    (0, (9, 1.5, 3, 1.5)),
]
MARKERS = ["o", "s", "^", "D", "v", "P", "X", "*", "h"]


def current(ax: Axes | None) -> Axes:
    if ax is not None:
        return ax
    # pyplot has global state, so it is left alone when the user brings the axes.
    from matplotlib import pyplot

    return pyplot.gca()


def outline(ellipse: Ellipsoid, ax: Axes | None, scale: ArrayLike = 1.0, **style: Any) -> Line2D:
    (line,) = current(ax).plot(*(ellipse.outline(OUTLINE_POINTS) * np.asarray(scale)).T, **style)
    return line


def area(ellipse: Ellipsoid, ax: Axes | None, scale: ArrayLike = 1.0, **style: Any) -> Polygon:
    corners = ellipse.outline(OUTLINE_POINTS) * np.asarray(scale)
    (polygon,) = current(ax).fill(*corners.T, **{"alpha": FILL_ALPHA, **style})
    return polygon


def styles(count: int) -> list[dict[str, Any]]:
    """The user's cycle, with lines and markers that also differ in grey where it sets none."""
    choices = zip(range(count), cycle(mpl.rcParams["axes.prop_cycle"]), cycle(LINE_STYLES), cycle(MARKERS))
    return [{"color": ink(), "linestyle": line, "marker": marker, **own} for _, own, line, marker in choices]


def ink() -> Any:
    return mpl.rcParams["text.color"]


def label(text: str) -> str:
    """Mathtext is kept. Dollar signs that are not mathtext stay text, rather than fail when drawn."""
    if not mpl.rcParams["text.usetex"] and is_math_text(text):
        try:
            MathTextParser("path").parse(text)
        except ValueError:
            return text.replace("$", r"\$")
    return text


def statement(text: str) -> str:
    """For our own words, which must also pass through LaTeX."""
    text = text.replace("σ", r"$\sigma$")
    return text.replace("%", r"\%") if mpl.rcParams["text.usetex"] else text
