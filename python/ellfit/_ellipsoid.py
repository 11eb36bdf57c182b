"""An ellipsoid, its geometry, and the ellipsoids that follow from it."""

from __future__ import annotations

import ctypes
import math
import pathlib
import tempfile
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any, TypeVar

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _answers as answers
from . import _arguments as arguments
from . import _display as display
from ._columns import Column, index_in, indices_in
from ._data import MEASURE_KEYWORDS, MeasureOptions, sample_from, unsilenced
from ._errors import FitWarning, warn
from ._generated import classes as generated
from ._generated import codes, keywords
from ._generated import functions as c
from ._generated.errors import InvalidArgumentError
from ._jobs import run
from ._keywords import Progress
from ._library import Function
from ._measurements import Measurements
from ._sample import Data, Sample

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.lines import Line2D
    from matplotlib.patches import Polygon
    from typing_extensions import Unpack

T = TypeVar("T")

SCOPE_WORDS = {"axis": "for each observable", "plane": "in each plane", "joint": "jointly"}
MOST_CORRELATIONS = 8


def contour_of(ellipsoid: Ellipsoid) -> str:
    """As in "90% in each plane"."""
    if ellipsoid.level is not None and ellipsoid.scope is not None:
        return f"{display.percent(ellipsoid.level)} {SCOPE_WORDS[ellipsoid.scope]}"
    if ellipsoid.radius_squared is not None:
        return f"radius {math.sqrt(ellipsoid.radius_squared):.4g}σ"
    return "no level"


def correlations_of(ellipsoid: Ellipsoid) -> list[display.Part]:
    names = ellipsoid.names
    if not 1 < len(names) <= MOST_CORRELATIONS:
        return []
    rows = [[name, *(f"{value:.3f}" for value in row)] for name, row in zip(names, ellipsoid.correlation)]
    return [display.Table(["correlation", *names], rows)]


