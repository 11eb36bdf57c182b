"""An ellipsoid from its projections."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _arguments as arguments
from ._ellipsoid import Ellipsoid
from ._generated import functions as c
from ._generated.errors import InvalidArgumentError


class Assembly(NamedTuple):
    """An ellipsoid, and each coordinate's consistency ratio. In two dimensions there are no ratios."""

    ellipsoid: Ellipsoid
    ratios: NDArray[np.float64]


class Reconstruction(NamedTuple):
    """An ellipsoid, and each projection's relative misfit."""

    ellipsoid: Ellipsoid
    residuals: NDArray[np.float64]


def assemble(ellipses: Mapping[tuple[int, int], Ellipsoid]) -> Assembly:
    """The ellipsoid that has one given ellipse for every pair of its coordinates.

    Each key holds the coordinates that the ellipse's x and y are, as in `{(0, 1): a, (0, 2): b, (1, 2): c}`.
    """
    if not isinstance(ellipses, Mapping) or any(
        not isinstance(key, tuple) or len(key) != 2 for key in ellipses
    ):
        raise arguments.wrong_type(ellipses, "ellipses", "a dict whose keys are pairs of coordinates")
    pairs = arguments.counts([coordinate for pair in ellipses for coordinate in pair], "coordinates")
    ratios = np.empty(2 * len(ellipses))  # no fewer than the coordinates
    given = Ellipsoid._pointers_of(ellipses.values(), "ellipses")
    whole = Ellipsoid._made(c.ellfit_assemble, *given, *pairs, *arguments.buffer(ratios))
    return Assembly(whole, ratios[: whole.dim if whole.dim > 2 else 0])


def reconstruct(projections: Iterable[tuple[ArrayLike, Ellipsoid]]) -> Reconstruction:
    """The ellipsoid whose projections are nearest, by least squares, to the given ones.

    Each is a pair: a map with a row for each coordinate of the image, and the image.
    """
    pairs = arguments.items(projections, "projections")
    if not pairs or any(not isinstance(pair, (tuple, list)) or len(pair) != 2 for pair in pairs):
        raise InvalidArgumentError("`projections` must hold one or more pairs of a map and an ellipsoid")
    images = Ellipsoid._pointers_of([image for _, image in pairs], "projections")
    dim = arguments.shaped(pairs[0][0], "projections[0][0]", None, None).shape[1]
    maps = [
        arguments.shaped(m, f"projections[{at}][0]", image.dim, dim) for at, (m, image) in enumerate(pairs)
    ]
    residuals = np.empty(len(pairs))
    layout = (*arguments.buffer(np.concatenate(maps)), dim, dim, 1)
    whole = Ellipsoid._made(c.ellfit_reconstruct, *images, *layout, *arguments.buffer(residuals))
    return Reconstruction(whole, residuals)
