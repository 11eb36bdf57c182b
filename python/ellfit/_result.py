"""Fitting, and what a fit gives."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING, Any, Generic, NamedTuple, NoReturn, TypeVar, cast

import numpy as np
from numpy.typing import NDArray

from . import _answers as answers
from . import _display as display
from ._data import (
    FIT_KEYWORDS,
    MEASURE_KEYWORDS,
    FitOptions,
    MeasureOptions,
    SampleOptions,
    sample_from,
    unsilenced,
)
from ._ellipsoid import Ellipsoid, contour_of, correlations_of
from ._errors import FitWarning, warn
from ._generated import classes as generated
from ._generated import codes, keywords
from ._generated import functions as c
from ._generated.errors import InvalidArgumentError
from ._handle import Handle, kept
from ._jobs import run
from ._sample import Data, Sample

if TYPE_CHECKING:
    from typing_extensions import Unpack

T = TypeVar("T")

# These options belong to the machine, and change no result.
MACHINE_OPTIONS = ("progress", "threads")


class Consistency(NamedTuple):
    """How well the planes of a hull fit agree on each component's variance; 0 is perfect."""

    ratios: NDArray[np.float64]
    geometric_mean: float


class Coverage(NamedTuple):
    """The fraction of the points inside: its mean over the axes, over the planes, and jointly."""

    axis: float
    plane: float | None
    joint: float


class OfEllipsoid(Generic[T]):
    """A result's attribute that is its ellipsoid's attribute of the same name."""

    def __set_name__(self, owner: type, name: str) -> None:
        self.name, self.__doc__ = name, f"The ellipsoid's `{name}`. {getattr(Ellipsoid, name).__doc__}"

    def __get__(self, result: Result | None, owner: type | None = None) -> T:
        return cast(T, self if result is None else getattr(result.ellipsoid, self.name))

    def __set__(self, result: Result, value: NoReturn) -> None:
        raise AttributeError(f"a result's {self.name} cannot be changed")


class Computed(Handle):
    """The outcome of a computation with options."""

    def _record(
        self, options: Mapping[str, Any], carried: Sequence[FitWarning], own: tuple[FitWarning, ...]
    ) -> None:
        """Keeps the options, and the warnings with those that an unpickled input has carried."""
        self._answers["settings"] = {name: options[name] for name in options if name not in MACHINE_OPTIONS}
        self._answers["warnings"] = unsilenced(carried, options.get("silence")) + own if carried else own

    @property
    def settings(self) -> dict[str, Any]:
        """The options that were given, by their keywords."""
        return dict(self._answers["settings"])


class Plane(generated.Plane):
    """What happened in one plane of a hull fit. It comes from `Result.plane`."""

    def _parts(self) -> list[display.Part]:
        steps = {
            "all": self.points,
            "selected": self.selected,
            "on the hull": self.hull,
            "fitted": self.fitted,
        }
        table = display.Table(["rows", "number"], [[step, str(len(rows))] for step, rows in steps.items()])
        return ["One plane of a hull fit", table, *self.ellipse._parts()]


