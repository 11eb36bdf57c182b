"""Checks that standard input is exactly the center and the semi-axes in a fit's JSON file."""

import json
import sys
from pathlib import Path

fit = json.loads(Path(sys.argv[1]).read_text())
expected = fit["center"] + fit["semi_axes"]
printed = [float(word) for word in sys.stdin.read().split()]
if printed != expected:
    sys.exit(f"the program printed\n{printed}\nand the command line\n{expected}")
