"""For mypy: what a user's checker learns from the package. A needless `ignore` is an error."""

from __future__ import annotations

import numpy as np
from matplotlib.lines import Line2D
from numpy.typing import NDArray
from typing_extensions import assert_type

import ellfit

sample = ellfit.read("xsec.csv", columns=["Wp", "Z"], header=False, rows="1-:15")
result = ellfit.fit(sample, level=0.9, select="box", components="all", silence=["weight-column"])
assert_type(result.errors, NDArray[np.float64])
assert_type(result.semi_axes, NDArray[np.float64])
assert_type(result.calibration, "float | None")
assert_type(result.ellipsoid.project("Wp", "Z").draw(), Line2D)
assert_type(ellfit.normality({"a": [1.0, 2.0]}, members="points").p_value, float)
assert_type(ellfit.plot.corner(np.ones((3, 2))), ellfit.plot.Drawing)
assert_type(ellfit.ParseError(), ellfit.ParseError)

ellfit.fit(sample, method="hul")  # type: ignore[arg-type]
ellfit.fit(sample, levl=0.9)  # type: ignore[call-arg]
