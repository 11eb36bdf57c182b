"""The corner plot: a panel for each pair of observables, and each one's distribution on the diagonal."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING, Any

import numpy as np
from matplotlib.artist import Artist
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from numpy.typing import NDArray

from .. import _arguments as arguments
from .._data import FIT_KEYWORDS, FitOptions, sample_from
from .._ellipsoid import contour_of
from .._errors import warn
from .._generated.errors import InvalidOptionsError
from .._result import Result, fit_quietly
from .._sample import Data, Sample
from ._marks import ink, outline, statement, styles
from ._panels import Drawing, Panels, by_name

if TYPE_CHECKING:
    from typing_extensions import Unpack

DENSE_POINTS = 2000  # more are drawn as pixels of an image, which keeps a PDF small
FEWEST_BINS, MOST_BINS = 5, 60
GAUSSIAN_REACH = 3.5  # in standard deviations


def gaussian(ax: Axes, central: float, error: float) -> Artist:
    steps = np.linspace(-GAUSSIAN_REACH, GAUSSIAN_REACH, 141)
    return ax.plot(central + error * steps, np.exp(-(steps**2) / 2), "-", color=ink(), alpha=0.6)[0]


def histogram(ax: Axes, values: NDArray[np.float64], weights: NDArray[np.float64] | None) -> Artist:
    bins = min(max(round(math.sqrt(len(values))), FEWEST_BINS), MOST_BINS)
    # NumPy refuses more bins than there are floats in the range.
    edges = np.unique(np.linspace(values.min(), values.max(), bins + 1))
    heights, edges = np.histogram(values, edges if len(edges) > 1 else edges.repeat(2), weights=weights)
    return ax.stairs(heights / heights.max(), edges, fill=True, color=ink(), alpha=0.25)


def scatter(ax: Axes, x: NDArray[np.float64], y: NDArray[np.float64]) -> Line2D:
    is_dense = len(x) > DENSE_POINTS
    look: dict[str, Any] = (
        {"markersize": 1.5, "alpha": 0.25} if is_dense else {"markersize": 2.5, "alpha": 0.55}
    )
    return ax.plot(x, y, "o", linestyle="", color=ink(), markeredgewidth=0, rasterized=is_dense, **look)[0]


def displacements(ax: Axes, center: NDArray[np.float64], members: NDArray[np.float64]) -> Line2D:
    """A line from member 0 to each of the others."""
    strokes = np.stack(
        [np.broadcast_to(center, members.shape), members, np.full_like(members, np.nan)], axis=1
    )
    return ax.plot(*strokes.reshape(-1, 2).T, "-", color=ink(), alpha=0.45, linewidth=0.6)[0]


def draw_rows(panels: Panels, sample: Sample, result: Result) -> tuple[str, list[Artist]]:
    """Gives their entry in the legend, and their artists with a panel's last."""
    rows, is_hessian = sample.point_rows, sample._is_hessian
    points, weights = sample.values[rows], None if sample.weights is None else sample.weights[rows]
    artists: list[Artist] = []
    for (x, y), ax in sorted(panels.axes.items(), key=lambda item: item[0][0] != item[0][1]):
        if x == y:
            central, error = result.central[x], result.errors[x]
            artists.append(
                gaussian(ax, central, error) if is_hessian else histogram(ax, points[:, x], weights)
            )
            ax.set_ylim(0, 1.1)
        elif is_hessian:
            artists.append(displacements(ax, result.central[[x, y]], points[:, [x, y]]))
        else:
            artists.append(scatter(ax, points[:, x], points[:, y]))
    noun = "Hessian members" if is_hessian else "replicas" if sample.has_central_member else "points"
    return f"{len(rows)} {'weighted ' * (weights is not None)}{noun}", artists


def draw_fit(panels: Panels, result: Result, style: Mapping[str, Any]) -> list[Artist]:
    artists: list[Artist] = []
    for (x, y), ax in panels.axes.items():
        if x == y:
            ends = result.center[x] + result.half_widths[x] * np.array([-1, 1])
            artists += [ax.axvline(end, **style) for end in ends]
        else:
            artists.append(outline(result.ellipsoid.project(x, y), ax, **style))
    return artists


def corner(
    data: Data,
    *,
    levels: Sequence[float] | None = None,
    labels: Mapping[str, str] | None = None,
    limits: Mapping[str, tuple[float, float]] | None = None,
    title: str | None = None,
    figure: Figure | None = None,
    **options: Unpack[FitOptions],
) -> Drawing:
    """Fits the data, and draws each pair of observables with the projection of the ellipsoid.

    The data and the `options` are as for `ellfit.fit`, with one fit for each of the `levels`. The lines over
    each histogram are the ellipsoid's extent. Hessian members are drawn as displacements from member 0, with
    their Gaussian. `labels` and `limits` give axis titles and ranges by the observables' names.
    """
    sample, given = sample_from(data, options, FIT_KEYWORDS)
    labels, limits = by_name(labels, sample.names, "labels"), by_name(limits, sample.names, "limits")
    if levels is not None and given.get("level") is not None:
        raise InvalidOptionsError("give either `level` or `levels`")
    chosen = [given.get("level")] if levels is None else arguments.items(levels, "levels") or [None]
    results = [fit_quietly(sample, given | {"level": level}) for level in chosen]
    warn(dict.fromkeys(doubt for result in results for doubt in result.warnings))

    panels = Panels(sample.names, True, figure)
    artists = dict([draw_rows(panels, sample, results[0])])
    for result, style in zip(results, styles(len(results))):
        artists[statement(contour_of(result.ellipsoid))] = draw_fit(panels, result, style | {"marker": ""})
    panels.title_axes(labels, limits, title)
    scaling = "predictive " if given.get("predictive") else "calibrated " if given.get("calibrate") else ""
    entries = {entry: drawn[-1] for entry, drawn in artists.items()}
    return panels.finish(artists, panels.legend(entries, f"{scaling}{results[0].method} fit"))
