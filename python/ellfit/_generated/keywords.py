"""The options, as keywords.

Generated from ellfit.h by tools/regenerate; do not edit.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import Literal, TypedDict

from .. import _arguments as arguments
from .._keywords import Keywords, Progress, each, several, single
from . import codes
from . import functions as c


class TableOptions(TypedDict, total=False):
    """How to read a table file. They are given as keywords, and None is the default.

    members: The type of the rows, as for `Sample`. It overrides an "# ErrorType:" comment.
    members_cl: The confidence level of Hessian members, as a fraction. It overrides "# ErrorConfLevel:".
    info: An LHAPDF .info file that states the type, the confidence level and the number of members.
    no_central_member: True if the replicas are stored without member 0.
    columns: The columns to use, in this order; "3-7" is a range. None means all.
    define: New columns, each computed for every row from the file's columns and from earlier definitions.
        A definition is "NAME=EXPRESSION", as for `Sample.define`. The columns and the weights can name
        them.
    rows: The rows of data to use, as "FIRST-LAST:STEP", counted from 1 and with LAST included. "101-"
        leaves out the first 100, and "1-:10" keeps every tenth.
    weights: The column that holds the weights.
    label_column: The column that holds the rows' labels.
    header: True if there is a line of names, false if there is none.
    transpose: True if the file has a line for each observable. All other options speak of the transposed
        table.
    delimiter: What separates the cells: one of "comma", "semicolon", "tab", "blanks".
    decimal: The decimal mark: one of "point", "comma". The other mark then separates thousands.
    skip_lines: The lines to pass over at the top.
    drop_bad_rows: True to drop and count the rows that are ragged or hold something that is no number.
    threads: The most threads to use for a large file. 0, the default, is automatic, as for a fit. Results
        do not depend on it.
    progress: True shows a bar. A function hears each stage and its fraction done.
    """

    members: str | None
    members_cl: float | None
    info: arguments.Path | None
    no_central_member: bool | None
    columns: Sequence[str] | None
    define: Sequence[str] | None
    rows: str | None
    weights: str | None
    label_column: str | None
    header: bool | None
    transpose: bool | None
    delimiter: codes.Delimiter | None
    decimal: codes.Decimal | None
    skip_lines: int | None
    drop_bad_rows: bool | None
    threads: int | None
    progress: Progress | bool | None


TABLE_OPTIONS = Keywords(
    c.ellfit_table_options_new,
    c.ellfit_table_options_free,
    c.ellfit_table_options_set_progress,
    {
        "members": single(c.ellfit_table_options_set_members, arguments.text),
        "members_cl": single(c.ellfit_table_options_set_members_cl, arguments.real),
        "info": single(c.ellfit_table_options_set_info, arguments.path),
        "no_central_member": single(c.ellfit_table_options_set_no_central_member, arguments.flag),
        "columns": several(c.ellfit_table_options_set_columns, arguments.texts),
        "define": several(c.ellfit_table_options_set_define, arguments.texts),
        "rows": single(c.ellfit_table_options_set_rows, arguments.text),
        "weights": single(c.ellfit_table_options_set_weights, arguments.text),
        "label_column": single(c.ellfit_table_options_set_label_column, arguments.text),
        "header": single(c.ellfit_table_options_set_header, arguments.flag),
        "transpose": single(c.ellfit_table_options_set_transpose, arguments.flag),
        "delimiter": single(c.ellfit_table_options_set_delimiter, arguments.choice(codes.DELIMITER)),
        "decimal": single(c.ellfit_table_options_set_decimal, arguments.choice(codes.DECIMAL)),
        "skip_lines": single(c.ellfit_table_options_set_skip_lines, arguments.count),
        "drop_bad_rows": single(c.ellfit_table_options_set_drop_bad_rows, arguments.flag),
        "threads": single(c.ellfit_table_options_set_threads, arguments.count),
    },
)


class Options(TypedDict, total=False):
    """The settings of a fit or a statistic. They are given as keywords, and None is the default.

    method: One of "hull", "covariance", "enclosing", "robust", "surface". Default: hull, or covariance for
        Hessian members.
    level: The probability that names the contour, between 0 and 1. Default: 0.682689...
    scope: What holds that probability: one of "axis", "plane", "joint". Default: each plane.
    sigmas: The contour's radius in standard deviations, instead of a level and a scope.
    select: Hull method: one of "distance", "box", "peel", "all". Default: distance.
    frame: Hull method: one of "principal", "input". Default: principal.
    components: Hull method and normality test: how many principal components to use, from 2 to the rank,
        or "all". Default: at most one for every ten points.
    band: Hull method: fit all points in this outer fraction of the hull, not only its vertices.
    repair: Hull method: true to mend inconsistent projections by mixing in the covariance ellipsoid.
    calibrate: True to scale the ellipsoid until its measured coverage reaches the level.
    predictive: True to scale the ellipsoid so that it holds the level's share of new points, as measured
        on points that are left out of the fit in turn. It is for the hull and covariance methods.
    independent: True if the rows are independent draws, although their order or their repeats suggest
        otherwise. It is for a normality test, intervals and a predictive fit.
    variations: True to include a set's trailing variations, such as those of "+as", in the errors and the
        ellipsoid. This makes covariance the default method.
    subset_size: Robust method: the points in the raw subset. Default: (N + rank + 1) / 2.
    volume_tolerance: Enclosing method: the fraction by which the volume may exceed the least. Default:
        1e-7.
    rank_tolerance: Standardised singular values up to this fraction of the largest are zero. Default:
        1e-10.
    seed: The seed of the robust search, a normality test or resampling. Default: 0.
    simulations: The simulations of a normality test, or the resamples for intervals: at least 99. Default:
        999.
    confidence: Intervals: how often each should hold the true value. Default: 0.9.
    silence: Leaves out the warnings of one of "single-point", "few-points-left-out", "enclosing-ellipse",
        "variance-mismatch", "exact-fit", "failed-resamples", "unstated-members", "member-type",
        "weight-column", "overlapping-elements", "matched-by-position", "warm-up", "dependent-rows",
        "open-surface", "off-surface", "hull-misfit", "repaired", "error-column", "not-a-covariance",
        "unknown-origin", "few-replicas", "off-subspace".
    threads: The most threads to use. 0, the default, is automatic: the CPU affinity, capped by
        ELLFIT_NUM_THREADS or else OMP_NUM_THREADS. Results do not depend on it.
    progress: True shows a bar. A function hears each stage and its fraction done.
    """

    method: codes.Method | None
    level: float | None
    scope: codes.Scope | None
    sigmas: float | None
    select: codes.Selection | None
    frame: codes.Frame | None
    components: int | Literal["all"] | None
    band: float | None
    repair: bool | None
    calibrate: bool | None
    predictive: bool | None
    independent: bool | None
    variations: bool | None
    subset_size: int | None
    volume_tolerance: float | None
    rank_tolerance: float | None
    seed: int | None
    simulations: int | None
    confidence: float | None
    silence: Sequence[codes.Warning] | None
    threads: int | None
    progress: Progress | bool | None


OPTIONS = Keywords(
    c.ellfit_options_new,
    c.ellfit_options_free,
    c.ellfit_options_set_progress,
    {
        "method": single(c.ellfit_options_set_method, arguments.choice(codes.METHOD)),
        "level": single(c.ellfit_options_set_level, arguments.real),
        "scope": single(c.ellfit_options_set_scope, arguments.choice(codes.SCOPE)),
        "sigmas": single(c.ellfit_options_set_sigmas, arguments.real),
        "select": single(c.ellfit_options_set_selection, arguments.choice(codes.SELECTION)),
        "frame": single(c.ellfit_options_set_frame, arguments.choice(codes.FRAME)),
        "components": single(c.ellfit_options_set_components, arguments.count_or("all", 0)),
        "band": single(c.ellfit_options_set_band, arguments.real),
        "repair": single(c.ellfit_options_set_repair, arguments.flag),
        "calibrate": single(c.ellfit_options_set_calibrate, arguments.flag),
        "predictive": single(c.ellfit_options_set_predictive, arguments.flag),
        "independent": single(c.ellfit_options_set_independent, arguments.flag),
        "variations": single(c.ellfit_options_set_variations, arguments.flag),
        "subset_size": single(c.ellfit_options_set_subset_size, arguments.count),
        "volume_tolerance": single(c.ellfit_options_set_volume_tolerance, arguments.real),
        "rank_tolerance": single(c.ellfit_options_set_rank_tolerance, arguments.real),
        "seed": single(c.ellfit_options_set_seed, arguments.seed),
        "simulations": single(c.ellfit_options_set_simulations, arguments.count),
        "confidence": single(c.ellfit_options_set_confidence, arguments.real),
        "silence": each(c.ellfit_options_set_silence, arguments.choice(codes.WARNING)),
        "threads": single(c.ellfit_options_set_threads, arguments.count),
    },
)
