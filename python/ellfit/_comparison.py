"""Sets against one another and against measurements."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from itertools import combinations
from typing import TYPE_CHECKING, Any, NamedTuple, TypedDict, Union

import numpy as np
from numpy.typing import NDArray

from . import _answers as answers
from . import _arguments as arguments
from . import _display as display
from ._data import sample_from
from ._ellipsoid import Ellipsoid
from ._errors import Error, FitWarning, warn
from ._generated import classes as generated
from ._generated import codes, keywords
from ._generated import functions as c
from ._generated.errors import InvalidArgumentError
from ._handle import kept, new_pointer
from ._jobs import run
from ._measurements import Measurements
from ._result import Computed, Result
from ._sample import Data, Sample

if TYPE_CHECKING:
    from typing_extensions import Unpack

Set = Union[Data, Ellipsoid, Result]


class MemberOptions(TypedDict, total=False):
    """What the rows of the sets are. Each is one value for all sets, or a dict of values by label."""

    members: str | Mapping[str, str] | None
    members_cl: float | Mapping[str, float] | None
    no_central_member: bool | Mapping[str, bool] | None


class CompareOptions(keywords.Options, MemberOptions, total=False):
    """The keywords of `Options` and of `MemberOptions`."""


class ComparedSet(NamedTuple):
    """One set of a comparison. What follows `variations` is None without measurements.

    `chi_squared` has the errors of both the set and the data, and `chi_squared_data_only` takes the set as
    exact. A pull is measured less central, over the error of that difference; NaN if it was not measured.
    """

    label: str
    central: NDArray[np.float64]
    errors: NDArray[np.float64]
    variations: bool
    chi_squared: float | None = None
    dof: int | None = None
    p_value: float | None = None
    chi_squared_data_only: float | None = None
    pulls: NDArray[np.float64] | None = None


class ComparedPair(NamedTuple):
    """Two sets as if they were independent. PDF sets share most of their data, so this is only indicative."""

    labels: tuple[str, str]
    chi_squared: float
    dof: int
    p_value: float


class Comparison(generated.Comparison, Computed):
    """How sets agree with one another and with measurements. It comes from `compare`."""

    @property
    def data(self) -> Measurements | None:
        """The measurements, as they were given."""
        data: Measurements | None = self._answers["data"]
        return data

    @property
    @kept
    def sets(self) -> tuple[ComparedSet, ...]:
        """The sets, in the order in which they were given."""
        return tuple(map(self._set, range(self.n_sets)))

    def _set(self, index: int) -> ComparedSet:
        at = self._pointer, index
        own = ComparedSet(
            answers.text(c.ellfit_comparison_label, *at),
            answers.array(answers.REALS, [self.dim], c.ellfit_comparison_central, *at),
            answers.array(answers.REALS, [self.dim], c.ellfit_comparison_errors, *at),
            answers.flag(c.ellfit_comparison_variations, *at),
        )
        if self.data is None:
            return own
        return own._replace(
            chi_squared=answers.real(c.ellfit_comparison_chi_squared, *at),
            dof=answers.count(c.ellfit_comparison_dof, *at),
            p_value=answers.real(c.ellfit_comparison_p_value, *at),
            chi_squared_data_only=answers.real(c.ellfit_comparison_chi_squared_data_only, *at),
            pulls=answers.array(answers.REALS, [self.dim], c.ellfit_comparison_pulls, *at),
        )

    @property
    @kept
    def pairs(self) -> tuple[ComparedPair, ...]:
        """Each two sets: the first with each later one, then the second, and so on."""
        return tuple(
            ComparedPair(
                (self.sets[i].label, self.sets[j].label),
                answers.real(c.ellfit_comparison_pair_chi_squared, self._pointer, i, j),
                answers.count(c.ellfit_comparison_pair_dof, self._pointer, i, j),
                answers.real(c.ellfit_comparison_pair_p_value, self._pointer, i, j),
            )
            for i, j in combinations(range(self.n_sets), 2)
        )

    @property
    @kept
    def _tables(self) -> dict[codes.TableFormat, str]:
        return {format: generated.Comparison.table(self, format) for format in codes.TABLE_FORMAT}

    def table(self, format: codes.TableFormat = "latex") -> str:
        """The comparison as a table for a paper, in "latex" or "csv"."""
        return self._tables[format] if self._own is None and format in self._tables else super().table(format)

    def _parts(self) -> list[display.Part]:
        def cell(value: float, error: float) -> str:
            return f"{display.to_precision(value, error)} ± {display.to_precision(error, error)}"

        def agreement(label: str, test: ComparedSet | ComparedPair) -> list[str]:
            return [label, f"{test.chi_squared:.4g}", str(test.dof), f"{test.p_value:.3g}"]

        rows = (
            [name, *(cell(s.central[j], s.errors[j]) for s in self.sets)] for j, name in enumerate(self.names)
        )
        parts: list[display.Part] = [
            display.table(["observable", *(s.label for s in self.sets)], rows, self.dim)
        ]
        if self.data is not None:
            tests = [agreement(compared.label, compared) for compared in self.sets]
            parts.append(display.Table(["against the data", "χ²", "dof", "p-value"], tests))
        if self.pairs:
            tests = [agreement(" – ".join(pair.labels), pair) for pair in self.pairs]
            parts.append(display.table(["as if independent", "χ²", "dof", "p-value"], tests, len(tests)))
        return [*parts, *display.doubts(self.warnings)]


def sources_of(
    sets: Mapping[str, Set], given: Mapping[str, Any]
) -> tuple[dict[str, Sample | Ellipsoid], dict[str, Any]]:
    """Each set as a sample or an ellipsoid, and the keywords that are left."""
    if not isinstance(sets, Mapping):
        raise arguments.wrong_type(sets, "sets", 'a dict by label, as in {"CT18": sample}')
    left = dict(given)
    stated = {name: left.pop(name) for name in MemberOptions.__annotations__ if name in left}
    by_label = {name: values for name, values in stated.items() if isinstance(values, Mapping)}
    tables = [label for label, source in sets.items() if not isinstance(source, (Ellipsoid, Result))]
    for name, values in by_label.items():
        for label in values.keys() - tables:
            raise InvalidArgumentError(f"`{name}`: no set of rows has the label {label!r}")

    def source_of(label: str, source: Set) -> Sample | Ellipsoid:
        if isinstance(source, (Ellipsoid, Result)):
            return source.gaussian if isinstance(source, Result) else source
        own = stated | {name: values.get(label) for name, values in by_label.items()}
        try:
            return sample_from(source, own)[0]
        except Error as error:
            raise type(error)(f"{label!r}: {error}") from None

    return {label: source_of(label, source) for label, source in sets.items()}, left


def compare(
    sets: Mapping[str, Set],
    data: Measurements | None = None,
    *,
    columns: Sequence[str] | None = None,
    **options: Unpack[CompareOptions],
) -> Comparison:
    """Compares sets, given by their labels, with one another and with the measurements in `data`.

    A set is whatever `fit` takes, a result, or an ellipsoid. Observables are matched by name. `columns`
    chooses them; by default they are the measured ones, or else those that all sets share. `variations=True`
    applies to the sets that have them. `members`, `members_cl` and `no_central_member` may be dicts by label,
    as in `members={"CT18": "hessian"}`.
    """
    sources, given = sources_of(sets, options)
    listed, carried = new_pointer(generated.Sets._free, c.ellfit_sets_new), []
    for label, source in sources.items():
        add = c.ellfit_sets_add_sample if isinstance(source, Sample) else c.ellfit_sets_add_ellipsoid
        add(listed, arguments.text(label, "label"), source._pointer)
        given_as = sets[label]
        doubts = given_as.warnings if isinstance(given_as, Result) else getattr(source, "_carried", ())
        carried += [FitWarning(f'"{label}": {doubt}', doubt.kind) for doubt in doubts]
    if columns is not None:
        c.ellfit_sets_set_observables(listed, *arguments.texts(columns, "columns"))
    inputs: tuple[Any, ...] = (c.ellfit_sets_compare, listed)
    if data is not None:
        inputs = (c.ellfit_sets_compare_with, listed, Measurements._pointer_of(data, "data"))
        carried += data._carried
    comparison = run(keywords.OPTIONS, given, lambda settings: Comparison._made(*inputs, settings))
    comparison._answers["data"] = data
    comparison._record(given, carried, comparison.warnings)
    warn(comparison.warnings)
    return comparison
