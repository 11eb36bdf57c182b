"""Figures with Matplotlib, in the user's own style. For one ellipse, see `Ellipsoid.draw`."""

try:
    import matplotlib  # noqa: F401
except ImportError as error:
    raise ImportError("ellfit's figures need Matplotlib; install it with `pip install matplotlib`") from error

from ._comparison import comparison
from ._corner import corner
from ._correlation import CorrelationMap, correlation
from ._panels import Drawing

__all__ = ["CorrelationMap", "Drawing", "comparison", "corner", "correlation"]
