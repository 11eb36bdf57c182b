"""Ellipsoids fitted to clouds of points in any dimension, for PDF uncertainties and beyond.

    sample = ellfit.read("xsec.csv", columns=["Wp", "Z"])
    result = ellfit.fit(sample, level=0.9)
    result.central, result.errors, result.ellipsoid.semi_axes

`help(ellfit.Options)` and `help(ellfit.TableOptions)` list the keywords. `ellfit.plot` draws with Matplotlib.
"""

import importlib
from typing import TYPE_CHECKING

from ._answers import Interval
from ._assemble import Assembly, Reconstruction, assemble, reconstruct
from ._comparison import ComparedPair, ComparedSet, Comparison, compare
from ._ellipsoid import Conditioned, Ellipsoid
from ._errors import ArgumentTypeError, Error, FitWarning
from ._generated import errors as _statuses
from ._generated import functions as c
from ._generated.errors import *  # noqa: F403
from ._generated.keywords import Options, TableOptions
from ._library import prefix
from ._measurements import Measurements
from ._result import Consistency, Coverage, Plane, Result, convex_hull, fit, fit_ellipse
from ._sample import Sample
from ._statistics import Intervals, LevelComparison, Normality, Statistic, intervals, normality

read = Sample.read
load = Ellipsoid.load

__version__: str = c.ellfit_version().decode()
del c

__all__ = [
    "ArgumentTypeError",
    "Assembly",
    "ComparedPair",
    "ComparedSet",
    "Comparison",
    "Conditioned",
    "Consistency",
    "Coverage",
    "Ellipsoid",
    "Error",
    "FitWarning",
    "Interval",
    "Intervals",
    "LevelComparison",
    "Measurements",
    "Normality",
    "Options",
    "Plane",
    "Reconstruction",
    "Result",
    "Sample",
    "Statistic",
    "TableOptions",
    "assemble",
    "compare",
    "convex_hull",
    "fit",
    "fit_ellipse",
    "intervals",
    "load",
    "normality",
    "prefix",
    "read",
    "reconstruct",
]
__all__ += _statuses.__all__

# Tracebacks and pickles then name a class as its users do, wherever a later version keeps it.
for _name in __all__:
    if isinstance(globals()[_name], type):
        globals()[_name].__module__ = __name__

if TYPE_CHECKING:
    from . import plot as plot
else:

    def __getattr__(name: str) -> object:
        """Matplotlib is optional and slow to import, so `plot` is loaded when it is first used."""
        if name == "plot":
            return importlib.import_module(".plot", __name__)
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
