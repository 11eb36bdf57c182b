"""A triangle of panels that share their axes, with a legend that covers none of them."""

from __future__ import annotations

import textwrap
from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from matplotlib.artist import Artist
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.legend import Legend
from matplotlib.ticker import MaxNLocator

from .. import _arguments as arguments
from .._generated.errors import InvalidArgumentError
from .._input import position
from ._marks import label

MOST_OBSERVABLES = 12
PANEL_INCHES = 1.8
MOST_LEGEND_COLUMNS = 5
LETTER_WIDTH = 0.62  # of the font's size, on average
AXIS_SHARE = 0.75  # of the figure, roughly
LEAST_FREE_SHARE = 0.45  # of a panel, below a legend that is within it


class Drawing(NamedTuple):
    """A figure's parts, to restyle or to add to.

    `axes` has each panel by the names on its x and y axes, and a histogram's by its name twice. `artists` has
    all that was drawn for each entry of the legend.
    """

    figure: Figure
    axes: dict[tuple[str, str], Axes]
    artists: dict[str, list[Artist]]
    legend: Legend


def by_name(values: Mapping[str, Any] | None, names: Sequence[str], keyword: str) -> Mapping[str, Any]:
    if values is not None and not isinstance(values, Mapping):
        raise arguments.wrong_type(values, keyword, "a dict by the observables' names")
    for name in values or {}:
        position(name, names, keyword)
    return values or {}


def new_figure(side: int) -> Figure:
    """For one panel it has the style's own size."""
    from matplotlib import pyplot

    size = None if side == 1 else (1 + PANEL_INCHES * side,) * 2
    return pyplot.figure(figsize=size, layout="constrained")


class Panels:
    """A panel for each pair, and with `has_diagonal` for each observable. `ax` may hold a single pair."""

    def __init__(
        self, names: Sequence[str], has_diagonal: bool, figure: Figure | None, ax: Axes | None = None
    ) -> None:
        if len(names) > MOST_OBSERVABLES:
            raise InvalidArgumentError(
                f"{len(names)} observables are unreadable; choose up to {MOST_OBSERVABLES} with `columns`"
            )
        self.names, self.side, self.host = names, len(names) - (not has_diagonal), ax
        if self.side == 0 or (ax is not None and self.side > 1):
            raise InvalidArgumentError(
                f"a panel shows two observables, not {len(names)}; choose them with `columns`"
            )
        self.axes: dict[tuple[int, int], Axes] = {}
        if ax is not None:
            self.figure: Figure = ax.figure.figure
            self.axes[0, 1] = ax
            return
        self.figure = figure or new_figure(self.side)
        if self.figure.get_layout_engine() is None:
            self.figure.set_layout_engine("constrained")
        grid = self.figure.add_gridspec(self.side, self.side)
        for row in range(self.side):
            y = row + (not has_diagonal)
            for x in range(row + 1):
                above = self.axes.get((x, y - 1))
                beside = self.axes.get((0, y)) if x != y else None
                self.axes[x, y] = self.figure.add_subplot(grid[row, x], sharex=above, sharey=beside)

    def title_axes(
        self, labels: Mapping[str, str], limits: Mapping[str, tuple[float, float]], title: str | None
    ) -> None:
        if title is not None:
            (self.figure.suptitle if self.host is None else self.host.set_title)(label(title))
        for (x, y), ax in self.axes.items():
            is_bottom, is_left = y == len(self.names) - 1, x == 0 and x != y
            x_name, y_name = self.names[x], self.names[y]
            if x_name in limits:
                ax.set_xlim(limits[x_name])
            if y_name in limits and x != y:
                ax.set_ylim(limits[y_name])
            if is_bottom:
                ax.set_xlabel(self.fitted(labels.get(x_name, x_name), self.figure.get_figwidth(), ax.xaxis))
            if is_left:
                ax.set_ylabel(self.fitted(labels.get(y_name, y_name), self.figure.get_figheight(), ax.yaxis))
            # An offset, as in "+5.5e4", is easily missed, and would lie on a neighbouring panel.
            if ax.get_xscale() == ax.get_yscale() == "linear" and self.host is None:
                ax.ticklabel_format(useOffset=False)
            if self.side > 1:
                for axis, is_labelled in ((ax.xaxis, is_bottom), (ax.yaxis, is_left)):
                    axis.set_major_locator(MaxNLocator(4, steps=[1, 2, 2.5, 5, 10]))
                    axis.get_offset_text().set_visible(is_labelled)
                ax.tick_params(labelbottom=is_bottom, labelleft=is_left)
                ax.tick_params("x", labelrotation=45)
            if x == y:
                ax.set_yticks([])
        if self.host is None:
            self.figure.align_labels()

    def fitted(self, text: str, inches: float, axis: Any) -> str:
        """Breaks a title that is longer than its panel. Mathtext is the user's to break."""
        letters = 72 * AXIS_SHARE * inches / self.side / (LETTER_WIDTH * axis.label.get_fontsize())
        return label(text if "$" in text or "\n" in text else textwrap.fill(text, max(int(letters), 8)))

    def legend(self, entries: Mapping[str, Any], title: str | None) -> Legend:
        handles, texts = list(entries.values()), [label(text) for text in entries]

        def made(owner: Any, **placement: Any) -> Legend:
            # A label that starts with an underscore would be dropped, so the texts are set afterwards.
            legend: Legend = owner.legend(
                handles, ["x"] * len(texts), title=title, handlelength=3, **placement
            )
            for shown, text in zip(legend.get_texts(), texts):
                shown.set_text(text)
            return legend

        if self.host is not None:
            return made_room(self.host, made(self.host, loc="upper left"))
        if self.side > 1:
            legend = made(self.figure, loc="upper right")
            self.figure.draw_without_rendering()
            if not any(legend.get_window_extent().overlaps(ax.bbox) for ax in self.axes.values()):
                return legend
            legend.remove()
        for columns in range(min(len(texts), MOST_LEGEND_COLUMNS), 0, -1):
            legend = made(self.figure, loc="outside lower center", ncols=columns)
            if columns == 1 or legend.get_window_extent().width < self.figure.bbox.width:
                break
            legend.remove()
        return legend

    def finish(self, artists: dict[str, list[Artist]], legend: Legend) -> Drawing:
        axes = {(self.names[x], self.names[y]): ax for (x, y), ax in self.axes.items()}
        return Drawing(self.figure, axes, artists, legend)


def made_room(ax: Axes, legend: Legend) -> Legend:
    """Raises the top of the user's axes until the legend is clear, or else puts the legend beside them."""
    ax.figure.figure.draw_without_rendering()
    box = legend.get_window_extent().transformed(ax.transAxes.inverted())
    if ax.get_autoscaley_on() and ax.get_yscale() == "linear" and box.y0 > LEAST_FREE_SHARE and box.x1 < 1:
        bottom, top = ax.get_ylim()
        ax.set_ylim(bottom, bottom + (top - bottom) / box.y0, auto=None)
    else:
        legend.set_bbox_to_anchor((1, 1))
    return legend
