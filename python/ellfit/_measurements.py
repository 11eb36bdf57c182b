"""The data against which sets are compared, conditioned or reweighted."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from . import _arguments as arguments
from . import _display as display
from ._errors import FitWarning
from ._generated import classes as generated
from ._generated import functions as c


class Measurements(generated.Measurements):
    """Measured values of named observables, with errors that may be correlated.

    Make them with `Measurements.read`, `Measurements.from_errors` or `Measurements.from_covariance`.
    """

    _derived = frozenset({"ellipsoid"})
    _carried: tuple[FitWarning, ...] = ()  # doubts from before a pickle, which the numbers do not show

    @staticmethod
    def from_covariance(names: Sequence[str], values: ArrayLike, covariance: ArrayLike) -> Measurements:
        """From their one-sigma covariance, which must be symmetric and positive definite."""
        measured = arguments.shaped(values, "values", None)
        return Measurements._made(
            c.ellfit_measurements_from_covariance,
            *arguments.texts(names, "names"),
            *arguments.buffer(measured),
            *arguments.buffer(arguments.shaped(covariance, "covariance", len(measured), len(measured))),
        )

    @staticmethod
    def from_errors(
        names: Sequence[str], values: ArrayLike, errors: ArrayLike, sources: ArrayLike | None = None
    ) -> Measurements:
        """From their uncorrelated one-sigma errors, and any number of fully correlated sources of error.

        `sources` has a row for each source, with the signed shifts of all values.
        """
        measured = arguments.shaped(values, "values", None)
        shifts = np.empty(0) if sources is None else arguments.shaped(sources, "sources", None, len(measured))
        return Measurements._made(
            c.ellfit_measurements_from_errors,
            *arguments.texts(names, "names"),
            *arguments.buffer(measured),
            *arguments.reals(errors, "errors"),
            *arguments.buffer(shifts),
        )

    def __setstate__(self, state: dict[str, Any]) -> None:
        super().__setstate__(state)
        self._own = self.from_covariance(self.names, self.values, self.covariance)._own
        self._carried = self.warnings

    def _parts(self) -> list[display.Part]:
        rows = (
            [name, display.to_precision(value, error), display.to_precision(error, error)]
            for name, value, error in zip(self.names, self.values, self.errors)
        )
        table = display.table(["observable", "value", "1σ error"], rows, self.dim)
        return [
            self.summary or f"Measurements of {self.dim} observables",
            table,
            *display.doubts(self.warnings),
        ]
