"""The input of a fit."""

from __future__ import annotations

import os
from collections.abc import Iterable, Mapping, Sequence
from typing import TYPE_CHECKING, Any, Union

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _answers as answers
from . import _arguments as arguments
from . import _display as display
from ._columns import Column, indices_in
from ._errors import FitWarning
from ._generated import classes as generated
from ._generated import codes, keywords
from ._generated import functions as c
from ._generated.errors import InvalidArgumentError, InvalidDataError
from ._handle import Pointer, frozen, kept, new_pointer
from ._input import Borrowed, check_finite, table_of, viewable
from ._jobs import run

if TYPE_CHECKING:
    from typing_extensions import Unpack

    from ._measurements import Measurements

Data = Union["Sample", ArrayLike, Mapping[str, ArrayLike], "os.PathLike[str]"]

# Up to these sizes, a call ends sooner than anyone could ask it to.
BRIEF_PRODUCTS = 50_000
BRIEF_FILE_BYTES = 1 << 20

# What a sample knows of its past, which a handle made from its numbers would not.
HISTORY = ("summary", "dropped_rows", "labels", "row_numbers", "effective_replicas")

# No wrapper for ellfit_sample_new: what has to be converted is a copy already, and is viewed as well.


class ReadOptions(keywords.TableOptions, total=False):
    """The keywords of `TableOptions`, and `relative` to divide each column by its central value."""

    relative: bool | None


def is_given(value: object, name: str) -> bool:
    return value is not None and bool(arguments.flag(value, name))