class Ellipsoid(generated.Ellipsoid):
    """The points x with (x - c)ᵀ A (x - c) ≤ 1. Its shape is S = A⁻¹. It may be flat.

    One comes from a fit, from `Ellipsoid.load`, or from a matrix, as with `Ellipsoid.from_covariance`.
    """

    @staticmethod
    def _from_matrix(
        make: Function, center: ArrayLike, matrix: ArrayLike, name: str, names: Sequence[str] | None
    ) -> Ellipsoid:
        vector = arguments.shaped(center, "center", None)
        square = arguments.shaped(matrix, name, len(vector), len(vector))
        made = Ellipsoid._made(make, *arguments.buffer(vector), *arguments.buffer(square))
        return made if names is None else made.with_names(names)

    @staticmethod
    def from_shape(center: ArrayLike, shape: ArrayLike, names: Sequence[str] | None = None) -> Ellipsoid:
        """From its center and its symmetric, positive semi-definite shape. It has no level."""
        return Ellipsoid._from_matrix(c.ellfit_ellipsoid_from_shape, center, shape, "shape", names)

    @staticmethod
    def from_covariance(
        center: ArrayLike, covariance: ArrayLike, names: Sequence[str] | None = None
    ) -> Ellipsoid:
        """The contour at one standard deviation of the Gaussian with this mean and covariance."""
        make = c.ellfit_ellipsoid_from_covariance
        return Ellipsoid._from_matrix(make, center, covariance, "covariance", names)

    @staticmethod
    def from_quadratic_form(
        center: ArrayLike, quadratic_form: ArrayLike, names: Sequence[str] | None = None
    ) -> Ellipsoid:
        """From its center and its symmetric, positive definite quadratic form. It has no level."""
        make = c.ellfit_ellipsoid_from_quadratic_form
        return Ellipsoid._from_matrix(make, center, quadratic_form, "quadratic_form", names)

    def with_names(self, names: Sequence[str]) -> Ellipsoid:
        """A copy whose coordinates have these names, which must differ."""
        copy = Ellipsoid._made(c.ellfit_ellipsoid_clone, self._pointer)
        c.ellfit_ellipsoid_set_names(copy._pointer, *arguments.texts(names, "names"))
        return copy

    def with_rank_tolerance(self, rank_tolerance: float) -> Ellipsoid:
        """A copy that lets a point be this far from its subspace, if it is flat."""
        copy = Ellipsoid._made(c.ellfit_ellipsoid_clone, self._pointer)
        c.ellfit_ellipsoid_set_rank_tolerance(copy._pointer, arguments.real(rank_tolerance, "rank_tolerance"))
        return copy

    def project(self, *coordinates: Column | Iterable[Column]) -> Ellipsoid:
        """The shadow on these coordinates, in this order. Each is a name, or an index from 0."""
        chosen = arguments.counts(indices_in(self, coordinates), "coordinates")
        return Ellipsoid._made(c.ellfit_ellipsoid_project, self._pointer, *chosen)

    def propagate(
        self, jacobian: ArrayLike, center: ArrayLike | None = None, names: Sequence[str] | None = None
    ) -> Ellipsoid:
        """The image under a linear map, which has a row for each new coordinate.

        For a ratio or another smooth function, give its derivatives and, as `center`, its values at the old
        center.
        """
        matrix = arguments.shaped(jacobian, "jacobian", None, self.dim)
        values = np.empty(0) if center is None else arguments.shaped(center, "center", len(matrix))
        layout = (*arguments.buffer(matrix), len(matrix), self.dim, 1)
        image = Ellipsoid._made(
            c.ellfit_ellipsoid_propagate, self._pointer, *layout, *arguments.buffer(values)
        )
        return image if names is None else image.with_names(names)

    def at_level(self, level: float, scope: codes.Scope = "plane") -> Ellipsoid:
        """Another contour of the same Gaussian. A hull fit at that level would select other points."""
        return super().at_level(level, scope)

    def widened(self, covariance: ArrayLike) -> Ellipsoid:
        """The same contour after another one-sigma covariance, such as a scale error's, is added."""
        added = arguments.shaped(covariance, "covariance", self.dim, self.dim)
        return Ellipsoid._made(c.ellfit_ellipsoid_widened, self._pointer, *arguments.buffer(added))

    def to_members(self, variance_share: float = 1.0) -> Sample:
        """Symmetric Hessian members along the longest axes, which together hold `variance_share`."""
        return super().to_members(variance_share)

    def decompose(self, *, threads: int | None = None, progress: Progress | bool | None = None) -> None:
        """Computes now what the axes, the volume and distances need.

        In thousands of dimensions that takes seconds. Unlike the properties, this can be stopped by Ctrl-C.
        """
        given = {"threads": threads, "progress": progress}
        run(keywords.OPTIONS, given, lambda settings: c.ellfit_ellipsoid_decompose(self._pointer, settings))

    def _measure(self, data: Data, given: Mapping[str, Any], call: Callable[[Sample, Any], T]) -> T:
        """Calls `call` with the points and the options, after any warning on how columns are matched."""
        points, options = sample_from(as_table(data) if self.dim > 1 else data, given, MEASURE_KEYWORDS)
        doubt = self.match_warning(points)
        warn(unsilenced([FitWarning(doubt, "matched-by-position")] if doubt else [], options.get("silence")))
        return run(keywords.OPTIONS, options, lambda settings: call(points, settings), points._is_small)

    def distances(self, points: Data, **options: Unpack[MeasureOptions]) -> NDArray[np.float64]:
        """The Mahalanobis distance of each row: 1 on the surface, and infinity off a flat ellipsoid.

        Columns are matched by name. If either side has no names they are matched by position, with a warning
        where that is in doubt. A single point may be given as a flat list.
        """

        def call(sample: Sample, settings: object) -> NDArray[np.float64]:
            inputs = self._pointer, sample._pointer, settings
            return answers.array(answers.REALS, [sample.n_rows], c.ellfit_ellipsoid_distances, *inputs)

        return self._measure(points, options, call)

    def contains(self, points: Data, **options: Unpack[MeasureOptions]) -> NDArray[np.bool_]:
        """For each row, whether its squared distance is at most 1 + 1e-9. See `distances`."""

        def call(sample: Sample, settings: object) -> NDArray[np.bool_]:
            inputs = self._pointer, sample._pointer, settings
            return answers.array(answers.FLAGS, [sample.n_rows], c.ellfit_ellipsoid_contains, *inputs)

        return self._measure(points, options, call)

    def coverage(
        self, points: Data, scope: codes.Scope | None = None, **options: Unpack[MeasureOptions]
    ) -> float:
        """The weighted fraction of the points inside, as a mean over the planes or the axes, or jointly.

        `scope` says which. It is by default the ellipsoid's own, or "joint" if it has none. The points are as
        for `distances`; Hessian members are no random sample, and are refused.
        """
        code = arguments.choice(codes.SCOPE)(scope or self.scope or "joint", "scope")

        def call(sample: Sample, settings: object) -> float:
            return answers.real(c.ellfit_ellipsoid_coverage, self._pointer, sample._pointer, code, settings)

        return self._measure(points, options, call)

    def condition(
        self,
        measured: Measurements | Mapping[Any, tuple[float, float]],
        *,
        tolerance: float | None = None,
        silence: Sequence[codes.Warning] | None = None,
    ) -> Conditioned:
        """What is left of the uncertainty after measurements.

        They are `Measurements`, or a dict of independent ones, as in `{"Z": (value, error)}`; there an error
        of 0 fixes the coordinate. The square of `tolerance` is the change of χ² that stands for one standard
        deviation. The default, 1, is plain statistics.
        """
        inputs: tuple[object, ...]
        if isinstance(measured, Mapping):
            places = [index_in(self, coordinate) for coordinate in measured]
            pairs = [arguments.shaped(pair, f"measured[{key!r}]", 2) for key, pair in measured.items()]
            values, errors = np.reshape(pairs, (-1, 2)).T.copy()
            if tolerance is not None:
                names = [self.names[place] for place in places]
                return self.condition(
                    Measurements.from_errors(names, values, errors), tolerance=tolerance, silence=silence
                )
            update, doubts = c.ellfit_ellipsoid_condition, self.warnings
            inputs = arguments.counts(places, "measured")[0], values.ctypes, errors.ctypes, len(places)
        else:
            tolerance = None if tolerance is None else arguments.real(tolerance, "tolerance")
            inputs = Measurements._pointer_of(measured, "measured"), 1.0 if tolerance is None else tolerance
            update, doubts = c.ellfit_ellipsoid_condition_on, self.warnings + measured.warnings
        before, after, chi_squared = np.empty(self.dim), np.empty(self.dim), ctypes.c_double()
        outputs = before.ctypes, after.ctypes, self.dim, ctypes.byref(chi_squared)
        narrowed = Ellipsoid._made(update, self._pointer, *inputs, *outputs)
        doubts = unsilenced(doubts, silence)
        warn(doubts)
        return Conditioned(narrowed, before, after, chi_squared.value, tolerance or 1.0, doubts)

    def _check_is_ellipse(self) -> None:
        if self.dim != 2:
            raise InvalidArgumentError(
                f"an ellipse has two coordinates, and this has {self.dim}; choose two with project(x, y)"
            )

    def draw(self, ax: Axes | None = None, **style: Any) -> Line2D:
        """Draws an ellipse's outline on these axes, or the current ones. `style` goes to `Axes.plot`."""
        from .plot._marks import outline

        self._check_is_ellipse()
        return outline(self, ax, **style)

    def fill(self, ax: Axes | None = None, **style: Any) -> Polygon:
        """Fills an ellipse on these axes, or the current ones. `style` goes to `Axes.fill`."""
        from .plot._marks import area

        self._check_is_ellipse()
        return area(self, ax, **style)

    def __getstate__(self) -> dict[str, Any]:
        """The saved file reads back bit for bit, in every later version too."""
        with tempfile.TemporaryDirectory() as folder:
            self.save(path := pathlib.Path(folder, "ellipsoid.json"))
            return {"saved": path.read_bytes(), "rank_tolerance": self.rank_tolerance}

    def __setstate__(self, state: dict[str, Any]) -> None:
        with tempfile.TemporaryDirectory() as folder:
            (path := pathlib.Path(folder, "ellipsoid.json")).write_bytes(state["saved"])
            self._own, self._answers = self.load(path).with_rank_tolerance(state["rank_tolerance"])._own, {}

    def _parts(self) -> list[display.Part]:
        flat = f" of rank {self.rank}" * (self.rank < self.dim)
        method = f", by the {self.method} method" * (self.method is not None)
        rows = (
            [name, display.to_precision(center, width), display.to_precision(width, width)]
            for name, center, width in zip(self.names, self.center, self.half_widths)
        )
        table = display.table(["observable", "center", "half-width"], rows, self.dim)
        return [f"Ellipsoid{flat} in {self.dim}-D{method}; {contour_of(self)}", table, *correlations_of(self)]


