"""The word for each code.

Generated from ellfit.h by tools/regenerate; do not edit.
"""

from typing import Literal

Method = Literal["hull", "covariance", "enclosing", "robust", "surface"]
METHOD: dict[Method, int] = {"hull": 1, "covariance": 2, "enclosing": 3, "robust": 4, "surface": 5}

Scope = Literal["axis", "plane", "joint"]
SCOPE: dict[Scope, int] = {"axis": 1, "plane": 2, "joint": 3}

Selection = Literal["distance", "box", "peel", "all"]
SELECTION: dict[Selection, int] = {"distance": 1, "box": 2, "peel": 3, "all": 4}

Frame = Literal["principal", "input"]
FRAME: dict[Frame, int] = {"principal": 1, "input": 2}

Delimiter = Literal["comma", "semicolon", "tab", "blanks"]
DELIMITER: dict[Delimiter, int] = {"comma": 1, "semicolon": 2, "tab": 3, "blanks": 4}

Decimal = Literal["point", "comma"]
DECIMAL: dict[Decimal, int] = {"point": 1, "comma": 2}

Warning = Literal[
    "single-point",
    "few-points-left-out",
    "enclosing-ellipse",
    "variance-mismatch",
    "exact-fit",
    "failed-resamples",
    "unstated-members",
    "member-type",
    "weight-column",
    "overlapping-elements",
    "matched-by-position",
    "warm-up",
    "dependent-rows",
    "open-surface",
    "off-surface",
    "hull-misfit",
    "repaired",
    "error-column",
    "not-a-covariance",
    "unknown-origin",
    "few-replicas",
    "off-subspace",
]
WARNING: dict[Warning, int] = {
    "single-point": 1,
    "few-points-left-out": 2,
    "enclosing-ellipse": 3,
    "variance-mismatch": 4,
    "exact-fit": 5,
    "failed-resamples": 6,
    "unstated-members": 7,
    "member-type": 8,
    "weight-column": 9,
    "overlapping-elements": 10,
    "matched-by-position": 11,
    "warm-up": 12,
    "dependent-rows": 13,
    "open-surface": 14,
    "off-surface": 15,
    "hull-misfit": 16,
    "repaired": 17,
    "error-column": 19,
    "not-a-covariance": 20,
    "unknown-origin": 21,
    "few-replicas": 22,
    "off-subspace": 23,
}

Reweighting = Literal["nnpdf", "giele-keller"]
REWEIGHTING: dict[Reweighting, int] = {"nnpdf": 1, "giele-keller": 2}

TableFormat = Literal["latex", "csv"]
TABLE_FORMAT: dict[TableFormat, int] = {"latex": 1, "csv": 2}

Language = Literal["cpp", "fortran", "python"]
LANGUAGE: dict[Language, int] = {"cpp": 1, "fortran": 2, "python": 3}

Statistic = Literal[
    "size-68", "spread-68", "offset-68", "size-95", "spread-95", "offset-95", "skewness", "kurtosis"
]
STATISTIC: dict[Statistic, int] = {
    "size-68": 1,
    "spread-68": 2,
    "offset-68": 3,
    "size-95": 4,
    "spread-95": 5,
    "offset-95": 6,
    "skewness": 7,
    "kurtosis": 8,
}

Level = Literal["68", "95"]
LEVEL: dict[Level, int] = {"68": 1, "95": 2}