class Sample(generated.Sample):
    """Rows of finite numbers, one for each point or PDF member, with names, weights and a member type.

    `data` is an array or a list with a row for each point, a data frame, a dict of columns, a structured
    array, or another sample to describe anew. A float64 array is not copied, so the sample sees later changes
    to its numbers.

    names: A name for each column. Default: the data's own, or "x1", "x2", ...
    columns: The names of the columns to use, in this order. Default: all.
    weights: A weight for each row, or the name of the column that holds them.
    members: What the rows are: "points", or LHAPDF's ErrorType, such as "replicas" or "hessian+as".
    members_cl: The confidence level of Hessian members, as a fraction. Default: one sigma.
    no_central_member: True if the replicas are stored without member 0.
    relative: True to divide each column by its central value.
    """

    _own: Pointer
    _borrowed: Borrowed | None = None
    _is_named = True
    _carried: tuple[FitWarning, ...] = ()  # doubts from before a pickle, which the numbers do not show

    def __init__(
        self,
        data: Data,
        names: Sequence[str] | None = None,
        *,
        columns: Sequence[str] | None = None,
        weights: ArrayLike | str | None = None,
        members: str | None = None,
        members_cl: float | None = None,
        no_central_member: bool | None = None,
        relative: bool | None = None,
    ) -> None:
        names = None if names is None else arguments.items(names, "names")
        if not isinstance(data, Sample):
            array, names, weights = table_of(data, names, columns, weights)
            self._view(array, names)
        elif columns is None and not isinstance(weights, str):
            self._copy(data, names, is_reweighted=weights is not None)
        else:
            weights = self._choose(data if names is None else Sample(data, names), columns, weights)
        if members is not None or members_cl is not None or no_central_member is not None:
            self._state_members(members, members_cl, no_central_member)
        if weights is not None:
            c.ellfit_sample_set_weights(self._pointer, *arguments.reals(weights, "weights"))
        if relative is not None and arguments.flag(relative, "relative"):
            self._copy(self.relative())

    def _view(self, array: NDArray[np.float64], names: Sequence[str] | None) -> None:
        borrowed = Borrowed(viewable(array))
        try:
            self._own = new_pointer(self._free, c.ellfit_sample_view, *borrowed.layout())
        except InvalidDataError:
            check_finite(array, names)
            raise
        self._own.borrowed = self._borrowed = borrowed
        self._answers = {}
        self._is_named = names is not None
        if names is not None:
            c.ellfit_sample_set_names(self._own, *arguments.texts(names, "names"))

    def _copy(self, other: Sample, names: Sequence[str] | None = None, is_reweighted: bool = False) -> None:
        self._own = new_pointer(self._free, c.ellfit_sample_clone, other._pointer)
        self._own.borrowed = self._borrowed = other._borrowed
        self._inherit(other, is_reweighted)
        if names is not None:
            c.ellfit_sample_set_names(self._own, *arguments.texts(names, "names"))
            self._is_named = True

    def _choose(self, other: Sample, columns: Sequence[str] | None, weights: Any) -> Any:
        """Becomes some of the other's columns, and gives the weights, which may be another of them."""
        chosen = list(other.names) if columns is None else arguments.items(columns, "columns")
        if isinstance(weights, str):
            if columns is not None and weights in chosen:
                raise InvalidArgumentError(f"the column {weights!r} is given in both `columns` and `weights`")
            chosen = [name for name in chosen if name != weights]
            weights = other.project(weights).values[:, 0]
        self._copy(other.project(chosen), is_reweighted=weights is not None)
        return weights

    def _inherit(self, other: Sample, is_reweighted: bool = False) -> Sample:
        self._answers = {name: other._answers[name] for name in HISTORY if name in other._answers}
        if is_reweighted:
            self._answers.pop("effective_replicas", None)
        self._is_named, self._carried = other._is_named, other._carried
        return self

    def _state_members(
        self, members: str | None, level: float | None, no_central_member: bool | None
    ) -> None:
        """What is not given stays as it was, unless the type changes."""
        members_before = self.members
        if members is None or members == members_before:
            members, level = members_before, self.members_cl if level is None else level
            if no_central_member is None:
                no_central_member = members.startswith("replicas") and not self.has_central_member
        if level is not None and arguments.real(level, "members_cl") == 0:
            raise InvalidArgumentError("`members_cl` cannot be 0; leave it out for one sigma")
        stated = (
            arguments.text(members, "members"),
            level or 0.0,
            is_given(no_central_member, "no_central_member"),
        )
        c.ellfit_sample_set_members(self._pointer, *stated)
        self._answers = {name: answer for name, answer in self._answers.items() if name in HISTORY}
        self._carried = tuple(doubt for doubt in self._carried if doubt.kind != "unstated-members")

    @property
    def _pointer(self) -> Pointer:
        if self._borrowed is not None:
            self._borrowed.check()
        return self._own

    @property
    def _is_hessian(self) -> bool:
        return self.members.partition("+")[0].endswith("hessian")

    @property
    def _is_small(self) -> bool:
        n_rows, dim = (self.n_rows, self.dim) if self._borrowed is None else self._borrowed.array.shape
        return bool(n_rows * dim * dim <= BRIEF_PRODUCTS)

    @staticmethod
    def read(path: arguments.Path, **options: Unpack[ReadOptions]) -> Sample:
        """Reads a table file with one row for each point or member.

        See `ellfit.TableOptions` for the keywords; `relative=True` divides each column by its central value.
        Where the file is ambiguous, the message names the keyword that settles it.
        """
        encoded, relative = arguments.path(path, "path"), is_given(options.pop("relative", None), "relative")
        sample = run(
            keywords.TABLE_OPTIONS,
            options,
            lambda settings: Sample._made(c.ellfit_sample_read, encoded, settings),
            is_brief=os.path.isfile(encoded) and os.path.getsize(encoded) <= BRIEF_FILE_BYTES,
        )
        sample._is_named = sample.names != tuple(f"x{at + 1}" for at in range(sample.dim))
        return sample.relative() if relative else sample

    # These three follow a borrowed array, so they are not kept.

    @property
    def values(self) -> NDArray[np.float64]:
        """The numbers, with a row for each point or member."""
        if self._borrowed is None:
            return super().values
        self._borrowed.check()
        return frozen(self._borrowed.array.view())

    @property
    def percentiles(self) -> NDArray[np.float64] | None:
        """For each column, at 15.87, 50 and 84.13. None for Hessian members and for unequal weights."""
        fetch = answers.optional(answers.array)
        return fetch(answers.REALS, [self.dim, 3], c.ellfit_sample_percentiles, self._pointer)

    @property
    def warnings(self) -> tuple[FitWarning, ...]:
        """Reasons to doubt that the rows and the columns are what they are taken for. A fit issues them."""
        own = answers.warnings(c.ellfit_sample_n_warnings, c.ellfit_sample_warning, self._pointer)
        return self._carried + own

    @property
    @kept
    def labels(self) -> tuple[str, ...] | None:
        """The label of each row. None unless the sample's table had a label column."""
        if answers.optional(answers.text)(c.ellfit_sample_label, self._pointer, 0) is None:
            return None
        return tuple(answers.text(c.ellfit_sample_label, self._pointer, row) for row in range(self.n_rows))

    @property
    @kept
    def row_numbers(self) -> NDArray[np.intp]:
        """The number of each row in the whole table, counted from 1 as in messages."""
        pointer, n_rows = self._pointer, self.n_rows
        if answers.count(c.ellfit_sample_row_number, pointer, n_rows - 1) == n_rows:
            return np.arange(1, n_rows + 1)
        return np.array([answers.count(c.ellfit_sample_row_number, pointer, row) for row in range(n_rows)])

    def project(self, *columns: Column | Iterable[Column]) -> Sample:
        """A copy of these columns, in this order. Each is a name, or an index from 0."""
        chosen = arguments.counts(indices_in(self, columns), "columns")
        return Sample._made(c.ellfit_sample_project, self._pointer, *chosen)._inherit(self)

    def relative(self) -> Sample:
        """A copy with each column divided by its central value, sign included."""
        return super().relative()._inherit(self)

    def define(self, definition: str) -> Sample:
        """A copy with one more column, computed for each row, as in "R=Wp/Wm".

        An expression has numbers, the columns' names, the four operations, ^ for powers, brackets, sqrt, exp,
        log and abs. A name goes in double quotes unless it is an identifier.
        """
        defined = super().define(definition)._inherit(self)
        defined._is_named = True
        return defined

    def reweighted(self, measurements: Measurements, rule: codes.Reweighting) -> Sample:
        """A copy whose replicas are weighted by how well they agree with the measurements.

        Those are matched to the columns by name. `rule` is "nnpdf" or "giele-keller"; the two disagree, so
        there is no default.
        """
        copy = super().reweighted(measurements, rule)._inherit(self, is_reweighted=True)
        copy._carried += measurements._carried
        return copy

    def __len__(self) -> int:
        return self.n_rows

    def __array__(self, dtype: Any = None, copy: bool | None = None) -> NDArray[Any]:
        return np.array(self.values, dtype) if copy else np.asarray(self.values, dtype)

    def __getstate__(self) -> dict[str, Any]:
        doubts = self.warnings
        is_unstated = self.members == "points" and any(doubt.kind == "unstated-members" for doubt in doubts)
        description = {"names": self.names if self._is_named else None, "weights": self.weights}
        stated = {
            "members": None if is_unstated else self.members,
            "members_cl": self.members_cl,
            "no_central_member": True
            if self.members.startswith("replicas") and not self.has_central_member
            else None,
        }
        history = {name: getattr(self, name) for name in HISTORY if self.summary or name != "row_numbers"}
        # Some columns of an unnamed sample keep their numbers.
        if self.names != tuple(f"x{at + 1}" for at in range(self.dim)):
            description["names"] = self.names
        return {
            "values": self.values,
            "keywords": description | stated,
            "history": history,
            "warnings": doubts,
        }

    def __setstate__(self, state: dict[str, Any]) -> None:
        Sample.__init__(self, state["values"], **state["keywords"])
        self._answers |= {name: frozen(answer) for name, answer in state["history"].items()}
        shown = {doubt.kind for doubt in self.warnings}
        self._carried = tuple(doubt for doubt in state["warnings"] if doubt.kind not in shown)

    def _parts(self) -> list[display.Part]:
        weighted = ", weighted" * (self.weights is not None)
        level = f" at {display.percent(self.members_cl)} CL" if self.members_cl else ""
        title = (
            f"Sample of {self.n_rows} rows and {self.dim} columns; members: {self.members}{level}{weighted}"
        )
        rows = ([name, f"{v.min():.6g}", f"{v.max():.6g}"] for name, v in zip(self.names, self.values.T))
        table = display.table(["observable", "least", "greatest"], rows, self.dim)
        origin = [f"Its table: {self.summary}"] if self.summary else []
        return [title, *origin, table, *display.doubts(self.warnings)]
