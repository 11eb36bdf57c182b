"""The uproot example's yields are those in yields.npy, and its figure is drawn.

Usage: check_yields.py EXAMPLE EVENTS FLAG...
"""

import importlib.util
import runpy
import sys

import matplotlib.image
import numpy as np

assert importlib.util.find_spec("ROOT") is None
del sys.argv[0]
example = runpy.run_path(sys.argv[0], run_name="__main__")
# The two add the events in different orders.
ours = np.column_stack(list(example["yields"](sys.argv[1]).values()))
np.testing.assert_allclose(ours, np.load("yields.npy"), rtol=1e-12)
assert matplotlib.image.imread("yields.png").std() > 0.05
