"""The correlation map."""

from __future__ import annotations

import math
from collections.abc import Mapping
from typing import Any, NamedTuple

import matplotlib as mpl
import numpy as np
from matplotlib.axes import Axes
from matplotlib.colorbar import Colorbar
from matplotlib.image import AxesImage
from matplotlib.text import Text
from matplotlib.ticker import Formatter

from .. import _arguments as arguments
from .._ellipsoid import Ellipsoid
from .._measurements import Measurements
from .._result import Result
from ._marks import label
from ._panels import LETTER_WIDTH, by_name

SMALLEST_FONT = 5.5  # in points
LINE_HEIGHT = 1.25  # of the font's size
VALUE_LETTERS = len("-0.00 ")
LUMINANCE = (0.299, 0.587, 0.114)


class CorrelationMap(NamedTuple):
    """A correlation map's parts. `values` are the numbers in the cells, row by row, if they were drawn."""

    image: AxesImage
    colorbar: Colorbar
    values: list[Text]


def cell_points(ax: Axes, dim: int) -> float:
    figure = ax.figure.figure
    figure.draw_without_rendering()
    return float(ax.bbox.width * 72 / figure.dpi / dim)


def name_cells(ax: Axes, titles: list[str]) -> None:
    """Names as many rows and columns as have room. The names take room themselves, so it measures twice."""
    usual = ax.get_xticklabels()[0].get_fontproperties().get_size_in_points()
    for _ in range(2):
        cell = cell_points(ax, len(titles))
        size = min(usual, max(cell / LINE_HEIGHT, SMALLEST_FONT))
        places = range(0, len(titles), math.ceil(round(size * LINE_HEIGHT / cell, 6)))
        shown = [label(titles[place]) for place in places]
        ax.set_xticks(places, shown, fontsize=size, rotation=90)
        ax.set_yticks(places, shown, fontsize=size)
    ax.minorticks_off()


def correlation(
    source: Result | Ellipsoid | Measurements,
    ax: Axes | None = None,
    *,
    labels: Mapping[str, str] | None = None,
    values: bool | None = None,
    **style: Any,
) -> CorrelationMap:
    """Draws the correlations on a diverging scale, on these axes or in a new figure.

    For a result they are the usual PDF correlations, `sample_correlation`; give `result.ellipsoid` for its
    own. The numbers are written in the cells if they fit, unless `values` decides. `labels` gives titles by
    the observables' names, and `style` goes to `Axes.imshow`.
    """
    if not isinstance(source, (Result, Ellipsoid, Measurements)):
        raise arguments.wrong_type(source, "source", "a fit's result, an ellipsoid or measurements")
    source = source.ellipsoid if isinstance(source, Measurements) else source
    matrix = source.sample_correlation if isinstance(source, Result) else source.correlation
    titles = by_name(labels, source.names, "labels")
    if ax is None:
        from matplotlib import pyplot

        ax = pyplot.figure(layout="constrained").add_subplot()
    defaults: dict[str, Any] = {"cmap": "RdBu_r", "interpolation": "none", "origin": "upper"}
    if "norm" not in style:
        defaults |= {"vmin": -1, "vmax": 1}
    image = ax.imshow(matrix, **defaults | style)
    colorbar = ax.figure.colorbar(image, cax=ax.inset_axes((1.04, 0, 0.05, 1)), label="correlation")
    ax.grid(False)
    name_cells(ax, [titles.get(name, name) for name in source.names])

    size = min(mpl.rcParams["font.size"], cell_points(ax, source.dim) / (VALUE_LETTERS * LETTER_WIDTH))
    texts = []
    if size >= SMALLEST_FONT if values is None else values:
        is_dark = image.to_rgba(matrix)[..., :3] @ LUMINANCE < 0.5
        for (row, column), value in np.ndenumerate(matrix):
            shown = Formatter.fix_minus(f"{round(value, 2) + 0:.2f}")
            color = "white" if is_dark[row, column] else "black"
            texts.append(ax.text(column, row, shown, color=color, fontsize=size, ha="center", va="center"))
    return CorrelationMap(image, colorbar, texts)