class Result(generated.Result, Computed):
    """A fit: an ellipsoid, the usual errors, and how far to trust them. It comes from `fit`.

    What belongs to one method is None for the others. Rows count from 0.
    """

    _derived = frozenset({"covariance", "sample_correlation"})

    # The command line's JSON has the ellipsoid's keys beside the result's own.
    names: OfEllipsoid[tuple[str, ...]] = OfEllipsoid()
    rank: OfEllipsoid[int] = OfEllipsoid()
    level: OfEllipsoid[float | None] = OfEllipsoid()
    scope: OfEllipsoid[codes.Scope | None] = OfEllipsoid()
    radius_squared: OfEllipsoid[float | None] = OfEllipsoid()
    center: OfEllipsoid[NDArray[np.float64]] = OfEllipsoid()
    factor: OfEllipsoid[NDArray[np.float64]] = OfEllipsoid()
    shape: OfEllipsoid[NDArray[np.float64]] = OfEllipsoid()
    quadratic_form: OfEllipsoid[NDArray[np.float64]] = OfEllipsoid()
    semi_axes: OfEllipsoid[NDArray[np.float64]] = OfEllipsoid()
    axes: OfEllipsoid[NDArray[np.float64]] = OfEllipsoid()
    half_widths: OfEllipsoid[NDArray[np.float64]] = OfEllipsoid()
    correlation: OfEllipsoid[NDArray[np.float64]] = OfEllipsoid()

    @property
    @kept
    def covariance(self) -> NDArray[np.float64]:
        """The usual one-sigma covariance, whatever the method and the level."""
        return self.gaussian.covariance if self._own is None else super().covariance

    @property
    @kept
    def sample_correlation(self) -> NDArray[np.float64]:
        """The usual PDF correlations, whatever the method. The ellipsoid's own may differ."""
        return self.gaussian.correlation if self._own is None else super().sample_correlation

    @property
    @kept
    def consistency(self) -> Consistency | None:
        """Hull method, with 3 or more components: how well the planes agree."""
        ratios = np.empty(self.components or 0)
        fetch = answers.optional(answers.real)
        mean = fetch(c.ellfit_result_consistency, self._pointer, ratios.ctypes, len(ratios))
        return None if mean is None else Consistency(ratios, mean)

    @property
    @kept
    def _tables(self) -> dict[codes.TableFormat, str]:
        return {format: generated.Result.table(self, format) for format in codes.TABLE_FORMAT}

    def table(self, format: codes.TableFormat = "latex") -> str:
        """The central values and their errors as a table for a paper, in "latex" or "csv"."""
        return self._tables[format] if self._own is None and format in self._tables else super().table(format)

    def _alive(self, sample: Sample) -> Result:
        """A pickle holds only answers, so for a new question the fit is repeated. It has the same bits."""
        if self._own is not None:
            return self
        again = fit_quietly(sample, self.settings)
        if not (np.array_equal(again.factor, self.factor) and np.array_equal(again.center, self.center)):
            raise InvalidArgumentError("this is not the sample that was fitted; pass that one, unchanged")
        self._own = again._own
        return self

    def plane(self, sample: Data, i: int, j: int, **description: Unpack[SampleOptions]) -> Plane:
        """Hull method: the record of the plane of the frame coordinates `i < j < components`.

        A result does not keep the points, so this needs the data that were fitted; others are an error.
        """
        fitted, _ = sample_from(sample, description)
        return generated.Result.plane(self._alive(fitted), fitted, i, j)

    def coverage(self, sample: Data, **options: Unpack[MeasureOptions]) -> Coverage | None:
        """How many of the fitted points the ellipsoid holds, in each scope. None for Hessian members.

        A result does not keep the points, so this needs the data that were fitted. For a robust fit it leaves
        out the outliers beyond the 2.5% that chance gives.
        """
        fitted, given = sample_from(sample, options, MEASURE_KEYWORDS)
        if fitted._is_hessian:
            return None
        alive = self._alive(fitted)

        def measure(points: Sample, settings: object) -> Coverage:
            def within(scope: codes.Scope) -> float:
                inputs = alive._pointer, points._pointer, codes.SCOPE[scope], settings
                return answers.real(c.ellfit_result_coverage, *inputs)

            return Coverage(within("axis"), within("plane") if self.dim > 1 else None, within("joint"))

        return self.ellipsoid._measure(fitted, given, measure)

    def _parts(self) -> list[display.Part]:
        rows = (
            [name, *(display.to_precision(value, error) for value in (central, error, center, width))]
            for name, central, error, center, width in zip(
                self.names, self.central, self.errors, self.center, self.half_widths
            )
        )
        return [
            f"Ellipsoid of {self.n_points} points in {self.dim}-D, by the {self.method} method; "
            f"{contour_of(self.ellipsoid)}",
            display.table(["observable", "central", "1σ error", "center", "half-width"], rows, self.dim),
            *correlations_of(self.ellipsoid),
            *display.doubts(self.warnings),
        ]


def fit_quietly(sample: Sample, options: Mapping[str, Any]) -> Result:
    def call(settings: object) -> Result:
        return Result._made(c.ellfit_fit, sample._pointer, settings)

    result = run(keywords.OPTIONS, options, call, sample._is_small)
    result._record(options, sample._carried, result.warnings)
    return result


def fit(data: Data, **options: Unpack[FitOptions]) -> Result:
    """Fits an ellipsoid to a sample, or to the array, data frame, dict of columns or file that makes one.

    The keywords are those of `ellfit.Options` and of `ellfit.Sample`, as in
    `fit(array, members="hessian", members_cl=0.9, level=0.95)`. Doubts are issued as `FitWarning`.
    """
    result = fit_quietly(*sample_from(data, options, FIT_KEYWORDS))
    warn(result.warnings)
    return result


def fit_ellipse(data: Data, **description: Unpack[SampleOptions]) -> Ellipsoid:
    """Fitzgibbon's least-squares ellipse through all points of two columns, as they are."""
    return generated.fit_ellipse(sample_from(data, description)[0])


def convex_hull(data: Data, **description: Unpack[SampleOptions]) -> NDArray[np.intp]:
    """The rows at the strict vertices of two columns' convex hull, counter-clockwise from the leftmost."""
    return generated.convex_hull(sample_from(data, description)[0])
