"""The comparison figure: an outline and a marker for each set, and the measurement as a filled ellipse."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING, Any

import numpy as np
from matplotlib.artist import Artist
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from matplotlib.patches import Patch
from numpy.typing import NDArray

from .. import _arguments as arguments
from .._comparison import CompareOptions, Set, compare, sources_of
from .._data import unsilenced
from .._ellipsoid import Ellipsoid, contour_of
from .._errors import warn
from .._generated.errors import InvalidArgumentError, InvalidOptionsError
from .._measurements import Measurements
from .._result import Result, fit_quietly
from .._sample import Sample
from ._marks import FILL_ALPHA, area, ink, outline, statement, styles
from ._panels import Drawing, Panels, by_name

if TYPE_CHECKING:
    from typing_extensions import Unpack

ONE_SIGMA = math.erf(math.sqrt(0.5))
COVARIANCE = {"method": "covariance"}
CONTOUR_OPTIONS = ("level", "scope", "sigmas")


def contour_in(ellipsoid: Ellipsoid) -> dict[str, Any]:
    """As keywords. A joint level depends on the dimension, so it is passed on as its radius."""
    if ellipsoid.level is not None and ellipsoid.scope != "joint":
        return {"level": ellipsoid.level, "scope": ellipsoid.scope}
    return {"sigmas": math.sqrt(ellipsoid.radius_squared or 1)}


def at_contour(ellipsoid: Ellipsoid, contour: Mapping[str, Any]) -> Ellipsoid:
    if "sigmas" in contour:
        return ellipsoid.at_sigmas(contour["sigmas"])
    return ellipsoid.at_level(contour.get("level", ONE_SIGMA), contour.get("scope", "plane"))


def survey(
    sets: Mapping[str, Sample | Result | Ellipsoid],
    data: Measurements | None,
    columns: Sequence[str] | None,
    given: dict[str, Any],
) -> tuple[tuple[str, ...], list[bool]]:
    """The observables to show, and whether each set's variations count. It issues the sets' warnings."""
    if len(sets) != 1 or data is not None:
        compared = compare(sets, data, columns=columns, **given)
        return compared.names, [outcome.variations for outcome in compared.sets]
    # One set alone makes a figure, but no comparison.
    (alone,) = sets.values()
    if isinstance(alone, Sample):
        alone = fit_quietly(alone if columns is None else alone.project(columns), given | COVARIANCE)
    warn(unsilenced(alone.warnings, given.get("silence")))
    return alone.names if columns is None else tuple(columns), [bool(given.get("variations"))]


def ellipsoids_of(
    sets: Mapping[str, Set],
    data: Measurements | None,
    columns: Sequence[str] | None,
    options: Mapping[str, Any],
) -> tuple[dict[str, Ellipsoid], Ellipsoid | None]:
    """Each set's, and the data's for the observables shown: at one level, unless they have their own."""
    sources, given = sources_of(sets, options)
    contour = {name: value for name in CONTOUR_OPTIONS if (value := given.pop(name, None)) is not None}
    if "sigmas" in contour and len(contour) > 1:
        raise InvalidOptionsError(
            "`sigmas` names the contour by itself; give either it or `level` and `scope`"
        )
    # A result goes in as it is, so that its warnings are heard.
    inputs = sources | {label: s for label, s in sets.items() if isinstance(s, Result)}
    names, has_variations = survey(inputs, data, columns, given)

    own = {label: s.project(names) for label, s in sets.items() if isinstance(s, Ellipsoid) and not contour}
    if len({contour_of(ellipsoid) for ellipsoid in own.values()}) == 1:
        contour = contour_in(next(iter(own.values())))
    ellipsoids = {}
    for (label, source), variations in zip(sources.items(), has_variations):
        if isinstance(source, Sample):
            usual = given | COVARIANCE | {"variations": variations}
            source = fit_quietly(source.project(names), usual).gaussian
        ellipsoids[label] = own.get(label) or at_contour(source.project(names), contour)
    measured = [name for name in names if data is not None and name in data.names]
    return ellipsoids, at_contour(data.ellipsoid.project(measured), contour) if data and measured else None


def draw_set(
    panels: Panels, ellipsoid: Ellipsoid, units: NDArray[np.float64], style: dict[str, Any]
) -> list[Artist]:
    artists: list[Artist] = []
    for (x, y), ax in panels.axes.items():
        ellipse, scale = ellipsoid.project(x, y), units[[x, y]]
        artists.append(outline(ellipse, ax, scale, **style | {"marker": ""}))
        marker: dict[str, Any] = style | {"linestyle": ""}
        artists += ax.plot(*ellipse.center * scale, **marker)
    return artists


def draw_data(panels: Panels, measured: Ellipsoid, units: NDArray[np.float64]) -> list[Artist]:
    """An ellipse where both observables were measured, and a band where one was."""
    artists: list[Artist] = []
    look: dict[str, Any] = {"color": ink(), "alpha": FILL_ALPHA, "linewidth": 0}
    for (x, y), ax in panels.axes.items():
        known = [at for at in (x, y) if panels.names[at] in measured.names]
        if not known:
            continue
        shadow = measured.project([panels.names[at] for at in known])
        if len(known) == 2:
            artists.append(area(shadow, ax, units[known], **look))
            artists += ax.plot(*shadow.center * units[known], marker="+", linestyle="", color=ink())
        else:
            low, high = (shadow.center + shadow.half_widths * np.array([-1, 1])) * units[known]
            artists.append((ax.axvspan if known == [x] else ax.axhspan)(low, high, **look))
    return artists


def units_of(scale: float | Mapping[str, float], names: Sequence[str]) -> NDArray[np.float64]:
    factors = by_name(scale, names, "scale") if isinstance(scale, Mapping) else dict.fromkeys(names, scale)
    units = np.array([arguments.real(factors.get(name, 1), "scale") for name in names])
    if not np.all(np.isfinite(units) & (units > 0)):
        raise InvalidArgumentError(f"`scale` must be positive and finite, not {scale}")
    return units


def comparison(
    sets: Mapping[str, Set],
    data: Measurements | None = None,
    *,
    columns: Sequence[str] | None = None,
    data_label: str = "Data",
    labels: Mapping[str, str] | None = None,
    limits: Mapping[str, tuple[float, float]] | None = None,
    scale: float | Mapping[str, float] = 1.0,
    title: str | None = None,
    ax: Axes | None = None,
    figure: Figure | None = None,
    **options: Unpack[CompareOptions],
) -> Drawing:
    """Draws the sets and the measurements: one panel for two observables, and a corner of panels for more.

    The sets, `data`, `columns` and `options` are as for `ellfit.compare`, with `level` and `scope`, or
    `sigmas`. Every contour is at that level, the data's too. If none is given, ellipsoids keep their own, and
    where those differ the legend says each one's.

    `scale` multiplies the observables, as 1e-3 turns pb into nb. It, `labels` and `limits` go by the
    observables' names; limits are in the units shown. One panel can be drawn on your own `ax`.
    """
    ellipsoids, measured = ellipsoids_of(sets, data, columns, options)
    names = next(iter(ellipsoids.values())).names
    labels, limits = by_name(labels, names, "labels"), by_name(limits, names, "limits")
    units = units_of(scale, names)
    if measured is not None and data_label in ellipsoids:
        raise InvalidArgumentError(f"a set has the label {data_label!r}; give another `data_label`")

    panels, artists = Panels(names, False, figure, ax), {}
    handles: dict[str, Any] = {}
    for (label, ellipsoid), style in zip(ellipsoids.items(), styles(len(ellipsoids))):
        artists[label], handles[label] = draw_set(panels, ellipsoid, units, style), Line2D([], [], **style)
    contours = {label: statement(contour_of(ellipsoid)) for label, ellipsoid in ellipsoids.items()}
    if measured is not None:
        artists[data_label], contours[data_label] = (
            draw_data(panels, measured, units),
            statement(contour_of(measured)),
        )
        handles[data_label] = Patch(color=ink(), alpha=FILL_ALPHA, linewidth=0)
    panels.title_axes(labels, limits, title)
    if len(set(contours.values())) == 1:
        return panels.finish(artists, panels.legend(handles, contours.popitem()[1]))
    entries = {f"{label}, {contours[label]}": handle for label, handle in handles.items()}
    return panels.finish(artists, panels.legend(entries, None))
