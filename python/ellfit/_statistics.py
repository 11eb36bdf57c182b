"""Whether a sample is Gaussian, and how well its fit is known."""

from __future__ import annotations

from typing import TYPE_CHECKING, NamedTuple

import numpy as np
from numpy.typing import NDArray

from . import _answers as answers
from . import _display as display
from ._answers import Interval, IntervalArray
from ._data import FIT_KEYWORDS, FitOptions, sample_from
from ._errors import warn
from ._generated import classes as generated
from ._generated import codes, keywords
from ._generated import functions as c
from ._handle import kept
from ._jobs import run
from ._result import Computed
from ._sample import Data

if TYPE_CHECKING:
    from typing_extensions import Unpack

RESAMPLING_OPTIONS = ("confidence", "simulations", "seed")


class Statistic(NamedTuple):
    """One measure of departure from a Gaussian, with its Gaussian range and its own p-value."""

    name: str
    value: float
    low: float
    high: float
    p_value: float


class LevelComparison(NamedTuple):
    """The hull and covariance ellipsoids of the tested components at one level.

    `variance_ratio` is the hull's variance over the covariance's, in the `direction` where that is most
    unusual. That and the `offset` of the hull's center are in units of each observable's error.
    """

    level: float
    covariance_semi_axes: NDArray[np.float64]
    hull_semi_axes: IntervalArray
    variance_ratio: Interval
    direction: NDArray[np.float64]
    offset: NDArray[np.float64]


class Normality(generated.Normality, Computed):
    """The outcome of `normality`. Each range holds 95% of the simulated Gaussian samples."""

    @property
    def names(self) -> tuple[str, ...]:
        """The names of the observables."""
        return tuple(self._answers["names"])

    @property
    @kept
    def statistics(self) -> tuple[Statistic, ...]:
        """The parts of the test. Their p-values are not corrected for there being several."""

        def statistic(word: str, code: int) -> Statistic:
            triple = np.empty(len(Interval._fields))
            p_value = answers.real(
                c.ellfit_normality_statistic, self._pointer, code, triple.ctypes, len(triple)
            )
            value, low, high = triple.tolist()
            return Statistic(word.replace("-", "_"), value, low, high, p_value)

        return tuple(statistic(word, code) for word, code in codes.STATISTIC.items())

    @property
    @kept
    def levels(self) -> tuple[LevelComparison, ...]:
        """Hull against covariance, at 68% and at 95%."""

        def comparison(percent: str, code: int) -> LevelComparison:
            at = self._pointer, code
            return LevelComparison(
                int(percent) / 100,
                answers.listed(answers.REALS, [], c.ellfit_normality_covariance_semi_axes, *at),
                answers.listed(answers.INTERVALS, [], c.ellfit_normality_hull_semi_axes, *at),
                answers.interval(c.ellfit_normality_variance_ratio, *at),
                answers.listed(answers.REALS, [], c.ellfit_normality_direction, *at),
                answers.listed(answers.REALS, [], c.ellfit_normality_offset, *at),
            )

        return tuple(comparison(percent, code) for percent, code in codes.LEVEL.items())

    def _parts(self) -> list[display.Part]:
        rows = [[name, *(f"{number:.3g}" for number in numbers)] for name, *numbers in self.statistics]
        table = display.Table(["statistic", "value", "Gaussian from", "to", "p-value"], rows)
        return [self.summary, table, *display.doubts(self.warnings)]


class Intervals(generated.Intervals, Computed):
    """Resampling intervals for a fit, from `intervals`.

    Arrays of intervals have the fields `value`, `low` and `high`, as in `errors.low` or
    `errors[0].low`. The `warnings` include those of the fit.
    """

    @property
    def names(self) -> tuple[str, ...]:
        """The names of the observables."""
        return self.result.names

    @property
    def method(self) -> codes.Method:
        """The method of the fit."""
        return self.result.method

    @property
    def n_points(self) -> int:
        """The rows that took part."""
        return self.result.n_points

    def _parts(self) -> list[display.Part]:
        rows = (
            [name, *(display.to_precision(end, error.value) for end in (*center.item(), *error.item()))]
            for name, center, error in zip(self.names, self.center, self.errors)
        )
        return [
            f"{display.percent(self.confidence)} intervals from {self.resamples} resamples "
            f"of {self.n_points} points, by the {self.method} method",
            display.table(["observable", "center", "from", "to", "1σ error", "from", "to"], rows, self.dim),
            *display.doubts(self.warnings),
        ]


def normality(data: Data, **options: Unpack[FitOptions]) -> Normality:
    """Tests whether the points are drawn from a Gaussian.

    The data and their keywords are as for `fit`. The test takes `components`, `simulations` and `seed`.
    Hessian members, unequal weights and fewer than 20 points are refused.
    """
    sample, given = sample_from(data, options, FIT_KEYWORDS)
    outcome = run(
        keywords.OPTIONS,
        given,
        lambda settings: Normality._made(c.ellfit_normality_new, sample._pointer, settings),
    )
    outcome._answers["names"] = sample.names
    outcome._record(given, sample._carried, outcome.warnings)
    warn(outcome.warnings)
    return outcome


def intervals(data: Data, **options: Unpack[FitOptions]) -> Intervals:
    """Fits the data, and finds by resampling how far that fit may be from the fit of a very large sample.

    It takes the keywords of `fit`, and `confidence`, `simulations` and `seed`. Only the covariance method
    and the hull method at a level have intervals.
    """
    sample, given = sample_from(data, options, FIT_KEYWORDS)
    outcome = run(
        keywords.OPTIONS,
        given,
        lambda settings: Intervals._made(c.ellfit_intervals_new, sample._pointer, settings),
    )
    of_fit = {name: value for name, value in given.items() if name not in RESAMPLING_OPTIONS}
    outcome.result._record(of_fit, sample._carried, outcome.result.warnings)
    outcome._record(given, (), outcome.result.warnings + outcome.warnings)
    warn(outcome.warnings)
    return outcome