def as_table(data: Any) -> Any:
    """Makes a row of a single point: a flat list, a vector, or a row of a data frame."""
    if hasattr(data, "to_frame") and hasattr(data, "iloc"):
        return data.to_frame().T
    if isinstance(data, np.ndarray):
        return data[None] if data.ndim == 1 and data.dtype.names is None else data
    return [data] if isinstance(data, (list, tuple)) and data and np.isscalar(data[0]) else data


@dataclass(frozen=True, repr=False, eq=False)
class Conditioned(display.Displayed):
    """An ellipsoid after measurements, with each coordinate's standard deviation before and after them.

    `chi_squared` is that of the measurements against the old ellipsoid, whatever the tolerance.
    """

    ellipsoid: Ellipsoid
    errors_before: NDArray[np.float64]
    errors_after: NDArray[np.float64]
    chi_squared: float
    tolerance: float
    warnings: tuple[FitWarning, ...]

    def _parts(self) -> list[display.Part]:
        after = self.ellipsoid
        rows = (
            [name, display.to_precision(center, new), *(display.to_precision(e, e) for e in (old, new))]
            for name, center, old, new in zip(
                after.names, after.center, self.errors_before, self.errors_after
            )
        )
        table = display.table(["observable", "center after", "error before", "error after"], rows, after.dim)
        title = f"After the measurements, with tolerance {self.tolerance:g}; χ² = {self.chi_squared:.4g}"
        return [title, table, *display.doubts(self.warnings)]
